(** Open walks of an instance. A point of the path program gives one walk between allowed ends that does all jobs, at
    the engine's factor, and 1 more with a two-way link to cross. It is the walk of PostmanPath.v, less its first and
    its last arc. *)
From Routecert Require Spec Chain.
From Theorems Require Claims.
From Theorems Require Import Linear Finite Dot Flows Walks Bridge Middles Links PricedRecursion SteinerPath PostmanPath.

Section OpenWalk.
Variables (I : Spec.instance) (r : Spec.index) (first last : option Spec.index) (x : seq Claims.arc).
Hypothesis costs : forall u s, Spec.can_step I u s -> Qle Q0 (Spec.step_cost s).
Hypothesis extra : ~ Spec.is_vertex I r.
Hypothesis circ : Claims.is_circulation (Claims.open_step I r first last) x.
Let T := r :: everyone I.
Notation src := (@src T x).
Notation dst := (@dst T x).
Notation home := (into dst (pos T r)).
Notation arc_link := (@arc_link x).

Lemma open_uniq : uniq T. Proof. by rewrite /= everyone_uniq andbT; apply/everyoneP. Qed.
Lemma listed v : Spec.is_vertex I v -> v \in T. Proof. by move/everyoneP; apply: sub_cons. Qed.
Lemma open_ends u s : Claims.open_step I r first last u s -> u \in T /\ Spec.target s \in T.
Proof. by case=> [[/listed ? [/listed]]|[_ [_ [[-> [/listed]]|[-> [/listed]]]]]] //; rewrite mem_head. Qed.
Lemma open_links u s i : Claims.open_step I r first last u s -> Spec.via s = Some i -> Spec.can_step I u s.
Proof. by case=> [|[->]]. Qed.
Let someT : (0 < size T)%N := isT.
Let ok := arc_ok someT open_ends circ.

Lemma at_r (i : node T) : (i == pos T r) = (name i == r).
Proof. by apply/eqP/eqP => [->|<-]; rewrite ?(nameK open_uniq) ?posK ?mem_head. Qed.
Lemma not_r (i : node T) : Spec.is_vertex I (name i) -> (i == pos T r) = false.
Proof. by rewrite at_r; case: eqP => // ->. Qed.

(** An arc begins the walk, ends it, or is a step of the instance. *)
Lemma arc_cases e : if src e == pos T r
  then [/\ arc_link e = None, ~~ home e, Spec.is_vertex I (name (dst e)) & Spec.allows first (name (dst e))]
  else if home e then arc_link e = None /\ Spec.allows last (name (src e)) else Spec.can_step I (name (src e)) (move e).
Proof.
have [+ head] := ok e; rewrite /Claims.open_step /into -head.
case=> [step|[free [_ [[tail [vertex ?]]|[/eqP back [vertex ?]]]]]].
- by rewrite !not_r ?head //; case: step => ? [].
- by rewrite at_r tail eqxx not_r.
by rewrite not_r // at_r back.
Qed.
Lemma link_away e i : arc_link e = Some i -> home e = false.
Proof. by have := arc_cases e; case: ifP => [_ [->]|_] //; case: ifP => // _ [->]. Qed.
Lemma open_toll0 e : 0 <= @toll x e.
Proof. by apply/(same_le same0 (same_ofQ _)); case: (ok e).1 => [/costs|[_ [-> _]]]. Qed.

Lemma until_home w u : u != pos T r -> walk src dst u w (pos T r) -> count home w = 1%N -> exists q e,
  [/\ w = rcons q e, Spec.path I (name u) (map (@move x) q) (name (src e)), home e & src e != pos T r].
Proof.
elim: w u => // e w IH u ur /andP[/eqP eu rest] /=; rewrite -eu in ur *; have := arc_cases e; rewrite (negbTE ur).
case: ifPn => [he _ [none]|away step /(IH _ away rest)[q [e' [-> ? ? ?]]]]; last first.
  by exists (e :: q), e'; split => //; split => //; rewrite -(ok e).2.
exists [::], e; split => //; case: w rest none {IH} => // a w /andP[_ rest] /=.
by case: (boolP (home a)) => // away; have := comes_home away rest; case: (count _ _).
Qed.

Theorem open_walk factor : is_engine factor -> 12 <= factor ->
  QArith_base.Qeq (Claims.entering (Claims.only r) x) Q1 -> Claims.crosses_all I x ->
  (forall v, Claims.has_job I v -> Claims.carries x Q1 r v) ->
  exists w, [/\ Spec.is_walk I w, Spec.allows first (Spec.start w), Spec.allows last (Spec.finish w),
    forall j, Spec.wanted I j -> Spec.does w j &
    ofQ (Spec.walk_cost w) <= (factor + ofQ (Claims.turning I)) * ofQ (Claims.price x)].
Proof.
move=> engine big through crosses carried.
have [|e|m|w [closed one cheap [visits crossings]]] :=
  postman_path open_toll0 (flow0 circ) (flow_balanced open_uniq someT open_ends circ)
    (mid_toll someT open_ends circ open_links) (mid_ends open_uniq someT open_ends circ open_links)
    (asked_tied open_uniq someT open_ends circ open_links carried) (asked_full crosses) _ _ _
    engine big (turning0 I) (@asked_turning I x).
- have := same_inflow open_ends circ (onlyE open_uniq someT (pos T r)); rewrite posK ?mem_head // => inflow_r.
  rewrite -(proj2 (same_eq inflow_r same1) through); apply: eq_bigr => e _; rewrite /enters !inE -/(home e).
  by have := arc_cases e; case: (src e == _) => // -[_ /negbTE->].
- case link: (arc_link e) => [i|]; last by rewrite mid_none.
  by rewrite (link_away link) (link_away (etrans (mid_via e) link)).
- by rewrite /link_has; case link: (arc_link m) => [i|] // _; apply: link_away link.
(* Take off the first arc [e] and the last arc [f]. *)
case: w closed one cheap visits crossings => // e w /andP[from rest]; have := arc_cases e; rewrite from.
case=> e_free away vertex starts; rewrite [count _ _]/= (negbTE away).
case/(until_home away rest) => q [f [-> steps back /negbTE fr]] cheap visits crossings.
have := arc_cases f; rewrite fr back => -[f_free ends].
pose open := Spec.Build_walk (name (dst e)) (map (@move x) q) [::].
have finish : Spec.finish open = name (src f) by rewrite Chain.finish_final; apply: Chain.path_final steps.
exists open; split; rewrite /Spec.is_walk ?finish //.
  case=> [v job|i /(crosses_links crosses crossings)[a]]; last first.
    rewrite inE mem_rcons inE => /or3P[/eqP->|/eqP->|/InP aq ai]; rewrite ?e_free ?f_free //.
    by rewrite /Spec.does -ai; do 2 apply: List.in_map.
  have named : name (pos T v) = v by rewrite posK // listed //; case: job.
  have /visits : tied src dst (@flow x) (pos T r) (pos T v).
    by apply: (job_tied open_uniq someT open_ends circ carried); left; rewrite named.
  rewrite /stops /= map_rcons !inE mem_rcons inE (eqP back) not_r ?named /=; last by case: job.
  case/predU1P => [<-|/mapP[a /InP aq at_v]]; [by left|right].
  by rewrite -named at_v (ok a).2; do 2 apply: List.in_map.
rewrite [ofQ (Claims.price x)](proj2 (same_eq (same_ofQ _) (same_price x))) //; apply: le_trans cheap.
have paid : same (\sum_(a <- q) toll a) (Spec.walk_cost open).
  by rewrite -(big_map (@move x) xpredT (fun s => ofQ (Spec.step_cost s))); apply: same_sum => s _; apply: same_ofQ.
by rewrite [ofQ _](proj2 (same_eq (same_ofQ _) paid)) // -cats1 big_cons big_cat big_seq1 ler_paddl ?ler_addl
  ?open_toll0.
Qed.
End OpenWalk.
