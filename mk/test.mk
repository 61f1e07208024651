# The tests: all of them, or a quick tier on the debug programs.

# The quick tier takes the crates together, so that it shares one build of each with `make test`.
QUICK := --locked --workspace --exclude numsg-bench --exclude numsg-fuzz
PROGRAMS := --bin numsg --bin numsg-harness
UNIT_TESTS := $(addprefix --test ,api edges factorization families generated huge paper properties read wire)
END_TO_END := NUMSG_PROFILE=debug cargo test --quiet $(QUICK) --test

.PHONY: test test-quick generate

test: proofs build tools-test ## Run the unit, property and end-to-end tests
	cargo test --locked --workspace --no-fail-fast

test-quick: $(BIN)/numsg-oracle ## Test an edit to the port or the harness in about a minute (SEED and ARGS as for check)
	cargo build $(QUICK) $(PROGRAMS) --test port --test commands --test harness
	ln -sf ../release/numsg-oracle target/debug/
	cargo test --quiet $(QUICK) --lib $(PROGRAMS) $(UNIT_TESTS)
	$(END_TO_END) port -- catalogue:: early_refusals:: faults:: messages:: searches:: tables::
	$(END_TO_END) commands -- command_line:: factorizations:: field_files:: verify::
	$(END_TO_END) harness -- cases::a_run findings::many_cases power::a_wrong_list
	target/debug/numsg-harness check --cases 500 --genus 8 --prover-sample 0 $(if $(SEED),--seed $(SEED)) $(ARGS)

generate: ## Write the lists of invariants in OCaml, Python and shell from the catalogue
	NUMSG_GENERATE=1 cargo test --locked --workspace --test generated
