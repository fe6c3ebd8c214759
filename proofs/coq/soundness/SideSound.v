(** What the functions of Side.v keep true of all vectors of a side. *)
From SortProof Require Export Lists Meeting Side.

(** The side is on n channels and is not overdrawn, and Q holds of each vector and its budget. *)
Fixpoint all (n : nat) (s : side) (Q : vector -> nat -> Prop) : Prop :=
  match n with
  | 0 => match s with Absent => True | Budget b => Q [] b | _ => False end
  | S n => all n (part false s) (fun v => Q (false :: v)) /\ all n (part true s) (fun v => Q (true :: v))
  end.

Lemma all_Absent n Q : all n Absent Q.
Proof. revert Q; induction n; simpl; auto. Qed.
#[local] Hint Resolve all_Absent : core.

Lemma all_Overdrawn n Q : ~ all n Overdrawn Q.
Proof. revert Q; induction n as [|n IH]; simpl; auto. now intros Q [H%IH _]. Qed.

Lemma all_Budget n b Q : all n (Budget b) Q <-> Q (repeat false n) b.
Proof. revert Q; induction n as [|n IH]; intros Q; simpl; [easy|]. rewrite IH. intuition. Qed.

Lemma all_impl n s (Q R : vector -> nat -> Prop) :
  all n s Q -> (forall v b, Q v b -> R v b) -> all n s R.
Proof.
  revert s Q R; induction n as [|n IH]; intros s Q R; simpl; [destruct s; auto|].
  intros [H0 H1] H. split; [apply (IH _ _ _ H0) | apply (IH _ _ _ H1)]; auto.
Qed.

Lemma all_part n s Q mark : all (S n) s Q -> all n (part mark s) (fun v => Q (mark :: v)).
Proof. now intros []; destruct mark. Qed.

Lemma all_fork n s t Q :
  all n s (fun v => Q (false :: v)) -> all n t (fun v => Q (true :: v)) -> all (S n) (fork s t) Q.
Proof.
  intros Hs Ht. destruct t, s; try (now apply all_Overdrawn in Hs); try (now apply all_Overdrawn in Ht);
    now split.
Qed.

Lemma all_budget n s Q v b : all n s Q -> budget n s v = Some b -> exists u, same n u v /\ Q u b.
Proof.
  revert s Q v; induction n as [|n IH]; intros s Q v H E.
  - destruct s; try discriminate. injection E as <-. exists []. split; auto. intros i; lia.
  - destruct (IH _ _ (tl v) (all_part _ _ _ (hd false v) H)) as (u & ? & ?); [now destruct s|].
    exists (hd false v :: u). now rewrite same_S.
Qed.

Lemma all_full n budgets : all n (full n budgets) (fun v b => nth_error budgets (weight n v) = Some b).
Proof.
  revert budgets; induction n as [|n IH]; intros [|b rest]; try easy.
  apply all_fork; apply (all_impl _ _ _ _ (IH _)); intros v x;
    rewrite (weight_without n 0) by lia; simpl; now rewrite ?Nat.add_0_r, ?Nat.add_1_r.
Qed.

Lemma all_lightest n w s Q : all n s Q -> all n (lightest w s) Q.
Proof.
  revert w s Q; induction n as [|n IH]; intros w [| | |s t] Q H; try easy.
  destruct H. apply all_fork; [|destruct w]; auto.
Qed.

(** * A comparator *)

Lemma all_union n s t Q : all n s Q -> all n t Q -> all n (union n s t) Q.
Proof.
  revert s t Q; induction n as [|n IH]; intros s t Q Hs Ht.
  - destruct s, t; try easy. simpl. now destruct (_ <=? _).
  - destruct s, t; cbn [union]; auto; try (destruct (_ <=? _); now auto);
      apply all_fork; apply IH; now apply all_part.
Qed.

Lemma all_charge n s Q : all n s (fun v b => 1 <= b /\ Q v (b - 1)) -> all n (charge s) Q.
Proof.
  revert n Q; induction s as [| |b|s IHs t IHt]; intros n Q H; auto.
  - now apply all_Overdrawn in H.
  - apply all_Budget in H as [? H]. destruct b; [lia|]. apply all_Budget. now rewrite <- (Nat.sub_0_r b).
  - destruct n, H. apply all_fork; auto.
Qed.

Lemma all_select n c old new s (Q : vector -> nat -> Prop) :
  c < n -> all n s (fun v b => bit v c = old -> Q (put c new v) b) -> all n (select c old new s) Q.
Proof.
  revert n s Q; induction c as [|c IH]; intros [|n] s Q Hc H; try lia.
  - apply (all_part _ _ _ old), (all_impl _ _ _ (fun v => Q (new :: v))) in H; [|now auto].
    destruct s; cbn [select]; auto; destruct new; apply all_fork; auto.
  - destruct H. destruct s; cbn [select]; auto; apply all_fork; auto; apply IH; auto; lia.
Qed.

Lemma step_meets n c net out s :
  network n (c :: net) -> all n s (meets n (c :: net) out) -> all n (step n c s) (meets n net out).
Proof.
  intros [Hc Hnet]%Forall_cons_iff H. destruct c as [i j]. pose proof Hc as (Hi & Hj & Hij).
  apply all_union; [|apply all_charge, all_union]; repeat (apply all_select; [easy|]);
    apply (all_impl _ _ _ _ H); intros v b Hv%meets_step; auto; revert Hv;
    unfold touches; cbn [fst snd] in *; rewrite ?bit_put; channels.
  - intros [_ Hv] Ei Ej. rewrite Ei, Ej, Nat.sub_0_r in Hv. revert Hv. apply meets_same; auto.
    intros k _. rewrite bit_apply, !bit_put, Ei, Ej. now channels.
  - intros [Hb Hv] Ej. rewrite Ej, orb_true_r in *. split; auto. revert Hv. apply meets_same; auto.
    intros k _. rewrite bit_apply, !bit_put, Ej, andb_true_r, orb_true_r. channels; congruence.
  - intros [Hb Hv] Ei Ej. rewrite Ei in *. split; auto. revert Hv. apply meets_same; auto.
    intros k _. rewrite bit_apply, !bit_put, Ei, Ej. now channels.
Qed.

Lemma apply_behind i j mark v : apply (S i, S j) (mark :: v) = mark :: apply (i, j) v.
Proof. unfold apply; simpl. now destruct (bit v i), (bit v j). Qed.

Lemma put_marked c v : bit v c = true -> put c true v = v.
Proof. revert v; induction c as [|c IH]; intros [|b v]; simpl; intros E; now rewrite ?E, ?IH. Qed.

Lemma all_free_step n i j s (Q : vector -> nat -> Prop) :
  i < j < n -> all n s (fun v => Q (apply (i, j) v)) -> all n (free_step n i j s) Q.
Proof.
  revert n i j Q; induction s as [| |b|s IHs t IHt]; intros n i j Q Hc H; auto.
  - now apply all_Overdrawn in H.
  - apply all_Budget in H. apply all_Budget. unfold apply in H. now rewrite bit_nth, nth_repeat in H.
  - destruct n as [|n], j as [|j]; try lia. destruct H as [Hs Ht], i as [|i]; apply all_fork; cbn [pred].
    + apply all_union; [exact Hs|]. apply all_select; [lia|]. apply (all_impl _ _ _ _ Ht).
      unfold apply; simpl. intros v b H E. now rewrite E in H.
    + apply all_select; [lia|]. apply (all_impl _ _ _ _ Ht).
      unfold apply; simpl. intros v b H E. rewrite E in H. now rewrite put_marked.
    + apply IHs; [lia|]. apply (all_impl _ _ _ _ Hs). intros v b. now rewrite apply_behind.
    + apply IHt; [lia|]. apply (all_impl _ _ _ _ Ht). intros v b. now rewrite apply_behind.
Qed.

(** * Tightening *)

(** The sum, in units of 2^-m. *)
Fixpoint total (m : nat) (terms : list nat) : nat :=
  match terms with [] => 0 | k :: rest => k * 2 ^ m + total (m - 1) rest end.

Lemma total_add x m terms :
  length (add_term x terms) <= m ->
  length terms <= m /\ x <= m /\ total m (add_term x terms) = total m terms + 2 ^ (m - x).
Proof.
  revert m terms; induction x as [|x IH]; intros m [|k rest]; cbn [add_term length total];
    rewrite ?Nat.sub_0_r; try lia; intros H; [destruct (IH (m - 1) []) | destruct (IH (m - 1) rest)];
    replace (m - S x) with (m - 1 - x); simpl in *; lia.
Qed.

Lemma rounded_up_le terms m k : length terms <= m -> total m terms <= k * 2 ^ m -> rounded_up terms <= k.
Proof.
  revert m k; induction terms as [|h rest IH]; intros [|m] k; cbn [length total rounded_up]; try lia.
  rewrite Nat.pow_succ_r'. replace (S m - 1) with m by lia. intros Hm H.
  pose proof (Nat.pow_nonzero 2 m). assert (h <= k) by nia.
  assert (rounded_up rest <= 2 * (k - h)) by (apply (IH m); nia).
  pose proof (Nat.div2_odd (S (rounded_up rest))). lia.
Qed.

Lemma allows_total terms m t : length terms <= m -> total m terms * 2 ^ t <= 2 ^ m -> allows terms t = true.
Proof.
  revert m t; induction terms as [|h rest IH]; auto. intros m [|t] Hm H.
  - enough (rounded_up (h :: rest) <=? 1 = true) by now destruct h.
    apply Nat.leb_le, (rounded_up_le _ m); auto. rewrite Nat.pow_0_r in H. lia.
  - destruct m as [|m]; cbn [length total] in *; [lia|].
    rewrite !Nat.pow_succ_r' in H. replace (S m - 1) with m in H by lia.
    pose proof (Nat.pow_nonzero 2 m). pose proof (Nat.pow_nonzero 2 t).
    destruct h; [apply (IH m); lia | nia].
Qed.

Lemma lower_keeps terms t b :
  t <= b -> allows terms t = true -> exists b', lower terms b = Budget b' /\ t <= b'.
Proof.
  intros Hb H. induction Hb as [|b Hb IH].
  - exists t. destruct t; cbn [lower]; now rewrite H.
  - cbn [lower]. destruct (allows terms (S b)); eauto.
Qed.

Lemma add_unmarked_cases n s Q terms :
  all n s Q ->
  add_unmarked s terms = terms \/ exists x, Q (repeat false n) x /\ add_unmarked s terms = add_term x terms.
Proof.
  revert n Q; induction s as [| |b|s IH t _]; intros n Q H; auto.
  - right. exists b. now apply all_Budget in H.
  - destruct n, H as []. apply (IH n (fun v => Q (false :: v))); auto.
Qed.

(** The sides belong to distinct channels below m, which fall along the list. *)
Fixpoint falling (R : nat -> side -> Prop) (m : nat) (sides : list side) : Prop :=
  match sides with [] => True | s :: rest => exists c, c < m /\ R c s /\ falling R c rest end.

Lemma falling_more R m m' sides : falling R m sides -> m <= m' -> falling R m' sides.
Proof. destruct sides; auto. intros (c & ? & ?) ?. exists c. split; [lia | easy]. Qed.

Lemma falling_parts (R R' : nat -> side -> Prop) mark m sides :
  falling R m sides -> (forall c s, R c s -> R' c (part mark s)) -> falling R' m (parts mark sides).
Proof.
  intros H HR. revert m H; induction sides as [|s rest IH]; auto. intros m (c & Hc & Hs%HR & H%IH).
  assert (Hcases : parts mark (s :: rest) = parts mark rest \/
                   parts mark (s :: rest) = part mark s :: parts mark rest).
  { destruct s as [| | |[] []], mark; auto. }
  destruct Hcases as [-> | ->]; [apply (falling_more _ c); auto; lia | now exists c].
Qed.

Lemma weight_put n c P : c < n -> bit P c = false -> weight n (put c true P) = S (weight n P).
Proof.
  intros Hc E. destruct n as [|n]; [lia|]. rewrite !(weight_without n c), bit_put, E by lia.
  rewrite (same_weight n _ (without c P)); [channels; simpl; lia|].
  intros i _. rewrite !bit_without, bit_put. now channels.
Qed.

Lemma put_app (prefix v : vector) a b : put (length prefix) b (prefix ++ a :: v) = prefix ++ b :: v.
Proof. induction prefix; simpl; congruence. Qed.

Lemma bit_app (prefix v : vector) a : bit (prefix ++ a :: v) (length prefix) = a.
Proof. now induction prefix. Qed.

Section Network.
  Variables (n : nat) (net : list comparator) (out : nat -> vector).
  Hypothesis Hnet : network n net.
  Let met := meets n net out.

  Lemma budget_meets s v b : all n s met -> budget n s v = Some b -> met v b.
  Proof. intros H E. destruct (all_budget _ _ _ _ _ H E) as (u & ? & ?). now apply (meets_same _ _ _ u). Qed.

  Lemma meets_bounded P c x m :
    c < n -> bit P c = false -> met (put c true P) x ->
    bounded n (out (S (weight n P))) net P c (2 ^ (m - x)) (2 ^ max m x).
  Proof.
    intros Hc E [Hcost H]. rewrite weight_put in H by easy. repeat split; auto.
    rewrite <- Nat.pow_add_r. apply Nat.pow_le_mono_r; lia.
  Qed.

  (** After a prefix, the side holds vectors P+c. *)
  Definition holds_heavier (k : nat) (prefix : vector) (c : nat) (s : side) : Prop :=
    all k s (fun v x => bit (prefix ++ v) c = false /\ met (put c true (prefix ++ v)) x).

  Lemma heavier_weights k prefix heavier top m :
    let P := prefix ++ repeat false k in let terms := terms_of heavier in
    falling (holds_heavier k prefix) top heavier -> top <= n -> length terms <= m ->
    exists w, total m terms <= sum top w /\
              forall c, c < top -> 0 < w c -> bounded n (out (S (weight n P))) net P c (w c) (2 ^ m).
  Proof.
    intros P. revert top; induction heavier as [|s rest IH]; intros top; cbn [terms_of].
    { exists (fun _ => 0). split; simpl; lia. }
    intros (c & Hc & Hs & Hrest) Htop.
    destruct (add_unmarked_cases _ _ _ (terms_of rest) Hs) as [-> | (x & [E Hx] & ->)].
    { apply IH; auto. apply (falling_more _ c); auto; lia. }
    intros (Hm & Hxm & ->)%total_add. destruct (IH c Hrest) as (w & Hsum & Hw); auto; [lia|].
    set (w' i := if i <? c then w i else if i =? c then 2 ^ (m - x) else 0). exists w'. split.
    - transitivity (sum (S c) w'); [|clear - Hc; induction Hc; simpl in *; lia].
      apply Nat.add_le_mono; [rewrite Hsum; apply sum_le; intros|]; unfold w'; now channels.
    - intros i Hi. unfold w'. channels; auto; [subst i; intros _ | lia].
      rewrite <- (Nat.max_l m x) at 2 by easy. apply meets_bounded; auto. lia.
  Qed.

  Lemma tighten_under s k prefix heavier :
    length prefix + k = n -> all k s (fun v => met (prefix ++ v)) ->
    falling (holds_heavier k prefix) (length prefix) heavier ->
    all k (tighten s heavier) (fun v => met (prefix ++ v)).
  Proof.
    revert k prefix heavier; induction s as [| |b|s IHs t IHt]; intros k prefix heavier Hk H Hheavier; auto.
    - replace (tighten (Budget b) heavier) with (lower (terms_of heavier) b) by now destruct heavier, b.
      apply all_Budget in H as [Hcost Hout]. apply (falling_more _ _ n) in Hheavier; [|lia].
      destruct (heavier_weights _ _ _ _ _ Hheavier (le_n _) (le_n _)) as (w & Hsum & Hw%kraft); auto.
      edestruct lower_keeps as (b' & -> & ?); [exact Hcost | | now apply all_Budget].
      eapply allows_total; [reflexivity | nia].
    - destruct k as [|k]; [easy|]. destruct H as [Hs Ht].
      assert (Hsnoc : forall mark v, (prefix ++ [mark]) ++ v = prefix ++ mark :: v)
        by (intros; now rewrite <- app_assoc).
      assert (Hlength : forall mark, length (prefix ++ [mark]) = S (length prefix))
        by (intros; apply last_length).
      assert (Hshift : forall mark u, all k u (fun v => met ((prefix ++ [mark]) ++ v)) <->
                                      all k u (fun v => met (prefix ++ mark :: v))).
      { split; intros H; apply (all_impl _ _ _ _ H); intros v b; now rewrite Hsnoc. }
      assert (Hparts : forall mark,
        falling (holds_heavier k (prefix ++ [mark])) (length prefix) (parts mark heavier)).
      { intros mark. apply (falling_parts _ _ _ _ _ Hheavier). intros c u H%(all_part _ _ _ mark).
        apply (all_impl _ _ _ _ H). intros v b. now rewrite Hsnoc. }
      assert (Ht' : all k (tighten t (parts true heavier)) (fun v => met (prefix ++ true :: v))).
      { apply Hshift, IHt; rewrite ?Hlength; [lia | now apply Hshift | eauto using falling_more]. }
      assert (Hs' : forall sides, falling (holds_heavier k (prefix ++ [false])) (S (length prefix)) sides ->
                                  all k (tighten s sides) (fun v => met (prefix ++ false :: v))).
      { intros sides ?. apply Hshift, IHs; rewrite ?Hlength; [lia | now apply Hshift | easy]. }
      assert (Hboth : forall t', all k t' (fun v => met (prefix ++ true :: v)) ->
        all (S k) (fork (tighten s (t' :: parts false heavier)) t') (fun v => met (prefix ++ v))).
      { intros t' H. apply all_fork; auto. apply Hs'. exists (length prefix). repeat split; auto.
        apply (all_impl _ _ _ _ H). intros v b. now rewrite Hsnoc, put_app, bit_app. }
      cbn [tighten]. destruct (tighten t (parts true heavier)); try (now apply all_Overdrawn in Ht');
        destruct t; auto; apply all_fork; eauto using falling_more.
  Qed.

  (** A network that meets a side meets the tightened one, which is thus not overdrawn. *)
  Theorem tighten_meets s : all n s met -> all n (tighten s []) met.
  Proof. intros H. now apply (tighten_under s n []). Qed.

  (** * The focus *)

  Definition begins_within (channels : vector) : Prop :=
    exists c rest, fronts c net rest /\ bit channels (fst c) = true /\ bit channels (snd c) = true.

  Lemma power_of_two k : N.to_nat (N.shiftl_nat 1 k) = 2 ^ k.
  Proof. induction k as [|k IH]; auto. rewrite Nat.pow_succ_r', <- IH. apply N2Nat.inj_double. Qed.

  Lemma focus_of_sound s P channels : all n s met -> focus_of n s P = Some channels -> begins_within channels.
  Proof.
    intros H. unfold focus_of. set (B c := if bit P c then None else budget n s (put c true P)).
    destruct (budget n s P) as [[|]|] eqn:EP; try discriminate. apply budget_meets in EP as [HP _]; auto.
    destruct (find _ _) as [d|] eqn:Ed; [|discriminate]. intros [= <-].
    apply find_some in Ed as [[Hd _]%in_seq Hsum%N.ltb_lt]. rewrite map_map.
    set (T c := match B c with Some x => x =? d | None => false end).
    destruct (focus_rule n (out (S (weight n P))) net P T (fun c => N.to_nat (focus_term d (B c)))
                         (2 ^ (d - 1))) as (c & rest & Hfronts & ? & ?); auto; try lia.
    - pose proof (Nat.pow_nonzero 2 (d - 1)). lia.
    - intros c _. unfold T, focus_term. destruct (B c) as [x|]; [|easy]. channels; try easy.
      now replace (d - 1 - x) with 0 by lia.
    - intros c Hc. unfold T, focus_term, B. destruct (bit P c) eqn:E; [simpl; lia|].
      destruct (budget n s _) as [x|] eqn:Ex; [|simpl; lia]. apply budget_meets in Ex; auto.
      apply (meets_bounded _ _ _ (d - 1)) in Ex; auto. rewrite <- Nat.pow_succ_r'.
      channels; rewrite ?power_of_two; try (simpl; lia); intros _;
        [replace (S (d - 1)) with (max (d - 1) x) by lia | rewrite Nat.max_l in Ex by lia]; easy.
    - rewrite <- power_of_two, sum_list.
      enough (E : forall l, list_sum (map (fun c => N.to_nat (focus_term d (B c))) l) =
        N.to_nat (fold_right (fun x => N.add (focus_term d x)) 0%N (map B l))) by (rewrite E; lia).
      induction l; simpl; lia.
    - exists c, rest. destruct (fronts_network n _ _ _ Hfronts Hnet) as [[(? & ? & _) _]%Forall_cons_iff _].
      change (map _ (seq 0 n)) with (tabulate n T). now rewrite !bit_tabulate.
  Qed.

  Theorem side_focus_sound s channels : all n s met -> side_focus n s = Some channels -> begins_within channels.
  Proof.
    intros H. unfold side_focus. induction (fold_right _ _ _) as [|P rest IH]; [discriminate|].
    cbn [first_focus]. destruct (focus_of n s P) eqn:E; auto. intros [= <-]. now apply (focus_of_sound s P).
  Qed.
End Network.

(** * Tests *)

Lemma any_exists {A} (test : A -> bool) l : any test l = true <-> exists a, In a l /\ test a = true.
Proof. rewrite <- existsb_exists. induction l as [|a l IH]; simpl; [|destruct (test a)]; easy. Qed.

Lemma any_false {A} (test : A -> bool) l a : any test l = false -> In a l -> test a = false.
Proof. rewrite <- !not_true_iff_false, any_exists. eauto. Qed.

Lemma seek_false n i j s Q :
  seek n i j s = false -> all n s Q ->
  all n s (fun v b => Q v b /\ bit (true :: v) i && negb (bit (false :: v) j) = false).
Proof.
  revert i j s Q; induction n as [|n IH]; intros i j s Q E H; [now destruct s|].
  assert (Hpart : forall mark, (i = 1 -> mark = true) -> (i <> 1 -> j = 1 -> mark = false) ->
                               seek n (pred i) (pred j) (part mark s) = false).
  { intros mark H1 H0. destruct s; [now destruct n | ..]; cbn [seek] in E;
      destruct i as [|[|i]], j as [|[|j]]; try (now rewrite H1); try (now rewrite H0);
      destruct (seek n _ _ (part true _)) eqn:E1 in E; try discriminate; now destruct mark. }
  clear E. split; [pose proof (Hpart false) as Hseek; destruct H as [H _]
                  |pose proof (Hpart true) as Hseek; destruct H as [_ H]];
    destruct i as [|[|i]], j as [|[|j]];
    first [ apply (all_impl _ _ _ _ (IH _ _ _ _ (Hseek ltac:(easy) ltac:(easy)) H));
            simpl; intros v b [? E]; now rewrite ?E, ?andb_false_r
          | apply (all_impl _ _ _ _ H); simpl; intros; now rewrite ?andb_false_r ].
Qed.

Lemma all_idle n c s (Q R : vector -> nat -> Prop) :
  moves_any n c s = false -> all n s Q ->
  (forall v b, bit v (fst c) && negb (bit v (snd c)) = false -> Q v b -> R v b) -> all n s R.
Proof. intros E H HR. apply (all_impl _ _ _ _ (seek_false _ _ _ _ _ E H)). intros v b []. auto. Qed.

Lemma weight_cons n mark v : weight (S n) (mark :: v) = Nat.b2n mark + weight n v.
Proof. rewrite (weight_without n 0) by lia. apply Nat.add_comm. Qed.

Lemma in_weights n s Q found w :
  all n s Q -> weights s = Some found -> In w found -> exists v b, Q v b /\ weight n v = w.
Proof.
  revert n Q found w; induction s as [| |b|s IHs t IHt]; intros n Q found w H; try now intros [= <-].
  - intros [= <-] [<- | []]. exists (repeat false n), b. split; [now apply all_Budget|].
    clear. induction n; auto. cbn [repeat]. now rewrite weight_cons.
  - destruct n as [|n]; [easy|]. destruct H as [Hs Ht]. simpl in Hs, Ht |- *.
    destruct (weights s) as [these|], (weights t) as [those|]; try easy. destruct (any _ _); [easy|].
    intros [= <-] [Hw | (w' & <- & Hw)%in_map_iff]%in_app_iff;
      [destruct (IHs _ _ _ _ Hs eq_refl Hw) as (v & b & ? & <-)
      |destruct (IHt _ _ _ _ Ht eq_refl Hw) as (v & b & ? & <-)];
      eexists _, b; (split; [eassumption | apply weight_cons]).
Qed.

(** If a vector's weight says which it is, then no two have one weight. *)
Lemma all_settled n s out : all n s (fun v _ => same n v (out (weight n v))) -> is_settled s = true.
Proof.
  revert n out; induction s as [| | |s IHs t IHt]; auto. intros [|n] out H; [easy|].
  assert (Hpart : forall mark, is_settled (part mark (Fork s t)) = true).
  { intros mark. apply (all_part _ _ _ mark) in H.
    destruct mark; [apply (IHt n (fun w => tl (out (S w)))) | apply (IHs n (fun w => tl (out w)))];
      apply (all_impl _ _ _ _ H); intros v _ [_ E]%same_S; now rewrite weight_cons in E. }
  generalize (Hpart false), (Hpart true). destruct H as [Hs Ht]. unfold is_settled. cbn [weights part] in *.
  destruct (weights s) as [these|] eqn:Es, (weights t) as [those|] eqn:Et; try easy.
  destruct (any _ _) eqn:E; auto. apply any_exists in E as (w & Hw & (? & Hw' & <-%Nat.eqb_eq)%any_exists).
  destruct (in_weights _ _ _ _ _ Hs Es Hw') as (u & _ & [Hu _]%same_S & Eu).
  destruct (in_weights _ _ _ _ _ Ht Et Hw) as (v & _ & [Hv _]%same_S & Ev).
  rewrite weight_cons in Hu, Hv. simpl in Hu, Hv. congruence.
Qed.

(** [moved] is [image] with the marks of u, each moved from its channel i to images[i]. *)
Definition scattered (images : list nat) (image u moved : vector) : Prop :=
  forall k, bit moved k = true <->
            bit image k = true \/ exists i, i < length images /\ nth i images 0 = k /\ bit u i = true.

Lemma scattered_cons target images image u moved (mark : bool) :
  scattered images (if mark then put target true image else image) u moved ->
  scattered (target :: images) image (mark :: u) moved.
Proof.
  intros H k. rewrite (H k). split.
  - intros [E | (i & ? & ?)]; [|right; exists (S i); simpl; auto with arith].
    destruct mark; auto. revert E. rewrite bit_put. channels; auto. right. exists 0. simpl; auto with arith.
  - intros [E | ([|i] & Hi & ? & E)]; simpl in *; [left | left | right; exists i; auto with arith].
    + destruct mark; auto. rewrite bit_put. now channels.
    + subst. rewrite bit_put. now channels.
Qed.

Lemma covers_all n images image killer victim :
  covers n images image killer victim = true ->
  all (length images) killer (fun u b =>
    exists moved allowed, scattered images image u moved /\ budget n victim moved = Some allowed /\ allowed <= b).
Proof.
  revert images image; induction killer as [| |b|s IHs t IHt]; intros images image H; auto; try easy.
  - apply all_Budget. simpl in H. destruct (budget n victim image) as [allowed|] eqn:E; [|easy].
    exists image, allowed. split; [|split; auto; now apply Nat.leb_le]. split; auto.
    intros [? | (i & _ & _ & Hi)]; auto. now rewrite bit_nth, nth_repeat in Hi.
  - destruct images as [|target images]; [easy|]. apply andb_true_iff in H as [Hs%IHs Ht].
    assert (Ht' : covers n images (put target true image) t victim = true) by now destruct t.
    split; [apply (all_impl _ _ _ _ Hs) | apply (all_impl _ _ _ _ (IHt _ _ Ht'))];
      intros u b (moved & allowed & ? & ?); exists moved, allowed; split; auto; now apply scattered_cons.
Qed.

(** Here q undoes the permutation of the line. *)
Lemma covers_renamed n images q killer victim (Q R : vector -> nat -> Prop) :
  permutation n images -> bijection n q -> (forall k, k < n -> nth (q k) images 0 = k) ->
  covers n images [] killer victim = true -> all n victim Q ->
  (forall u v allowed b, renamed n q u v -> Q v allowed -> allowed <= b -> R u b) -> all n killer R.
Proof.
  intros [Hn [_ Hinj]] Hq Hundo H%covers_all Hvictim HR. rewrite Hn in H.
  apply (all_impl _ _ _ _ H). intros u b (moved & allowed & Hmoved & E & Hb).
  destruct (all_budget _ _ _ _ _ Hvictim E) as (v & Hsame & Hv). apply (HR u v allowed); auto.
  intros k Hk. pose proof (proj1 Hq k Hk). apply eq_true_iff_eq. rewrite Hsame, (Hmoved k), Hn by easy.
  split; [|eauto 6].
  intros [? | (i & Hi & Ei & ?)]; [easy|]. rewrite <- (Hinj i (q k)); auto. now rewrite Hundo.
Qed.

Lemma spelled_injective s t rest rest' : spelled s rest = spelled t rest' -> s = t /\ rest = rest'.
Proof.
  revert t rest rest'; induction s as [| |a|s IHs s' IHs']; intros [| |b|t t'] rest rest' [= E]; auto.
  - revert b E; induction a as [|a IH]; intros [|b] [= E]; auto. now apply IH in E as [[= ->] ->].
  - now apply IHs in E as [-> [-> ->]%IHs'].
Qed.
