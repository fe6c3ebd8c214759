(** What the checker for killed logs accepts is true. *)
From SortProof Require Export KilledLog Level Trees.

(** The list stands for the set. *)
Definition lists (n : nat) (l : list vector) (X : set) : Prop :=
  within n (members l) X /\ within n X (members l).

(** A standard network of k comparators, with just its outputs. *)
Record is_network (n k : nat) (net : Network) : Prop := {
  net_standard : Forall (standard n) (comparators net);
  net_length : length (comparators net) = k;
  net_outputs : lists n (outputs net) (outputs_of (comparators net))
}.

Definition is_candidate (n k : nat) (c : candidate) : Prop :=
  is_network n (k - 1) (fst c) /\ standard n (snd c) /\ 1 <= k.

Section Candidate.
  Context {n k : nat} {c : candidate} (Hc : is_candidate n k c).

  Lemma candidate_standard : Forall (standard n) (comparators_of c).
  Proof. apply Forall_app. split; [|constructor]; auto; apply Hc. Qed.

  Lemma candidate_length : length (comparators_of c) = k.
  Proof. destruct Hc as ([] & _ & ?). unfold comparators_of. rewrite app_length. simpl. lia. Qed.

  Lemma candidate_outputs : lists n (own_outputs c) (outputs_of (comparators_of c)).
  Proof.
    destruct Hc as ([_ _ [Hin Hout]] & Hlast%standard_joins & _). unfold comparators_of. split.
    - intros w (u & <- & (_ & (v & _ & ->) & E)%Hin)%in_map_iff.
      eexists; split; [now exists v|]. rewrite run_app. now apply same_apply.
    - intros _ (v & _ & ->). destruct (Hout (run (comparators (fst c)) v)) as (u & Hu & E); [now exists v|].
      exists (apply (snd c) u); split; [now apply in_map|]. rewrite run_app. now apply same_apply.
  Qed.

  Lemma compared_outputs :
    within n (held n (compared (fst (snd c)) (snd (snd c)) (bitset_of n (outputs (fst c)))))
      (outputs_of (comparators_of c)).
  Proof.
    apply (within_trans _ _ (members (own_outputs c))); [|apply candidate_outputs].
    destruct Hc as (_ & Hlast & _). unfold own_outputs. destruct (snd c) as [i j].
    intros u (_ & (v & Hv & ->) & E)%compared_within; [|exact Hlast].
    eexists; split; [apply in_map, Hv | exact E].
  Qed.

  Lemma candidate_network : is_network n k (network_of n (cube n) c).
  Proof.
    destruct candidate_outputs. repeat split; simpl; fold (distinct n (own_outputs c));
      eauto using candidate_standard, candidate_length, within_trans, distinct_within, within_distinct.
  Qed.

  Lemma is_sorted_spec v : is_sorted n v = true <-> sorted n v.
  Proof.
    clear Hc. unfold is_sorted. rewrite forallb_forall. split.
    - intros H i j [Hij Hj] Hi. induction Hij as [|j Hij IH]; auto.
      apply (implb_true_iff (bit v j)); [apply H, in_seq | apply IH]; lia.
    - intros H i Hi%in_seq. apply implb_true_iff, H. lia.
  Qed.

  Lemma sorts_spec : sorts n c = true <-> sorts_all n (comparators_of c).
  Proof.
    destruct candidate_outputs as [Hin Hout]. unfold sorts. rewrite forallb_forall. split.
    - intros H v. destruct (Hout (run (comparators_of c) v)) as (w & Hw & E); [now exists v|].
      apply in_map_iff in Hw as (u & <- & Hu). now apply (same_sorted _ _ _ E), is_sorted_spec, H.
    - intros H u Hu. destruct (Hin (apply (snd c) u)) as (_ & (v & _ & ->) & E); [now apply in_map|].
      now apply is_sorted_spec, (same_sorted _ _ _ E).
  Qed.

  Lemma redundant_subsumed :
    is_redundant c = true ->
    subsumes n (outputs_of (comparators (fst c))) (outputs_of (comparators_of c)).
  Proof.
    intros H. apply (subsumes_by _ _ _ _ (bijection_id n)).
    apply (within_trans _ _ (members (outputs (fst c)))); [apply Hc|].
    apply (within_trans _ _ (members (own_outputs c))); [|apply candidate_outputs].
    clear Hc. destruct c as [parent [i j]]. intros v Hv. simpl in H. rewrite forallb_forall in H.
    exists (apply (i, j) v); split; [now apply in_map|]. intros x _. apply H in Hv. clear - Hv. bits.
  Qed.
End Candidate.

(** What [kill] has seen of a line. *)
Definition true_kill (n : nat) (all : grid) (victim killer : Z) : Prop :=
  let outputs_of_victim := outputs_of (comparators_of (numbered all victim)) in
  in_grid victim all = true /\
  if (killer =? PARENT)%Z
  then subsumes n (outputs_of (comparators (fst (numbered all victim)))) outputs_of_victim
  else in_grid killer all = true /\
       subsumes n (outputs_of (comparators_of (numbered all killer))) outputs_of_victim.

(** R_(k-1) holds a promising network, unless k-1 is past S(n). *)
Record complete (n k : nat) (parents : list Network) : Prop := {
  level_positive : 1 <= k;
  parents_networks : forall net, In net parents -> is_network n (k - 1) net;
  parent_promising : forall s, optimum n s -> k - 1 <= s ->
    exists net, In net parents /\ promising n s (comparators net)
}.

(** An optimal network if one was met, and else that none has fewer than k comparators. *)
Definition knows (n k : nat) (optimal : option (list comparator)) : Prop :=
  match optimal with
  | Some net => sorting_network n net /\ needs n everything (length net)
  | None => needs n everything k
  end.

Record invariant (n : nat) (l : level) : Prop := {
  same_channels : channels l = n;
  parents_complete : complete n (size l) (parents l);
  all_extensions : candidates l = grid_of n (parents l);
  kills_true : forall victim killer,
    lookup (reversed victim) (killers l) = Some killer -> true_kill n (candidates l) victim killer;
  optimal_known : knows n (size l + 1) (optimal l)
}.

Lemma in_grid_spec k g : in_grid k g = true <-> (0 <= k < cells g)%Z.
Proof. unfold in_grid. now rewrite andb_true_iff, Z.leb_le, Z.ltb_lt. Qed.

Lemma in_grid_of n parents c :
  In c (list_prod parents (all_comparators n)) <->
  exists k, in_grid k (grid_of n parents) = true /\ numbered (grid_of n parents) k = c.
Proof.
  destruct c as [parent last].
  rewrite in_prod_iff, (in_array_of no_network), (@in_array_of comparator (0, 0)).
  setoid_rewrite in_grid_spec. unfold in_range, numbered. cbn [grid_of rows columns cells].
  setoid_rewrite andb_true_iff. setoid_rewrite Z.leb_le. setoid_rewrite Z.ltb_lt.
  pose proof (count_array_of parents) as Hrows. pose proof (count_array_of (all_comparators n)) as Hcolumns.
  set (height := count (array_of parents)) in *. set (width := count (array_of (all_comparators n))) in *.
  clearbody height width. split.
  - intros [(row & Hrow & <-) (column & Hcolumn & <-)]. exists (width * row + column)%Z.
    split; [nia|]. generalize (Z_div_mod (width * row + column) width).
    destruct (Z.div_eucl _ _) as [q r]. intros [E Hr]; [lia|].
    destruct (Z.div_mod_unique width row q column r) as [<- <-]; auto; lia.
  - intros (k & Hk & E). generalize (Z_div_mod k width). destruct (Z.div_eucl _ _) as [q r].
    intros [-> Hr]; [nia|]. injection E as <- <-. split; [exists q | exists r]; split; auto; nia.
Qed.

Lemma first_sorter_find n parents lasts :
  first_sorter n parents lasts = find (sorts n) (list_prod parents lasts).
Proof.
  induction parents as [|parent rest IH]; simpl; auto. rewrite IH.
  change (fun y => (parent, y)) with (@pair _ comparator parent).
  induction (map (pair parent) lasts) as [|c row IHrow]; simpl; auto. now destruct (sorts n c).
Qed.

Lemma long_map_map {A B} (f : A -> B) items : long_map f items = map f items.
Proof.
  unfold long_map, rev'. rewrite <- rev_alt. induction items as [|a items IH] using rev_ind; auto.
  rewrite fold_left_app, map_app. simpl. now rewrite IH.
Qed.

Lemma extension_candidate n k parents c :
  complete n k parents -> In c (list_prod parents (all_comparators n)) -> is_candidate n k c.
Proof.
  destruct c. intros [] [? ?%in_all_comparators]%in_prod_iff. split; auto.
Qed.

Lemma some_candidate_promising n k parents s :
  complete n k parents -> optimum n s -> k <= s ->
  exists c, In c (list_prod parents (all_comparators n)) /\ promising n s (comparators_of c).
Proof.
  intros [Hk Hnets Hpromise] Hs Hle. destruct (Hpromise s Hs) as (net & Hnet & H); [lia|].
  destruct (Hnets net Hnet). apply promising_extension in H as (c & Hc & H); auto; [|lia].
  exists (net, c). split; auto. now apply in_prod, in_all_comparators.
Qed.

Lemma grow_sound n k parents shorter :
  complete n k parents -> knows n k shorter -> invariant n (grow n k parents shorter).
Proof.
  intros Hparents Hknown. split; simpl; auto; [intros ? ?; now rewrite lookup_blank|].
  destruct shorter; auto. rewrite first_sorter_find. destruct (find _ _) as [c|] eqn:E; simpl in *.
  - apply find_some in E as [Hc%(extension_candidate n k) Hsorts]; auto.
    rewrite (candidate_length Hc). split; auto.
    apply standard_sorts; [apply (candidate_standard Hc) | now apply (sorts_spec Hc)].
  - apply needs_by_optimum. intros s Hs. pose proof (Hknown s (proj1 Hs)) as Hle.
    destruct (Nat.eq_dec k s) as [<- | ?]; [|lia].
    destruct (some_candidate_promising n k parents k) as (c & Hin & H); auto.
    pose proof (extension_candidate _ _ _ _ Hparents Hin) as Hc.
    rewrite <- (candidate_length Hc) in H.
    apply promising_sorts, (sorts_spec Hc) in H; [|apply (candidate_standard Hc)].
    now rewrite (find_none _ _ E c Hin) in H.
Qed.

Lemma first_sound n l : first n = Ok l -> invariant n l.
Proof.
  intros H. rule H as [Hn%Nat.leb_le _]%andb_true_iff. injection H as <-. apply grow_sound.
  - split; auto.
    + intros net [<- | []]. repeat split; simpl; auto.
      * intros v _. exists v. split; [now exists v | apply same_refl].
      * intros v _. apply cube_covers.
    + intros s Hs _. eexists; split; [now left | now apply empty_promising].
  - destruct (Nat.eqb_spec n 1) as [-> | ?].
    + split; [|apply needs_0]. apply standard_sorts; auto. intros v i j ?. now replace j with i by lia.
    + apply needs_1. intros H. destruct (H [true; false] [false; true] I I) as [B | B];
        [specialize (B 0) | specialize (B 1)]; discriminate B; auto; lia.
Qed.

Section Calls.
  Context {n : nat} {l : level} (Hl : invariant n l).
  Let at_ := numbered (candidates l).

  Lemma numbered_candidate k : in_grid k (candidates l) = true -> is_candidate n (size l) (at_ k).
  Proof.
    unfold at_. rewrite (all_extensions n l Hl). intros H.
    apply (extension_candidate _ _ (parents l)); [apply Hl|].
    apply in_grid_of. now exists k.
  Qed.

  Definition is_kept (last : last_parent) : Prop := forall row, reused_tree l last row = parent_tree l row.

  Lemma kill_sound last victim killer images kept :
    is_kept last -> kill l last victim killer images = Ok kept ->
    is_kept kept /\ true_kill n (candidates l) victim killer.
  Proof.
    unfold kill, true_kill. rewrite (same_channels n l Hl). intros Hlast H. rule H as Hvictim.
    pose proof (numbered_candidate _ Hvictim) as Hc. cbv zeta in H. destruct (_ && _) eqn:Hredundant.
    { injection H as <-. apply andb_true_iff in Hredundant as [Hsays ?]. unfold says_redundant in Hsays.
      destruct (killer =? PARENT)%Z; [|easy]. auto using (redundant_subsumed Hc). }
    rewrite Hlast in H. rule H as Hbijection%inverse_sound. rule H as Hkiller.
    rule H as Hfits%(moved_subsumes n _ _ _ _ Hbijection). injection H as <-. split; [|split; auto].
    { intros row. simpl. now destruct (Z.eqb_spec (victim / count (columns (candidates l))) row) as [<-|]. }
    replace (parent_tree _ _) with (bitset_of n (outputs (fst (at_ victim)))) in Hfits.
    2: { unfold parent_tree, at_, numbered, Z.div. rewrite (same_channels n l Hl). now destruct (Z.div_eucl _ _). }
    destruct (killer =? PARENT)%Z; [|split; auto];
      apply (subsumes_within _ _ _ _ _ Hfits); try apply (compared_outputs Hc).
    - apply Hc.
    - apply (candidate_outputs (numbered_candidate _ Hkiller)).
  Qed.

  Lemma lines_sound lines victim killer images :
    check_lines l lines = Ok tt -> In (victim, killer, images) lines ->
    true_kill n (candidates l) victim killer.
  Proof.
    intros H. call H as kept Hall. clear H. assert (Hlast : is_kept None) by easy.
    revert Hlast Hall. unfold each. generalize 0%Z, (None : last_parent).
    induction lines as [|[[v k] p] rest IH]; simpl; intros place last Hlast H Hin; [easy|].
    destruct (kill l last v k p) eqn:E; [|discriminate]. apply kill_sound in E as [? ?]; auto.
    destruct Hin as [[= <- <- _] | ?]; eauto.
  Qed.

  Lemma use_sound victim killer :
    true_kill n (candidates l) victim killer -> invariant n (use l victim killer).
  Proof.
    intros H. split; try apply Hl. simpl. destruct (has _ _); [apply Hl|]. intros v k.
    rewrite lookup_store. destruct (Z.eqb_spec (reversed v) (reversed victim)) as [E|]; [|apply Hl].
    apply (f_equal reversed) in E. rewrite !reversed_twice in E. congruence.
  Qed.

  Let stays k := if has (reversed k) (killers l) then false else negb (is_redundant (at_ k)).
  Let is_accounted :=
    accounted n Z (fun k => comparators (fst (at_ k))) (fun k => snd (at_ k))
      (fun k => In k (numbers (cells (candidates l)) stays)).

  Lemma walk_accounts depth k :
    in_grid k (candidates l) = true ->
    match walk (killers l) depth k with
    | Some far => in_grid far (candidates l) = true /\ (is_accounted far -> is_accounted k)
    | None => is_accounted k
    end.
  Proof.
    revert k. induction depth as [|depth IH]; intros k Hk; simpl.
    - pose proof (numbered_candidate k Hk) as Hc. destruct (lookup (reversed k) (killers l)) as [killer|] eqn:E.
      + apply (kills_true n l Hl) in E as [_ E]. destruct (killer =? PARENT)%Z.
        * apply by_parent; [apply Hc | exact E].
        * destruct E as [Hkiller E]. split; auto. apply by_killer; auto.
          exact (eq_trans (candidate_length (numbered_candidate _ Hkiller)) (eq_sym (candidate_length Hc))).
      + (* A walk that stops here has met a redundant extension, or a survivor. *)
        destruct (is_redundant (at_ k)) eqn:R.
        * apply by_parent; [apply Hc | now apply (redundant_subsumed Hc)].
        * apply by_survival, in_numbers. split; [now apply in_grid_spec|].
          unfold stays, has. now rewrite E, R.
    - generalize (IH k Hk). destruct (walk _ depth k) as [half|]; auto. intros [Hhalf%IH ?].
      destruct (walk _ depth half); tauto.
  Qed.

  Lemma next_sound l' : next l = Ok l' -> invariant n l'.
  Proof.
    unfold next. rewrite (same_channels n l Hl). intros H. call H as alive Halive. injection H as <-.
    unfold survivors in Halive. set (depth := S (Z.to_nat _)) in Halive.
    rule Halive as Hends. injection Halive as <-. rewrite long_map_map.
    apply grow_sound; [|apply Hl]. split; rewrite ?Nat.add_sub; [lia | |].
    - intros net (k & <- & [Hk%in_grid_spec _]%in_numbers)%in_map_iff.
      now apply candidate_network, numbered_candidate.
    - intros s Hs Hle.
      destruct (some_candidate_promising n (size l) (parents l) s) as (c & Hc & H); auto; [apply Hl|].
      apply in_grid_of in Hc as (k & Hk & <-). rewrite <- (all_extensions n l Hl) in Hk, H.
      apply (every_passes _ _ k) in Hends; [|now apply in_grid_spec].
      apply (walk_accounts depth) in Hk.
      cbv beta in Hends. destruct (walk (killers l) depth k); [discriminate|].
      destruct (killed_log_rule _ _ _ _ _ _ _ Hs Hk H) as (k' & ? & ?).
      exists (network_of n (cube n) (at_ k')). split; auto. apply in_map_iff. eauto.
  Qed.

  Lemma lower_bound_sound : needs n everything (lower_bound l).
  Proof. generalize (optimal_known n l Hl). unfold lower_bound. now destruct (optimal l); simpl. Qed.
End Calls.

Lemma check_log_invariant n calls l : check_log n calls = Ok l -> invariant n l.
Proof.
  intros H. call H as l1 Hfirst%first_sound. revert Hfirst H. apply each_keeps.
  intros before [victim killer images|] after Hbefore H; [|now apply (next_sound Hbefore)].
  call H as kept Hkill. injection H as <-. apply (kill_sound Hbefore) in Hkill as [_ ?]; [|easy].
  now apply use_sound.
Qed.

Lemma reached_invariant n l : reached n l -> invariant n l.
Proof.
  induction 1 as [l H | l lines _ Hl H | l l' _ Hl H];
    [now apply first_sound | | now apply (next_sound Hl)].
  assert (Htrue : forall victim killer images,
            In (victim, killer, images) lines -> true_kill n (candidates l) victim killer).
  { intros victim killer images. now apply lines_sound. }
  clear H. revert l Hl Htrue. induction lines as [|[[victim killer] images] lines IH]; simpl; auto.
  intros l Hl Htrue. apply IH; [apply use_sound | simpl]; eauto.
Qed.

Lemma invariant_sound n l :
  invariant n l -> at_least n (lower_bound l) /\ (optimal l <> None -> Statement.S n (lower_bound l)).
Proof.
  intros Hl. pose proof (proj2 (at_least_needs _ _) (lower_bound_sound Hl)).
  repeat split; auto. generalize (optimal_known n l Hl). unfold lower_bound.
  destruct (optimal l) as [net|]; [|easy]. intros [? _]. eauto.
Qed.

Theorem log_sound n calls l :
  check_log n calls = Ok l ->
  at_least n (lower_bound l) /\ (optimal l <> None -> Statement.S n (lower_bound l)).
Proof. now intros H%check_log_invariant%invariant_sound. Qed.

Theorem log_ranges_sound n l :
  reached n l -> at_least n (lower_bound l) /\ (optimal l <> None -> Statement.S n (lower_bound l)).
Proof. now intros H%reached_invariant%invariant_sound. Qed.
