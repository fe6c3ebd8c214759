(** The theorems of `make sixteen`, as in BoundsAssumptions.v. *)
From Coq Require Import List.
From SortProof Require Import Sixteen.
From SortProof Require Import Statement.
Import ListNotations.

Check relation_16_size59 : forall s,
  s <= 60 -> at_least 14 (s - 10) -> at_least 13 (s - 16) -> at_least 12 (s - 21) -> at_least 11 (s - 25) ->
  at_least 16 s.
Print Assumptions relation_16_size59.
Check given_35_50_S_16 : at_least 11 35 -> at_least 14 50 -> S 16 60.
Print Assumptions given_35_50_S_16.
Check given_35_50_row : at_least 11 35 -> at_least 14 50 ->
  Forall2 at_least (seq 17 16) [65; 70; 75; 80; 86; 91; 97; 102; 108; 113; 119; 125; 131; 137; 143; 149].
Print Assumptions given_35_50_row.
