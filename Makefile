PYTHON ?= python3
PORT ?= 8000
BIN := .venv/bin
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check --prefer-binary --constraint constraints.txt

.PHONY: demo test test-postgres test-openedx bench lint

demo: .venv/installed
	@exec $(BIN)/python manage.py demo --port $(PORT)

# The tests start many processes, and without cached bytecode each would compile the whole project.
test: export PYTHONDONTWRITEBYTECODE =
test: .venv/installed-dev
	$(BIN)/python -m pytest --numprocesses auto --maxprocesses 4 --dist loadgroup --no-loadscope-reorder -ra $(ARGS)

test-postgres: .venv/installed-dev
	$(BIN)/python -m tests.services.on_postgres $(ARGS)

test-openedx: .venv/installed-dev .venv/openedx/installed
	OPENEDX_PYTHON=$(CURDIR)/.venv/openedx/bin/python $(BIN)/python -m pytest tests/grader/lti/openedx/check.py $(ARGS)

bench: .venv/installed-dev
	missed=0; for part in marking composed labs "load $(ARGS)"; do $(BIN)/python -m tests.benchmarks.$$part || missed=1; done; exit $$missed

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Coset needs Python 3.11 or later. Name one with PYTHON=...")'
	$(PYTHON) -m venv .venv || { rm -rf .venv; exit 1; }

.venv/installed: pyproject.toml constraints.txt | $(BIN)/python
	@echo "Installing Coset into .venv..."
	@$(INSTALL) --editable .
	@touch $@

.venv/installed-dev: pyproject.toml constraints.txt | $(BIN)/python
	@echo "Installing Coset and its test tools into .venv..."
	@$(INSTALL) --editable '.[dev]'
	@touch $@ .venv/installed

# Open edX's packages get an environment of their own, so that they cannot change ours.
.venv/openedx/installed: tests/grader/lti/openedx/requirements.txt | $(BIN)/python
	$(BIN)/python -m venv .venv/openedx
	.venv/openedx/bin/python -m pip install --quiet --disable-pip-version-check --requirement $<
	@touch $@
