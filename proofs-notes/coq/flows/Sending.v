(** What follows from Hoffman's theorem: when a circulation fits between two bounds, and max-flow min-cut. *)
From Theorems Require Import Linear Dot Flows Hoffman.

Lemma circulation (V E : finType) (src dst : E -> V) (l u : E -> rat) :
  (forall e, l e <= u e) -> (forall U, inflow src dst l U <= inflow src dst u (~: U)) ->
  exists g, [/\ forall e, l e <= g e <= u e, balanced src dst g & integral l -> integral u -> integral g].
Proof.
move=> lu cuts; have [//|g [box small whole]] := @hoffman _ _ src dst predT l u _ lu (fun U _ => cuts U).
by exists g; split => //; apply: net_balanced => v; rewrite -inflow1 subr_le0 small.
Qed.

Section Sending.
Variables (V E : finType) (src dst : E -> V).

(** [g] is one unit of flow from [s] to [t]. It never comes back to [s], and never goes on from [t]. *)
Record sends (g : E -> rat) (s t : V) : Prop := {
  sends_ge0 : forall e, 0 <= g e;
  sends_rise : forall p, dot g (rise src dst p) = p t - p s;
  sends_ends : forall e, 0 < g e -> (dst e != s) && (src e != t)
}.

(** Add an arc from [t] to [s] that must carry 1. *)
Theorem unit_flow (u : E -> rat) s t : (forall e, 0 <= u e) ->
  (forall U : {set V}, s \notin U -> t \in U -> 1 <= inflow src dst u U) ->
  exists2 g, sends g s t & forall e, g e <= u e.
Proof.
move=> u0 cuts; pose useful e := (dst e != s) && (src e != t).
pose src' (a : E + unit) := if a is inl e then src e else t.
pose dst' (a : E + unit) := if a is inl e then dst e else s.
pose room e := if useful e then u e else 0; have room0 e : 0 <= room e by rewrite /room; case: ifP.
pose with_back (f : E -> rat) (a : E + unit) := if a is inl e then f e else 1.
have [[e|b] //=|U|g [box bal _]] := @circulation _ _ src' dst' (with_back (fun=> 0)) (with_back room).
  rewrite /inflow /amount !dot_sum !dot_unit dot_zero add0r !mul1r.
  rewrite -[dot _ _]/(inflow src dst room (~: U)) /enters /= !inE.
  have : 0 <= inflow src dst room (~: U) by apply: amount_ge0.
  case tU: (t \in U); case sU: (s \in U); try by lin.
  move=> _; rewrite addr0; apply: le_trans (cuts (~: U) _ _) _; rewrite ?inE ?sU ?tU //.
  apply: ler_sum => e _; rewrite /room /useful /enters !inE.
  by case: eqP => [->|_]; [|case: eqP => [->|_]]; rewrite ?sU ?tU ?andbF ?mulr0.
have back : g (inr tt) = 1 by apply/le_anti; rewrite andbC; apply: box.
exists (fun e => g (inl e)) => [|e]; last first.
  by case/andP: (box (inl e)) => _ /le_trans; apply; rewrite /= /room; case: ifP.
split => [e|p|e]; first by case/andP: (box (inl e)).
  by have := bal p; rewrite dot_sum dot_unit back -[dot _ _]/(dot _ (rise src dst p)) {2}/rise; lin.
by case/andP: (box (inl e)); rewrite /= /room -/(useful e); case: ifP => // _; lin.
Qed.
End Sending.
