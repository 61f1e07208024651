# Fuzzing: the port against the oracle, and the two readers. It needs a C++ compiler.

FUZZ_SECONDS ?= 180
FUZZ_TARGETS ?= port files wire
FUZZ_MULTIPLICITY ?= 48611
export CARGO_FUZZ := $(CURDIR)/target/tools/bin/cargo-fuzz

.PHONY: fuzz fuzz-corpus fuzz-planted fuzz-tools

fuzz-tools: target/tools/bin/cargo-fuzz target/release/numsg-oracle

# It only waits for other programs, so it is not worth optimising.
target/tools/bin/cargo-fuzz:
	env -u CARGO_TARGET_DIR CARGO_PROFILE_DEV_DEBUG=false \
		cargo install --locked --debug --root target/tools cargo-fuzz --version '^0.13'

fuzz: fuzz-tools ## Fuzz each of FUZZ_TARGETS (port files wire) for FUZZ_SECONDS; findings go to fuzz/artifacts
	set -e; for target in $(FUZZ_TARGETS); do fuzz/run.sh $$target -max_total_time=$(FUZZ_SECONDS); done

fuzz-corpus: fuzz-tools ## Minimise what `make fuzz` has found into tests/corpus/fuzzed.jsonl
	fuzz/run.sh minimise

fuzz-planted: fuzz-tools build ## Show that fuzzing finds a fault at one multiplicity, which check misses (ARGS go to check)
	fuzz/planted.sh $(FUZZ_MULTIPLICITY) $(FUZZ_SECONDS) $(ARGS)
