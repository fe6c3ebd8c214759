(** Level.java: N_k, every member of R_(k-1) followed by every comparator, with the kills accepted so
    far. The candidates are numbered parent * comparators + comparator. *)
From SortProof Require Export BitSet Channels Refusal Table.

(** As a killer: the victim without its last comparator. *)
Definition PARENT : Z := -1.

Record Network := { comparators : list comparator; outputs : list vector }.

Definition candidate : Type := Network * comparator.

(** The candidates are not stored, since they are many times as many as their parents. *)
Record grid := { rows : array Network; columns : array comparator; cells : Z }.

Record level := {
  channels : nat;
  size : nat;
  parents : list Network;
  candidates : grid;
  killers : table Z; (** by the victim, [reversed] *)
  optimal : option (list comparator)
}.

Definition no_network := {| comparators := []; outputs := [] |}.

Definition in_grid (k : Z) (g : grid) : bool := ((0 <=? k) && (k <? cells g))%Z.

Definition numbered (g : grid) (k : Z) : candidate :=
  let (row, column) := Z.div_eucl k (count (columns g)) in
  (item no_network (rows g) row, item (0, 0) (columns g) column).

Definition grid_of (n : nat) (parents : list Network) : grid :=
  let rows := array_of parents in
  let columns := array_of (all_comparators n) in
  {| rows := rows; columns := columns; cells := count rows * count columns |}.

Definition comparators_of (c : candidate) : list comparator := comparators (fst c) ++ [snd c].

Definition own_outputs (c : candidate) : list vector := map (apply (snd c)) (outputs (fst c)).

(** [all] is the cube. Taking the outputs from it lets a level's networks share their vectors. *)
Definition network_of (n : nat) (all : list vector) (c : candidate) : Network :=
  let set := bitset_of n (own_outputs c) in
  {| comparators := comparators_of c; outputs := filter (contains n set) all |}.

Definition is_sorted (n : nat) (v : vector) : bool :=
  forallb (fun i => implb (bit v i) (bit v (S i))) (seq 0 (n - 1)).

Definition sorts (n : nat) (c : candidate) : bool :=
  forallb (fun v => is_sorted n (apply (snd c) v)) (outputs (fst c)).

(** Whether the candidate's last comparator changes no output of its parent. *)
Definition is_redundant (c : candidate) : bool :=
  let '(parent, (low, high)) := c in
  forallb (fun v => implb (bit v low) (bit v high)) (outputs parent).

Fixpoint first_sorter (n : nat) (parents : list Network) (lasts : list comparator) : option candidate :=
  match parents with
  | [] => None
  | parent :: rest =>
    match find (sorts n) (map (pair parent) lasts) with
    | Some c => Some c
    | None => first_sorter n rest lasts
    end
  end.

(** Java's constructor. *)
Definition grow (n size : nat) (parents : list Network) (shorter_sorter : option (list comparator)) :=
  {| channels := n; size := size; parents := parents; candidates := grid_of n parents; killers := blank;
     optimal := if shorter_sorter then shorter_sorter
                else option_map comparators_of (first_sorter n parents (all_comparators n)) |}.

(** N_1, grown from R_0, which holds the empty network. *)
Definition first (n : nat) : result level :=
  require "there are 1 to 16 channels" ((1 <=? n) && (n <=? 16)) ;;
  Ok (grow n 1 [ {| comparators := []; outputs := cube n |} ] (if n =? 1 then Some [] else None)).

(** The number of the last victim's parent, with its outputs as a tree. A log mostly names the
    victims of one parent together, and building that tree is a third of a line's work. *)
Definition last_parent : Type := option (Z * bitset).

Definition parent_tree (l : level) (row : Z) : bitset :=
  bitset_of (channels l) (outputs (item no_network (rows (candidates l)) row)).

Definition reused_tree (l : level) (last : last_parent) (row : Z) : bitset :=
  match last with
  | Some (known, tree) => if (known =? row)%Z then tree else parent_tree l row
  | None => parent_tree l row
  end.

(** Nearly half of a log's lines only say that a last comparator is redundant. *)
Definition says_redundant (n : nat) (killer : Z) (images : list nat) : bool :=
  if (killer =? PARENT)%Z then if list_eq_dec Nat.eq_dec images (seq 0 n) then true else false else false.

(** Checks one line of a log. The value on channel i moves to channel images[i]. *)
Definition kill (l : level) (last : last_parent) (victim killer : Z) (images : list nat)
    : result last_parent :=
  let n := channels l in
  require "the victim is in N_k" (in_grid victim (candidates l)) ;;
  let c := numbered (candidates l) victim in
  if says_redundant n killer images && is_redundant c then Ok last else
  require "the permutation is a bijection on the channels" (is_bijection n images) ;;
  require "the killer is in N_k or is the victim's parent"
    ((killer =? PARENT)%Z || in_grid killer (candidates l)) ;;
  let killer_outputs :=
    if (killer =? PARENT)%Z then outputs (fst c) else own_outputs (numbered (candidates l) killer) in
  let row := (victim / count (columns (candidates l)))%Z in
  let tree := reused_tree l last row in
  let victim_outputs := compared (fst (snd c)) (snd (snd c)) tree in
  require "the permutation moves the killer's outputs into the victim's"
    (forallb (contains_moved false (inverse n images) victim_outputs) killer_outputs) ;;
  Ok (Some (row, tree)).

(** Removes the victim, unless an earlier kill has. *)
Definition use (l : level) (victim killer : Z) : level :=
  let victim := reversed victim in
  {| channels := channels l; size := size l; parents := parents l; candidates := candidates l;
     killers := if has victim (killers l) then killers l else store victim killer (killers l);
     optimal := optimal l |}.

(** Where following killers leads in 2^depth moves, or None if it ends before. With more moves than
    there are candidates, only a cycle goes on. Java marks its walks instead, which is faster. *)
Fixpoint walk (killers : table Z) (depth : nat) (from : Z) : option Z :=
  match depth with
  | 0 => match lookup (reversed from) killers with
         | Some killer => if (killer =? PARENT)%Z then None else Some killer
         | None => None
         end
  | S depth => match walk killers depth from with Some half => walk killers depth half | None => None end
  end.

(** R_k: the candidates that are neither killed nor redundant. Refuses a cycle of kills. *)
Definition survivors (l : level) : result (list Z) :=
  let all := cells (candidates l) in
  let depth := S (Z.to_nat (Z.log2 all)) in
  require "following killers never returns to a network"
    (every all (fun c => if walk (killers l) depth c then false else true)) ;;
  Ok (numbers all
        (fun c => if has (reversed c) (killers l) then false
                  else negb (is_redundant (numbered (candidates l) c)))).

(** As [map], in little stack. *)
Definition long_map {A B} (f : A -> B) (items : list A) : list B :=
  rev' (fold_left (fun done a => f a :: done) items []).

(** N_(k+1), grown from the survivors. *)
Definition next (l : level) : result level :=
  survivors <- survivors l ;;
  let n := channels l in
  let all := cube n in
  let parents := long_map (fun c => network_of n all (numbered (candidates l) c)) survivors in
  Ok (grow n (size l + 1) parents (optimal l)).

(** S(n) is at least this. It is exact if [optimal] holds a network. *)
Definition lower_bound (l : level) : nat :=
  match optimal l with Some net => length net | None => size l + 1 end.

(** All that a caller can do to a level: [kill(...).use()] and [next()]. *)
Inductive log_call := Kill (victim killer : Z) (images : list nat) | Next.

Definition obey (l : level) (call : log_call) : result level :=
  match call with
  | Kill victim killer images => kill l None victim killer images ;; Ok (use l victim killer)
  | Next => next l
  end.

Definition check_log (n : nat) (calls : list log_call) : result level :=
  l <- first n ;; each obey calls l.

(** A long log is taken in ranges of lines, each within one level. Checking a range changes nothing,
    so another process can do it while this one uses the range and goes on. *)
Definition line : Type := Z * Z * list nat.

Definition check_lines (l : level) (lines : list line) : result unit :=
  each (fun last '(victim, killer, images) => kill l last victim killer images) lines None ;; Ok tt.

Definition use_lines (l : level) (lines : list line) : level :=
  fold_left (fun l '(victim, killer, _) => use l victim killer) lines l.

(** The levels to which such a run can come. *)
Inductive reached (n : nat) : level -> Prop :=
| at_first l : first n = Ok l -> reached n l
| after_lines l lines : reached n l -> check_lines l lines = Ok tt -> reached n (use_lines l lines)
| after_next l l' : reached n l -> next l = Ok l' -> reached n l'.
