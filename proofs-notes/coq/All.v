(** Every claim of Claims.v, in one theorem. This file requires all others. *)
From Routecert Require Import Spec.
From Theorems Require Import Claims.
From Theorems Require Relaxation WideRelaxation NotExact Examples WideExamples.
From Theorems Require Gap Postman Capacitated Prizes CycleCover Greedy Threshold Factors Depot Sharper EveryFactor.

Theorem proved :
  relaxation /\ not_exact /\ some_gap /\
  constant_gap /\ theorem_1 /\ theorem_2 /\ theorem_3 /\ theorem_4 /\ algorithm_1 /\ algorithm_2 /\
  all_factors /\ larger_factors /\
  depot_relaxation /\ from_depot /\ wide_relaxation /\ sharper_gap /\ every_factor.
Proof.
  repeat apply conj.
  - exact Relaxation.relaxation.
  - exact NotExact.not_exact.
  - exact NotExact.some_gap.
  - exact Gap.constant_gap.
  - exact Postman.theorem_1.
  - exact Capacitated.theorem_2.
  - exact Prizes.theorem_3.
  - exact CycleCover.theorem_4.
  - exact Greedy.algorithm_1.
  - exact Threshold.algorithm_2.
  - exact Factors.unconditional.
  - exact Factors.larger_factors.
  - exact Relaxation.depot_relaxation.
  - exact Depot.from_depot.
  - exact WideRelaxation.wide_relaxation.
  - exact Sharper.sharper_gap.
  - exact EveryFactor.every_factor.
Qed.
