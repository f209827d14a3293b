(** The two ways in which a prize-collecting bound leaves no route out.

    By [cases]: a route belongs to the first case whose root it visits. If there is none, it pays for all the roots.
    By [pairs]: a route visits two vertices, which then have one rank, or else it pays for all vertices but one. *)
From Routecert Require Import Spec Result Sums Table Graph Chain Dual Ranks Preorder Tally PrizeCase.

Inductive prize_witness :=
| By_cases (cases : list (vertex * prize_case))
| By_pairs (ranks : table Z) (pairs : list (list vertex * prize_case)).

Section Tests.
  Variables (G : adjacency) (V : list vertex) (penalty : vertex -> Q).

  Fixpoint cases_value (excluded : table bool) (cases : list (vertex * prize_case)) : result Q :=
    match cases with
    | [] => Ok (add_up (fun v => if mem excluded v then penalty v else 0) V)
    | (root, c) :: rest =>
        need negb (mem excluded root) else Root_distinct;
        do here <- case_value G V penalty excluded [root] c;
        do later <- cases_value (update false (fun _ => true) root excluded) rest;
        Ok (lesser here later)
    end.

  Definition pair_value := case_value G V penalty Leaf.

  (** Takes an entry for [u] and each of the [others] that has the same rank [r]. *)
  Fixpoint pairs_with u r (others : list (vertex * Z)) t : result (tally prize_case) :=
    match others with
    | [] => Ok t
    | (v, r') :: rest => if (r =? r')%Z then do t <- take pair_value [u; v] t; pairs_with u r rest t
                         else pairs_with u r rest t
    end.

  Fixpoint all_pairs (ranked : list (vertex * Z)) t : result (tally prize_case) :=
    match ranked with [] => Ok t | (u, r) :: rest => do t <- pairs_with u r rest t; all_pairs rest t end.

  (** The best solution that visits one vertex, or none. *)
  Definition staying_put : Q :=
    let all := add_up penalty V in fold_right (fun v => lesser (all - penalty v)) all V.

  Definition pairs_value (ranks : table Z) pairs : result Q :=
    do t <- all_pairs (map (fun v => (v, get 0%Z ranks v)) V) {| waiting := pairs; lowest := Some staying_put |};
    close t.
End Tests.

Definition prize_bound (I : instance) (G : adjacency) (w : prize_witness) : result Q :=
  match kind I with
  | PrizeCollecting penalties =>
      let V := all_vertices I in
      let listed := table_of penalties in
      need forallb (fun v => Qle_bool 0 (amount_at listed v)) V else Amount_nonnegative;
      match w with
      | By_cases cases => cases_value G V (amount_at listed) Leaf cases
      | By_pairs ranks pairs => need ranks_rise I G ranks else Witness; pairs_value G V (amount_at listed) ranks pairs
      end
  | _ => Broken Witness
  end.

(** * No pair is left out *)
Section Pairs.
  Variables (G : adjacency) (V : list vertex) (penalty : vertex -> Q) (c : Q).
  Notation suited := (suits (pair_value G V penalty) c).

  Lemma pairs_with_reaches u r others : forall t t', pairs_with G V penalty u r others t = Ok t' ->
    reached c t \/ (exists v, In (v, r) others /\ suited [u; v]) -> reached c t'.
  Proof.
    induction others as [|[v r'] rest IH]; cbn [pairs_with]; intros t t' K H.
    - injection K as <-. now destruct H as [|(?&[]&_)].
    - destruct (Z.eqb_spec r r'); [passed K as ? Taken|]; apply (IH _ _ K); destruct H as [|(x&[[= -> ->]|]&?)];
        solve [eauto | easy | left; apply (take_reaches _ _ _ _ _ Taken); auto].
  Qed.

  Lemma all_pairs_reach ranked : forall t t', all_pairs G V penalty ranked t = Ok t' ->
    reached c t \/ (exists u v r, u <> v /\ In (u, r) ranked /\ In (v, r) ranked /\ suited [u; v] /\ suited [v; u]) ->
    reached c t'.
  Proof.
    induction ranked as [|[x r'] rest IH]; cbn [all_pairs]; intros t t' K H.
    - injection K as <-. now destruct H as [|(?&?&?&_&[]&_)].
    - passed K as ? First. apply (IH _ _ K). pose proof (pairs_with_reaches _ _ _ _ _ First) as Here.
      destruct H as [|(u&v&r&N&[U|U]&[W|W]&?&?)]; [auto|congruence| | |right; now exists u, v, r].
      + injection U as -> ->. left. apply Here. eauto.
      + injection W as -> ->. left. apply Here. eauto.
  Qed.
End Pairs.

(** * Staying put *)
Lemma staying_put_le V penalty :
  staying_put V penalty <= sum penalty V /\ forall v, In v V -> staying_put V penalty <= sum penalty V - penalty v.
Proof.
  unfold staying_put. generalize (add_up_spec penalty V). generalize (add_up penalty V) (sum penalty V). intros all s E.
  induction V as [|u V [A B]]; cbn [fold_right]; [split; [lra|easy]|].
  set (rest := fold_right _ _ _) in *. pose proof (lesser_le (all - penalty u) rest).
  split; [lra|]. intros v [<-|?%B]; lra.
Qed.

Lemma paid_but_one V penalty x visited : NoDup V -> In x V -> In x visited -> (forall v, In v visited -> v = x) ->
  paid V penalty visited == sum penalty V - penalty x.
Proof.
  intros N (l&r&->)%in_split X Only. apply NoDup_remove_2 in N. unfold paid.
  rewrite <- !(sum_permutation _ _ _ (Permutation_middle l r x)). cbn [sum]. destruct (in_dec _ x _); [|easy].
  rewrite (sum_eq _ penalty); [lra|]. intros v H. now destruct (in_dec _ v _) as [->%Only|].
Qed.

Lemma all_or_another (x : vertex) l : (forall v, In v l -> v = x) \/ exists v, In v l /\ v <> x.
Proof.
  destruct (Forall_Exists_dec _ (fun v => same v x) l) as [H|H];
    [left; now apply Forall_forall|right; now apply Exists_exists].
Qed.

(** * Soundness *)
Section Sound.
  Variables (I : instance) (G : adjacency) (penalty : vertex -> Q).
  Notation V := (all_vertices I).
  Hypotheses (R : represents G I) (Costs : nonnegative I) (A : asks_no_link I)
             (Penalties : forall v, In v V -> 0 <= penalty v).

  (** A solution that visits these vertices, and pays [c] for its steps. *)
  Inductive outing : list vertex -> Q -> Prop :=
  | no_route : outing [] 0
  | one_route w : is_walk I w -> is_closed w -> outing (vertices w) (walk_cost w).

  Lemma outing_nonnegative visited c : outing visited c -> 0 <= c.
  Proof. intros [|w [_ P] _]; [easy|]. apply (path_nonnegative _ _ Costs _ _ P). Qed.

  Lemma cases_sound visited c cases : outing visited c -> forall excluded b,
    cases_value G V penalty excluded cases = Ok b -> (forall v, In v visited -> mem excluded v = false) ->
    b <= c + paid V penalty visited.
  Proof.
    intros O. induction cases as [|[root e] rest IH]; cbn [cases_value]; intros excluded b K Avoids.
    - injection K as <-. rewrite add_up_spec, <- (Qplus_0_l (sum _ _)).
      apply Qplus_le_compat; [apply (outing_nonnegative _ _ O)|]. apply sum_le. intros v P%Penalties.
      destruct (in_dec _ _ _) as [->%Avoids|]; [|destruct (mem _ _)]; lra.
    - passed K as ? here First later Rest. injection K as <-. destruct (lesser_le here later) as [Here Later].
      destruct (in_dec same root visited) as [X|X].
      + destruct O as [|w W C]; [easy|].
        apply (Qle_trans _ _ _ Here), (case_value_sound _ _ _ _ _ _ _ _ R A First); try easy.
        now intros ? [<-|[]].
      + apply (Qle_trans _ _ _ Later), (IH _ _ Rest). intros v H. unfold mem. rewrite get_update.
        destruct (same root v) as [->|]; [easy|now apply Avoids].
  Qed.

  Lemma pairs_sound visited c ranks pairs b : outing visited c -> ranks_rise I G ranks = true ->
    pairs_value G V penalty ranks pairs = Ok b -> b <= c + paid V penalty visited.
  Proof.
    intros O Rise K. unfold pairs_value in K. passed K as ? Pairs.
    apply (close_reached _ _ _ K), (all_pairs_reach _ _ _ _ _ _ _ Pairs).
    pose proof (outing_nonnegative _ _ O) as P. destruct (staying_put_le V penalty) as [None One].
    destruct O as [|w W C]; [left; eexists; split; [reflexivity|now rewrite Qplus_0_l]|].
    pose proof (walk_vertices I w W) as Inside. assert (S : In (start w) (vertices w)) by now left.
    destruct (all_or_another (start w) (vertices w)) as [Only|(v&X&N)].
    - left. eexists. split; [reflexivity|]. specialize (One _ (Inside _ S)).
      rewrite (paid_but_one _ _ _ _ (all_vertices_distinct I) (Inside _ S) S Only). lra.
    - right. exists v, (start w), (get 0%Z ranks v). split; [easy|]. split; [apply in_map_iff; eauto|]. split.
      { rewrite (one_rank I G ranks R Rise w v (start w)) by easy. apply in_map_iff. eauto. }
      split; intros e k E; apply (case_value_sound _ _ _ _ _ _ _ _ R A E); try easy; now intros ? [<-|[<-|[]]].
  Qed.
End Sound.

Lemma penalties_paid_spec I penalties ws :
  penalties_paid I penalties ws == paid (all_vertices I) (amount_at (table_of penalties)) (flat_map vertices ws).
Proof.
  unfold penalties_paid, paid, amount_at. rewrite <- numbers_below, sum_map. apply sum_eq. intros v _.
  rewrite get_table_of, <- nth_default_eq.
  destruct (existsb _ _) eqn:E, (in_dec _ _ _) as [X|X]; try reflexivity; exfalso.
  - now apply existsb_exists in E as (?&(u&<-&?)%in_map_iff&->%Nat.eqb_eq%number_inj).
  - apply not_true_iff_false in E. apply E, existsb_exists. exists (number v). auto using in_map, Nat.eqb_refl.
Qed.

Theorem prize_bound_sound I G w b : represents G I -> nonnegative I -> prize_bound I G w = Ok b -> is_lower_bound I b.
Proof.
  intros R N K ws [W F]. unfold prize_bound in K. unfold cost.
  destruct (kind I) as [| | | | |penalties|] eqn:Kind; try easy.
  passed K as Signs.
  assert (A : asks_no_link I) by (intros l; unfold is_asked; now rewrite Kind).
  assert (P : forall v, In v (all_vertices I) -> 0 <= amount_at (table_of penalties) v).
  { intros v V. apply Qle_bool_iff, (proj1 (forallb_forall _ _) Signs _ V). }
  assert (exists c, outing I (flat_map vertices ws) c /\ sum walk_cost ws == c) as (c&O&->).
  { destruct F as [_ F], ws as [|x [|]]; [exists 0; now repeat constructor| |easy].
    exists (walk_cost x). cbn [flat_map sum]. rewrite app_nil_r. split; [apply one_route; auto with datatypes|lra]. }
  rewrite penalties_paid_spec. destruct w; [now apply (cases_sound I G _ R N A P _ _ _ O _ _ K)|].
  passed K as Rising. apply (pairs_sound I G _ R N A _ _ _ _ _ O Rising K).
Qed.
