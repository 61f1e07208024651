# The page that says why the port should be believed.

AUDIT := target/audit

.PHONY: audit

# The last audit goes first, so that a proof which no longer builds cannot leave a passing page.
audit: ## Write target/audit/audit.html and audit.json (SEED and ARGS as for check)
	@rm -f $(AUDIT)/audit.html $(AUDIT)/audit.json
	@$(MAKE) --no-print-directory proofs build
	$(BIN)/numsg-harness audit --html $(AUDIT)/audit.html --json $(AUDIT)/audit.json $(if $(SEED),--seed $(SEED)) $(ARGS)
