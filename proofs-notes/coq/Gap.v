(** [constant_gap] and [theorem_4], from [rooted_gap]. *)
From Coq Require QArith Lia Permutation.
From Routecert Require Spec.
From Theorems Require Claims.
From mathcomp Require Import all_ssreflect all_algebra.
From Theorems Require Import Linear Lp Flows Walks Recursion Bridge.
Import Order.TTheory GRing.Theory Num.Theory.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope ring_scope.

Section Metric.
Variable d : Spec.index -> Spec.index -> QArith_base.Q.
Hypothesis metric : Claims.is_metric d.
Definition dist u v := ofQ (d u v).
Fixpoint way u l z := if l is v :: rest then dist u v + way v rest z else dist u z.

Lemma distP u v w : [/\ dist u u = 0, 0 <= dist u v & dist u w <= dist u v + dist v w].
Proof.
have [a [b c]] := metric u v w; split; [exact/(same_eq (same_ofQ _) same0)|exact/(same_le same0 (same_ofQ _))|].
exact/(same_le (same_ofQ _) (sameD (same_ofQ _) (same_ofQ _))).
Qed.
Lemma same_way u l z : same (way u l z) (Claims.way d u l z).
Proof. by elim: l u => [|v l IH] u; [apply: same_ofQ|apply: sameD (same_ofQ _) (IH v)]. Qed.
Lemma shortcut l l' u z : subseq l' l -> way u l' z <= way u l z.
Proof.
have skip a v r : way a r z <= dist a v + way v r z by case: r => [|b r] /=; [case: (distP a v z)|case: (distP a v b);
    lin].
elim: l l' u => [l' u /eqP-> //|v l IH [|a l'] u].
  by move=> _; apply: le_trans (skip u v _) _; rewrite ler_add2l IH ?sub0seq.
rewrite [subseq _ _]/=; case: eqP => [-> /(IH _ v)|_ /(IH _ v) le]; first by rewrite ler_add2l.
by apply: le_trans (skip u v _) _; rewrite ler_add2l.
Qed.
End Metric.

Theorem constant_gap : Claims.constant_gap.
Proof.
move=> d T x metric /NoDupP un [circ conn]; case def: T => [|r T'].
  exists [::]; split => //; case: (x) circ.1 => [//|a l /(_ a (or_introl erefl))[[]]].
  by rewrite def.
rewrite -def; have rT : r \in T by rewrite def mem_head.
have some : (0 < size T)%N by rewrite def.
have ends u s : Claims.complete d T u s -> u \in T /\ Spec.target s \in T by case=> /InP ? [/InP].
have tollE (e : 'I_(size x)) : toll e = dist d (name (src T e)) (name (dst T e)).
  by have [[_ [_ eq]] ->] := arc_ok some ends circ e; rewrite /toll eq.
have c0 (e : 'I_(size x)) : 0 <= toll e by rewrite tollE; case: (distP metric (name (src T e)) (name (dst T e)) r).
have [U v vU sub|q|F [ev cheap joined _]] :=
  rooted_gap (sub0set [set pos T r]) c0 (flow0 circ) (flow_balanced un some ends circ).
- apply/(same_le same1 (same_inflow ends circ (test := fun v => pos T v \in U) (fun _ _ => erefl))).
  apply: (conn r (name v)); rewrite ?nameK //; try apply/InP; rewrite ?nameT //.
  by apply/negP => /(subsetP sub); rewrite !inE eqxx.
- by rewrite inE.
have [w [rest [eq closed apart]]] := euler (pos T r) ev; set on := stops _ _ w in apart.
have all i : i \in on.
  apply: contraT => /(joined (fun v => v \notin on))[|s /set1P->]; last by rewrite mem_head.
  move=> e eF; congr (~~ _); apply: (one_way (Z := fun v => v \in on) ev) eF => a.
  by rewrite (perm_mem eq) mem_cat => /orP[aw _|/apart/negbTE-> //]; rewrite inE map_f ?orbT.
pose l := [seq name (dst T e) | e <- w]; pose order := r :: undup (filter (predC1 r) l); exists order; split.
  apply: Permutation.NoDup_Permutation => [||v]; try apply/NoDupP => //.
    by rewrite /= undup_uniq mem_undup mem_filter /= eqxx.
  suff same_set : (v \in order) = (v \in T) by split => /InP ?; apply/InP; rewrite ?same_set // -same_set.
  rewrite inE mem_undup mem_filter /=; case: eqP => [-> //|ne] /=; apply/mapP/idP => [[e _ ->]|vT]; first exact: nameT.
  case/predU1P: (all (pos T v)) => [/(congr1 (@name T))|/mapP[e ew at_v]]; first by rewrite !posK.
  by exists e; rewrite // -at_v posK.
apply/(same_le (same_way _ _ _ _) (sameM (same_nat 15) (same_price x))); apply: le_trans cheap.
apply: le_trans (shortcut metric r r (subseq_trans (undup_subseq _) (filter_subseq _ l))) _.
rewrite (perm_big _ eq) big_cat ler_paddr ?sumr_ge0 // -{1 2}(posK some rT) /l.
elim: (w) {1 3}(pos T r) closed => [u /eqP->|e p IH u /andP[/eqP<- /IH le]]; last by rewrite big_cons tollE ler_add2l.
by rewrite big_nil /=; case: (distP metric (name (pos T r)) r r) => ->.
Qed.

Theorem theorem_4 : Claims.theorem_4.
Proof.
move=> I k [some [costs _]] kind b [x [circ]]; rewrite kind => -[roots [few [cheap cuts]]].
pose T := everyone I; have un := everyone_uniq I; have someT := everyone_some some; have ends := @step_ends I.
have vertex (i : node T) : Spec.is_vertex I (name i) by apply/everyoneP/nameT.
have c0 (e : 'I_(size x)) : 0 <= toll e.
  by apply/(same_le same0 (same_ofQ _)); apply: costs (arc_ok someT ends circ e).1.
pose S := [set i : node T | name i \in roots].
have [U v vU sub|q _|F [ev price joined enter]] :=
  rooted_gap (subxx S) c0 (flow0 circ) (flow_balanced un someT ends circ).
- have test u : u \in T -> (u \in T) && (pos T u \in U) = (pos T u \in U) by move->.
  apply/(same_le same1 (same_inflow ends circ test)); apply: (cuts _ (vertex v)).2; first by rewrite nameT // nameK.
  by move=> r /InP root; apply/negP => /andP[rT /(subsetP sub)]; rewrite !inE posK // root.
- by apply/(same_le same1 (same_inflow ends circ (onlyE un someT q))); apply: (cuts _ (vertex q)).1.
have [Z e sh _|ws eq ok] := rooted_walks (R := fun i => i \in S) ev; first exact: joined.
pose first (w : seq 'I_(size x)) := if w is e :: _ then src T e else ord0.
have closed w : w \in ws -> [/\ w != [::], first w \in S & walk (@src T x) (@dst T x) (first w) w (first w)].
  by case/ok => e []; case: w => // a w _ eS ew; have /andP[/eqP same _] := ew; rewrite /first same.
pose lift w := as_walk (first w) w; have lifts w : w \in ws -> List.In (lift w) (map lift ws) by move/InP;
    apply: List.in_map.
have visited v : Spec.is_vertex I v -> exists2 w, w \in ws & List.In v (Spec.vertices (lift w)).
  move=> /everyoneP vT; have /hasP[e] : has (fun e => dst T e == pos T v) F.
    apply: contraT => /hasPn none; have [|s /enter/hasP[e /none miss /andP[_ /set1P<-]]] :=
        joined (pred1 (pos T v)) (pos T v) _ (eqxx _).
      by move=> e eF; apply: negb_inj; apply: (one_way (Z := fun i => i != pos T v) ev) eF => a /none.
    by rewrite /= (negbTE miss).
  rewrite (perm_mem eq) => /flattenP[w wws ew] /eqP at_v; exists w => //; apply/InP.
  by rewrite as_walk_vertices // -(posK someT vT) -at_v map_f // inE map_f ?orbT.
exists (map lift ws); split; [split; last rewrite kind|].
- by move=> w /List.in_map_iff[p [<- /InP/closed[_ _ /(as_walk_ok some circ)[]]]].
- split; [|split; [|exists roots; split => //]].
  + by move=> w /List.in_map_iff[p [<- /InP/closed[moves _ /(as_walk_ok some circ)[_ ?]]]]; split => //;
        case: (p) moves.
  + case=> [v [/visited[w /lifts ? ?] _]|i [l [_]]]; first by exists (lift w).
    by rewrite /Spec.is_asked kind.
  move=> v /visited[w wws on]; have [_ + _] := closed w wws; rewrite inE => /InP root; exists (name (first w));
      split => //.
  exact: Spec.ride (Spec.stay _ _) (lifts w wws) (or_introl erefl) on.
have total : same (\sum_(e <- F) toll e + 0) (Spec.cost I (map lift ws)).
  rewrite /Spec.cost kind (perm_big _ eq) big_flatten; apply: sameD same0.
  by elim: (ws) => [|w l IH]; [rewrite big_nil; apply: same0|rewrite big_cons; apply: sameD (as_walk_cost _ _) IH].
apply/(same_le total (sameM (same_nat 15) (same_ofQ b))).
by have := proj2 (same_le (same_price x) (same_ofQ b)) cheap; move: price; clear; lin.
Qed.
