# Builds the proofs and the extracted checker; docs/coq.md explains them. Needs coq, ocamlopt, zstd.
# Everything is written under OUT, where the sources are copied into one flat folder.
OUT = ../../target/coq
PROOFS = ..
MANUAL = ../../docs/coq.md

# Every statement rests on the definitions of Statement.v.
STATEMENT_SHA256 = 6327df20d6c48039622753616e3d7727492feb8034489c218ca3c8d436acdaf4

SHELL = bash
.SHELLFLAGS = -eo pipefail -c
.DELETE_ON_ERROR:
.SECONDEXPANSION:
MAKEFLAGS += --no-builtin-rules

FOLDERS = . rules kernel soundness results long extraction
SOURCES = $(wildcard $(FOLDERS:%=%/*.v))
COPIES = $(addprefix $(OUT)/,$(notdir $(SOURCES)))
FILES = $(foreach n,10 9 8 7 6 5 4 3 2,$(OUT)/File$(n).v)
# As in the names of Coq's files, which cannot hold a hyphen.
BUDGETS = 15 16_size59 11 14 16 13
TRANSCRIPTS = $(addprefix $(OUT)/,$(subst _,-,$(BUDGETS:%=budgets-n%.calls)))
CALLS = $(BUDGETS:%=$(OUT)/Calls%.v)
USUAL = $(filter-out long/% ./Assumptions.v,$(SOURCES))
COQC = coqc -q -noglob -Q . SortProof
vpath %.v $(FOLDERS)

# What was built from a source that is gone must not stand in for it.
GONE := $(filter-out $(COPIES) $(FILES) $(CALLS),$(wildcard $(OUT)/*.v))
$(if $(GONE),$(shell rm -f $(GONE:.v=.v*) $(OUT)/*.txt $(OUT)/depend.mk))

# Prints a list of theorems, each type once, and fails if one assumes anything.
LISTED = $(filter %Assumptions.txt,$^)
define report
@sed '/^     : /,/^[^ ]/{/^ /d}' $(LISTED)
@if grep -nwE 'Admitted|admit|Axioms?|Parameters?|Conjecture|native_[a-z_]+' $(SOURCES); then \
  echo "The lines above use what these proofs do without." >&2; exit 1; fi
@if [ $$(cat $(LISTED) | grep -cx 'Closed under the global context') != \
      $$(cat $(LISTED:.txt=.v) | grep -c '^ *Check') ]; \
  then echo "A theorem above assumes something." >&2; exit 1; fi
endef

.PHONY: all bounds sixteen budgets theorems checker definitions extraction recheck clean
all: definitions extraction $(OUT)/Assumptions.txt $(OUT)/long-types.txt \
   $(patsubst %,$(OUT)/%o,$(notdir $(USUAL))) checker
	$(report)

# The bounds for 11 to 32 channels, from running all six budget logs inside Coq.
bounds: definitions $(OUT)/BoundsAssumptions.txt $(OUT)/SixteenAssumptions.txt
	$(report)

# Those of them that need the log with a size alone.
sixteen: definitions $(OUT)/SixteenAssumptions.txt
	$(report)

# The extracted checker's verdict on each log.
budgets: $(OUT)/checker $(TRANSCRIPTS)
	@$< budgets $(TRANSCRIPTS)

# All but the results, which take most of the time.
theorems: $(patsubst %,$(OUT)/%o,$(notdir $(wildcard rules/*.v soundness/*.v)))

checker: extraction $(OUT)/checker $(OUT)/transcribe

definitions:
	@sha256sum Statement.v | grep -q '^$(STATEMENT_SHA256) ' || \
	  { echo "Statement.v is not the file whose hash the Makefile holds." >&2; exit 1; }

# A directive, or a library of them, puts unproved OCaml in the place of a Coq definition.
extraction:
	@cat $(SOURCES) | tr -s '[:space:]' ' ' | \
	  grep -oE '\<Extr[A-Z][A-Za-z0-9_]*|\<Extract (Inlined )?[^ ]+ [^ ]+' | while read -r words; do \
	    grep -qF "\`$$words\`" $(MANUAL) || { echo "docs/coq.md does not name $$words." >&2; exit 1; }; \
	  done

# Coq's separate checker reads the compiled theorems, and runs their computations again.
recheck: all
	cd $(OUT) && coqchk -silent -bytecode-compiler yes -Q . SortProof \
	  $(patsubst %.v,-norec SortProof.%,$(notdir $(USUAL) $(FILES)) Calls13.v Calls16.v)

clean:
	rm -rf $(OUT)

$(COPIES): $(OUT)/%.v: %.v
	@mkdir -p $(OUT) && cp $< $@

$(FILES): $(OUT)/File%.v: $(PROOFS)/n%.cert.bin.zst results/bytes.awk
	@mkdir -p $(OUT) && zstd -dc $< | od -An -v -tx1 | awk -f results/bytes.awk > $@

# A change in another checker links transcribe anew, and must not repeat the long runs.
$(TRANSCRIPTS): $(OUT)/%.calls: $(PROOFS)/%.log.zst $(OUT)/BudgetLevel.vo extraction/transcribe.ml \
   | $(OUT)/transcribe
	zstd -dc $< | $(OUT)/transcribe > $@

$(CALLS): $(OUT)/Calls%.v: $(OUT)/budgets-n$$(subst _,-,$$*).calls results/calls.awk
	@awk -f results/calls.awk $< > $@

# These files need the checker, so they cannot be there when coqdep looks for them.
$(CALLS:.v=.vo): $(OUT)/Bytes.vo
$(BUDGETS:%=$(OUT)/Relation%.vo): $(OUT)/Relation%.vo: $(OUT)/Calls%.vo

$(OUT)/%.vo: $(OUT)/%.v
	@echo coqc $*.v
	@cd $(OUT) && $(COQC) $*.v

$(OUT)/%.txt: $(OUT)/%.v
	@cd $(OUT) && $(COQC) $*.v > $*.txt

# With -vos Coq skips the proofs, so an empty file can stand for each budget log.
LONG_LOGS = 11 14 15 16_size59
LONG = $(LONG_LOGS:%=Relation%) Bounds BoundsAssumptions Sixteen SixteenAssumptions
$(OUT)/long-types.txt: $(LONG:%=long/%.v) $(OUT)/Assumptions.txt
	@rm -rf $(OUT)-long && mkdir $(OUT)-long && ln -s $(abspath $(OUT))/*.vo $(OUT)-long
	@for name in $(LONG); do grep -v '^Print' long/$$name.v > $(OUT)-long/$$name.v; done
	@cd $(OUT)-long && for name in $(LONG_LOGS:%=Calls%) $(LONG); do \
	  rm -f $$name.vo; touch $$name.v; $(COQC) -vos $$name.v; done > $(abspath $@)
	@rm -r $(OUT)-long

OCAMLOPT = cd $(OUT) && ocamlopt -inline 100

$(OUT)/numbers.cmx: $(OUT)/Extract.vo extraction/numbers.ml
	cp extraction/numbers.ml $(OUT)
	$(OCAMLOPT) -c checkers.mli checkers.ml numbers.ml

$(OUT)/checker: extraction/transcript.ml extraction/ranges.ml extraction/driver.ml $(OUT)/numbers.cmx
$(OUT)/transcribe: extraction/transcribe.ml $(OUT)/numbers.cmx
$(OUT)/checker $(OUT)/transcribe:
	cp $(filter %.ml,$^) $(OUT)
	$(OCAMLOPT) unix.cmxa checkers.cmx numbers.cmx $(notdir $(filter %.ml,$^)) -o $(@F)

$(OUT)/depend.mk: $(COPIES) $(FILES)
	@cd $(OUT) && coqdep -Q . SortProof $(^F) 2> >(grep -v 'library Calls[0-9]' >&2) | \
	  sed -E -e '/\.vio:/d' -e 's/ [^:]*:/:/' \
	  -e 's/Assumptions.vo:/Assumptions.txt:/' -e 's,[^ ]+,$$(OUT)/&,g' > depend.mk

ifneq ($(MAKECMDGOALS),clean)
include $(OUT)/depend.mk
endif
