# Each target sets up what it needs, in VENV. SOURCE is what pip installs: this folder, or an sdist of it.
PYTHON ?= python3
VENV ?= .venv
SOURCE ?= .
FILES := setup.py pyproject.toml $(shell find api codegen derive generated runtime templates verify -type f \
	! -name '*.pyc' ! -name '*.so')

.PHONY: demo test lint benchmarks

demo: $(VENV)/with-plot
	$(VENV)/bin/python examples/demo.py

test: $(VENV)/with-test
	$(VENV)/bin/pytest -q -n auto --dist loadfile

lint: $(VENV)/with-test
	$(VENV)/bin/ruff check .
	$(VENV)/bin/ruff format --check .
	$(VENV)/bin/mypy -p osculant

benchmarks: $(VENV)/with-bench
	for race in j2 environment mean costs catalogue accuracy work_precision; do \
		$(VENV)/bin/python benchmarks/$$race.py || exit; done

$(VENV)/bin/python:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "osculant needs Python 3.11 or later")'
	$(PYTHON) -m venv $(VENV)

$(VENV)/with-%: $(FILES) | $(VENV)/bin/python
	@echo "Installing osculant into $(VENV); the first build takes a few minutes."
	$(VENV)/bin/python -m pip install --quiet --disable-pip-version-check --only-binary heyoka "$(SOURCE)[$*]"
	@touch $@
