# The manual's recipes for several machines, on a Slurm and an sshd that are started for the purpose.

.PHONY: check-cluster

check-cluster: build tools-cluster ## Run sharded counts and sweeps through a private Slurm and sshd, and compare the totals
	tests/cluster/run.sh
