(** A transcript as Coq data, in the form that calls.awk writes. Nothing rests on this reading: the
    checker's theorem holds of any calls. *)
From SortProof Require Export Bytes BudgetLevelSound.

(** Shares the numbers, of which a long log has millions. *)
Definition channel_numbers : list nat := seq 0 16.

Definition two_channels (b : byte) : list nat :=
  let (high, low) := N.div_eucl (Strings.Byte.to_N b) 16 in
  [nth (N.to_nat high) channel_numbers 0; nth (N.to_nat low) channel_numbers 0].

Definition big_endian (bytes : list byte) : Z :=
  Z.of_N (fold_left (fun sum b => 256 * sum + Strings.Byte.to_N b)%N bytes 0%N).

Fixpoint calls_of (n : nat) (from : page) : list log_call :=
  match from with
  | End => []
  | One _ rest => Next :: calls_of n rest
  | Row a b c d e f g h i j k l m o p q rest =>
    Kill (big_endian [a; b; c; d]) (big_endian [e; f; g; h])
         (firstn n (flat_map two_channels [i; j; k; l; m; o; p; q])) :: calls_of n rest
  end.

Ltac each_budget :=
  let i := fresh in let E := fresh in
  intros i ? E; repeat (destruct i as [|i]; [injection E as <-; assumption|]); now destruct i.

(** Proves a relation from its hypotheses, one for each budget. The checker runs once, at [Qed]. *)
Ltac by_budget_log n on_ones on_zeros pages :=
  intros; apply (budgets_sound n on_ones on_zeros None (flat_map (calls_of n) pages));
  [vm_cast_no_check (eq_refl (Ok 0%Z)) | exact I | each_budget | each_budget].
