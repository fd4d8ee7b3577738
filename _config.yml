# Build with `python -m tools.site`, which is `jupyter-book build .` with warnings as errors.
title: shiprules
author: the shiprules contributors
copyright: "2026"
exclude_patterns: [".*", _build, benchmarks, data, dist, node_modules, shiprules-handbook, src, tests, tools]

execute:
  # tools.site.extension runs the notebooks with papermill, and gives Sphinx those runs.
  execute_notebooks: "off"
  stderr_output: warn

parse:
  myst_enable_extensions: [amsmath, colon_fence, deflist, dollarmath]

html:
  favicon: book/_static/icon.svg
  extra_footer: >-
    <p>No classification society has approved this handbook. The official rules govern: check every figure
    against them before you build or survey to it.</p>

latex:
  use_jupyterbook_latex: false

sphinx:
  local_extensions:
    tools.site.extension: .
  recursive_update: true
  config:
    # The usual list, less thebe, which loads scripts from another host, and those that no page uses.
    extensions:
      - jupyter_book
      - myst_nb
      - sphinx_book_theme
      - sphinx_comments
      - sphinx_copybutton
      - sphinx_external_toc
      - tools.site.extension
    include_patterns: ["book/**", "notebooks/**"]
    suppress_warnings: [myst.domains, etoc.glob]
    project: shiprules
    language: en
    smartquotes: false
    myst_heading_anchors: 4
    nb_ipywidgets_js: {}
    nb_merge_streams: true
    mathjax_path: vendor/mathjax/tex-chtml.js
    mathjax3_config:
      options:
        enableMenu: false
    html_static_path: [book/_static]
    html_css_files: [forms/forms.css, handbook.css]
    html_js_files: [[calculators.js, { async: async, priority: 100 }], [offline.js, { defer: defer }]]
    html_context:
      default_mode: auto
    html_theme_options:
      logo:
        text: shiprules
        image_light: book/_static/icon.svg
        image_dark: book/_static/icon.svg
        alt_text: ""
      search_bar_text: Search the handbook
      navbar_persistent: [] # a second search box, in a bar of its own
      toc_title: On this page
      use_fullscreen_button: false
      footer_content_items: [extra-footer.html]
