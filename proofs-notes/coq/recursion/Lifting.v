(** Lifting. A solution of the contracted graph gives walks in [W] that cost no more. Where it passes a contracted set,
    a nice path crosses that set, and the set's mass pays. Where it passes the outside, a path in [W] takes its place,
    and [D] pays. *)
From Theorems Require Import Linear Dot Flows Walks Euler Pair.
From Theorems Require Export Contraction.

Section Lifting.
Variables (V E : finType) (src dst : E -> V) (row : pred {set V}) (x : E -> rat) (y : {set V} -> rat).
Implicit Types (L : {set V}) (w T : seq E).
Notation enters := (enters src dst).
Notation even := (even src dst).
Notation shut := (shut src dst).
Notation cost := (cost src dst y).
Notation inside := (inside src dst x).
Notation way := (way src dst x).
Hypothesis lam : laminar src dst row x y.
Let y0 := weight_ge0 lam.

(** The setting of Contraction.v. *)
Variables (W B : {set V}) (D : rat) (tour : {set V} -> seq E) (diam : {set V} -> rat).
Hypothesis BW : B \subset W.
Hypothesis D0 : 0 <= D.
Hypothesis outside : W = setT \/
  [/\ 0 < y W, B != set0 & forall u v, u \in W -> v \in W -> exists2 w, way W u w v & cost w <= D].
Hypothesis tours : forall L, 0 < y L -> L \proper W -> toured src dst x y L (tour L) (diam L).
Notation class := (class y W B).
Notation srcJ := (srcJ src y W B).
Notation dstJ := (dstJ dst y W B).
Notation xJ := (xJ src dst x y W B).
Notation BJ := (BJ y W B).
Notation mJ := (mJ y W B diam).
Notation kept := (kept src dst y W B).
Notation cJ := (cJ src dst y W B D diam).

(** The mass of a class pays for crossing it, and for the missed sets that an arc enters on its way to [p]. *)
Lemma passage p q : p \in W -> q \in class p ->
  exists2 w, way W p w q & missed_at y W B p + cost w <= mJ (class p).
Proof.
move=> pW qp; rewrite /mJ; case: ifP => bK; last by have [? eq] := stay_put lam pW bK qp; exists [::]; rewrite ?eq.
have [w pw cheap] := diameter (big_toured tours bK) (class_self lam W B p) qp.
have /and3P[_ /proper_sub sub _] := maxsetp bK.
by exists w; [apply: way_sub pw|have := missed_height lam W B p; lin].
Qed.

(** One arc [e] of the contracted graph, from where the walk stands to any vertex [q] of the class of its head. *)
Lemma lift_arc e z q : 0 < x e -> z \in W -> (src e \in W -> z = src e) -> q \in dstJ e ->
  exists r z', [/\ way W z r z', q \in W -> z' = q, cost r <= cJ e &
                   dst e \in W -> dst e \in stops dst z r /\ (src e \in W -> e \in r)].
Proof.
move=> xe zW ze qe; rewrite (class_W qe); case dW: (dst e \in W); last first.
  by exists [::], z; rewrite /way /cost /= eqxx big_nil (cJ0 lam B D0 tours).
have [p dp pcost] := passage dW qe.
have [h [zh hcost has_e]] := take_arc lam outside xe dW zW ze.
exists (h ++ p), q; split => // [||_]; [exact: way_cat zh dp|by rewrite cost_cat /cJ /dstJ; lin|].
by rewrite /stops map_cat -cat_cons !mem_cat (walk_end (proj1 (andP zh))); split => // /has_e->.
Qed.

(** [w] stands for the arcs [S] of the contracted graph. *)
Definition shadows b w S := cost w <= \sum_(e <- S) cJ e /\
  forall e, e \in S -> dst e \in W -> dst e \in stops dst b w /\ (src e \in W -> e \in w).

Lemma lift_walk b S :
  b \in B -> (forall e, e \in S -> 0 < xJ e) -> forall q, Walks.walk srcJ dstJ (class b) S (class q) ->
  exists w z, [/\ way W b w z, q \in W -> z = q & shadows b w S].
Proof.
move=> bB; elim/last_ind: S => [|S e IH] pos q.
  rewrite /= eq_sym (classE lam) (class_B y BW) // => /set1P->; exists [::], b.
  by rewrite /way /shadows /cost /= eqxx !big_nil.
have -> K K' : Walks.walk srcJ dstJ K (rcons S e) K' = Walks.walk srcJ dstJ K S (srcJ e) && (K' == dstJ e).
  by elim: (S) K => [|a r IHr] K /=; rewrite ?IHr ?andbA // (eq_sym K) (eq_sym K').
rewrite (classE lam) andbC => /andP[qe /IH[a aS|w [z [bw ze [cheap seen]]]]].
  by rewrite pos // mem_rcons inE aS orbT.
have [xe _] : 0 < x e /\ srcJ e != dstJ e by apply/xJ_pos/pos; rewrite mem_rcons mem_head.
have zW : z \in W by apply: way_stops bw (subsetP BW _ bB) (walk_end (proj1 (andP bw))).
have [r [z' [zr eq paid new]]] := lift_arc xe zW ze qe.
exists (w ++ r), z'; split => //; first exact: way_cat bw zr.
split => [|a]; first by rewrite cost_cat -cats1 big_cat big_seq1 ler_add.
rewrite mem_rcons /stops map_cat -cat_cons !mem_cat => /predU1P[-> /new[on has_e]|/seen h /h[-> has_a]]; last first.
  by split => // /has_a->.
split => [|/has_e->]; rewrite ?orbT //; move: on; rewrite inE => /predU1P[]->; rewrite ?orbT //.
by rewrite (walk_end (proj1 (andP bw))).
Qed.

(** [T] joins [v] to the backbone. *)
Definition anchored T v := forall Z, shut T Z -> Z v -> exists2 b, b \in B & Z b.
Lemma anchored_sub T T' v : {subset T <= T'} -> anchored T v -> anchored T' v.
Proof. by move=> sub an Z /(shut_sub sub); apply: an. Qed.

(** The solution falls into closed walks from the backbone. Lift each of them. *)
Lemma lift H bound : solves srcJ dstJ xJ cJ BJ H setT bound -> exists T, [/\ even T, all (inside W) T, cost T <= bound &
  forall e, e \in H -> dst e \in W -> anchored T (dst e) /\ (src e \in W -> e \in T)].
Proof.
case=> ev pos cheap join _; have [Z e sh _|ws eq ok] := rooted_walks (R := fun K => K \in BJ) ev; first exact: join.
suff [T [? ? le seen]] : exists T, [/\ even T, all (inside W) T, cost T <= \sum_(e <- flatten ws) cJ e &
    forall e, e \in flatten ws -> dst e \in W -> anchored T (dst e) /\ (src e \in W -> e \in T)].
  by exists T; split => // [|e]; [apply: le_trans le _; rewrite -(perm_big _ eq)|rewrite (perm_mem eq); apply: seen].
have : forall e, e \in flatten ws -> 0 < xJ e by move=> e; rewrite -(perm_mem eq); apply: pos.
elim: ws ok {eq pos} => [|S ws IH] ok pos; first by exists [::]; split => // [p|]; rewrite /cost !big_nil.
have [w wws|e es|T [evT inT le seen]] := IH; [by apply: ok; rewrite inE wws orbT|by rewrite pos //= mem_cat es orbT|].
have [e [_]] := ok S (mem_head _ _); rewrite (BJE lam BW) => bB /(lift_walk bB)[a aS|w [z [+ ze [le' seen']]]].
  by rewrite pos //= mem_cat aS.
rewrite ze ?(subsetP BW) // => /andP[closed inw]; exists (w ++ T); split.
- exact: even_cat (walk_even closed) evT.
- by rewrite all_cat inw.
- by rewrite cost_cat /= big_cat ler_add.
move=> a; rewrite /= !mem_cat => /orP[/seen' h /h[on has_a]|/seen h /h[an has_a]];
  (split => [|/has_a->]; rewrite ?orbT //).
  move=> Z sh; rewrite (walk_shut closed _ on); first by exists (src e).
  by apply: shut_sub sh => ?; rewrite mem_cat => ->.
by apply: anchored_sub an => ?; rewrite mem_cat orbC => ->.
Qed.
End Lifting.
