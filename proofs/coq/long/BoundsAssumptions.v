(** The theorems of `make bounds`, as in Assumptions.v. The usual build checks their types too, but
    skips their proofs. *)
From Coq Require Import List.
From SortProof Require Import Bounds Relation11 Relation14 Relation15.
From SortProof Require Import Statement.
Import ListNotations.

Check relation_11 : forall s,
  at_least 10 (s - 5) -> at_least 9 (s - 9) ->
  at_least 11 s.
Print Assumptions relation_11.
Check relation_14 : forall s,
  at_least 13 (s - 5) -> at_least 12 (s - 10) -> at_least 11 (s - 14) ->
  at_least 14 s.
Print Assumptions relation_14.
Check relation_15 : forall s,
  at_least 14 (s - 5) -> at_least 13 (s - 10) -> at_least 12 (s - 15) -> at_least 11 (s - 19) ->
  at_least 15 s.
Print Assumptions relation_15.
Check fourteen_from_eleven : forall s, at_least 11 s -> at_least 14 (s + 14).
Print Assumptions fourteen_from_eleven.
Check fifteen_from_eleven : forall s, at_least 11 s -> at_least 15 (s + 19).
Print Assumptions fifteen_from_eleven.
Check sixteen_from_eleven : forall s, at_least 11 s -> at_least 16 (s + 24).
Print Assumptions sixteen_from_eleven.
Check at_least_11 : at_least 11 34.
Print Assumptions at_least_11.
Check at_least_12 : at_least 12 38.
Print Assumptions at_least_12.
Check at_least_13 : at_least 13 43.
Print Assumptions at_least_13.
Check at_least_14 : at_least 14 48.
Print Assumptions at_least_14.
Check at_least_15 : at_least 15 53.
Print Assumptions at_least_15.
Check at_least_16 : at_least 16 58.
Print Assumptions at_least_16.
Check given_35_at_least_13 : at_least 11 35 -> at_least 13 44.
Print Assumptions given_35_at_least_13.
Check given_35_at_least_14 : at_least 11 35 -> at_least 14 49.
Print Assumptions given_35_at_least_14.
Check given_35_at_least_15 : at_least 11 35 -> at_least 15 54.
Print Assumptions given_35_at_least_15.
Check given_35_at_least_16 : at_least 11 35 -> at_least 16 59.
Print Assumptions given_35_at_least_16.
Check given_35_row : at_least 11 35 ->
  Forall2 at_least (seq 17 16) [64; 69; 74; 79; 85; 90; 96; 101; 107; 112; 118; 124; 130; 136; 142; 148].
Print Assumptions given_35_row.
