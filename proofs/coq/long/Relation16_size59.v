(** Runs the checker on proofs/budgets-n16-size59.log.zst. *)
From SortProof Require Import Calls.
From SortProof Require Calls16_size59.

Theorem unmet_16_59 : unmet 16 [4; 9; 15; 20; 24] [4; 9; 15; 20; 24] (Some 59).
Proof.
  apply (budgets_unmet _ _ _ _ (flat_map (calls_of 16) Calls16_size59.pages)).
  vm_cast_no_check (eq_refl (Ok 0%Z)).
Qed.
