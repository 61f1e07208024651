# Installing, and the archive that holds the same files and the licences of what is linked into them.

PREFIX ?= /usr/local
VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
DIST := numsg-$(VERSION)-$(shell uname -m)-$(shell uname -s | tr A-Z a-z)

.PHONY: install dist dist-sources

# Under sudo the user's cargo and prover may not be on PATH, and what the user built is installed.
# A shell does not expand the tilde in PREFIX=~/.local once it is quoted.
install: ## Install the programs, man pages and completions under PREFIX
	@if ls $(BIN)/numsg $(BIN)/numsg-harness $(BIN)/numsg-oracle >/dev/null 2>&1 && \
	    ! scripts/setup.sh --check build 2>/dev/null; \
	then echo "install: the build tools are not on PATH, so the programs are installed as last built"; \
	else $(MAKE) --no-print-directory proofs build; fi
	scripts/install.sh "$(DESTDIR)$(if $(filter ~/%,$(firstword $(PREFIX))),$(subst ~,$(HOME),$(PREFIX)),$(PREFIX))"

dist: proofs build tools-dist ## Write target/dist/*.tar.gz, which runs with no prover installed
	scripts/dist/archive.sh $(DIST)

dist-sources: ## Download into target/dist-sources the libraries' sources, to offer beside an archive
	scripts/dist/library-sources.sh target/dist/$(DIST).tar.gz
