# The outside check: GAP's numericalsgps as the candidate.

.PHONY: check-gap

check-gap: build tools-gap ## Cross-validate GAP's numericalsgps against the oracle (SEED, ARGS, GAP_MAX_NUMBER)
	scripts/check-gap.sh $(if $(SEED),--seed $(SEED)) $(ARGS)
