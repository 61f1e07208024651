# The harness's power, measured on mutants of the library. See docs/mutants.md.

CARGO_MUTANTS_VERSION := 27.1.0
CARGO_MUTANTS_ROOT := target/tools/cargo-mutants-$(CARGO_MUTANTS_VERSION)
CARGO_MUTANTS := $(CARGO_MUTANTS_ROOT)/bin/cargo-mutants

.PHONY: mutants

# It only waits for other programs, so it is not worth optimising.
$(CARGO_MUTANTS):
	CARGO_PROFILE_DEV_DEBUG=false cargo install --locked --debug --root $(CARGO_MUTANTS_ROOT) \
		--target-dir $(CARGO_MUTANTS_ROOT)/build cargo-mutants@$(CARGO_MUTANTS_VERSION)
	rm -rf $(CARGO_MUTANTS_ROOT)/build

mutants: build tools-test $(CARGO_MUTANTS) ## Plant faults in the library and see the harness catch them (ONLY=REGEX tries some)
	@scripts/mutants/run.py $(CARGO_MUTANTS) "$$ONLY"
