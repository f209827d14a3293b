(** Euler's theorem. An even list of arcs falls into circuits, and each of its components is one closed walk. *)
From Theorems Require Import Linear Dot Flows Walks.

Section Graph.
Variables (V E : finType) (src dst : E -> V).
Implicit Types (s w : seq E).
Notation even := (even src dst).
Notation walk := (walk src dst).
Notation stops := (stops dst).
Notation shut := (shut src dst).

Definition circuit w := exists2 u, walk u w u & uniq (map dst w).

(** What the head of [e] reaches is shut, so it holds the tail of [e]. *)
Lemma circuit_through s e : even s -> e \in s ->
  exists w r, [/\ perm_eq s ((e :: w) ++ r), walk (src e) (e :: w) (src e) & uniq (map dst (e :: w))].
Proof.
move=> ev es; have [U [eU closed paths]] := reach src dst (mem s) (dst e).
have /paths[w [ew /allP sub un _]] : src e \in U by rewrite (@one_way _ _ src dst s (fun v => v \in U) ev closed e es).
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
(* While an unused arc leaves a stop of [w], put a circuit through that arc into [w]. *)
case: (boolP (has (fun e => src e \in stops u w) r)) => [/hasP[e er on]|/hasPn]; last by exists w, r.
have [c [r' [eq' closed _]]] := circuit_through (even_rest eq ev (walk_even uw)) er.
have [w1 [w2 [cut to from]]] := walk_split uw on; apply: (IH (w1 ++ (e :: c) ++ w2) r').
  by move: small; rewrite (perm_size eq') size_cat ltnS; apply: leq_trans; rewrite addSn ltnS leq_addl.
split; last exact: walk_cat to (walk_cat closed from).
by rewrite (permPl eq) cut -!catA perm_cat2l perm_sym perm_catCA perm_cat2l perm_sym.
Qed.

(** If each component has a root, closed walks from the roots use up all arcs. *)
Theorem rooted_walks (R : pred V) s : even s ->
  (forall Z e, shut s Z -> e \in s -> Z (src e) -> exists2 r, R r & Z r) ->
  exists2 ws, perm_eq s (flatten ws) & forall w, w \in ws -> exists e, [/\ e \in w, R (src e) & walk (src e) w (src e)].
Proof.
pose touched s v := has (fun e => src e == v) s.
have ends t e : even t -> e \in t -> touched t (src e) /\ touched t (dst e).
  move=> ev et; have from a : a \in t -> touched t (src a) by move=> ?; apply/hasP; exists a.
  suff /negb_inj<- : ~~ touched t (src e) = ~~ touched t (dst e) by rewrite from.
  by apply: (@one_way _ _ src dst t (predC (touched t))) => // a /from /= ->.
have [n] := ubnP (size s); elim: n s => // n IH s small ev rooted; case def: s => [|e0 s0]; first by exists [::].
(* The vertices that [s] touches are a shut set. So some arc leaves a root. *)
rewrite -def; have [e es Re] : exists2 e, e \in s & R (src e).
  have e0s : e0 \in s by rewrite def mem_head.
  have [a /(ends _ _ ev)[-> ->] //|r Rr /hasP[e es /eqP eq]] := rooted (touched s) e0 _ e0s (ends _ _ ev e0s).1.
  by exists e; rewrite ?eq.
(* Remove the component of that root. Each other component still has its root. *)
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
