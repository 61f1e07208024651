# The same sources on later provers, each in a Debian root under ROOTS. A root that cannot be
# created is said to be skipped; MAY_SKIP=0 makes that a failure.

ROOTS ?= target/roots
MAY_SKIP ?= 1

.PHONY: check-rocq9 check-coq820

# Without debootstrap the root cannot be created, which the script reports.
define check-in-root
-@$(MAKE) --no-print-directory tools-roots
@ROOTS='$(ROOTS)' MAY_SKIP='$(MAY_SKIP)' scripts/check-in-root.sh $1 $2 $(if $(SEED),--seed $(SEED)) $(ARGS)
endef

check-rocq9: rust ## Build the proofs and the oracle on Rocq 9, in a Debian root, and cross-validate there
	$(call check-in-root,9,sid)

check-coq820: rust ## The same on Coq 8.20
	$(call check-in-root,8.20,trixie)
