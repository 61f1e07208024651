# Fuzzing the readers. It is no part of CI.

FUZZ_SECONDS ?= 180
CARGO_FUZZ := target/tools/bin/cargo-fuzz

.PHONY: fuzz

$(CARGO_FUZZ):
	cargo install --locked --root target/tools cargo-fuzz --version '^0.13'

# The readers hold no unsafe code, so they need no sanitizer, and the stable toolchain will do.
fuzz: $(CARGO_FUZZ) ## Fuzz each reader for FUZZ_SECONDS; a finding goes to fuzz/artifacts
	set -e; for reader in files wire; do \
	  mkdir -p target/fuzz/$$reader; \
	  $(CARGO_FUZZ) run --sanitizer none --debug-assertions $$reader target/fuzz/$$reader tests/inputs tests/corpus -- \
	    -dict=fuzz/words.dict -max_len=600 -timeout=10 -max_total_time=$(FUZZ_SECONDS); \
	done
