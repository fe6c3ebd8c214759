(** One side of a state: some vectors of marks, each with a budget. Java has a sorted array where
    this has a tree, which branches on channel 0, then on channel 1, and so on. The outputs of a
    state are such a tree too, whose budgets are all 0 and never charged. *)
From Coq Require Export NArith.
From SortProof Require Export Channels Sums.

(** A [Budget] belongs to the vector that has no further mark. *)
Inductive side := Absent | Overdrawn | Budget (b : nat) | Fork (unmarked marked : side).

Definition fork (unmarked marked : side) : side :=
  match marked, unmarked with
  | Overdrawn, _ | _, Overdrawn => Overdrawn
  | Absent, (Absent | Budget _) => unmarked
  | _, _ => Fork unmarked marked
  end.

Definition part (mark : bool) (s : side) : side :=
  match s with
  | Fork unmarked marked => if mark then marked else unmarked
  | Budget _ => if mark then Absent else s
  | _ => s
  end.

Fixpoint budget (n : nat) (s : side) (v : vector) : option nat :=
  match n with
  | 0 => match s with Budget b => Some b | _ => None end
  | S n => match s with Absent => None | _ => budget n (part (hd false v) s) (tl v) end
  end.

Fixpoint listed (n : nat) (s : side) : list (vector * nat) :=
  match n, s with
  | _, Absent => []
  | 0, Budget b => [([], b)]
  | 0, _ => []
  | S n, _ => let under mark := map (fun e => (mark :: fst e, snd e)) (listed n (part mark s)) in
              under true ++ under false
  end.

(** Each vector of w marks, with element w of the list as its budget. *)
Fixpoint full (n : nat) (budgets : list nat) : side :=
  match budgets, n with
  | [], _ => Absent
  | b :: _, 0 => Budget b
  | _ :: rest, S n => fork (full n budgets) (full n rest)
  end.

(** The vectors of at most w marks. *)
Fixpoint lightest (w : nat) (s : side) : side :=
  match s with
  | Fork unmarked marked =>
    fork (lightest w unmarked) (match w with 0 => Absent | S w => lightest w marked end)
  | _ => s
  end.

(** * A comparator *)

(** The vectors of both. One that both have keeps the smaller budget. *)
Fixpoint union (n : nat) (s t : side) : side :=
  match s, t, n with
  | Absent, _, _ => t
  | _, Absent, _ => s
  | Budget a, Budget b, _ => if a <=? b then s else t
  | _, _, 0 => Overdrawn
  | _, _, S n => fork (union n (part false s) (part false t)) (union n (part true s) (part true t))
  end.

Fixpoint charge (s : side) : side :=
  match s with
  | Budget 0 => Overdrawn
  | Budget (S b) => Budget b
  | Fork unmarked marked => fork (charge unmarked) (charge marked)
  | _ => s
  end.

(** The vectors that have [old] on channel c, with [new] there in its place. *)
Fixpoint select (c : nat) (old new : bool) (s : side) : side :=
  match s, c with
  | Absent, _ => Absent
  | _, 0 => if new then fork Absent (part old s) else fork (part old s) Absent
  | Fork unmarked marked, S c => fork (select c old new unmarked) (select c old new marked)
  | _, S c => fork (select c old new s) Absent
  end.

(** The side after a comparator that moves a lone mark from i to j. *)
Definition step (n : nat) (c : comparator) (s : side) : side :=
  let (i, j) := c in
  let untouched := select j false false (select i false false s) in
  let moved := select j false true (select i true false s) in
  union n untouched (charge (union n (select j true true s) moved)).

(** The outputs after the comparator (i, j), where i < j. *)
Fixpoint free_step (n i j : nat) (s : side) {struct s} : side :=
  match s, i with
  | Fork unmarked marked, 0 =>
    fork (union (pred n) unmarked (select (pred j) false true marked)) (select (pred j) true true marked)
  | Fork unmarked marked, S i =>
    fork (free_step (pred n) i (pred j) unmarked) (free_step (pred n) i (pred j) marked)
  | _, _ => s
  end.

(** * Tightening

    A sum of terms 2^-x is a list: element x counts those terms. *)

Fixpoint add_term (x : nat) (terms : list nat) : list nat :=
  match x, terms with
  | 0, [] => [1]
  | 0, k :: rest => S k :: rest
  | S x, [] => 0 :: add_term x []
  | S x, k :: rest => k :: add_term x rest
  end.

Fixpoint rounded_up (terms : list nat) : nat :=
  match terms with [] => 0 | k :: rest => k + Nat.div2 (S (rounded_up rest)) end.

(** Whether the sum is at most 2^-b. *)
Fixpoint allows (terms : list nat) (b : nat) : bool :=
  match terms, b with
  | [], _ => true
  | _, 0 => rounded_up terms <=? 1
  | 0 :: rest, S b => allows rest b
  | _, _ => false
  end.

Fixpoint lower (terms : list nat) (b : nat) : side :=
  if allows terms b then Budget b else match b with 0 => Overdrawn | S b => lower terms b end.

(** Adds the term of the side's vector without marks, if it has that. *)
Fixpoint add_unmarked (s : side) (terms : list nat) : list nat :=
  match s with
  | Budget x => add_term x terms
  | Fork unmarked _ => add_unmarked unmarked terms
  | _ => terms
  end.

Fixpoint terms_of (sides : list side) : list nat :=
  match sides with [] => [] | s :: rest => add_unmarked s (terms_of rest) end.

(** The [part] of each side, less those that are empty. *)
Fixpoint parts (mark : bool) (sides : list side) : list side :=
  match sides with
  | [] => []
  | Fork unmarked marked :: rest =>
    let s := if mark then marked else unmarked in
    match s with Absent => parts mark rest | _ => s :: parts mark rest end
  | s :: rest => if mark then parts mark rest else s :: parts mark rest
  end.

(** Kraft's inequality. For each channel c that was passed without a mark, [heavier] has the part of
    the tree in which c has one, already tightened. So at a vector P it has each P+c. *)
Fixpoint tighten (s : side) (heavier : list side) : side :=
  match s with
  | Budget b => match heavier with [] => s | _ => lower (terms_of heavier) b end
  | Fork unmarked Absent => fork (tighten unmarked (parts false heavier)) Absent
  | Fork unmarked marked =>
    match tighten marked (parts true heavier) with
    | Overdrawn => Overdrawn
    | marked => fork (tighten unmarked (marked :: parts false heavier)) marked
    end
  | _ => s
  end.

(** * The focus *)

(** 2^-min(x, d-1) for a budget x of at most d, in units of 2^-(d-1). *)
Definition focus_term (d : nat) (x : option nat) : N :=
  match x with Some x => if x <=? d then N.shiftl_nat 1 (d - 1 - x) else 0%N | None => 0%N end.

Definition passes_one (budgets : list (option nat)) (d : nat) : bool :=
  (N.shiftl_nat 1 (d - 1) <? fold_right (fun x => N.add (focus_term d x)) 0 budgets)%N.

(** The focus that P gives, if its budget is 0. No d past the largest budget can give one. *)
Definition focus_of (n : nat) (s : side) (P : vector) : option vector :=
  let budgets := map (fun c => if bit P c then None else budget n s (put c true P)) (seq 0 n) in
  let largest := fold_right (fun x m => match x with Some x => max x m | None => m end) 0 budgets in
  match budget n s P, find (passes_one budgets) (seq 1 largest) with
  | Some 0, Some d => Some (map (fun x => match x with Some x => x =? d | None => false end) budgets)
  | _, _ => None
  end.

Definition as_number (v : vector) : N := fold_right (fun b : bool => if b then N.succ_double else N.double) 0%N v.

Fixpoint insert_rising (v : vector) (l : list vector) : list vector :=
  match l with
  | u :: rest => if (as_number u <? as_number v)%N then u :: insert_rising v rest else v :: l
  | [] => [v]
  end.

Fixpoint first_focus (n : nat) (s : side) (bases : list vector) : option vector :=
  match bases with
  | [] => None
  | P :: rest => match focus_of n s P with None => first_focus n s rest | found => found end
  end.

(** The vectors of budget 0. *)
Fixpoint spent (s : side) : side :=
  match s with
  | Budget (S _) => Absent
  | Fork unmarked marked => fork (spent unmarked) (spent marked)
  | _ => s
  end.

Definition side_focus (n : nat) (s : side) : option vector :=
  first_focus n s (fold_right insert_rising [] (map fst (listed n (spent s)))).

(** * Tests *)

(** As [existsb], but it stops at the first hit inside Coq too. *)
Fixpoint any {A} (test : A -> bool) (l : list A) : bool :=
  match l with [] => false | a :: rest => if test a then true else any test rest end.

(** Whether some vector has a mark on i and none on j. Here the channels count from 1, and 0 asks
    nothing. *)
Fixpoint seek (n i j : nat) (s : side) : bool :=
  match s, n with
  | Absent, _ => false
  | _, 0 => true
  | _, S n =>
    match i, j with
    | 1, _ => seek n 0 (pred j) (part true s)
    | _, 1 => seek n (pred i) 0 (part false s)
    | _, _ => if seek n (pred i) (pred j) (part true s) then true
              else seek n (pred i) (pred j) (part false s)
    end
  end.

(** Whether the comparator would move a mark. *)
Definition moves_any (n : nat) (c : comparator) : side -> bool := seek n (S (fst c)) (S (snd c)).

(** The weights of the vectors, or [None] as soon as two have one weight. *)
Fixpoint weights (s : side) : option (list nat) :=
  match s with
  | Budget _ => Some [0]
  | Fork unmarked marked =>
    match weights unmarked with
    | None => None
    | Some these =>
      match weights marked with
      | None => None
      | Some those => if any (fun w => any (Nat.eqb (S w)) these) those then None
                      else Some (these ++ map S those)
      end
    end
  | _ => Some []
  end.

Definition is_settled (s : side) : bool := if weights s then true else false.

(** Whether the victim has each vector of the killer, moved, at no larger a budget. [image] has the
    marks that were moved on the way to this part of the killer. *)
Fixpoint covers (n : nat) (images : list nat) (image : vector) (killer victim : side)
    {struct killer} : bool :=
  match killer, images with
  | Absent, _ => true
  | Budget b, _ => match budget n victim image with Some allowed => allowed <=? b | None => false end
  | Fork unmarked marked, target :: images =>
    covers n images image unmarked victim &&
    match marked with Absent => true | _ => covers n images (put target true image) marked victim end
  | _, _ => false
  end.

(** A side written out in bits, in front of [rest]. *)
Fixpoint spelled (s : side) (rest : positive) : positive :=
  match s with
  | Absent => rest~0~0
  | Overdrawn => rest~1~0
  | Budget b => (Nat.iter b xI rest~0)~0~1
  | Fork unmarked marked => (spelled unmarked (spelled marked rest))~1~1
  end%positive.
