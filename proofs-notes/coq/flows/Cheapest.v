(** A cheapest flow between two bounds has potentials [p] that prove it: an arc of negative reduced cost is at its upper
    bound, and one of positive reduced cost is at its lower bound. This is LP duality with complementary slackness. *)
From Theorems Require Import Linear Lp Flows.

Section Graph.
Variables (V E : finType) (src dst : E -> V).
Implicit Types (x g l u c : E -> rat) (p : V -> rat).
Notation rise := (rise src dst).
Notation net := (net src dst).

(** The flows have outflow >= inflow on [N], and [x] is one of them. Only the potentials are ever needed. *)
Theorem cheapest_flow (N : pred V) l u c x : (forall e, 0 <= l e) -> (forall e, 0 <= c e) ->
  (forall e, l e <= x e <= u e) -> (forall v, N v -> net x v <= 0) ->
  exists g p, [/\ forall e, l e <= g e <= u e, forall v, N v -> net g v <= 0,
                  forall e, l e < g e -> c e + rise p e <= 0 & forall e, g e < u e -> 0 <= c e + rise p e].
Proof.
move=> l0 c0 box cons.
(* The program has a row for each lower bound, for each upper bound, and for each vertex. *)
pose A (i : E + E + V) e := match i with inl (inl k) => (e == k)%:R | inl (inr k) => - (e == k)%:R
                                       | inr v => - (N v)%:R * rise (fun w => (v == w)%:R) e end.
pose b (i : E + E + V) := match i with inl (inl k) => l k | inl (inr k) => - u k | inr _ => 0 end.
have [|g [y [[g0 gok] [y0 yc] gy]]] := @strong_duality _ _ A b c x c0.
  split => [e|[[k|k]|v]]; rewrite /A /= ?dotZ ?dotN ?dot1.
  - by have /andP[] := box e; have := l0 e; lin.
  - by case/andP: (box k).
  - by case/andP: (box k); lin.
  - by have := cons v; rewrite /net; case: (N v) => [/(_ isT)|_]; lin.
have gl e : l e <= g e by have := gok (inl (inl e)); rewrite dot1.
have gu e : g e <= u e by have := gok (inl (inr e)); rewrite /A dotN dot1; lin.
have gN v : N v -> net g v <= 0 by move=> Nv; have := gok (inr v); rewrite /A dotZ Nv /net; lin.
(* Their multipliers are [up], [down] and the potentials. *)
pose p v := y (inr v) * (N v)%:R; pose up e := y (inl (inl e)); pose down e := y (inl (inr e)).
have column e : up e - down e <= c e + rise p e.
  suff : dot y (A^~ e) = dot up (fun k => (k == e)%:R) - dot down (fun k => (k == e)%:R)
                         - (dot p (fun v => (v == dst e)%:R) - dot p (fun v => (v == src e)%:R)).
    by rewrite !dot1 /rise; have := yc e; lin.
  rewrite {1}/dot !big_sumType /= -[X in _ = _ - X]sumrB -!sumrN; congr (_ + _ + _); apply: eq_bigr => k _;
    by rewrite /p /up /down /rise ?(eq_sym e); lin.
(* The gap between the two values is the sum of [waste], whose three parts are not negative. So all are 0. *)
pose waste e := g e * (c e + rise p e) - up e * l e + down e * u e.
have parts e : [/\ 0 <= g e * (c e + rise p e - (up e - down e)), 0 <= up e * (g e - l e) & 0 <= down e * (u e - g e)].
  by rewrite !mulr_ge0 ?subr_ge0 ?y0.
have waste0 e : 0 <= waste e by case: (parts e); rewrite /waste; lin.
have /psumr_eq0P none : \sum_e waste e = 0.
  apply/le_anti; rewrite sumr_ge0 // andbT big_split sumrB /= -/(dot g _) dotD dot_rise.
  have : dot p (net g) <= 0.
    rewrite -(@dot0 _ p (fun=> 0)) //; apply: ler_sum => v _.
    by rewrite /p; have := gN v; have := y0 (inr v); case: (N v) => [? /(_ isT)|? _]; nlin.
  move: gy; rewrite [dot y b]/dot !big_sumType /= -/(dot _ (fun=> 0)) -/(dot down (fun e => - u e)) dotN.
  by rewrite (@dot0 _ _ (fun=> 0)) // /dot /up; lin.
exists g, p; split => // e; first by rewrite gl gu.
all: have := none (fun e _ => waste0 e) e isT; have := column e; have [? ? ?] := parts e; rewrite /waste => ? ? ?.
- have : 0 <= down e by apply: y0.
  have : up e * (g e - l e) <= 0 by lin.
  have : g e * (c e + rise p e - (up e - down e)) <= 0 by lin.
  by rewrite pmulr_rle0 ?pmulr_lle0; have := l0 e; lin.
- have : 0 <= up e by apply: y0.
  have : down e * (u e - g e) <= 0 by lin.
  by rewrite pmulr_lle0; lin.
Qed.
End Graph.
