# The proofs and the oracle. extraction/build.sh decides by content what is out
# of date, so make always asks it.

ROCQ_BUILD := target/rocq

.PHONY: proofs

proofs: tools-build ## Check every proof, refuse any axiom, and run coqchk
	@extraction/build.sh check $(ROCQ_BUILD)

target/release/numsg-oracle: tools-build
	@extraction/build.sh oracle $(ROCQ_BUILD)
	@mkdir -p $(@D)
	@cmp -s $(ROCQ_BUILD)/numsg-oracle $@ || { cp $(ROCQ_BUILD)/numsg-oracle $@.new && mv $@.new $@; }
