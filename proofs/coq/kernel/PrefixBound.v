(** PrefixBound.java: what a certificate shows about the networks that begin with a prefix. *)
From SortProof Require Export Certificate.

Definition is_between (n : nat) (c : comparator) : bool :=
  (fst c <? n) && (snd c <? n) && negb (fst c =? snd c).

(** The channels, and the comparators that must follow the prefix. *)
Definition prefix_bound (prefix : list comparator) (f : file) (passed : list range)
    : result (nat * nat) :=
  last <- last_step f passed ;;
  let n := channels last in
  require "each comparator of the prefix joins two of the last step's channels"
    (forallb (is_between n) prefix) ;;
  require "the last step's set lies in the prefix's outputs"
    (forallb (contains n (bitset_of n (map (run prefix) (cube n)))) (vectors last)) ;;
  Ok (n, bound last).

Definition check_prefix (prefix : list comparator) (f : file) : result (nat * nat) :=
  passed <- check_steps f ;; prefix_bound prefix f passed.
