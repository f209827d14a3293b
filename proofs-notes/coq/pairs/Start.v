(** The start of the connector. A circuit [C] pays [price C v] at each of its vertices. A piece is a connected union of
    circuits. Its budget at a vertex is [gamma] times the highest price that it pays there, and its slack is its budget
    less its bill. Take the piece with the most slack, remove its vertices, and repeat. No circuit could improve a
    piece, so this start never has to be restarted. *)
From Theorems Require Import Linear Finite Mass.

Section Start.
Variables (V : finType) (price : {set V} -> V -> rat) (ok : pred {set V}) (gamma kappa : rat).
Hypothesis price0 : forall C v, 0 <= price C v.
Hypothesis gamma2 : 2 <= gamma.
Hypothesis kappaE : kappa * (gamma - 1) = gamma.
Implicit Types (C R W : {set V}) (G H : seq {set V}) (m : V -> rat).

Definition paid C := mass (price C) C.
Definition bill H := \sum_(C <- H) paid C.
(** [m] is at least each price that [H] pays. *)
Definition dominates m H := (forall v, 0 <= m v) /\ forall C v, C \in H -> v \in C -> price C v <= m v.

Lemma paid0 C : 0 <= paid C. Proof. exact: mass0. Qed.
Lemma bill_cat G H : bill (G ++ H) = bill G + bill H. Proof. exact: big_cat. Qed.
Lemma bill_cons C H : bill (C :: H) = paid C + bill H. Proof. exact: big_cons. Qed.
Lemma dominates_sub m G H : {subset H <= G} -> dominates m G -> dominates m H.
Proof. by move=> sub [m0 le]; split => // C v /sub; apply: le. Qed.
Lemma kappa0 : 0 <= kappa. Proof. by nlin. Qed.

Fixpoint highest H v :=
  if H is C :: rest then if (v \in C) && (highest rest v < price C v) then price C v else highest rest v else 0.
Lemma highest_dominates H : dominates (highest H) H.
Proof.
elim: H => [//|K H [ge le]]; split => [v|C v] /=; first by case: ifP.
case/predU1P => [-> ->|CH /(le C v CH)] /=; first by case: (ltrP (highest H v)).
by case: andP => // -[_]; lin.
Qed.
Lemma highest_least m H v : dominates m H -> highest H v <= m v.
Proof.
elim: H => [[m0 _]|C H IH dom] /=; first exact: m0.
by case: andP => [[vC _]|_]; [apply: dom.2 (mem_head _ _) vC|apply/IH/(dominates_sub (@sub_cons _ _ _) dom)].
Qed.
Lemma highest_sub G H W : {subset H <= G} -> mass (highest H) W <= mass (highest G) W.
Proof. by move=> sub; apply: ler_sum => v _; apply/highest_least/(dominates_sub sub)/highest_dominates. Qed.
Lemma highest_mass C H W : C \in H -> W \subset C -> mass (price C) W <= mass (highest H) W.
Proof. by move=> CH /subsetP sub; apply: ler_sum => v /sub; apply: (highest_dominates H).2. Qed.

(** * One piece *)
Definition is_piece R t H W := [&& all ok H, W \subset R, t \in W & [forall v in W, linked H t v]].
Definition slack H W := gamma * mass (highest H) W - bill H.

(** A circuit that is taken twice is of no use, so there are finitely many pieces to choose from. *)
Lemma best_piece R r : r \in R -> exists t H W,
  [/\ is_piece R t H W, 0 <= slack H W & forall t' H' W', is_piece R t' H' W' -> slack H' W' <= slack H W].
Proof.
move=> rR; have once t H W : is_piece R t H W ->
    is_piece R t (enum [set C in H]) W /\ slack H W <= slack (enum [set C in H]) W.
  have same : enum [set C in H] =i H by move=> C; rewrite mem_enum inE.
  have sub : {subset H <= enum [set C in H]} by move=> C; rewrite same.
  case/and4P => okH WR tW /forall_inP lk; split.
    by rewrite /is_piece (eq_all_r same) okH WR tW; apply/forall_inP => v /lk; apply: linked_sub.
  suff : bill (enum [set C in H]) <= bill H by have := highest_sub W sub; rewrite /slack; nlin.
  rewrite {1}/bill big_enum /=; elim: (H) => [|C l IH]; first by rewrite /bill big_nil big1 // => C; rewrite inE.
  rewrite set_cons bill_cons; case: (boolP (C \in [set K in l])) => [old|new]; last by rewrite big_setU1 ?ler_add2l.
  by rewrite (setUidPr _) ?sub1set // ler_paddl ?paid0.
have /once[start bare] : is_piece R r [::] [set r].
  by rewrite /is_piece sub1set rR set11; apply/forall_inP => v /set1P->; apply: linked_refl.
case: (@arg_maxP _ _ _ (r, [set C in [::]], [set r]) (fun p : V * {set {set V}} * {set V} =>
  is_piece R p.1.1 (enum p.1.2) p.2) (fun p => slack (enum p.1.2) p.2) start) => -[[t D] W] /= piece best.
exists t, (enum D), W; split => // [|t' H' W' /once[other le]]; last exact: le_trans le (best (t', _, W') other).
by apply: le_trans (le_trans bare (best (r, _, _) start)); rewrite /slack /mass /bill big_nil big1 // mulr0.
Qed.

Section Best.
Variables (R : {set V}) (t : V) (H : seq {set V}) (W C : {set V}).
Hypothesis piece : is_piece R t H W.
Hypothesis best : forall t' H' W', is_piece R t' H' W' -> slack H' W' <= slack H W.
Hypothesis okC : ok C.
Hypothesis CR : C \subset R.

(** The circuit alone would be a piece too. *)
Lemma best_limit v : v \in C -> paid C <= slack H W.
Proof.
move=> vC; apply: le_trans (@best v [:: C] C _).
  have := highest_mass (mem_head C [::]) (subxx C); have := paid0 C.
  by rewrite /slack /bill big_seq1 /paid; nlin.
by rewrite /is_piece /= okC CR vC; apply/forall_inP => u; apply: linked_in (mem_head _ _) vC.
Qed.

(** So would the piece with the circuit, if they meet. So the circuit pays little outside. *)
Lemma best_share v : v \in C -> v \in W -> paid C <= kappa * mass (price C) (C :&: W).
Proof.
move=> vC vW; have /and4P[okH WR tW /forall_inP lk] := piece; have /best : is_piece R t (C :: H) (W :|: C).
  rewrite /is_piece /= okC okH subUset WR CR inE tW; apply/forall_inP => u /setUP[/lk|uC].
    exact/linked_sub/sub_cons.
  exact: linked_trans (linked_sub (@sub_cons _ C H) (lk v vW)) (linked_in (mem_head _ _) vC uC).
rewrite /slack bill_cons massU => less; suff : (gamma - 1) * paid C <= gamma * mass (price C) (C :&: W).
  by move/(ler_wpmul2l kappa0); rewrite mulrA kappaE mulrCA ler_pmul2l //; lin.
have := highest_sub W (@sub_cons _ C H); have := highest_mass (mem_head C H) (subsetDl C W).
by move: less; rewrite /paid (massID _ C W); nlin.
Qed.
End Best.

(** * All pieces
    They are the classes of [idx]. One vertex of each holds its limit [lam], which is its slack. *)
Definition above (idx : V -> nat) v C := [forall u in C, idx v <= idx u]%N.

Record start R H (idx : V -> nat) (lam : V -> rat) : Prop := {
  start_ok : all ok H;
  limit_ge0 : forall v, 0 <= lam v;
  piece_linked : {in R &, forall u v, idx u = idx v -> linked H u v};
  start_cost : forall m, dominates m H -> bill H + \sum_(v in R) lam v <= gamma * mass m R;
  limit : {in R, forall v, exists t, [/\ t \in R, idx t = idx v &
            forall C, ok C -> C \subset R -> above idx v C -> paid C <= lam t]};
  share : forall C v, ok C -> C \subset R -> v \in C -> above idx v C ->
            paid C <= kappa * \sum_(u in C | idx u == idx v) price C u
}.

Lemma start_exists R : exists H idx lam, start R H idx lam.
Proof.
have [n] := ubnP #|R|; elim: n R => // n IH R small; case: (set_0Vmem R) => [->|[r rR]].
  exists [::], (fun=> 0%N), (fun=> 0); split => // [u v|m _|v|C v _ /subsetP sub /sub]; rewrite ?inE //.
  by rewrite /bill /mass big_nil !big_set0; lin.
have [t [G [W [piece slack0 best]]]] := best_piece rR; have /and4P[okG WR tW /forall_inP lk] := piece.
have tR := subsetP WR t tW; have [|H [idx [lam st]]] := IH (R :\: W).
  apply: leq_trans (proper_card _) (small : #|R| <= n)%N; apply/properP.
  by split; [apply: subsetDl|exists t; rewrite ?inE ?tW].
(* The new piece [W] comes before those of the rest. *)
pose idx' v := if v \in W then 0%N else (idx v).+1.
have rest v C : v \notin W -> C \subset R -> above idx' v C -> C \subset R :\: W /\ above idx v C.
  move=> /negbTE vW /subsetP CR /forall_inP ab; split; [apply/subsetP|apply/forall_inP] => u uC; have := ab u uC;
    by rewrite /idx' ?inE ?CR // vW; case: ifP.
exists (G ++ H), idx', (fun v => if v \in W then (v == t)%:R * slack G W else lam v); split.
- by rewrite all_cat okG (start_ok st).
- by move=> v; case: ifP; rewrite ?(limit_ge0 st) // mulr_ge0 ?ler0n.
- move=> u v uR vR; rewrite /idx'; case: ifP => uW; case: ifP => vW //; [move=> _|move=> [eq]].
    exact: linked_sub (@sub_catl _ _ _) (linked_trans (linked_sym (lk u uW)) (lk v vW)).
  by apply: linked_sub (@sub_catr _ _ _) (piece_linked st _ _ eq); rewrite inE ?uW ?vW.
- move=> m dom; rewrite bill_cat (massID m R W) (big_setID W) /= (setIidPr WR) (bigD1 t) //= tW eqxx big1; last first.
    by move=> v /andP[-> /negbTE->]; rewrite mul0r.
  rewrite (eq_bigr lam) => [|v /setDP[_ /negbTE->] //]; have := start_cost st (dominates_sub (@sub_catr _ _ _) dom).
  suff : mass (highest G) W <= mass m W by rewrite /slack; clear slack0; nlin.
  by apply: ler_sum => v _; apply: highest_least (dominates_sub (@sub_catl _ _ _) dom).
- move=> v vR; case: (boolP (v \in W)) => vW.
    exists t; rewrite /idx' tW vW eqxx mul1r; split => // C okC CR _.
    by case: (set_0Vmem C) => [->|[u uC]]; [rewrite /paid /mass big_set0|apply: best_limit best okC CR _ uC].
  have [|s [/setDP[sR /negbTE sW] eq lim]] := limit st (x := v); first by rewrite inE vW.
  by exists s; rewrite {1 2}/idx' sW (negbTE vW) eq; split => // C okC CR /(rest v C vW CR)[]; apply: lim.
move=> C v okC CR vC; case: (boolP (v \in W)) => [vW _|vW /(rest v C vW CR)[CD ab]].
  rewrite (eq_bigl (mem (C :&: W))); first exact: best_share piece best okC CR _ vC vW.
  by move=> u; rewrite !inE /idx' vW; case: ifP.
rewrite (eq_bigl (fun u => (u \in C) && (idx u == idx v))); first exact: (share st).
by move=> u; case uC: (u \in C) => //=; rewrite /idx' (negbTE vW); case/setDP: (subsetP CD u uC) => _ /negbTE->.
Qed.
End Start.
