(** Sums in [Q], for the files that use only the standard library. Most facts are those of the checker's Sums.v.
    That file has a [total] too, so import this one before Claims.v. *)
From Routecert Require Import Spec.
From Routecert Require Export Arithmetic Sums.

Lemma sum_ge0 {A} (f : A -> Q) l : (forall a, 0 <= f a) -> 0 <= sum f l.
Proof. auto using sum_nonnegative. Qed.

Lemma sum_member {A} (f : A -> Q) l a : (forall a, 0 <= f a) -> In a l -> f a <= sum f l.
Proof.
  intros P (l1 & l2 & ->)%in_split. rewrite sum_app. cbn [sum].
  pose proof (sum_ge0 f l1 P). pose proof (sum_ge0 f l2 P). lra.
Qed.

(** A natural number as a rational. *)
Definition many (n : nat) : Q := inject_Z (Z.of_nat n).
Lemma many_add m n : many (m + n) == many m + many n.
Proof. unfold many. now rewrite Nat2Z.inj_add, inject_Z_plus. Qed.
Lemma many_S n : many (S n) == 1 + many n. Proof. apply (many_add 1). Qed.
Lemma many_le m n : (m <= n)%nat <-> many m <= many n.
Proof. unfold many. rewrite <- Zle_Qle. lia. Qed.
Lemma sum_shift (f g : nat -> Q) k n : forall a b, (forall i, (i < n)%nat -> f (i + a)%nat == k + g (i + b)%nat) ->
  sum f (seq a n) == many n * k + sum g (seq b n).
Proof.
  induction n as [|n IH]; intros a b E; [cbn; change (many 0) with 0; lra|]. cbn [seq sum].
  rewrite (IH (S a) (S b)), many_S, (E 0%nat); [cbn [Nat.add]; lra|lia|].
  intros i L. rewrite <- !Nat.add_succ_comm. apply E. lia.
Qed.

(** Some term is at most the mean. *)
Lemma below_mean (f : nat -> Q) n : exists s, (s <= n)%nat /\ many (S n) * f s <= sum f (seq 0 (S n)).
Proof.
  induction n as [|n (s & L & IH)]; [exists 0%nat; cbn; change (many 1) with 1; split; [lia|lra]|].
  rewrite seq_S. assert (0 <= many (S n)) by (apply (many_le 0); lia).
  destruct (Qlt_le_dec (f s) (f (S n))); [exists s|exists (S n)]; (split; [lia|]);
    rewrite sum_app, (many_S (S n)); cbn [sum Nat.add]; nra.
Qed.

(** Finitely many rationals are whole multiples of one unit. *)
Lemma common_unit l : exists p, forall q, In q l -> 0 <= q -> exists n, q == many n * (1 # p).
Proof.
  induction l as [|[a d] l (p & IH)]; [now exists 1%positive|]. exists (d * p)%positive. intros q [<-|L] P.
  - exists (Z.to_nat (a * Zpos p)). unfold Qle in P. cbn in P. unfold many, Qeq. rewrite Z2Nat.id by nia. cbn. lia.
  - destruct (IH q L P) as (n & E). exists (n * Pos.to_nat d)%nat. rewrite E. unfold many, Qeq. cbn. lia.
Qed.
