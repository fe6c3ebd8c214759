(** What the checker accepts about a prefix is true. *)
From SortProof Require Import CertificateSound Lists PrefixBound ZeroOne.

Lemma is_between_joins n c : is_between n c = true -> joins n c.
Proof. unfold is_between, joins. now channels. Qed.

(** The rest of a sorting network orders the outputs of its prefix. *)
Lemma rest_orders n prefix rest :
  sorting_network n (prefix ++ rest) -> orderable n (image prefix everything) (length rest).
Proof.
  intros H. pose proof (proj1 H) as Hnet. apply zero_one_principle in H; auto.
  apply Forall_app in Hnet as [_ Hrest]. rewrite <- (Nat.add_0_r (length rest)).
  apply orderable_image, chain_orderable, sorted_chain; auto.
  intros _ (_ & (v & _ & ->) & ->). rewrite <- run_app. apply H.
Qed.

Theorem prefix_ranges_sound prefix f ranges n further :
  Forall (fun r => check_range f r = Ok tt) ranges -> prefix_bound prefix f ranges = Ok (n, further) ->
  network n prefix /\ forall rest, sorting_network n (prefix ++ rest) -> further <= length rest.
Proof.
  intros Hpass H. call H as last Hlast%(last_step_sound _ _ _ Hpass). rule H as Hjoins. rule H as Hfits.
  injection H as <- <-. rewrite forallb_forall in Hjoins, Hfits. split.
  - apply Forall_forall. auto using is_between_joins.
  - intros rest Hsorts%rest_orders. apply Hlast. revert Hsorts. apply orderable_within.
    intros u (v & (input & <- & _)%in_map_iff & E)%Hfits%contains_of.
    exists (run prefix input). split; auto. now exists input.
Qed.

Theorem prefix_sound prefix f n further :
  check_prefix prefix f = Ok (n, further) ->
  network n prefix /\ forall rest, sorting_network n (prefix ++ rest) -> further <= length rest.
Proof. intros H. call H as ranges Hpass%check_steps_pass. now apply prefix_ranges_sound in H. Qed.
