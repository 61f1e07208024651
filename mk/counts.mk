# The tables of counts. docs/families.md describes them.
.PHONY: counts

counts: build ## Compute and check the tables in docs/counts; resumes after a kill (ARGS='--genus 84', or --help)
	PATH="$(CURDIR)/$(BIN):$$PATH" python3 -B scripts/counts/tables.py $(ARGS)
