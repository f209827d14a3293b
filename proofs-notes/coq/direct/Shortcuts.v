(** Leaving out visits. If no path is cheaper than the arc between its ends, then a walk can go straight from each
    vertex that it keeps to the next. So it can visit the same vertices once each, at no greater cost. *)
From Routecert Require Import Spec Chain.
From Routecert Require Table.
From Theorems Require Import Totals Claims.

Section Shortcuts.
Variable I : instance.
Hypothesis costs : forall u s, can_step I u s -> 0 <= step_cost s.
Hypothesis short : has_shortcuts I.

Lemma walk_of u p z js : is_vertex I u -> path I u p z ->
  is_walk I (Build_walk u p js) /\ finish (Build_walk u p js) = z.
Proof.
  intros U P. assert (E : finish (Build_walk u p js) = z) by (rewrite finish_final; exact (path_final _ _ _ _ P)).
  unfold is_walk. now rewrite E.
Qed.

(** The last vertex that was kept is [a], and [q] has led from there to [u]. *)
Lemma skip z p : forall a q u keep, path I a q u -> path I u p z -> NoDup (a :: keep) -> ~ In z keep ->
  incl keep (map target p) -> (keep = [] -> a <> z) -> exists p' l, Permutation l keep /\ map target p' = l ++ [z] /\
  path I a p' z /\ sum step_cost p' <= sum step_cost q + sum step_cost p.
Proof.
  induction p as [|s p IH]; intros a q u keep behind ahead once inner on moves.
  - apply incl_l_nil in on as ->. destruct ahead. destruct (short a q u behind (moves eq_refl)) as (s & S & <- & C).
    exists [s], []. cbn [sum]. do 3 (split; [easy|]). lra.
  - destruct ahead as [S ahead]. assert (further : path I a (q ++ [s]) (target s)) by (apply path_app; now exists u).
    assert (C : sum step_cost (q ++ [s]) == sum step_cost q + step_cost s) by (rewrite sum_app; cbn [sum]; lra).
    cbn [sum]. destruct (in_dec Table.same (target s) keep) as [kept|skipped].
    + apply NoDup_cons_iff in once as [fresh once]. destruct (short _ _ _ further) as (s' & S' & T & C'); [congruence|].
      destruct (in_split _ _ kept) as (k1 & k2 & ->). pose proof (Permutation_middle k1 k2 (target s)) as M.
      rewrite <- M in once, inner. destruct (IH (target s) [] (target s) (k1 ++ k2)) as (p' & l & L & A & P & W);
        [easy..|cbn in inner; tauto| |cbn in inner; tauto|].
      { intros v V. destruct (on v) as [<-|]; [rewrite <- M; now right|now apply NoDup_cons_iff in once|easy]. }
      exists (s' :: p'), (target s :: l). cbn [map path sum] in *. rewrite T, A.
      split; [now apply Permutation_cons_app|]. do 2 (split; [easy|]). lra.
    + destruct (IH a (q ++ [s]) (target s) keep) as (p' & l & L & A & P & W); try assumption.
      { intros v V. now destruct (on v V) as [<-|]. }
      exists p', l. do 3 (split; [easy|]). lra.
Qed.

(** Between its two ends, the new path stops just at the vertices [keep]. *)
Lemma only_keep w keep : is_walk I w -> NoDup keep ->
  (forall v, In v keep -> In v (vertices w) /\ v <> start w /\ v <> finish w) -> exists p l,
  Permutation l keep /\ path I (start w) p (finish w) /\ sum step_cost p <= walk_cost w /\
  (map target p = l ++ [finish w] \/ p = [] /\ l = []).
Proof.
  intros W once inner.
  assert ((keep = [] /\ start w = finish w) \/ (keep = [] -> start w <> finish w)) as [[-> E]|moves].
  { destruct keep; [|now right]. destruct (Table.same (start w) (finish w)); auto. }
  { exists [], []. do 2 (split; [easy|]). split; [now apply (walk_cost_nonnegative I)|auto]. }
  destruct (skip (finish w) (steps w) (start w) [] (start w) keep) as (p & l & L & A & P & C);
    [easy|apply W|constructor; [now intros ?%inner|easy]|now intros ?%inner| |easy|].
  { intros v ([E|V] & N & _)%inner; [congruence|exact V]. }
  exists p, l. do 2 (split; [easy|]). split; [unfold walk_cost; cbn [sum] in C; lra|auto].
Qed.

Theorem once_each w : is_walk I w -> exists w', is_walk I w' /\ start w' = start w /\ finish w' = finish w /\
  walk_cost w' <= walk_cost w /\ (forall v, In v (vertices w') <-> In v (vertices w)) /\
  NoDup (arrivals w') /\ (start w <> finish w -> NoDup (vertices w')).
Proof.
  intros W. set (keep := nodup Table.same (remove Table.same (start w) (remove Table.same (finish w) (vertices w)))).
  assert (K : forall v, In v keep <-> In v (vertices w) /\ v <> start w /\ v <> finish w).
  { intros v. unfold keep. rewrite nodup_In. split; [now intros [[]%in_remove ?]%in_remove|].
    intros (? & ? & ?). auto using in_in_remove. }
  assert (once : NoDup keep) by apply NoDup_nodup. clearbody keep.
  destruct (only_keep w keep W once) as (p & l & L & P & C & shape); [apply K|].
  destruct (walk_of _ _ _ [] (proj1 W) P) as [W' F]. exists (Build_walk (start w) p []). do 4 (split; [easy|]).
  assert (ends : In (start w) (vertices w) /\ In (finish w) (vertices w)).
  { split; [now left|]. rewrite finish_final. apply final_in. }
  generalize dependent (vertices w). intros old K [first last]. unfold vertices, arrivals. cbn [start steps].
  assert (all : forall v, In v (start w :: finish w :: l) <-> In v old).
  { intros v. cbn [In]. rewrite L, K.
    destruct (Table.same v (start w)), (Table.same v (finish w)); intuition congruence. }
  destruct shape as [->|[-> ->]].
  - assert (inner : NoDup (finish w :: l)) by (rewrite L; constructor; [now intros ?%K|easy]).
    split; [intros v|split; [|intros apart]]; rewrite <- Permutation_cons_append; [apply all|easy|].
    constructor; [|easy]. cbn [In]. rewrite L, K. intuition congruence.
  - cbn in P. split; [|split; [constructor|easy]]. intros v. rewrite <- all. cbn. intuition congruence.
Qed.

(** An open walk may have come back to its start. If an end is free, it then leaves out its first or its last step. *)
Theorem open_once_each first last w : (forall v, first = Some v -> last = Some v -> size I = 1%nat) ->
  is_walk I w -> allows first (start w) -> allows last (finish w) -> exists w', is_walk I w' /\
  allows first (start w') /\ allows last (finish w') /\ walk_cost w' <= walk_cost w /\
  incl (vertices w) (vertices w') /\ NoDup (vertices w').
Proof.
  intros single (w' & W & <- & <- & C & same & once & apart)%once_each from to.
  enough (exists w'', is_walk I w'' /\ allows first (start w'') /\ allows last (finish w'') /\
    walk_cost w'' <= walk_cost w' /\ incl (vertices w') (vertices w'') /\ NoDup (vertices w''))
    as (w'' & ? & ? & ? & ? & all & ?).
  { exists w''. do 3 (split; [easy|]). split; [lra|]. split; [|easy]. now intros v V%same%all. }
  clear w C same. destruct (Table.same (start w') (finish w')) as [closed|N%apart].
  2: { exists w'. do 3 (split; [easy|]). split; [lra|]. now split. }
  clear apart. destruct W as [U P]. rewrite <- closed in *. clear closed. destruct w' as [u p js].
  unfold walk_cost, vertices, arrivals in *. cbn [start steps] in *.
  assert (last = None \/ forall v, is_vertex I v -> allows first v) as [->|free].
  { destruct to as [|L]; [now left|right]. intros v V. destruct from as [|F]; [now left|right].
    specialize (single u F L). rewrite F. f_equal. apply Table.number_inj. unfold is_vertex in *. lia. }
  - destruct p as [|s q _] using rev_ind.
    { exists (Build_walk u [] []). repeat split; try easy. now repeat constructor. }
    apply path_app in P as (m & P & S%costs & back). cbn in back. destruct (walk_of _ _ _ [] U P) as [W _].
    exists (Build_walk u q []). cbn [start steps]. rewrite map_app, sum_app in *. cbn [map sum] in *. rewrite back in *.
    do 2 (split; [easy|]). split; [now left|]. split; [lra|]. rewrite <- Permutation_cons_append in once.
    split; [|easy]. intros v. rewrite <- Permutation_cons_append. cbn. tauto.
  - destruct p as [|s q].
    { exists (Build_walk u [] []). repeat split; try easy. now repeat constructor. }
    pose proof (path_final _ _ _ _ P) as back. destruct P as [S P], (walk_of _ _ _ [] (proj1 (proj2 S)) P) as [W F].
    exists (Build_walk (target s) q []). rewrite F. cbn [start steps sum]. split; [easy|]. split; [apply free, S|].
    split; [easy|]. split; [apply costs in S; lra|]. split; [|easy]. intros v [<-|V]; [|easy].
    rewrite <- back at 1. apply (final_in (map target q)).
Qed.
End Shortcuts.
