(** The split graph, with each cell fed on one level. The potential [phi] of a witness flow divides each part into
    cells, on which it is constant. Inside a cell the two levels may exchange flow freely. So by Exchange.v, one of the
    two copies of each cell can be entered by a rounding of Cells.v. *)
From Theorems Require Import Linear Finite Dot Flows Cheapest Witness SplitGraph Sending Exchange Cells.

Section Levels.
Variables (V E : finType) (src dst : E -> V) (x : E -> rat) (B : {set V}) (rank : V -> rat) (part : V -> V).
Hypothesis x0 : forall e, 0 <= x e.
Hypothesis bal : balanced src dst x.
Hypothesis cuts : forall (U : {set V}) v, v \in U -> {in U, forall u, u \notin B} -> 2 <= inflow src dst x U.
Hypothesis part_rank : forall u v, part u = part v -> rank u = rank v.
Hypothesis part_B : forall u v, part u = part v -> (u \in B) = (v \in B).
Notation inner := (inner src dst part).
Notation src1 := (src1 src).
Notation dst1 := (dst1 dst).
Notation supply := (supply src dst).

(** [f] is the lower level. *)
Definition level f (l : bool) := if l then other x f else f.
Definition cell_of (phi : V -> rat) v := (part v, phi v).
Definition copy_of phi (n : V * bool) := (cell_of phi n.1, n.2).

Record ordered f phi : Prop := {
  ordered_level : is_level x f;
  ordered_net : forall v, v \notin B -> net src dst f v <= 0;
  ordered_rank : forall e l, 0 < level f l e -> signed rank l (src e) <= signed rank l (dst e);
  ordered_phi : forall e l, 0 < level f l e -> rank (src e) = rank (dst e) -> (l -> inner e) ->
    signed phi l (src e) + (~~ inner e)%:R <= signed phi l (dst e)
}.

(** Take a witness with the least flow between parts. *)
Lemma ordered_exists f0 : witness src dst x B rank f0 -> exists f phi, ordered f phi.
Proof.
case=> box0 net0; have least0 e : 0 <= least src dst x rank e by rewrite /least; case: ifP.
have [f [p [box kept over under]]] :=
  cheapest_flow (N := [pred v | v \notin B]) (c := fun e => (~~ inner e)%:R) least0 (fun=> ler0n _ _) box0 net0.
exists f, (fun v => - p v); split => // [e|e l|e l + eq].
- by have := least0 e; have := x0 e; case/andP: (box e); rewrite /most /other; case: ifP => _; split; lin.
- case/andP: (box e); rewrite /least /most /signed /level /other.
  by case: l; case: (ltrgtP (rank (src e)) (rank (dst e))); lin.
have := over e; have := under e; rewrite /least /most eq ltxx /rise /signed /level /other.
case: l => up low pos inn; last by have := low pos; lin.
by rewrite subr_gt0 in pos; have := up pos; rewrite inn //; lin.
Qed.

Lemma ordered_variant f f' phi : ordered f phi ->
  variant src dst x (fun e => cell_of phi (src e) == cell_of phi (dst e)) f f' -> ordered f' phi.
Proof.
case=> _ nets ranks phis [box same fixed].
have cases e l : level f' l e = level f l e \/ part (src e) = part (dst e) /\ phi (src e) = phi (dst e).
  case: (cell_of phi (src e) =P cell_of phi (dst e)) => [[]|/eqP/fixed eq]; [by right|left].
  by case: l; rewrite /= /other eq.
split => // [v|e l|e l]; first by rewrite /net same; apply: nets.
  by case: (cases e l) => [->|[/part_rank eq _]]; [apply: ranks|rewrite /signed eq].
by case: (cases e l) => [->|[inn eq]]; [apply: phis|rewrite /signed /SplitGraph.inner inn eq eqxx addr0].
Qed.

(** * The flow in the split graph
    A switch brings to one level what it gains at a vertex. *)
Definition lay f (a : (E + V) * bool) :=
  match a.1 with inl e => level f a.2 e | inr v => supply (level f (~~ a.2)) v end.

Lemma net_other f v : net src dst (other x f) v = - net src dst f v.
Proof. by rewrite /net dot_sub bal sub0r. Qed.
Lemma lay_ge0 f a : is_level x f -> 0 <= lay f a.
Proof. by case: a => -[e|v] l box; [case: l; case: (box e)|apply: supply0]. Qed.
Lemma lay_balanced f : balanced src1 dst1 (lay f).
Proof.
move=> q; pose d v := q (v, false) - q (v, true).
suff -> : dot (lay f) (rise src1 dst1 q) =
    dot x (rise src dst (fun v => q (v, true))) + dot f (rise src dst d) - dot d (net src dst f).
  by rewrite bal dot_rise add0r subrr.
rewrite [LHS]sum1 -big_split -sumrN; congr (_ + _); apply: eq_bigr => a _.
  by rewrite /rise /d /lay /= /other /SplitGraph.src1 /SplitGraph.dst1 /tl /hd /=; lin.
rewrite /rise /d /lay /= /Exchange.supply net_other /SplitGraph.src1 /SplitGraph.dst1 /tl /hd /= oppr_lt0.
by case: (ltrgtP (net src dst f a) 0) => [_|_|->]; lin.
Qed.
Lemma lay_into f v l : amount (lay f) (into dst1 (v, l)) = amount (level f l) (into dst v) + supply (level f l) v.
Proof.
rewrite -(dot1 (supply _)) [LHS]sum1; congr (_ + _); apply: eq_bigr => a _;
  by rewrite /into /lay !xpair_eqE /hd /=; case: l; case: (_ == v); lin.
Qed.
Lemma level_add f l P : amount (level f l) P + amount (level f (~~ l)) P = amount x P.
Proof. by case: l; rewrite /amount /= dot_sub; lin. Qed.
Lemma lay_thin f v l : is_level x f -> amount (lay f) (into dst1 (v, l)) <= amount x (into dst v).
Proof.
move=> box; have ge e : 0 <= level f (~~ l) e by apply: (lay_ge0 (inl e, ~~ l)).
rewrite lay_into -(level_add f l) ler_add2l /Exchange.supply; case: ifP => _; last exact: amount_ge0.
have -> : - net src dst (level f l) v = net src dst (level f (~~ l)) v by case: (l); rewrite /= net_other ?opprK.
by apply: dot_le => // e _; rewrite /rise /into (eq_sym v) ger_addl oppr_le0 ler0n.
Qed.

Lemma lay_fed f phi w l : is_level x f -> feeds src dst [set u | cell_of phi u == cell_of phi w] w (level f l) ->
  is_fed src1 dst1 (copy_of phi) (lay f) (cell_of phi w, l).
Proof.
move=> box /forall_inP fed; exists (w, l) => // D wD sub; apply: le_trans (fed [set v | (v, l) \in D] _) _.
  by rewrite inE wD; apply/subsetP => v; rewrite !inE => /sub/(congr1 fst)/eqP.
have off v : ((v, ~~ l) \in D) = false by apply/negP => /sub/(congr1 snd); case: (l).
rewrite [X in _ <= X]sum1; apply: ler_add; apply: ler_sum => a _;
  rewrite /enters /SplitGraph.src1 /SplitGraph.dst1 /tl /hd /lay /= !inE;
  by case: (l) off => /= off; rewrite !off /= ?andbF ?mulr0 ?addr0 ?add0r.
Qed.

(** Each cell off the backbone has a copy in [ks], and these are fed. *)
Theorem levels_exist f0 : witness src dst x B rank f0 -> exists f phi ks, [/\ ordered f phi, uniq ks,
  forall k, k \in ks -> is_fed src1 dst1 (copy_of phi) (lay f) k &
  forall v, v \notin B <-> exists l, (cell_of phi v, l) \in ks].
Proof.
case/ordered_exists => f1 [phi ord]; have cell_B u v : cell_of phi u = cell_of phi v -> (u \in B) = (v \in B).
  by case=> /part_B.
have [w D|f var fed] := @all_cells_fed _ _ src dst x _ (cell_of phi) (enum (~: B)) f1 (ordered_level ord).
  by rewrite mem_enum inE => wB wD /subsetP sub; apply: (cuts wD) => u /sub; rewrite inE => /eqP/cell_B->.
pose chosen (n : V * bool) :=
  (n.1 \notin B) && feeds src dst [set u | cell_of phi u == cell_of phi n.1] n.1 (level f n.2).
exists f, phi, (undup (map (copy_of phi) (enum chosen))); split => [||k|v]; rewrite ?undup_uniq //.
- exact: ordered_variant var.
- by rewrite mem_undup => /mapP[[w l]]; rewrite mem_enum => /andP[_ /(lay_fed (variant_level var))] + ->.
split => [vB|[l]]; last by rewrite mem_undup => /mapP[n]; rewrite mem_enum => /andP[? _] /(congr1 fst)/cell_B->.
have [|w eq] := fed v; first by rewrite mem_enum inE.
rewrite -eq -(cell_B _ _ eq) in vB *; case/orP => ok; [exists false|exists true]; rewrite mem_undup.
  by apply: (map_f _ (x := (w, false))); rewrite mem_enum; apply/andP.
by apply: (map_f _ (x := (w, true))); rewrite mem_enum; apply/andP.
Qed.
End Levels.
