(** The witness flow. Each vertex has a [rank], which says in which sets of the laminar family it lies. A witness takes
    all of [x] on the arcs that go up in rank, none on those that go down, and ends only in the backbone [B].
    There is one if what comes up into a set of one rank can go on without going down. *)
From Theorems Require Import Linear Dot Flows Hoffman.

Section Witness.
Variables (V E : finType) (src dst : E -> V) (x : E -> rat) (B : {set V}) (rank : V -> rat).
Notation enters := (enters src dst).
Notation inflow := (inflow src dst).
Hypothesis x0 : forall e, 0 <= x e.
Hypothesis onward : forall (U : {set V}) v, v \in U -> {in U, forall u, u \notin B /\ rank u = rank v} ->
  amount x (fun e => enters U e && (rank (src e) < rank v)) <=
  amount x (fun e => enters (~: U) e && (rank v <= rank (dst e))).

Definition least e := if rank (src e) < rank (dst e) then x e else 0.
Definition most e := if rank (dst e) < rank (src e) then 0 else x e.
Definition witness f := (forall e, least e <= f e <= most e) /\ forall v, v \notin B -> net src dst f v <= 0.

(** Hoffman's condition. Take the vertices [K] of one rank out of [U], and add [onward] for [K] to the rest. *)
Lemma witness_cut (U : {set V}) : U \subset ~: B -> inflow least U <= inflow most (~: U).
Proof.
have [n] := ubnP #|U|; elim: n U => // n IH U small UB; case: (set_0Vmem U) => [->|[v vU]].
  by rewrite /Flows.inflow /amount !dot0 // => e; rewrite /Flows.enters !inE ?andbF.
pose K := [set u in U | rank u == rank v]; have vK : v \in K by rewrite inE vU eqxx.
have /(onward vK) here : {in K, forall u, u \notin B /\ rank u = rank v}.
  by move=> u /setIdP[/(subsetP UB)]; rewrite inE => ? /eqP.
have /IH/(_ (subset_trans (subsetDl _ _) UB)) : (#|U :\: K| < n)%N.
  apply: leq_trans (proper_card _) (small : #|U| <= n)%N; apply/properP.
  by split; [apply: subsetDl|exists v; rewrite // inE vK].
rewrite -subr_ge0 in here; rewrite -subr_ge0 -[X in _ -> is_true X]subr_ge0.
move/(addr_ge0 here)/le_trans; apply; rewrite -!sumrB -big_split; apply: ler_sum => e _ /=.
rewrite /least /most /Flows.enters !inE; have := x0 e.
by case: (src e \in U); case: (dst e \in U); case: (ltrgtP (rank (src e)) (rank v));
  case: (ltrgtP (rank (dst e)) (rank v)); case: (ltrgtP (rank (src e)) (rank (dst e))); lin.
Qed.

Theorem witness_flow : exists f, witness f.
Proof.
have [U W UB WB|e|f [box cut _]] := @hoffman _ _ src dst (fun U => U \subset ~: B) least most _ _ witness_cut.
- by rewrite subUset subIset UB ?WB.
- by rewrite /least /most; have := x0 e; case: (ltrgtP (rank (src e)) (rank (dst e))).
by exists f; split => // v vB; rewrite -inflow1 subr_le0 cut // sub1set inE.
Qed.
End Witness.
