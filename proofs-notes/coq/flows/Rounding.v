(** Rounding a circulation. Some integral circulation costs no more, and has the floor or the ceiling on each arc.
    It can also keep the floor or the ceiling of what enters each vertex. *)
From Theorems Require Import Linear Finite Dot Flows Hoffman Cheapest.

(** An integer [b] is near [a] if it is its floor or its ceiling. *)
Definition near (a b : rat) := a - 1 < b /\ b < a + 1.

Lemma floor_ceiling (a : rat) : 0 <= a ->
  exists l u, [/\ l \is a Qint, u \is a Qint, 0 <= l <= a, a <= u & a - 1 < l /\ u < a + 1].
Proof.
move=> a0; have /ex_minnP[[|n] an least] : exists n, a < n%:R by exists (Num.bound a); apply: archi_boundP.
  by lin.
have na : n%:R <= a by rewrite leNgt; apply/negP => /least; rewrite ltnn.
move: an; rewrite mulrSr => an; have nZ : (n%:R : rat) \is a Qint by apply: rpred_nat.
exists n%:R, (n%:R + (n%:R < a)%R%:R); rewrite ler0n na rpredD ?rpred_nat //.
by case: (ltrP n%:R a) => ?; split => //; try split; lin.
Qed.

Section Graph.
Variables (V E : finType) (src dst : E -> V).
Implicit Types (x g l u c : E -> rat).
Notation rise := (rise src dst).
Notation inflow := (inflow src dst).
Notation balanced := (balanced src dst).

Theorem round_arcs x c : (forall e, 0 <= x e) -> (forall e, 0 <= c e) -> balanced x ->
  exists g, [/\ integral g, balanced g, forall e, near (x e) (g e) & dot g c <= dot x c].
Proof.
move=> x0 c0 bal; have /fin_all_exists[l /fin_all_exists[u lu]] := fun e => floor_ceiling (x0 e).
(* Take a cheapest flow [f] between floor and ceiling. *)
have [e|//|e|v _|f [p [box fN over under]]] := @cheapest_flow _ _ src dst predT l u c x.
- by case: (lu e) => _ _ /andP[].
- by case: (lu e) => _ _ /andP[_ ->].
- by rewrite /net bal.
have fbal : balanced f by apply: net_balanced => v; apply: fN.
(* Pin each arc whose reduced cost [r] is not 0. It is at one of its bounds, and so integral. *)
pose r e := c e + rise p e; pose pin (b : E -> rat) e := if r e == 0 then b e else f e.
have ends e : r e = 0 \/ 0 < r e /\ f e = l e \/ r e < 0 /\ f e = u e.
  have /andP[] := box e; rewrite /r; case: (ltrgtP (c e + rise p e) 0) => [neg _|pos|]; [| |by left].
    by rewrite le_eqVlt => /orP[/eqP|/under]; [by right; right|lin].
  by rewrite le_eqVlt => /orP[/eqP->|/over]; [by right; left|lin].
have inside e : pin l e <= f e <= pin u e by rewrite /pin; case: ifP; rewrite ?lexx.
(* As [f] fits what is left, so does an integral flow [g]. *)
have [//|e|U _|g [gbox gcut whole]] := @hoffman _ _ src dst predT (pin l) (pin u).
- by case/andP: (inside e); apply: le_trans.
- apply: (@le_trans _ _ (inflow f U)); [|rewrite -(inflowC U fbal)]; apply: ler_sum => e _;
    by apply: ler_wpmul2r; [apply: ler0n|case/andP: (inside e)].
have gbal : balanced g by apply: net_balanced => v; rewrite -inflow1 subr_le0 gcut.
exists g; split => // [|e|].
- by apply: whole => e; rewrite /pin; have [? ? _ _ _] := lu e; case: eqP => //; case: (ends e) => [|[][_ ->]].
- have [_ _ _ _ [? ?]] := lu e; have /andP[? ?] := box e; have /andP[] := gbox e.
  by rewrite /pin; case: ifP => _ ? ?; split; lin.
(* Potentials cost a circulation nothing, and in reduced costs [g] is cheapest on each arc. *)
suff : dot g r <= dot x r by rewrite !(dotD _ c) gbal bal !addr0.
apply: ler_sum => e _; have [_ _ /andP[_ ?] ? _] := lu e; have /andP[] := gbox e; rewrite /pin.
by case: eqP => [->|]; [lin|case: (ends e) => [|[][? ->]] //; nlin].
Qed.

(** Integral flows are lists of arcs. *)
Lemma as_list g : integral g -> (forall e, -1 < g e) -> exists s, forall f, \sum_(e <- s) f e = dot g f.
Proof.
move=> gZ g0; have /fin_all_exists[n gn] e : exists n : nat, g e = n%:R.
  have /QintP[[n|n] eq] := gZ e; first by exists n.
  by have := g0 e; rewrite eq NegzE mulrNz ltr_opp2 -pmulrn ltrn1.
exists (flatten [seq nseq (n e) e | e <- index_enum E]) => f; rewrite big_flatten big_map; apply: eq_bigr => e _.
by rewrite gn mulr_natl big_nseq iter_addr_0.
Qed.
End Graph.

(** Rounding that also keeps, to floor or ceiling, what the [counted] arcs bring to each vertex. *)
Theorem rounding (V E : finType) (src dst : E -> V) (counted : pred E) (x c : E -> rat) :
  (forall e, 0 <= x e) -> (forall e, 0 <= c e) -> balanced src dst x ->
  exists s, [/\ even src dst s, forall e, e \in s -> 0 < x e, \sum_(e <- s) c e <= dot x c &
    forall v, near (amount x (fun e => counted e && (dst e == v))) (count (fun e => counted e && (dst e == v)) s)%:R].
Proof.
move=> x0 c0 bal; pose brought (g : E -> rat) v := amount g (fun e => counted e && (dst e == v)).
(* The counted arcs end at a copy [inr v] of their head, from which one new arc leads on to [inl v]. *)
pose src' (a : E + V) : V + V := match a with inl e => inl (src e) | inr v => inr v end.
pose dst' (a : E + V) : V + V :=
  match a with inl e => if counted e then inr (dst e) else inl (dst e) | inr v => inl v end.
have split_rise (g : E + V -> rat) p : dot g (rise src' dst' p) =
    dot (g \o inl) (rise src dst (p \o inl)) +
    dot (fun v => p (inr v) - p (inl v)) (fun v => brought (g \o inl) v - g (inr v)).
  rewrite (dotD _ (brought _)) dot_swap addrA -dotD {1}/dot big_sumType; congr (_ + _); apply: eq_bigr => e _ /=.
    rewrite /rise /=; case: (counted e); last by rewrite dot0 //; lin.
    by rewrite /dot; under eq_bigr do rewrite /= eq_sym; rewrite -/(dot _ _) dot1; lin.
  by rewrite /rise; lin.
(* Round that graph arc by arc, and forget the new arcs. *)
pose x' (a : E + V) := match a with inl e => x e | inr v => brought x v end.
have [[e|v] //=|[e|v] //=|p|g [gZ gbal gx gc]] :=
  @round_arcs _ _ src' dst' x' (fun a => if a is inl e then c e else 0).
- by apply: sumr_ge0 => e _; rewrite mulr_ge0 ?ler0n.
- by rewrite split_rise bal dot0 ?addr0 // => v; apply: subrr.
have [e|e|s sg] := @as_list _ (g \o inl); [exact: gZ|by case: (gx (inl e)); have := x0 e; lin|].
exists s; split => [p|e es||v].
- have := gbal (fun n => match n with inl v | inr v => p v end).
  by rewrite split_rise sg [X in _ + X]dotC [X in _ + X]dot0 ?addr0 // => v; apply: subrr.
- have := sg (fun k => (k == e)%:R); rewrite dot1 -countE; have [_] := gx (inl e).
  have : 1 <= (count (pred1 e) s)%:R :> rat by rewrite ler1n -has_count has_pred1.
  by lin.
- by move: gc; rewrite sg /dot !big_sumType /= -!/(dot _ (fun=> 0)) !(@dot0 _ _ (fun=> 0)) // !addr0.
have := gbal (fun n => if n is inr w then (w == v)%:R else 0); rewrite split_rise dot0 => [|e]; last exact: subrr.
rewrite dotC /dot; under eq_bigr do rewrite subr0; rewrite -/(dot _ _) dot1 countE sg.
rewrite -/(amount _ _) -/(brought _ v).
by case: (gx (inr v)) => ? ? ?; split; rewrite -/(brought x v); lin.
Qed.
