(** The guard for open walks and walks without revisits: each feasible solution gives a point of no greater value.
    For an open walk, that is the point of the walk and of two arcs that close it through [r]. *)
From Routecert Require Import Spec Chain.
From Routecert Require Table.
From Theorems Require Import Totals Claims Relaxation DirectRoutes.

Lemma total_cons test a x : total test (a :: x) == one (test a) * amount a + total test x.
Proof. unfold total. cbn [filter]. destruct (test a); cbn [sum one]; lra. Qed.

Lemma path_point I first last w : is_walk I w -> allows first (start w) -> allows last (finish w) -> all_done I [w] ->
  forall b, walk_cost w <= b -> path_relaxed I first last b.
Proof.
  intros W from to done b cheap. assert (exists r, number r = size I) as (r & R).
  { induction (size I) as [|n (r & <-)]; [now exists Zero|]. exists (Table.next r). apply Table.number_next. }
  assert (away : forall v, is_vertex I v -> only r v = false) by (intros v V; apply Nat.eqb_neq; red in V; lia).
  assert (final : is_vertex I (finish w)).
  { apply Table.in_all_vertices, (walk_vertices I w W). rewrite finish_final. apply final_in. }
  set (free u v := {| tail := u; move := {| target := v; via := None; step_cost := 0 |}; amount := 1 |}).
  assert (E : point [w] = arcs_of w) by apply app_nil_r.
  assert (split : forall U, entering U (free r (start w) :: free (finish w) r :: arcs_of w) ==
    one (negb (U r) && U (start w)) + one (negb (U (finish w)) && U r) + entering U (arcs_of w)).
  { intros U. unfold entering. rewrite !total_cons. cbn [free tail move target amount]. lra. }
  assert (real : forall a, In a (arcs_of w) -> can_step I (tail a) (move a) /\ amount a = 1).
  { destruct W as [_ P]. revert P. clear. unfold arcs_of. generalize (finish w), (start w).
    induction (steps w) as [|s p IH]; intros z u P a A; [easy|]. destruct P, A as [<-|A]; [easy|eauto]. }
  exists r, (free r (start w) :: free (finish w) r :: arcs_of w). split; [unfold is_vertex; lia|].
  split; [split|split; [|split; [|split]]].
  - intros a [<-|[<-|[S ->]%real]]; (split; [|easy]); [right|right|now left]; do 2 (split; [easy|]); [left|right];
      repeat split; try assumption. apply W.
  - intros v. pose proof (path_net I (only v) _ _ _ (proj2 W)) as net. unfold leaving in *. rewrite !split.
    fold (arcs_of w) in net.
    destruct (only v r), (only v (start w)), (only v (finish w)); cbn [negb andb one] in *; lra.
  - rewrite split, (away _ final), (proj2 (only_spec r r) eq_refl). cbn [negb andb one].
    enough (entering (only r) (arcs_of w) == 0) by lra. clear - real away.
    induction (arcs_of w) as [|a x IH]; [easy|]. unfold entering in *. rewrite total_cons, IH by auto with datatypes.
    rewrite (away (target (move a))), andb_false_r by (apply (real a); now left). cbn [one]. lra.
  - intros i C%(point_crosses I _ done). rewrite E in C. rewrite !total_cons. cbn [uses free move via one amount]. lra.
  - intros v (w' & [<-|[]] & on)%(job_visited I [w]) U out into; [|now intros ? [<-|[]]|easy].
    rewrite split, out, andb_false_r. destruct (U (start w)) eqn:S; cbn [negb andb one].
    + assert (0 <= entering U (arcs_of w)) by apply total_ge0. lra.
    + pose proof (enters U _ _ _ S into on). unfold arcs_of. lra.
  - pose proof (point_price [w]) as P. rewrite E in P. unfold price in *. cbn [sum free move amount step_cost] in *.
    lra.
Qed.

Lemma open_point I first last ws : (0 < size I)%nat -> (forall w, In w ws -> is_walk I w) ->
  is_tour I (Open first last) ws -> path_relaxed I first last (sum walk_cost ws + 0).
Proof.
  intros some walks [done shape]. destruct ws as [|w []]; [| |easy].
  - destruct first, last; try easy. apply (path_point I _ _ (Build_walk Zero [] [])); try easy; try now left.
    now intros j (w & [] & _)%done.
  - apply (path_point I _ _ w); try easy; [apply walks; now left|cbn [sum]; lra].
Qed.

Theorem wide_relaxation : Claims.wide_relaxation.
Proof.
  intros [n net problem] ws (scope & _) F. pose proof (Relaxation.relaxation _ ws scope) as closed.
  destruct problem as [revisits [|first last]|terminals [|first last]|[|first last]|[] f|f|penalties|k];
    try exact (closed F); try (apply open_point; [apply scope|apply F..]).
  - apply closed. destruct F as (walks & tour & _). split; [exact walks|]. now split; [exact tour|].
  - destruct (with_revisits n net f ws F) as (ws' & F' & <-). exact (Relaxation.relaxation _ ws' scope F').
Qed.
