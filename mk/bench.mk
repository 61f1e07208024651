# The benchmarks. docs/performance.md describes them and their variables.

.PHONY: bench compare bench-programs

bench-programs: build
	cargo build --locked --release -p numsg-bench

# Only the parts `speed`, `families` and `python` run GAP, and only `huge` runs 4ti2 and Frobby.
bench: $(if $(findstring python,$(or $(PART),python)),python-environment tools-gap)
bench: $(if $(findstring huge,$(or $(PART),huge)),tools-4ti2)
bench: bench-programs $(if $(findstring speed,$(or $(PART),speed))$(findstring families,$(PART)),tools-gap) ## Time the port, the oracle, GAP, Frobby and a baseline (PART, WORKLOADS choose)
	@$(if $(BASE),bench/with-base.sh "$$BASE") $(BIN)/numsg-bench measure $(PART) \
	    $(if $(WORKLOADS),--workloads '$(WORKLOADS)') $(if $(CAP),--cap '$(CAP)') $(if $(BASE),--base)

# make passes BASE, THRESHOLD and WORKLOADS on in the environment.
compare: bench-programs ## Cross-validate, then time the port against BASE=<git revision> (THRESHOLD=10% fails a slowdown)
	@bench/compare.sh "$$BASE" $(if $(SEED),--seed $(SEED)) $(ARGS)
