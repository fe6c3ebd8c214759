(** The terms of Relation.v follow from what a budget log says. *)
From SortProof Require Export Relation BudgetLevelSound.
From SortProof Require TwoValueTableSound.

(** Each term is at least s. *)
Definition all_reach (terms : list term) (s : nat) : Prop :=
  Forall (fun t => at_least (fst t) (s - snd t)) terms.

Lemma budget_terms_reach n budgets s : all_reach (budget_terms n budgets) s -> reach n budgets s.
Proof.
  revert n; induction budgets as [|first rest IH]; intros n H [|i] b E; try easy;
    apply Forall_cons_iff in H as [Hfirst Hrest].
  - now injection E as <-.
  - replace (n - S (S i)) with (n - 1 - S i) by lia. now apply IH.
Qed.

Lemma least_budgets_below a b i x :
  nth_error a i = Some x \/ nth_error b i = Some x ->
  exists y, nth_error (least_budgets a b) i = Some y /\ y <= x.
Proof.
  revert b i; induction a as [|p a IH]; intros [|q b] [|i]; simpl; rewrite ?app_nil_r; auto;
    intros [E | E]; try easy; eauto; injection E as <-; eexists; split; eauto; lia.
Qed.

Lemma log_terms_reach n on_ones on_zeros size s :
  all_reach (log_terms n on_ones on_zeros size) s ->
  reach n on_ones s /\ reach n on_zeros s /\ fits size (s - 1).
Proof.
  intros [H%budget_terms_reach Hsize]%Forall_app. repeat split.
  1, 2: intros i b E net Hnet; destruct (least_budgets_below on_ones on_zeros i b) as (y & Hy%H & ?); auto;
    apply Hy in Hnet; lia.
  destruct size as [most|]; [|easy]. apply Forall_inv in Hsize.
  enough (s - S most <= 0) by (simpl; lia). apply (Hsize []). split; [constructor|].
  intros [|] ?; [constructor | easy].
Qed.

Theorem log_terms_sound n on_ones on_zeros size s :
  unmet n on_ones on_zeros size -> all_reach (log_terms n on_ones on_zeros size) s -> at_least n s.
Proof.
  intros H (H1 & H0 & Hfits)%log_terms_reach. apply (unmet_at_least _ _ _ _ _ H Hfits).
  eauto using short_keeps_to.
Qed.

(** A short network keeps to the later budgets, and so by the two-value table to the first. *)
Lemma keeps_to_first n budgets s net :
  2 <= n -> second_implies_first n budgets = true -> reach (n - 1) (tl budgets) s ->
  network n net -> chain n (image net everything) -> length net < s -> keeps_to n budgets net.
Proof.
  intros Hn Htable Hreach Hnet Hchain Hshort.
  assert (Hlater : forall i b v, nth_error (tl budgets) i = Some b -> weight n v = S (S i) -> cost net v <= b).
  { intros i b v Hb%Hreach E. replace (n - 1 - S i) with (n - weight n v) in Hb by lia.
    apply (pruning_cost n net) in Hb; auto. lia. }
  destruct budgets as [|for_one [|for_two rest]]; [now intros [|i] | easy |].
  intros [|i] b v; [intros [= <-] | apply Hlater].
  apply (TwoValueTableSound.one_within_two n net for_one for_two); auto.
  - apply Forall_forall. intros h Hh. apply Nat.leb_le. revert h Hh. now apply forallb_forall.
  - intros u. now apply (Hlater 0).
Qed.

(** This needs what the log says of all networks. Its terms alone are too weak. *)
Theorem strongest_terms_sound n on_ones on_zeros size s :
  2 <= n -> unmet n on_ones on_zeros size -> all_reach (strongest_terms n on_ones on_zeros size) s ->
  at_least n s.
Proof.
  intros Hn H. unfold strongest_terms. destruct (_ && _) eqn:E; [|now apply log_terms_sound].
  apply andb_true_iff in E as [E1 E0]. intros (H1 & H0 & Hfits)%log_terms_reach.
  apply (unmet_at_least _ _ _ _ _ H Hfits). eauto 6 using keeps_to_first.
Qed.
