(** One dual, for open chains through all nodes, on any legs.

    The chain crosses a set at least twice, less one for each of its two ends that lies inside. Of the potentials, only
    those of the ends remain. So what it lacks of 2·Σ y depends on its first node and on its last one alone, and each of
    the two terms is at least its minimum over the nodes. *)
From Routecert Require Import Spec Result Sums Table Graph Chain Blocks Dual Preorder Circuit.

(** Some chain through all nodes costs at most [c], with the way [out] to its first node and [back] from its last. *)
Definition has_open_chain (leg : legs) nodes (once : bool) (out back : index -> option Q) c :=
  exists u vs k k', spans nodes u vs /\ (once = true -> NoDup (u :: vs)) /\
    out u = Some k /\ back (final u vs) = Some k' /\ chain leg u vs (c - k - k').

(** The least [way v + extra v] over the nodes that have a way. *)
Definition cheapest_end (way : index -> option Q) (extra : index -> Q) nodes : result Q :=
  match flat_map (fun v => match way v with Some k => [k + extra v] | None => [] end) nodes with
  | [] => Broken Witness
  | x :: rest => Ok (fold_left lesser rest x)
  end.

Lemma cheapest_end_le way extra nodes m v k :
  cheapest_end way extra nodes = Ok m -> In v nodes -> way v = Some k -> m <= k + extra v.
Proof.
  unfold cheapest_end. intros K V W. destruct (flat_map _ _) eqn:E; [easy|]. injection K as <-.
  apply fold_lesser_le. rewrite <- E. apply in_flat_map. exists v. rewrite W. cbn. auto.
Qed.

Local Open Scope Z_scope.

Lemma open_cut_pays nodes once k r u vs : cut_ok (set_of nodes) (fun _ => once) k = Ok r ->
  spans nodes u vs -> (once = true -> NoDup (u :: vs)) ->
  weight k * 2 <= weight k * along (crosses (inside k)) u vs +
                  weight k * Z.b2z (mem (inside k) u) + weight k * Z.b2z (mem (inside k) (final u vs)).
Proof.
  intros [(x&X&Inside) W]%cut_ok_spec (M&_&A) O. rewrite <- !Z.mul_add_distr_l.
  assert (Two : 2 <= along (crosses (inside k)) u vs + Z.b2z (mem (inside k) u) + Z.b2z (mem (inside k) (final u vs))).
  { generalize (crosses_via (inside k) vs u x (A x X)). unfold crosses at 1 2. rewrite Inside.
    destruct (mem _ u), (mem _ (final u vs)); cbn [xorb Z.b2z]; lia. }
  destruct W as [W|(z&E&D%O)]; [now apply Z.mul_le_mono_nonneg_l|].
  rewrite (NoDup_count_occ same) in D. specialize (D z). cbn [count_occ] in D.
  rewrite E, crossings_of_one, !mem_single in * by easy. apply Z.eq_le_incl. f_equal.
  unfold equal in *. destruct (same u z); cbn [Z.b2z] in *; lia.
Qed.

Section Open.
  Variables (fit : dual -> result unit) (nodes : list index) (once : bool) (out back : index -> option Q).

  Definition open_bound d : result Q :=
    let N := set_of nodes in
    do _ <- for_each (cut_ok N (fun _ => once)) (cuts d);
    do _ <- fit (with_tolls d []);
    let a := potentials d in
    let h := around (cuts d) Leaf in
    do first <- cheapest_end out (fun u => - get 0 a u - get 0 h u # denominator d) nodes;
    do last <- cheapest_end back (fun v => get 0 a v - get 0 h v # denominator d) nodes;
    Ok ((twice_weights d # denominator d) + first + last)%Q.

  Lemma open_chain_pays d r u vs : for_each (cut_ok (set_of nodes) (fun _ => once)) (cuts d) = Ok r ->
    spans nodes u vs -> (once = true -> NoDup (u :: vs)) ->
    let a := get 0 (potentials d) in
    let h := get 0 (around (cuts d) Leaf) in
    twice_weights d + (- a u - h u) + (a (final u vs) - h (final u vs)) <= along (price (with_tolls d [])) u vs.
  Proof.
    intros K S O a h. subst a h. rewrite along_price, !get_around. cbn [with_tolls potentials cuts tolls total get].
    pose proof (total_le _ _ (cuts d) (fun k In => open_cut_pays _ _ k _ u vs (for_each_ok _ _ _ K k In) S O)) as T.
    rewrite !total_plus in T. unfold twice_weights. lia.
  Qed.

  Theorem open_bound_sound leg d b c :
    tests_fit fit leg nodes -> open_bound d = Ok b -> has_open_chain leg nodes once out back c -> (b <= c)%Q.
  Proof.
    unfold open_bound. intros Fit K (u&vs&k&k'&S&O&Out&Back&H). passed K as ? Sets ? Fits ? First ? Last.
    injection K as <-.
    pose proof (over_le _ _ (denominator d) (open_chain_pays _ _ _ _ Sets S O)) as Pays. destruct S as (M&N&_).
    apply (chain_bound _ (denominator d) _ _ (Fit _ _ Fits) _ _ _ N M) in H.
    apply (cheapest_end_le _ _ _ _ _ _ First (N _ (in_eq _ _))) in Out.
    apply (cheapest_end_le _ _ _ _ _ _ Last (N _ (final_in _ _))) in Back.
    rewrite <- 2 Qinv_plus_distr in Pays. lra.
  Qed.
End Open.
