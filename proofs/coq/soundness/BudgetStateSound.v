(** If a network meets a state, then one meets an extension of it, and one meets each killer. *)
From SortProof Require Export BudgetState SideSound.

Definition meets_side (n : nat) (net : list comparator) (s : side) : Prop :=
  exists out, all n s (meets n net out).

(** An output has no budget: it may cost anything. *)
Definition meets_outputs (n : nat) (net : list comparator) (s : side) : Prop :=
  exists out, all n s (fun v _ => exists b, meets n net out v b).

Definition meets_state (n : nat) (net : list comparator) (s : state) : Prop :=
  network n net /\ meets_side n net (ones s) /\ meets_side n (map turned net) (zeros s) /\
  meets_outputs n net (outputs s).

Definition fits (size : option nat) (length : nat) : Prop :=
  match size with Some s => length <= s | None => True end.

Lemma fits_less size a b : fits size a -> b <= a -> fits size b.
Proof. destruct size; simpl; lia. Qed.

(** Some network meets the state, and has no more comparators than the size, if there is one. *)
Definition feasible (n : nat) (size : option nat) (s : state) : Prop :=
  exists net, meets_state n net s /\ fits size (length net).

Lemma tightened_meets n net on_ones on_zeros all_outputs :
  meets_state n net {| ones := on_ones tt; zeros := on_zeros; outputs := all_outputs tt |} ->
  exists s, tightened on_ones on_zeros all_outputs = Some s /\ meets_state n net s.
Proof.
  intros (Hnet & (out & H1%tighten_meets) & (out' & H0%tighten_meets) & Houtputs); auto using network_turned.
  unfold tightened. simpl in *.
  destruct (tighten on_zeros []); try (now apply all_Overdrawn in H0);
    destruct (tighten (on_ones tt) []); try (now apply all_Overdrawn in H1);
    (eexists; split; [reflexivity|]); repeat split; auto; eexists; eassumption.
Qed.

Lemma state_after_meets n c net s :
  standard n c -> meets_state n (c :: net) s -> exists s', state_after n c s = Some s' /\ meets_state n net s'.
Proof.
  intros Hc (Hnet & (out & H1) & (out' & H0) & (last & H)). apply tightened_meets.
  pose proof Hnet as [Hjoins Hrest]%Forall_cons_iff. repeat split; auto.
  - exists out. now apply step_meets.
  - exists out'. apply step_meets; auto. apply (network_turned _ _ Hnet).
  - exists last. apply all_free_step; auto. apply (all_impl _ _ _ _ H).
    intros v _ (b & [_ Hv]%meets_step); auto. destruct c. eauto.
Qed.

Lemma light_meets n net w s : meets_state n net s -> meets_state n net (light w s).
Proof.
  intros (Hnet & (out & H1) & (out' & H0) & _).
  repeat split; [easy | exists out | exists out' | exists out]; simpl; auto using all_lightest, all_Absent.
Qed.

Lemma first_affordable n c net s :
  standard n c -> meets_state n (c :: net) s -> In (Some c) (affordable n (light 1 s)).
Proof.
  intros Hc H. apply in_map_iff. exists c. split; [|now apply in_all_comparators].
  now destruct (state_after_meets n c net (light 1 s)) as (? & -> & _); auto using light_meets.
Qed.

Lemma empty_meets n s : meets_state n [] s -> is_met s = true.
Proof.
  intros (_ & (out & H1) & (out' & H0) & (last & H)). unfold is_met.
  rewrite (all_settled n _ out), (all_settled n _ out'), (all_settled n _ last); auto.
  - apply (all_impl _ _ _ _ H). now intros v _ (b & _ & ?).
  - apply (all_impl _ _ _ _ H0). now intros v b [].
  - apply (all_impl _ _ _ _ H1). now intros v b [].
Qed.

Lemma turned_twice net : map turned (map turned net) = net.
Proof. induction net as [|[i j] net IH]; simpl; now rewrite ?IH. Qed.

Lemma focus_sound n net s :
  meets_state n net s -> is_met s = false -> begins_within net (focus n s).
Proof.
  intros Hs Hmet. pose proof Hs as (Hnet & (out & H1) & (out' & H0) & _). unfold focus.
  destruct (side_focus n (ones s)) eqn:E1; [eauto using side_focus_sound|].
  destruct (side_focus n (zeros s)) eqn:E0.
  - destruct (side_focus_sound n _ _ (network_turned _ _ Hnet) _ _ H0 E0) as (c & rest & H%fronts_turned & ? & ?).
    rewrite turned_twice in H. now exists (turned c), (map turned rest).
  - destruct Hnet as [|c net (Hi & Hj & _) _].
    + now rewrite (empty_meets n s) in Hmet.
    + exists c, net. rewrite !bit_nth, !(nth_indep _ false true), !nth_repeat by now rewrite repeat_length.
      repeat constructor.
Qed.

Lemma fronts_meets n c net rest s : fronts c net rest -> meets_state n net s -> meets_state n (c :: rest) s.
Proof.
  intros H (Hnet & (out & H1) & (out' & H0) & (last & Houtputs)).
  repeat split; [now apply (fronts_network _ _ net) | exists out | exists out' | exists last].
  - apply (all_impl _ _ _ _ H1). eauto using meets_fronts.
  - apply (all_impl _ _ _ _ H0). intros v b. apply meets_fronts; auto using network_turned, fronts_turned.
  - apply (all_impl _ _ _ _ Houtputs). intros v _ [b ?]. eauto using meets_fronts.
Qed.

Lemma turned_meets n c net s :
  meets_state n (c :: net) s -> exists net', length net' = length net /\ meets_state n (turned c :: net') s.
Proof.
  destruct c as [i j]. intros (Hnet & (out & H1) & (out' & H0) & (last & Houtputs)).
  pose proof Hnet as [Hc Hrest]%Forall_cons_iff. pose proof Hc as (Hi & Hj & Hij); simpl in Hi, Hj, Hij.
  exists (rename (exchange i j) net). split; [apply map_length|]. repeat split.
  - constructor; [now apply joins_turned | apply rename_network; auto using bijection_exchange].
  - destruct (meets_turned n i j net out (exchange i j)) as (new & H); auto.
    exists new. exact (all_impl _ _ _ _ H1 H).
  - destruct (meets_turned n j i (map turned net) out' (exchange i j)) as (new & H).
    + apply (network_turned _ _ Hnet).
    + intros k. unfold exchange. now channels.
    + exists new. cbn [map]. rewrite rename_turned. exact (all_impl _ _ _ _ H0 H).
  - destruct (meets_turned n i j net last (exchange i j)) as (new & H); auto.
    exists new. apply (all_impl _ _ _ _ Houtputs). intros v _ [b ?]. eauto.
Qed.

Lemma idle_state n c net s : has10 n s c = false -> meets_state n (c :: net) s -> meets_state n net s.
Proof.
  intros [E0 [E1 E]%orb_false_iff]%orb_false_iff (Hnet & (out & H1) & (out' & H0) & (last & H)).
  repeat split; [now inversion Hnet | exists out | exists out' | exists last].
  - apply (all_idle _ _ _ _ _ E1 H1). intros v b. apply meets_idle.
  - apply (all_idle _ _ _ _ _ E0 H0). intros v b. apply meets_idle.
  - apply (all_idle _ _ _ _ _ E H). intros v _ ? [b ?]. eauto using meets_idle.
Qed.

(** Some comparator takes the state to a member of N_k that a network meets, with one comparator less. *)
Definition continues (n : nat) (size : option nat) (s : state) : Prop :=
  exists c s', In (Some c) (affordable n (light 1 s)) /\ extension n s c = Some s' /\
               size <> Some 0 /\ feasible n (option_map pred size) s'.

(** Either the first comparator does so, or a shorter network meets the same state. *)
Lemma first_comparator n size c net s :
  meets_state n (c :: net) s -> fits size (S (length net)) -> standard n c ->
  bit (focus n s) (fst c) = true -> bit (focus n s) (snd c) = true ->
  continues n size s \/ exists net', length net' = length net /\ meets_state n net' s.
Proof.
  intros H Hfits Hc Hi Hj. destruct (has10 n s c) eqn:E10; [|eauto using idle_state].
  destruct (has10 n s (turned c)) eqn:E01.
  - left. destruct (state_after_meets _ _ _ _ Hc H) as (s' & E & ?). exists c, s'. repeat split.
    + now apply (first_affordable _ _ net).
    + unfold extension. rewrite Hi, Hj, E10, E01.
      now destruct (state_after_meets n c net (light 2 s)) as (? & -> & _); auto using light_meets.
    + now intros ->.
    + exists net. split; auto. destruct size; simpl in *; lia.
  - apply turned_meets in H as (net' & ? & ?). eauto using idle_state.
Qed.

(** The step of the log's theorem, by induction on the length of the network, which never grows. *)
Theorem extension_feasible n size s : feasible n size s -> is_met s = false -> continues n size s.
Proof.
  intros (net & H & Hfits) Hmet. induction net as [net IH] using (induction_ltof1 _ (@length _)).
  assert (Hshorter : forall shorter,
    meets_state n shorter s -> length shorter < length net -> continues n size s).
  { intros shorter ? ?. apply (IH shorter); eauto using fits_less with arith. }
  destruct (focus_sound _ _ _ H Hmet) as (c & rest & Hfronts & Hi & Hj).
  destruct (fronts_network n _ _ _ Hfronts (proj1 H)) as [[(? & ? & ?) _]%Forall_cons_iff Hlength].
  rewrite Hlength in Hfits. apply (fronts_meets _ _ _ _ _ Hfronts) in H. destruct (lt_dec (fst c) (snd c)).
  - apply (first_comparator n size) in H as [? | (shorter & ? & ?)]; try easy.
    apply (Hshorter shorter); auto; lia.
  - apply turned_meets in H as (rest' & E & H). rewrite <- E in Hfits.
    apply (first_comparator n size) in H as [? | (shorter & ? & ?)]; auto;
      [apply (Hshorter shorter); auto | red; simpl]; lia.
Qed.

Theorem killer_feasible n size images killer victim :
  is_bijection n images = true -> state_subsumes n images killer victim = true ->
  covers n images [] (outputs killer) (outputs victim) = true ->
  feasible n size victim -> feasible n size killer.
Proof.
  intros Hp%is_bijection_sound [C1 C0]%andb_true_iff C (net & (Hnet & H1 & H0 & (last & H)) & Hfits).
  destruct (bijection_inverse n _ (proj2 Hp)) as (q & Hq & Hundo).
  assert (Hside : forall net s t, network n net -> covers n images [] s t = true ->
                                  meets_side n net t -> meets_side n (rename q net) s).
  { intros any_net s t Hany Hcovers [out Ht]. destruct (meets_renamed n q Hq any_net out Hany) as (new & Hnew).
    exists new. apply (covers_renamed _ _ _ _ _ _ _ Hp Hq Hundo Hcovers Ht). eauto using meets_more. }
  exists (rename q net). split; [|unfold rename; now rewrite map_length].
  repeat split; rewrite ?rename_turned; eauto using network_turned; [now apply rename_network|].
  destruct (meets_renamed n q Hq net last Hnet) as (new & Hnew).
  exists new. apply (covers_renamed _ _ _ _ _ _ _ Hp Hq Hundo C H). intros u v ? ? ? [? ?]. eauto.
Qed.

(** * The start *)

(** No vector of w marks costs more than the budget B_w of the list, which begins with B_1. *)
Definition keeps_to (n : nat) (budgets : list nat) (net : list comparator) : Prop :=
  forall i b v, nth_error budgets i = Some b -> weight n v = S i -> cost net v <= b.

(** S(n-w) + B_w + 1 >= s for each of those budgets. *)
Definition reach (n : nat) (budgets : list nat) (s : nat) : Prop :=
  forall i b, nth_error budgets i = Some b -> at_least (n - S i) (s - S b).

Lemma weightless_cost n net v : network n net -> weight n v = 0 -> cost net v = 0.
Proof.
  intros H; revert v; induction H as [|c net Hc _ IH]; intros v E; auto.
  assert (Hzero : forall i, i < n -> bit v i = false).
  { intros i Hi. destruct n as [|n]; [lia|]. rewrite (weight_without n i) in E by lia.
    destruct (bit v i); auto. simpl in E. lia. }
  simpl. unfold touches. rewrite IH, !Hzero; auto; try apply Hc. now rewrite weight_apply.
Qed.

Lemma sorting_chain n net : sorting_network n net -> chain n (image net everything).
Proof. intros H. apply sorts_chain, zero_one_principle; auto; apply H. Qed.

(** A network that orders the cube, and is shorter than the budgets reach, keeps to them. *)
Lemma short_keeps_to n budgets s net :
  reach n budgets s -> network n net -> chain n (image net everything) -> length net < s ->
  keeps_to n budgets net.
Proof.
  intros Hreach Hnet Hchain Hs i b v Hb%Hreach E. rewrite <- E in Hb.
  apply (pruning_cost n net) in Hb; auto. lia.
Qed.

Lemma full_meets n net budgets :
  network n net -> chain n (image net everything) -> keeps_to n budgets net ->
  meets_side n net (full n (0 :: budgets)).
Proof.
  intros Hnet Hchain Hkeeps. destruct (chain_outputs n net Hnet Hchain) as (out & Hout).
  exists out. apply (all_impl _ _ _ _ (all_full _ _)). intros v b Hb. split; auto.
  destruct (weight n v) as [|i] eqn:E; [rewrite (weightless_cost n); auto; lia | now apply (Hkeeps i)].
Qed.

(** A sorting network that keeps to the budgets meets the first state. *)
Theorem start_meets n on_ones on_zeros size net :
  sorting_network n net -> keeps_to n on_ones net -> keeps_to n on_zeros (map turned net) ->
  exists first, start n on_ones on_zeros size = Some first /\ meets_state n net first.
Proof.
  intros Hsorts H1 H0. pose proof (proj1 Hsorts) as Hnet. apply sorting_chain in Hsorts.
  apply tightened_meets.
  repeat split; cbn [ones zeros outputs]; auto using full_meets, network_turned, chain_turned.
  destruct (chain_outputs n net Hnet Hsorts) as (out & Hout). exists out.
  destruct size; [|apply all_Absent]. apply (all_impl _ _ _ _ (all_full _ _)). intros v _ _.
  now exists (cost net v).
Qed.
