(** From the listed walks to walks of the instance. A walk that names its links is followed along them. For the others,
    one pass over the instance finds the cheapest step between each two vertices that are listed in a row. *)
From Routecert Require Import Spec Result Table Chain.

Lemma fold_entries_keeps {A S} (P : S -> Prop) (f : index -> A -> S -> S) l :
  (forall i x s, entry l i = Some x -> P s -> P (f i x s)) -> forall s, P s -> P (fold_entries f l s).
Proof.
  unfold fold_entries, entry. intros F.
  enough (E : forall rest done a s, l = done ++ rest -> number a = length done -> P s -> P (fold_from f a rest s))
    by (intros s; now apply (E l [])).
  intros rest. induction rest as [|x rest IH]; cbn [fold_from]; intros done a s L N H; [easy|].
  apply (IH (done ++ [x])).
  - now rewrite <- app_assoc.
  - rewrite number_next, app_length. cbn. lia.
  - apply F; [|easy]. now rewrite L, N, nth_error_app2, Nat.sub_diag.
Qed.

(** * The cheapest steps *)

(** For each vertex, those that follow it on a walk without named links. No proof depends on this. *)
Definition followers (ls : list listed_walk) : table (table bool) :=
  let add F '(u, v) := update Leaf (update false (fun _ => true) v) u F in
  fold_left (fun F l => if listed_links l then F
                        else fold_left add (combine (listed_vertices l) (tl (listed_vertices l))) F) ls Leaf.

Definition step_table := table (table (option step)).
Definition step_between (T : step_table) u v := get None (get Leaf T u) v.

Definition offer u s : step_table -> step_table :=
  let cheaper old := match old with
                     | Some o => if Qle_bool (step_cost o) (step_cost s) then old else Some s
                     | None => Some s
                     end in
  update Leaf (update None cheaper (target s)) u.

Definition offer_row (F : table (table bool)) u (row : list (option Q)) (T : step_table) :=
  let heads := get Leaf F u in
  fold_entries (fun v x T => match x with Some c => if mem heads v then offer u (Build_step v None c) T else T
                                     | None => T end) row T.

Definition offer_link (F : table (table bool)) i l (T : step_table) :=
  let along u v T := if mem (get Leaf F u) v then offer u (Build_step v (Some i) (link_cost l)) T else T in
  if two_way l then along (to l) (from l) (along (from l) (to l) T) else along (from l) (to l) T.

Definition cheapest_steps I ls : step_table :=
  let F := followers ls in
  match network I with
  | Costs rows => fold_entries (offer_row F) rows Leaf
  | Links links => fold_entries (offer_link F) links Leaf
  end.

Definition is_step I u s := is_vertex I u -> is_vertex I (target s) -> u <> target s -> can_step I u s.
Definition holds_steps I T := forall u v s, step_between T u v = Some s -> target s = v /\ is_step I u s.

Lemma offer_holds I u s T : is_step I u s -> holds_steps I T -> holds_steps I (offer u s T).
Proof.
  intros S H a b t. specialize (H a b t). unfold step_between, offer in *. rewrite get_update.
  destruct (same u a) as [->|]; [|easy]. rewrite get_update. destruct (same (target s) b); [|easy].
  destruct (get None _ b); [destruct (Qle_bool _ _); [easy|]|]; now intros [= <-].
Qed.

Lemma cheapest_steps_hold I ls : holds_steps I (cheapest_steps I ls).
Proof.
  unfold cheapest_steps. destruct (network I) as [rows|links] eqn:N; apply fold_entries_keeps; try easy.
  - intros u row T R. apply fold_entries_keeps. intros v [c|] T' C H; [|easy]. destruct (mem _ v); [|easy].
    apply offer_holds; [|easy]. intros ? ? ?. repeat split; try easy. now exists rows, row.
  - intros i l T L H. assert (S : forall u v, leads l u v -> is_step I u (Build_step v (Some i) (link_cost l))).
    { intros u v ? ? ? ?. repeat split; try easy. exists l. unfold all_links. rewrite N. auto. }
    unfold offer_link, leads in *. destruct (two_way l); repeat destruct (mem _ _); auto 8 using offer_holds.
Qed.

(** * Following a listed walk *)

Definition leads_from l u v : bool :=
  equal (from l) u && equal (to l) v || two_way l && equal (from l) v && equal (to l) u.

Lemma leads_from_spec l u v : leads_from l u v = true -> leads l u v.
Proof.
  unfold leads_from, leads, equal. destruct (two_way l); repeat destruct (same _ _); cbn; auto; discriminate.
Qed.

Definition ends_ok (e : ends) (u z : vertex) : result unit :=
  let admits fixed v := match fixed with Some a => equal a v | None => true end in
  match e with
  | Closed => need equal z u else Walk_closed; Ok tt
  | Open first last => need admits first u && admits last z else Walk_ends; Ok tt
  end.

Lemma ends_ok_spec e w u : ends_ok e (start w) (finish w) = Ok u -> has_ends e w.
Proof.
  unfold ends_ok, has_ends, is_closed, allows, equal.
  destruct e as [|[a|] [b|]]; repeat destruct (same _ _); cbn; try discriminate; subst; auto.
Qed.

(** All that [lists] asks for, but the load. *)
Definition follows I e (l : listed_walk) (w : walk) : Prop :=
  is_walk I w /\ has_ends e w /\ vertices w = listed_vertices l /\ serves w = listed_serves l /\
  forall links, listed_links l = Some links -> map via (steps w) = map Some links.

Section Follow.
  Variables (I : instance) (V : table bool) (L : table (option link)) (T : step_table).

  Fixpoint by_arcs u (vs : list vertex) : result (list step) :=
    match vs with
    | [] => Ok []
    | v :: vs =>
        match step_between T u v with
        | Some s => need negb (equal u v) else Walk_arc; do p <- by_arcs v vs; Ok (s :: p)
        | None => Broken Walk_arc
        end
    end.

  Fixpoint by_links u (vs : list vertex) (links : list index) : result (list step) :=
    match vs, links with
    | [], [] => Ok []
    | v :: vs, i :: links =>
        match get None L i with
        | Some l =>
            need leads_from l u v else Walk_link;
            need negb (equal u v) || is_asked I l else Walk_loop;
            do p <- by_links v vs links; Ok (Build_step v (Some i) (link_cost l) :: p)
        | None => Broken Index_range
        end
    | _, _ => Broken List_length
    end.

  Definition follow e (l : listed_walk) : result walk :=
    match listed_vertices l with
    | [] => Broken Walk_nonempty
    | u :: vs =>
        need forallb (mem V) (u :: vs) else Index_range;
        do _ <- ends_ok e u (last (u :: vs) u);
        do p <- match listed_links l with Some links => by_links u vs links | None => by_arcs u vs end;
        Ok (Build_walk u p (listed_serves l))
    end.

  Fixpoint follow_each e (ls : list listed_walk) : result (list walk) :=
    match ls with [] => Ok [] | l :: ls => do w <- follow e l; do ws <- follow_each e ls; Ok (w :: ws) end.

  Hypothesis vertex_set : forall v, mem V v = true -> is_vertex I v.
  Hypothesis link_table : forall i, get None L i = entry (all_links I) i.
  Hypothesis steps_hold : holds_steps I T.

  Lemma by_arcs_spec d vs : forall u p, Forall (is_vertex I) (u :: vs) -> by_arcs u vs = Ok p ->
    map target p = vs /\ path I u p (last (u :: vs) d).
  Proof.
    induction vs as [|v vs IH]; cbn [by_arcs]; intros u p [U A]%Forall_cons_iff H; [now injection H as <-|].
    destruct (step_between T u v) as [s|] eqn:S; [|easy]. apply steps_hold in S as [<- S].
    passed H as ? ? Rest. injection H as <-. apply IH in Rest as [M P]; [|easy]. split; [cbn; congruence|].
    split; [|exact P].
    apply S; [easy|now inversion A|now destruct (equal_spec u (target s))].
  Qed.

  Lemma by_links_spec d vs : forall u links p, Forall (is_vertex I) (u :: vs) -> by_links u vs links = Ok p ->
    map target p = vs /\ path I u p (last (u :: vs) d) /\ map via p = map Some links.
  Proof.
    induction vs as [|v vs IH]; intros u [|i links] p [U A]%Forall_cons_iff H; cbn [by_links] in H; try discriminate.
    { now injection H as <-. }
    rewrite link_table in H. destruct (entry _ i) as [l|] eqn:E; [|easy]. passed H as Leads ? ? Rest. injection H as <-.
    apply IH in Rest as (M&P&N); [|easy]. split; [cbn; congruence|]. split; [|cbn; congruence]. split; [|exact P].
    split; [easy|]. split; [now inversion A|]. exists l. apply leads_from_spec in Leads. cbn.
    destruct (equal_spec u v); auto.
  Qed.

  Lemma follow_spec e l w : follow e l = Ok w -> follows I e l w.
  Proof.
    unfold follow, follows. destruct (listed_vertices l) as [|u vs]; [easy|]. intros H.
    passed H as Range done ? p Steps. injection H as <-.
    assert (A : Forall (is_vertex I) (u :: vs)) by (rewrite forallb_forall in Range; apply Forall_forall; auto).
    assert (map target p = vs /\ path I u p (last (u :: vs) u) /\
      forall links, listed_links l = Some links -> map via p = map Some links) as (<-&P&N).
    { destruct (listed_links l); [apply (by_links_spec u) in Steps|apply (by_arcs_spec u) in Steps];
        intuition congruence. }
    split; [split; [now inversion A|exact P]|]. split; [now apply (ends_ok_spec _ _ done)|easy].
  Qed.

  Lemma follow_each_spec e ls : forall ws, follow_each e ls = Ok ws -> Forall2 (follows I e) ls ws.
  Proof. induction ls; cbn [follow_each]; intros ws H; passed H; injection H as <-; auto using follow_spec. Qed.
End Follow.

Definition walks_of I e ls : result (list walk) :=
  follow_each I (set_of (all_vertices I)) (table_of (all_links I)) (cheapest_steps I ls) e ls.

Theorem walks_of_spec I e ls ws : walks_of I e ls = Ok ws -> Forall2 (follows I e) ls ws.
Proof.
  apply follow_each_spec; [|apply get_table_of|apply cheapest_steps_hold].
  now intros v ?%mem_set_of%in_all_vertices.
Qed.

Lemma listed_as {I e ls ws w} : Forall2 (follows I e) ls ws -> In w ws -> exists l, In l ls /\ follows I e l w.
Proof. induction 1 as [|l x ? ? ? _ IH]; [easy|]. intros [<-|(?&?&?)%IH]; cbn; eauto. Qed.

Lemma followed_by {I e ls ws l} : Forall2 (follows I e) ls ws -> In l ls -> exists w, In w ws /\ follows I e l w.
Proof. induction 1 as [|x w ? ? ? _ IH]; [easy|]. intros [<-|(?&?&?)%IH]; cbn; eauto. Qed.
