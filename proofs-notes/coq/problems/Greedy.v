(** Algorithm 1: the greedy split of a tour within [alpha] of the best tour is within 3 * alpha + 2 of every plan.
    The split costs at most three times the tour and twice the radial bound, by one induction along the tour.
    Each plan costs at least the best tour, and at least the radial bound. *)
From Routecert Require Import Spec.
From Theorems Require Import Totals Claims Ways.

Section Greedy.
Variables (d : vertex -> vertex -> Q) (q : vertex -> Q) (D : Q) (O : vertex).
Hypothesis metric : is_metric d.
Hypothesis D0 : 0 < D.
Hypothesis q0 : forall v, 0 <= q v.
Let trip r := way d O r O.
Let rho v := d O v + d v O.

(** A customer's part of the radial bound, times [D]. *)
Let share v := q v * rho v.

Lemma scaled k l : sum (fun v => q v * k) l == sum q l * k.
Proof. induction l; cbn [sum]; lra. Qed.
Lemma shares0 l : 0 <= sum share l.
Proof.
  apply sum_ge0. intros v. pose proof (d0 metric O v). pose proof (d0 metric v O). specialize (q0 v).
  unfold share, rho. nra.
Qed.

(** [u] is the vertex of the tour just before the open route. *)
Lemma greedy_cost order : forall route u, D * (sum trip (greedy q D route order) + 2 * d u O)
  <= D * (d O u + 3 * way d u (route ++ order) O) + 2 * sum share (route ++ order).
Proof.
  induction order as [|o order IH]; intros route u; cbn [greedy].
  - rewrite app_nil_r. cbn [sum]. pose proof (way_start metric O u route O). pose proof (direct metric route O u).
    pose proof (shares0 route). unfold trip. nra.
  - destruct (Qle_bool _ D) eqn:fits; [specialize (IH (route ++ [o]) u); now rewrite <- app_assoc in IH|].
    assert (full : D < sum q (route ++ [o])).
    { rewrite sum_app. cbn [sum]. apply Qnot_le_lt. rewrite Qplus_0_r, <- Qle_bool_iff. congruence. }
    (* The route and [o] together are over the capacity. Each of their trips is at least [gain], so they pay it. *)
    set (gain := d O o + d u O - way d u route o).
    assert (block : D * gain <= sum share (route ++ [o])).
    { enough (sum q (route ++ [o]) * gain <= sum share (route ++ [o])) by (pose proof (shares0 (route ++ [o])); nra).
      rewrite <- scaled. apply sum_le. intros v V. enough (gain <= rho v) by (specialize (q0 v); unfold share; nra).
      pose proof (tri metric O v o). pose proof (tri metric u v O). pose proof (direct metric route o u).
      unfold gain, rho. apply in_app_or in V as [V%(through metric u _ o)|[<-|[]]]; lra. }
    specialize (IH [] o). rewrite sum_app in block. rewrite way_app, sum_app. cbn [sum app] in *.
    assert (trip route + trip [o] <= d O u + way d u route o + d O o + 2 * d o O).
    { pose proof (way_start metric O u route O). pose proof (way_end metric route o O u). unfold trip. cbn [way]. lra. }
    unfold gain in block. nra.
Qed.

(** The split keeps the order, and no route is over the capacity. *)
Lemma greedy_plan order : forall route, sum q route <= D -> (forall v, In v order -> q v <= D) ->
  concat (greedy q D route order) = route ++ order /\ forall r, In r (greedy q D route order) -> sum q r <= D.
Proof.
  induction order as [|o order IH]; intros route light small; cbn [greedy]; [split; [easy|now intros r [<-|[]]]|].
  destruct (Qle_bool _ D) eqn:fits.
  - apply Qle_bool_iff in fits. destruct (IH (route ++ [o])) as [-> ?]; auto with datatypes.
    + rewrite sum_app. cbn [sum]. lra.
    + now rewrite <- app_assoc.
  - destruct (IH []) as [E ?]; auto with datatypes; [cbn; lra|]. split; [cbn; now rewrite E|].
    intros r [<-|[<-|]]; auto. specialize (small o (or_introl eq_refl)). cbn [sum]. lra.
Qed.

(** The routes of a plan, one after another, are a tour. And each pays the shares of its customers. *)
Lemma lower_bounds best : (forall r, In r best -> sum q r <= D) ->
  trip (concat best) <= sum trip best /\ sum share (concat best) <= D * sum trip best.
Proof.
  induction best as [|r best IH]; intros fits; cbn [concat sum].
  - unfold trip. cbn [way]. destruct (metric O O O). lra.
  - destruct IH as [A B]; auto with datatypes. split.
    + enough (trip (r ++ concat best) <= trip r + trip (concat best)) by lra. unfold trip.
      destruct (concat best) as [|v l]; [rewrite app_nil_r; cbn [way]; pose proof (d0 metric O O); lra|].
      rewrite way_app. pose proof (way_end metric r O v O). cbn [way]. lra.
    + assert (sum share r <= sum q r * trip r).
      { rewrite <- scaled. apply sum_le. intros v V%(through metric O _ O). specialize (q0 v).
        unfold share, rho, trip. nra. }
      assert (0 <= trip r) by (eapply Qle_trans; [apply (d0 metric)|apply (direct metric)]).
      specialize (fits r (or_introl eq_refl)). rewrite sum_app. nra.
Qed.
End Greedy.

Theorem algorithm_1 : Claims.algorithm_1.
Proof.
  intros alpha d q D O order big metric D0 q0 trip is_plan near best [perm fits].
  destruct (greedy_plan q D D0 order []) as [all light]; [cbn; lra| |].
  { intros v (r & R%fits & V%(sum_member q _ _ q0))%(Permutation_in _ (Permutation_sym perm))%in_concat. lra. }
  split; [split; [now rewrite all|easy]|]. specialize (near _ perm).
  destruct (lower_bounds d q D O metric q0 best fits) as [A B]. rewrite (sum_permutation _ _ _ perm) in B.
  pose proof (greedy_cost d q D O metric D0 q0 order [] O) as C. rewrite (proj1 (metric O O O)) in C.
  unfold trip, round_trip in *. cbn [app] in C.
  assert (way d O order O <= alpha * sum (fun r => way d O r O) best) by nra. nra.
Qed.
