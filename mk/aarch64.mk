# The port on another architecture, under emulation.

.PHONY: check-aarch64

# With --port, only `--ask all` gives the cases that the project's own port gets.
check-aarch64: build tools-aarch64 ## Build the port for aarch64 and cross-validate it under qemu-user (SEED, ARGS)
	scripts/build-aarch64.sh
	$(BIN)/numsg-harness check --port target/aarch64/numsg --ask all $(if $(SEED),--seed $(SEED)) $(ARGS)
