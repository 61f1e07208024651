# Debian's Frobby as the candidate, with no adapter. It refuses the generator 1, which is the known
# divergence. The bounds keep a run near a minute.

FROBBY_BOUNDS ?= --max-number 10000 --cases 8000 --genus 14

.PHONY: check-frobby

check-frobby: build tools-frobby ## Cross-validate Frobby's Frobenius number against the oracle (SEED, ARGS, FROBBY_BOUNDS)
	$(BIN)/numsg-harness check --command 'frobby frobdyn' --ask frobenius --known adapters/frobby.known.jsonl \
	    $(FROBBY_BOUNDS) $(if $(SEED),--seed $(SEED)) $(ARGS)
