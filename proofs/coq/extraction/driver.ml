(* Reads files, hands them to the extracted checkers, and prints one line for each.
   docs/coq.md describes the commands. *)
module C = Checkers
module T = Transcript
open Numbers

let jobs = ref 1
let range = ref None
let journal = ref None
let shows_progress = ref false

let ok = Ranges.ok
let words show items = String.concat " " (List.rev (List.rev_map show items))
let show_nat n = string_of_int (of_nat n)
let at_least n s = Printf.sprintf "S(%d) >= %d" (of_nat n) (of_nat s)
let accepted text = (0, "accepted: " ^ text)

let progress =
  let last = ref (Unix.time ()) in
  fun place part whole ->
    if !shows_progress && Unix.time () >= !last +. 10. then begin
      last := Unix.time ();
      Printf.eprintf "%s%s\n%!" place (if whole > 0 then Printf.sprintf ", %d%%" (100 * part / whole) else "")
    end

(* The size of a file, or 0 for a pipe. *)
let size_of input =
  match Unix.fstat (Unix.descr_of_in_channel input) with { st_kind = S_REG; st_size; _ } -> st_size | _ -> 0

(* The rest of the input. A file is mapped, and must not change. A pipe is held in memory. *)
let rest_of input =
  let byte = Array.init 256 z_of_int in
  if size_of input > 0 then
    let pos = Int64.of_int (pos_in input) in
    let bytes : (int, Bigarray.int8_unsigned_elt, Bigarray.c_layout) Bigarray.Array1.t =
      Bigarray.array1_of_genarray
        (Unix.map_file (Unix.descr_of_in_channel input) ~pos Int8_unsigned C_layout false [| -1 |]) in
    { C.file_length = z_of_int (Bigarray.Array1.dim bytes); byte_at = (fun at -> byte.(bytes.{of_offset at})) }
  else
    let buffer = Buffer.create 0x10000 in
    (try while true do Buffer.add_channel buffer input 0x10000 done with End_of_file -> ());
    { C.file_length = z_of_int (Buffer.length buffer);
      byte_at = (fun at -> byte.(Char.code (Buffer.nth buffer (of_offset at)))) }

(* The ranges that have passed, as [ranges_sound] asks. *)
let check_steps file =
  let steps = of_z (ok (C.count_steps file)) in
  let ranges = Ranges.start !jobs !journal in
  let in_coq (from, upto) = (z_of_int from, z_of_int upto) in
  let rec submit from =
    if from < steps then begin
      let upto = min steps (from + Option.value !range ~default:2_000) in
      Ranges.submit ranges from upto (fun () -> ok (C.check_range file (in_coq (from, upto))));
      progress (Printf.sprintf "step %d of %d" from steps) from steps;
      submit upto
    end in
  submit 0;
  Ranges.finish ranges;
  List.rev_map in_coq (List.sort (Fun.flip compare) ranges.passed)

let certificate input =
  let file = rest_of input in
  let n, s = ok (C.certified_bound file (check_steps file)) in
  accepted (at_least n s)

let prefix input =
  let line = try input_line input with End_of_file -> T.malformed "the line of the prefix is missing" in
  let comparators = if line = "" then [] else T.pairs (String.split_on_char ' ' line) in
  let file = rest_of input in
  let n, further = ok (C.prefix_bound comparators file (check_steps file)) in
  accepted (Printf.sprintf "%d more on %d channels" (of_nat further) (of_nat n))

(* A killed log so far: its level, the number of calls, and the lines that are not yet in a range. *)
type log = { n : C.nat; level : C.level; calls : int; lines : C.line list; count : int }

(* Each level here is [reached], once [Ranges.finish] has returned. *)
let log input =
  let ranges = Ranges.start !jobs !journal in
  (* A wide level takes gigabytes, so little room is left to garbage. *)
  Gc.set { (Gc.get ()) with space_overhead = 80 };
  (* The level keeps each line's killer, and many lines have the same. *)
  let killers = Hashtbl.create 1024 in
  let killer word =
    let i = T.int word in
    try Hashtbl.find killers i with Not_found -> let z = z_of_int i in Hashtbl.add killers i z; z in
  let close_range log =
    let from, level, lines = (log.calls - log.count, log.level, List.rev log.lines) in
    if log.count > 0 then Ranges.submit ranges from log.calls (fun () -> ok ~from (C.check_lines level lines));
    progress (Printf.sprintf "call %d" log.calls) (pos_in input) (size_of input);
    { log with level = C.use_lines level lines; lines = []; count = 0 } in
  let close_level log = let log = close_range log in Ranges.finish ranges; Hashtbl.reset killers; log in
  let add log words =
    match (log, words) with
    | None, [ "channels"; n ] ->
      let n = T.nat n in
      Some { n; level = ok (C.first n); calls = 0; lines = []; count = 0 }
    | Some log, "kill" :: victim :: by :: images ->
      let lines = ((T.z victim, killer by), T.nats images) :: log.lines in
      let log = { log with calls = log.calls + 1; lines; count = log.count + 1 } in
      Some (if log.count = Option.value !range ~default:200_000 then close_range log else log)
    | Some log, [ "next" ] ->
      let { n; level; calls; _ } = close_level log in
      (* This call's refusal has the place -1. *)
      Some { n; level = ok ~from:(calls + 1) (C.next level); calls = calls + 1; lines = []; count = 0 }
    | None, _ -> T.malformed "the first line must start with \"channels\""
    | _ -> T.no_call () in
  let { n; level; _ } = close_level (T.given "channels" (T.fold add None input)) in
  let comparator (i, j) = Printf.sprintf "(%d,%d)" (of_nat i) (of_nat j) in
  accepted
    (Printf.sprintf "%s; survivors: %d%s" (at_least n (C.lower_bound level)) (List.length level.parents)
       (match level.optimal with Some net -> "; optimal: " ^ words comparator net | None -> ""))

(* [terms_of] makes the terms of the bound from the log's header. *)
let budgets terms_of input =
  let t = T.read input in
  let ones, zeros = T.given "budgets" t.budgets in
  let n, size = (T.given "budgets" t.n, t.k) in
  let side budgets = String.concat "," (List.map show_nat budgets) in
  let last = Option.fold ~none:"" ~some:(fun s -> "," ^ show_nat s) size in
  let header = Printf.sprintf "budgets(%d,[%s],[%s]%s)" (of_nat n) (side ones) (side zeros) last in
  let term (m, plus) = Printf.sprintf "S(%d) + %d" (of_nat m) (of_nat plus) in
  match ok (C.check_budgets n ones zeros size t.log) with
  | C.Z0 ->
    let terms = String.concat ", " (List.map term (terms_of n ones zeros size)) in
    accepted (Printf.sprintf "no network meets %s; S(%d) >= min(%s)" header (of_nat n) terms)
  | left -> (1, Printf.sprintf "incomplete: %s; survivors: %d" header (of_z left))

let table input =
  let add asked words =
    match (asked, words) with
    | None, [ "heights"; n; cost ] -> Some (T.nat n, T.nat cost)
    | _ -> T.no_call () in
  let n, cost = T.given "heights" (T.fold add None input) in
  accepted (Printf.sprintf "heights [%s]" (words show_nat (ok (C.check_heights n cost))))

let formula input =
  let clause literals = words (fun l -> string_of_int (of_z l)) (literals @ [ C.Z0 ]) in
  match (T.read input).attempts with
  | [ attempt ] ->
    let f = ok (C.formula_of attempt) in
    accepted (Printf.sprintf "%d variables; %s" (of_z f.variables) (words clause f.clauses))
  | _ -> T.malformed "just one line must start with \"formula\""

let bundle input =
  let t = T.read input in
  let n = T.given "channels" t.n in
  accepted (at_least n (ok (C.check_bundle n t.log (T.given "size" t.k) t.attempts)))

let commands =
  [ ("certificate", certificate); ("prefix", prefix); ("log", log); ("budgets", budgets C.log_terms);
    ("strongest", budgets C.strongest_terms); ("table", table); ("formula", formula); ("bundle", bundle) ]

(* Prints the answer, and returns the exit code. *)
let check command file =
  let complain code cause = Printf.eprintf "checker: %s\n%!" cause; code in
  match if file = "-" then stdin else open_in_bin file with
  | exception Sys_error cause -> complain 2 cause
  | input ->
    match Fun.protect ~finally:(fun () -> close_in input) (fun () -> command input) with
    | code, line -> print_endline line; code
    | exception Ranges.Refused (rule, place) ->
      Printf.printf "refused at %d: %s\n%!" place (String.of_seq (List.to_seq rule)); 1
    | exception (T.Malformed cause | Sys_error cause) -> complain 2 (file ^ ": " ^ cause)
    | exception Ranges.Lost cause -> complain 4 (file ^ ": " ^ cause)
    | exception Unix.Unix_error (error, call, _) ->
      complain 4 (file ^ ": " ^ call ^ ": " ^ Unix.error_message error)
    | exception Stack_overflow -> complain 4 (file ^ ": out of stack; raise `ulimit -s`")
    | exception Out_of_memory -> complain 4 (file ^ ": out of memory")

let usage () =
  prerr_endline
    "usage: checker [--jobs N] [--range N] [--progress] COMMAND FILE...\n\
    \       COMMAND is certificate, prefix, log, budgets, strongest, table, formula or bundle.\n\
    \       With one FILE, --keep JOURNAL lists the ranges that pass, and skips those that it lists.";
  exit 2

let count word = try T.number 1 10_000_000 word with T.Malformed _ -> usage ()

let rec run = function
  | "--jobs" :: n :: rest -> jobs := count n; run rest
  | "--range" :: n :: rest -> range := Some (count n); run rest
  | "--keep" :: file :: rest -> journal := Some file; run rest
  | "--progress" :: rest -> shows_progress := true; run rest
  | name :: (_ :: others as files) when List.mem_assoc name commands && (!journal = None || others = []) ->
    exit (List.fold_left (fun worst file -> max worst (check (List.assoc name commands) file)) 0 files)
  | _ -> usage ()

let () =
  (* The checkers make many lists that live for one call. Compacting would need a second heap. *)
  Gc.set { (Gc.get ()) with minor_heap_size = 1 lsl 18; space_overhead = 200; max_overhead = 1_000_000 };
  run (List.tl (Array.to_list Sys.argv))
