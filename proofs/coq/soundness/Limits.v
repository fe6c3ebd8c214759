(** Some rules only keep a proof in its format: what a checker accepts would be true without them, so
    no theorem on soundness can miss them. Here each of them refuses an input. *)
From SortProof Require BudgetLevel Certificate Hybrid.
From SortProof Require Import Refusal.
Local Open Scope Z_scope.

Definition refuses {A} (rule : String.string) (answer : result A) : Prop :=
  match answer with Ok _ => False | Refused broken _ => broken = rule end.
Arguments refuses {A} rule%string_scope answer.

Section Certificates.
  Import Certificate.

  (** A file of one step, with the four bytes of its length. *)
  Let sized (length step : list Z) :=
    check_certificate (file_of ([1; 0; 0; 0] ++ [16; 0; 0; 0; 0; 0; 0; 0] ++ length ++ step)).
  Let only (step : list Z) := sized [Z.of_nat (length step); 0; 0; 0] step.

  (** Two channels, bound 1, all four vectors, successors, one trivial premise. *)
  Example a_true_step : only [2; 1; 15; 2; 2] = Ok (2, 1)%nat.
  Proof. now vm_compute. Qed.

  Theorem certificate_limits :
    refuses "there is at least one step, and the file has room for their table"
      (check_certificate (file_of [0; 0; 0; 0])) /\
    refuses "offsets and lengths stay inside the file" (sized [6; 0; 0; 0] [2; 1; 15; 2; 2]) /\
    refuses "a step takes at most 65,536 bytes"
      (sized [1; 0; 1; 0] (Z.iter 65537 (cons 0) [])) /\
    refuses "a step does not end too early" (only [2; 1; 15]) /\
    refuses "a step has at most 16 channels" (only [17; 1; 15; 2; 2]) /\
    refuses "the rule is 0, 1 or 2" (only [2; 1; 15; 3; 2; 2]) /\
    refuses "a Huffman step has a channel to prune" (only [2; 0; 9; 0]) /\
    refuses "each target has a premise" (only [2; 1; 15; 2]) /\
    refuses "each premise has a target" (only [2; 1; 15; 2; 2; 2]).
  Proof. now vm_compute. Qed.
End Certificates.

Section Bundles.
  Import Hybrid.

  Theorem bundle_limits :
    refuses "there are 1 to 16 channels" (encode 0 0 [] [] 0) /\
    refuses "the prefix has at most K comparators" (encode 2 0 [(0, 1)] [0; 1] 0)%nat /\
    refuses "clause numbers rise"
      (f <- encode 2 0 [] [0; 1]%nat 0 ;; check_refutation f [Derive 1 [] [1]]).
  Proof. now vm_compute. Qed.
End Bundles.

Section BudgetLogs.
  Import BudgetLevel.
  Local Open Scope nat_scope.

  Theorem budget_limits :
    refuses "there are 2 to 16 channels" (check_budgets 17 [0] [] None []) /\
    refuses "there are at most 16 budgets in all" (check_budgets 10 (repeat 0 9) (repeat 0 8) None []) /\
    refuses "there is a budget or a size" (check_budgets 2 [] [] None []) /\
    refuses "a side has fewer budgets than n" (check_budgets 2 [0; 0] [] None []) /\
    refuses "each budget is from 0 to 40" (check_budgets 2 [41] [] None []) /\
    refuses "the size is from 0 to 255" (check_budgets 2 [] [] (Some 256) []) /\
    refuses "the victim is in N_k" (check_budgets 2 [1] [] None [Kill 1 0 [0; 1]]).
  Proof. now vm_compute. Qed.
End BudgetLogs.
