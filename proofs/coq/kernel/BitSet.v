(** Sets of vectors on n channels, where Java has a BitSet: trees that branch on each bit in turn. *)
From SortProof Require Export Vectors.

Inductive bitset := Nothing | Branch (zero one : bitset).

Definition child (b : bool) (t : bitset) : bitset :=
  match t with Nothing => Nothing | Branch zero one => if b then one else zero end.

Fixpoint contains (n : nat) (t : bitset) (v : vector) : bool :=
  match t, n with
  | Nothing, _ => false
  | Branch _ _, 0 => true
  | Branch zero one, S n => contains n (if hd false v then one else zero) (tl v)
  end.

Fixpoint insert (n : nat) (v : vector) (t : bitset) : bitset :=
  match n with
  | 0 => Branch Nothing Nothing
  | S n => if hd false v then Branch (child false t) (insert n (tl v) (child true t))
           else Branch (insert n (tl v) (child false t)) (child true t)
  end.

Definition bitset_of (n : nat) (l : list vector) : bitset := fold_right (insert n) Nothing l.

(** All vectors, in the order of the numbers that Java writes for them. *)
Fixpoint cube (n : nat) : list vector :=
  match n with 0 => [[]] | S n => flat_map (fun v => [false :: v; true :: v]) (cube n) end.

Definition distinct (n : nat) (l : list vector) : list vector :=
  let t := bitset_of n l in filter (contains n t) (cube n).

Definition cardinality (n : nat) (t : bitset) : nat := length (filter (contains n t) (cube n)).

(** Whether the tree holds v after the move of Channels.v, which is made bit by bit on the way down. *)
Fixpoint contains_moved (negate : bool) (p : list nat) (t : bitset) (v : vector) : bool :=
  match t, p with
  | Nothing, _ => false
  | Branch _ _, [] => true
  | Branch zero one, from :: p =>
    contains_moved negate p (if bit v from then if negate then zero else one
                             else if negate then one else zero) v
  end.

(** The operations below work on whole trees, and share the branches that they leave alone. *)
Fixpoint union (a b : bitset) : bitset :=
  match a, b with
  | Nothing, _ => b
  | _, Nothing => a
  | Branch a0 a1, Branch b0 b1 => Branch (union a0 b0) (union a1 b1)
  end.

(** The vectors that have the value e on channel c, without that channel. *)
Fixpoint pruned (e : bool) (c : nat) (t : bitset) : bitset :=
  match c, t with
  | 0, _ => child e t
  | S _, Nothing => Nothing
  | S c, Branch zero one => Branch (pruned e c zero) (pruned e c one)
  end.

(** The vectors that have 1 on channel c. *)
Fixpoint with_one (c : nat) (t : bitset) : bitset :=
  match t, c with
  | Nothing, _ => Nothing
  | Branch _ one, 0 => Branch Nothing one
  | Branch zero one, S c => Branch (with_one c zero) (with_one c one)
  end.

(** Adds to [into] the vectors of t that have 0 on channel c, with 1 in its place. *)
Fixpoint add_raised (c : nat) (t into : bitset) : bitset :=
  match t, c with
  | Nothing, _ => into
  | Branch zero _, 0 => Branch (child false into) (union zero (child true into))
  | Branch zero one, S c =>
    Branch (add_raised c zero (child false into)) (add_raised c one (child true into))
  end.

(** The set after the comparator (low, high), where low < high. *)
Fixpoint compared (low high : nat) (t : bitset) : bitset :=
  match t, low with
  | Nothing, _ => Nothing
  | Branch zero one, 0 => Branch (add_raised (pred high) one zero) (with_one (pred high) one)
  | Branch zero one, S low => Branch (compared low (pred high) zero) (compared low (pred high) one)
  end.
