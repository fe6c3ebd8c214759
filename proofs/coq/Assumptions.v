(** The final theorems, each with the type that it must have. `make` prints what this file prints, and
    fails if one has another type or assumes anything. *)
From SortProof Require Results FromEleven Relation13 Relation16 Huffman Successors VanVoorhis.
From SortProof Require BudgetLevelSound CertificateSound FormulaSound HybridSound LevelSound PrefixBoundSound.
From SortProof Require RelationSound TwoValueBounds TwoValueTableSound.

Section Sizes.
  Import Results FromEleven Relation13 Relation16 VanVoorhis Statement.
  Check S_1 : S 1 0.
  Print Assumptions S_1.
  Check S_2 : S 2 1.
  Print Assumptions S_2.
  Check S_3 : S 3 3.
  Print Assumptions S_3.
  Check S_4 : S 4 5.
  Print Assumptions S_4.
  Check S_5 : S 5 9.
  Print Assumptions S_5.
  Check S_6 : S 6 12.
  Print Assumptions S_6.
  Check S_7 : S 7 16.
  Print Assumptions S_7.
  Check S_8 : S 8 19.
  Print Assumptions S_8.
  Check S_9 : S 9 25.
  Print Assumptions S_9.
  Check S_10 : S 10 29.
  Print Assumptions S_10.
  Check van_voorhis : forall n s, at_least n s -> at_least (n + 1) (s + PeanoNat.Nat.log2_up (n + 1)).
  Print Assumptions van_voorhis.
  Check relation_13 : forall s, at_least 12 (s - 5) -> at_least 11 (s - 9) -> at_least 13 s.
  Print Assumptions relation_13.
  Check thirteen_from_eleven : forall s, at_least 11 s -> at_least 13 (s + 9).
  Print Assumptions thirteen_from_eleven.
  Check relation_16 : forall s,
    at_least 15 (s - 5) -> at_least 14 (s - 10) -> at_least 13 (s - 15) -> at_least 12 (s - 20) ->
    at_least 11 (s - 24) -> at_least 16 s.
  Print Assumptions relation_16.
End Sizes.

Section Certificates.
  Import PrefixBound CertificateSound PrefixBoundSound Statement.
  Check certificate_sound : forall f n s, check_certificate f = Ok (n, s) -> at_least n s.
  Print Assumptions certificate_sound.
  Check ranges_sound : forall f ranges n s,
    Forall (fun r => check_range f r = Ok tt) ranges -> certified_bound f ranges = Ok (n, s) ->
    at_least n s.
  Print Assumptions ranges_sound.
  Check prefix_sound : forall prefix f n further,
    check_prefix prefix f = Ok (n, further) ->
    network n prefix /\ forall rest, sorting_network n (prefix ++ rest) -> further <= length rest.
  Print Assumptions prefix_sound.
  Check prefix_ranges_sound : forall prefix f ranges n further,
    Forall (fun r => check_range f r = Ok tt) ranges -> prefix_bound prefix f ranges = Ok (n, further) ->
    network n prefix /\ forall rest, sorting_network n (prefix ++ rest) -> further <= length rest.
  Print Assumptions prefix_ranges_sound.
End Certificates.

Section KilledLogs.
  Import LevelSound Statement.
  Check log_sound : forall n calls l,
    check_log n calls = Ok l ->
    at_least n (lower_bound l) /\ (optimal l <> None -> Statement.S n (lower_bound l)).
  Print Assumptions log_sound.
  Check log_ranges_sound : forall n l,
    reached n l ->
    at_least n (lower_bound l) /\ (optimal l <> None -> Statement.S n (lower_bound l)).
  Print Assumptions log_ranges_sound.
End KilledLogs.

Section Bundles.
  Import Hybrid KilledLog RefutationSound FormulaSound HybridSound Statement.
  Check refutation_sound : forall f calls r,
    check_refutation f calls = Ok r -> is_complete r = true -> ~ satisfiable f.
  Print Assumptions refutation_sound.
  Check formula_sound : forall n K prefix names window f s,
    encode n K prefix names window = Ok f ->
    Forall (standard n) prefix -> promising n s prefix -> s <= K -> satisfiable f.
  Print Assumptions formula_sound.
  Check bundle_sound : forall n log K attempts b, check_bundle n log K attempts = Ok b -> at_least n b.
  Print Assumptions bundle_sound.
End Bundles.

Section BudgetLogs.
  Import RelationSound Statement.
  Check budgets_sound : forall n on_ones on_zeros size calls,
    check_budgets n on_ones on_zeros size calls = Ok 0%Z -> forall s,
    match size with Some most => s - 1 <= most | None => True end ->
    (forall i b, nth_error on_ones i = Some b -> at_least (n - (1 + i)) (s - (1 + b))) ->
    (forall i b, nth_error on_zeros i = Some b -> at_least (n - (1 + i)) (s - (1 + b))) ->
    at_least n s.
  Print Assumptions budgets_sound.
  Check budgets_unmet : forall n on_ones on_zeros size calls,
    check_budgets n on_ones on_zeros size calls = Ok 0%Z -> forall net, sorting_network n net ->
    match size with Some most => length net <= most | None => True end ->
    (forall i b v, nth_error on_ones i = Some b -> weight n v = 1 + i -> cost net v <= b) ->
    (forall i b v, nth_error on_zeros i = Some b -> weight n v = 1 + i -> cost (map turned net) v <= b) ->
    False.
  Print Assumptions budgets_unmet.
  Check log_terms_sound : forall n on_ones on_zeros size s,
    unmet n on_ones on_zeros size ->
    Forall (fun t => at_least (fst t) (s - snd t)) (log_terms n on_ones on_zeros size) -> at_least n s.
  Print Assumptions log_terms_sound.
  Check strongest_terms_sound : forall n on_ones on_zeros size s,
    2 <= n -> unmet n on_ones on_zeros size ->
    Forall (fun t => at_least (fst t) (s - snd t)) (strongest_terms n on_ones on_zeros size) -> at_least n s.
  Print Assumptions strongest_terms_sound.
End BudgetLogs.

Section TwoValues.
  Import TwoValueTableSound TwoValueBounds Statement.
  Check two_value_theorem : forall n net out B h,
    2 <= n -> network n net -> (forall v, weight n v = 1 -> same n (run net v) (out 1)) ->
    (forall v, weight n v = 2 -> cost net v <= B /\ same n (run net v) (out (weight n v))) ->
    largest_cost n net 1 h -> exists r M, entry B n h r M /\ M <= 16 * 2 ^ B.
  Print Assumptions two_value_theorem.
  Check entry_in_heights : forall B n h r M, entry B n h r M -> M <= 16 * 2 ^ B -> In h (heights n B).
  Print Assumptions entry_in_heights.
  Check two_value_bound : forall n B s,
    2 <= n -> heights n B = [] -> at_least (n - 2) s -> at_least n (s + B + 1).
  Print Assumptions two_value_bound.
  Check heights_16_9 : heights 16 9 = [4].
  Print Assumptions heights_16_9.
  Check two_more_channels : forall n s,
    12 <= n <= 32 -> at_least (n - 2) s ->
    at_least n (s + if n <=? 16 then 9 else if n <=? 20 then 10 else if n <=? 27 then 11 else 12).
  Print Assumptions two_more_channels.
End TwoValues.

Section Rules.
  Import Huffman Successors KilledLog Kraft Statement.
  Check zero_one_principle : forall n net, network n net -> sorting_network n net <-> sorts_all n net.
  Print Assumptions zero_one_principle.
  Check standard_suffices : forall n net,
    sorting_network n net ->
    exists net', Forall (standard n) net' /\ sorting_network n net' /\ length net' <= length net.
  Print Assumptions standard_suffices.
  Check subsumption : forall n X Y k, subsumes n X Y -> orderable n Y k -> orderable n X k.
  Print Assumptions subsumption.
  Check killed_log_rule : forall n s candidate parent last survives c,
    optimum n s -> accounted n candidate parent last survives c -> promising n s (parent c ++ [last c]) ->
    exists survivor, survives survivor /\ promising n s (parent survivor ++ [last survivor]).
  Print Assumptions killed_log_rule.
  Check successors_rule : forall n X b,
    ~ chain n X ->
    (forall i j, j < i < n -> (lacks X j i \/ lacks X i j) \/ needs n (after (j, i) X) b) ->
    needs n X (b + 1).
  Print Assumptions successors_rule.
  Check huffman_rule : forall n X e chosen b,
    (forall c, c < n -> chosen c = true -> lone n X c e /\ needs n (given X c e) (b c)) ->
    forall k, orderable n X k -> sum n (fun c => if chosen c then 2 ^ b c else 0) <= 2 ^ k.
  Print Assumptions huffman_rule.
  Check pruning_cost : forall n net v s,
    network n net -> chain n (image net everything) -> at_least (n - weight n v) s ->
    cost net v + s <= length net.
  Print Assumptions pruning_cost.
  Check kraft : forall n out net P w unit,
    network n net -> (forall c, c < n -> 0 < w c -> bounded n out net P c (w c) unit) ->
    sum n w * 2 ^ cost net P <= unit.
  Print Assumptions kraft.
  Check focus_rule : forall n out net P T w unit,
    network n net -> cost net P = 0 -> 0 < unit -> (forall c, c < n -> T c = true -> w c = 1) ->
    (forall c, c < n -> 0 < w c -> bounded n out net P c (w c) (if T c then 2 * unit else unit)) ->
    unit < sum n w -> exists c rest, fronts c net rest /\ T (fst c) = true /\ T (snd c) = true.
  Print Assumptions focus_rule.
End Rules.
