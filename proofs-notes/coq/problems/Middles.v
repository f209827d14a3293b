(** A walk that must cross links. Cut each arc in two at a middle vertex. The arcs of one link share their middle, which
    is a terminal if the link is asked for. A Steiner cycle then reaches each such middle. It may turn back in the
    middle of a two-way link, and mending that costs at most [x] once more. *)
From Theorems Require Claims.
From Theorems Require Import Linear Finite Dot Flows Walks Joining Splitting Steiner.

Section Middles.
(** The middle of an arc is named by one arc of its link. [two] tells the two-way links, and [r] is the start. *)
Variables (V E : finType) (src dst : E -> V) (c x : E -> rat) (mid : E -> E) (asked two : pred E) (r : V).
Hypothesis c0 : forall e, 0 <= c e.
Hypothesis x0 : forall e, 0 <= x e.
Hypothesis bal : balanced src dst x.
Hypothesis mid_cost : forall e, c (mid e) = c e.
Hypothesis mid_ends : forall e f, mid f = mid e -> dst f = dst e \/ [/\ two (mid e), src f = dst e & dst f = src e].

(** The flow carries one unit from [r] to [v]. *)
Definition tied v := [forall U : {set V}, (r \notin U) && (v \in U) ==> (1 <= inflow src dst x U)].
Hypothesis asked_tied : forall e, asked (mid e) -> tied (src e).
Hypothesis asked_full : forall m, asked m -> 1 <= amount x (fun e => mid e == m).

(** The graph of halves. The first half of an arc has its whole cost. *)
Definition half_src (h : E * bool) : V + E := if h.2 then inr (mid h.1) else inl (src h.1).
Definition half_dst (h : E * bool) : V + E := if h.2 then inl (dst h.1) else inr (mid h.1).
Definition half_cost (h : E * bool) := if h.2 then 0 else c h.1.

(** A walk may turn back in a middle. For those in [R], once, it goes through and comes back. *)
Lemma whole_arcs p u (R : {set E}) : walk half_src half_dst (inl u) p (inl r) -> exists w, [/\ walk src dst u w r,
  \sum_(e <- w) c e <= \sum_(h <- p) half_cost h + \sum_(m in R) c m,
  forall v, inl v \in map half_dst p -> v \in stops dst u w &
  forall m, inr m \in map half_dst p -> (two m -> m \in R) -> m \in map mid w].
Proof.
have [n] := ubnP (size p); elim: n p u R => // n IH [|[e []] [|[f []] p]] u R //= small; rewrite ?andbF //.
  by move=> /eqP[->]; exists [::]; rewrite /= !big_nil add0r sumr_ge0.
case/and3P=> /eqP[<-] /eqP[same] rest; have {}IH S := IH p (dst f) S (ltnW small) rest.
have cf : c f = c e by rewrite -mid_cost same mid_cost.
rewrite !big_cons {1 2}/half_cost /=; case: (mid_ends same) => [eq|[back sf df]].
  (* The walk goes through. *)
  have [w [fw le vs ms]] := IH R; rewrite eq in fw vs.
  exists (e :: w); split => [||v|m]; rewrite ?big_cons /= ?eqxx //; first by lin.
    by rewrite 2!inE /= => /predU1P[[->]|/vs on]; rewrite inE ?eq ?mem_head ?on orbT.
  by rewrite !inE /= => /predU1P[[->]|/ms h /h->]; rewrite ?eqxx ?orbT.
(* It turns back: cross the link there and back if it is still owed, and else drop the turn. *)
case: (boolP (mid e \in R)) => owed.
  have [w [fw le vs ms]] := IH (R :\ mid e); exists [:: e, f & w]; split => [||v|m].
  - by rewrite /= sf !eqxx.
  - by rewrite !big_cons (big_setD1 _ owed) /= mid_cost; lin.
  - by rewrite 2!inE /= => /predU1P[[->]|/vs on]; rewrite 2!inE ?mem_head ?on !orbT.
  case: (eqVneq m (mid e)) => [-> _ _|ne]; first exact: mem_head.
  rewrite !inE /= => /predU1P[[/eqP]|/ms h inR]; first by rewrite (negbTE ne).
  by rewrite h ?orbT // !inE ne.
have [w [fw le vs ms]] := IH R; rewrite df in fw vs; exists w; split => // [|v|m]; first by have := c0 e; lin.
  by rewrite 2!inE /= => /predU1P[[->]|/vs //]; rewrite df mem_head.
by rewrite !inE /= => /predU1P[[->] /(_ back)|/ms //]; rewrite (negbTE owed).
Qed.

Definition terminals := [set n | match n with inl v => tied v | inr m => asked m end].

Lemma halves (f : E * bool -> rat) : dot (x \o fst) f = dot x (fun e => f (e, true) + f (e, false)).
Proof. by rewrite [LHS]sum_flag; apply: eq_bigr => e _; rewrite mulrDr. Qed.

(** One unit comes from [r] to each terminal. The link itself enters a set that has its middle and not its ends. *)
Lemma terminals_tied (U : {set V + E}) n :
  inl r \notin U -> n \in terminals -> n \in U -> 1 <= inflow half_src half_dst (x \o fst) U.
Proof.
rewrite /inflow /amount halves => out; case: (pickP (fun v => tied v && (inl v \in U))) => [v /andP[tv vU] _ _|none].
  apply: le_trans (forall_inP tv [set u | inl u \in U] _) _; first by rewrite !inE out.
  by apply: dot_le => // e _; rewrite -natrD ler_nat /enters /half_src /half_dst !inE /=; do 3 case: (_ \in U).
case: n => [v|m]; rewrite inE => am mU; first by have := none v; rewrite am mU.
apply: le_trans (asked_full am) _; apply: dot_le => // e _; rewrite -natrD ler_nat; case: eqP => // eq.
by have := none (src e); rewrite asked_tied ?eq // /enters /half_src /half_dst /= eq mU => ->.
Qed.

Lemma halves_balanced : balanced half_src half_dst (x \o fst).
Proof.
by move=> p; rewrite halves -[RHS](bal (p \o inl)); apply: eq_bigr => e _; rewrite /rise /half_src /half_dst /=; lin.
Qed.
Lemma halves_price : dot (x \o fst) half_cost = dot x c.
Proof. by rewrite halves; apply: eq_bigr => e _; rewrite /half_cost /= add0r. Qed.
Lemma half_cost0 h : 0 <= half_cost h. Proof. by rewrite /half_cost; case: ifP. Qed.
Lemma start_terminal : inl r \in terminals. Proof. by rewrite inE; apply/forall_inP => U; rewrite andNb. Qed.

(** The links that may have to be crossed once more. *)
Definition owed_links := [set m | asked m && two m].
Definition does_all w := (forall v, tied v -> v \in stops dst r w) /\ forall m, asked m -> m \in map mid w.

Lemma mended p : walk half_src half_dst (inl r) p (inl r) -> {subset terminals <= stops half_dst (inl r) p} ->
  exists w, [/\ walk src dst r w r, \sum_(e <- w) c e <= \sum_(h <- p) half_cost h + \sum_(m in owed_links) c m &
    does_all w].
Proof.
move=> /(whole_arcs owed_links)[w [rw le vs ms]] visits; exists w; split => //; split => [v tv|m am].
  by have := visits (inl v); rewrite 2!inE => /(_ tv)/predU1P[[->]|/vs //]; apply: mem_head.
by have := visits (inr m); rewrite 2!inE => /(_ am)/ms; apply; rewrite inE am.
Qed.

(** The flow has one unit on each of them. [t] is 1 if there is one, and else it may be 0. *)
Lemma owed_cost t : 0 <= t -> (forall m, asked m -> two m -> 1 <= t) -> \sum_(m in owed_links) c m <= t * dot x c.
Proof.
move=> t0 t1; rewrite -dotZ.
apply: (@le_trans _ _ (dot (fun m => t * c m) (fun m => amount x (fun e => mid e == m)))).
  rewrite big_mkcond; apply: ler_sum => m _; rewrite inE; case: andP => [[am /(t1 m am) big]|_].
    by apply: le_trans (ler_pemull (c0 m) big) (ler_pemulr (mulr_ge0 t0 (c0 m)) (asked_full am)).
  by rewrite !mulr_ge0 ?amount_ge0.
rewrite dot_swap; apply: dot_le => // e _; rewrite -mid_cost -(dot1 (fun m => t * c m)).
by apply: ler_sum => m _; rewrite eq_sym.
Qed.

Theorem postman alpha a t : same a alpha -> 0 <= a -> Claims.atsp_gap alpha ->
  0 <= t -> (forall m, asked m -> two m -> 1 <= t) ->
  exists w, [/\ walk src dst r w r, \sum_(e <- w) c e <= (a + t) * dot x c,
                forall v, tied v -> v \in stops dst r w & forall m, asked m -> m \in map mid w].
Proof.
move=> aa a0 gap t0 t1.
have [U|u [p [closed visits]]] := steiner half_cost0 aa a0 gap start_terminal (fun h => x0 h.1) halves_balanced.
  exact: rooted_separates halves_balanced terminals_tied.
have [q [from_r eq same]] := rotate closed (visits _ start_terminal); rewrite halves_price -(perm_big _ eq) => cheap.
have [w [rw le [? ?]]] := mended from_r (fun n listed => same n (visits n listed)); exists w; split => //.
by apply: le_trans le _; rewrite mulrDl ler_add ?owed_cost.
Qed.
End Middles.
