(** The strongly laminar form. A program asks that one unit enter each set of a family [row]. Its dual is a weight [y]
    on all sets, charged to the arcs that enter them; this is twice the y of the notes. In a [laminar] pair, the sets of
    positive weight are tight, strongly connected, and nested or disjoint. *)
From Theorems Require Import Linear Dot Flows.

Section Laminar.
Variables (V E : finType) (src dst : E -> V) (row : pred {set V}).
Implicit Types (K L U W : {set V}) (x : E -> rat) (y : {set V} -> rat).
Notation enters := (enters src dst).
Notation inflow := (inflow src dst).

Definition nested U W := [|| U :&: W == set0, U \subset W | W \subset U].
Definition point x := [/\ forall e, 0 <= x e, balanced src dst x & forall U, row U -> 1 <= inflow x U].
Definition charge y e := dot y (fun U => (enters U e)%:R).
Definition strong x U := forall W, W \proper U -> W != set0 -> exists e, [&& 0 < x e, src e \in U & enters W e].

Record laminar x y : Prop := {
  is_point : point x;
  weight_ge0 : forall U, 0 <= y U;
  is_row : forall U, 0 < y U -> row U;
  is_tight : forall U, 0 < y U -> inflow x U = 1;
  is_strong : forall U, 0 < y U -> strong x U;
  is_nested : forall U W, 0 < y U -> 0 < y W -> nested U W
}.

Lemma dot_charge x y : dot x (charge y) = dot y (inflow x). Proof. exact: dot_swap. Qed.

Lemma nest K L v : nested K L -> v \in K -> v \in L -> K \subset L \/ L \subset K.
Proof. by case/or3P => [/eqP/setP/(_ v)||]; [rewrite !inE => + vK vL; rewrite vK vL|left|right]. Qed.

Variables (x : E -> rat) (y : {set V} -> rat).
Hypothesis row_sub : forall U W, row U -> W \subset U -> W != set0 -> row W.
Hypothesis lam : laminar x y.

Lemma x0 e : 0 <= x e. Proof. by case: (is_point lam). Qed.
Lemma bal : balanced src dst x. Proof. by case: (is_point lam). Qed.
Lemma cut U : row U -> 1 <= inflow x U. Proof. by case: (is_point lam) => _ _; apply. Qed.
Lemma cut_inside L U v : 0 < y L -> U \subset L -> v \in U -> 1 <= inflow x U.
Proof. by move=> /(is_row lam) rL UL vU; apply/cut/(row_sub rL UL)/set0Pn; exists v. Qed.
Lemma amount0 P : 0 <= amount y P. Proof. exact: amount_ge0 (weight_ge0 lam). Qed.
Lemma has_member L : 0 < y L -> exists v, v \in L.
Proof. by move/(is_tight lam) => tight; apply/set0Pn/eqP => empty; move: tight; rewrite empty inflow0. Qed.
End Laminar.
