(** A guard: each feasible solution gives a point of its program, with the amount 1 on each step. *)
From Coq Require Import Lia Lqa.
From Routecert Require Import Spec.
From Theorems Require Import Claims.

Lemma sum_app {A} (f : A -> Q) l l' : sum f (l ++ l') == sum f l + sum f l'.
Proof. induction l; cbn [sum app]; lra. Qed.
Lemma sum_le {A} (f g : A -> Q) l : (forall a, In a l -> f a <= g a) -> sum f l <= sum g l.
Proof. induction l; cbn [sum In]; intros; [lra|]. apply Qplus_le_compat; auto. Qed.
Lemma sum_ge0 {A} (f : A -> Q) l : (forall a, 0 <= f a) -> 0 <= sum f l.
Proof. intros P. induction l as [|a l]; cbn [sum]; [|specialize (P a)]; lra. Qed.
Lemma sum_member {A} (f : A -> Q) l a : (forall a, 0 <= f a) -> In a l -> f a <= sum f l.
Proof.
  intros P (l1 & l2 & ->)%in_split. rewrite sum_app. cbn [sum].
  pose proof (sum_ge0 f l1 P). pose proof (sum_ge0 f l2 P). lra.
Qed.
Lemma number_inj u : forall v, number u = number v -> u = v.
Proof. induction u; destruct v; cbn; intros; try easy; try lia; f_equal; apply IHu; lia. Qed.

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
  unfold uses at 1, only. cbn [move]. rewrite E, Nat.eqb_refl. pose proof (total_ge0 (uses i) p (target s)). cbn [one].
      lra.
Qed.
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

Lemma tour_point ws : (forall w, In w ws -> is_walk I w) -> is_tour I Closed ws ->
  is_circulation (can_step I) (point ws) /\ crosses_all I (point ws) /\ connects (point ws) (has_job I) /\
  price (point ws) <= sum walk_cost ws + 0.
Proof.
  intros walks [done shape].
  assert (L : forall w, In w ws -> loop w) by (destruct ws as [|w []]; try easy; intros ? [<-|[]]; split;
      auto with datatypes).
  split; [now apply point_circulation|]. split; [now apply point_crosses|]. split; [|rewrite point_price; lra].
  intros u v (w & W & Wu)%(job_visited ws) (w' & W' & Wv)%(job_visited ws); try easy.
  replace w' with w in Wv by (destruct ws as [|a []]; try easy; destruct W as [<-|[]], W' as [<-|[]]; easy).
  apply (loop_carries ws w); auto.
Qed.

Definition trips_of ws := flat_map (fun w => map (fun j => Build_walk (start w) (steps w) [j]) (serves w)) ws.

Lemma fleet_point f ws : (forall u s, can_step I u s -> 0 <= step_cost s) -> vehicles f = None -> 0 < capacity f ->
  0 <= route_cost f -> (forall j, 0 <= demand I f j) -> (forall w, In w ws -> is_walk I w) -> is_plan I f ws ->
  let x := point ws in let trips := trips_of ws in
  let b := sum walk_cost ws + (sum (fun _ => route_cost f) ws + surcharges I) in
  is_circulation (can_step I) x /\ crosses_all I x /\ connects x (fun v => has_job I v \/ v = depot f) /\
  (forall w, In w trips -> is_walk I w) /\ is_plan I f trips /\ (forall w, In w trips -> length (serves w) = 1%nat) /\
  radial I f trips + surcharges I <= b /\ (trips <> [] -> price x + route_cost f + surcharges I <= b).
Proof.
  intros costs free D R demands walks (routes & once & served & _) x trips b.
  assert (L : forall w, In w ws -> loop w) by (intros w W; split; [auto|now apply routes]).
  assert (done : all_done I ws).
  { intros j (w & W & J)%served%in_flat_map. exists w. split; [easy|now apply routes]. }
  assert (home : forall v, has_job I v \/ v = depot f -> carries x 1 v (depot f) /\ carries x 1 (depot f) v).
  { intros v [(w & W & on)%(job_visited ws)| ->]; try easy; [|split; intros U; congruence].
    destruct (routes w W) as [<- _]. split; apply (loop_carries ws w); auto; now left. }
  assert (same : flat_map serves trips = flat_map serves ws).
  { clear. subst trips. induction ws as [|w l IH]; [easy|]. cbn [trips_of flat_map]. rewrite flat_map_app.
    f_equal; [|exact IH]. induction (serves w); cbn; congruence. }
  assert (origin : forall t, In t trips -> exists w j,
      In w ws /\ In j (serves w) /\ t = Build_walk (start w) (steps w) [j]).
  { intros t (w & W & (j & <- & J)%in_map_iff)%in_flat_map. eauto. }
  split; [now apply point_circulation|]. split; [now apply point_crosses|]. split; [|split; [|split; [|split;
      [|split]]]].
  - intros u v [Hu _]%home [_ Hv]%home U out into. destruct (U (depot f)) eqn:E; auto.
  - intros t (w & j & W & _ & ->)%origin. exact (walks w W).
  - unfold is_plan. rewrite same. split; [|split; [easy|split; [easy|congruence]]].
    intros t (w & j & (S & C & does & fits)%routes & J & ->)%origin. repeat split; try assumption.
    + intros ? [<-|[]]. exact (does j J).
    + apply (sum_member _ _ _ demands) in J. unfold load in *. cbn [serves sum]. lra.
  - now intros t (w & j & _ & _ & ->)%origin.
  - enough (radial I f trips <= sum walk_cost ws + sum (fun _ => route_cost f) ws) by (subst b; lra).
    apply Qle_shift_div_r; [easy|]. subst trips. clear - costs R walks routes.
    induction ws as [|w l IH]; [cbn; lra|]. cbn [trips_of flat_map sum]. fold (trips_of l). rewrite sum_app.
    lapply IH; [clear IH; intros IH; lapply IH; [clear IH; intros IH|]|]; auto with datatypes.
    set (own := sum _ (map _ _)). assert (E : own == load I f w * (walk_cost w + route_cost f)).
    { subst own. unfold load, walk_cost. induction (serves w); cbn [map sum serves steps]; lra. }
    assert (0 <= walk_cost w).
    { destruct (walks w (or_introl eq_refl)) as [_ P]. revert P. clear - costs. unfold walk_cost.
      generalize (finish w), (start w).
      induction (steps w) as [|s p IHp]; intros z u P; [easy|]. destruct P as [S%costs P%IHp]. cbn [sum]. lra. }
    destruct (routes w (or_introl eq_refl)) as (_ & _ & _ & fits). rewrite E. nra.
  - subst x b trips. rewrite point_price. destruct ws as [|w l]; [easy|]. intros _. cbn [sum].
    pose proof (sum_ge0 (fun _ => route_cost f) l (fun _ => R)). lra.
Qed.
End Instance.

Theorem relaxation : Claims.relaxation.
Proof.
  intros I ws (some & costs & scope) [walks F]. exists (point ws). unfold cost, feasible.
  destruct (kind I) as [[] []|? []|[]|[] f|f|penalties|k] eqn:K; try easy.
  1-3: now apply tour_point.
  1-2: destruct scope as (free & D & R & _ & demands);
    destruct (fleet_point I f ws) as (? & ? & ? & ? & ? & ? & ? & ?); try easy;
    do 3 (split; [easy|]); now exists (trips_of ws).
  - split; [now apply tour_point|]. set (root := match ws with w :: _ => start w | [] => Zero end).
    set (seen i := existsb (Nat.eqb i) (map number (flat_map vertices ws))).
    exists root, (fun i => one (seen i || (i =? number root)%nat)). destruct F as [_ shape].
    split; [destruct ws as [|w l]; [exact some|apply (walks w); now left]|]. split; [split|].
    + now rewrite Nat.eqb_refl, orb_true_r.
    + intros v. destruct (_ || _) eqn:on; (split; [easy|]); [|intros U _ _; apply point_ge0].
      apply orb_prop in on as [(i & (u & <- & on)%in_map_iff & ->%Nat.eqb_eq%number_inj)%existsb_exists|
                               ->%Nat.eqb_eq%number_inj]; [|intros U; congruence].
      apply in_flat_map in on as (w & W & on). apply (loop_carries I ws w); try easy;
        destruct ws as [|a []]; try easy; destruct W as [<-|[]]; [split; auto with datatypes|now left].
    + rewrite point_price. apply Qplus_le_r, sum_le. intros i _. fold (seen i).
      assert (0 <= nth i penalties 0) by (destruct (nth_in_or_default i penalties 0) as [?| ->]; auto; lra).
      destruct (seen i), (i =? _)%nat; cbn [one orb]; lra.
  - destruct F as (closed & done & roots & few & reach).
    assert (L : forall w, In w ws -> loop I w) by (intros w W; split; [auto|now apply closed]).
    split; [now apply point_circulation|]. exists roots. split; [easy|]. split; [rewrite point_price; lra|].
    intros v V. split.
    + destruct (done (Visit v)) as (w & W & on); [cbn; now rewrite K|].
      assert (exists u, In u (vertices w) /\ u <> v) as (u & Wu & other).
      { destruct (closed w W) as [_ moves], (walks w W) as [_ P]. revert P. generalize (finish w).
        unfold vertices, arrivals. destruct (steps w) as [|s p]; [easy|]. intros z [(_ & _ & S) _].
        assert (start w <> target s).
        { unfold is_asked in S. rewrite K in S. destruct (via s); [destruct S as (? & _ & _ & _ & [|])|
            destruct S as (? & ? & _ & ? & _)]; easy. }
        destruct (Nat.eq_dec (number (start w)) (number v)) as [<-%number_inj|]; [exists (target s)|exists (start w)];
          cbn; intuition congruence. }
      apply (loop_carries I ws w u v); auto; [|apply Nat.eqb_refl]. apply Nat.eqb_neq. now intros ?%number_inj.
    + intros U into none. destruct (reach v V) as (r & out%none & J). clear V.
      induction J as [|u w z _ IH W Wu Wz]; [congruence|]. destruct (U u) eqn:E; [auto|].
      apply (loop_carries I ws w u z); auto.
Qed.
