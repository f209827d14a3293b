(** The Held-Karp program has an integrality gap of at most 15. Make any vertex the one root of Rooted.v, walk along an
    Euler tour of the result, and leave out each vertex but for its last visit. *)
From Coq Require Permutation.
From Routecert Require Spec.
From Theorems Require Claims.
From Theorems Require Import Linear Dot Flows Walks Euler Rooted Bridge Metric.

Lemma tour_gap factor alpha : same factor alpha -> rooted_factor factor -> Claims.atsp_gap alpha.
Proof.
move=> same_alpha rooted d T x metric /NoDupP un [circ conn]; case def: T => [|r T'].
  exists [::]; split => //; case: (x) circ.1 => [_|a l /(_ a (or_introl erefl))[[]]]; last by rewrite def.
  by rewrite /= QArith_base.Qmult_0_r.
rewrite -def; have rT : r \in T by rewrite def mem_head.
have some : (0 < size T)%N by rewrite def.
have ends := @complete_ends d T; have tollE e := toll_dist e some circ.
have c0 (e : 'I_(size x)) : 0 <= toll e by rewrite tollE; case: (distP metric (name (src T e)) (name (dst T e)) r).
(* Arcs [F] that join each vertex to [r]. *)
have [U v vU sub|q|F [ev cheap joined _]] :=
  rooted _ _ _ _ _ _ _ _ (sub0set [set pos T r]) c0 (flow0 circ) (flow_balanced un some ends circ).
- apply: (carried_inflow (r := r) un some ends circ same1 _ _ vU); first by apply: conn; apply/InP; rewrite ?nameT.
  by apply/negP => /(subsetP sub); rewrite !inE eqxx.
- by rewrite inE.
(* They have one component, so the Euler tour [w] from [r] stops everywhere. *)
have [w [rest [eq closed apart]]] := euler (pos T r) ev; set on := stops _ _ w in apart.
have all i : i \in on.
  apply: contraT => /(joined (fun v => v \notin on))[|s /set1P->]; last by rewrite mem_head.
  move=> e eF; congr (~~ _); apply: (one_way (Z := fun v => v \in on) ev) eF => a.
  by rewrite (perm_mem eq) mem_cat => /orP[aw _|/apart/negbTE-> //]; rewrite inE map_f ?orbT.
(* Its stops, once each, are an order of [T]. *)
pose l := [seq name (dst T e) | e <- w]; pose order := r :: undup (filter (predC1 r) l); exists order; split.
  apply: Permutation.NoDup_Permutation => [||v]; try apply/NoDupP => //.
    by rewrite /= undup_uniq mem_undup mem_filter /= eqxx.
  suff same_set : (v \in order) = (v \in T) by split => /InP ?; apply/InP; rewrite ?same_set // -same_set.
  rewrite inE mem_undup mem_filter /=; case: eqP => [-> //|ne] /=; apply/mapP/idP => [[e _ ->]|vT]; first exact: nameT.
  case/predU1P: (all (pos T v)) => [/(congr1 (@name T))|/mapP[e ew at_v]]; first by rewrite !posK.
  by exists e; rewrite // -at_v posK.
(* By the triangle inequality, the order costs no more than [w]. *)
apply/(same_le (same_way _ _ _ _) (sameM same_alpha (same_price x))); apply: le_trans cheap.
apply: le_trans (shortcut metric r r (subseq_trans (undup_subseq _) (filter_subseq _ l))) _.
rewrite (perm_big _ eq) big_cat ler_paddr ?sumr_ge0 // -{1 2}(posK some rT) /l.
elim: (w) {1 3}(pos T r) closed => [u /eqP->|e p IH u /andP[/eqP<- /IH le]]; last by rewrite big_cons tollE ler_add2l.
by rewrite big_nil /=; case: (distP metric (name (pos T r)) r r) => ->.
Qed.

Theorem constant_gap : Claims.constant_gap.
Proof. exact: tour_gap (same_nat 15) rooted_gap. Qed.
