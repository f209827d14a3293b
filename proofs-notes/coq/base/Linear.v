(** [lin] and [nlin] do for [rat] what [lra] and [nra] do for [Q]. They carry the goal and the hypotheses of the forms
    [a <= b], [a < b] and [a = b] over to [Q]. Any term but a sum, a product or a numeral is an unknown to them.
    This file also brings in mathcomp, for each file that imports it. *)
From Coq Require Import ZArith QArith.
From Routecert Require Import Arithmetic.
From mathcomp Require Export all_ssreflect ssralg ssrnum ssrint rat.
From Theorems Require Export Rationals.
Export Order.TTheory GRing.Theory Num.Theory.
#[export] Set Implicit Arguments.
#[export] Unset Strict Implicit.
Open Scope ring_scope.

Ltac is_numeral n := lazymatch n with O => idtac | S ?k => is_numeral k end.

(** Gives each unknown [u] of a term a hypothesis [same u _]. *)
Ltac name_atom t := first [match goal with _ : same ?u _ |- _ => unify t u end | destruct (same_ex t)].
Ltac name_atoms t :=
  lazymatch t with
  | ?a + ?b => name_atoms a; name_atoms b | ?a * ?b => name_atoms a; name_atoms b | - ?a => name_atoms a
  | 0 => idtac | 1 => idtac
  | ?n%:R => first [is_numeral n | name_atom t]
  | (Posz ?n)%:~R => name_atoms (GRing.one rat_Ring *+ n)
  | _ => name_atom t
  end.

(** A proof of [same t _], from those hypotheses. *)
Ltac image t :=
  match t with
  | ?a + ?b => let p := image a in let q := image b in constr:(sameD p q)
  | ?a * ?b => let p := image a in let q := image b in constr:(sameM p q)
  | - ?a => let p := image a in constr:(sameN p)
  | 0 => constr:(same0) | 1 => constr:(same1)
  | (Posz ?n)%:~R => image (GRing.one rat_Ring *+ n)
  | ?n%:R => let _ := match goal with _ => is_numeral n end in
             let z := eval compute in (Z.of_nat n) in constr:(same_nat n : same n%:R (Qmake z 1))
  | _ => match goal with H : same ?u _ |- _ => let _ := match goal with _ => unify t u end in constr:(H) end
  end.

(** Hands to [use] a proof that [P] is equivalent to a statement in [Q]. *)
Ltac transfer P use :=
  let by_rule rule a b :=
    (let T := type of a in unify T rat); name_atoms a; name_atoms b;
    let p := image a in let q := image b in use constr:(rule _ _ _ _ p q) in
  lazymatch P with
  | is_true (?a <= ?b) => by_rule (@same_le) a b
  | is_true (?a < ?b) => by_rule (@same_lt) a b
  | ?a = ?b => by_rule (@same_eq) a b
  end.
Ltac to_Q :=
  rewrite /= ?mulr0n ?mulr1n; intros;
  repeat match goal with H : ?P |- _ => transfer P ltac:(fun e => pose proof (proj1 e H); clear H) end;
  first [match goal with |- ?P => transfer P ltac:(fun e => refine (proj2 e _)) end | exfalso].

(** A case split often leaves a goal that is [true], or a hypothesis that is [false]. *)
Ltac plain := rewrite /=; intros; first [exact isT | match goal with H : is_true false |- _ => discriminate H end].
Ltac lin := first [plain | to_Q; lra].
Ltac nlin := first [plain | to_Q; nra].
