(** Runs the two-value table for 12 to 32 channels, and takes a bound for 16 channels up to 32. *)
From SortProof Require Import TwoValueTableSound VanVoorhis.

(** On 16 channels, t(2) <= 9 implies t(1) <= 4. *)
Theorem heights_16_9 : heights 16 9 = [4].
Proof. vm_cast_no_check (eq_refl [4]). Qed.

(** For n from 12 to 32, what two more channels cost at least. *)
Definition two_more (n : nat) : nat :=
  if n <=? 16 then 9 else if n <=? 20 then 10 else if n <=? 27 then 11 else 12.

Lemma no_heights : flat_map (fun n => heights n (two_more n - 1)) (seq 12 21) = [].
Proof. vm_cast_no_check (eq_refl (@nil nat)). Qed.

Lemma flat_map_nil {A B} (f : A -> list B) l a : flat_map f l = [] -> In a l -> f a = [].
Proof. intros E Ha. apply incl_l_nil. rewrite <- E. intros b Hb. apply in_flat_map. eauto. Qed.

Theorem two_more_channels n s : 12 <= n <= 32 -> at_least (n - 2) s -> at_least n (s + two_more n).
Proof.
  intros Hn H. replace (s + two_more n) with (s + (two_more n - 1) + 1) by (unfold two_more; channels; lia).
  apply two_value_bound; [lia | | easy]. apply (flat_map_nil _ _ n no_heights), in_seq. lia.
Qed.

(** The bounds for n + 1 channels and up, from those for n - 1 and n. Each is the better of Van Voorhis's
    two, from one value and from two. *)
Fixpoint row (count n before last : nat) : list nat :=
  match count with
  | 0 => []
  | S count => let s := max (last + Nat.log2_up (n + 1)) (before + two_more (n + 1)) in
               s :: row count (n + 1) last s
  end.

Lemma row_sound count n before last :
  11 <= n -> n + count <= 32 -> at_least (n - 1) before -> at_least n last ->
  Forall2 at_least (seq (n + 1) count) (row count n before last).
Proof.
  revert n before last; induction count as [|count IH]; intros n before last Hn Hcount Hbefore Hlast;
    cbn [row seq]; auto.
  assert (H : at_least (n + 1) (max (last + Nat.log2_up (n + 1)) (before + two_more (n + 1)))).
  { apply Nat.max_case; [now apply van_voorhis|].
    apply two_more_channels; [lia | now replace (n + 1 - 2) with (n - 1) by lia]. }
  constructor; auto. rewrite <- (Nat.add_1_r (n + 1)). apply IH; rewrite ?Nat.add_sub; auto; lia.
Qed.

Lemma row_from_sixteen s : at_least 16 s -> Forall2 at_least (seq 17 16) (row 16 16 0 s).
Proof. apply (row_sound 16 16); try lia. intros net _. lia. Qed.

Theorem first_row :
  at_least 16 59 ->
  Forall2 at_least (seq 17 16) [64; 69; 74; 79; 85; 90; 96; 101; 107; 112; 118; 124; 130; 136; 142; 148].
Proof. exact (row_from_sixteen 59). Qed.

Theorem second_row :
  at_least 16 60 ->
  Forall2 at_least (seq 17 16) [65; 70; 75; 80; 86; 91; 97; 102; 108; 113; 119; 125; 131; 137; 143; 149].
Proof. exact (row_from_sixteen 60). Qed.
