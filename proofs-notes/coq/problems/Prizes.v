(** Theorem 3: a gap [alpha] for ATSP gives [alpha + 1] for prize-collecting. Keep the vertices that the point visits to
    the extent alpha / (alpha + 1) or more, and scale the point up by [k], the inverse of that. It then connects them.
    Each other vertex has paid more than 1 / (alpha + 1) of its penalty. *)
From Routecert Require Spec.
From Theorems Require Claims.
From Theorems Require Import Linear Dot Flows Walks Joining Splitting Bridge Steiner.

(** The walk starts at the root of the point. So this is also the theorem for a depot. *)
Theorem from_root alpha I penalties x root y b : Qle Q1 alpha -> Claims.atsp_gap alpha -> Claims.in_scope I ->
  Spec.kind I = Spec.PrizeCollecting penalties -> Spec.is_vertex I root ->
  Claims.is_circulation (Spec.can_step I) x -> Claims.collects x root y ->
  Qle (Qplus (Claims.price x) (Spec.sum (fun i => Qmult (List.nth i penalties Q0) (QArith_base.Qminus Q1 (y i)))
                                         (List.seq 0 (Spec.size I)))) b ->
  exists w, [/\ Spec.start w = root, Spec.feasible I [:: w] & Qle (Spec.cost I [:: w]) (Qmult (Qplus alpha Q1) b)].
Proof.
move=> big gap [some [costs +]] kind /everyoneP rootT circ [full carried] value; rewrite kind => penalty.
pose T := everyone I; have un := everyone_uniq I; have someT := everyone_some some; have ends := @step_ends I.
pose a := ofQ alpha; pose share i := ofQ (y i); have a1 : 1 <= a by apply/(same_le same1 (same_ofQ _)).
have [k ak] : exists k, a * k = a + 1 by exists (a^-1 * (a + 1)); rewrite mulVKf // gt_eqF //; lin.
have k0 : 0 < k by nlin.
have c0 := toll0 some costs circ.
have bal := flow_balanced un someT ends circ; pose kept := [set i : node T | 1 <= k * share (Spec.number (name i))].
(* A closed walk through the kept vertices. *)
have root_kept : pos T root \in kept by rewrite inE posK // [share _](proj2 (same_eq (same_ofQ _) same1) full); nlin.
have [|e|p|U|u0 [w0 [closed0 visits0 cheap]]] :=
  @steiner _ _ (@src T x) (@dst T x) _ c0 alpha a (same_ofQ _) _ gap kept (pos T root) (fun e => k * flow e) root_kept.
- by lin.
- by rewrite mulr_ge0 ?flow0 ?(flow0 circ) // ltW.
- by rewrite dotZl bal mulr0.
- apply: (rooted_separates (r := pos T root)) => [p|W v out]; first by rewrite dotZl bal mulr0.
  rewrite inE /inflow /amount dotZl => /le_trans le vW; apply: le; rewrite ler_pmul2l //.
  exact: (carried_inflow un someT ends circ (same_ofQ _) (carried _).2 out vW).
have [w [closed eq same_stops]] := rotate closed0 (visits0 _ root_kept); rewrite -(perm_big _ eq) in cheap.
set u := pos T root in closed same_stops;
  have visits v : v \in kept -> v \in stops (@dst T x) u w by move/visits0/same_stops.
have [is_walk back] := as_walk_ok some circ closed; exists (as_walk u w); split; first exact: posK.
  split => [_ [<-|[]] //|]; rewrite kind; split => // -[v [_]|i [l [_]]]; by rewrite ?/Spec.is_asked kind.
(* Its cost, with the penalties, and the value of the point. *)
pose seen i := List.existsb (Nat.eqb i) (List.map Spec.number (List.flat_map Spec.vertices [:: as_walk u w])).
pose fine i := ofQ (List.nth i penalties Q0); pose all := List.seq 0 (Spec.size I).
have total :
    same (\sum_(e <- w) toll e + 0 + \sum_(i <- all) (if seen i then 0 else fine i)) (Spec.cost I [:: as_walk u w]).
  rewrite /Spec.cost kind; apply: sameD (sameD (as_walk_cost _ _) same0) _.
  by apply: same_sum => i _; rewrite -/(seen i); case: (seen i); [apply: same0|apply: same_ofQ].
have bound : dot (@flow x) (@toll x) + \sum_(i <- all) fine i * (1 - share i) <= ofQ b.
  apply/(same_le (sameD (same_price x) _) (same_ofQ b))/value.
  by apply: same_sum => i _; apply: sameM (same_ofQ _) (sameD same1 (sameN (same_ofQ _))).
(* A vertex that the walk does not see was not kept. *)
have paid : \sum_(i <- all) (if seen i then 0 else fine i) <= (a + 1) * \sum_(i <- all) fine i * (1 - share i).
  rewrite mulr_sumr !big_seq; apply: ler_sum => i /InP/List.in_seq[_ lt].
  have iT : numbered i \in T by apply/everyoneP; rewrite /Spec.is_vertex numberedK.
  have f0 : 0 <= fine i.
    by apply/(same_le same0 (same_ofQ _)); case: (List.nth_in_or_default i penalties Q0) => [/penalty|->].
  have y1 : share i <= 1 by apply/(same_le (same_ofQ _) same1); rewrite -(numberedK i); case: (carried (numbered i)).1.
  case: ifPn => [_|unseen]; first by rewrite !mulr_ge0 ?subr_ge0 //; lin.
  rewrite mulrCA ler_pemulr //; suff : k * share i < 1 by rewrite -(@ltr_pmul2l _ a) ?mulrA ?ak; lin.
  rewrite ltNge; apply: contra unseen => keep.
  apply/List.existsb_exists; exists i; split; last exact: PeanoNat.Nat.eqb_refl.
  rewrite -{1}(numberedK i); apply/List.in_map/List.in_or_app; left; apply/InP.
  by rewrite as_walk_vertices // -(posK someT iT) map_f // visits // inE posK // numberedK.
apply/(same_le total (sameM (sameD (same_ofQ alpha) same1) (same_ofQ b))); rewrite addr0.
apply: le_trans (ler_add cheap paid) _; rewrite dotZl mulrA ak -mulrDr ler_wpmul2l //.
by rewrite addr_ge0 // (le_trans ler01).
Qed.

Theorem theorem_3 : Claims.theorem_3.
Proof.
move=> alpha I big gap scope + b [x [circ]]; case kind: (Spec.kind I) => [| | | | |penalties|] // _.
case=> root [y [vertex [point value]]].
by have [w [_ ? ?]] := from_root big gap scope kind vertex circ point value; exists [:: w].
Qed.
