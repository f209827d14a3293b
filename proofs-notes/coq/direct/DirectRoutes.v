(** CVRP without revisits is CVRP in which every vertex but the depot must be served. A route of the one leaves out all
    that it does not serve, and is a route of the other. A route of the other serves all its stops. *)
From Routecert Require Import Spec Chain.
From Routecert Require Table.
From Theorems Require Import Totals Claims Shortcuts.

Lemma in_indices n : forall v, In v (indices n) <-> (number v < n)%nat.
Proof.
  assert (N : map number (indices n) = seq 0 n).
  { induction n as [|n IH]; [easy|]. cbn. rewrite <- seq_shift, <- IH, !map_map. f_equal.
    apply map_ext, Table.number_next. }
  intros v. transitivity (In (number v) (seq 0 n)); [|rewrite in_seq; lia]. rewrite <- N, in_map_iff.
  split; [eauto|now intros (u & ->%Table.number_inj & ?)].
Qed.
Lemma only_spec u v : only u v = true <-> v = u.
Proof. unfold only. rewrite Nat.eqb_eq. split; [apply Table.number_inj|congruence]. Qed.
Lemma NoDup_app_iff {A} (l l' : list A) : NoDup (l ++ l') <-> NoDup l /\ NoDup l' /\ forall a, In a l -> ~ In a l'.
Proof.
  induction l as [|a l IH]; cbn [app]; [intuition constructor|]. rewrite !NoDup_cons_iff, IH, in_app_iff. cbn [In].
  split; [|now firstorder]. intros (fresh & ? & ? & apart). repeat split; try tauto. intros b [<-|B%apart]; tauto.
Qed.

Section Routes.
Variables (n : nat) (net : graph) (f : fleet).
Let I := {| size := n; network := net; kind := Cvrp false f |}.
Let g := serve_all I f.
Hypothesis demands0 : forall j, 0 <= demand I f j.
Notation O := (depot f).

(** The jobs that [I] itself wants. *)
Definition own j := match j with
  | Visit v => negb (Qle_bool (demand I f j) 0) || existsb (only v) (must_serve f)
  | Cross _ => false
  end.

Lemma own_spec v : own (Visit v) = true <-> 0 < demand I f (Visit v) \/ In v (must_serve f).
Proof.
  unfold own. rewrite orb_true_iff, existsb_exists, negb_true_iff, <- not_true_iff_false, Qle_bool_iff. split.
  - intros [?|(u & ? & ->%only_spec)]; [left; lra|now right].
  - intros [?|?]; [left; lra|right]. exists v. now rewrite only_spec.
Qed.
Lemma wanted_own j : wanted I j <-> exists v, j = Visit v /\ is_vertex I v /\ own j = true.
Proof.
  split; [destruct j as [v|i]; [intros [V W%own_spec]; eauto|now intros (l & _ & ?)]|].
  now intros (v & -> & V & W%own_spec).
Qed.
Lemma wanted_all j : wanted (plain I) j <-> exists v, j = Visit v /\ is_vertex I v /\ (v <> O \/ own j = true).
Proof.
  assert (E : forall v, wanted (plain I) (Visit v) <-> is_vertex I v /\ (v <> O \/ own (Visit v) = true)).
  { intros v. rewrite own_spec. unfold is_vertex. cbn. unfold is_vertex. cbn.
    rewrite in_app_iff, filter_In, in_indices, negb_true_iff, <- not_true_iff_false, only_spec. tauto. }
  split; [destruct j as [v|i]; [intros ?%E; eauto|now intros (l & _ & ?)]|now intros (v & -> & ?%E)].
Qed.

Definition stops (ws : list walk) := flat_map (fun w => removelast (arrivals w)) ws.
Definition customers := flat_map (fun j => match j with Visit v => if Table.same v O then [] else [v] | _ => [] end).

Lemma in_customers js v : In v (customers js) <-> In (Visit v) js /\ v <> O.
Proof.
  unfold customers. rewrite in_flat_map. split.
  - intros ([u|i] & J & V); [|easy]. destruct (Table.same u O); [easy|]. now destruct V as [<-|[]].
  - intros [J N]. exists (Visit v). destruct (Table.same v O); cbn; tauto.
Qed.
Lemma customers_once js : NoDup js -> NoDup (customers js).
Proof.
  induction 1 as [|[v|i] js fresh _ IH]; [constructor| |easy]. cbn. destruct (Table.same v O); [easy|].
  constructor; [now intros ?%in_customers|easy].
Qed.

(** * From a plan with revisits *)
Section Shorten.
Hypothesis costs : forall u s, can_step I u s -> 0 <= step_cost s.
Hypothesis short : has_shortcuts I.

Lemma short_route w : is_walk I w -> is_route (plain I) g w -> NoDup (serves w) -> exists w',
  (is_walk I w' /\ is_route I f w') /\ serves w' = filter own (serves w) /\
  Permutation (removelast (arrivals w')) (customers (serves w)) /\ walk_cost w' <= walk_cost w.
Proof.
  intros W (from & closed & done & fits) once%customers_once. change (start w = O) in from.
  destruct (only_keep I costs short w _ W once) as (p & l & L & P & C & shape).
  { intros v [J%done N]%in_customers. now rewrite closed, from. }
  destruct (walk_of I _ _ _ (filter own (serves w)) (proj1 W) P) as [W' F].
  exists (Build_walk (start w) p (filter own (serves w))).
  assert (removelast (map target p) = l /\ incl l (map target p)) as [E on].
  { destruct shape as [->|[-> ->]]; [|easy]. split; [apply removelast_last|now apply incl_appl]. }
  split; [|unfold arrivals; cbn [steps]; now rewrite E]. do 2 (split; [easy|]).
  split; [unfold is_closed; now rewrite F|]. split.
  - intros [v|i] [J ?]%filter_In; [|easy]. destruct (Table.same v O) as [->|N]; [now left|right].
    apply on. rewrite L. now apply in_customers.
  - apply Qle_trans with (2 := fits). change (sum (demand I f) (filter own (serves w)) <= sum (demand I f) (serves w)).
    clear - demands0. induction (serves w) as [|j js IH]; [easy|]. specialize (demands0 j). cbn [filter].
    destruct (own j); cbn [sum]; lra.
Qed.

Theorem without_revisits ws : feasible (plain I) ws -> exists ws', feasible I ws' /\ cost I ws' <= cost (plain I) ws.
Proof.
  intros (walks & (routes & once & served & few) & _).
  assert (exists ws', Forall (fun w => is_walk I w /\ is_route I f w) ws' /\ length ws' = length ws /\
    flat_map serves ws' = filter own (flat_map serves ws) /\ Permutation (stops ws') (customers (flat_map serves ws)) /\
    sum walk_cost ws' <= sum walk_cost ws) as (ws' & good & same & J & S & C).
  { clear served few. induction ws as [|w ws IH]; [now exists []|].
    apply NoDup_app_iff in once as (own_once & once & _).
    destruct IH as (ws' & good & same & J & S & C); auto with datatypes.
    destruct (short_route w) as (w' & G & J' & S' & C'); [apply (walks w); now left|apply routes; now left|easy|].
    exists (w' :: ws'). unfold stops, customers in *. cbn [flat_map sum length].
    rewrite filter_app, flat_map_app, J, J', S, S', same. repeat split; auto. lra. }
  rewrite Forall_forall in good. exists ws'. split.
  - split; [now intros w []%good|]. split.
    + unfold is_plan. rewrite J, same. split; [now intros w []%good|]. split; [now apply NoDup_filter|]. split; [|easy].
      intros j. rewrite filter_In, served, wanted_all, wanted_own.
      split; [intros [(v & ? & ? & _) ?]|intros (v & ? & ? & ?)]; eauto 7.
    + intros _. split; [fold (stops ws'); rewrite S; now apply customers_once|]. intros v. fold (stops ws').
      rewrite S, in_customers, served, wanted_all. split; [now intros [(u & [= <-] & ? & _) ?]|intros []; eauto 7].
  - unfold cost. cbn [kind I plain]. rewrite !sum_constant, same. apply Qplus_le_compat; [easy|apply Qle_refl].
Qed.
End Shorten.

(** * To a plan with revisits
    This is the guard for the program without revisits. *)
Theorem with_revisits ws : feasible I ws -> exists ws', feasible (plain I) ws' /\ cost (plain I) ws' = cost I ws.
Proof.
  intros (walks & (routes & once & served & few) & each). destruct (each eq_refl) as [stop_once stopped].
  fold (stops ws) in stop_once, stopped. set (extra vs := filter (fun j => negb (own j)) (map Visit vs)).
  set (more w := Build_walk (start w) (steps w) (serves w ++ extra (removelast (arrivals w)))).
  assert (in_extra : forall j vs, In j (extra vs) <-> exists v, j = Visit v /\ In v vs /\ own j = false).
  { intros j vs. unfold extra. rewrite filter_In, in_map_iff, negb_true_iff.
    split; [intros [(v & <- & ?) ?]|intros (v & -> & ? & ?)]; eauto. }
  assert (J : Permutation (flat_map serves (map more ws)) (flat_map serves ws ++ extra (stops ws))).
  { clear. induction ws as [|w ws IH]; [easy|]. cbn [map flat_map stops serves more]. rewrite IH. unfold extra.
    rewrite map_app, filter_app, <- !app_assoc. apply Permutation_app_head, Permutation_app_swap_app. }
  exists (map more ws). split; [|unfold cost; cbn [kind I plain]; now rewrite !sum_map].
  split; [intros w' (w & <- & W%walks)%in_map_iff; exact W|]. split; [|easy]. split; [|split; [|split]].
  - intros w' (w & <- & (from & closed & done & fits)%routes)%in_map_iff. do 2 (split; [assumption|]). split.
    + intros j [D%done|(v & -> & V & _)%in_extra]%in_app_or; [exact D|right]. change (In v (arrivals w)).
      destruct (arrivals w) as [|a l _] using rev_ind; [easy|]. rewrite removelast_last in V. now apply in_or_app; left.
    + change (sum (demand I f) (serves w ++ extra (removelast (arrivals w))) <= capacity f). rewrite sum_app.
      enough (sum (demand I f) (extra (removelast (arrivals w))) <= sum (fun _ => 0) (extra (removelast (arrivals w))))
        as free by (rewrite sum_constant in free; unfold load in fits; lra).
      apply sum_le. intros j (v & -> & _ & [N%negb_false_iff _]%orb_false_iff)%in_extra. now apply Qle_bool_iff.
  - rewrite J. apply NoDup_app_iff. split; [easy|]. split.
    + apply NoDup_filter, FinFun.Injective_map_NoDup; [now intros u v [=]|easy].
    + intros j (v & _ & _ & ?)%served%wanted_own (u & _ & _ & ?)%in_extra. congruence.
  - intros j. rewrite J, in_app_iff, served, in_extra, wanted_all, wanted_own. split.
    + intros [(v & ? & ? & ?)|(v & ? & []%stopped & _)]; eauto.
    + intros (v & ? & ? & reason). destruct (own j); [eauto|right]. exists v. rewrite stopped. now destruct reason.
  - now rewrite map_length.
Qed.
End Routes.
