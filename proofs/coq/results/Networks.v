(** The upper bounds: sorting networks, each tried on all vectors of zeros and ones. *)
From SortProof Require Import LevelSound.

Definition sorts_cube (n : nat) (net : list comparator) : bool :=
  forallb (fun c => (fst c <? snd c) && (snd c <? n)) net &&
  forallb (fun v => is_sorted n (run net v)) (cube n).

Theorem optimal_network n net :
  at_least n (length net) -> sorts_cube n net = true -> Statement.S n (length net).
Proof.
  intros Hbound [Hnet Hsorts]%andb_true_iff. rewrite forallb_forall in Hnet, Hsorts.
  assert (Hstandard : Forall (standard n) net).
  { apply Forall_forall. now intros c [?%Nat.ltb_lt ?%Nat.ltb_lt]%Hnet%andb_true_iff. }
  split; auto. exists net; split; auto. apply standard_sorts; auto. intros v.
  destruct (cube_covers n v) as (u & Hu%Hsorts%is_sorted_spec & E).
  revert Hu. apply same_sorted, same_run; auto using standard_network.
Qed.

Definition network_2 :=
  [(0,1)].

Definition network_3 :=
  [(0,1); (0,2); (1,2)].

Definition network_4 :=
  [(0,1); (2,3); (0,2); (1,3); (1,2)].

Definition network_5 :=
  [(0,1); (0,2); (1,2); (3,4); (0,3); (1,4); (1,3); (2,3); (3,4)].

Definition network_6 :=
  [(0,1); (0,2); (1,2); (3,4); (3,5); (0,3); (4,5); (1,4); (1,3); (2,5); (2,3); (3,4)].

Definition network_7 :=
  [(0,1); (0,2); (1,2); (3,4); (0,3); (5,6); (0,5); (3,5); (4,6); (1,4); (1,3); (2,6); (2,5);
   (2,3); (3,4); (4,5)].

Definition network_8 :=
  [(0,1); (2,3); (0,2); (1,3); (1,2); (4,5); (6,7); (4,6); (0,4); (5,7); (3,7); (5,6); (1,5);
   (1,4); (2,6); (2,4); (3,5); (3,4); (5,6)].

Definition network_9 :=
  [(0,1); (2,3); (4,5); (6,7); (0,2); (1,3); (4,6); (5,7); (1,5); (2,6); (0,4); (3,7); (1,2);
   (5,6); (3,8); (3,4); (6,8); (4,5); (1,3); (7,8); (2,4); (5,6); (0,1); (2,3); (4,5)].

Definition network_10 :=
  [(0,1); (2,3); (4,5); (6,7); (8,9); (0,2); (1,3); (4,6); (5,7); (1,2); (5,8); (3,9); (3,6);
   (4,5); (7,9); (2,8); (6,7); (1,5); (0,4); (3,4); (5,6); (7,8); (2,4); (1,3); (6,7); (2,3);
   (3,5); (4,5); (5,6)].

(** That of proofs/network16.json. *)
Definition network_16 :=
  [(0,1); (2,3); (4,5); (6,7); (8,9); (10,11); (12,13); (14,15); (0,2); (1,3); (4,6); (5,7);
   (8,10); (9,11); (12,14); (13,15); (0,4); (1,5); (2,6); (3,7); (8,12); (9,13); (10,14); (11,15);
   (0,8); (1,9); (2,10); (3,11); (4,12); (5,13); (6,14); (7,15); (3,12); (5,10); (1,8); (7,14);
   (2,4); (11,13); (6,9); (3,5); (10,12); (4,8); (7,11); (1,2); (13,14); (6,8); (7,9); (2,4);
   (11,13); (5,8); (3,6); (7,10); (9,12); (5,6); (9,10); (3,4); (11,12); (6,7); (7,8); (8,9)].

Lemma network_16_sorts : sorts_cube 16 network_16 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.
