(** Local circuits, and the sets of Mass.v that stand for them. An arc is local if it keeps its rank and is off the
    backbone. Its head then pays for it, so a local circuit costs at most the mass of its vertices. *)
From Theorems Require Import Linear Finite Flows Walks Mass.

Section Local.
Variables (V E : finType) (src dst : E -> V) (x c : E -> rat) (B : {set V}) (rank m : V -> rat).
Notation walk := (walk src dst).
Notation even := (even src dst).
Notation shut := (shut src dst).
Hypothesis m0 : forall v, 0 <= m v.
Definition local e := [&& 0 < x e, rank (src e) == rank (dst e) & dst e \notin B].
Hypothesis local_cost : forall e, local e -> c e <= m (dst e).

Definition visited (w : seq E) := [set v | v \in map dst w].
Definition local_circuit w := [&& [exists u, walk u w u], uniq (map dst w) & all local w].

(** A single vertex counts too. The length is bounded, so that the test is a finite search. *)
Definition ok (C : {set V}) :=
  [exists v, C == [set v]] || [exists n : 'I_#|V|.+1, exists w : n.-tuple E, local_circuit w && (C == visited w)].

Lemma ok1 v : ok [set v]. Proof. by apply/orP; left; apply/existsP; exists v. Qed.
Lemma ok_visited w : local_circuit w -> ok (visited w).
Proof.
move=> lc; have short : (size w < #|V|.+1)%N.
  by case/and3P: lc => _ /card_uniqP eq _; rewrite -(size_map dst) -eq ltnS max_card.
by apply/orP; right; apply/existsP; exists (Ordinal short); apply/existsP; exists (in_tuple w); rewrite /= lc eqxx.
Qed.

(** A list of such sets comes from an even list of local arcs, with the same components and no more cost. *)
Lemma realise H : all ok H -> exists s, [/\ even s, all (fun e => local e && linked H (src e) (dst e)) s,
  \sum_(e <- s) c e <= weight m H & forall Z, shut s Z -> closes H [set v | Z v]].
Proof.
elim: H => [|C H IH /andP[okC /IH[s [ev loc cheap cl]]]].
  by exists [::]; split => // [p|]; rewrite /weight !big_nil.
have [w [evw locw cheapw keep]] : exists w, [/\ even w, all (fun e => [&& local e, src e \in C & dst e \in C]) w,
    \sum_(e <- w) c e <= mass m C & forall Z, shut w Z -> keeps C [set v | Z v]].
  case/orP: okC => [/existsP[v /eqP->]|/existsP[n /existsP[[w _] /andP[/and3P[/existsP[u /= uw] un /allP lw] /eqP->]]]].
    by exists [::]; split => // [p||Z _ a b /set1P-> /set1P->]; rewrite ?big_nil ?mass0.
  exists w; split; first exact: walk_even uw.
  - by apply/allP => e ew; rewrite lw // !inE (walk_dst uw) ?map_f.
  - rewrite /mass [X in _ <= X](eq_bigl (mem (map dst w))) => [|v]; last by rewrite inE.
    by rewrite -big_uniq // big_map !big_seq ler_sum // => e /lw/local_cost.
  move=> Z sh a b; rewrite !inE => aw bw.
  by rewrite (walk_shut (v := a) uw sh) ?(walk_shut (v := b) uw sh) // inE ?aw ?bw orbT.
exists (w ++ s); split; [exact: even_cat| |by rewrite big_cat weight_cons ler_add|].
  rewrite all_cat (sub_all _ locw) ?(sub_all _ loc) // => e.
    by case/andP=> ->; apply/linked_sub/sub_cons.
  by case/and3P=> ->; apply/linked_in/mem_head.
by move=> Z sh K /predU1P[->|]; [apply: keep|apply: cl]; apply: shut_sub sh => e; rewrite mem_cat => ->; rewrite ?orbT.
Qed.
End Local.
