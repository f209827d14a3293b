(** Rounding up. If a unit divides all that a solution can pay, then it divides the cost of each solution, and a bound
    may be rounded up to a multiple of it. *)
From Coq Require Import Qround.
From Routecert Require Import Spec Result Table Graph.

Section Multiples.
  Variable u : Q.
  Hypothesis above_zero : 0 < u.

  Definition multiple (x : Q) : Prop := exists k : Z, x == inject_Z k * u.
  Definition divides (x : Q) : bool := ((Qnum x * Zpos (Qden u)) mod (Qnum u * Zpos (Qden x)) =? 0)%Z.
  Definition round_up (b : Q) : Q := inject_Z (Qceiling (b / u)) * u.

  Lemma divides_multiple x : divides x = true -> multiple x.
  Proof.
    unfold divides, multiple, Qlt in *. cbn in above_zero. intros [k E]%Z.eqb_eq%Z.mod_divide; [|lia].
    exists k. unfold Qeq. cbn. lia.
  Qed.

  Lemma multiple_zero : multiple 0.
  Proof. exists 0%Z. ring. Qed.

  Lemma multiple_plus x y : multiple x -> multiple y -> multiple (x + y).
  Proof. intros [k X] [m Y]. exists (k + m)%Z. rewrite X, Y, inject_Z_plus. ring. Qed.

  Lemma multiple_minus x y : multiple x -> multiple y -> multiple (x - y).
  Proof. intros [k X] [m Y]. exists (k + - m)%Z. rewrite X, Y, inject_Z_plus, inject_Z_opp. ring. Qed.

  Lemma multiple_sum {A} (f : A -> Q) l : (forall x, In x l -> multiple (f x)) -> multiple (sum f l).
  Proof. induction l; cbn [sum In]; auto using multiple_zero, multiple_plus. Qed.

  Lemma round_up_le b x : multiple x -> b <= x -> round_up b <= x.
  Proof.
    intros [k E] L. unfold round_up. rewrite E in *. apply Qmult_le_r; [easy|]. rewrite <- Zle_Qle, <- (Qceiling_Z k).
    now apply Qceiling_resp_le, Qle_shift_div_r.
  Qed.

  (** * What a solution can pay *)
  Variables (I : instance) (G : adjacency).

  Definition divides_arcs : bool :=
    forallb (fun v => forallb (fun '(_, c) => divides c) (leaving G v)) (all_vertices I).
  Definition divides_tasks : bool :=
    forallb (fun l => negb (is_asked I l) || divides (link_cost l) && divides (service l)) (all_links I).
  Definition divides_extras : bool :=
    match kind I with
    | Cvrp _ f | Carp f => divides (route_cost f)
    | PrizeCollecting penalties => forallb divides penalties
    | _ => true
    end.

  Hypotheses (graph : represents G I) (arcs : divides_arcs = true).
  Hypotheses (tasks : divides_tasks = true) (extras : divides_extras = true).

  Lemma task_multiple l : In l (all_links I) -> is_asked I l = true -> multiple (link_cost l) /\ multiple (service l).
  Proof.
    intros L%(proj1 (forallb_forall _ _) tasks) A. rewrite A in L. apply andb_true_iff in L as [].
    auto using divides_multiple.
  Qed.

  (** A step follows an arc, or a loop that is a task. *)
  Lemma step_multiple v s : can_step I v s -> multiple (step_cost s).
  Proof.
    intros S. destruct (same v (target s)) as [E|N].
    - destruct S as (_&_&S). destruct (via s); [|now destruct S as (?&?&_&?&_)].
      destruct S as (l&L%nth_error_In&_&->&[|A]); [easy|now apply task_multiple].
    - pose proof (proj1 (forallb_forall _ _) arcs v (proj2 (in_all_vertices _ _) (proj1 S))) as A.
      apply step_arc, graph, (proj1 (forallb_forall _ _) A) in S; [now apply divides_multiple|easy].
  Qed.

  Lemma path_multiple p z : forall v, path I v p z -> multiple (sum step_cost p).
  Proof.
    induction p as [|s p IH]; cbn [path sum]; [auto using multiple_zero|].
    intros v [S%step_multiple P%IH]. now apply multiple_plus.
  Qed.

  Lemma surcharges_multiple : multiple (surcharges I).
  Proof.
    apply multiple_sum. intros l L. destruct (is_asked I l) eqn:A; [|apply multiple_zero].
    apply multiple_minus; now apply task_multiple.
  Qed.

  Lemma penalties_multiple penalties ws : forallb divides penalties = true -> multiple (penalties_paid I penalties ws).
  Proof.
    rewrite forallb_forall. intros D. apply multiple_sum. intros v _. destruct (existsb _ _); [apply multiple_zero|].
    destruct (nth_in_or_default v penalties 0) as [P| ->]; auto using divides_multiple, multiple_zero.
  Qed.

  Theorem cost_multiple ws : feasible I ws -> multiple (cost I ws).
  Proof.
    intros [W _]. apply multiple_plus.
    - apply multiple_sum. intros w [_ P]%W. exact (path_multiple _ _ _ P).
    - pose proof surcharges_multiple. revert extras. unfold divides_extras.
      destruct (kind I); auto 6 using multiple_zero, multiple_plus, @multiple_sum, divides_multiple, penalties_multiple.
  Qed.
End Multiples.

(** The bound [b], rounded up to the unit p/q if there is one. *)
Definition rounded I G (cost_unit : option (Z * Z)) (b : Q) : result Q :=
  match cost_unit with
  | None => Ok b
  | Some (p, q) =>
      let u := p # Z.to_pos q in
      need ((0 <? p) && (0 <? q))%Z else Unit_positive;
      need divides_arcs u I G && divides_tasks u I && divides_extras u I else Unit_divides;
      Ok (round_up u b)
  end.

Theorem rounded_sound I G cost_unit b b' :
  represents G I -> is_lower_bound I b -> rounded I G cost_unit b = Ok b' -> is_lower_bound I b'.
Proof.
  intros R B K. unfold rounded in K. destruct cost_unit as [[p q]|]; [passed K as Positive ?|];
    injection K as <-; [|easy].
  rewrite !andb_true_iff in *.
  assert (U : 0 < p # Z.to_pos q) by (destruct Positive as [P%Z.ltb_lt _]; unfold Qlt; cbn; lia).
  intros ws F. apply round_up_le; [easy| |now apply B]. now apply (cost_multiple _ U I G).
Qed.
