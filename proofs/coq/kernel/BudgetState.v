(** BudgetState.java: two sides, always tightened, and the outputs, of which a log without a size has
    none. An overdrawn state is [None]. *)
From SortProof Require Export Cost Side.

Record state := { ones : side; zeros : side; outputs : side }.

(** The zeros come first, since they are overdrawn more often. The rest waits until it is needed. *)
Definition tightened (ones : unit -> side) (zeros : side) (outputs : unit -> side) : option state :=
  match tighten zeros [] with
  | Overdrawn => None
  | zeros => match tighten (ones tt) [] with
             | Overdrawn => None
             | ones => Some {| ones := ones; zeros := zeros; outputs := outputs tt |}
             end
  end.

(** Each side also holds the empty vector, with the budget 0. *)
Definition start (n : nat) (on_ones on_zeros : list nat) (size : option nat) : option state :=
  tightened (fun _ => full n (0 :: on_ones)) (full n (0 :: on_zeros))
            (fun _ => if size then full n (repeat 0 (S n)) else Absent).

Definition state_after (n : nat) (c : comparator) (s : state) : option state :=
  tightened (fun _ => step n c (ones s)) (step n (turned c) (zeros s))
            (fun _ => free_step n (fst c) (snd c) (outputs s)).

Definition focus (n : nat) (s : state) : vector :=
  match side_focus n (ones s) with
  | Some channels => channels
  | None => match side_focus n (zeros s) with Some channels => channels | None => repeat true n end
  end.

Definition is_met (s : state) : bool := is_settled (ones s) && is_settled (zeros s) && is_settled (outputs s).

Definition state_subsumes (n : nat) (images : list nat) (killer victim : state) : bool :=
  covers n images [] (ones killer) (ones victim) && covers n images [] (zeros killer) (zeros victim).

(** Whether some vector has 1 on the first channel and 0 on the second. *)
Definition has10 (n : nat) (s : state) (c : comparator) : bool :=
  if moves_any n (turned c) (zeros s) then true
  else if moves_any n c (ones s) then true else moves_any n c (outputs s).

(** The vectors of at most w marks. If a comparator overdraws a part of a state, it overdraws the state. *)
Definition light (w : nat) (s : state) : state :=
  {| ones := lightest w (ones s); zeros := lightest w (zeros s); outputs := Absent |}.

(** Each comparator in turn, or [None] in its place if it overdraws the state. *)
Definition affordable (n : nat) (s : state) : list (option comparator) :=
  map (fun c => if state_after n c s then Some c else None) (all_comparators n).

(** The state after a comparator, if that pair is in N_k. Half of those that are overdrawn show it
    on the vectors of two ones. *)
Definition extension (n : nat) (s : state) : comparator -> option state :=
  let within := focus n s in
  let pairs := light 2 s in
  fun c =>
    if bit within (fst c) && bit within (snd c) then
      if has10 n s (turned c) then
        if has10 n s c then
          if state_after n c pairs then state_after n c s else None
        else None
      else None
    else None.
