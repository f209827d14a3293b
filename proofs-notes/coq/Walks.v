(** Walks, circuits and Euler tours. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Theorems Require Import Linear Lp Flows.
Import Order.TTheory GRing.Theory Num.Theory.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope ring_scope.

Section Graph.
Variables (V E : finType) (src dst : E -> V).
Implicit Types (s w : seq E) (p : V -> rat).
Notation even := (even src dst).
Notation rise := (rise src dst).

Fixpoint walk u w v := if w is e :: rest then (src e == u) && walk (dst e) rest v else u == v.
Definition stops u w := u :: map dst w.
(** No arc of [s] has just one end in [Z]. *)
Definition shut s (Z : pred V) := forall e, e \in s -> Z (src e) = Z (dst e).

Lemma walk_cat u v z w w' : walk u w v -> walk v w' z -> walk u (w ++ w') z.
Proof. by elim: w u => [u /eqP->|e w IH u /= /andP[-> /IH]]. Qed.
Lemma walk_rise u v w p : walk u w v -> \sum_(e <- w) rise p e = p v - p u.
Proof.
elim: w u => [u /eqP->|e w IH u /= /andP[/eqP<- /IH eq]]; first by rewrite big_nil subrr.
by rewrite big_cons eq /rise; lin.
Qed.
Lemma walk_even u w : walk u w u -> even w. Proof. by move=> uw p; rewrite (walk_rise p uw) subrr. Qed.
Lemma walk_end u w v : walk u w v -> v \in stops u w.
Proof. by elim: w u => [u /eqP->|e w IH u /= /andP[_ /IH]]; rewrite !inE ?eqxx // => ->; rewrite orbT. Qed.
Lemma walk_src u w v e : walk u w v -> e \in w -> src e \in stops u w.
Proof.
elim: w u => // a w IH u /= /andP[/eqP<- /IH rest] /predU1P[->|/rest]; first exact: mem_head.
by rewrite !inE => ->; rewrite orbT.
Qed.
Lemma walk_split u w z v : walk u w z -> v \in stops u w -> exists w1 w2, [/\ w = w1 ++ w2, walk u w1 v & walk v w2 z].
Proof.
elim: w u => [|e w IH] u uw /predU1P[->|] //; [by exists [::], [::]; split => /=|by exists [::], (e :: w);
    split => //=|].
by case/andP: uw => eu /IH rest /rest[w1 [w2 [-> ? ?]]]; exists (e :: w1), w2; rewrite /= eu.
Qed.
Lemma walk_shut u w z Z v : walk u w z -> shut w Z -> v \in stops u w -> Z v = Z u.
Proof.
elim: w u => [|e w IH] u uw sh /predU1P[->|] //; case/andP: uw => /eqP<- ew vw.
by rewrite (sh e) ?mem_head //; apply: IH => // a aw; apply: sh; rewrite inE aw orbT.
Qed.
Lemma even_cat s s' : even s -> even s' -> even (s ++ s').
Proof. by move=> a b p; rewrite big_cat /= a b addr0. Qed.
Lemma even_rest s w r : perm_eq s (w ++ r) -> even s -> even w -> even r.
Proof. by move=> eq a b p; have := a p; rewrite (perm_big _ eq) big_cat /= b add0r. Qed.

(** A potential that never falls along an even list is flat along it, also within a shut set. *)
Lemma flat s Z p : even s -> shut s Z -> (forall e, e \in s -> Z (dst e) -> p (src e) <= p (dst e)) ->
  forall e, e \in s -> Z (dst e) -> p (src e) = p (dst e).
Proof.
move=> ev sh up e es Ze; have /eqP := ev (fun v => if Z v then p v else 0); rewrite big_seq psumr_eq0.
  by move/allP/(_ e es); rewrite es /rise sh // Ze subr_eq0 => /eqP.
by move=> a sa; rewrite /rise sh // subr_ge0; case: ifP => // /(up a sa).
Qed.
Lemma one_way s (Z : pred V) : even s -> (forall e, e \in s -> Z (src e) -> Z (dst e)) -> shut s Z.
Proof.
move=> ev one e es; have /(_ _ e es isT)/eqP : _ := @flat s predT (fun v => (Z v)%:R) ev (fun _ _ => erefl).
by rewrite eqr_nat; move=> H; case: (Z _) (Z _) H => -[] // H; apply/eqP/H => a /one; case: (Z _) => [->|] //;
    rewrite ler0n.
Qed.

(** What [u] reaches by the arcs [P] is a set that they do not leave, and paths without repetition will do. *)
Lemma reach (P : pred E) u : exists U : {set V}, [/\ u \in U, forall e, P e -> src e \in U -> dst e \in U &
  forall v, v \in U -> exists w, [/\ walk u w v, all P w, uniq (stops u w) & {subset stops u w <= U}]].
Proof.
have : forall v, v \in [set u] -> exists w, [/\ walk u w v, all P w, uniq (stops u w) & {subset stops u w <= [set u]}].
  by move=> v /set1P->; exists [::]; split => //= a; rewrite !inE.
move: (set11 u); move: [set u] => U; have [n] := ubnP #|~: U|; elim: n U => // n IH U small uU paths.
case: (pickP [pred e | [&& P e, src e \in U & dst e \notin U]]) => [e /and3P[Pe inU new]|none]; last first.
  by exists U; split => // e Pe eU; have /= := none e; rewrite Pe eU => /negbFE.
apply: (IH (dst e |: U)) => [||v /setU1P[->|/paths[w [? ? ? sub]]]].
- by apply: leq_trans (proper_card _) (small : #|~: U| <= n)%N; rewrite properC properUr // sub1set.
- exact: setU1r.
- have [w [uw Pw un sub]] := paths _ inU; exists (w ++ [:: e]).
  have -> : stops u (w ++ [:: e]) = rcons (stops u w) (dst e) by rewrite /stops map_cat cats1.
  rewrite rcons_uniq un all_cat Pw /= Pe (walk_cat uw) /= ?eqxx // (contra (sub _) new); split => // a.
  by rewrite -rcons_cons mem_rcons => /predU1P[->|/sub/setU1r]; rewrite ?setU11.
- by exists w; split => // a /sub/setU1r.
Qed.

Definition circuit w := exists2 u, walk u w u & uniq (map dst w).

Lemma circuit_through s e : even s -> e \in s ->
  exists w r, [/\ perm_eq s ((e :: w) ++ r), walk (src e) (e :: w) (src e) & uniq (map dst (e :: w))].
Proof.
move=> ev es; have [U [eU closed paths]] := reach (mem s) (dst e).
have /paths[w [ew /allP sub un _]] : src e \in U by rewrite (@one_way s (fun v => v \in U) ev closed e es).
suff [r ?] : exists r, perm_eq s ((e :: w) ++ r) by exists w, r; rewrite /= eqxx.
have : {subset e :: w <= s} by move=> a /predU1P[->|/sub].
elim: (e :: w) (@map_uniq _ _ dst (e :: w) un) => [|a l IH]; first by exists s.
case/andP=> al /IH{}IH ls; have [b bl|r eq] := IH; first by apply: ls; rewrite inE bl orbT.
have := ls a (mem_head _ _); rewrite (perm_mem eq) mem_cat (negbTE al) => /perm_to_rem ar; exists (rem a r).
by rewrite (permPl eq) perm_sym -cat1s -catA perm_catCA perm_cat2l perm_sym.
Qed.

Theorem circuits s : even s -> exists2 ws, perm_eq s (flatten ws) & forall w, w \in ws -> circuit w.
Proof.
have [n] := ubnP (size s); elim: n s => // n IH [|e s] small ev; first by exists [::].
have [w [r [eq closed un]]] := circuit_through ev (mem_head _ _).
have [||ws eq' ok] := IH r; [|exact: even_rest eq ev (walk_even closed)|].
  by move: small; rewrite (perm_size eq) size_cat ltnS; apply: leq_trans; rewrite addSn ltnS leq_addl.
exists ((e :: w) :: ws) => [|a /predU1P[->|/ok //]]; last by exists (src e).
by rewrite (permPl eq) [flatten _]/= -cat_cons perm_cat2l.
Qed.

(** A closed walk from [u] uses up the component of [u]. *)
Theorem euler s u : even s ->
  exists w r, [/\ perm_eq s (w ++ r), walk u w u & forall e, e \in r -> src e \notin stops u w].
Proof.
move=> ev; have : perm_eq s ([::] ++ s) /\ walk u [::] u by split => /=.
move: [::] {2}s => w r; have [n] := ubnP (size r); elim: n w r => // n IH w r small [eq uw].
case: (boolP (has (fun e => src e \in stops u w) r)) => [/hasP[e er on]|/hasPn]; last by exists w, r.
have [c [r' [eq' closed _]]] := circuit_through (even_rest eq ev (walk_even uw)) er.
have [w1 [w2 [cut to from]]] := walk_split uw on; apply: (IH (w1 ++ (e :: c) ++ w2) r').
  by move: small; rewrite (perm_size eq') size_cat ltnS; apply: leq_trans; rewrite addSn ltnS leq_addl.
split; last exact: walk_cat to (walk_cat closed from).
by rewrite (permPl eq) cut -!catA perm_cat2l perm_sym perm_catCA perm_cat2l perm_sym.
Qed.

Lemma shut_sub s s' Z : {subset s <= s'} -> shut s' Z -> shut s Z. Proof. by move=> sub sh e /sub/sh. Qed.
Lemma walk_dst u w e : walk u w u -> e \in w -> src e \in map dst w.
Proof.
move=> uw ew; case/predU1P: (walk_src uw ew) => // ->.
by case: w uw ew => // a w /andP[_ /walk_end].
Qed.

(** If each component has a root, closed walks from the roots use up all arcs. *)
Theorem rooted_walks (R : pred V) s : even s -> (forall Z e, shut s Z -> e \in s -> Z (src e) ->
    exists2 r, R r & Z r) ->
  exists2 ws, perm_eq s (flatten ws) & forall w, w \in ws -> exists e, [/\ e \in w, R (src e) & walk (src e) w (src e)].
Proof.
pose touched s v := has (fun e => src e == v) s.
have ends t e : even t -> e \in t -> touched t (src e) /\ touched t (dst e).
  move=> ev et; have from a : a \in t -> touched t (src a) by move=> ?; apply/hasP; exists a.
  suff /negb_inj<- : ~~ touched t (src e) = ~~ touched t (dst e) by rewrite from.
  by apply: (@one_way t (predC (touched t))) => // a /from /= ->.
have [n] := ubnP (size s); elim: n s => // n IH s small ev rooted; case def: s => [|e0 s0]; first by exists [::].
rewrite -def; have [e es Re] : exists2 e, e \in s & R (src e).
  have e0s : e0 \in s by rewrite def mem_head.
  have [a /(ends _ _ ev)[-> ->] //|r Rr /hasP[e es /eqP eq]] := rooted (touched s) e0 _ e0s (ends _ _ ev e0s).1.
  by exists e; rewrite ?eq.
have [w [r [eq closed apart]]] := euler (src e) ev; have evr := even_rest eq ev (walk_even closed).
have ew : e \in w by move: es; rewrite (perm_mem eq) mem_cat => /orP[//|/apart]; rewrite mem_head.
have [|Z a sh ar Za|ws eq' ok] := IH r _ evr.
- move: small; rewrite (perm_size eq) size_cat ltnS; apply: leq_trans.
  by case: (w) ew => // ? ? _; rewrite addSn ltnS leq_addl.
- have away v : v \in stops (src e) w -> touched r v = false by apply: contraTF => /hasP[b /apart + /eqP<-].
  have [b|||v Rv /andP[]] := rooted (fun v => Z v && touched r v) a; last by exists v.
  + rewrite (perm_mem eq) mem_cat => /orP[bw|br]; last by case: (ends _ _ evr br) => -> ->; rewrite sh.
    by rewrite !away ?andbF ?(walk_src closed) // inE map_f ?orbT.
  + by rewrite (perm_mem eq) mem_cat ar orbT.
  by rewrite Za (ends _ _ evr ar).1.
by exists (w :: ws) => [|a /predU1P[->|/ok //]]; [rewrite (permPl eq) /= perm_cat2l|exists e].
Qed.
End Graph.
