# A new chapter or reference page needs no entry here. A part with no pages is not shown.
format: jb-book
root: notebooks/start
parts:
  - caption: Courses
    chapters:
      - glob: notebooks/courses/*
  - caption: A whole ship
    chapters:
      - file: notebooks/check_a_ship
  - caption: Guides
    chapters:
      - file: book/guides/calculators
      - file: book/guides/python
      - file: book/guides/ship-check
      - file: book/guides/tables-of-cases
      - file: book/guides/teaching
      - file: book/guides/hosting
  - caption: BKI Rules for Hull
    chapters:
      - glob: notebooks/bki/*
  - caption: VRS Equipment and Outfit
    chapters:
      - glob: notebooks/vrs/*
  - caption: PRS Inland Vessels
    chapters:
      - glob: notebooks/prs/*
  - caption: RS Distinguishing Marks
    chapters:
      - glob: notebooks/rs/*
  - caption: Comparisons
    chapters:
      - glob: notebooks/compare/*
  - caption: Reference
    chapters:
      - glob: book/reference/*
      - file: book/contributing
