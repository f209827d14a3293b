(** Theorem 2: a gap [alpha] for ATSP gives [alpha + 2] for CVRP and CARP, and 1 more with a two-way link to serve.
    The walk of Theorem 1 does all jobs, and Fleets.v splits it into routes. *)
From Routecert Require Import Spec.
From Theorems Require Import Totals Claims Fleets.
From Theorems Require Postman.

(** What the two problems share, for a point [x] and its [trips]. *)
Lemma fleet_plan I f alpha x trips b : 1 <= alpha -> atsp_gap alpha -> (0 < size I)%nat ->
  (forall u s, can_step I u s -> 0 <= step_cost s) ->
  vehicles f = None /\ 0 < capacity f /\ 0 <= route_cost f /\ 0 <= surcharges I /\ (forall j, 0 <= demand I f j) ->
  is_circulation (can_step I) x -> crosses_all I x -> connects x (fun v => has_job I v \/ v = depot f) ->
  (forall t, In t trips -> is_walk I t) -> is_plan I f trips -> (forall t, In t trips -> length (serves t) = 1%nat) ->
  radial I f trips + surcharges I <= b -> (trips <> [] -> price x + route_cost f + surcharges I <= b) ->
  exists ws, (forall w, In w ws -> is_walk I w) /\ is_plan I f ws /\
    sum walk_cost ws + (sum (fun _ => route_cost f) ws + surcharges I) <= (alpha + 2 + turning I) * b.
Proof.
  intros big gap some costs (free & D & R & extra & demands) circ crosses conn walks plan single far tour.
  assert (T : 0 <= turning I) by (unfold turning; now destruct (existsb _ _)).
  destruct trips as [|t l].
  { exists []. do 2 (split; [easy|]). unfold radial, Qdiv in far. cbn [sum] in *. nra. }
  assert (home : is_vertex I (depot f)) by (destruct (proj1 plan t) as [<- _]; [|apply (walks t)]; now left).
  destruct (@Postman.one_walk I x some costs circ crosses alpha (depot f)) as (w & [W C S done cheap]); auto; [lra|].
  destruct (routes I f costs home demands w (t :: l)) as (ws & ? & ? & total); auto.
  exists ws. do 2 (split; [easy|]). specialize (tour ltac:(easy)).
  assert (0 <= (alpha + turning I) * (b - price x - route_cost f - surcharges I)) by (apply Qmult_le_0_compat; lra).
  assert (0 <= (alpha + turning I - 1) * (route_cost f + surcharges I)) by (apply Qmult_le_0_compat; lra).
  lra.
Qed.

Theorem theorem_2 : Claims.theorem_2.
Proof.
  intros alpha I big gap (some & costs & scope) applies b (x & circ & point).
  unfold feasible, cost in *. destruct (kind I) as [| | |[] f|f| |]; try easy.
  all: destruct point as (crosses & conn & trips & [walks plan] & single & far & tour).
  1: apply proj1 in plan.
  all: destruct (fleet_plan I f alpha x trips b) as (ws & ? & ? & ?); try assumption; now exists ws.
Qed.
