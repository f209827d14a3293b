(** The roots of a cycle cover: one vertex of each of its components.

    There are at most k of them, and at most n/2, since each component has a second vertex. Vertices of different ranks
    lie in different components, so any such [leaders] can be among the roots. The cover crosses twice each single
    vertex, and each set without a root. *)
From Routecert Require Import Spec Result Sums Table Graph Chain Dual Ranks Crossings.
Local Open Scope Z_scope.

(** The strong components, and the lowest vertex of each, by increasing rank. *)
Record components := { ranks : table Z; leaders : list vertex }.
Definition rank (c : components) v := get 0 (ranks c) v.

Fixpoint increasing (l : list Z) : bool :=
  match l with a :: (b :: _) as rest => (a <? b) && increasing rest | _ => true end.

Definition components_ok I G c : bool :=
  ranks_rise I G (ranks c) && forallb (mem (set_of (all_vertices I))) (leaders c) &&
  increasing (map (rank c) (leaders c)).

Definition most_roots I (k : Z) : Z := Z.min k (Z.of_nat (size I) / 2).

Lemma increasing_distinct l : increasing l = true -> NoDup l.
Proof.
  enough (H : increasing l = true -> NoDup l /\ forall x, In x l -> hd 0 l <= x) by tauto.
  induction l as [|a [|b l] IH]; [now repeat constructor|split; [now repeat constructor|now intros ? [<-|[]]]|].
  intros [L%Z.ltb_lt [N B]%IH]%andb_true_iff. cbn [hd] in *.
  split; [constructor; [intros ?%B; lia|easy]|intros x [|?%B]; lia].
Qed.

(** * Counting *)
Lemma pigeonhole (R : vertex -> vertex -> Prop) l : NoDup l ->
  (forall x x' y, In x l -> In x' l -> R x y -> R x' y -> x = x') ->
  forall holes, (forall x, In x l -> exists y, In y holes /\ R x y) -> (length l <= length holes)%nat.
Proof.
  induction 1 as [|x l O _ IH]; intros Apart holes H; cbn [length In] in *; [lia|].
  destruct (H x) as (y&Y%(remove_length_lt same)&Rx); [auto|].
  enough (length l <= length (remove same y holes))%nat by lia.
  apply IH; [eauto|]. intros x' X. destruct (H x') as (y'&?&?); [auto|]. exists y'. split; [|easy].
  apply in_in_remove; [|easy]. intros ->. rewrite (Apart x x' y) in O; auto.
Qed.

Lemma filter_lengths {A} (f : A -> bool) l :
  (length (filter f l) + length (filter (fun x => negb (f x)) l) = length l)%nat.
Proof. induction l as [|x l IH]; cbn; [|destruct (f x); cbn]; lia. Qed.

Lemma vertex_count I : length (all_vertices I) = size I.
Proof. unfold all_vertices. now rewrite <- (map_length number), numbers_below, seq_length. Qed.

(** * Components *)
Section Joined.
  Variable ws : list walk.

  Lemma joined_trans u v z : joined ws u v -> joined ws v z -> joined ws u z.
  Proof. induction 2; eauto using ride. Qed.

  Lemma joined_sym u v : joined ws u v -> joined ws v u.
  Proof. induction 1 as [|v w z _ IH]; [constructor|]. apply (joined_trans _ v); eauto using ride, stay. Qed.

  Definition apart (S : list vertex) := forall x y, In x S -> In y S -> joined ws x y -> x = y.
  Definition joins_all (S l : list vertex) := forall v, In v l -> exists r, In r S /\ joined ws r v.

  (** Add each vertex that is not yet joined to a root. The double negation spares deciding whether it is. *)
  Lemma transversal first l : apart first ->
    ~ ~ exists S, incl first S /\ incl S (first ++ l) /\ apart S /\ joins_all S l.
  Proof.
    intros F. induction l as [|v l IH]; intros No.
    { apply No. exists first. now rewrite app_nil_r. }
    apply IH. intros (S&Low&High&Apart&Spans).
    assert (High' : incl S (first ++ v :: l)) by (intros x [|]%High%in_app_iff; auto with datatypes).
    assert (New : forall r, In r S -> ~ joined ws r v).
    { intros r R J. apply No. exists S. repeat split; try easy. intros x [<-|]; eauto. }
    apply No. exists (v :: S). repeat split; auto with datatypes.
    - intros x y [<-|X] [<-|Y] J; [easy|now apply joined_sym, New in J|now apply New in J|auto].
    - intros x [<-|(r&?&?)%Spans]; [exists v|exists r]; auto using stay with datatypes.
  Qed.
End Joined.

(** * Covers *)
Definition all_crossings U (ws : list walk) : Z := total (crossings U) ws.

Lemma all_crossings_nonnegative U ws : 0 <= all_crossings U ws.
Proof. apply total_nonnegative. intros. apply never_negative. Qed.

Section Cover.
  Variables (I : instance) (G : adjacency) (k : Z) (ws : list walk).
  Hypotheses (R : represents G I) (Kind : kind I = CycleCover k) (Feasible : feasible I ws).
  Notation V := (all_vertices I).

  Lemma cover_asks_no_link : asks_no_link I.
  Proof. intros l. unfold is_asked. now rewrite Kind. Qed.

  Lemma cover_is_cover : is_cover I k ws.
  Proof. destruct Feasible as [_ F]. now rewrite Kind in F. Qed.

  Lemma cover_walks w : In w ws -> is_walk I w /\ is_closed w.
  Proof. intros W. split; [now apply Feasible|now apply cover_is_cover]. Qed.

  Theorem cover_pays d cs r : arcs_fit G V (with_cuts d cs) = Ok r ->
    (total (fun s => weight s * all_crossings (inside s) ws)%Z cs # denominator d <= cost I ws)%Q.
  Proof.
    intros F. unfold cost, all_crossings. rewrite Kind, Qplus_0_r.
    rewrite (total_eq _ _ _ (fun s _ => eq_sym (total_times (weight s) _ ws))), total_swap, total_over.
    apply sum_le. intros w [W C]%cover_walks.
    apply (closed_walk_pays I G _ _ _ _ _ R cover_asks_no_link F W C), walk_vertices, W.
  Qed.

  Lemma joined_crossed U u v : joined ws u v -> mem U u <> mem U v -> 2 <= all_crossings U ws.
  Proof.
    induction 1 as [|v w z _ IH W X Z]; [easy|]. intros D.
    destruct (bool_dec (mem U u) (mem U v)) as [E|]; [rewrite E in D|auto].
    apply (parted_twice U w v z (proj2 (cover_walks w W)) X Z) in D.
    exact (Z.le_trans _ _ _ D (term_le_total _ _ _ (never_negative U) W)).
  Qed.

  Lemma has_partner v : In v V -> exists u, In u V /\ u <> v /\ joined ws v u.
  Proof.
    intros X%in_all_vertices. destruct cover_is_cover as (Moving&Done&_).
    destruct (Done (Visit v)) as (w&W&On); [cbn; now rewrite Kind|].
    assert (exists u, In u (vertices w) /\ u <> v) as (u&U&?).
    { destruct (walk_chain I w cover_asks_no_link (proj1 (cover_walks w W))) as [M _], (Moving w W) as [_ Steps].
      unfold vertices, arrivals in *. destruct (steps w) as [|s p]; [easy|]. destruct M as [M _].
      destruct (same (start w) v); [exists (target s)|exists (start w)]; cbn; intuition congruence. }
    exists u. split; [apply (walk_vertices I w (proj1 (cover_walks w W)) _ U)|]. eauto using ride, stay.
  Qed.

  Lemma single_crossed s v : In v V -> members s = [v] -> 2 <= all_crossings (inside s) ws.
  Proof.
    intros (u&_&N&J)%has_partner M. apply (joined_crossed _ _ _ J). unfold inside. rewrite M.
    intros E. enough (In u [v]) as [|[]]; [congruence..|]. apply mem_set_of. rewrite <- E. apply mem_set_of. now left.
  Qed.

  Lemma rootless_crossed S s v : joins_all ws S V -> In v V -> In v (members s) ->
    (forall r, In r S -> mem (inside s) r = false) -> 2 <= all_crossings (inside s) ws.
  Proof.
    intros Spans (r&X&J)%Spans M%mem_set_of O. apply (joined_crossed _ _ _ J). rewrite (O r X). unfold inside.
    congruence.
  Qed.

  Lemma few_roots root : apart ws (filter root V) -> Z.of_nat (length (filter root V)) <= most_roots I k.
  Proof.
    intros Apart. set (S := filter root V) in *.
    assert (Count : forall holes, (forall x, In x S -> exists y, In y holes /\ joined ws x y) ->
      (length S <= length holes)%nat).
    { apply pigeonhole; [apply NoDup_filter, all_vertices_distinct|]. eauto using joined_trans, joined_sym. }
    apply Z.min_glb; [|apply Z.div_le_lower_bound; [easy|]].
    - destruct cover_is_cover as (_&_&holes&K&H). enough (length S <= length holes)%nat by lia.
      apply Count. intros x [(r&?&?)%in_all_vertices%H _]%filter_In. eauto using joined_sym.
    - pose proof (filter_lengths root V) as L. fold S in L. rewrite vertex_count in L.
      enough (length S <= length (filter (fun x => negb (root x)) V))%nat by lia.
      apply Count. intros x X. destruct (has_partner x) as (u&U&N&J); [now apply filter_In in X|].
      exists u. split; [|easy]. apply filter_In. split; [easy|]. destruct (root u) eqn:E; [|easy].
      destruct N. symmetry. apply Apart; [easy|now apply filter_In|easy].
  Qed.

  Lemma leaders_apart c : ranks_rise I G (ranks c) = true -> NoDup (map (rank c) (leaders c)) -> apart ws (leaders c).
  Proof.
    intros Rise N x y X Y J. assert (E : rank c x = rank c y).
    { clear X Y. induction J as [|v w z _ -> [W C]%cover_walks]; [easy|].
      now apply (one_rank I G _ R Rise w _ _ cover_asks_no_link). }
    induction (leaders c) as [|a l IH]; [easy|]. apply NoDup_cons_iff in N as [O N].
    destruct X as [->|X], Y as [->|Y]; auto; destruct O; [rewrite E|rewrite <- E]; now apply in_map.
  Qed.

  (** To bound the cost of a cover, one may assume that it has roots. *)
  Theorem with_roots c (b : Q) : components_ok I G c = true ->
    (forall root, incl (leaders c) (filter root V) -> joins_all ws (filter root V) V ->
                  Z.of_nat (length (filter root V)) <= most_roots I k -> (b <= cost I ws)%Q) ->
    (b <= cost I ws)%Q.
  Proof.
    intros [[Rise Known]%andb_true_iff N%increasing_distinct]%andb_true_iff H. apply Qnot_lt_le. intros Less.
    apply (transversal ws (leaders c) V (leaders_apart c Rise N)). intros (S&Low&High&Apart&Spans).
    assert (E : forall v, In v (filter (mem (set_of S)) V) <-> In v S).
    { intros v. rewrite filter_In, mem_set_of. split; [easy|]. intros X. split; [|easy].
      apply High, in_app_iff in X as [X|]; [|easy]. apply mem_set_of, (proj1 (forallb_forall _ _) Known _ X). }
    apply (Qlt_not_le _ _ Less), (H (mem (set_of S))).
    - intros v X. now apply E, Low.
    - intros v (r&?%E&?)%Spans. eauto.
    - apply few_roots. intros x y ?%E ?%E. auto.
  Qed.
End Cover.

(** * The sets of a dual *)
Definition is_single (s : cut) : bool := match members s with [_] => true | _ => false end.

(** What both forms of the bound ask of a dual. [known] is the set of the vertices [V]. *)
Definition cover_dual_fits G V (known : table bool) d (cs : list cut) : result unit :=
  need forallb (fun s => existsb (mem known) (members s)) cs else Set_nonempty;
  need forallb (fun s => 0 <=? weight s) cs else Weight_nonnegative;
  arcs_fit G V (with_cuts d cs).

(** A set that is single, or holds none of the roots [S], pays twice its weight. *)
Theorem cover_dual_sound I G k ws S d cs r : represents G I -> kind I = CycleCover k -> feasible I ws ->
  joins_all ws S (all_vertices I) -> cover_dual_fits G (all_vertices I) (set_of (all_vertices I)) d cs = Ok r ->
  (total (fun s => weight s * all_crossings (inside s) ws)%Z cs # denominator d <= cost I ws)%Q /\
  forall s, In s cs -> 0 <= weight s /\
    (is_single s = true \/ existsb (mem (inside s)) S = false -> 2 <= all_crossings (inside s) ws).
Proof.
  intros R Kind F Spans K. unfold cover_dual_fits in K. passed K as Nonempty Signs.
  split; [apply (cover_pays I G k ws R Kind F _ _ _ K)|].
  rewrite forallb_forall in Nonempty, Signs. intros s X. split; [now apply Z.leb_le, Signs|].
  apply Nonempty, existsb_exists in X as (v&M&V%mem_set_of). intros [One|Free].
  - apply (single_crossed I k ws Kind F s v V). unfold is_single in One.
    destruct (members s) as [|x [|]]; try easy. now destruct M as [->|[]].
  - apply (rootless_crossed I k ws Kind F S s v Spans V M). intros x X. apply not_true_iff_false. intros E.
    apply not_true_iff_false in Free. apply Free, existsb_exists. eauto.
Qed.
