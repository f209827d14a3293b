(** Theorem 4: cycle cover has a gap of at most 15, for every k. The arcs of Rooted.v enter each root, and each of their
    components has one. So they fall into closed walks from the roots, which move and visit every vertex. *)
From Routecert Require Spec.
From Theorems Require Claims.
From Theorems Require Import Linear Dot Flows Walks Euler Rooted Bridge.

Lemma cover_gap factor alpha : same factor alpha -> 0 <= factor -> rooted_factor factor ->
  forall I k, Claims.in_scope I -> Spec.kind I = Spec.CycleCover k -> Claims.gap I alpha.
Proof.
move=> same_alpha factor0 rooted I k [some [costs _]] kind b [x [circ]]; rewrite kind => -[roots [few [cheap cuts]]].
pose T := everyone I; have un := everyone_uniq I; have someT := everyone_some some; have ends := @step_ends I.
have vertex (i : node T) : Spec.is_vertex I (name i) by apply/everyoneP/nameT.
have c0 := toll0 some costs circ.
pose S := [set i : node T | name i \in roots].
(* The point is one of the rooted program. *)
have [U v vU sub|q _|F [ev price joined enter]] :=
  rooted _ _ _ _ _ _ _ _ (subxx S) c0 (flow0 circ) (flow_balanced un someT ends circ).
- have test u : u \in T -> (u \in T) && (pos T u \in U) = (pos T u \in U) by move->.
  apply/(same_le same1 (same_inflow ends circ test)); apply: (cuts _ (vertex v)).2; first by rewrite nameT // nameK.
  by move=> r /InP root; apply/negP => /andP[rT /(subsetP sub)]; rewrite !inE posK // root.
- by apply/(same_le same1 (same_inflow ends circ (onlyE un someT q))); apply: (cuts _ (vertex q)).1.
(* The closed walks [ws]. *)
have [Z e sh _|ws eq ok] := rooted_walks (R := fun i => i \in S) ev; first exact: joined.
pose first (w : seq 'I_(size x)) := if w is e :: _ then src T e else ord0.
have closed w : w \in ws -> [/\ w != [::], first w \in S & walk (@src T x) (@dst T x) (first w) w (first w)].
  by case/ok => e []; case: w => // a w _ eS ew; have /andP[/eqP same _] := ew; rewrite /first same.
pose lift w := as_walk (first w) w.
have lifts w : w \in ws -> List.In (lift w) (map lift ws) by move/InP; apply: List.in_map.
(* A vertex that no arc entered would be a component of its own, and so a root. But roots are entered. *)
have visited v : Spec.is_vertex I v -> exists2 w, w \in ws & List.In v (Spec.vertices (lift w)).
  move=> /everyoneP vT; have /hasP[e] : has (fun e => dst T e == pos T v) F.
    apply: contraT => /hasPn none; have [|s /enter/hasP[e /none miss /andP[_ /set1P<-]]] :=
        joined (pred1 (pos T v)) (pos T v) _ (eqxx _).
      by move=> e eF; apply: negb_inj; apply: (one_way (Z := fun i => i != pos T v) ev) eF => a /none.
    by rewrite /= (negbTE miss).
  rewrite (perm_mem eq) => /flattenP[w wws ew] /eqP at_v; exists w => //; apply/InP.
  by rewrite as_walk_vertices // -(posK someT vT) -at_v map_f // inE map_f ?orbT.
(* So they are feasible, and cost what [F] does. *)
exists (map lift ws); split; [split; last rewrite kind|].
- by move=> w /List.in_map_iff[p [<- /InP/closed[_ _ /(as_walk_ok some circ)[]]]].
- split; [|split; [|exists roots; split => //]].
  + move=> w /List.in_map_iff[p [<- /InP/closed[moves _ /(as_walk_ok some circ)[_ ?]]]].
    by split => //; case: (p) moves.
  + case=> [v [/visited[w /lifts ? ?] _]|i [l [_]]]; first by exists (lift w).
    by rewrite /Spec.is_asked kind.
  move=> v /visited[w wws on]; have [_ + _] := closed w wws; rewrite inE => /InP root.
  exists (name (first w)); split => //.
  exact: Spec.ride (Spec.stay _ _) (lifts w wws) (or_introl erefl) on.
have total : same (\sum_(e <- F) toll e + 0) (Spec.cost I (map lift ws)).
  rewrite /Spec.cost kind (perm_big _ eq) big_flatten; apply: sameD same0.
  by elim: (ws) => [|w l IH]; [rewrite big_nil; apply: same0|rewrite big_cons; apply: sameD (as_walk_cost _ _) IH].
apply/(same_le total (sameM same_alpha (same_ofQ b))).
by rewrite addr0 (le_trans price) // ler_wpmul2l //; apply/(same_le (same_price x) (same_ofQ b)).
Qed.

Theorem theorem_4 : Claims.theorem_4.
Proof. exact: cover_gap (same_nat 15) isT rooted_gap. Qed.
