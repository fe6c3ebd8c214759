(** The two-value theorem: a network that brings all lone ones to one output, and all pairs of ones,
    has an entry in the table. The proof takes one comparator after another from the network into the
    tally of TwoValueShares.v. *)
From SortProof Require Export Meeting TwoValueShares.

(** t(w) = h. *)
Definition largest_cost (n : nat) (net : list comparator) (w h : nat) : Prop :=
  (forall v, weight n v = w -> cost net v <= h) /\ exists v, weight n v = w /\ cost net v = h.

(** * Vectors of one 1 and of two *)

Definition lone (i : nat) : vector := put i true [].

Definition two_ones (i j : nat) : vector := put j true (lone i).

Lemma bit_lone i k : bit (lone i) k = (k =? i).
Proof. unfold lone. rewrite bit_put. now channels. Qed.

Lemma bit_two_ones i j k : bit (two_ones i j) k = (k =? j) || (k =? i).
Proof. unfold two_ones. rewrite bit_put, bit_lone. now channels. Qed.

Lemma weight_lone n i : weight n (lone i) = Nat.b2n (i <? n).
Proof.
  unfold weight. induction n as [|n IH]; auto. cbn [sum]. rewrite IH, bit_lone. now channels.
Qed.

Lemma weight_two_ones n i j : i <> j -> weight n (two_ones i j) = Nat.b2n (i <? n) + Nat.b2n (j <? n).
Proof.
  intros Hij. unfold weight. induction n as [|n IH]; auto. cbn [sum]. rewrite IH, bit_two_ones.
  now channels.
Qed.

Lemma weight_1_lone n v : weight n v = 1 -> exists i, i < n /\ same n (lone i) v.
Proof.
  intros E. destruct (some_one n v) as (i & Hi & H); [lia|]. exists i. split; auto. apply below_same.
  - intros k _. rewrite bit_lone. now intros ->%Nat.eqb_eq.
  - rewrite weight_lone. now channels.
Qed.

Lemma cost_below n net u v : network n net -> below n u v -> cost net u <= cost net v.
Proof.
  intros H; revert u v; induction H as [|[a b] net (Ha & Hb & _) _ IH]; intros u v E; simpl in *; auto.
  generalize (E a Ha), (E b Hb). intros Ea Eb. apply Nat.add_le_mono.
  - unfold touches; simpl. clear - Ea Eb.
    destruct (bit u a), (bit u b); rewrite ?Ea, ?Eb, ?orb_true_r by easy; simpl; lia.
  - apply IH. intros k Hk. generalize (E k Hk). clear - Ea Eb. bits.
Qed.

Lemma term_le_sum n f k : k < n -> f k <= sum n f.
Proof. induction 1; simpl; lia. Qed.

Lemma sum_only n f k : k < n -> (forall i, i < n -> i <> k -> f i = 0) -> sum n f = f k.
Proof.
  intros Hk H. apply Nat.le_antisymm; [apply sum_single | now apply term_le_sum].
  - intros i Hi. destruct (Nat.eq_dec i k) as [-> | ?]; [|rewrite H]; lia.
  - intros i j. generalize (H i), (H j). lia.
Qed.

Lemma some_largest n (f : nat -> nat) : 0 < n -> exists i, i < n /\ forall j, j < n -> f j <= f i.
Proof.
  induction 1 as [|n _ (i & Hi & IH)]; [exists 0; split; auto; intros [|j]; lia|].
  destruct (le_lt_dec (f n) (f i)); [exists i | exists n]; (split; [lia|]); intros j Hj;
    specialize (IH j); destruct (Nat.eq_dec j n); subst; lia.
Qed.

Lemma largest_lone_cost n net : 0 < n -> network n net -> exists h, largest_cost n net 1 h.
Proof.
  intros Hn Hnet. destruct (some_largest n (fun i => cost net (lone i)) Hn) as (i & Hi & H).
  exists (cost net (lone i)). split.
  - intros v (j & Hj & E)%weight_1_lone. rewrite <- (same_cost n net _ _ Hnet E). auto.
  - exists (lone i). rewrite weight_lone. now channels.
Qed.

(** * The rest of the network *)

Section Rest.
  (** [top] is t(1) of the whole network. *)
  Variables (n B top : nat) (out : nat -> vector).

  (** A lone 1 on i that has cost h so far, and a pair on i and j that has m = 2 to its cost so far,
      end where they should and within their budgets. *)
  Definition lone_ends (net : list comparator) (i h : nat) : Prop :=
    same n (run net (lone i)) (out 1) /\ h + cost net (lone i) <= top.

  Definition pair_ends (net : list comparator) (i j m : nat) : Prop :=
    0 < m -> i <> j /\ same n (run net (two_ones i j)) (out 2) /\ m * 2 ^ cost net (two_ones i j) <= 2 ^ B.

  (** T is the tally of a prefix, and [net] is the rest of the network. *)
  Record continues (T : tally) (net : list comparator) : Prop := {
    all_leaves : sum n (leaves T) = n;
    lones_end : forall i, i < n -> live T i -> lone_ends net i (height T i);
    top_reached : exists i, i < n /\ live T i /\ top <= height T i + cost net (lone i);
    pairs_end : forall i j, i < n -> j < n -> pair_ends net i j (paid T i j)
  }.

  Section Comparator.
    Variables (a b : nat) (net : list comparator).
    Hypotheses (Hc : joins n (a, b)) (Hnet : network n net).

    Let Hab : a <> b := proj2 (proj2 Hc).

    Lemma first_comparator v v' k :
      touches (a, b) v = k -> same n (apply (a, b) v) v' ->
      cost ((a, b) :: net) v = k + cost net v' /\ same n (run net v') (run ((a, b) :: net) v).
    Proof.
      intros <- E. cbn [cost run]. rewrite (same_cost n net _ _ Hnet E). auto using same_run, same_sym.
    Qed.

    (** Where a 1 on i goes, unless the comparator holds another, and whether it pays. *)
    Let moved i := by_role a b i b b i.
    Let pays i := by_role a b i 1 1 0.

    Ltac by_bits :=
      try intros ? _; unfold touches, moved, pays, by_role; cbn [fst snd];
      rewrite ?bit_apply, ?bit_two_ones, ?bit_lone; now channels.

    Lemma lone_moves i :
      cost ((a, b) :: net) (lone i) = pays i + cost net (lone (moved i)) /\
      same n (run net (lone (moved i))) (run ((a, b) :: net) (lone i)).
    Proof. apply first_comparator; by_bits. Qed.

    Lemma lone_ends_after i h : lone_ends ((a, b) :: net) i h -> lone_ends net (moved i) (pays i + h).
    Proof. intros [? ?]. destruct (lone_moves i). split; [eauto using same_trans | lia]. Qed.

    Lemma pair_ends_after i j i' j' k m :
      pair_ends ((a, b) :: net) i j m -> i' <> j' -> touches (a, b) (two_ones i j) = k ->
      same n (apply (a, b) (two_ones i j)) (two_ones i' j') -> pair_ends net i' j' (2 ^ k * m).
    Proof.
      intros H Hij Hk E Hm. destruct H as (_ & Hout & Hcost); [lia|].
      destruct (first_comparator _ _ _ Hk E) as [Ecost ?]. rewrite Ecost, Nat.pow_add_r in Hcost.
      repeat split; [easy | eauto using same_trans | lia].
    Qed.

    Variable T : tally.
    Hypothesis HT : continues T ((a, b) :: net).

    Lemma pairs_end_after i j : i < n -> j < n -> pair_ends net i j (paid (tally_after a b T) i j).
    Proof.
      pose proof Hc as (Ha & Hb & _); simpl in Ha, Hb. pose proof (pairs_end _ _ HT) as Hpairs.
      intros Hi Hj. roles; try (intros ?; lia); try apply Nat.max_case.
      1-6: eapply (pair_ends_after _ _ _ _ 1); [now apply Hpairs | lia | by_bits | by_bits].
      destruct (Nat.eq_dec i j); [intros Hm; now destruct (Hpairs i j Hi Hj Hm)|].
      rewrite <- (Nat.mul_1_l (paid T i j)). apply (pair_ends_after i j _ _ 0); auto; by_bits.
    Qed.

    Lemma lones_end_after i :
      i < n -> live (tally_after a b T) i -> lone_ends net i (height (tally_after a b T) i).
    Proof.
      pose proof Hc as (Ha & Hb & _); simpl in Ha, Hb. intros Hi.
      assert (H := fun k Hk Hlive => lone_ends_after k _ (lones_end _ _ HT k Hk Hlive)).
      generalize (H a Ha), (H b Hb), (H i Hi). clear H. unfold moved, pays.
      roles; subst; intros Hloser Hwinner Hother Hlive; rewrite ?Nat.max_0_r; try lia;
        [apply Hwinner | apply Hloser | apply Nat.max_case; [apply Hloser | apply Hwinner] | apply Hother];
        lia.
    Qed.

    Theorem continues_after : continues (tally_after a b T) net.
    Proof.
      pose proof Hc as (Ha & Hb & _); simpl in Ha, Hb. split; auto using lones_end_after, pairs_end_after.
      - rewrite <- (all_leaves _ _ HT) at 2.
        apply Nat.le_antisymm; apply (sum_le_pair _ _ _ a b Hc); intros; roles; lia.
      - destruct (top_reached _ _ HT) as (i & Hi & Hlive & Htop). exists (moved i).
        rewrite (proj1 (lone_moves i)) in Htop. revert Hlive Htop. unfold moved, pays. roles; subst; lia.
    Qed.

    Lemma lone_can_pay k : k = a \/ k = b -> live T k -> height T k < top.
    Proof.
      pose proof Hc as (Ha & Hb & _); simpl in Ha, Hb. intros Hk Hlive.
      destruct (lone_ends_after k _ (lones_end _ _ HT k ltac:(lia) Hlive)) as [_ H].
      revert H. unfold pays. roles; lia.
    Qed.

    Lemma pair_can_pay : 2 * paid T a b <= 2 ^ B.
    Proof.
      pose proof Hc as (Ha & Hb & _). generalize (pairs_end_after a b Ha Hb). unfold pair_ends. roles.
      pose proof (Nat.pow_nonzero 2 (cost net (two_ones a b))). nia.
    Qed.
  End Comparator.

  (** At the end one channel is live, and it is in one pair, whose other channel has a load of at most 1. *)
  Lemma entry_at_end T s unit :
    shared n B T s unit -> continues T [] -> exists r M, entry B n top r M /\ M <= G * 2 ^ B.
  Proof.
    intros [Hunit Hzero Hnot Hentered] [Hleaves Hlones (k & Hk & Hlive & Htop) Hpairs].
    destruct (Hlones k Hk Hlive) as [Hout Hheight]. cbn [cost] in Htop, Hheight.
    assert (Honly : forall i, i < n -> i <> k -> leaves T i = 0).
    { intros i Hi Hik. destruct (Nat.eq_0_gt_0_cases (leaves T i)) as [| Hpos]; auto.
      generalize (proj1 (Hlones i Hi Hpos) k Hk). rewrite <- (Hout k Hk). cbn [run].
      rewrite !bit_lone. now channels. }
    assert (Htotal : total n T s k <= unit * 2 ^ B).
    { apply sum_single.
      - intros j Hj. destruct (Nat.eq_0_gt_0_cases (paid T k j)) as [| Hm]; [lia|].
        destruct (Hpairs k j Hk Hj Hm) as (Hkj & _ & H). apply Nat.mul_le_mono; [|simpl in H; lia].
        rewrite <- (Hnot j) by auto. now apply (term_le_sum n (fun i => s i j)).
      - intros i j Hi Hj ? ?. destruct (Hpairs k i Hk Hi) as (Hki & Ei & _); [lia|].
        destruct (Hpairs k j Hk Hj) as (_ & Ej & _); [lia|].
        generalize (Ei i Hi). rewrite <- (Ej i Hi). cbn [run]. rewrite !bit_two_ones. now channels. }
    destruct (Hentered k Hk Hlive) as (r & M & Hentry & _ & HM). exists r, M. split.
    - rewrite <- Hleaves, (sum_only n _ k) by easy. now replace top with (height T k) by lia.
    - apply (Nat.mul_le_mono_pos_r _ _ unit); auto. unfold G in *. lia.
  Qed.

  Lemma entry_ahead net T s unit :
    top <= B -> network n net -> well_paid T -> shared n B T s unit -> continues T net ->
    exists r M, entry B n top r M /\ M <= G * 2 ^ B.
  Proof.
    intros Htop H; revert T s unit; induction H as [|[a b] net Hc Hnet IH]; intros T s unit Hpaid Hs HT.
    - eauto using entry_at_end.
    - destruct (shared_after n B a b T s unit Hc Hpaid Hs) as (s' & unit' & Hs').
      + intros k Hk Hlive. pose proof (lone_can_pay a b net Hc Hnet T HT k Hk Hlive). lia.
      + eauto using pair_can_pay.
      + apply (IH _ _ _ (well_paid_after a b T (proj2 (proj2 Hc)) Hpaid) Hs'). now apply continues_after.
  Qed.
End Rest.

(** If all vectors of one 1 have one output, and all of two, and t(2) <= B, then the table for B has an
    entry (n, t(1), r, M) with M <= G * 2^B. *)
Theorem two_value_theorem n net out B h :
  2 <= n -> network n net -> (forall v, weight n v = 1 -> same n (run net v) (out 1)) ->
  (forall v, weight n v = 2 -> meets n net out v B) -> largest_cost n net 1 h ->
  exists r M, entry B n h r M /\ M <= G * 2 ^ B.
Proof.
  intros Hn Hnet Hone Htwo [Hall (v & (k & Hk & E)%weight_1_lone & Hv)].
  rewrite <- (same_cost n net _ _ Hnet E) in Hv.
  assert (Hlone : forall i, i < n -> weight n (lone i) = 1) by (intros; rewrite weight_lone; now channels).
  assert (Hpair : forall i j, i < n -> j < n -> i <> j -> weight n (two_ones i j) = 2).
  { intros. rewrite weight_two_ones by easy. now channels. }
  apply (entry_ahead n B h out net first_tally (fun _ _ => 0) 1); auto using well_paid_first, shared_first.
  - (* A lone 1 costs no more than a pair that holds it. *)
    set (j := if k =? 0 then 1 else 0). rewrite <- Hv, (cost_below n net _ (two_ones k j) Hnet).
    + apply Htwo, Hpair; unfold j; channels; lia.
    + intros i _. rewrite bit_lone, bit_two_ones. intros ->. apply orb_true_r.
  - split; unfold live; cbn [first_tally leaves height paid].
    + rewrite sum_constant. lia.
    + intros i Hi _. split; [apply Hone | apply Hall]; auto.
    + exists k. lia.
    + intros i j Hi Hj. unfold pair_ends. channels; [lia|]. intros _.
      destruct (Htwo (two_ones i j)) as [Hcost Hout]; auto. rewrite Hpair in Hout by easy.
      rewrite Nat.mul_1_l. auto using Nat.pow_le_mono_r.
Qed.
