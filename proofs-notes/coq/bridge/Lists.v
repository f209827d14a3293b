(** The lists, sums and indices of Spec.v and Claims.v, in the terms of mathcomp. *)
From Routecert Require Spec Table.
From Theorems Require Claims.
From Theorems Require Import Linear.

Lemma number_inj : injective Spec.number. Proof. exact: Table.number_inj. Qed.
Canonical index_eqType := EqType Spec.index (InjEqMixin number_inj).

(** The index with the number [n]. *)
Definition numbered n := iter n Table.next Spec.Zero.
Lemma numberedK n : Spec.number (numbered n) = n.
Proof. by elim: n => //= n {2}<-; apply: Table.number_next. Qed.

Lemma InP (T : eqType) (a : T) l : reflect (List.In a l) (a \in l).
Proof. by elim: l => [|b l IH]; [right|apply: (iffP predU1P) => -[->|/IH]; by [left|right]]. Qed.
Lemma NoDupP (T : eqType) (l : seq T) : reflect (List.NoDup l) (uniq l).
Proof.
elim: l => [|a l IH]; first by left; constructor.
by apply: (iffP andP) => [[/InP ? /IH ?]|/List.NoDup_cons_iff[/InP ? /IH]]; first constructor.
Qed.

Lemma In_tnth (T : Type) (l : seq T) i : List.In (tnth (in_tuple l) i) l.
Proof.
rewrite /tnth /=; move: (tnth_default _ _) => a; case: i => i /=.
by elim: l i => // b l IH [|i] lt; [left|right; apply: IH].
Qed.

Lemma same_sum (T : Type) (f : T -> rat) g l :
  (forall a, List.In a l -> same (f a) (g a)) -> same (\sum_(a <- l) f a) (Spec.sum g l).
Proof.
elim: l => [|a l IH] fg; first by rewrite big_nil; apply: same0.
by rewrite big_cons; apply: sameD; [apply: fg; left|apply: IH => b ?; apply: fg; right].
Qed.

Lemma same_total (test : pred Claims.arc) x :
  same (\sum_(a <- x) ofQ (Claims.amount a) * (test a)%:R) (Claims.total test x).
Proof.
elim: x => [|a x IH]; first by rewrite big_nil; apply: same0.
rewrite big_cons /Claims.total /=; case: (test a); last by rewrite mulr0 add0r.
by rewrite mulr1; apply: sameD (same_ofQ _) IH.
Qed.
