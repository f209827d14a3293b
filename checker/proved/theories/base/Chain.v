(** Sequences of nodes. A solution becomes such chains, and each dual bounds them. *)
From Routecert Require Import Spec Result Sums Table Graph.

(** The last node of [u :: vs], and the sum of [f] over its steps. *)
Fixpoint final (u : index) vs := match vs with [] => u | v :: rest => final v rest end.
Fixpoint along (f : index -> index -> Z) u vs : Z :=
  match vs with [] => 0 | v :: rest => f u v + along f v rest end.

Lemma final_app vs : forall u ws, final u (vs ++ ws) = final (final u vs) ws.
Proof. induction vs; cbn; auto. Qed.

Lemma final_in vs : forall u, In (final u vs) (u :: vs).
Proof. induction vs; cbn in *; auto. Qed.

Lemma along_plus f g vs : forall u, (along (fun a b => f a b + g a b) u vs = along f u vs + along g u vs)%Z.
Proof. induction vs as [|v vs IH]; intros; cbn [along]; rewrite ?IH; lia. Qed.

Lemma along_total {A} (k : A -> Z) (f : A -> index -> index -> Z) l vs : forall u,
  (along (fun a b => total (fun x => k x * f x a b) l) u vs = total (fun x => k x * along (f x) u vs) l)%Z.
Proof.
  induction vs as [|v vs IH]; intros; cbn [along]; [induction l; cbn [total]; lia|].
  rewrite IH, <- total_plus. apply total_eq. lia.
Qed.

Lemma along_potential (a : index -> Z) vs : forall u, (along (fun u v => a v - a u) u vs = a (final u vs) - a u)%Z.
Proof. induction vs as [|v vs IH]; intros; cbn; [|rewrite IH]; lia. Qed.

(** [leg u v c] says that one can get from the node [u] to the node [v] at the cost [c]. *)
Definition legs := index -> index -> Q -> Prop.

(** One can go along [u :: vs] by legs, and pay no more than [c]. *)
Fixpoint chain (leg : legs) u vs (c : Q) : Prop :=
  match vs with [] => 0 <= c | v :: rest => exists k, leg u v k /\ chain leg v rest (c - k) end.

Lemma chain_le leg vs : forall u c c', chain leg u vs c -> c <= c' -> chain leg u vs c'.
Proof.
  induction vs as [|v vs IH]; cbn [chain]; intros u c c' H L; [lra|]. destruct H as (k&K&H).
  exists k. split; [easy|]. apply (IH _ _ _ H). lra.
Qed.

Lemma chain_app leg vs : forall u ws c c', chain leg u vs c -> chain leg (final u vs) ws c' ->
  chain leg u (vs ++ ws) (c + c').
Proof.
  induction vs as [|v vs IH]; cbn [chain app final]; intros u ws c c' H W; [apply (chain_le _ _ _ _ _ W); lra|].
  destruct H as (k&K&H). exists k. split; [easy|]. eapply chain_le; [apply (IH _ _ _ _ H W)|lra].
Qed.

Lemma chain_weaken (leg leg' : legs) vs : (forall u v c, leg u v c -> leg' u v c) ->
  forall u c, chain leg u vs c -> chain leg' u vs c.
Proof. intros L. induction vs; cbn [chain]; [easy|]. intros u c (k&?&?). eauto. Qed.

Lemma chain_split_last leg z vs : forall u c, chain leg u (vs ++ [z]) c ->
  exists k, leg (final u vs) z k /\ chain leg u vs (c - k).
Proof.
  induction vs as [|v vs IH]; cbn [app chain final]; intros u c (k&K&C); [eauto|].
  apply IH in C as (k'&K'&C). exists k'. split; [easy|]. exists k. split; [easy|]. apply (chain_le _ _ _ _ _ C). lra.
Qed.

(** No node comes twice in a row. *)
Fixpoint moves (u : index) vs : Prop := match vs with [] => True | v :: rest => u <> v /\ moves v rest end.

Lemma distinct_moves vs : forall u, NoDup (u :: vs) -> moves u vs.
Proof. induction vs; cbn; [easy|]. intros u [O N]%NoDup_cons_iff. cbn in O. intuition. Qed.

Lemma cycle_moves u vs : NoDup (u :: vs) -> vs <> [] -> moves u (vs ++ [u]).
Proof.
  intros N E. enough (H : forall a, NoDup (a :: vs) -> final a vs <> u -> moves a (vs ++ [u])).
  - apply (H u N). destruct vs as [|v vs]; [easy|]. cbn. intros <-. apply NoDup_cons_iff in N as [[] _]. apply final_in.
  - clear. induction vs; cbn; [easy|]. intros b [O N]%NoDup_cons_iff. cbn in O. intuition.
Qed.

(** No leg between two different [nodes] costs less than [f] / [s]. *)
Definition undercuts (f : index -> index -> Z) (s : positive) (leg : legs) (nodes : list index) :=
  forall u v c, In u nodes -> In v nodes -> u <> v -> leg u v c -> f u v # s <= c.

Theorem chain_bound f s leg nodes : undercuts f s leg nodes ->
  forall vs u c, incl (u :: vs) nodes -> moves u vs -> chain leg u vs c -> along f u vs # s <= c.
Proof.
  intros F vs. induction vs as [|v vs IH]; cbn [chain along moves]; intros u c [U N]%incl_cons_inv M H.
  - now rewrite (Qreduce_zero s).
  - destruct H as (k&K&H), M as [D M]. apply IH in H; [|easy..]. apply F in K; auto with datatypes.
    rewrite <- Qinv_plus_distr. lra.
Qed.

(** For each leg between two different [nodes], the graph has an arc that costs no more. *)
Definition lies_below (G : adjacency) (leg : legs) (nodes : list index) :=
  forall u v c, In u nodes -> In v nodes -> u <> v -> leg u v c -> exists k, In (v, k) (leaving G u) /\ k <= c.

Lemma represents_below G I nodes : represents G I -> lies_below G (arc I) nodes.
Proof. intros R u v c _ _ _ A%R. exists c. split; [easy|lra]. Qed.

(** * Paths and walks *)
Lemma path_app I p : forall u q z, path I u (p ++ q) z <-> exists m, path I u p m /\ path I m q z.
Proof.
  induction p as [|s p IH]; intros; cbn [path app].
  - split; [eauto|now intros (m&->&?)].
  - rewrite IH. split; [intros (?&m&?&?)|intros (m&[]&?)]; eauto.
Qed.

Lemma path_final I p : forall u z, path I u p z -> final u (map target p) = z.
Proof. induction p; cbn; intuition. Qed.

Lemma path_vertices I p : forall u z, is_vertex I u -> path I u p z ->
  forall v, In v (u :: map target p) -> is_vertex I v.
Proof.
  induction p as [|s p IH]; cbn [path map]; intros u z U P v [<-|V]; try easy.
  destruct P as [S P]. apply (IH _ _ (proj1 (proj2 S)) P _ V).
Qed.

Lemma path_nonnegative I p : nonnegative I -> forall u z, path I u p z -> 0 <= sum step_cost p.
Proof. intros N. induction p as [|s p IH]; cbn [path sum]; [easy|]. intros u z [S%N P%IH]. lra. Qed.

Lemma finish_final w : finish w = final (start w) (arrivals w).
Proof.
  unfold finish, vertices. generalize (start w) at 2. generalize (start w).
  induction (arrivals w) as [|v vs IH]; intros u d; [easy|]. apply (IH v d).
Qed.

Lemma closed_final w : is_closed w -> final (start w) (arrivals w) = start w.
Proof. now rewrite <- finish_final. Qed.

Definition has_ends e w : Prop :=
  match e with Closed => is_closed w | Open first last => allows first (start w) /\ allows last (finish w) end.

Lemma walk_cost_nonnegative I w : nonnegative I -> is_walk I w -> 0 <= walk_cost w.
Proof. intros N [_ P]. exact (path_nonnegative _ _ N _ _ P). Qed.

Lemma walk_vertices I w : is_walk I w -> incl (vertices w) (all_vertices I).
Proof. intros [U P] v V. apply in_all_vertices, (path_vertices _ _ _ _ U P _ V). Qed.

(** Where the instance asks for no link, there are no loops, and a walk is a chain of arcs. *)
Definition asks_no_link I := forall l, is_asked I l = false.

Lemma walk_chain I w : asks_no_link I -> is_walk I w ->
  moves (start w) (arrivals w) /\ chain (arc I) (start w) (arrivals w) (walk_cost w).
Proof.
  intros A [_ P]. revert P. unfold arrivals, walk_cost. generalize (finish w) (start w). intros z.
  induction (steps w) as [|s p IH]; cbn [path map moves chain sum]; [easy|]. intros u [S [M C]%IH].
  assert (N : u <> target s).
  { destruct S as (_&_&S).
    destruct (via s); [destruct S as (l&_&_&_&[|T]); [|rewrite A in T]|destruct S as (?&?&_&?&_)]; easy. }
  split; [easy|]. exists (step_cost s). split; [now apply step_arc|]. apply (chain_le _ _ _ _ _ C). lra.
Qed.
