(** BudgetLevel.java: N_k of a budget log, with the kills accepted so far. A pair of a member of
    R_(k-1) and a comparator is numbered parent * comparators + comparator. *)
From SortProof Require Export BudgetState Refusal Table.
From SortProof Require Level.
Export Level(log_call, Kill, Next, PARENT).

(** The pairs so far, and of those that are in N_k, the numbers, latest first, and the states. *)
Record pairs := { pair_count : Z; pair_numbers : list Z; pair_states : table state }.

Record budget_level := {
  width : nat;
  spare : option nat; (** With a size, how many comparators may follow a member of N_k. *)
  parent_count : Z;
  in_level : pairs;
  killer_of : table Z
}.

Definition add_pair (p : pairs) (found : option state) : pairs :=
  match found with
  | Some s => {| pair_count := Z.succ (pair_count p); pair_numbers := pair_count p :: pair_numbers p;
                 pair_states := store (pair_count p) s (pair_states p) |}
  | None => {| pair_count := Z.succ (pair_count p); pair_numbers := pair_numbers p;
               pair_states := pair_states p |}
  end.

(** Most comparators overdraw a member's vectors of one mark, and many members have the same ones.
    So [affordable] is remembered, which Java does not do. *)
Definition memory : Type := table (list (option comparator)).

Definition state_key (s : state) : Z := Zpos (spelled (ones s) (spelled (zeros s) (spelled (outputs s) 1))).

Definition recall (n : nat) (known : memory) (s : state) : memory * list (option comparator) :=
  match lookup (state_key s) known with
  | Some found => (known, found)
  | None => let found := affordable n s in (store (state_key s) found known, found)
  end.

Definition extensions (n : nat) (parent : state) : list (option comparator) -> list (option state) :=
  let extended := extension n parent in
  map (fun c => match c with Some c => extended c | None => None end).

Definition extend (n : nat) (so_far : memory * pairs) (parent : state) : memory * pairs :=
  let (known, tried) := recall n (fst so_far) (light 1 parent) in
  (known, fold_left add_pair (extensions n parent tried) (snd so_far)).

(** Java's constructor. With a size, [allowed] comparators may follow a parent. *)
Definition build (n : nat) (allowed : option nat) (parents : list state) : result budget_level :=
  require "no survivor meets the budgets" (negb (any is_met parents)) ;;
  let none := {| pair_count := 0; pair_numbers := []; pair_states := blank |} in
  let extended := match allowed with Some 0 => [] | _ => parents end in
  Ok {| width := n; spare := option_map pred allowed; parent_count := Zlength parents;
        in_level := snd (fold_left (extend n) extended (blank, none)); killer_of := blank |}.

(** N_1, grown from R_0, which holds the empty network unless its state is overdrawn. *)
Definition first_level (n : nat) (on_ones on_zeros : list nat) (size : option nat) : result budget_level :=
  let all := on_ones ++ on_zeros in
  require "there are 2 to 16 channels" ((2 <=? n) && (n <=? 16)) ;;
  require "there are at most 16 budgets in all" (length all <=? 16) ;;
  require "there is a budget or a size" (if size then true else 1 <=? length all) ;;
  require "a side has fewer budgets than n" ((length on_ones <? n) && (length on_zeros <? n)) ;;
  require "each budget is from 0 to 40" (forallb (fun b => b <=? 40) all) ;;
  require "the size is from 0 to 255" (match size with Some s => s <=? 255 | None => true end) ;;
  build n size (match start n on_ones on_zeros size with Some s => [s] | None => [] end).

Definition state_of (p : pairs) (number : Z) : state :=
  match lookup number (pair_states p) with
  | Some s => s
  | None => {| ones := Absent; zeros := Absent; outputs := Absent |}
  end.

(** Checks one line of a log. The mark on channel i moves to channel images[i]. *)
Definition check_kill (l : budget_level) (victim killer : Z) (images : list nat) : result unit :=
  let p := in_level l in
  require "the victim is in N_k" (has victim (pair_states p)) ;;
  require "the permutation is a bijection on the channels" (is_bijection (width l) images) ;;
  require "the killer is in N_k" (has killer (pair_states p)) ;;
  require "the victim has each moved vector of the killer, at no larger a budget"
    (state_subsumes (width l) images (state_of p killer) (state_of p victim)) ;;
  require "the victim has each moved output of the killer"
    (covers (width l) images [] (outputs (state_of p killer)) (outputs (state_of p victim))) ;;
  Ok tt.

(** Removes the victim, unless an earlier kill has. *)
Definition remove_victim (l : budget_level) (victim killer : Z) : budget_level :=
  {| width := width l; spare := spare l; parent_count := parent_count l; in_level := in_level l;
     killer_of := if has victim (killer_of l) then killer_of l else store victim killer (killer_of l) |}.

(** Whether following killers ends within as many moves as [fuel] has items. With one item for each
    candidate, only a cycle is longer. Java marks its walks instead, which is faster. *)
Fixpoint ends (killers : table Z) (fuel : list Z) (from : Z) : bool :=
  match lookup from killers, fuel with
  | None, _ => true
  | Some _, [] => false
  | Some killer, _ :: fuel => if (killer =? PARENT)%Z then true else ends killers fuel killer
  end.

(** R_k: the pairs in N_k that are not killed, in rising order. Refuses a cycle of kills. *)
Definition surviving (l : budget_level) : result (list Z) :=
  let all := pair_numbers (in_level l) in
  require "following killers never returns to a network"
    (negb (any (fun from => negb (ends (killer_of l) all from)) all)) ;;
  Ok (fold_left (fun found k => if has k (killer_of l) then found else k :: found) all []).

(** N_(k+1), grown from the survivors. Reversing twice spares the stack. *)
Definition next_level (l : budget_level) : result budget_level :=
  numbers <- surviving l ;;
  build (width l) (spare l) (fold_left (fun found k => state_of (in_level l) k :: found) (rev' numbers) []).

Definition follow (l : budget_level) (call : log_call) : result budget_level :=
  match call with
  | Kill victim killer images => check_kill l victim killer images ;; Ok (remove_victim l victim killer)
  | Next => next_level l
  end.

(** The answer is the number of networks in R_(k-1) after the last call. 0 refutes the budgets. *)
Definition check_budgets (n : nat) (on_ones on_zeros : list nat) (size : option nat)
    (calls : list log_call) : result Z :=
  l <- first_level n on_ones on_zeros size ;; l <- each follow calls l ;; Ok (parent_count l).
