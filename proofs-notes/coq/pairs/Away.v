(** What a rounded flow [s] of the graph with helpers can do in a shut set [Y] away from the backbone. It never switches
    levels, it keeps its rank, and if it has any arc there, it has an upper arc between two parts.
    Each of these is [flat] for another potential: the level, the rank, and then [phi] and [tau]. *)
From Theorems Require Import Linear Dot Flows Walks SplitGraph Rerouting.

Section Away.
Variables (V E : finType) (src dst : E -> V) (x : E -> rat) (B : {set V}) (rank : V -> rat) (part : V -> V).
Hypothesis part_rank : forall u v, part u = part v -> rank u = rank v.
Local Notation arc1 := ((E + V) * bool)%type.
Local Notation node2 := (V * bool * bool)%type.

(** The outcome of Rerouting.v. *)
Variables (z : arc1 -> rat) (phi : V -> rat) (tau : V * bool -> rat) (top : V -> V).
Hypothesis sp : split_flow src dst x B rank part z phi tau.
Hypothesis top_eq : forall u v, (top u == top v) = (part u == part v).
Hypothesis top_part : forall v, part (top v) = part v.
Variables (g : V -> arc1 -> rat) (level : V -> bool).
Hypothesis marks : forall k, marking src dst B z phi top k (g k) (level k).
Notation inner := (inner src dst part).
Notation moved := (moved top).
Notation src2 := (src2 src top).
Notation dst2 := (dst2 dst top).
Notation z2_pos := (z2_pos sp marks).

Variables (s : seq (arc1 * (bool * bool))) (Y : pred node2).
Hypothesis s_even : even src2 dst2 s.
Hypothesis s_pos : forall b, b \in s -> 0 < z2 src dst z phi top g b.
Hypothesis Y_shut : shut src2 dst2 s Y.
Hypothesis Y_off : forall b, Y (dst2 b) -> hd dst b.1 \notin B.

(** Away from [B] no switch goes up. So none goes down. *)
Lemma no_switch b : b \in s -> Y (dst2 b) -> real b.1.
Proof.
move=> bs Yb; have /(_ _ b bs Yb) : _ := flat (p := fun n : node2 => (~~ n.1.2)%:R) s_even Y_shut.
case: b {bs Yb} => -[[e|v] l] f //= H; suff : (~~ l)%:R = (~~ ~~ l)%:R :> rat by case: (l).
apply: H => -[[[e|u] []] [t h]] //= /s_pos/z2_pos[/(z_up sp) uB _ _ _] /Y_off.
by rewrite uB.
Qed.

(** On each level, the rank moves only one way. *)
Lemma neutral e l f : ((inl e, l), f) \in s -> Y (dst2 ((inl e, l), f)) -> rank (src e) = rank (dst e).
Proof.
have same n h : signed rank (moved n h).1.2 (moved n h).1.1 = signed rank n.2 n.1.
  by case: h; rewrite //= /signed (part_rank (top_part _)).
move=> bs Yb; have /(_ _ _ bs Yb) : _ := flat (p := fun n : node2 => signed rank n.1.2 n.1.1) s_even Y_shut.
rewrite !same => H; suff : signed rank l (src e) = signed rank l (dst e) by case: (l); lin.
apply: H => b {}bs /(no_switch bs); rewrite !same; case: b bs => -[[a|u] l'] [t h] // /s_pos/z2_pos[pos _ _ _] _.
exact: (z_rank sp).
Qed.

(** Away from [B], every cycle has an upper arc between two parts. *)
Lemma quiet : (forall e f, ((inl e, true), f) \in s -> Y (dst2 ((inl e, true), f)) -> inner e) ->
  forall b, b \in s -> ~~ Y (dst2 b).
Proof.
(* Without such an arc, [phi] never falls, and rises between parts. So all arcs are idle. *)
move=> upper; pose psi (n : node2) := signed phi n.1.2 n.1.1.
have step b : b \in s -> Y (dst2 b) -> exists e l t h, [/\ b = ((inl e, l), (t, h)),
    psi (src2 b) + (~~ inner e)%:R <= psi (dst2 b) & rise src2 dst2 psi b = rise src dst (signed phi l) e].
  move=> bs Yb; have := no_switch bs Yb; case: b bs Yb => -[[e|u] l] [t h] // bs Yb _; exists e, l, t, h.
  have same n (f : bool) : (f -> core phi top n.1 && helped dst B z top (top n.1)) ->
      psi (moved n f) = signed phi n.2 n.1.
    by case: f => // /(_ isT)/andP[/eqP eq _]; rewrite /psi /signed /= eq.
  have [pos ht hh _] := z2_pos (s_pos bs); rewrite /rise !same //; split => //.
  by apply: (z_phi sp pos (neutral bs Yb)) => up; rewrite up in bs Yb; apply: upper bs Yb.
have level_psi : forall b, b \in s -> Y (dst2 b) -> psi (src2 b) = psi (dst2 b).
  by apply: flat => // b bs /(step b bs)[e [l [t [h [_ le _]]]]]; apply: le_trans le; rewrite ler_addl ler0n.
(* But [tau] rises along each idle arc, which cannot be in an even list. *)
have rises b : b \in s -> Y (dst2 b) -> tau (src2 b).1 < tau (dst2 b).1.
  move=> bs Yb; have [e [l [t [h [eq]]]]] := step b bs Yb; rewrite /rise level_psi // subrr ger_addl lern0 eqb0 negbK.
  move=> inn flat_phi; have ephi : phi (src e) = phi (dst e) by case: (l) flat_phi; lin.
  have etop : top (src e) = top (dst e) by apply/eqP; rewrite top_eq.
  move: bs Yb; rewrite eq => /s_pos/z2_pos[pos].
  rewrite /internal /core /tl /hd /= ephi etop eqxx andbT andbb => ht hh int /Y_off off.
  have [-> ->] : t = false /\ h = false.
    case: (_ == _) ht hh int => [_ _ [] // -> /(_ isT)/negbTE //|] /= /implyP + /implyP.
    by case: (t) (h) => -[].
  by apply: (z_tau sp pos); rewrite /idle inn ephi eqxx.
move=> b bs; apply/negP => Yb; have := rises b bs Yb.
by rewrite (flat (p := fun n : node2 => tau n.1) s_even Y_shut _ bs Yb) ?ltxx // => a sa /(rises a sa)/ltW.
Qed.
End Away.
