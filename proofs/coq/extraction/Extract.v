(** The checkers as OCaml. Numbers stay Coq's own, so no machine integer can overflow. *)
From Coq Require Import Extraction ExtrOcamlBasic ExtrOcamlString.
From SortProof Require Import Certificate Hybrid PrefixBound.
From SortProof Require BudgetLevel Relation.

Extraction "checkers.ml" count_steps check_range certified_bound prefix_bound
  first check_lines use_lines next lower_bound formula_of check_bundle BudgetLevel.check_budgets
  Relation.log_terms Relation.strongest_terms TwoValueTable.check_heights.
