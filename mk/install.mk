# Installing, and the archive that holds the same files.

PREFIX ?= /usr/local
VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
DIST := numsg-$(VERSION)-$(shell uname -m)-$(shell uname -s | tr A-Z a-z)

.PHONY: install dist

# A shell does not expand the tilde in PREFIX=~/.local once it is quoted.
install: proofs build ## Install the programs, man pages and completions under PREFIX
	scripts/install.sh "$(DESTDIR)$(if $(filter ~/%,$(firstword $(PREFIX))),$(subst ~,$(HOME),$(PREFIX)),$(PREFIX))"

dist: proofs build ## Write target/dist/*.tar.gz, which runs with no prover installed
	rm -rf target/dist
	scripts/install.sh target/dist/$(DIST)
	tar -C target/dist --owner=0 --group=0 -czf target/dist/$(DIST).tar.gz $(DIST)
	rm -r target/dist/$(DIST)
