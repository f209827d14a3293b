(** Algorithm 1, and step 2 of Algorithm 2. *)
From Coq Require Import Lqa Permutation.
From Routecert Require Import Spec.
From Theorems Require Import Claims Relaxation Fleets.

Section Greedy.
Variables (d : vertex -> vertex -> Q) (q : vertex -> Q) (D : Q) (O : vertex).
Hypothesis metric : is_metric d.
Hypothesis D0 : 0 < D.
Hypothesis q0 : forall v, 0 <= q v.
Let trip r := way d O r O.
Let rho v := d O v + d v O.
Let share v := q v * rho v.

Lemma d0 u v : 0 <= d u v. Proof. apply (metric u v v). Qed.
Lemma tri u v w : d u w <= d u v + d v w. Proof. apply metric. Qed.
Lemma way_app l v l' z : forall u, way d u (l ++ v :: l') z == way d u l v + way d v l' z.
Proof. induction l as [|a l IH]; intros u; cbn [way app]; rewrite ?IH; lra. Qed.
Lemma way_start a u l z : way d a l z <= d a u + way d u l z.
Proof. destruct l as [|v l]; cbn [way]; [apply tri|pose proof (tri a u v); lra]. Qed.
Lemma way_end l v z : forall u, way d u l z <= way d u l v + d v z.
Proof. induction l as [|a l IH]; intros u; cbn [way]; [apply tri|specialize (IH a); lra]. Qed.
Lemma direct l z : forall u, d u z <= way d u l z.
Proof. induction l as [|a l IH]; intros u; cbn [way]; [|specialize (IH a); pose proof (tri u a z)]; lra. Qed.
Lemma through u l z v : In v l -> d u v + d v z <= way d u l z.
Proof. intros (l1 & l2 & ->)%in_split. rewrite way_app. apply Qplus_le_compat; apply direct. Qed.
Lemma scaled k l : sum (fun v => q v * k) l == sum q l * k.
Proof. induction l; cbn [sum]; lra. Qed.
Lemma shares0 l : 0 <= sum share l.
Proof.
apply sum_ge0. intros v. pose proof (d0 O v). pose proof (d0 v O). specialize (q0 v). unfold share, rho. nra.
Qed.

(** [u] is the vertex of the tour just before the open route. *)
Lemma greedy_cost order : forall route u, D * (sum trip (greedy q D route order) + 2 * d u O)
  <= D * (d O u + 3 * way d u (route ++ order) O) + 2 * sum share (route ++ order).
Proof.
  induction order as [|o order IH]; intros route u; cbn [greedy].
  - rewrite app_nil_r. cbn [sum]. pose proof (way_start O u route O). pose proof (direct route O u).
    pose proof (shares0 route). unfold trip. nra.
  - destruct (Qle_bool _ D) eqn:fits; [specialize (IH (route ++ [o]) u); now rewrite <- app_assoc in IH|].
    assert (full : D < sum q (route ++ [o])).
    { rewrite sum_app. cbn [sum]. apply Qnot_le_lt. rewrite Qplus_0_r, <- Qle_bool_iff. congruence. }
    set (gain := d O o + d u O - way d u route o).
    assert (block : D * gain <= sum share (route ++ [o])).
    { enough (sum q (route ++ [o]) * gain <= sum share (route ++ [o])) by (pose proof (shares0 (route ++ [o])); nra).
      rewrite <- scaled. apply sum_le. intros v V. enough (gain <= rho v) by (specialize (q0 v); unfold share; nra).
      pose proof (tri O v o). pose proof (tri u v O). pose proof (direct route o u). unfold gain, rho.
      apply in_app_or in V as [V%(through u _ o)|[<-|[]]]; lra. }
    specialize (IH [] o). rewrite sum_app in block. rewrite way_app, sum_app. cbn [sum app] in *.
    assert (trip route + trip [o] <= d O u + way d u route o + d O o + 2 * d o O).
    { pose proof (way_start O u route O). pose proof (way_end route o O u). unfold trip. cbn [way]. lra. }
    unfold gain in block. nra.
Qed.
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
Lemma lower_bounds best : (forall r, In r best -> sum q r <= D) ->
  trip (concat best) <= sum trip best /\ sum share (concat best) <= D * sum trip best.
Proof.
  induction best as [|r best IH]; intros fits; cbn [concat sum].
  - unfold trip. cbn [way]. destruct (metric O O O). lra.
  - destruct IH as [A B]; auto with datatypes. split.
    + enough (trip (r ++ concat best) <= trip r + trip (concat best)) by lra. unfold trip.
      destruct (concat best) as [|v l]; [rewrite app_nil_r; cbn [way]; pose proof (d0 O O); lra|].
      rewrite way_app. pose proof (way_end r O v O). cbn [way]. lra.
    + assert (sum share r <= sum q r * trip r).
      { rewrite <- scaled. apply sum_le. intros v V%(through O _ O). specialize (q0 v). unfold share, rho, trip. nra. }
      assert (0 <= trip r) by (eapply Qle_trans; [apply d0|apply direct]).
      specialize (fits r (or_introl eq_refl)). rewrite sum_app. nra.
Qed.
End Greedy.

Theorem algorithm_1 : Claims.algorithm_1.
Proof.
  intros alpha d q D O order big metric D0 q0 trip is_plan near best [perm fits].
  destruct (greedy_plan q D D0 order []) as [all light]; [cbn; lra| |].
  { intros v (r & R%fits & V%(sum_member q _ _ q0))%(Permutation_in _ (Permutation_sym perm))%in_concat. lra. }
  split; [split; [now rewrite all|easy]|]. specialize (near _ perm).
  destruct (lower_bounds d q D O metric q0 best fits) as [A B]. rewrite (sum_perm _ _ _ perm) in B.
  pose proof (greedy_cost d q D O metric D0 q0 order [] O) as C. rewrite (proj1 (metric O O O)) in C.
  unfold trip, round_trip in *. cbn [app] in C.
  assert (way d O order O <= alpha * sum (fun r => way d O r O) best) by nra. nra.
Qed.

(** Kept.v proves the hypothesis. *)
Theorem from_kept :
  (forall d T x root kept theta, is_metric d -> NoDup T -> is_circulation (complete d T) x -> In root T -> 0 < theta ->
     (forall v, kept v = true -> carries x theta root v) ->
     exists z, held_karp d (filter kept T) z /\ theta * price z <= price x) ->
  algorithm_2.
Proof.
  intros onto alpha d T penalty x root y order big metric once fines circ inT [_ carried] kept near.
  set (theta := alpha / (alpha + 1)) in *. assert (E : (alpha + 1) * theta == alpha) by (unfold theta; field; lra).
  destruct (onto d T x root kept theta) as (z & point%near & cheap); try easy; [nra| |].
  { intros v K%Qle_bool_iff U out into. eapply Qle_trans; [exact K|]. now apply carried. }
  assert (alpha * price z <= (alpha + 1) * price x) by (rewrite <- E at 1; nra).
  enough (sum (fun v => if kept v then 0 else penalty v) T
          <= (alpha + 1) * sum (fun v => penalty v * (1 - y (number v))) T) by lra.
  clear - big fines carried E. induction T as [|v T IH]; cbn [sum]; [lra|].
  specialize (fines v). destruct (carried v) as [box _]. destruct (kept v) eqn:K.
  - assert (0 <= (alpha + 1) * (1 - y (number v))) by nra. nra.
  - assert (y (number v) < theta) by (apply Qnot_le_lt; rewrite <- Qle_bool_iff; unfold kept in K; congruence).
    assert (1 <= (alpha + 1) * (1 - y (number v))) by nra. nra.
Qed.
