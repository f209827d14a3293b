open Proved.Spec

let sprintf = Printf.sprintf
let exact (q : Proved.QArith_base.coq_Q) : string = Q.to_string (Reader.of_rational q)
let index (i : index) : string = string_of_int (Reader.of_index i)
let printable : string -> string = String.map (fun letter -> if letter < ' ' || letter > '~' then '?' else letter)

(* JSON *)

let quoted (text : string) : string = "\"" ^ String.escaped (printable text) ^ "\""
let nullable (show : 'a -> string) : 'a option -> string = Option.fold ~none:"null" ~some:show
let list (show : 'a -> string) (items : 'a list) : string = "[" ^ String.concat ", " (List.map show items) ^ "]"
let pair ((key, value) : string * string) : string = quoted key ^ ": " ^ value
let pairs (all : (string * string) list) : string = String.concat ", " (List.map pair all)
let record (all : (string * string) list) : string = "{" ^ pairs all ^ "}"
let only_if (condition : bool) (items : 'a list) : 'a list = if condition then items else []

(* Verdicts *)

let problem_name : problem -> string = function
  | Atsp _ -> "atsp"
  | SteinerCycle _ -> "steiner-cycle"
  | RuralPostman _ -> "rural-postman"
  | Cvrp _ -> "cvrp"
  | Carp _ -> "carp"
  | PrizeCollecting _ -> "prize-collecting"
  | CycleCover _ -> "cycle-cover"

let conditions (kind : problem) : string list =
  let place = Option.fold ~none:"anywhere" ~some:(fun v -> "index " ^ index v) in
  (match kind with Atsp (false, _) | Cvrp (false, _) -> [ "no revisits" ] | _ -> [])
  @
  match kind with
  | Atsp (_, Open (first, last)) | SteinerCycle (_, Open (first, last)) | RuralPostman (Open (first, last)) ->
      [ sprintf "open from %s to %s" (place first) (place last) ]
  | Cvrp (_, { vehicles = Some most }) | Carp { vehicles = Some most } -> [ "a fleet of at most " ^ Z.to_string most ]
  | _ -> []

let is_optimal (claim : claim) : bool =
  Q.equal (Reader.of_rational claim.claimed_cost) (Reader.of_rational claim.claimed_bound)

let ratio (claim : claim) : string option =
  let cost = Reader.of_rational claim.claimed_cost and bound = Reader.of_rational claim.claimed_bound in
  if is_optimal claim then Some "1" else if Q.sign bound > 0 then Some (Q.to_string (Q.div cost bound)) else None

(* Rounded up at four decimals, so that the statement stays true. *)
let at_most (exact_ratio : string) : string =
  let ratio = Q.of_string exact_ratio and scale = Z.of_int 10_000 in
  let whole, part = Z.div_rem (Z.cdiv (Z.mul scale (Q.num ratio)) (Q.den ratio)) scale in
  let rec decimals places n =
    if n = 0 then "" else if n mod 10 = 0 then decimals (places - 1) (n / 10) else sprintf ".%0*d" places n
  in
  Z.to_string whole ^ decimals 4 (Z.to_int part) ^ " (the cost is at most this times the optimum)"

let verified ({ instance; claim } : Verdict.verified) : string =
  String.concat "\n"
    [ "verified (core), by the checker that is proved sound";
      "problem      " ^ String.concat ", " (problem_name instance.kind :: conditions instance.kind);
      "cost         " ^ exact claim.claimed_cost;
      "lower bound  " ^ exact claim.claimed_bound;
      "ratio        "
      ^ if is_optimal claim then "1 (optimal)"
        else Option.fold (ratio claim) ~none:"none, as the bound is not positive" ~some:at_most;
      "guarantee    " ^ Option.fold claim.claimed_factor ~none:"none claimed" ~some:exact;
      "derivation   not audited; only routecert-check does that\n" ]

let verified_json ({ instance; claim } : Verdict.verified) : string =
  let conditions = conditions instance.kind in
  record
    ([ ("verdict", quoted "verified");
       ("layers", list quoted [ "core" ]);
       ("problem", quoted (problem_name instance.kind));
       ("cost", quoted (exact claim.claimed_cost));
       ("lower_bound", quoted (exact claim.claimed_bound));
       ("ratio", nullable quoted (ratio claim));
       ("guarantee", nullable quoted (Option.map exact claim.claimed_factor)) ]
    @ only_if (conditions <> []) [ ("conditions", list quoted conditions) ]
    @ [ ("optimal", string_of_bool (is_optimal claim)); ("inequalities", "[]") ])
  ^ "\n"

let kind_name : Refusal.kind -> string = function Rejected -> "rejected" | Malformed -> "malformed"

let refused ~(file : string) ({ kind; rule; message } : Refusal.t) : string =
  printable (if rule = "usage" then "routecert-proved: " ^ message
             else sprintf "%s: %s (%s): %s" file (kind_name kind) rule message)
  ^ "\n"

let refused_json ({ kind; rule; message } : Refusal.t) : string =
  record
    ([ ("verdict", quoted (kind_name kind)); ("layers", "[]") ]
    @ List.map (fun key -> (key, "null")) [ "problem"; "cost"; "lower_bound"; "ratio"; "guarantee" ]
    @ [ ("rule", quoted rule); ("message", quoted message) ])
  ^ "\n"

(* Instances *)

let number (q : Proved.QArith_base.coq_Q) : string = if Z.equal q.coq_Qden Z.one then exact q else quoted (exact q)
let revisits_keys (revisits : bool) : (string * string) list = only_if (not revisits) [ ("revisits", "false") ]

let ends_keys : ends -> (string * string) list = function
  | Closed -> []
  | Open (first, last) -> [ ("ends", record [ ("from", nullable index first); ("to", nullable index last) ]) ]

let fleet_keys (fleet : fleet) : (string * string) list =
  [ ("depot", index fleet.depot);
    ("capacity", number fleet.capacity);
    ("route_cost", number fleet.route_cost);
    ("demands", list number fleet.demands) ]
  @ only_if (fleet.must_serve <> []) [ ("must_serve", list index fleet.must_serve) ]
  @ List.map (fun most -> ("vehicles", Z.to_string most)) (Option.to_list fleet.vehicles)

let problem_keys : problem -> (string * string) list = function
  | Atsp (revisits, ends) -> revisits_keys revisits @ ends_keys ends
  | SteinerCycle (terminals, ends) -> ("terminals", list index terminals) :: ends_keys ends
  | RuralPostman ends -> ends_keys ends
  | Cvrp (revisits, fleet) -> revisits_keys revisits @ fleet_keys fleet
  | Carp fleet -> fleet_keys fleet
  | PrizeCollecting penalties -> [ ("penalties", list number penalties) ]
  | CycleCover k -> [ ("k", Z.to_string k) ]

let link (link : link) : string =
  record
    ([ ("from", index link.from); ("to", index link.coq_to); ("cost", number link.link_cost) ]
    @ only_if link.two_way [ ("two_way", "true") ]
    @ only_if link.required [ ("required", "true") ]
    @ only_if (Z.sign link.link_demand.coq_Qnum <> 0) [ ("demand", number link.link_demand) ]
    @ only_if (link.service <> link.link_cost) [ ("service", number link.service) ])

let instance (print : string -> unit) ({ size; network; kind } : instance) : unit =
  let lines key show items =
    print (",\n " ^ quoted key ^ ": [");
    List.iteri (fun i item -> print ((if i = 0 then "\n  " else ",\n  ") ^ show item)) items;
    print "]}\n"
  in
  let n = string_of_int (Reader.of_nat size) in
  print ("{" ^ pairs (("problem", quoted (problem_name kind)) :: ("n", n) :: problem_keys kind));
  match network with Costs rows -> lines "costs" (list (nullable number)) rows | Links links -> lines "links" link links
