BIN := .venv/bin

.PHONY: run test lint bench requirements

run:
	@scripts/setup.sh run
	@exec $(BIN)/strandline serve

# With ARGS, only pytest runs: make test ARGS="-m team -x"
test: $(if $(ARGS),,lint)
	@scripts/setup.sh test
	$(BIN)/pytest $(ARGS)

lint:
	@scripts/setup.sh test
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

bench:
	@scripts/setup.sh test
	$(BIN)/python -m benchmarks $(ARGS)

# Pins what is installed in .venv, for the dependencies that pyproject.toml names.
requirements:
	$(BIN)/python scripts/pin.py
