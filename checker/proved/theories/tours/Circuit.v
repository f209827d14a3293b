(** One dual, for closed chains through all nodes, on any legs.

    Add up the prices along the chain. The potentials cancel, and a set with a node inside and one outside is crossed at
    least twice. A single node that is visited once is crossed no more than twice, so its weight may be negative. *)
From Routecert Require Import Spec Result Sums Table Graph Chain Blocks Dual.

(** The chain [u :: vs] keeps moving, and has these nodes and no others. *)
Definition spans nodes u vs := moves u vs /\ incl (u :: vs) nodes /\ incl nodes (u :: vs).

(** Some closed chain through all nodes costs at most [c]. With [once], it is a Hamiltonian cycle. *)
Definition has_circuit (leg : legs) nodes (once : bool) c :=
  exists u vs, spans nodes u vs /\ final u vs = u /\ (once = true -> NoDup vs) /\ chain leg u vs c.

Lemma cycle_circuit leg nodes once u order c : NoDup nodes -> Permutation (u :: order) nodes -> order <> [] ->
  chain leg u (order ++ [u]) c -> has_circuit leg nodes once c.
Proof.
  intros N P E C. rewrite <- P in N. exists u, (order ++ [u]). rewrite final_app.
  repeat split; auto using cycle_moves; intros x; rewrite <- ?P, <- Permutation_cons_append; cbn; tauto.
Qed.

(** A test that a dual is feasible. *)
Definition tests_fit (fit : dual -> result unit) leg nodes := forall d r, fit d = Ok r -> fits leg nodes d.

Lemma arcs_test_fit G leg nodes : lies_below G leg nodes -> tests_fit (arcs_fit G nodes) leg nodes.
Proof. intros B d r. now apply arcs_fit_sound. Qed.

(** The form of the bound decides on the tolls, whatever the witness says. *)
Definition with_tolls d ts :=
  {| scale := scale d; potentials := potentials d; cuts := cuts d; tolls := ts; order := order d |}.

Local Open Scope Z_scope.

(** * The rules for a set *)
(** It holds a node of [N], and its weight is at least 0 unless it is a single node that is visited [once]. *)
Definition cut_ok (N : table bool) (once : index -> bool) k : result unit :=
  need existsb (mem N) (members k) else Set_nonempty;
  need (0 <=? weight k) || match members k with [x] => once x | _ => false end else Weight_nonnegative;
  Ok tt.

Lemma cut_ok_spec nodes once k r : cut_ok (set_of nodes) once k = Ok r ->
  (exists x, In x nodes /\ mem (inside k) x = true) /\
  (0 <= weight k \/ exists x, inside k = set_of [x] /\ once x = true).
Proof.
  unfold cut_ok, inside. intros K. passed K as Nonempty Sign. split.
  - apply existsb_exists in Nonempty as (x&?&?%mem_set_of). exists x. now rewrite mem_set_of.
  - apply orb_true_iff in Sign as [?%Z.leb_le|S]; [now left|right]. destruct (members k) as [|x [|]]; now eauto.
Qed.

Definition proper_cut_ok nodes N once k : result unit :=
  let U := inside k in
  need existsb (fun v => negb (mem U v)) nodes else Set_proper;
  cut_ok N once k.

Lemma proper_cut_pays nodes once k r u vs : proper_cut_ok nodes (set_of nodes) once k = Ok r ->
  moves u vs -> final u vs = u -> incl nodes (u :: vs) -> (forall x, once x = true -> (count_occ same vs x <= 1)%nat) ->
  weight k * 2 <= weight k * along (crosses (inside k)) u vs.
Proof.
  unfold proper_cut_ok. intros K M C A O. passed K as Proper.
  apply existsb_exists in Proper as (y&Y%A&Out%negb_true_iff).
  apply cut_ok_spec in K as [(x&X%A&Inside) W].
  assert (Two : 2 <= along (crosses (inside k)) u vs) by (apply (crossed_twice _ _ _ _ _ C X Y); congruence).
  destruct W as [W|(z&E&Z%O)]; [now apply Z.mul_le_mono_nonneg_l|].
  rewrite E, crossings_of_one, C in * by easy. apply Z.eq_le_incl. f_equal. lia.
Qed.

(** * The bound *)
Definition twice_weights d := total (fun k => weight k * 2) (cuts d).

Section Circuit.
  Variables (fit : dual -> result unit) (nodes : list index) (once : bool).

  Definition circuit_dual_ok d : result unit :=
    let N := set_of nodes in
    do _ <- for_each (proper_cut_ok nodes N (fun _ => once)) (cuts d);
    fit d.

  Definition circuit_bound d : result Q :=
    do _ <- circuit_dual_ok (with_tolls d []);
    Ok (twice_weights d # denominator d).

  Variable leg : legs.
  Hypothesis Fit : tests_fit fit leg nodes.

  Lemma circuit_pays d r u vs c : circuit_dual_ok d = Ok r ->
    spans nodes u vs -> final u vs = u -> (once = true -> NoDup vs) -> chain leg u vs c ->
    (twice_weights d + toll_total (tolls d) u vs # denominator d <= c)%Q.
  Proof.
    unfold circuit_dual_ok. intros K (M&N&A) C O H. passed K as ? Sets. apply (closed_chain_pays _ leg nodes); eauto.
    intros k K'%(for_each_ok _ _ _ Sets). apply (proper_cut_pays _ _ _ _ _ _ K' M C A).
    intros x D%O. now apply NoDup_count_occ.
  Qed.

  Theorem circuit_bound_sound d b c : circuit_bound d = Ok b -> has_circuit leg nodes once c -> (b <= c)%Q.
  Proof.
    unfold circuit_bound. intros K (u&vs&S&C&O&H). passed K as ? Fits. injection K as <-.
    rewrite <- (Z.add_0_r (twice_weights d)). exact (circuit_pays _ _ _ _ _ Fits S C O H).
  Qed.
End Circuit.
