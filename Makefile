PYTHON ?= python3
VENV ?= .venv
BIN = $(VENV)/bin
# What test-versions hands to pytest.
TESTS ?= -n auto

.PHONY: demo test test-versions test-lowest test-newest fuzz docs

demo: $(VENV)/.runs
	mkdir -p out
	$(BIN)/presscheck check examples/lever-press.yaml --report out/lever-press.pdf

test: $(VENV)/.tests
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache --no-logo
	$(BIN)/pytest -q -n auto

test-versions: test-lowest test-newest

test-lowest test-newest:
	$(PYTHON) tools/other_versions.py $(@:test-%=%) $(TESTS)

fuzz: $(VENV)/.tests
	$(BIN)/python tools/fuzz.py

docs: $(VENV)/.tests
	$(BIN)/python tools/catalogue.py
	$(BIN)/python tools/pictures.py

$(VENV)/.runs: pyproject.toml constraints.txt
	$(PYTHON) -m venv $(VENV)
	$(BIN)/pip install -q -c constraints.txt -e .
	sh tools/system-packages.sh $(BIN)/python
	touch $@

$(VENV)/.tests: $(VENV)/.runs
	$(BIN)/pip install -q -c constraints.txt -e '.[all,dev]'
	sh tools/system-packages.sh $(BIN)/python tests
	touch $@
