(** The walks of a cycle cover. A search along their steps begins at each vertex that no earlier one has reached. These
    beginnings are the roots, and as the walks are closed there is one in each component. *)
From Routecert Require Import Spec Result Table SolutionWalks SolutionJobs.

Definition moves_of (ws : list walk) : list (vertex * vertex) :=
  flat_map (fun w => combine (vertices w) (arrivals w)) ws.

Definition successors (moves : list (vertex * vertex)) : table (list vertex) :=
  fold_left (fun N m => update [] (cons (snd m)) (fst m) N) moves Leaf.

Lemma in_successors moves u v : In v (get [] (successors moves) u) -> In (u, v) moves.
Proof.
  unfold successors. induction moves as [|[a b] moves IH] using rev_ind; [easy|].
  rewrite fold_left_app, in_app_iff. cbn [fold_left fst snd]. rewrite get_update.
  destruct (same a u); cbn [In]; intuition congruence.
Qed.

(** Each move puts a vertex on the stack at most once, so one unit of [fuel] for each, and one more, is enough. *)
Fixpoint flood (N : table (list vertex)) (fuel : nat) (stack : list vertex) (seen : table bool) : table bool :=
  match fuel, stack with
  | S fuel, v :: stack =>
      if mem seen v then flood N fuel stack seen
      else flood N fuel (get [] N v ++ stack) (update false (fun _ => true) v seen)
  | _, _ => seen
  end.

Lemma flood_keeps (P : vertex -> Prop) N : (forall u v, P u -> In v (get [] N u) -> P v) ->
  forall fuel stack seen, Forall P stack -> (forall v, mem seen v = true -> P v) ->
  forall v, mem (flood N fuel stack seen) v = true -> P v.
Proof.
  intros C fuel. induction fuel as [|fuel IH]; intros [|u stack] seen A M; try exact M. cbn [flood].
  apply Forall_cons_iff in A as [U A]. destruct (mem seen u); apply IH; try easy.
  - apply Forall_app. split; [apply Forall_forall; eauto|easy].
  - intros v. unfold mem. rewrite get_update. destruct (same u v) as [<-|]; [easy|apply M].
Qed.

Definition search_from N fuel (found : list vertex * table bool) (v : vertex) :=
  if mem (snd found) v then found else (v :: fst found, flood N fuel [v] (snd found)).

(** The roots, and the vertices that they reach. *)
Definition components (ws : list walk) (vs : list vertex) : list vertex * table bool :=
  let moves := moves_of ws in fold_left (search_from (successors moves) (S (length moves))) vs ([], Leaf).

Lemma components_joined ws vs : forall v, mem (snd (components ws vs)) v = true ->
  exists root, In root (fst (components ws vs)) /\ joined ws root v.
Proof.
  unfold components. induction vs as [|r vs IH] using rev_ind; [easy|]. rewrite fold_left_app. cbn [fold_left].
  set (found := fold_left _ vs _) in *. unfold search_from. destruct (mem (snd found) r); [easy|]. cbn [fst snd].
  apply flood_keeps.
  - intros u v (root&R&J) (w&W&M)%in_successors%in_flat_map. exists root. split; [easy|].
    apply (ride _ _ u w); [easy|easy|apply (in_combine_l _ _ _ _ M)|right; apply (in_combine_r _ _ _ _ M)].
  - constructor; [|easy]. exists r. split; [now left|constructor].
  - intros v (root&R&J)%IH. exists root. split; [now right|easy].
Qed.

Definition cover_ok I (k : Z) (ls : list listed_walk) (ws : list walk) : result unit :=
  need forallb (fun w => if steps w then false else true) ws else Walk_moves;
  do _ <- all_done_ok I ls;
  let found := components ws (all_vertices I) in
  need (Z.of_nat (length (fst found)) <=? k)%Z && forallb (mem (snd found)) (all_vertices I) else Component_count;
  Ok tt.

Theorem cover_ok_spec {I k ls ws u} : Forall2 (follows I Closed) ls ws -> cover_ok I k ls ws = Ok u -> is_cover I k ws.
Proof.
  unfold cover_ok. intros F H. passed H as Moves ? Done Components.
  apply andb_true_iff in Components as [K%Z.leb_le A]. rewrite forallb_forall in *.
  split; [|split; [apply (all_done_ok_spec F Done)|]].
  - intros w W. destruct (listed_as F W) as (l&_&_&C&_). split; [easy|]. apply Moves in W. now destruct (steps w).
  - eexists. split; [exact K|]. now intros v V%in_all_vertices%A%components_joined.
Qed.
