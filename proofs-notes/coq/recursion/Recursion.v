(** The recursion. Each set [W] of the family has a tour [T], and a bound [D] on its passages, with
    cost T + 9 * D <= 15 * value W. Its backbone is the nice path that meets the most weight, and a nice path back.
    That weight is [D]. The backbone costs 2 * D and the step 4 * D + 15 * (value W - D). *)
From Theorems Require Import Linear Finite Dot Flows Walks.
From Theorems Require Export Step.

Section Recursion.
Variables (V E : finType) (src dst : E -> V) (row : pred {set V}) (x : E -> rat) (y : {set V} -> rat).
Implicit Types (B L U W : {set V}) (w T : seq E).
Notation cost := (cost src dst y).
Notation way := (way src dst x).
Notation toured := (toured src dst x y).
Notation height := (height y).
Notation cov := (cov y).
Hypothesis row_sub : forall U W, row U -> W \subset U -> W != set0 -> row W.
Hypothesis lam : laminar src dst row x y.

Notation met_by := (met_by dst).

(** The backbone [b] costs at most twice what it meets, and it meets as much as any nice path does. *)
Lemma backbone W : 0 < y W -> exists u b, [/\ u \in W, way W u b u, cost b <= 2 * cov W (met_by u b) &
  forall p q, p \in W -> q \in W -> exists2 w, way W p w q & height W p + cost w <= cov W (met_by u b)].
Proof.
case/(widest lam) => u [w [v [uW uv cheap short]]].
have [w' vu back] := short v u (way_stops uv uW (walk_end (proj1 (andP uv)))) uW.
have more : cov W (met_by u w) <= cov W (met_by u (w ++ w')).
  by apply/(cov_sub lam)/subsetP => a; rewrite ![a \in met_by _ _]inE /stops map_cat -cat_cons mem_cat => ->.
exists u, (w ++ w'); split => // [||p q pW qW]; first exact: way_cat uv vu.
  by have : 0 <= height W v := amount0 lam _; rewrite cost_cat; lin.
by have [l ? le] := short p q pW qW; exists l => //; apply: le_trans more.
Qed.

(** A choice of one tour for each set. *)
(** Arcs that join each vertex to a backbone connect [W] together with it, if the backbone is one walk. *)
Lemma anchored_spans W u b v T : walk src dst u b v -> {in W, forall a, anchored src dst (met_by u b) T a} ->
  forall Z p q, shut src dst (b ++ T) Z -> p \in W -> q \in W -> Z p = Z q.
Proof.
move=> ub an Z + + sh; suff to_u p : p \in W -> Z p = Z u by move=> p q /to_u-> /to_u->.
move=> pW; have [e eT|a] := an p pW (fun a => Z a == Z p) _ (eqxx _); first by rewrite sh // sub_catr.
by rewrite inE => ab /eqP<-; apply: walk_shut ub (shut_sub (sub_catl _) sh) ab.
Qed.

Lemma all_tours W : (forall L, 0 < y L -> L \proper W -> exists T D, toured L T D) ->
  exists tour diam, forall L, 0 < y L -> L \proper W -> toured L (tour L) (diam L).
Proof.
move=> ex; have /fin_all_exists[f ok] L : exists p, 0 < y L -> L \proper W -> toured L p.1 p.2.
  case: (boolP (0 < y L)) => [yL|]; last by exists ([::], 0).
  by case: (boolP (L \proper W)) => [/(ex L yL)[T [D ?]]|]; [exists (T, D)|exists ([::], 0)].
by exists (fst \o f), (snd \o f).
Qed.

Theorem recursion W : 0 < y W -> exists T D, toured W T D.
Proof.
have [n] := ubnP #|W|; elim: n W => // n IH W small yW; have [code inj mono] := set_code [finType of {set V}].
have [L yL /proper_card LW|tour [diam tours]] := @all_tours W; first by apply: IH yL; apply: leq_trans LW _.
have [u [b [uW closed]]] := backbone yW; set B := met_by u b => cheap short.
have [||U a aU sub|T [ev inT an _ le]] :=
  @step _ _ src dst row x y row_sub lam W B (cov W B) tour diam code _ (amount0 lam _) _ _ tours inj mono.
- by apply/subsetP => a; rewrite inE; apply: way_stops closed uW.
- right; split => // [|p q pW qW]; first by apply/set0Pn; exists u; rewrite inE mem_head.
  by have [w ? ?] := short p q pW qW; exists w => //; have : 0 <= height W p := amount0 lam _; lin.
- exact: (cut_inside row_sub lam yW (subset_trans sub (subsetDl _ _)) aU).
case/andP: closed => closed inb; exists (b ++ T), (cov W B).
split; [exact: even_cat (walk_even closed) ev|by rewrite all_cat inb| | |exact: amount0 lam _|by []]; last first.
  by rewrite cost_cat; lin.
exact: anchored_spans closed an.
Qed.
End Recursion.
