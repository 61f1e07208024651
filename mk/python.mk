# The Python package. docs/python.md describes these targets.

.PHONY: wheel test-python check-python test-pip-install test-sage python-environment

wheel: proofs build tools-wheel ## Write target/wheels/*.whl: the Python package and the three programs
	scripts/dist/wheel.sh

# The benchmark's Python. It needs only Rust.
python-environment: tools-wheel
	python3 -m venv --clear target/python
	target/tools/python/bin/maturin build --release --interpreter $(CURDIR)/target/tools/python/bin/python --out target/python
	target/python/bin/pip install --quiet --disable-pip-version-check --no-index target/python/*.whl

test-python: wheel tools-pytest ## Install the wheel, test it, and cross-validate the binding briefly (SEED; ARGS go to pytest)
	SEED=$(SEED) scripts/test-python.sh wheel $(ARGS)

check-python: wheel ## Cross-validate the Python binding against the oracle (SEED, ARGS)
	scripts/test-python.sh check $(if $(SEED),--seed $(SEED)) $(ARGS)

test-pip-install: $(BIN)/numsg-oracle tools-pytest ## Build the last commit by `pip install git+URL`, and test it
	scripts/test-python.sh git

test-sage: wheel ## Try the wheel under Sage's preparser
	scripts/test-python.sh sage
