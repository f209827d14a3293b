(** Any gap for ATSP is a gap for the Steiner cycle in any graph. [theorem_3] follows. *)
From Coq Require QArith Lia Permutation.
From Routecert Require Spec.
From Theorems Require Claims.
From mathcomp Require Import all_ssreflect all_algebra.
From Theorems Require Import Linear Lp Flows Walks Splitting Bridge.
Import Order.TTheory GRing.Theory Num.Theory.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope ring_scope.

Section Steiner.
Variables (V E : finType) (src dst : E -> V) (c : E -> rat).
Hypothesis c0 : forall e, 0 <= c e.
Definition within u v (t : rat) := exists2 w, walk src dst u w v & \sum_(e <- w) c e <= t.

Lemma within_add u v z s t : within u v s -> within v z t -> within u z (s + t).
Proof. by case=> w uw ? [w' vw ?]; exists (w ++ w'); [apply: walk_cat vw|rewrite big_cat ler_add]. Qed.

(** Distances, cut off at [K] so that the graph need not be connected. The proof is Floyd and Warshall's. *)
Lemma distances K : 0 <= K -> exists d : V * V -> rat,
  (forall u v, [/\ 0 <= d (u, v), u = v -> d (u, v) = 0, forall e, src e = u -> dst e = v -> d (u, v) <= c e
                 & d (u, v) < K -> within u v (d (u, v))]) /\
  forall k u v, k \in enum V -> d (u, v) <= d (u, k) + d (k, v).
Proof.
move=> K0; elim: (enum V) => [|k ks [d [ok tri]]].
  suff /fin_all_exists[d ok] (p : V * V) : exists t, [/\ 0 <= t, p.1 = p.2 -> t = 0,
      forall e, src e = p.1 -> dst e = p.2 -> t <= c e & t < K -> within p.1 p.2 t].
    by exists d; split => // u v; apply: (ok (u, v)).
  case: p => u v /=; case: (u =P v) => [->|ne]; first by exists 0; split => // _; exists [::]; rewrite /= ?big_nil.
  case: (pickP (fun e => (src e == u) && (dst e == v))) => [e0 uv|none]; last first.
    by exists K; split; rewrite ?ltxx // => e a b; have := none e; rewrite a b !eqxx.
  case: (@arg_minP _ _ _ e0 (fun e => (src e == u) && (dst e == v)) c uv) => e ends least.
  by exists (c e); split => // [a /eqP su /eqP dv|_]; [rewrite least ?su|exists [:: e]; rewrite ?big_seq1].
have d0 u v : 0 <= d (u, v) by case: (ok u v).
pose d' p := if d p <= d (p.1, k) + d (k, p.2) then d p else d (p.1, k) + d (k, p.2).
exists d'; split => [u v|j u v].
  have [_ zero arcs real] := ok u v; have := d0 u k; have := d0 k v; rewrite /d' /=.
  case: (lerP (d (u, v))) => // less ? ?; split => [|/zero|e a /(arcs e a)|?]; try by lin.
  by apply: (@within_add _ k); [case: (ok u k)|case: (ok k v)] => _ _ _; apply; lin.
have kk : d (k, k) = 0 by case: (ok k k) => _ ->.
case/predU1P => [->|old]; rewrite /d' /=; first by rewrite kk addr0 add0r !lexx; case: (lerP (d (u, v))); lin.
have := tri j u v old; have := tri j u k old; have := tri j k v old; have := d0 k j; have := d0 j k.
by case: (lerP (d (u, v)) (d (u, k) + d (k, v))); case: (lerP (d (u, j)) (d (u, k) + d (k, j)));
  case: (lerP (d (j, v)) (d (j, k) + d (k, v))); lin.
Qed.

Variables (alpha : QArith_base.Q) (a : rat).
Hypothesis same_alpha : same a alpha.
Hypothesis a0 : 0 <= a.
Hypothesis gap : Claims.atsp_gap alpha.

Theorem steiner (T : {set V}) r x : r \in T -> (forall e, 0 <= x e) -> balanced src dst x ->
  (forall U, separates T U -> 1 <= inflow src dst x U) ->
  exists u w, [/\ walk src dst u w u, {subset T <= stops dst u w} & \sum_(e <- w) c e <= a * dot x c].
Proof.
move=> rT x0 bal cuts; have total0 : 0 <= a * dot x c by rewrite mulr_ge0 // sumr_ge0 // => e _; rewrite mulr_ge0.
have [|d [ok tri]] := @distances (a * dot x c + 1); first by lin.
have {}tri u v w : d (u, w) <= d (u, v) + d (v, w) by rewrite tri ?mem_enum.
have d0 u v : 0 <= d (u, v) by case: (ok u v).
pose x1 p := amount x (fun e => p == (src e, dst e)).
have image f : dot x1 f = dot x (fun e => f (src e, dst e)) by rewrite dotC dot_swap; apply: eq_bigr => e _;
    rewrite dot1.
have [|z [[z0 zbal zcuts] cheap on]] := @split_off _ T d 1 tri x1.
  split => [p|p|U /cuts]; rewrite /inflow /amount ?image //; last exact: bal.
  by apply: sumr_ge0 => e _; rewrite mulr_ge0 ?ler0n.
have {}cheap : dot z d <= dot x c.
  by apply: le_trans cheap _; rewrite image dot_le // => e _; case: (ok (src e) (dst e)) => _ _ ->.
pose label (v : V) := numbered (enum_rank v); pose back i := nth r (enum V) (Spec.number i).
have labelK : cancel label back by move=> v; rewrite /back numberedK nth_enum_rank.
pose dQ i j := toQ (d (back i, back j)); pose TQ := map label (enum T).
pose arc p := Claims.Build_arc (label p.1) (Spec.Build_step (label p.2) None (dQ (label p.1) (label p.2))) (toQ (z p)).
pose zQ := map arc (enum (fun p => 0 < z p)).
have toQK t : ofQ (toQ t) = t by apply/(same_eq (same_ofQ _) (same_toQ _)).
have sums f : \sum_(b <- zQ) ofQ (Claims.amount b) * f b = dot z (f \o arc).
  rewrite big_map big_enum big_mkcond; apply: eq_bigr => p _; rewrite toQK unfold_in.
  by have := z0 p; rewrite le0r => /orP[/eqP->|->]; rewrite ?mul0r.
have flows test : same (inflow fst snd z [set v | test (label v)]) (Claims.entering test zQ).
  have := same_total (fun b => ~~ test (Claims.tail b) && test (Spec.target (Claims.move b))) zQ.
  by rewrite sums; congr same; apply: eq_bigr => p _; rewrite /enters !inE.
have price : same (dot z d) (Claims.price zQ).
  have -> : dot z d = \sum_(b <- zQ) ofQ (Claims.amount b) * ofQ (Spec.step_cost (Claims.move b)).
    by rewrite sums; apply: eq_bigr => -[u v] _; rewrite /= toQK !labelK.
  by apply: same_sum => b _; apply: sameM; apply: same_ofQ.
have inTQ v : v \in T -> List.In (label v) TQ by move=> vT; apply/InP; rewrite map_f ?mem_enum.
have [i j k|||order [perm short]] := @gap dQ TQ zQ.
- split; [apply/(same_eq (same_toQ _) same0)|split; [exact/(same_le same0 (same_toQ _))|]].
    by case: (ok (back i) (back i)) => _ ->.
  exact/(same_le (same_toQ _) (sameD (same_toQ _) (same_toQ _))).
- by apply/NoDupP; rewrite (map_inj_uniq (can_inj labelK)) enum_uniq.
- split; [split => [b /List.in_map_iff[p [<- /InP]]|i]|move=> i j /InP/mapP[u + ->] /InP/mapP[v + ->] U out into].
  + rewrite mem_enum => /on/andP[/inTQ ? /inTQ ?]; split => //; exact/(same_le same0 (same_toQ _)).
  + apply/(same_eq (flows _) (flows _)); rewrite -(inflowC _ zbal); congr inflow.
    by apply/setP => v; rewrite !inE.
  rewrite !mem_enum => uT vT; apply/(same_le same1 (flows U)); apply/zcuts/(separatesI vT uT); by rewrite inE ?out.
have listed v : v \in T -> label v \in order.
  by move=> /inTQ /(Permutation.Permutation_in _ (Permutation.Permutation_sym perm))/InP.
case: order listed short {perm} => [/(_ r rT) //|i rest listed short].
have follow l j : exists t, [/\ same t (Claims.way dQ j l i), 0 <= t & t < a * dot x c + 1 -> exists w,
    [/\ walk src dst (back j) w (back i), \sum_(e <- w) c e <= t & {subset map back (j :: l) <= stops dst (back j) w}]].
  elim: l j => [|k l IH] j.
    exists (d (back j, back i)); split; [exact: same_toQ|exact: d0|].
    by case: (ok (back j) (back i)) => _ _ _ real /real[w ? ?]; exists w; split => // v; rewrite !inE => ->.
  have [t [st t0 go]] := IH k; have [dk _ _ real] := ok (back j) (back k).
  exists (d (back j, back k) + t); split => [||small]; [exact: sameD (same_toQ _) st|exact: addr_ge0|].
  have [|w jw ?] := real; first by lin.
  have [|w' [kw ? sub]] := go; first by lin.
  exists (w ++ w'); split; [exact: walk_cat kw|by rewrite big_cat ler_add|].
  move=> v; rewrite map_cons inE => /predU1P[->|/sub]; first exact: mem_head.
  by rewrite /stops map_cat -cat_cons mem_cat inE => /predU1P[]->; rewrite ?(walk_end jw) ?orbT.
have [t [st _ go]] := follow rest i; have {}short : t <= a * dot x c.
  exact: le_trans (proj2 (same_le st (sameM same_alpha price)) short) (ler_wpmul2l a0 cheap).
have [|w [closed le sub]] := go; first by rewrite (le_lt_trans short) // ltr_addl.
by exists (back i), w; split => // [v /listed/(map_f back)/sub|]; [rewrite labelK|apply: le_trans short].
Qed.
End Steiner.

Theorem theorem_3 : Claims.theorem_3.
Proof.
move=> alpha I big gap [some [costs]] + + b [x [circ]]; case kind: (Spec.kind I) => [| | | | |penalties|] // penalty _.
case=> root [y [/everyoneP rootT [[full carried] value]]].
pose T := everyone I; have un := everyone_uniq I; have someT := everyone_some some; have ends := @step_ends I.
pose a := ofQ alpha; pose share i := ofQ (y i); have a1 : 1 <= a by apply/(same_le same1 (same_ofQ _)).
have [k ak] : exists k, a * k = a + 1 by exists (a^-1 * (a + 1)); rewrite mulVKf // gt_eqF //; lin.
have k0 : 0 < k by nlin.
have c0 (e : 'I_(size x)) : 0 <= toll e.
  by apply/(same_le same0 (same_ofQ _)); apply: costs (arc_ok someT ends circ e).1.
have bal := flow_balanced un someT ends circ; pose kept := [set i : node T | 1 <= k * share (Spec.number (name i))].
have scaled f : dot (fun e => k * @flow x e) f = k * dot (@flow x) f by rewrite dotC dotZ dotC.
have [||e|p|U|u [w [closed visits cheap]]] :=
  @steiner _ _ (@src T x) (@dst T x) _ c0 alpha a (same_ofQ _) _ gap kept (pos T root) (fun e => k * flow e).
- by lin.
- by rewrite inE posK // [share _](proj2 (same_eq (same_ofQ _) same1) full); nlin.
- by rewrite mulr_ge0 ?flow0 ?(flow0 circ) // ltW.
- by rewrite scaled bal mulr0.
- rewrite /inflow /amount scaled -/(amount _ _) -/(inflow _ _ _ U).
  have rooted (W : {set node T}) v : pos T root \notin W -> v \in kept -> v \in W ->
      1 <= k * inflow (@src T x) (@dst T x) (@flow x) W.
    move=> /negbTE out; rewrite inE => /le_trans le vW; apply: le; rewrite ler_pmul2l //.
    apply/(same_le (same_ofQ _) (same_inflow ends circ (test := fun v => pos T v \in W) (fun _ _ => erefl))).
    by apply: (carried _).2; rewrite ?nameK.
  case/andP => /exists_inP[v vK vU] /exists_inP[v' vK' vU']; case: (boolP (pos T root \in U)) => rU;
      last exact: rooted vU.
  by rewrite -(inflowC U bal) (rooted _ v') // inE ?rU.
have [is_walk back] := as_walk_ok some circ closed; exists [:: as_walk u w]; split.
  split => [_ [<-|[]] //|]; rewrite kind; split => // -[v [_]|i [l [_]]]; by rewrite ?/Spec.is_asked kind.
pose seen i := List.existsb (Nat.eqb i) (List.map Spec.number (List.flat_map Spec.vertices [:: as_walk u w])).
pose fine i := ofQ (List.nth i penalties (QArith_base.Qmake BinNums.Z0 BinNums.xH));
    pose all := List.seq 0 (Spec.size I).
have total : same (\sum_(e <- w) toll e + 0 + \sum_(i <- all) (if seen i then 0 else fine i)) (Spec.cost I [:: as_walk u
    w]).
  rewrite /Spec.cost kind; apply: sameD (sameD (as_walk_cost _ _) same0) _.
  by apply: same_sum => i _; rewrite -/(seen i); case: (seen i); [apply: same0|apply: same_ofQ].
have bound : dot (@flow x) (@toll x) + \sum_(i <- all) fine i * (1 - share i) <= ofQ b.
  apply/(same_le (sameD (same_price x) _) (same_ofQ b))/value.
  by apply: same_sum => i _; apply: sameM (same_ofQ _) (sameD same1 (sameN (same_ofQ _))).
have paid : \sum_(i <- all) (if seen i then 0 else fine i) <= (a + 1) * \sum_(i <- all) fine i * (1 - share i).
  rewrite mulr_sumr !big_seq; apply: ler_sum => i /InP/List.in_seq[_ lt].
  have iT : numbered i \in T by apply/everyoneP; rewrite /Spec.is_vertex numberedK.
  have f0 : 0 <= fine i.
    by apply/(same_le same0 (same_ofQ _)); case: (List.nth_in_or_default i penalties (QArith_base.Qmake BinNums.Z0
        BinNums.xH)) => [/penalty|->].
  have y1 : share i <= 1 by apply/(same_le (same_ofQ _) same1); rewrite -(numberedK i); case: (carried (numbered i)).1.
  case: ifPn => [_|unseen]; first by rewrite !mulr_ge0 ?subr_ge0 //; lin.
  rewrite mulrCA ler_pemulr //; suff : k * share i < 1 by rewrite -(@ltr_pmul2l _ a) ?mulrA ?ak; lin.
  rewrite ltNge; apply: contra unseen => keep; apply/List.existsb_exists; exists i; split;
      last exact: PeanoNat.Nat.eqb_refl.
  rewrite -{1}(numberedK i); apply/List.in_map/List.in_or_app; left; apply/InP.
  by rewrite as_walk_vertices // -(posK someT iT) map_f // visits // inE posK // numberedK.
apply/(same_le total (sameM (sameD (same_ofQ alpha) same1) (same_ofQ b))); rewrite addr0.
apply: le_trans (ler_add cheap paid) _; rewrite scaled mulrA ak -mulrDr ler_wpmul2l //.
by rewrite addr_ge0 // (le_trans ler01).
Qed.
