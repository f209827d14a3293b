(** The words of the connector, which speaks only of sets of vertices. A local circuit costs the [mass] of the vertices
    that it visits, so nothing else about it matters. Read [ok C] as: some local circuit visits just the vertices [C].
    A list [H] of such sets stands for the union of their circuits. *)
From Theorems Require Import Linear.

Section Mass.
Variables (V : finType) (m : V -> rat) (ok : pred {set V}).
Hypothesis m0 : forall v, 0 <= m v.
Implicit Types (A C T W Z : {set V}) (F G H : seq {set V}).

Definition mass C := \sum_(v in C) m v.
Definition weight H := \sum_(C <- H) mass C.

(** Two vertices are in one component of [H]. *)
Definition linked H := connect (fun u v => has (fun C => (u \in C) && (v \in C)) H).
Definition reaches H T v := exists2 t, t \in T & linked H v t.

(** [C] lies inside [Z] or outside it. *)
Definition keeps C Z := forall u w, u \in C -> w \in C -> u \in Z -> w \in Z.
Definition closes H Z := forall C, C \in H -> keeps C Z.

(** A cover for [H] meets each vertex of positive mass at most twice, and leaves each component that misses [A]. *)
Definition covers H A F := [/\ all ok F, forall v, 0 < m v -> (count (fun C => v \in C) F <= 2)%N &
  forall v, reaches H A v \/ exists C u w, [/\ C \in F, u \in C, w \in C, linked H v u & ~~ linked H v w]].

Lemma mass0 C : 0 <= mass C. Proof. exact: sumr_ge0. Qed.
Lemma massID C W : mass C = mass (C :&: W) + mass (C :\: W). Proof. exact: big_setID. Qed.
Lemma massU C W : mass (W :|: C) = mass W + mass (C :\: W).
Proof. by rewrite (massID _ W) setUK setDUl setDv set0U. Qed.
Lemma weight_cat G H : weight (G ++ H) = weight G + weight H. Proof. exact: big_cat. Qed.
Lemma weight_cons C H : weight (C :: H) = mass C + weight H. Proof. exact: big_cons. Qed.

Lemma linked_refl H v : linked H v v. Proof. exact: connect0. Qed.
Lemma linked_trans H v u w : linked H u v -> linked H v w -> linked H u w. Proof. exact: connect_trans. Qed.
Lemma linked_sym H u v : linked H u v -> linked H v u.
Proof. by rewrite /linked sym_connect_sym // => a b; apply: eq_has => C; rewrite andbC. Qed.
Lemma linked_in H C u v : C \in H -> u \in C -> v \in C -> linked H u v.
Proof. by move=> CH uC vC; apply/connect1/hasP; exists C; rewrite ?uC. Qed.
Lemma linked_sub H G u v : {subset H <= G} -> linked H u v -> linked G u v.
Proof. by move=> HG; apply: connect_sub => a b /hasP[C /HG CG /andP[]]; apply: linked_in. Qed.
Lemma linked_closes H Z u v : closes H Z -> linked H u v -> u \in Z -> v \in Z.
Proof.
move=> cl /connectP[p]; elim: p u => [u _ -> //|a p IH u /= /andP[/hasP[C CH /andP[uC aC]] rest] lst uZ].
by apply: IH rest lst (cl C CH u a uC aC uZ).
Qed.
End Mass.
