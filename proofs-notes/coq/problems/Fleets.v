(** One walk that does all jobs splits into routes, for twice the radial bound.
    Demands are whole numbers of a common unit, and the capacity is [N] units. Let the first route begin with [s] units
    used. A job that does not fit gets its own trip, and the walk is broken there: that costs two trips.
    For a job of [n] units, this happens for [n] of the [N] values of [s]. Take an [s] that is at most the mean. *)
From Routecert Require Import Spec.
From Theorems Require Import Totals Claims.
From Theorems Require Export Legs JobOrder.

Section Fleet.
Variables (I : instance) (f : fleet).
Hypothesis costs : forall u s, can_step I u s -> 0 <= step_cost s.
Hypothesis home : is_vertex I (depot f).
Hypothesis demands : forall j, 0 <= demand I f j.
Notation O := (depot f).
Notation leg := (leg I).
Notation good := (good I f).
Notation chain := (chain I f).

Definition paid w := walk_cost w + route_cost f.

(** The capacity is [N] units. [F s] is what splitting adds if [s] units count as used, and its mean is small. *)
Lemma split unit N : 0 < unit -> capacity f == many N * unit -> forall ts u c, chain u ts c ->
  (forall t, In t ts -> good t /\ exists n, load I f t == many n * unit) ->
  exists F, unit * sum F (seq 0 N) <= 2 * sum (fun t => load I f t * paid t) ts /\
    forall s c0 js, (s < N)%nat -> leg O u c0 js -> sum (demand I f) js <= many s * unit ->
    exists ws, Forall good ws /\ flat_map serves ws = js ++ flat_map serves ts /\
      sum paid ws <= c0 + route_cost f + c + F s.
Proof.
  intros U D. assert (fits : forall s q, (s < N)%nat -> q <= many s * unit -> q <= capacity f).
  { intros s q L%Nat.lt_le_incl%many_le. nra. }
  intros ts. induction ts as [|t ts IH]; intros u c C ok.
  - exists (fun _ => 0). split; [rewrite sum_constant; cbn [sum]; lra|].
    intros s c0 js L open light. destruct (leg_route I f home _ _ (leg_app open C)) as (w & G & J & W).
    { rewrite app_nil_r. eauto. }
    exists [w]. split; [auto|]. cbn. rewrite J, !app_nil_r. split; [easy|]. unfold paid. lra.
  - destruct C as (a & b & c1 & k & out & back & c' & to_a & job & L1 & L2 & round & rest & C).
    destruct (IH _ _ rest) as (F & mean & plan); [auto with datatypes|]. destruct (ok t) as (G & n & E); [now left|].
    assert (exists m, N = m + n)%nat as (m & ->).
    { exists (N - n)%nat. enough (n <= N)%nat by lia. apply many_le. destruct G as (_ & _ & _ & _ & G). nra. }
    (* The job fits for the first [m] values of [s]. Either way, the units used go round modulo [N]. *)
    set (F' s := if (s <? m)%nat then F (s + n)%nat else 2 * paid t + F (s - m)%nat). exists F'. split.
    + rewrite seq_app, sum_app, (sum_shift F' F 0 m 0 n), (sum_shift F' F (2 * paid t) n _ 0).
      * rewrite Nat.add_comm, seq_app, sum_app in mean. cbn [sum Nat.add] in *. rewrite E. lra.
      * intros i L. unfold F'. destruct (Nat.ltb_spec (i + (0 + m)) m); [lia|].
        now replace (i + (0 + m) - m)%nat with (i + 0)%nat by lia.
      * intros i L. unfold F'. rewrite Nat.add_0_r. destruct (Nat.ltb_spec i m); [lra|lia].
    (* The open route goes on through the job, or else goes home before it. *)
    + intros s c0 js L open light. pose proof (leg_app open to_a) as at_a. rewrite app_nil_r in at_a.
      unfold F'. destruct (Nat.ltb_spec s m).
      * destruct (plan (s + n)%nat _ _ ltac:(lia) (leg_app at_a job)) as (ws & ? & J & W).
        { rewrite sum_app, many_add. unfold load in E. lra. }
        exists ws. rewrite <- app_assoc in J. repeat split; try assumption. lra.
      * destruct (leg_route I f home _ _ (leg_app at_a L2)) as (w & G' & J' & W'); [rewrite app_nil_r; eauto|].
        destruct (plan (s - m)%nat _ _ ltac:(lia) L1) as (ws & ? & J & W).
        { assert (0 <= many (s - m)) by (apply (many_le 0); lia). cbn [sum]. nra. }
        exists (w :: t :: ws). split; [auto|]. cbn [flat_map sum]. rewrite J, J', app_nil_r. split; [easy|].
        unfold paid in *. lra.
Qed.

Theorem routes w trips : 0 < capacity f -> is_walk I w -> is_closed w -> start w = O ->
  (forall j, wanted I j -> does w j) -> (forall t, In t trips -> is_walk I t) -> is_plan I f trips ->
  vehicles f = None -> (forall t, In t trips -> length (serves t) = 1%nat) ->
  exists ws, (forall w, In w ws -> is_walk I w) /\ is_plan I f ws /\
    sum walk_cost ws + sum (fun _ => route_cost f) ws <= walk_cost w + route_cost f + 2 * radial I f trips.
Proof.
  intros D [_ P] C S done walks (are_routes & once & served & _) free single. rewrite C, S in P.
  (* Put the trips in the order of the walk. *)
  destruct (order I f costs (steps w) trips O P) as (ts & perm & ch).
  { clear - once single. induction trips as [|t l IH]; [constructor|]. cbn in *.
    pose proof (single t (or_introl eq_refl)). destruct (serves t) as [|j []]; try easy.
    apply NoDup_cons_iff in once as [fresh once]. constructor; [|auto].
    intros (t' & J & T)%in_map_iff. apply fresh, in_flat_map. exists t'. rewrite J. cbn. auto. }
  { intros t T. split; [split; auto|]. specialize (single t T). destruct (serves t) as [|j []] eqn:J; try easy.
    exists j. split; [easy|]. rewrite <- S. apply done, served, in_flat_map. exists t. rewrite J. cbn. auto. }
  (* Split in whole units. *)
  destruct (common_unit (capacity f :: map (load I f) ts)) as (p & units).
  destruct (units (capacity f)) as ([|N] & E); [now left|lra|change (many 0) with 0 in E; lra|].
  destruct (split (1 # p) (Datatypes.S N) eq_refl E _ _ _ ch) as (F & mean & plan).
  { intros t T. split; [apply (Permutation_in _ perm) in T; split; auto|].
    apply units; [right; now apply in_map|now apply sum_ge0]. }
  (* Take the best [s]. *)
  assert (U : 0 < 1 # p) by easy. revert U E mean plan. generalize (1 # p). intros unit U E mean plan.
  destruct (below_mean F N) as (s & L & low). destruct (plan s 0 []) as (ws & G & J & W); [lia|now apply leg_stay| |].
  { assert (0 <= many s) by (apply (many_le 0); lia). cbn [sum]. nra. }
  rewrite Forall_forall in G. exists ws. split; [now intros ? []%G|].
  assert (same : Permutation (flat_map serves trips) (flat_map serves ws)).
  { rewrite J. now apply Permutation_flat_map. }
  split.
  { split; [now intros ? []%G|]. split; [now rewrite <- same|]. split; [|congruence]. intros j. now rewrite <- same. }
  assert (sum walk_cost ws + sum (fun _ => route_cost f) ws == sum paid ws)
    by (clear; unfold paid; induction ws; cbn [sum]; lra).
  enough (F s * (1 # 2) <= radial I f trips) by (fold (walk_cost w) in W; lra).
  apply Qle_shift_div_l; [easy|]. rewrite <- (sum_permutation _ _ _ perm), E. unfold paid in mean. nra.
Qed.
End Fleet.
