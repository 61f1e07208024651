# The entry points. Each further job has its own file in mk/, and all that is built goes to target/.

.DEFAULT_GOAL := help
.DELETE_ON_ERROR:

BIN := target/release
# The programs find one another by their places under target/.
export CARGO_TARGET_DIR := $(CURDIR)/target

# AUTO_SETUP=0 makes a missing tool an error, where it would otherwise be installed.
AUTO_SETUP ?= 1
TOOLS ?= build test lint

.PHONY: help setup build rust check lint clean FORCE

help: ## List the targets
	@grep -hE '^[a-z0-9-]+:.*## ' $(MAKEFILE_LIST) | awk -F ':.*## ' '{ printf "  make %-13s %s\n", $$1, $$2 }'

setup: ## Install missing tools (TOOLS: any of build test lint sweep cluster aarch64 roots gap frobby 4ti2 dist)
	@scripts/setup.sh $(TOOLS)

# A target that needs a group of tools depends on tools-GROUP.
tools-%: FORCE
	@scripts/setup.sh $(if $(filter 0 no false,$(AUTO_SETUP)),--check) $*

build: $(BIN)/numsg-oracle rust ## Build the three programs into target/release

rust: tools-build
	scripts/build-program.sh --locked -p numsg-cli --bin numsg
	scripts/build-program.sh --locked -p numsg-harness --bin numsg-harness

check: proofs build ## Check the proofs, then cross-validate the port (SEED=7 repeats a run; ARGS go to the harness)
	$(BIN)/numsg-harness check --prover-sample 240 $(if $(SEED),--seed $(SEED)) $(ARGS)

lint: $(BIN)/numsg-oracle tools-lint ## Run the formatters, linters and type checkers
	scripts/lint.sh

clean: ## Remove all that was built
	[ ! -e target ] || find target -xdev -delete

include $(sort $(wildcard mk/*.mk))
