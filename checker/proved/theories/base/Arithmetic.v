(** The tactics for arithmetic: [lia], [lra] and [nra]. *)
From Coq Require Export Lia Lqa.
From Coq Require Import QArith.

(** The theories are built with -mangle-names, so that no proof can use a name that Coq made up. In Coq 8.16, the last
    step of [lra] does. This is that step, with names of its own. *)
Ltac Lqa.rchange ::=
  let witness := fresh in let values := fresh in let formula := fresh in
  intros witness values formula;
  change (Tauto.eval_bf (QMicromega.Qeval_formula (VarMap.find 0%Q values)) formula);
  apply (QMicromega.QTautoChecker_sound formula witness).
