(** Relation.java: the terms of the bound that a budget log proves. S(n) is at least the least. *)
From SortProof Require Export TwoValueTable.
From SortProof Require Import Vectors.

(** (m, plus) stands for S(m) + plus, where S(0) = 0. *)
Definition term : Type := nat * nat.

(** For each number of marks, the smaller budget of the two sides. *)
Fixpoint least_budgets (on_ones on_zeros : list nat) : list nat :=
  match on_ones, on_zeros with
  | a :: more_ones, b :: more_zeros => min a b :: least_budgets more_ones more_zeros
  | _, _ => on_ones ++ on_zeros
  end.

Fixpoint budget_terms (n : nat) (budgets : list nat) : list term :=
  match budgets with [] => [] | b :: rest => (n - 1, S b) :: budget_terms (n - 1) rest end.

Definition log_terms (n : nat) (on_ones on_zeros : list nat) (size : option nat) : list term :=
  budget_terms n (least_budgets on_ones on_zeros) ++ match size with Some s => [(0, S s)] | None => [] end.

(** Whether a sorting network that exceeds the side's budget for one value also exceeds that for two. *)
Definition second_implies_first (n : nat) (budgets : list nat) : bool :=
  match budgets with
  | [] => true
  | [_] => false
  | for_one :: for_two :: _ => forallb (fun height => height <=? for_one) (heights n for_two)
  end.

(** The terms less that for one value, where both sides allow it. *)
Definition strongest_terms (n : nat) (on_ones on_zeros : list nat) (size : option nat) : list term :=
  if second_implies_first n on_ones && second_implies_first n on_zeros
  then log_terms (n - 1) (tl on_ones) (tl on_zeros) size
  else log_terms n on_ones on_zeros size.
