(** Lower bounds for 11 to 32 channels, from the five budget logs without a size. Statement.v says what
    [at_least] means. *)
From SortProof Require Import FromEleven Nine Ten TwoValueBounds Vectors.
From SortProof Require Import Relation11 Relation14 Relation15 Relation16.

Ltac from_fewer_channels := eapply at_least_less; [solve [eauto] | lia].
#[local] Hint Resolve twelve_from_eleven thirteen_from_eleven : core.

Theorem fourteen_from_eleven s : at_least 11 s -> at_least 14 (s + 14).
Proof. intros H. apply relation_14; from_fewer_channels. Qed.
#[local] Hint Resolve fourteen_from_eleven : core.

Theorem fifteen_from_eleven s : at_least 11 s -> at_least 15 (s + 19).
Proof. intros H. apply relation_15; from_fewer_channels. Qed.
#[local] Hint Resolve fifteen_from_eleven : core.

Theorem sixteen_from_eleven s : at_least 11 s -> at_least 16 (s + 24).
Proof. intros H. apply relation_16; from_fewer_channels. Qed.

Theorem at_least_11 : at_least 11 34.
Proof. exact (relation_11 34 at_least_10 at_least_9). Qed.

Theorem at_least_12 : at_least 12 38.
Proof. exact (twelve_from_eleven 34 at_least_11). Qed.

Theorem at_least_13 : at_least 13 43.
Proof. exact (thirteen_from_eleven 34 at_least_11). Qed.

Theorem at_least_14 : at_least 14 48.
Proof. exact (fourteen_from_eleven 34 at_least_11). Qed.

Theorem at_least_15 : at_least 15 53.
Proof. exact (fifteen_from_eleven 34 at_least_11). Qed.

Theorem at_least_16 : at_least 16 58.
Proof. exact (sixteen_from_eleven 34 at_least_11). Qed.

(** S(11) = 35 is Harder's. Its certificate is too large for Coq, so it is a hypothesis. *)
Theorem given_35_at_least_13 : at_least 11 35 -> at_least 13 44.
Proof. exact (thirteen_from_eleven 35). Qed.

Theorem given_35_at_least_14 : at_least 11 35 -> at_least 14 49.
Proof. exact (fourteen_from_eleven 35). Qed.

Theorem given_35_at_least_15 : at_least 11 35 -> at_least 15 54.
Proof. exact (fifteen_from_eleven 35). Qed.

Theorem given_35_at_least_16 : at_least 11 35 -> at_least 16 59.
Proof. exact (sixteen_from_eleven 35). Qed.

Theorem given_35_row :
  at_least 11 35 ->
  Forall2 at_least (seq 17 16) [64; 69; 74; 79; 85; 90; 96; 101; 107; 112; 118; 124; 130; 136; 142; 148].
Proof. intros H. now apply first_row, given_35_at_least_16. Qed.
