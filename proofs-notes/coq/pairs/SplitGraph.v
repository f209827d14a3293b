(** The split graph has two copies of each vertex. The witness flow runs on the lower level and the rest of [x] on the
    upper one. Flow may switch down anywhere, but up only in the backbone [B]. So a circuit away from [B] stays on one
    level, and keeps its rank. Two more potentials, [phi] and [tau], take the place of Traub and Vygen's residual
    graphs: they will show that such a circuit is on the upper level and passes between two parts. *)
From Theorems Require Import Linear Finite Dot Flows Cheapest Witness.

Section SplitGraph.
Variables (V E : finType) (src dst : E -> V) (x : E -> rat) (B : {set V}) (rank : V -> rat) (part : V -> V).
Hypothesis x0 : forall e, 0 <= x e.
Hypothesis bal : balanced src dst x.
Notation least := (least src dst x rank).
Notation most := (most src dst x rank).

Definition inner e := part (src e) == part (dst e).

(** The level [true] is the upper one. An arc is an arc of the graph on a level, or a switch from a level. *)
Local Notation arc1 := ((E + V) * bool)%type.
Definition real (a : arc1) := if a.1 is inl _ then true else false.
Definition tl (a : arc1) := match a.1 with inl e => src e | inr v => v end.
Definition hd (a : arc1) := match a.1 with inl e => dst e | inr v => v end.
Definition src1 a := (tl a, a.2).
Definition dst1 a := (hd a, if real a then a.2 else ~~ a.2).
Definition on l (P : pred E) (a : arc1) := if a.1 is inl e then (a.2 == l) && P e else false.

Lemma sum1 (f : arc1 -> rat) :
  \sum_a f a = \sum_e (f (inl e, true) + f (inl e, false)) + \sum_v (f (inr v, true) + f (inr v, false)).
Proof. by rewrite sum_flag big_sumType. Qed.
Lemma on_level z l P : amount z (on l P) = amount (fun e => z (inl e, l)) P.
Proof.
rewrite /amount /dot sum1 [X in _ + X]big1 ?addr0 => [|v _]; last by lin.
by apply: eq_bigr => e _; rewrite /on; case: l; lin.
Qed.

Lemma both_levels z P :
  amount z (on true P) + amount z (on false P) = amount (fun e => z (inl e, true) + z (inl e, false)) P.
Proof. by rewrite !on_level /amount [RHS]dotC dotD !(dotC (fun e => (P e)%:R)). Qed.

(** The two levels see a potential with opposite signs. *)
Definition signed (p : V -> rat) (l : bool) v := if l then - p v else p v.

(** An arc on which [phi] says nothing. Only such arcs lose flow when cycles are cancelled. *)
Definition idle (phi : V -> rat) e := [&& inner e, phi (src e) == phi (dst e) & dst e \notin B].

(** [phi] comes from a witness flow with the least flow between parts, and [tau] from cancelling cycles in parts. *)
Record split_flow (z : arc1 -> rat) (phi : V -> rat) (tau : V * bool -> rat) : Prop := {
  z0 : forall a, 0 <= z a;
  z_balanced : balanced src1 dst1 z;
  z_le : forall e, z (inl e, true) + z (inl e, false) <= x e;
  z_eq : forall e, ~~ idle phi e -> z (inl e, true) + z (inl e, false) = x e;
  z_up : forall v, 0 < z (inr v, false) -> v \in B;
  z_rank : forall e l, 0 < z (inl e, l) -> signed rank l (src e) <= signed rank l (dst e);
  z_phi : forall e l, 0 < z (inl e, l) -> rank (src e) = rank (dst e) -> (l -> inner e) ->
            signed phi l (src e) + (~~ inner e)%:R <= signed phi l (dst e);
  z_tau : forall e l, 0 < z (inl e, l) -> idle phi e -> tau (src e, l) < tau (dst e, l)
}.

Lemma split_exists f0 : witness src dst x B rank f0 -> exists z phi tau, split_flow z phi tau.
Proof.
case=> box0 cons0; have least0 e : 0 <= least e by rewrite /least; case: ifP.
(* Take a witness [f] with the least flow between parts. Its potentials give [phi]. *)
have [f [p [box cons over under]]] :=
  @cheapest_flow _ _ src dst [pred v | v \notin B] least most (fun e => (~~ inner e)%:R) f0
    least0 (fun=> ler0n _ _) box0 cons0.
have fx e : 0 <= f e /\ f e <= x e.
  by have := least0 e; have := x0 e; case/andP: (box e); rewrite /most; case: ifP => _; split; lin.
pose phi v := - p v; pose n := net src dst f.
(* Lay [f] and [x - f] on the two levels. The switches restore the balance. *)
pose y (a : arc1) := match a with (inl e, l) => if l then x e - f e else f e
                                 | (inr v, l) => if l == (n v <= 0) then signed n l v else 0 end.
have y0 a : 0 <= y a.
  by case: a => -[e|v] [] /=; [case: (fx e); lin|case: (fx e)|case: (lerP (n v) 0); lin|case: (lerP (n v) 0); lin].
have ybal : balanced src1 dst1 y.
  move=> q; pose d v := q (v, false) - q (v, true).
  suff -> : dot y (rise src1 dst1 q) = dot x (rise src dst (fun v => q (v, true))) + dot f (rise src dst d) - dot d n.
    by rewrite bal dot_rise add0r subrr.
  rewrite [LHS]sum1 -big_split -sumrN; congr (_ + _); apply: eq_bigr => e _.
    by rewrite /rise /d /src1 /dst1 /tl /hd /=; lin.
  by rewrite /rise /d /src1 /dst1 /tl /hd /=; case: (n e <= 0); lin.
(* Cancel the cycles of idle arcs, by a cheapest flow again. Its potentials give [tau]. *)
pose free (a : arc1) := if a.1 is inl e then idle phi e else false.
have [a|//|a|v _|z [t [zbox zcons zover _]]] :=
  @cheapest_flow _ _ src1 dst1 predT (fun a => if free a then 0 else y a) y (fun=> 1) y; first by case: ifP.
- by case: ifP; rewrite ?y0 lexx.
- by rewrite /net ybal.
have zy a : z a <= y a by case/andP: (zbox a).
have pos a : 0 < z a -> 0 < y a by move/lt_le_trans; apply.
exists z, phi, (fun v => - t v); split => [a||e|e /negbTE busy|v /pos|e l /pos|e l /pos ye eq inn|e l ze id].
- by case/andP: (zbox a); have := y0 a; case: ifP => _; lin.
- by apply: net_balanced => v; apply: zcons.
- by have := zy (inl e, true); have := zy (inl e, false); lin.
- by have := zbox (inl e, true); have := zbox (inl e, false); rewrite /free /= busy => /andP[? ?] /andP[? ?]; lin.
- by apply: contraTT => /cons; rewrite /= -/n => ->.
- by case/andP: (box e); rewrite /least /most /signed; case: l => /=; case: (ltrgtP (rank (src e)) (rank (dst e))); lin.
- have := over e; have := under e; rewrite /least /most eq ltxx /rise /signed /phi.
  case: l inn ye => [->|_] //= ye under_most over_least; last by have := over_least ye; lin.
  by have := under_most; rewrite -subr_gt0 => /(_ ye); lin.
by have := zover (inl e, l); rewrite /free /= id /rise /src1 /dst1 /tl /hd => /(_ ze); lin.
Qed.
End SplitGraph.
