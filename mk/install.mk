# Installing, and the archive that holds the same files.

PREFIX ?= /usr/local
VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
DIST := numsg-$(VERSION)-$(shell uname -m)-$(shell uname -s | tr A-Z a-z)

.PHONY: install dist

# Under sudo the user's cargo and prover may not be on PATH, and what the user built is installed.
# A shell does not expand the tilde in PREFIX=~/.local once it is quoted.
install: ## Install the programs, man pages and completions under PREFIX
	@if ls $(BIN)/numsg $(BIN)/numsg-harness $(BIN)/numsg-oracle >/dev/null 2>&1 && \
	    ! scripts/setup.sh --check build 2>/dev/null; \
	then echo "install: the build tools are not on PATH, so the programs are installed as last built"; \
	else $(MAKE) --no-print-directory proofs build; fi
	scripts/install.sh "$(DESTDIR)$(if $(filter ~/%,$(firstword $(PREFIX))),$(subst ~,$(HOME),$(PREFIX)),$(PREFIX))"

dist: proofs build ## Write target/dist/*.tar.gz, which runs with no prover installed
	rm -rf target/dist
	scripts/install.sh target/dist/$(DIST)
	tar -C target/dist --owner=0 --group=0 -czf target/dist/$(DIST).tar.gz $(DIST)
	rm -r target/dist/$(DIST)
