(** Sums over lists, in rationals and in integers. *)
From Coq Require Export Permutation.
From Routecert Require Import Spec Result.

Section Rationals.
  Context {A : Type}.
  Implicit Types (f g : A -> Q) (l : list A).

  Lemma sum_app f l l' : sum f (l ++ l') == sum f l + sum f l'.
  Proof. induction l; cbn [sum app]; lra. Qed.

  Lemma sum_le f g l : (forall x, In x l -> f x <= g x) -> sum f l <= sum g l.
  Proof. induction l; cbn [sum In]; intros; [lra|]. apply Qplus_le_compat; auto. Qed.

  Lemma sum_eq f g l : (forall x, In x l -> f x == g x) -> sum f l == sum g l.
  Proof. intros E. apply Qle_antisym; apply sum_le; intros x ->%E; lra. Qed.

  Lemma sum_plus f g l : sum (fun x => f x + g x) l == sum f l + sum g l.
  Proof. induction l; cbn [sum]; lra. Qed.

  Lemma sum_times k f l : sum (fun x => k * f x) l == k * sum f l.
  Proof. induction l; cbn [sum]; lra. Qed.

  Lemma sum_constant k l : sum (fun _ => k) l == inject_Z (Z.of_nat (length l)) * k.
  Proof.
    induction l as [|x l IH]; cbn [sum length]; [cbn; ring|]. rewrite IH, Nat2Z.inj_succ. unfold Z.succ.
    rewrite inject_Z_plus. ring.
  Qed.

  Lemma sum_nonnegative f l : (forall x, In x l -> 0 <= f x) -> 0 <= sum f l.
  Proof. intros H%(sum_le (fun _ => 0)). rewrite sum_constant in H. lra. Qed.

  Lemma sum_permutation f l l' : Permutation l l' -> sum f l == sum f l'.
  Proof. induction 1; cbn [sum]; lra. Qed.

  (** The [sum] to run: it needs no stack, and keeps its denominator small. *)
  Definition plus (a b : Q) : Q :=
    if (Zpos (Qden a) =? Zpos (Qden b))%Z then Qnum a + Qnum b # Qden a else Qred (a + b).
  Definition add_up f l : Q := fold_left (fun s x => plus s (f x)) l 0.

  Lemma plus_spec a b : plus a b == a + b.
  Proof.
    destruct a as [a d], b as [b e]. unfold plus. cbn [Qnum Qden].
    destruct (Z.eqb_spec (Zpos d) (Zpos e)) as [[= <-]|]; [now rewrite Qinv_plus_distr|apply Qred_correct].
  Qed.

  Lemma add_up_spec f l : add_up f l == sum f l.
  Proof.
    unfold add_up. induction l as [|x l IH] using rev_ind; [easy|].
    rewrite fold_left_app, sum_app. cbn [fold_left sum]. rewrite plus_spec. lra.
  Qed.
End Rationals.

(** A sum over some entries is at most that over all. *)
Lemma sum_part {A} (g : A -> Q) l : NoDup l -> forall l',
  (forall x, In x l -> 0 < g x -> In x l') -> (forall x, 0 <= g x) -> sum g l <= sum g l'.
Proof.
  induction 1 as [|x l O _ IH]; intros l' S P; cbn [sum]; [now apply sum_nonnegative|].
  destruct (Qlt_le_dec 0 (g x)) as [L|L].
  - destruct (in_split x l') as (a&b&->); auto with datatypes.
    rewrite <- (sum_permutation _ _ _ (Permutation_middle a b x)). apply Qplus_le_r, IH; [|easy].
    intros y Y G. destruct (in_elt_inv _ _ _ _ (S y (or_intror Y) G)); congruence.
  - enough (sum g l <= sum g l') by lra. auto with datatypes.
Qed.

Lemma sum_map {A B} (f : B -> Q) (g : A -> B) l : sum f (map g l) = sum (fun x => f (g x)) l.
Proof. induction l; cbn; congruence. Qed.

Lemma sum_flat_map {A B} (f : B -> Q) (g : A -> list B) l : sum f (flat_map g l) == sum (fun x => sum f (g x)) l.
Proof. induction l as [|x l IH]; cbn [flat_map sum]; [easy|]. now rewrite sum_app, IH. Qed.

(** [surcharges], without a stack or a growing denominator. *)
Definition all_surcharges I : Q :=
  add_up (fun l => if is_asked I l then service l - link_cost l else 0) (all_links I).

Local Open Scope Z_scope.

Fixpoint total {A} (f : A -> Z) (l : list A) : Z := match l with [] => 0 | x :: r => f x + total f r end.

Section Integers.
  Context {A : Type}.
  Implicit Types (f g : A -> Z) (l : list A).

  Lemma total_app f l l' : total f (l ++ l') = total f l + total f l'.
  Proof. induction l; cbn [total app]; lia. Qed.

  Lemma total_le f g l : (forall x, In x l -> f x <= g x) -> total f l <= total g l.
  Proof. induction l; cbn [total In]; intros; [lia|]. apply Z.add_le_mono; auto. Qed.

  Lemma total_eq f g l : (forall x, In x l -> f x = g x) -> total f l = total g l.
  Proof. intros E. apply Z.le_antisymm; apply total_le; intros x ->%E; lia. Qed.

  Lemma total_plus f g l : total (fun x => f x + g x) l = total f l + total g l.
  Proof. induction l; cbn [total]; lia. Qed.

  Lemma total_times k f l : total (fun x => k * f x) l = k * total f l.
  Proof. induction l; cbn [total]; lia. Qed.

  Lemma total_constant k l : total (fun _ => k) l = Z.of_nat (length l) * k.
  Proof. induction l; cbn [total length]; lia. Qed.

  Lemma total_nonnegative f l : (forall x, In x l -> 0 <= f x) -> 0 <= total f l.
  Proof. intros H%(total_le (fun _ => 0)). rewrite total_constant in H. lia. Qed.

  Lemma term_le_total f l x : (forall y, 0 <= f y) -> In x l -> f x <= total f l.
  Proof.
    intros P. induction l as [|y l IH]; [easy|]. pose proof (P y). pose proof (total_nonnegative f l (fun z _ => P z)).
    cbn [total]. intros [->|?%IH]; lia.
  Qed.

  Lemma total_permutation f l l' : Permutation l l' -> total f l = total f l'.
  Proof. induction 1; cbn [total]; lia. Qed.

  Lemma total_over f l s : (total f l # s == sum (fun x => f x # s) l)%Q.
  Proof. induction l as [|x l IH]; cbn [total sum]; [easy|]. now rewrite <- Qinv_plus_distr, IH. Qed.
End Integers.

Lemma total_map {A B} (f : B -> Z) (g : A -> B) l : total f (map g l) = total (fun x => f (g x)) l.
Proof. induction l; cbn; congruence. Qed.

Lemma total_swap {A B} (f : A -> B -> Z) l l' :
  total (fun x => total (f x) l') l = total (fun y => total (fun x => f x y) l) l'.
Proof. induction l as [|x l IH]; cbn [total]; [rewrite total_constant; lia|]. now rewrite total_plus, IH. Qed.

Lemma over_le a b s : a <= b -> (a # s <= b # s)%Q.
Proof. intros. now apply Z.mul_le_mono_nonneg_r. Qed.
