# Long exhaustive runs.

.PHONY: sweep

sweep: build tools-sweep ## Compare every semigroup of genus at most GENUS; resumes after a kill (SHARDS, SSHLOGIN)
	scripts/sweep.sh '$(GENUS)' $(ARGS)
