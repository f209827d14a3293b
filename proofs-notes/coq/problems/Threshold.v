(** Step 2 of Algorithm 2: keep the vertices that the point visits to the extent alpha / (alpha + 1) or more. Any tour
    of them within [alpha] of their Held-Karp program, with the other penalties, is within [alpha + 1] of the point. *)
From Routecert Require Import Spec Arithmetic.
From Theorems Require Import Claims.
From Theorems Require Kept.

Theorem algorithm_2 : Claims.algorithm_2.
Proof.
  intros alpha d T penalty x root y order big metric once fines circ inT [_ carried] kept near.
  set (theta := alpha / (alpha + 1)) in *. assert (E : (alpha + 1) * theta == alpha) by (unfold theta; field; lra).
  (* The tour. *)
  destruct (@Kept.kept_point d T x root kept theta) as (z & point%near & cheap); try easy; [nra| |].
  { intros v K%Qle_bool_iff U out into. eapply Qle_trans; [exact K|]. now apply carried. }
  assert (alpha * price z <= (alpha + 1) * price x) by (rewrite <- E at 1; nra).
  (* The penalties, vertex by vertex. *)
  enough (sum (fun v => if kept v then 0 else penalty v) T
          <= (alpha + 1) * sum (fun v => penalty v * (1 - y (number v))) T) by lra.
  clear - big fines carried E. induction T as [|v T IH]; cbn [sum]; [lra|].
  specialize (fines v). destruct (carried v) as [box _]. destruct (kept v) eqn:K.
  - assert (0 <= (alpha + 1) * (1 - y (number v))) by nra. nra.
  - assert (y (number v) < theta) by (apply Qnot_le_lt; rewrite <- Qle_bool_iff; unfold kept in K; congruence).
    assert (1 <= (alpha + 1) * (1 - y (number v))) by nra. nra.
Qed.
