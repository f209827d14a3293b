(** The factors with no hypothesis: the gap 15 put into Theorems 1 to 3, and Theorem 4. A larger factor holds too. *)
From Routecert Require Import Spec Chain.
From Theorems Require Import Totals Claims.
From Theorems Require Gap Postman Capacitated Prizes CycleCover.

Lemma unconditional : all_factors.
Proof.
  intros I scope. assert (big : 1 <= 15) by discriminate.
  pose proof (Postman.theorem_1 big Gap.constant_gap scope) as tours.
  pose proof (Capacitated.theorem_2 _ _ big Gap.constant_gap scope) as fleets.
  pose proof (Prizes.theorem_3 big Gap.constant_gap scope) as prizes.
  pose proof (fun k => @CycleCover.theorem_4 I k scope) as covers.
  unfold factor. destruct (kind I); [apply tours..|apply fleets|apply fleets|apply prizes|eapply covers]; constructor.
Qed.

Lemma cost_ge0 I ws : in_scope I -> feasible I ws -> 0 <= cost I ws.
Proof.
  intros (_ & costs & scope) [walks _]. unfold cost.
  assert (0 <= sum walk_cost ws) by (apply sum_nonnegative; intros w W%walks; now apply (walk_cost_nonnegative I)).
  destruct (kind I) as [| | |[] f|f|penalties|]; try easy; try lra.
  1-2: destruct scope as (_ & _ & R & ? & _); pose proof (sum_ge0 _ ws (fun _ => R)); lra.
  enough (0 <= penalties_paid I penalties ws) by lra. apply sum_ge0. intros v. destruct (existsb _ _); [easy|].
  destruct (nth_in_or_default v penalties 0) as [?| ->]; auto; lra.
Qed.

Theorem larger_factors : Claims.larger_factors.
Proof.
  intros I f g scope [big le] gap b (ws & F & C)%gap. exists ws. split; [easy|].
  pose proof (cost_ge0 I ws scope F). assert (0 <= b) by nra. nra.
Qed.
