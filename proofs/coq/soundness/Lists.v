(** What the functions of BitSet.v and Channels.v compute, in the words of the rules. *)
From Coq Require Import Permutation.
From SortProof Require Export BitSet Channels Standard Sums.

Lemma same_S n u v : same (S n) u v <-> hd false u = hd false v /\ same n (tl u) (tl v).
Proof.
  split.
  - intros H. rewrite <- !bit_0. split; [|intros i Hi; rewrite <- !bit_S]; apply H; lia.
  - intros [H0 H] [|i] Hi; [now rewrite !bit_0 | rewrite !bit_S; apply H; lia].
Qed.

Lemma contains_S n t v : contains (S n) t v = contains n (child (hd false v) t) (tl v).
Proof. destruct t; [now destruct n | easy]. Qed.

Lemma contains_insert n t u v :
  contains n (insert n u t) v = true <-> same n u v \/ contains n t v = true.
Proof.
  revert t u v; induction n as [|n IH]; intros t u v.
  - split; [left; intros i; lia | easy].
  - rewrite !contains_S, same_S. cbn [insert].
    destruct (hd false u), (hd false v); cbn [child]; rewrite ?IH; intuition congruence.
Qed.

Lemma contains_of n l v : contains n (bitset_of n l) v = true <-> exists u, In u l /\ same n u v.
Proof.
  induction l as [|u l IH]; simpl.
  - split; [now destruct n | now intros (u & [] & _)].
  - rewrite contains_insert, IH. split; [intros [? | (w & ? & ?)] | intros (w & [<- | ?] & ?)]; eauto.
Qed.

Lemma cube_covers n v : exists u, In u (cube n) /\ same n u v.
Proof.
  revert v; induction n as [|n IH]; intros v.
  - exists []; split; [now left | intros i; lia].
  - destruct (IH (tl v)) as (u & Hu & E). exists (hd false v :: u). split; [|now apply same_S].
    apply in_flat_map. exists u. destruct (hd false v); simpl; auto.
Qed.

Lemma cube_same n u v : In u (cube n) -> In v (cube n) -> same n u v -> u = v.
Proof.
  revert u v; induction n as [|n IH]; intros u v.
  - now intros [<- | []] [<- | []].
  - intros (u' & Hu & Eu)%in_flat_map (v' & Hv & Ev)%in_flat_map [E0 E]%same_S.
    destruct Eu as [<- | [<- | []]], Ev as [<- | [<- | []]]; simpl in *; f_equal; auto.
Qed.

Lemma cube_NoDup n : NoDup (cube n).
Proof.
  induction n as [|n IH]; simpl; [now repeat constructor|].
  induction IH as [|v l Hv _ IH]; simpl; [constructor|].
  apply NoDup_cons; [|apply NoDup_cons; [|exact IH]]; simpl; rewrite in_flat_map;
    [intros [E | (u & ? & [E | [E | []]])] | intros (u & ? & [E | [E | []]])];
    inversion E; subst; auto.
Qed.

Lemma within_trans n X Y Z : within n X Y -> within n Y Z -> within n X Z.
Proof.
  intros H1 H2 u Hu. destruct (H1 u Hu) as (v & Hv & ?), (H2 v Hv) as (w & ? & ?).
  eauto using same_trans.
Qed.

Lemma distinct_within n l : within n (members (distinct n l)) (members l).
Proof. now intros v [_ H%contains_of]%filter_In. Qed.

Lemma within_distinct n l : within n (members l) (members (distinct n l)).
Proof.
  intros v Hv. destruct (cube_covers n v) as (u & Hu & E). exists u; split; auto.
  apply filter_In. rewrite contains_of. eauto using same_sym.
Qed.

Lemma in_all_comparators n c : In c (all_comparators n) <-> standard n c.
Proof.
  unfold all_comparators, standard. rewrite in_flat_map. split.
  - intros (i & Hi%in_seq & (j & <- & Hj%in_seq)%in_map_iff). simpl; lia.
  - destruct c as [i j]; simpl. intros H. exists i. split; [|apply in_map]; apply in_seq; lia.
Qed.

Lemma is_bijection_Permutation n p : is_bijection n p = true -> Permutation (seq 0 n) p.
Proof.
  intros [Hn%Nat.eqb_eq H]%andb_true_iff. rewrite forallb_forall in H.
  apply NoDup_Permutation_bis; [apply seq_NoDup | rewrite seq_length; lia |].
  now intros i (j & ? & ->%Nat.eqb_eq)%H%existsb_exists.
Qed.

(** The list has n entries, and reading it is a bijection. *)
Definition permutation (n : nat) (p : list nat) : Prop :=
  length p = n /\ bijection n (fun i => nth i p 0).

Lemma is_bijection_sound n p : is_bijection n p = true -> permutation n p.
Proof.
  intros H%is_bijection_Permutation. pose proof (Permutation_length H) as Hn.
  rewrite seq_length in Hn. subst n. repeat split.
  - intros i Hi%(nth_In p 0)%(Permutation_in _ (Permutation_sym H))%in_seq. lia.
  - apply NoDup_nth. rewrite <- H. apply seq_NoDup.
Qed.

Lemma position_spec {A} equal (a : A) l :
  match position equal a l with Some i => nth_error l i = Some a | None => ~ In a l end.
Proof.
  induction l as [|b l IH]; simpl; auto. destruct (equal a b) as [-> | ?]; auto.
  destruct (position equal a l); simpl; intuition congruence.
Qed.

Lemma inverse_sound n p : is_bijection n p = true -> permutation n (inverse n p).
Proof.
  intros H%is_bijection_Permutation. unfold permutation.
  assert (E : forall i, i < n -> nth_error p (nth i (inverse n p) 0) = Some i).
  { intros i Hi. unfold inverse. rewrite nth_map_seq by easy.
    generalize (position_spec Nat.eq_dec i p). destruct position; auto.
    intros []. apply (Permutation_in _ H), in_seq. lia. }
  repeat split.
  - unfold inverse. now rewrite map_length, seq_length.
  - intros i Hi. rewrite <- (seq_length n 0) at 2. rewrite H. apply nth_error_Some. now rewrite E.
  - intros i j Hi%E Hj%E ?. congruence.
Qed.

Lemma subsumes_within n A B X Y : subsumes n A B -> within n X A -> within n B Y -> subsumes n X Y.
Proof.
  intros (negate & p & Hp & H) HX HY. exists negate, p; split; auto.
  intros u (u' & (v' & (v & Hv & Ev)%HY & E)%H & Eu)%HX. exists v; split; auto. intros i Hi.
  rewrite Ev, E, Eu; auto. now apply Hp.
Qed.

Lemma within_refl n X : within n X X.
Proof. intros v Hv. eauto using same_refl. Qed.
