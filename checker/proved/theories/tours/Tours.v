(** Every form of bound for ATSP, Steiner cycle and rural postman: which nodes and arcs a dual or a tree is about. *)
From Routecert Require Import Spec Result Table Graph Dual Tasks TaskGraph.
From Routecert Require Import CircuitTree TourWalk OwnArcs OnTasks FewTasks.

(** The nodes are [node_of] the jobs, and [home] for the ends of an open walk. But on the own arcs of ATSP, that is for
    one dual or without revisits, they are the vertices, and [ends_node] for the ends. *)
Inductive tour_witness := One_dual (d : dual) (h : hints) | Dual_tree (tree : circuit_tree) (share : bool) (h : hints).

Section Tours.
  Variables (I : instance) (G : adjacency).

  Definition one_dual_bound e (todo : list job) d h : result Q :=
    if is_atsp I then own_dual_bound I G e d else
    do b <- task_dual_bound I G h e d;
    match e, todo with Closed, [Cross i] => lone_link_bound I G h i | _, _ => Ok b end.

  (** The proof needs neither of these two rules, but the format has them. *)
  Definition dual_tree_bound e (todo : list job) tree share h : result Q :=
    need match e, todo with Closed, [_] => false | _, _ => true end else Tree_nodes;
    need forallb (fun l => negb (is_asked I l && two_way l)) (all_links I) else Tree_one_way;
    if visits_once I then own_tree_bound I G e tree else task_tree_bound I G h e share tree.

  Definition tour_bound (w : tour_witness) : result Q :=
    match tour_ends I with
    | None => Broken Witness
    | Some e =>
        match jobs I, w with
        | [], One_dual d h => match cuts d with [] => no_task_bound I G h e | _ => Broken Set_nonempty end
        | [], Dual_tree _ _ _ => Broken Tree_nodes
        | todo, One_dual d h => one_dual_bound e todo d h
        | todo, Dual_tree tree share h => dual_tree_bound e todo tree share h
        end
    end.

  Hypotheses (Arcs : represents G I) (Costs : nonnegative I).

  Lemma one_dual_bound_sound e d h b : jobs I <> [] -> one_dual_bound e (jobs I) d h = Ok b -> bounds_walks I e b.
  Proof.
    unfold one_dual_bound. intros J K. destruct (is_atsp I) eqn:Kind; [eauto using own_dual_bound_sound|].
    passed K as ? Bound. apply (task_dual_bound_sound _ _ _ Arcs Costs J) in Bound.
    destruct e; [destruct (jobs I) as [|[|i] [|]] eqn:Lone|]; try now injection K as <-.
    eauto using lone_link_bound_sound.
  Qed.

  Lemma dual_tree_bound_sound e tree share h b :
    jobs I <> [] -> dual_tree_bound e (jobs I) tree share h = Ok b -> bounds_walks I e b.
  Proof.
    unfold dual_tree_bound. intros J K. passed K.
    destruct (visits_once I) eqn:Once; [|eauto using task_tree_bound_sound].
    apply (own_tree_bound_sound I G) with tree; try easy. unfold visits_once, is_atsp in *. now destruct (kind I).
  Qed.

  Theorem tour_bound_sound w b : tour_bound w = Ok b -> is_lower_bound I b.
  Proof.
    unfold tour_bound. intros K. destruct (tour_ends I) as [e|] eqn:E; [|easy]. destruct (jobs I) eqn:J.
    - destruct w as [d|]; [destruct (cuts d)|]; try easy. eauto using no_task_bound_sound.
    - assert (Some_job : jobs I <> []) by now rewrite J. rewrite <- J in K. apply (bounds_tours _ _ _ E); [|easy].
      destruct w; eauto using one_dual_bound_sound, dual_tree_bound_sound.
  Qed.
End Tours.
