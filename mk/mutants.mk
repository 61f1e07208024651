# The harness's power, measured on mutants of the port and on written faults.

CARGO_MUTANTS_VERSION := 27.1.0
CARGO_MUTANTS_ROOT := target/tools/cargo-mutants-$(CARGO_MUTANTS_VERSION)
CARGO_MUTANTS := $(CARGO_MUTANTS_ROOT)/bin/cargo-mutants

.PHONY: mutants

# It only lists the mutants, so it is not worth optimising.
$(CARGO_MUTANTS):
	CARGO_PROFILE_DEV_DEBUG=false cargo install --locked --debug --root $(CARGO_MUTANTS_ROOT) \
		--target-dir $(CARGO_MUTANTS_ROOT)/build cargo-mutants@$(CARGO_MUTANTS_VERSION)
	rm -rf $(CARGO_MUTANTS_ROOT)/build

mutants: build tools-test tools-python $(CARGO_MUTANTS) ## Plant faults in the port and see them caught (ONLY=REGEX, SEEDS='1 2 3', ARGS=--quick)
	@target/tools/python/bin/python -B scripts/mutants/run.py $(CARGO_MUTANTS) --only="$$ONLY" $(if $(SEEDS),--seeds $(SEEDS)) $(ARGS)
