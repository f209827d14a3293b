(** One step of the recursion. Given tours of the sets strictly inside [W], it joins all of [W] to the backbone [B].
    It solves the contracted graph, lifts the solution, and adds the tours of the contracted sets.
    The solution costs 2 + 7 times their mass, and each tour has saved 9 times its diameter: nothing is to spare. *)
From Theorems Require Import Linear Finite Dot Flows Walks.
From Theorems Require Export Lifting.

Section Step.
Variables (V E : finType) (src dst : E -> V) (row : pred {set V}) (x : E -> rat) (y : {set V} -> rat).
Implicit Types (K L U W : {set V}) (w T : seq E).
Notation enters := (enters src dst).
Notation even := (even src dst).
Notation inflow := (inflow src dst).
Notation cost := (cost src dst y).
Notation inside := (inside src dst x).
Notation way := (way src dst x).
Notation toured := (toured src dst x y).
Notation value := (value y).
Notation cov := (cov y).
Hypothesis row_sub : forall U W, row U -> W \subset U -> W != set0 -> row W.
Hypothesis lam : laminar src dst row x y.
Let y0 := weight_ge0 lam.

(** The setting of Contraction.v. *)
Variables (W B : {set V}) (D : rat) (tour : {set V} -> seq E) (diam : {set V} -> rat) (code : {set {set V}} -> rat).
Hypothesis BW : B \subset W.
Hypothesis D0 : 0 <= D.
Hypothesis outside : W = setT \/
  [/\ 0 < y W, B != set0 & forall u v, u \in W -> v \in W -> exists2 w, way W u w v & cost w <= D].
Hypothesis rows : forall U v, v \in U -> U \subset W :\: B -> 1 <= inflow x U.
Hypothesis tours : forall L, 0 < y L -> L \proper W -> toured L (tour L) (diam L).
Hypothesis code_inj : injective code.
Hypothesis code_mono : forall A A' : {set {set V}}, A \subset A' -> code A <= code A'.
Notation big := (big y W B).
Notation class := (class y W B).
Notation srcJ := (srcJ src y W B).
Notation dstJ := (dstJ dst y W B).
Notation mJ := (mJ y W B diam).
Notation anchored := (anchored src dst B).
Notation big_toured := (big_toured tours).

(** The contracted sets are disjoint, and the backbone meets no set in them. *)
Lemma missed_value : \sum_(K | big K) (y K + value K) <= value W - cov W B.
Proof.
rewrite (eq_bigr (fun K => amount y (fun L => L \subset K))) => [|K _]; last first.
  by rewrite -(dot1 y K) -dotD; apply: eq_bigr => L _; rewrite properEneq; case: eqP => [->|_]; rewrite ?subxx; lin.
rewrite exchange_big -sumrB; apply: ler_sum => L _; rewrite -mulr_sumr -mulrBr.
have := y0 L; rewrite le0r => /orP[/eqP->|yL]; rewrite ?mul0r // ler_pmul2l //.
case: (pickP [pred K | big K && (L \subset K)]) => [K /andP[bK LK]|none]; last first.
  by rewrite big1 => [|K bK]; [case: (_ \proper _) (hits _ _) => -[]; lin|have /= := none K; rewrite bK => /= ->].
have [v vL] := has_member lam yL.
have /and3P[_ KW no] := maxsetp bK; rewrite (sub_proper_trans LK KW) (bigD1 K) //= LK big1 => [|K' /andP[bK' ne]].
  by case: (hitsP B L) no => [[b bL ?] /hitsP[]|_ _]; [exists b; rewrite ?(subsetP LK)|lin].
case: subsetP => // sub; case/eqP: ne.
by rewrite -(big_class lam bK' (sub v vL)) (big_class lam bK (subsetP LK v vL)).
Qed.

(** The fourth clause is for cycle cover. What the backbone meets is paid for twice, and all else 15 times. *)
Lemma step : exists T, [/\ even T, all (inside W) T, {in W, forall v, anchored T v},
  W = setT -> {in B, forall b, 1 <= inflow x [set b] -> has (enters [set b]) T} &
  cost T <= 2 * cov W B + 2 * D + 15 * (value W - cov W B)].
Proof.
have [H sol] := contracted row_sub lam BW D0 outside rows tours code_inj code_mono.
have [T [ev inT cheap seen]] := lift lam BW D0 outside tours sol; case: sol => evH pos _ join roots.
pose rest := flatten [seq tour K | K <- enum big].
have sum_rest f : \sum_(e <- rest) f e = \sum_(K | big K) \sum_(e <- tour K) f e :> rat.
  by rewrite big_flatten big_map big_enum.
have subT : {subset T <= T ++ rest} by apply: sub_catl.
exists (T ++ rest); split.
- by apply: even_cat => // p; rewrite sum_rest big1 // => K /big_toured/tour_even.
- rewrite all_cat inT; apply/allP => e /flatten_mapP[K]; rewrite mem_enum => bK /(allP (tour_inside (big_toured bK))).
  by apply: inside_sub; case/and3P: (maxsetp bK) => _ /proper_sub.
- (* The solution enters the class of [v], and the tour of that class goes on to [v]. *)
  move=> v vW; case: (boolP (v \in B)) => vB; first by exists v.
  have /hasP[e eH] : has (into dstJ (class v)) H.
    apply: contraT => /hasPn none.
    have [||K + /eqP eq] := join (pred1 (class v)) (class v) _ (in_setT _); rewrite /= ?eqxx //.
      by move=> e eH; apply/negb_inj/(@one_way _ _ srcJ dstJ H (fun K => K != class v)) => // a /none.
    by rewrite eq (BJE lam BW) (negbTE vB).
  rewrite /into (classE lam) => ev' Z sh Zv; have [|an _] := seen e eH; first by rewrite (class_W ev').
  apply: (anchored_sub subT an sh); case: (class_cases y W B v) (ev') => [[]|[_ -> /set1P->]|[bK vv] _]; rewrite ?vW //.
  rewrite (tour_spans (big_toured bK) _ ev' vv) //; apply: shut_sub sh => a aT.
  by rewrite mem_cat orbC; apply/orP; left; apply/flatten_mapP; exists (class v); rewrite ?mem_enum.
- move=> all b bB; rewrite -(class_B y BW bB) -(intoJ lam W B D0) => /roots.
  rewrite (BJE lam BW) => /(_ bB)/hasP[e eH /eqP eq].
  apply/hasP; exists e; first by apply/subT/(seen e eH _).2; rewrite all inE.
  by rewrite /Flows.enters -!(classE lam) -eq eqxx andbT; case: (xJ_pos (pos e eH)).
(* Add up. *)
have : cost rest + 9 * (\sum_K mJ K) <= 15 * \sum_(K | big K) (y K + value K).
  rewrite /cost sum_rest -big_mkcond !mulr_sumr -big_split; apply: ler_sum => K /big_toured/tour_cost.
  by have := y0 K; rewrite /cost; lin.
have := contracted_cost lam D0 outside (mJ0 lam B tours).
by have := missed_value; rewrite cost_cat; lin.
Qed.
End Step.
