(** More about walks: their stops, turning a closed one, and taking in the cycles that a walk touches. *)
From Theorems Require Import Linear Finite Dot Flows Walks Euler.

Section Joining.
Variables (V E : finType) (src dst : E -> V).
Notation even := (even src dst).
Notation walk := (walk src dst).
Notation stops := (stops dst).
Notation shut := (shut src dst).

Lemma stops_cat u w v w' a : walk u w v -> (a \in stops u (w ++ w')) = (a \in stops u w) || (a \in stops v w').
Proof.
move=> /walk_end on; rewrite /Walks.stops map_cat -cat_cons mem_cat [a \in v :: _]inE.
by case: (a =P v) => [->|]; rewrite ?on.
Qed.
Lemma stops_dst u w e : e \in w -> dst e \in stops u w. Proof. by move=> ew; rewrite inE map_f ?orbT. Qed.

Lemma rotate u w r : walk u w u -> r \in stops u w ->
  exists w', [/\ walk r w' r, perm_eq w' w & {subset stops u w <= stops r w'}].
Proof.
move=> /walk_split/[apply] -[to [from [-> ur ru]]]; exists (from ++ to); split => [||v]; first exact: walk_cat ru ur.
  by rewrite perm_catC.
by rewrite (stops_cat _ _ ur) (stops_cat _ _ ru) orbC.
Qed.

(** An even list leaves the vertices that it enters, and no others. *)
Lemma even_ends s v : even s -> has (fun e => src e == v) s = has (into dst v) s.
Proof.
move=> /(_ (fun u => (u == v)%:R))/eqP; rewrite sumrB subr_eq0 -!countE eqr_nat !has_count.
by move/eqP<-.
Qed.

Lemma absorb u q t s : walk u q t -> even s -> exists w rest,
  [/\ walk u w t, perm_eq (q ++ s) (w ++ rest), {subset q <= w} & shut s (fun v => v \in stops u w)].
Proof.
have [n] := ubnP (size s); elim: n q s => // n IH q s small uq ev.
case: (boolP (has (fun e => src e \in stops u q) s)) => [/hasP[e es on]|/hasPn none]; last first.
  by exists q, s; split => //; apply: one_way ev _ => e /none/negbTE->.
have [c [s' [eq closed _]]] := circuit_through ev es; have [q1 [q2 [cut to from]]] := walk_split uq on.
have longer : perm_eq (q1 ++ (e :: c) ++ q2) (q ++ e :: c) by rewrite cut -!catA perm_cat2l perm_catC.
have [|w [rest [uw all sub sh]]] :=
  IH _ s' _ (walk_cat to (walk_cat closed from)) (even_rest eq ev (walk_even closed)).
  by move: small; rewrite (perm_size eq) size_cat ltnS; apply: leq_trans; rewrite addSn ltnS leq_addl.
exists w, rest; split => // [|a aq|a].
- by rewrite -(permPr all) perm_sym (permPl (perm_cat longer (perm_refl s'))) -catA perm_cat2l perm_sym.
- by rewrite sub // (perm_mem longer) mem_cat aq.
rewrite (perm_mem eq) mem_cat => /orP[ac|/sh //].
have aw : a \in w by rewrite sub // (perm_mem longer) mem_cat ac orbT.
by rewrite (walk_src uw aw) stops_dst.
Qed.
End Joining.
