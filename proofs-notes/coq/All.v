(** Every claim of Claims.v. *)
From Routecert Require Import Spec.
From Theorems Require Import Claims.
From Theorems Require NotExact Relaxation Algorithms Gap Steiner Postman Kept.

Lemma unconditional : all_factors.
Proof.
  intros I scope. assert (big : 1 <= 15) by discriminate.
  pose proof (Postman.theorem_1 big Gap.constant_gap scope) as tours.
  pose proof (Postman.theorem_2 big Gap.constant_gap scope) as fleets.
  pose proof (Steiner.theorem_3 big Gap.constant_gap scope) as prizes.
  pose proof (fun k => @Gap.theorem_4 I k scope) as covers.
  unfold factor. destruct (kind I); [apply tours..|apply fleets|apply fleets|apply prizes|eapply covers]; constructor.
Qed.

Theorem proved : relaxation /\ not_exact /\ constant_gap /\ theorem_1 /\ theorem_2 /\ theorem_3 /\ theorem_4 /\
  algorithm_1 /\ algorithm_2 /\ all_factors.
Proof.
  exact (conj Relaxation.relaxation (conj NotExact.not_exact (conj Gap.constant_gap (conj Postman.theorem_1
    (conj Postman.theorem_2 (conj Steiner.theorem_3 (conj Gap.theorem_4 (conj Algorithms.algorithm_1
    (conj Kept.algorithm_2 unconditional))))))))).
Qed.
