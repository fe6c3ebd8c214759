(** What the checker for budget logs accepts is true. *)
From SortProof Require Export BudgetLevel BudgetStateSound.

Definition well_numbered (p : pairs) : Prop :=
  (0 <= pair_count p)%Z /\
  forall k, has k (pair_states p) = true -> (0 <= k < pair_count p)%Z /\ In k (pair_numbers p).

(** The pair is in N_k, and some network meets its state. *)
Definition feasible_pair (n : nat) (size : option nat) (p : pairs) (k : Z) : Prop :=
  has k (pair_states p) = true /\ feasible n size (state_of p k).

Lemma add_pair_numbered p found : well_numbered p -> well_numbered (add_pair p found).
Proof.
  intros [Hcount H]. destruct found; (split; simpl; [lia|]); intros k.
  - rewrite has_store. intros [->%Z.eqb_eq | []%H]%orb_true_iff; split; auto; lia.
  - intros []%H. split; auto; lia.
Qed.

Lemma add_pair_keeps n size p found k :
  well_numbered p -> feasible_pair n size p k -> feasible_pair n size (add_pair p found) k.
Proof.
  intros [_ Hp] H. destruct found; auto. destruct (Hp k (proj1 H)). unfold feasible_pair, state_of, has; simpl.
  rewrite lookup_store. destruct (Z.eqb_spec k (pair_count p)); [lia | exact H].
Qed.

Lemma add_pair_adds n size p s :
  feasible n size s -> feasible_pair n size (add_pair p (Some s)) (pair_count p).
Proof. intros H. unfold feasible_pair, state_of, has; simpl. now rewrite lookup_store, Z.eqb_refl. Qed.

Lemma add_pairs_sound n size list p :
  well_numbered p ->
  let final := fold_left add_pair list p in
  well_numbered final /\
  forall s, In (Some s) list -> feasible n size s -> exists k, feasible_pair n size final k.
Proof.
  intros Hp. induction list as [|found list [Hlist IH]] using rev_ind; [now split|].
  rewrite fold_left_app. split; [now apply add_pair_numbered|]. intros s [H | [-> | []]]%in_app_iff Hs.
  - destruct (IH s H Hs) as [k ?]. exists k. now apply add_pair_keeps.
  - eexists. now apply add_pair_adds.
Qed.

Definition accurate (n : nat) (known : memory) : Prop :=
  forall s found, lookup (state_key s) known = Some found -> found = affordable n s.

Lemma recall_accurate n known s :
  accurate n known -> exists known', recall n known s = (known', affordable n s) /\ accurate n known'.
Proof.
  intros H. unfold recall. destruct (lookup _ _) eqn:E; [apply H in E as ->; eauto|].
  eexists; split; [reflexivity|]. intros s' found. rewrite lookup_store.
  destruct (Z.eqb_spec (state_key s') (state_key s)) as [Hkey | _]; auto. intros [= <-].
  injection Hkey as [? [? [? _]%spelled_injective]%spelled_injective]%spelled_injective.
  destruct s, s'; simpl in *; congruence.
Qed.

Lemma extend_all n parents known p :
  accurate n known ->
  snd (fold_left (extend n) parents (known, p)) =
  fold_left add_pair (flat_map (fun s => extensions n s (affordable n (light 1 s))) parents) p.
Proof.
  revert known p; induction parents as [|s rest IH]; intros known p H; auto.
  cbn [fold_left flat_map]. unfold extend at 2. cbn [fst snd].
  destruct (recall_accurate n known (light 1 s) H) as (known' & -> & ?). now rewrite fold_left_app, IH.
Qed.

(** What holds at each level if some network meets the budgets. *)
Record still_met (n : nat) (l : budget_level) : Prop := {
  same_width : width l = n;
  some_parent : parent_count l <> 0%Z;
  numbered_well : well_numbered (in_level l);
  some_pair : exists k, feasible_pair n (spare l) (in_level l) k;
  killers_feasible : forall victim killer, lookup victim (killer_of l) = Some killer ->
    feasible_pair n (spare l) (in_level l) victim -> feasible_pair n (spare l) (in_level l) killer
}.

Lemma build_sound n size parents s l :
  build n size parents = Ok l -> In s parents -> feasible n size s -> still_met n l.
Proof.
  intros H Hin Hs. rule H as Hmet%negb_true_iff. injection H as <-.
  destruct (extension_feasible n size s Hs (any_false _ _ _ Hmet Hin)) as (c & s' & Hc & E & Hsize & Hs').
  replace (match size with Some 0 => [] | _ => parents end) with parents by now destruct size as [[|]|].
  rewrite extend_all by (intros ? ?; now rewrite lookup_blank).
  set (list := flat_map _ _). set (none := Build_pairs _ _ _).
  destruct (add_pairs_sound n (option_map pred size) list none) as [Hnumbered Hpairs].
  { split; [easy|]. intros k. unfold has. simpl. now rewrite lookup_blank. }
  split; cbn [width spare parent_count in_level killer_of]; auto.
  - rewrite Zlength_correct. now destruct parents.
  - apply (Hpairs s'); auto. apply in_flat_map. exists s. split; auto.
    apply in_map_iff. now exists (Some c).
  - intros victim killer. now rewrite lookup_blank.
Qed.

Lemma remove_victim_sound n l victim killer images done :
  still_met n l -> check_kill l victim killer images = Ok done -> still_met n (remove_victim l victim killer).
Proof.
  intros Hl H. unfold check_kill in H. rewrite (same_width n l Hl) in H.
  rule H as _. rule H as Hbijection. rule H as Hkiller. rule H as Hsubsumes. rule H as Houtputs.
  split; try apply Hl. simpl. destruct (has victim _); [apply Hl|]. intros v k.
  rewrite lookup_store. destruct (Z.eqb_spec v victim) as [-> | _]; [|apply Hl].
  intros [= <-] [_ Hvictim]. split; eauto using killer_feasible.
Qed.

(** Following killers leads from a feasible pair to one that survives. *)
Lemma walk_ends n l fuel k :
  still_met n l -> ends (killer_of l) fuel k = true -> feasible_pair n (spare l) (in_level l) k ->
  exists last, feasible_pair n (spare l) (in_level l) last /\ has last (killer_of l) = false.
Proof.
  intros Hl. revert k; induction fuel as [|? fuel IH]; intros k; simpl;
    (destruct (lookup k (killer_of l)) as [killer|] eqn:E; [|exists k; unfold has at 1; now rewrite E]); [easy|].
  intros H Hk. apply (killers_feasible n l Hl _ _ E) in Hk. apply (IH killer); auto.
  destruct (proj2 (numbered_well n l Hl) killer (proj1 Hk)).
  destruct (Z.eqb_spec killer Level.PARENT); auto. unfold Level.PARENT in *. lia.
Qed.

Lemma in_collected {A B} (add : list B -> A -> list B) a b items :
  (forall found, In b (add found a)) -> (forall found a, In b found -> In b (add found a)) ->
  In a items -> In b (fold_left add items []).
Proof.
  intros Hadd Hkeep. induction items as [|x items IH] using rev_ind; auto.
  rewrite fold_left_app. intros [H | [-> | []]]%in_app_iff; simpl; auto.
Qed.

(** The log's theorem: if a network meets some member of R_(k-1), then one meets a member of R_k. *)
Theorem next_level_sound n l l' : still_met n l -> next_level l = Ok l' -> still_met n l'.
Proof.
  intros Hl H. unfold next_level in H. rewrite (same_width n l Hl) in H. call H as alive Halive.
  rule Halive as Hends%negb_true_iff. injection Halive as <-.
  assert (Hin : forall k, feasible_pair n (spare l) (in_level l) k -> In k (pair_numbers (in_level l))).
  { intros k [Hk _]. now apply (numbered_well n l Hl). }
  destruct (some_pair n l Hl) as [k Hk]. apply (any_false _ _ k), negb_false_iff in Hends; auto.
  destruct (walk_ends n l _ k Hl Hends Hk) as (last & Hlast & Hsurvives).
  apply (build_sound _ _ _ (state_of (in_level l) last) _ H); [|apply Hlast].
  apply (in_collected _ last); simpl; auto. unfold rev'. rewrite <- rev_alt, <- in_rev.
  apply (in_collected _ last); auto; intros found; [rewrite Hsurvives | intros a; destruct (has a _)];
    simpl; auto.
Qed.

(** What a budget log says: no sorting network within the size keeps to the budgets of both sides. *)
Definition unmet (n : nat) (on_ones on_zeros : list nat) (size : option nat) : Prop :=
  forall net, sorting_network n net -> fits size (length net) ->
              keeps_to n on_ones net -> keeps_to n on_zeros (map turned net) -> False.

(** That is so if the checker ends at an empty level. *)
Theorem budgets_unmet n on_ones on_zeros size calls :
  check_budgets n on_ones on_zeros size calls = Ok 0%Z -> unmet n on_ones on_zeros size.
Proof.
  intros H net Hnet Hfits H1 H0. destruct (start_meets _ _ _ size _ Hnet H1 H0) as (first & Hstart & Hfirst).
  call H as l1 Hl1. call H as l Hl. injection H as H.
  unfold first_level in Hl1. do 6 rule Hl1 as _. rewrite Hstart in Hl1.
  apply (build_sound _ _ _ first) in Hl1; [|now left | now exists net].
  apply (each_keeps (still_met n)) in Hl; auto; [now apply Hl in H|].
  intros before [victim killer images|] after Hbefore Hcall; [|now apply (next_level_sound n before)].
  call Hcall as done Hkill. injection Hcall as <-. eauto using remove_victim_sound.
Qed.

Lemma unmet_at_least n on_ones on_zeros size s :
  unmet n on_ones on_zeros size -> fits size (s - 1) ->
  (forall net, network n net -> chain n (image net everything) -> length net < s ->
               keeps_to n on_ones net /\ keeps_to n on_zeros net) ->
  at_least n s.
Proof.
  intros H Hfits Hkeeps net Hsorts. destruct (le_lt_dec s (length net)) as [| Hshort]; auto.
  pose proof (proj1 Hsorts) as Hnet. pose proof (sorting_chain _ _ Hsorts) as Hchain.
  destruct (H net Hsorts); [apply (fits_less _ _ _ Hfits); lia | ..]; apply Hkeeps;
    rewrite ?map_length; auto using network_turned, chain_turned.
Qed.

(** So S(n) is at least the least of the size + 1, and of each S(n-w) + budget + 1. *)
Theorem budgets_sound n on_ones on_zeros size calls :
  check_budgets n on_ones on_zeros size calls = Ok 0%Z ->
  forall s, fits size (s - 1) -> reach n on_ones s -> reach n on_zeros s -> at_least n s.
Proof.
  intros H%budgets_unmet s Hfits H1 H0. apply (unmet_at_least _ _ _ _ _ H Hfits). eauto using short_keeps_to.
Qed.
