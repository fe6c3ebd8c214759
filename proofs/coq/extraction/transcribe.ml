(* Turns a budget log on standard input into a transcript. A network's number depends on which others
   survive, so this builds the levels. It checks no line, and nothing rests on it: what a checker
   accepts of any transcript is true. *)
module C = Checkers
open Numbers

let fail line cause = Printf.eprintf "transcribe: line %d: %s\n" line cause; exit 2

(* A line, cut at each of these brackets, as the numbers of each piece. *)
let groups brackets text =
  let plain c = if String.contains brackets c then '|' else if '0' <= c && c <= '9' then c else ' ' in
  let number digits = Option.value (int_of_string_opt digits) ~default:max_int in
  let numbers piece = String.split_on_char ' ' piece |> List.filter (( <> ) "") |> List.map number in
  List.map numbers (String.split_on_char '|' (String.map plain text))

let print_call name numbers = print_string name; List.iter (Printf.printf " %d") numbers

(* A level, with the networks of R_(k-1) as strings of comparator numbers, and the index of each. *)
type level = { state : C.budget_level; k : int; parents : string array; index : (string, int) Hashtbl.t }

(* After a refusal the transcript is long enough for the checker to give the same. *)
let level k parents = function
  | C.Refused _ -> exit 0
  | C.Ok state ->
    let index = Hashtbl.create (Array.length parents) in
    Array.iteri (fun i network -> Hashtbl.add index network i) parents;
    { state; k; parents; index }

let transcribe n first =
  let comparators = n * (n - 1) / 2 in
  let letter number = String.make 1 (Char.chr number) in
  let rec number l parent = function
    | i :: j :: rest when i < j && j < n ->
      let last = i * (2 * n - i - 1) / 2 + j - i - 1 in
      if rest <> [] then number l (parent ^ letter last) rest
      else Option.fold ~none:(-1) ~some:(fun i -> i * comparators + last) (Hashtbl.find_opt l.index parent)
    | _ -> -1 in
  (* Goes on to N_k, unless a level is empty, or has more survivors than `sortproof verify` allows. *)
  let rec advance line k l =
    if l.k >= k || l.parents = [||] then l
    else
      let left = match C.surviving l.state with C.Ok pairs -> Array.of_list pairs | C.Refused _ -> [||] in
      let network pair = l.parents.(of_z pair / comparators) ^ letter (of_z pair mod comparators) in
      if Array.length left > 1000 + 50 * line then exit 0;
      print_string "next\n";
      advance line k (level (l.k + 1) (Array.map network left) (C.next_level l.state)) in
  let rec read line l =
    match groups "[" (input_line stdin) with
    | exception End_of_file -> ignore (advance line max_int l)
    | [ []; victim; killer; images ] ->
      let l = advance line (List.length victim / 2) l in
      let victim, killer = (number l "" victim, number l "" killer) in
      print_call "kill" (victim :: killer :: images);
      print_char '\n';
      read (line + 1) { l with state = C.remove_victim l.state (z_of_int victim) (z_of_int killer) }
    | _ -> fail line "expected killed([c(I,J),...],[c(I,J),...],[P,...])." in
  read 2 (level 1 [| "" |] first)

let () =
  Gc.set { (Gc.get ()) with minor_heap_size = 1 lsl 20; space_overhead = 200 };
  match groups "[]" (try input_line stdin with End_of_file -> "") with
  | [ [ n ]; ones; []; zeros; ([] | [ _ ] as size) ] as header
    when List.for_all (List.for_all (fun x -> x <= 0xffff)) header ->
    print_call "budgets" (n :: ones);
    print_call " :" zeros;
    print_char '\n';
    List.iter (Printf.printf "size %d\n") size;
    let nats = List.map nat_of_int in
    transcribe n (C.first_level (nat_of_int n) (nats ones) (nats zeros) (List.nth_opt (nats size) 0))
  | _ -> fail 1 "expected budgets(N,[B,...],[C,...]) or budgets(N,[B,...],[C,...],SIZE)."
