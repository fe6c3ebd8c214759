(** The two-value table, and the shares that tie it to a network. All here is arithmetic on a tally of
    what a prefix of the network has done; TwoValues.v says what the tally has to do with vectors. *)
From SortProof Require Export Sums.

(** Rooms and masses count in parts of 1/G. *)
Definition G : nat := 16.

Definition half_up (x : nat) : nat := (x + 1) / 2.

Lemma half_up_spec x : x <= 2 * half_up x <= x + 1.
Proof.
  unfold half_up. generalize (Nat.div_mod (x + 1) 2), (Nat.mod_upper_bound (x + 1) 2). lia.
Qed.

(** The table for the cost B has the entry (leaves, height, room, mass). Subtraction stops at 0. *)
Inductive entry (B : nat) : nat -> nat -> nat -> nat -> Prop :=
| entry_leaf : entry B 1 0 0 0
| entry_one n h r M : entry B n h r M -> h < B -> entry B n (S h) (half_up (r + G)) (2 * M)
| entry_two n h r M n' h' r' M' t u :
    entry B n h r M -> entry B n' h' r' M' -> h + h' <= t < B -> u <= r + r' ->
    entry B (n + n') (S (max h h')) (half_up (r + r' - u))
          (2 * (G * 2 ^ t + (M + M' - min (u + 1) (r + r') * 2 ^ t))).

(** * What one comparator does to an entry *)

(** Shares are whole numbers, in which [unit] stands for 1. Each comparator halves some shares, so it
    doubles the unit. The load is at most r/G, and the sum is at least M/G, for an entry. *)
Definition entered (B unit n h load total : nat) : Prop :=
  exists r M, entry B n h r M /\ G * load <= r * unit /\ M * unit <= G * total.

Lemma entered_none B unit n h load total total' :
  entered B unit n h load total -> 2 * total <= total' -> entered B (2 * unit) n h (2 * load) total'.
Proof. intros (r & M & ? & ? & ?) ?. exists r, M. unfold G in *. repeat split; auto; lia. Qed.

Lemma entered_one B unit n h load total load' total' :
  entered B unit n h load total -> h < B -> load' <= load + unit -> 4 * total <= total' ->
  entered B (2 * unit) n (S h) load' total'.
Proof.
  intros (r & M & ? & ? & ?) ? ? ?. exists (half_up (r + G)), (2 * M). split; [now constructor|].
  pose proof (Nat.mul_le_mono_r _ _ unit (proj1 (half_up_spec (r + G)))). unfold G in *. lia.
Qed.

(** The two channels have shares of x in each other, and [rest] is the rest of their sums. *)
Lemma entered_two B unit n h load total n' h' load' total' t x rest new_load new_total :
  0 < unit -> entered B unit n h load total -> entered B unit n' h' load' total' -> h + h' <= t < B ->
  new_load + x = load + load' -> total + total' = rest + x * 2 ^ t ->
  4 * (rest + unit * 2 ^ t) <= new_total ->
  entered B (2 * unit) (n + n') (S (max h h')) new_load new_total.
Proof.
  intros Hunit (r & M & He & Hr & HM) (r' & M' & He' & Hr' & HM') Ht Hload Htotal Hnew.
  assert (exists u, u * unit <= G * x < (u + 1) * unit) as (u & Hu).
  { exists (G * x / unit).
    generalize (Nat.div_mod (G * x) unit), (Nat.mod_upper_bound (G * x) unit). lia. }
  assert (Hx : G * x <= (r + r') * unit) by (unfold G in *; lia).
  assert (Hur : u <= r + r') by (apply (Nat.mul_le_mono_pos_r _ _ unit); lia).
  do 2 eexists. split; [exact (entry_two _ _ _ _ _ _ _ _ _ t u He He' Ht Hur) | split].
  - pose proof (Nat.mul_le_mono_r _ _ unit (proj1 (half_up_spec (r + r' - u)))) as H.
    rewrite Nat.mul_sub_distr_r in H. unfold G in *. lia.
  - set (used := min (u + 1) (r + r')).
    assert (H : G * x <= used * unit) by (unfold used; apply Nat.min_case; lia).
    apply (Nat.mul_le_mono_r _ _ (2 ^ t)) in H.
    enough ((M + M' - used * 2 ^ t) * unit <= G * rest) by (unfold G in *; lia).
    rewrite Nat.mul_sub_distr_r. unfold G in *. lia.
Qed.

(** * The tally *)

(** A channel's leaves are the lone ones that are on it, and its height is their largest cost.
    [paid i j] is m(i,j): 2 to the largest cost of a pair of ones that is on i and j, or 0. *)
Record tally := { leaves : nat -> nat; height : nat -> nat; paid : nat -> nat -> nat }.

Definition live (T : tally) (i : nat) : Prop := 0 < leaves T i.

Definition first_tally : tally :=
  {| leaves _ := 1; height _ := 0; paid i j := if i =? j then 0 else 1 |}.

(** A comparator (a, b) has the loser a and the winner b. This picks a value by what i is to it. *)
Definition by_role (a b i loser winner other : nat) : nat :=
  if i =? a then loser else if i =? b then winner else other.

Definition tally_after (a b : nat) (T : tally) : tally := {|
  leaves i := by_role a b i 0 (leaves T a + leaves T b) (leaves T i);
  height i :=
    let if_live k := if leaves T k =? 0 then 0 else height T k in
    by_role a b i 0 (S (max (if_live a) (if_live b))) (height T i);
  paid i j :=
    let m := paid T in
    by_role a b i (by_role a b j 0 (2 * m a b) 0)
                  (by_role a b j (2 * m a b) 0 (2 * max (m a j) (m b j)))
                  (by_role a b j 0 (2 * max (m i a) (m i b)) (m i j))
|}.

(** Splits on the role of each channel in what the tally says after a comparator. *)
Ltac roles := unfold live; cbn [tally_after leaves height paid]; unfold by_role; channels.

Section Shares.
  Variables n B : nat.

  (** The first invariant. *)
  Record well_paid (T : tally) : Prop := {
    paid_symmetric : forall i j, paid T i j = paid T j i;
    paid_power : forall i j, paid T i j = 0 \/ exists t, paid T i j = 2 ^ t;
    paid_heights : forall i k, i <> k -> live T i -> live T k -> 2 ^ (height T i + height T k) <= paid T i k
  }.

  Lemma well_paid_first : well_paid first_tally.
  Proof. split; simpl; intros; channels; auto. right. now exists 0. Qed.

  Lemma well_paid_after a b T : a <> b -> well_paid T -> well_paid (tally_after a b T).
  Proof.
    intros Hab [Hsym Hpower Hheights].
    assert (Hsym' : forall i j, paid (tally_after a b T) i j = paid (tally_after a b T) j i).
    { intros i j. generalize (Hsym i j), (Hsym i a), (Hsym i b), (Hsym j a), (Hsym j b). roles; lia. }
    split; auto.
    - assert (Htwice : forall i j, 2 * paid T i j = 0 \/ exists t, 2 * paid T i j = 2 ^ t).
      { intros i j. destruct (Hpower i j) as [-> | [t ->]]; [now left | right; now exists (S t)]. }
      intros i j. roles; auto; apply Nat.max_case; auto.
    - assert (Hwinner : forall k, k <> a -> k <> b -> live T k -> live (tally_after a b T) b ->
        2 ^ (height (tally_after a b T) b + height T k) <= paid (tally_after a b T) b k).
      { intros k Ha Hb Hk. generalize (Hheights a k), (Hheights b k). unfold live in *.
        roles; rewrite ?Nat.max_0_r, ?Nat.max_0_l, Nat.add_succ_l, Nat.pow_succ_r'; try lia.
        apply (Nat.max_case (height T a)); lia. }
      intros i k Hik. generalize (Hwinner i), (Hwinner k), (Hheights i k Hik).
      rewrite (Hsym' b i), (Nat.add_comm _ (height T i)). roles; try lia; auto.
  Qed.

  Definition load (s : nat -> nat -> nat) (j : nat) : nat := sum n (fun i => s i j).

  (** The sum of channel i. *)
  Definition total (T : tally) (s : nat -> nat -> nat) (i : nat) : nat :=
    sum n (fun j => s i j * paid T i j).

  (** The second and third invariants, for the shares s. *)
  Record shared (T : tally) (s : nat -> nat -> nat) (unit : nat) : Prop := {
    unit_positive : 0 < unit;
    no_share : forall i j, i = j \/ leaves T i = 0 -> s i j = 0;
    not_live_load : forall j, j < n -> leaves T j = 0 -> load s j <= unit;
    live_entered : forall k, k < n -> live T k ->
      entered B unit (leaves T k) (height T k) (load s k) (total T s k)
  }.

  Lemma shared_first : shared first_tally (fun _ _ => 0) 1.
  Proof.
    split; auto; try easy. intros k _ _. exists 0, 0. unfold load. rewrite sum_constant.
    repeat split; [constructor | lia | lia].
  Qed.

  Section Comparator.
    Variables (a b : nat) (T : tally) (s : nat -> nat -> nat) (unit : nat).
    Hypotheses (Hc : joins n (a, b)) (Hpaid : well_paid T) (Hs : shared T s unit).

    Definition others (f : nat -> nat) : nat := sum n (fun i => by_role a b i 0 0 (f i)).

    Lemma sum_others f : sum n f = others f + f a + f b.
    Proof.
      destruct Hc as (Ha & Hb & Hab); simpl in Ha, Hb, Hab.
      enough (H : forall m, sum m f = sum m (fun i => by_role a b i 0 0 (f i)) +
                            (if a <? m then f a else 0) + (if b <? m then f b else 0)).
      { rewrite H. now channels. }
      induction m as [|m IH]; auto. cbn [sum]. rewrite IH. unfold by_role at 3. channels; subst; lia.
    Qed.

    (** What holds of each other channel holds of their sums. *)
    Lemma others_le k f g l h :
      (forall i, i <> a -> i <> b -> k * (f i + g i) <= l * h i) ->
      k * (others f + others g) <= l * others h.
    Proof.
      intros H. unfold others. generalize n. intros m. induction m as [|m IH]; cbn [sum]; [lia|].
      specialize (H m). unfold by_role at 2 4 6. channels; lia.
    Qed.

    Lemma others_eq k f g h :
      (forall i, i <> a -> i <> b -> h i = k * (f i + g i)) -> others h = k * (others f + others g).
    Proof.
      intros H. unfold others. generalize n. intros m. induction m as [|m IH]; cbn [sum]; [lia|].
      specialize (H m). unfold by_role at 2 4 6. channels; lia.
    Qed.

    Let x := s a b + s b a.

    (** The winner's share in the loser: all of it if both are live. *)
    Let in_loser := if (leaves T a =? 0) || (leaves T b =? 0) then x else unit.

    (** The new shares, in a unit that is twice the old one. *)
    Let s' i j :=
      by_role a b i 0
                    (by_role a b j (2 * in_loser) 0 (2 * (s a j + s b j)))
                    (by_role a b j 0 (s i a + s i b) (2 * s i j)).

    Let T' := tally_after a b T.

    Let Hab : a <> b := proj2 (proj2 Hc).

    Ltac new_shares := intros; unfold s', T'; roles; lia.

    Lemma loser_load : load s' a = 2 * in_loser.
    Proof. unfold load. rewrite sum_others, (others_eq 0 id id); new_shares. Qed.

    Lemma winner_load : load s' b + x = load s a + load s b.
    Proof.
      unfold load, x. rewrite !sum_others, (no_share _ _ _ Hs a a), (no_share _ _ _ Hs b b) by auto.
      rewrite (others_eq 1 (fun i => s i a) (fun i => s i b)); new_shares.
    Qed.

    Lemma other_load k : k <> a -> k <> b -> load s' k = 2 * load s k.
    Proof.
      intros. unfold load. rewrite !sum_others, (others_eq 1 (fun i => s i k) (fun i => s i k)); new_shares.
    Qed.

    Lemma other_total k : k <> a -> k <> b -> 2 * total T s k <= total T' s' k.
    Proof.
      intros. unfold total. rewrite !sum_others. set (f := fun j => s k j * paid T k j).
      rewrite (others_eq 1 f f (fun j => s' k j * _)) by (unfold f; new_shares).
      unfold s', T'. roles. nia.
    Qed.

    Lemma winner_total :
      exists rest, total T s a + total T s b = rest + x * paid T a b /\
                   4 * (rest + in_loser * paid T a b) <= total T' s' b.
    Proof.
      set (f i j := s i j * paid T i j). exists (others (f a) + others (f b)).
      unfold total. rewrite !sum_others. split.
      - rewrite (no_share _ _ _ Hs a a), (no_share _ _ _ Hs b b), (paid_symmetric _ Hpaid b a) by auto.
        unfold f, x. lia.
      - assert (H : 4 * (others (f a) + others (f b)) <= 1 * others (fun j => s' b j * paid T' b j)).
        { apply others_le. intros j ? ?. unfold f, s', T'. roles. nia. }
        revert H. generalize (others (fun j => s' b j * paid T' b j)). new_shares.
    Qed.

    (** If one of the two is not live, x is a part of its load. *)
    Lemma in_loser_le : in_loser <= unit.
    Proof.
      pose proof Hc as (Ha & Hb & _).
      generalize (not_live_load _ _ _ Hs a Ha), (not_live_load _ _ _ Hs b Hb).
      generalize (no_share _ _ _ Hs a b), (no_share _ _ _ Hs b a).
      unfold load, in_loser, x. rewrite !sum_others. channels; cbn [orb]; lia.
    Qed.

    (** The lone ones and the pair on a and b pay for this comparator, and stay within B. *)
    Hypothesis Hlone : forall k, k = a \/ k = b -> live T k -> height T k < B.
    Hypothesis Hpair : 2 * paid T a b <= 2 ^ B.

    Lemma winner_entered :
      live T' b -> entered B (2 * unit) (leaves T' b) (height T' b) (load s' b) (total T' s' b).
    Proof.
      pose proof Hc as (Ha & Hb & _); simpl in Ha, Hb.
      pose proof winner_load as Hload. destruct winner_total as (rest & Hrest & Htotal).
      revert Htotal. generalize (total T' s' b). intros new_total.
      pose proof (live_entered _ _ _ Hs) as Hentered. pose proof (not_live_load _ _ _ Hs) as Hnot.
      unfold T', in_loser, live in *. roles; cbn [orb]; intros Htotal Hlive; [lia | | | ].
      - replace (leaves T a + leaves T b) with (leaves T b) by lia. specialize (Hnot a Ha).
        eapply entered_one; [apply Hentered | apply Hlone | | ]; lia.
      - replace (leaves T a + leaves T b) with (leaves T a) by lia. specialize (Hnot b Hb).
        rewrite Nat.max_0_r. eapply entered_one; [apply Hentered | apply Hlone | | ]; lia.
      - assert (Hheights : 2 ^ (height T a + height T b) <= paid T a b) by (apply Hpaid; unfold live; lia).
        destruct (paid_power _ Hpaid a b) as [E | [t E]]; rewrite E in *.
        { now apply Nat.le_0_r, Nat.pow_nonzero in Hheights. }
        apply Nat.pow_le_mono_r_iff in Hheights; auto. apply (Nat.pow_le_mono_r_iff 2 (S t)) in Hpair; auto.
        eapply entered_two; [apply Hs | apply Hentered | apply Hentered | | | | ]; eauto; lia.
    Qed.

    Theorem shared_after : exists s' unit', shared (tally_after a b T) s' unit'.
    Proof.
      pose proof Hc as (Ha & Hb & _); simpl in Ha, Hb. pose proof Hs as [Hunit Hzero Hnot Hentered].
      exists s', (2 * unit). split.
      - lia.
      - intros i j. unfold s', in_loser, x. roles; cbn [orb]; intros ?; rewrite ?Hzero by lia; lia.
      - intros j Hj. roles; subst.
        + rewrite loser_load. pose proof in_loser_le. lia.
        + generalize winner_load, (Hnot a Ha), (Hnot b Hb). lia.
        + rewrite other_load by easy. specialize (Hnot j Hj). lia.
      - intros k Hk. destruct (Nat.eq_dec k b) as [-> | ?]; [exact winner_entered|].
        roles; [easy|]. intros Hlive. rewrite other_load by easy.
        eapply entered_none; [now apply Hentered | now apply other_total].
    Qed.
  End Comparator.
End Shares.
