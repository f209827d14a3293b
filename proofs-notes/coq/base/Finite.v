(** Small facts about finite sums, counts and sets, which mathcomp lacks. *)
From Theorems Require Import Linear.

Lemma sum_sub (I : finType) (P Q : pred I) (f : I -> rat) :
  (forall i, 0 <= f i) -> (forall i, P i -> Q i) -> \sum_(i | P i) f i <= \sum_(i | Q i) f i.
Proof.
move=> f0 PQ; rewrite big_mkcond [X in _ <= X]big_mkcond ler_sum // => i _.
by case: ifP => [/PQ-> //|_]; case: ifP.
Qed.

Lemma countE (E : Type) (P : pred E) s : (count P s)%:R = \sum_(e <- s) (P e)%:R :> rat.
Proof. by elim: s => [|e s IH]; rewrite ?big_nil // big_cons natrD IH. Qed.

Lemma count_le (T : eqType) (P Q : pred T) s : {in s, forall b, P b -> Q b} -> (count P s <= count Q s)%N.
Proof.
move=> PQ; rewrite -(ler_nat [numDomainType of rat]) !countE !big_seq ler_sum // => b /PQ.
by case: (P b) => [->|] //; rewrite ler0n.
Qed.

Lemma count_one (T : eqType) (P : pred T) s a b : (count P s <= 1)%N -> a \in s -> b \in s -> P a -> P b -> a = b.
Proof.
rewrite -size_filter => one sa sb Pa Pb.
have : (a \in filter P s) && (b \in filter P s) by rewrite !mem_filter Pa Pb sa.
by case: (filter P s) one => [|c []] // _; rewrite !inE => /andP[/eqP-> /eqP->].
Qed.

Lemma sub_catl (T : eqType) (G H : seq T) : {subset G <= G ++ H}. Proof. by move=> C; rewrite mem_cat => ->. Qed.
Lemma sub_catr (T : eqType) (G H : seq T) : {subset H <= G ++ H}. Proof. by move=> C; rewrite mem_cat orbC => ->. Qed.
Lemma sub_cons (T : eqType) (C : T) H : {subset H <= C :: H}. Proof. exact: (@sub_catr _ [:: C]). Qed.

(** A sum over pairs, whose second half is a flag. *)
Lemma sum_flag (I : finType) (f : I * bool -> rat) : \sum_a f a = \sum_i (f (i, true) + f (i, false)).
Proof.
rewrite (eq_bigr (fun a => f (a.1, a.2))) => [|[] //]; rewrite -(pair_bigA _ (fun i l => f (i, l))).
by apply: eq_bigr => i _; rewrite big_bool.
Qed.

(** Some positive number is below all positive values of [f]. *)
Lemma small_step (I : finType) (f : I -> rat) : exists2 t, 0 < t & forall i, 0 < f i -> t <= f i.
Proof.
case: (pickP (fun i => 0 < f i)) => [i pos|none]; last by exists 1 => // i; rewrite none.
by case: (@arg_minP _ _ _ i (fun i => 0 < f i) f pos) => j ? ?; exists (f j).
Qed.

(** The subsets of [T] can be put in a row, each before its supersets. *)
Lemma set_code (T : finType) :
  exists2 code : {set T} -> rat, injective code & forall A B : {set T}, A \subset B -> code A <= code B.
Proof.
exists (fun A : {set T} => (#|A| * #|{: {set T}}| + enum_rank A)%:R) => A B.
  move/eqP; rewrite eqr_nat => /eqP/(congr1 (modn^~ #|{: {set T}}|)).
  by rewrite !modnMDl !modn_small // => /val_inj/enum_rank_inj.
rewrite subEproper => /predU1P[-> //|/proper_card lt]; rewrite ler_nat; apply: leq_trans (leq_addr _ _).
by apply: leq_trans (leq_mul lt (leqnn _)); rewrite mulSnr leq_add2l ltnW.
Qed.
