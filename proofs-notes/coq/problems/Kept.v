(** If a point carries [theta] from a root to each kept vertex, then the kept vertices have a Held-Karp point of at most
    1 / theta times its price. *)
From Routecert Require Spec.
From Theorems Require Claims.
From Theorems Require Import Linear Dot Flows Splitting Bridge Metric HeldKarp.

Theorem kept_point d T x root kept theta : Claims.is_metric d -> List.NoDup T ->
  Claims.is_circulation (Claims.complete d T) x -> List.In root T -> Qlt Q0 theta ->
  (forall v, kept v = true -> Claims.carries x theta root v) ->
  exists z, Claims.held_karp d (List.filter kept T) z /\ Qle (Qmult theta (Claims.price z)) (Claims.price x).
Proof.
move=> metric /NoDupP un circ /InP rootT /(same_lt same0 (same_ofQ _)) t0 carried; set t := ofQ theta in t0.
have some : (0 < size T)%N by case: (T) rootT.
have ends := @complete_ends d T; pose K := [set i : node T | kept (name i)]; pose scaled e := t^-1 * @flow x e.
have bal : balanced (@src T x) (@dst T x) scaled by move=> p; rewrite dotZl (flow_balanced un some ends circ) mulr0.
have labels i : List.In i (List.filter kept T) <-> exists2 v, v \in K & i = name v.
  split => [/List.filter_In[/InP iT ki]|[v]]; first by exists (pos T i); rewrite ?inE posK.
  by rewrite inE => ? ->; apply/List.filter_In; split => //; apply/InP/(nameT some).
have [e|U|e|z point cheap] := held_karp_point (c := @toll x) labels metric _ bal.
- by rewrite mulr_ge0 ?(flow0 circ) // invr_ge0 ltW.
- apply: (rooted_separates (r := pos T root) bal) => W v out; rewrite inE => /carried cut vW.
  rewrite /inflow /amount dotZl ler_pdivl_mull // mulr1.
  exact: (carried_inflow un some ends circ (same_ofQ _) cut out vW).
- by rewrite (toll_dist e some circ).
exists z; split => //; apply/(same_le (sameM (same_ofQ _) (same_ofQ _)) (same_price x)).
by rewrite -ler_pdivl_mull // -dotZl.
Qed.
