(** The computed table misses no entry that matters, and what follows for sorting networks. *)
From Coq Require Import Nnat.
From SortProof Require Export TwoValues TwoValueTable.

(** The cell has that room, with a mass that is no larger. *)
Definition lists (c : cell) (room mass : nat) : Prop :=
  exists m, In (N.of_nat room, m) c /\ (m <= N.of_nat mass)%N.

Lemma lists_incl c c' r M : lists c r M -> incl c c' -> lists c' r M.
Proof. intros (m & ? & ?) ?. exists m. auto. Qed.

Lemma keep_least_keeps kept room mass r m :
  In (r, m) ((room, mass) :: kept) -> exists m', In (r, m') (keep_least kept room mass) /\ (m' <= m)%N.
Proof.
  induction kept as [|[r0 m0] rest IH]; simpl in *; [exists m; now split|].
  destruct (N.eqb_spec r0 room) as [-> | _].
  - intros [[= -> ->] | [[= -> ->] | H]]; eexists; (split; [simpl; eauto | lia]).
  - intros [H | [H | H]]; [| exists m; split; [now left | lia] |];
      destruct IH as (m' & ? & ?); auto; exists m'; simpl; auto.
Qed.

Lemma least_masses_lists c r M : lists c r M -> lists (least_masses c) r M.
Proof.
  induction c as [|[room mass] c IH] using rev_ind; auto.
  unfold least_masses. rewrite fold_left_app. fold (least_masses c). cbn [fold_left fst snd].
  revert IH. generalize (least_masses c). intros kept IH H.
  assert (lists ((room, mass) :: kept) r M) as (m & (m' & ? & ?)%keep_least_keeps & ?).
  { destruct H as (m & [H | [H | []]]%in_app_iff & Hm); [|exists m; simpl; auto].
    apply (lists_incl kept); [apply IH; now exists m | now right]. }
  exists m'. split; [easy | lia].
Qed.

Lemma binary_power t : (2 ^ N.of_nat t)%N = N.of_nat (2 ^ t).
Proof. now rewrite Nat2N.inj_pow. Qed.

Lemma binary_half_up x y : y = N.of_nat x -> N.div2 (y + 1) = N.of_nat (half_up x).
Proof. intros ->. unfold half_up. rewrite <- Nat.div2_div, Nat2N.inj_div2. f_equal. lia. Qed.

Lemma within_limit_lists B c r M : M <= G * 2 ^ B -> lists c r M -> lists (within_limit B c) r M.
Proof.
  intros HM (m & ? & ?). exists m. split; auto. apply filter_In. split; auto.
  apply N.leb_le. rewrite binary_power. unfold grain, G, snd in *. lia.
Qed.

Lemma passed_on_lists c r M : lists c r M -> lists (passed_on c) (half_up (r + G)) (2 * M).
Proof.
  intros (m & ? & ?). exists (2 * m)%N. split; [|lia]. apply in_map_iff. exists (N.of_nat r, m).
  split; auto. f_equal. apply binary_half_up. unfold grain, G. lia.
Qed.

Lemma added_lists c c' r M r' M' : lists c r M -> lists c' r' M' -> lists (added c c') (r + r') (M + M').
Proof.
  intros (m & ? & ?) (m' & ? & ?). exists (m + m')%N. split; [|lia].
  apply in_flat_map. exists (N.of_nat r, m). split; auto.
  apply in_map_iff. exists (N.of_nat r', m'). now rewrite Nat2N.inj_add.
Qed.

Lemma joined_lists c t u r M :
  u <= r -> lists c r M ->
  lists (joined t c) (half_up (r - u)) (2 * (G * 2 ^ t + (M - min (u + 1) r * 2 ^ t))).
Proof.
  intros Hu (m & ? & ?). eexists. split.
  - apply in_flat_map. exists (N.of_nat r, m). split; auto.
    apply in_map_iff. exists (N.of_nat u). split; [|apply in_map, in_seq; lia].
    now rewrite (binary_half_up (r - u)) by lia.
  - replace (N.min _ _) with (N.of_nat (min (u + 1) r)) by lia. rewrite binary_power.
    generalize (min (u + 1) r), (2 ^ t). unfold grain, G. lia.
Qed.

Lemma in_firstn_map {A} (f : nat -> A) i k m : i < k -> i < m -> In (f i) (firstn k (map f (seq 0 m))).
Proof.
  intros Hk Hm. replace m with (S i + (m - S i)) by lia.
  rewrite seq_app, map_app, firstn_app, firstn_all2 by now rewrite map_length, seq_length.
  apply in_or_app. left. apply in_map, in_seq. lia.
Qed.

Lemma cell_above_two B rows n h r M n' h' r' M' t u :
  let mass := 2 * (G * 2 ^ t + (M + M' - min (u + 1) (r + r') * 2 ^ t)) in
  lists (cell_at rows h n) r M -> lists (cell_at rows h' n') r' M' ->
  0 < n' -> h' <= h -> h + h' <= t < B -> u <= r + r' -> mass <= G * 2 ^ B ->
  lists (cell_above B rows h (n + n')) (half_up (r + r' - u)) mass.
Proof.
  intros mass H H' Hn Hh Ht Hu Hmass. apply least_masses_lists, within_limit_lists; auto.
  assert (Hsplits : lists (splits rows h h' (n + n')) (r + r') (M + M')).
  { apply least_masses_lists, (lists_incl _ _ _ _ (added_lists _ _ _ _ _ _ H H')). intros e He.
    apply in_flat_map. exists n. rewrite in_seq. replace (n + n' - n) with n' by lia. split; [lia | easy]. }
  eapply lists_incl; [|intros e He; apply in_or_app; right; apply in_flat_map; exists t].
  2: split; [apply in_seq; lia | exact He].
  apply joined_lists, least_masses_lists, (lists_incl _ _ _ _ Hsplits); auto. intros e He.
  apply in_concat. eexists. split; [|exact He].
  apply (in_firstn_map (fun h' => splits rows h h' (n + n'))); lia.
Qed.

Lemma length_rows channels B h : length (rows_up_to channels B h) = S h.
Proof. induction h as [|h IH]; auto. cbn [rows_up_to]. rewrite app_length, IH. simpl. lia. Qed.

Lemma cell_at_lower channels B h top n :
  h <= top -> cell_at (rows_up_to channels B top) h n = cell_at (rows_up_to channels B h) h n.
Proof.
  induction 1 as [|top Hh IH]; auto. rewrite <- IH. unfold cell_at. cbn [rows_up_to].
  rewrite app_nth1; auto. rewrite length_rows. lia.
Qed.

Lemma cell_at_top channels B h n :
  n <= channels -> cell_at (rows_up_to channels B (S h)) (S h) n = cell_above B (rows_up_to channels B h) h n.
Proof.
  intros Hn. unfold cell_at. cbn [rows_up_to]. rewrite <- (length_rows channels B h) at 1.
  rewrite nth_middle. apply nth_map_seq. lia.
Qed.

Lemma entry_range B n h r M : entry B n h r M -> 0 < n /\ h <= B /\ r <= G.
Proof.
  induction 1; [| pose proof (half_up_spec (r + G)) | pose proof (half_up_spec (r + r' - u))]; lia.
Qed.

(** An entry within the limit is made of entries within the limit, since no room passes G. *)
Lemma parts_within_limit B t used M :
  used <= 2 * G -> 2 * (G * 2 ^ t + (M - used * 2 ^ t)) <= G * 2 ^ B -> M <= G * 2 ^ B.
Proof. intros Hused. apply (Nat.mul_le_mono_r _ _ (2 ^ t)) in Hused. unfold G in *. lia. Qed.

Theorem table_lists channels B n h r M :
  entry B n h r M -> n <= channels -> M <= G * 2 ^ B -> lists (cell_at (rows_up_to channels B h) h n) r M.
Proof.
  induction 1 as [| n h r M _ IH Hh | n h r M n' h' r' M' t u H IH H' IH' Ht Hu]; intros Hn HM.
  - exists 0%N. now split; [left|].
  - rewrite cell_at_top by easy. apply least_masses_lists, within_limit_lists; auto.
    eapply lists_incl; [apply passed_on_lists, IH; lia | now apply incl_appl].
  - apply entry_range in H, H'. rewrite cell_at_top by easy.
    assert (M + M' <= G * 2 ^ B) by (apply (parts_within_limit B t (min (u + 1) (r + r'))); auto; lia).
    destruct (Nat.max_spec h h') as [[Hh ->] | [Hh ->]].
    + rewrite (Nat.add_comm n), (Nat.add_comm r), (Nat.add_comm M) in *.
      apply (cell_above_two _ _ _ _ _ _ _ h); auto; rewrite ?(cell_at_lower _ _ h);
        try apply IH; try apply IH'; lia.
    + apply (cell_above_two _ _ _ _ _ _ _ h'); auto; rewrite ?(cell_at_lower _ _ h');
        try apply IH; try apply IH'; lia.
Qed.

Theorem entry_in_heights B n h r M : entry B n h r M -> M <= G * 2 ^ B -> In h (heights n B).
Proof.
  intros H HM. pose proof (entry_range _ _ _ _ _ H). apply filter_In. split; [apply in_seq; lia|].
  rewrite cell_at_lower by easy. destruct (table_lists n _ _ _ _ _ H (le_n n) HM) as (m & Hin & _).
  now destruct (cell_at _ _ _).
Qed.

(** If all vectors of one 1 have one output, and all of two, and t(2) <= B, then t(1) is one of the
    table's heights. *)
Theorem heights_sound n net out B :
  2 <= n -> network n net -> (forall v, weight n v = 1 -> same n (run net v) (out 1)) ->
  (forall v, weight n v = 2 -> meets n net out v B) ->
  exists h, In h (heights n B) /\ largest_cost n net 1 h.
Proof.
  intros Hn Hnet Hone Htwo. destruct (largest_lone_cost n net) as [h Hh]; [lia | easy |].
  destruct (two_value_theorem n net out B h) as (r & M & ? & ?); eauto using entry_in_heights.
Qed.

(** * Sorting networks *)

Lemma sorting_chain n net : sorting_network n net -> chain n (image net everything).
Proof. intros H. now apply sorts_chain, zero_one_principle; [apply H|]. Qed.

Lemma chain_heights n net B :
  2 <= n -> network n net -> chain n (image net everything) ->
  (forall v, weight n v = 2 -> cost net v <= B) -> exists h, In h (heights n B) /\ largest_cost n net 1 h.
Proof.
  intros Hn Hnet Hchain Htwo. destruct (chain_outputs n net Hnet Hchain) as [out Hout].
  apply (heights_sound n net out); auto; [now intros v <- | split; auto].
Qed.

(** The zeros of a network are the ones of that network turned over. *)
Theorem sorting_heights n net side B :
  2 <= n -> sorting_network n net -> side = net \/ side = map turned net ->
  (forall v, weight n v = 2 -> cost side v <= B) -> exists h, In h (heights n B) /\ largest_cost n side 1 h.
Proof.
  intros Hn H Hside. pose proof (proj1 H). apply sorting_chain in H.
  destruct Hside as [-> | ->]; apply chain_heights; auto using network_turned, chain_turned.
Qed.

(** If the table for B2 allows no height above B1, a network within B2 is within B1. *)
Theorem one_within_two n net B1 B2 :
  2 <= n -> network n net -> chain n (image net everything) -> Forall (fun h => h <= B1) (heights n B2) ->
  (forall v, weight n v = 2 -> cost net v <= B2) -> forall v, weight n v = 1 -> cost net v <= B1.
Proof.
  intros Hn Hnet Hchain Hheights Htwo v Hv. rewrite Forall_forall in Hheights.
  destruct (chain_heights n net B2) as (h & Hh%Hheights & Hall & _); auto. now rewrite Hall.
Qed.

(** If the table for B allows no height, then S(n) >= S(n-2) + B + 1. *)
Theorem two_value_bound n B s : 2 <= n -> heights n B = [] -> at_least (n - 2) s -> at_least n (s + B + 1).
Proof.
  intros Hn Hnone Hs net H. destruct (le_lt_dec (s + B + 1) (length net)); auto.
  destruct (sorting_heights n net net B) as (h & Hh & _); auto; [|now rewrite Hnone in Hh].
  intros v Hv. rewrite <- Hv in Hs.
  apply (pruning_cost n net) in Hs; [lia | apply H | now apply sorting_chain].
Qed.

(** The two rules only keep Java's numbers in range, so no theorem above can miss them. *)
Theorem check_heights_limits n B found :
  check_heights n B = Ok found -> 2 <= n <= 32 /\ B <= 40 /\ found = heights n B.
Proof.
  intros H. rule H as [Hlow%Nat.leb_le Hhigh%Nat.leb_le]%andb_true_iff. rule H as Hcost%Nat.leb_le.
  repeat split; congruence.
Qed.
