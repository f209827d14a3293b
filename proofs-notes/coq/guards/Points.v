(** Closed walks are a point, with the amount 1 on each step. It is a circulation, it costs what they do, it crosses the
    links that they cross, and it carries one unit between any two vertices of a walk. *)
From Routecert Require Import Spec.
From Theorems Require Import Totals Claims.

Fixpoint arcs u p :=
  match p with [] => [] | s :: rest => {| tail := u; move := s; amount := 1 |} :: arcs (target s) rest end.
Definition arcs_of w := arcs (start w) (steps w).
Definition point := flat_map arcs_of.
Definition one (b : bool) : Q := if b then 1 else 0.

Lemma total_step test u s p :
  total test (arcs u (s :: p)) == one (test {| tail := u; move := s; amount := 1 |}) + total test (arcs (target s) p).
Proof. unfold total. cbn [arcs filter]. destruct (test _); cbn [sum one amount]; lra. Qed.
Lemma total_ge0 test p : forall u, 0 <= total test (arcs u p).
Proof.
  induction p as [|s p IH]; intros u; [easy|]. rewrite total_step. specialize (IH (target s)).
  destruct (test _); cbn [one]; lra.
Qed.

Lemma total_point test ws : total test (point ws) == sum (fun w => total test (arcs_of w)) ws.
Proof. induction ws as [|w ws IH]; [easy|]. unfold total in *. cbn. now rewrite filter_app, sum_app, IH. Qed.
Lemma total_member test ws w : In w ws -> total test (arcs_of w) <= total test (point ws).
Proof. rewrite total_point. apply (sum_member (fun w => total test (arcs_of w))). intros. apply total_ge0. Qed.
Lemma point_ge0 test ws : 0 <= total test (point ws).
Proof. rewrite total_point. apply sum_ge0. intros. apply total_ge0. Qed.
Lemma point_price ws : price (point ws) == sum walk_cost ws.
Proof.
  unfold price. induction ws as [|w ws IH]; [easy|]. cbn [point flat_map sum]. rewrite sum_app. fold (point ws).
  rewrite IH. apply Qplus_inj_r. unfold arcs_of, walk_cost. generalize (start w).
  induction (steps w) as [|s p IHp]; intros u; cbn [arcs sum amount move]; [|rewrite IHp]; lra.
Qed.

(** A path from outside [U] to a vertex in it enters [U]. *)
Lemma enters U p : forall u v, U u = false -> U v = true -> In v (u :: map target p) -> 1 <= entering U (arcs u p).
Proof.
  unfold entering. induction p as [|s p IH]; intros u v out into [<-|on]; try congruence; [easy|].
  rewrite total_step. cbn [tail move]. rewrite out. destruct (U (target s)) eqn:next; cbn [negb andb one].
  - pose proof (total_ge0 (fun a => negb (U (tail a)) && U (target (move a))) p (target s)). lra.
  - specialize (IH _ v next into on). lra.
Qed.

Section Instance.
Variable I : instance.
Definition loop w := is_walk I w /\ is_closed w.

(** A path enters a set as often as it leaves it, but for its two ends. *)
Lemma path_net U p z : forall u, path I u p z -> entering U (arcs u p) - leaving U (arcs u p) == one (U z) - one (U u).
Proof.
  unfold leaving, entering. induction p as [|s p IH]; intros u P; [rewrite P; cbn; lra|].
  specialize (IH _ (proj2 P)). rewrite !total_step. cbn [tail move].
  destruct (U u), (U (target s)); cbn [negb andb one] in *; lra.
Qed.

Lemma loop_balanced U w : loop w -> entering U (arcs_of w) == leaving U (arcs_of w).
Proof. intros [[_ P] C]. apply (path_net U) in P. rewrite C in P. unfold arcs_of. lra. Qed.
Lemma loop_carries ws w u v : In w ws -> loop w -> In u (vertices w) -> In v (vertices w) -> carries (point ws) 1 u v.
Proof.
  intros W L Wu Wv U out into. eapply Qle_trans; [|apply total_member, W]. fold (entering U).
  destruct (U (start w)) eqn:S; [rewrite (loop_balanced U w L); apply (enters _ _ _ u)|now apply (enters _ _ _ v)];
    now rewrite ?S, ?out.
Qed.

Lemma point_circulation ws : (forall w, In w ws -> loop w) -> is_circulation (can_step I) (point ws).
Proof.
  intros L. split.
  - intros a (w & [[_ P] _]%L & A)%in_flat_map. revert P A. unfold arcs_of. generalize (finish w), (start w).
    induction (steps w) as [|s p IH]; intros z u P A; [easy|]. destruct P, A as [<-|A]; [easy|eauto].
  - intros v. unfold leaving, entering. rewrite !total_point.
    apply Qle_antisym; apply sum_le; intros w B%L%(loop_balanced (only v)); unfold leaving, entering in B; lra.
Qed.

Lemma point_crosses ws : all_done I ws -> crosses_all I (point ws).
Proof.
  intros done i (w & W & D)%done. eapply Qle_trans; [|apply total_member, W]. revert D. unfold arcs_of, does.
  generalize (start w). induction (steps w) as [|s p IH]; intros u D; [easy|]. rewrite total_step.
  destruct D as [E|D%(IH (target s))]; [|destruct (uses i _); cbn [one]; lra].
  unfold uses at 1, only. cbn [move]. rewrite E, Nat.eqb_refl.
  pose proof (total_ge0 (uses i) p (target s)). cbn [one]. lra.
Qed.

(** A walk that crosses a link visits both of its ends. *)
Lemma job_visited ws v : (forall w, In w ws -> is_walk I w) -> all_done I ws -> has_job I v ->
  exists w, In w ws /\ In v (vertices w).
Proof.
  intros walks done [J%done|(i & l & E & A & ends)]; [exact J|].
  destruct (done (Cross i)) as (w & W & D); [now exists l|]. exists w. split; [easy|].
  destruct (walks w W) as [_ P]. revert P D. unfold does. generalize (finish w). unfold vertices, arrivals.
  generalize (start w). induction (steps w) as [|s p IH]; intros u z P D; [easy|].
  destruct P as [(_ & _ & S) P], D as [D|D]; [|right; exact (IH _ _ P D)].
  rewrite D in S. destruct S as (l' & E' & S & _). replace l' with l in S by congruence. unfold leads in S.
  cbn. intuition congruence.
Qed.
End Instance.
