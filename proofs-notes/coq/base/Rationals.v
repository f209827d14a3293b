(** Two kinds of rationals. Spec.v has the standard library's [Q], and the proofs have mathcomp's [rat].
    [same a q] says that the two are one number. It respects sums, products and the order, and has a [q] for each [a]
    and an [a] for each [q]. *)
From Coq Require Import ZArith QArith.
From Routecert Require Import Arithmetic.
From mathcomp Require Import all_ssreflect ssralg ssrnum ssrint rat.
Import Order.TTheory GRing.Theory Num.Theory.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope ring_scope.

Local Arguments Z.add : simpl never.
Local Arguments Z.mul : simpl never.

(** * Integers *)
Definition toZ (a : int) : Z := match a with Posz n => Z.of_nat n | Negz n => Z.opp (Z.of_nat n.+1) end.
Lemma toZN a : toZ (- a) = Z.opp (toZ a).
Proof. by case: a => [[|n]|n]. Qed.
Lemma toZD a b : toZ (a + b) = Z.add (toZ a) (toZ b).
Proof.
case: a b => m [] n; rewrite /GRing.add /= /intZmod.addz -?plusE; try (rewrite /toZ; lia).
all: by case: ssrnat.ltP => ?; rewrite /toZ -?minusE; lia.
Qed.

Lemma toZM a b : toZ (a * b) = Z.mul (toZ a) (toZ b).
Proof. by case: a b => m [] n; rewrite ?NegzE ?(mulrN, mulNr) -PoszM ?toZN /toZ -multE; lia. Qed.
Lemma toZ_le a b : a <= b <-> Z.le (toZ a) (toZ b).
Proof.
have nonneg c : 0 <= c <-> Z.le Z0 (toZ c) by case: c => n; split => //; rewrite /toZ; lia.
by rewrite -subr_ge0 nonneg toZD toZN; lia.
Qed.

(** * From [rat] to [Q] *)
Definition toQ (a : rat) : Q := Qmake (toZ (numq a)) (Z.to_pos (toZ (denq a))).
Lemma toQ_den a : Zpos (Z.to_pos (toZ (denq a))) = toZ (denq a).
Proof. by case: (denqP a) => n ->. Qed.
Lemma toQ_cross a n d : a * d%:~R = n%:~R -> Z.mul (toZ (numq a)) (toZ d) = Z.mul (toZ n) (toZ (denq a)).
Proof.
by move=> e; rewrite -!toZM; congr toZ; apply: (@intr_inj [numDomainType of rat]); rewrite !intrM numqE mulrAC e.
Qed.

Definition same (a : rat) (q : Q) := Qeq (toQ a) q.
Lemma same_toQ a : same a (toQ a). Proof. by []. Qed.
Lemma same_ex a : exists q, same a q. Proof. by exists (toQ a). Qed.
Lemma same0 : same 0 (Qmake 0 1). Proof. by []. Qed.
Lemma same1 : same 1 (Qmake 1 1). Proof. by []. Qed.
Lemma sameN a p : same a p -> same (- a) (Qopp p).
Proof. by rewrite /same => <-; rewrite /toQ numqN denqN toZN. Qed.
Lemma sameD a b p q : same a p -> same b q -> same (a + b) (Qplus p q).
Proof.
rewrite /same => <- <-; rewrite /Qeq /= Pos2Z.inj_mul !toQ_den -(toZM (denq a)) -!(toZM (numq _) (denq _)) -toZD.
by apply: toQ_cross; rewrite intrD !intrM !numqE mulrDl !mulrA [b * _ * _]mulrAC.
Qed.

Lemma sameM a b p q : same a p -> same b q -> same (a * b) (Qmult p q).
Proof.
rewrite /same => <- <-; rewrite /Qeq /= Pos2Z.inj_mul !toQ_den -(toZM (denq a)) -(toZM (numq a)).
by apply: toQ_cross; rewrite !intrM !numqE mulrACA.
Qed.

Lemma same_nat n : same n%:R (Qmake (Z.of_nat n) 1).
Proof. by rewrite /same /toQ -[n%:R]/(n%:~R) numq_int denq_int. Qed.
Lemma same_le a b p q : same a p -> same b q -> a <= b <-> Qle p q.
Proof. by rewrite /same => <- <-; rewrite /Qle /= !toQ_den -!toZM -toZ_le -le_ratE. Qed.
Lemma same_lt a b p q : same a p -> same b q -> a < b <-> Qlt p q.
Proof.
move=> ap bq; have [to from] := same_le bq ap; rewrite ltNge; split => [/negP ba|pq].
  by apply: Qnot_le_lt => /from.
by apply/negP => /to; apply: Qlt_not_le.
Qed.

Lemma same_eq a b p q : same a p -> same b q -> a = b <-> Qeq p q.
Proof.
move=> ap bq; split => [e|e]; first by move: ap bq; rewrite /same e => <- <-.
by apply/le_anti/andP; split; [apply/(same_le ap bq)|apply/(same_le bq ap)]; lra.
Qed.

Lemma same_Qeq a p q : same a p -> Qeq p q -> same a q. Proof. exact: Qeq_trans. Qed.

(** * From [Q] to [rat] *)
Lemma from_Q q : {a | same a q}.
Proof.
case: q => n d; have [a an] : {a | same a (Qmake n 1)}.
  exists (if Z.leb Z0 n then (Z.to_nat n)%:R else - (Z.to_nat (Z.opp n))%:R).
  by case: Z.leb_spec => sign; [apply: same_Qeq (same_nat _) _|apply: same_Qeq (sameN (same_nat _)) _];
    rewrite /Qeq /=; lia.
have nz : (Pos.to_nat d)%:R != 0 :> rat by rewrite pnatr_eq0; apply/eqP; lia.
exists (a / (Pos.to_nat d)%:R); have := sameM (Qeq_refl (toQ (a / (Pos.to_nat d)%:R))) (same_nat (Pos.to_nat d)).
rewrite divfK // => /(Qeq_trans _ _ _ (Qeq_sym _ _ an)); rewrite /same.
by case: (toQ _) => p e; rewrite /Qeq /=; lia.
Qed.

Definition ofQ q := sval (from_Q q).
Lemma same_ofQ q : same (ofQ q) q. Proof. exact: svalP (from_Q q). Qed.
Lemma toQK a : ofQ (toQ a) = a. Proof. exact/(same_eq (same_ofQ _) (same_toQ _)). Qed.
Global Opaque same.

(** The notations of QArith clash with mathcomp's. So a file that uses mathcomp does not import it, and has these. *)
Notation Q0 := (Qmake Z0 xH).
Notation Q1 := (Qmake (Zpos xH) xH).
Notation Qle := QArith_base.Qle.
Notation Qlt := QArith_base.Qlt.
Notation Qplus := QArith_base.Qplus.
Notation Qmult := QArith_base.Qmult.
