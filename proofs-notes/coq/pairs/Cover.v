(** The subtour cover of Traub and Vygen. The vertices off the backbone [B] are divided into parts. Given a witness
    flow, there is an even list of arcs that enters each part, and costs at most [x] and the whole mass. Its components
    off the backbone are local, and enter each vertex at most twice.
    The proof splits the graph in two levels, reroutes, rounds, and closes the gaps with detours. *)
From Theorems Require Import Linear Dot Flows Rounding Walks.
From Theorems Require Export Witness SplitGraph Rerouting Away Detours.

Section Cover.
(** Here [x] is twice the point of the program, so two units enter each set. *)
Variables (V E : finType) (src dst : E -> V) (x c : E -> rat) (B : {set V}) (rank m : V -> rat) (part : V -> V).
Notation into := (into dst).
Notation inner := (inner src dst part).
Notation within := (within dst x c m part).
Hypothesis x0 : forall e, 0 <= x e.
Hypothesis c0 : forall e, 0 <= c e.
Hypothesis m0 : forall v, 0 <= m v.
Hypothesis bal : balanced src dst x.
Hypothesis cuts : forall (U : {set V}) v, v \in U -> {in U, forall u, u \notin B} -> 2 <= inflow src dst x U.
Hypothesis part_rank : forall u v, part u = part v -> rank u = rank v.
Hypothesis part_B : forall u v, part u = part v -> (u \in B) = (v \in B).
Hypothesis part_paths : forall u v, part u = part v ->
  exists w, [/\ walk src dst u w v, uniq (stops dst u w) & all (within u) w].

(** The fifth clause is for cycle cover: a vertex of the backbone that [x] enters twice is entered. *)
Record is_cover (F : seq E) : Prop := {
  cover_even : even src dst F;
  cover_support : forall e, e \in F -> 0 < x e;
  cover_cost : \sum_(e <- F) c e <= dot x c + \sum_v m v;
  cover_crosses : forall v, v \notin B -> has (fun e => (part (dst e) == part v) && ~~ inner e) F;
  cover_roots : forall v, v \in B -> 2 <= amount x (into v) -> has (into v) F;
  cover_local : forall Z, shut src dst F Z -> (forall v, Z v -> v \notin B) ->
    (forall e, e \in F -> Z (dst e) -> rank (src e) = rank (dst e)) /\
    (forall v, Z v -> amount x (into v) <= 2 -> (count (into v) F <= 2)%N)
}.

(** Each part can be named by one of its vertices. *)
Lemma tops_exist : exists2 top : V -> V, forall u v, (top u == top v) = (part u == part v) &
  forall v, part (top v) = part v.
Proof.
pose top v := odflt v [pick u | part u == part v].
have top_part v : part (top v) = part v by rewrite /top; case: pickP => // u /eqP.
exists top => // u v; apply/eqP/eqP => [eq|eq]; first by rewrite -top_part eq top_part.
by rewrite /top eq; case: pickP => // /(_ v); rewrite eqxx.
Qed.

Theorem subtour_cover f : witness src dst x B rank f -> exists F, is_cover F.
Proof.
case/(split_exists part x0 bal) => z [phi [tau sp]]; have [top top_eq top_part] := tops_exist.
have /fin_all_exists[g /fin_all_exists[level marks]] := marking_exists cuts part_B sp top_eq top_part.
have /fin_all_exists[path paths] (p : V * V) : exists w, part p.1 = part p.2 ->
    [/\ walk src dst p.1 w p.2, uniq (stops dst p.1 w) & all (within p.1) w].
  by case: (part p.1 =P part p.2) => [/part_paths[w ?]|?]; [exists w|exists [::]].
have routes u v := paths (u, v).
have [b|b|s [ev pos cheap nr]] :=
  rounding (@counted V E) (c := fun b => \sum_(e <- own b) c e) _ _ (z2_balanced sp marks).
- by case: (z2_box sp marks b).
- exact: sumr_ge0.
exists (F src dst top s (fun u v => path (u, v))); split => [||||v|Z sh off]; last split => [e|v].
- exact: (F_even sp top_eq top_part marks ev pos nr routes).
- exact: (F_support sp top_eq top_part marks pos routes).
- apply: le_trans (F_cost m0 sp top_eq top_part marks ev pos nr routes) _.
  by rewrite ler_add2r (le_trans cheap) // (z2_cost sp marks).
- exact: (F_crosses part_rank part_B sp top_eq top_part marks ev pos nr routes).
- exact: (F_roots part_B sp top_part marks _ nr).
- exact: (F_neutral part_rank part_B sp top_eq top_part marks ev pos nr routes sh off).
exact: (F_thin part_rank part_B sp top_eq top_part marks ev pos nr routes sh off).
Qed.
End Cover.
