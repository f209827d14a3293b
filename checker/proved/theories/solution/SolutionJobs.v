(** Which jobs the listed walks do, and whether anything comes twice. *)
From Routecert Require Import Spec Result Table Tasks SolutionWalks.

Fixpoint all_new (seen : table bool) (l : list index) : bool :=
  match l with
  | [] => true
  | v :: rest => if mem seen v then false else all_new (update false (fun _ => true) v seen) rest
  end.
Definition none_twice := all_new Leaf.

Lemma none_twice_spec l : none_twice l = true -> NoDup l.
Proof.
  enough (E : forall seen, all_new seen l = true -> NoDup l /\ forall v, In v l -> mem seen v = false) by apply E.
  induction l as [|u l IH]; cbn [all_new]; intros seen H; [split; [constructor|easy]|].
  destruct (mem seen u) eqn:U; [easy|]. apply IH in H as [N F]. unfold mem in *. split.
  - constructor; [|easy]. intros K%F. rewrite get_update in K. now destruct (same u u).
  - intros v [<-|K%F]; [easy|]. rewrite get_update in K. now destruct (same u v).
Qed.

Definition job_set (js : list job) : table bool := set_of (map node_of js).
Definition has_job (J : table bool) (j : job) : bool := mem J (node_of j).

Lemma has_job_spec js j : has_job (job_set js) j = true <-> In j js.
Proof.
  unfold has_job, job_set. rewrite mem_set_of. split; [|apply in_map]. now intros (k&->%node_of_inj&?)%in_map_iff.
Qed.

(** A walk that names no links crosses no link in particular. *)
Definition listed_jobs (l : listed_walk) : list job :=
  map Visit (listed_vertices l) ++ match listed_links l with Some links => map Cross links | None => [] end.

Lemma listed_jobs_done {I e l w j} : follows I e l w -> In j (listed_jobs l) -> does w j.
Proof.
  intros (_&_&V&_&L) [(v&<-&J)%in_map_iff|J]%in_app_iff; unfold does; [now rewrite V|].
  destruct (listed_links l); [|easy]. apply in_map_iff in J as (i&<-&J). rewrite (L _ eq_refl). now apply in_map.
Qed.

Definition all_done_ok I (ls : list listed_walk) : result unit :=
  let done := job_set (flat_map listed_jobs ls) in
  for_each (fun j => need has_job done j else (if j then Vertex_visited else Link_crossed); Ok tt) (jobs I).

Lemma all_done_ok_spec {I e ls ws u} : Forall2 (follows I e) ls ws -> all_done_ok I ls = Ok u -> all_done I ws.
Proof.
  intros F H j W%in_jobs. apply (for_each_ok _ _ _ H) in W. passed W as Done.
  apply has_job_spec, in_flat_map in Done as (l&(w&W'&K)%(followed_by F)&J). eauto using listed_jobs_done.
Qed.
