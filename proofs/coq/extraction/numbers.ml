(* Coq's numbers, to and from OCaml's. *)
module C = Checkers

(* They are chains of cells. The small ones are made once, and larger ones end in those. *)
let positives = Array.make 0x10000 C.XH
let rec positive i = if i < Array.length positives then positives.(i) else cell i
and cell i = if i land 1 = 0 then C.XO (positive (i / 2)) else C.XI (positive (i / 2))
let nats = Array.make 0x10000 C.O
let () =
  for i = 2 to Array.length positives - 1 do positives.(i) <- cell i done;
  for i = 1 to Array.length nats - 1 do nats.(i) <- C.S nats.(i - 1) done

let z_of_int i = if i = 0 then C.Z0 else if i > 0 then C.Zpos (positive i) else C.Zneg (positive (-i))
let nat_of_int i = nats.(i)
let rec of_nat = function C.O -> 0 | C.S n -> 1 + of_nat n

let rec of_positive sum weight = function
  | C.XH -> sum + weight
  | C.XO p -> of_positive sum (2 * weight) p
  | C.XI p -> of_positive (sum + weight) (2 * weight) p
let of_z = function C.Z0 -> 0 | C.Zpos p -> of_positive 0 1 p | C.Zneg p -> - of_positive 0 1 p

(* As [of_z], for offsets that are read in a row. Adding 1 makes new cells for the lowest bits alone,
   so the others are mostly the very cells that were converted last. *)
let of_offset =
  let high = ref C.XH and value = ref 1 in
  let rec low sum weight = function
    | C.XO p when weight < 16 -> low sum (2 * weight) p
    | C.XI p when weight < 16 -> low (sum + weight) (2 * weight) p
    | p ->
      if p != !high then (high := p; value := of_positive 0 1 p);
      sum + (weight * !value) in
  function C.Zpos p -> low 0 1 p | z -> of_z z
