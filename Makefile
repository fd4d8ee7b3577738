# Each target makes its own environment in .venv. `make PYTHON=python3.13 serve` chooses the Python.
PYTHON ?= python3
PORT ?= 8000
BIN := .venv/bin
ON_BUILT_SITE := SHIPRULES_SITE_IS_BUILT=1 $(BIN)/pytest -q -n auto --maxprocesses 4 --dist worksteal

.PHONY: help serve site lab test audit lint expected-values bench pins

help:
	@echo "make serve   build the website and serve it on this computer (PORT=$(PORT))"
	@echo "make lab     open the notebooks in JupyterLab (JUPYTER='--port 8890' passes options on)"
	@echo "make site    build the website into _build/html"
	@echo "make test    run the checks and tests"
	@echo "make audit   take every page of the website through a browser"
	@echo "make lint    run only ruff, mypy and the import check"
	@echo "make bench   measure the speed against its targets"
	@echo "make pins    write constraints.txt again, after a change of dependencies"

serve: site
	$(BIN)/python -m tools.serve --port $(PORT)

site: .venv/.installed-book
	$(BIN)/python -m tools.site

lab: .venv/.installed-lab
	$(BIN)/shiprules lab $(if $(JUPYTER),-- $(JUPYTER))

lint: .venv/.installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-logo

# The expected values alone must reach the books' branches, so they run apart from the other tests.
expected-values: .venv/.installed-dev
	$(BIN)/pytest -q tests/test_expected_values.py --cov

test: .venv/.installed-dev
	$(MAKE) --no-print-directory --jobs 3 lint expected-values site
	$(ON_BUILT_SITE) -m "not audit" --ignore tests/test_expected_values.py

audit: .venv/.installed-dev
	$(MAKE) --no-print-directory site
	$(ON_BUILT_SITE) -m audit tests/browser

bench: .venv/.installed-dev
	$(MAKE) --no-print-directory site
	$(BIN)/python -m benchmarks

# cytriangle is left free, since each of its versions has wheels for different systems.
pins: .venv/.installed-dev
	$(BIN)/python -m pip install --quiet uv
	$(BIN)/uv pip compile --quiet --universal --python-version 3.11 --extra dev --no-header --no-annotate \
		--no-emit-package cytriangle --output-file constraints.txt pyproject.toml

$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "shiprules needs Python 3.11 or later: try make PYTHON=python3.11")'
	$(PYTHON) -m venv .venv

.venv/.installed-%: pyproject.toml constraints.txt | $(BIN)/pip
	@echo "Installing into .venv. The first time takes a few minutes."
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --prefer-binary \
		--constraint constraints.txt --editable ".[$*]"
	@touch $@ $(if $(filter dev,$*),.venv/.installed-book .venv/.installed-lab)
