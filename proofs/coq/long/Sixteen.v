(** What the budget log with a size gives for 16 channels. It needs no other log. Statement.v says what
    [at_least] and [S] mean. *)
From SortProof Require Import Networks RelationSound Relation16_size59 TwoValueBounds VanVoorhis.

Theorem relation_16_size59 s :
  s <= 60 -> at_least 14 (s - 10) -> at_least 13 (s - 16) -> at_least 12 (s - 21) -> at_least 11 (s - 25) ->
  at_least 16 s.
Proof.
  intros Hs ? ? ? ?. eapply strongest_terms_sound; [lia | exact unmet_16_59 |].
  replace (strongest_terms _ _ _ _) with [(14, 10); (13, 16); (12, 21); (11, 25); (0, 60)] by now vm_compute.
  repeat constructor; auto. intros net _. simpl. lia.
Qed.

(** S(11) = 35 is Harder's, and S(14) >= 50 is Tomar's claim. Both are hypotheses here. *)
Theorem given_35_50_S_16 : at_least 11 35 -> at_least 14 50 -> Statement.S 16 60.
Proof.
  intros H11 H14. apply (optimal_network 16 network_16); [|exact network_16_sorts].
  apply (relation_16_size59 60); auto.
  - apply (two_more_channels 13 35); auto; lia.
  - now apply (van_voorhis 11 35).
Qed.

Theorem given_35_50_row :
  at_least 11 35 -> at_least 14 50 ->
  Forall2 at_least (seq 17 16) [65; 70; 75; 80; 86; 91; 97; 102; 108; 113; 119; 125; 131; 137; 143; 149].
Proof. intros H11 H14. now apply second_row, given_35_50_S_16. Qed.
