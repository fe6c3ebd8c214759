(** TwoValueTable.java: the entries of TwoValueShares.v that matter, by height and leaves. *)
From SortProof Require Export Refusal.

(** Pairs of a room and a mass. *)
Definition cell : Type := list (N * N).

Section Masses.
  Local Open Scope N_scope.

  Fixpoint keep_least (kept : cell) (room mass : N) : cell :=
    match kept with
    | [] => [(room, mass)]
    | (r, m) :: rest =>
      if r =? room then (r, N.min m mass) :: rest else (r, m) :: keep_least rest room mass
    end.

  (** Only the least mass for each room matters. *)
  Definition least_masses (found : cell) : cell :=
    fold_left (fun kept e => keep_least kept (fst e) (snd e)) found [].

  (** G. *)
  Definition grain : N := 16.

  (** No entry that is made from a mass above G * 2^cost gets back within that limit. *)
  Definition within_limit (cost : nat) : cell -> cell :=
    let limit := grain * 2 ^ N.of_nat cost in filter (fun e => snd e <=? limit).

  (** The rule for one entry. *)
  Definition passed_on : cell -> cell :=
    map (fun '(room, mass) => (N.div2 (room + grain + 1), 2 * mass)).

  Definition added (first second : cell) : cell :=
    flat_map (fun '(r, m) => map (fun '(r', m') => (r + r', m + m')) second) first.

  (** The rule for two entries, whose rooms and masses have been added, with each u. *)
  Definition joined (t : nat) (sums : cell) : cell :=
    let paid := 2 ^ N.of_nat t in
    flat_map (fun '(room, mass) =>
      map (fun u => (N.div2 (room - u + 1), 2 * (paid * grain + (mass - paid * N.min (u + 1) room))))
          (map N.of_nat (seq 0 (S (N.to_nat room))))) sums.
End Masses.

Definition cell_at (rows : list (list cell)) (height leaves : nat) : cell :=
  nth leaves (nth height rows []) [].

(** Any two entries of the heights h and h' that have these leaves between them, added. *)
Definition splits (rows : list (list cell)) (h h' leaves : nat) : cell :=
  least_masses
    (flat_map (fun n => added (cell_at rows h n) (cell_at rows h' (leaves - n))) (seq 0 leaves)).

(** The entries of height h + 1. The rule for two is symmetric, so the second may be the lower
    one, and each t takes those of the heights 0 to t - h. *)
Definition cell_above (cost : nat) (rows : list (list cell)) (h leaves : nat) : cell :=
  let by_height := map (fun h' => splits rows h h' leaves) (seq 0 (min (S h) (cost - h))) in
  let with_cost t := joined t (least_masses (concat (firstn (S t - h) by_height))) in
  least_masses (within_limit cost
    (passed_on (cell_at rows h leaves) ++ flat_map with_cost (seq h (cost - h)))).

(** A row for each height up to the given one. The first holds the entry (1, 0, 0, 0) alone. *)
Fixpoint rows_up_to (channels cost height : nat) : list (list cell) :=
  match height with
  | 0 => [[[]; [(0, 0)%N]]]
  | S h => let rows := rows_up_to channels cost h in
           rows ++ [map (cell_above cost rows h) (seq 0 (S channels))]
  end.

(** The heights, in rising order, of the entries with that many leaves and a mass within the limit. *)
Definition heights (channels cost : nat) : list nat :=
  let rows := rows_up_to channels cost cost in
  filter (fun h => if cell_at rows h channels then false else true) (seq 0 (S cost)).

Definition check_heights (channels cost : nat) : result (list nat) :=
  require "there are 2 to 32 channels" ((2 <=? channels) && (channels <=? 32)) ;;
  require "the cost is from 0 to 40" (cost <=? 40) ;;
  Ok (heights channels cost).
