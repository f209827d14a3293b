"""On a sparse graph or a matrix of customers the checker skips arcs. It must still find each that is overpriced."""
import json
import random
import subprocess
from collections import Counter
from fractions import Fraction
from itertools import pairwise
from resource import RLIMIT_AS, setrlimit

from plain_core import bound_value, solution_cost
from plain_instance import Instance, closure
from support import BIN, Case, main


def link(tail, head, cost, **more):
    return {"from": tail, "to": head, "cost": cost, **more}


def street_ring(rng, problem):
    """A ring with loops, a few chords and two dead ends, and a walk around it. All costs are multiples of 4."""
    n, links = rng.randint(14, 18), []
    for v in range(n):
        if problem != "steiner-cycle" and rng.random() < 0.1:
            links.append(link(v, v, 4 * rng.randint(0, 3)))
        links.append(link(v, (v + 1) % n, 4 * rng.choice([0, 1, 2, 5, 9]), two_way=rng.random() < 0.5))
    walk = {"vertices": [0] + [entry["to"] for entry in links], "links": [*range(len(links))]}
    loops = [i for i in walk["links"] if links[i]["from"] == links[i]["to"]]  # only a task's loop may be crossed
    served = sorted({*loops, *rng.sample(walk["links"], 8)})
    instance = {"problem": problem, "n": n + 2, "links": links}
    if problem == "steiner-cycle":
        instance["terminals"] = rng.sample(range(n), 8)
    elif problem == "rural-postman":
        for i in served:
            links[i]["required"] = True
    else:
        for i in served:
            links[i]["demand"] = 1
        instance.update(depot=0, capacity=len(served), route_cost=4 * rng.randint(0, 3), vehicles=1)
        walk.update(serves={"links": served}, load=len(served))
    if problem != "carp" and rng.random() < 0.5:
        instance["ends"] = {"from": rng.choice([0, None]), "to": rng.choice([0, None])}
    links += [link(*rng.sample(range(n), 2), 4 * rng.randint(0, 20)) for _ in range(3)]
    links += [link(rng.randrange(n), n, 0), link(n + 1, rng.randrange(n), 0)]
    return instance, walk


def customer_matrix(rng):
    """Far from a metric, with absent arcs and a depot that is often on the cheapest way."""
    n = rng.randint(7, 9)
    depot = rng.randrange(n)
    costs = [[4 * rng.randint(0, 6 if depot in (u, v) else 20) if v == (u + 1) % n or rng.random() < 0.8 else None
              for v in range(n)] for u in range(n)]
    ring = [(depot + step) % n for step in range(n + 1)]
    return ({"problem": "cvrp", "n": n, "costs": costs, "depot": depot, "demands": [int(v != depot) for v in range(n)],
             "capacity": n, "route_cost": 4 * rng.randint(0, 3), "vehicles": 1},
            {"vertices": ring, "serves": {"vertices": ring[1:-1]}, "load": n - 1})


def heavy_sets(rng, nodes, costs):
    """Nested and crossing sets, each nearly as heavy as it can be, and what they leave of the costs."""
    start = rng.randrange(len(nodes) - 4)
    family = [nodes[start:start + size] for size in (4, 3, 2, 1)] + [rng.sample(nodes, size) for size in (1, 1, 3, 6)]
    sets = []
    for members in rng.sample(family, len(family)):
        for y in 16, 6, 2:
            rest = {(a, b): cost - y * ((a in members) != (b in members)) for (a, b), cost in costs.items()}
            if all(cost >= 0 for (a, b), cost in closure(nodes, rest).items() if a == b):
                costs = rest
                sets.append({"members": members, "y": y})
                break
    return sets, costs


def in_unit(part, unit, is_money=False):
    """The certificate with every amount of money multiplied."""
    if isinstance(part, list):
        return [in_unit(entry, unit, is_money) for entry in part]
    if not isinstance(part, dict):
        return part * unit if is_money and part is not None else part
    amounts = "cost", "costs", "route_cost", "value", "y", "vehicle_price", "potentials"
    return {key: in_unit(value, unit, key in amounts) for key, value in part.items()}


def features(plain, sets, a, b):
    """What makes the arc from a to b hard to find."""
    both = plain.tasks[a], plain.tasks[b]
    found = {"far": plain.d[a, b] >= 60,
             "nested": sum({a, b} <= set(entry["members"]) for entry in sets) >= 2,
             "two-way": any(task.get("two_way") for task in both),
             "loop": any(task["name"][0] == "links" and task["from"] == task["to"] for task in both),
             "zero cycle": plain.d[a, b] == plain.d[b, a] == 0,
             "free end": plain.open and None in (plain.first, plain.last),
             "over the depot": 0 not in (a, b) and plain.depot is not None
             and plain.d[a, b] == plain.d[a, 0] - plain.route_cost + plain.d[0, b],
             "depot": plain.depot is not None and b == 0}
    return [name for name, present in found.items() if present]


def two_way_ring(n, problem, **more):
    """Links of cost 1, and the walk once around."""
    ring = [*range(n), 0]
    return {"format": "routecert/2",
            "instance": {"problem": problem, "n": n, "links": [link(u, v, 1, two_way=True) for u, v in pairwise(ring)],
                         **more},
            "solution": {"cost": n, "walks": [{"vertices": ring}]}}


class CheapArcs(Case):
    def assert_overpriced(self, certificate, arcs):
        """The verdict must name one of these arcs with its cost, or be "verified" if there is none."""
        text = json.dumps(certificate, default=str)
        answer = json.loads(self.check("-", "--json", stdin=text, code=1 if arcs else 0).stdout)
        if arcs:
            self.assertEqual(answer["rule"], "dual-feasible")
            self.assertIn(answer["message"].partition(" to the arc ")[2],
                          [f"from {a} to {b}, which costs only {cost}" for (a, b), cost in arcs.items()])

    def overprice_single_arcs(self, draw, count):
        """Distances from a in what the sets leave are feasible potentials. With (a, b) dearer, it alone fails."""
        rng, alone = random.Random(1), Counter()
        for _ in range(count):
            instance, walk = draw(rng)
            plain, unit = Instance(instance), rng.choice([1, Fraction(1, 7), Fraction(10**25, 3)])
            if "links" in instance:
                self.assertLess(4 * len(plain.costs), instance["n"] ** 2)  # or the checker would look at all arcs
            nodes, price = [*range(len(plain.tasks))], {"vehicle_price": 6} if "vehicles" in instance else {}
            sets, rest = heavy_sets(rng, nodes, {(a, b): int(cost) + (6 if price and b == 0 else 0)
                                                 for (a, b), cost in plain.d.items()})
            direct = [arc for arc in rest if all(rest[arc] < rest[arc[0], v] + rest[v, arc[1]]
                                                 for v in nodes if v not in arc)]
            rare = [arc for arc in direct if {"far", "zero cycle", "nested"} & set(features(plain, sets, *arc))]
            for a, b in rng.sample(direct, min(2, len(direct))) + rng.sample(rare, min(3, len(rare))):
                distance = closure(nodes, rest)
                bound = {"potentials": [distance[a, v] for v in nodes], "sets": sets, **price}
                certificate = {"format": "routecert/2", "instance": instance,
                               "solution": {"cost": solution_cost(plain, [walk]), "walks": [walk]},
                               "bound": {"value": bound_value(plain, bound), **bound}}
                self.assert_overpriced(in_unit(certificate, unit), {})

                distance = closure(nodes, {**rest, (a, b): rest[a, b] + 1})
                if distance[a, b] > rest[a, b]:
                    certificate["bound"]["potentials"] = [distance[a, v] for v in nodes]
                    self.assert_overpriced(in_unit(certificate, unit), {(a, b): plain.d[a, b] * unit})
                    alone.update(features(plain, sets, a, b))
        return alone

    def test_one_overpriced_arc_in_a_matrix_of_customers(self):
        alone = self.overprice_single_arcs(customer_matrix, 30)
        for name in "nested", "over the depot", "depot":
            self.assertGreaterEqual(alone[name], 3, name)

    def test_one_overpriced_arc_in_a_sparse_graph(self):
        problems = ["steiner-cycle", "rural-postman", "carp"]
        alone = self.overprice_single_arcs(lambda rng: street_ring(rng, rng.choice(problems)), 60)
        for name in "far", "nested", "two-way", "loop", "zero cycle", "free end", "depot":
            self.assertGreaterEqual(alone[name], 3, name)

    def test_tolls_of_a_large_tree(self):
        """A branch charges one long arc, or one at a free end. A low branch and y < 0 take some of that back."""
        n = 600
        for ends, a, b, cost in (None, 7, 307, 300), ({}, n, 5, 0), ({}, 5, n, 0), ({"from": 0, "to": 0}, n, 200, 200):
            certificate = two_way_ring(n, "atsp", **({} if ends is None else {"ends": ends}))
            size = n + (ends is not None)
            branch = {"branch": {"tails": [a], "heads": [b], "at_most": 0}}

            def leaf(*multipliers, sets=()):
                return {"potentials": [0] * size, "sets": sets, "multipliers": multipliers}

            for excess in 0, Fraction(1, 1000):
                charged = leaf(2, cost + 5 + excess, sets=[{"members": [a], "y": -3}])
                tree = [branch, branch, leaf(0, 0), charged, leaf(0)]
                certificate["bound"] = {"value": min(0, cost + 5 - 6), "tree": tree}
                self.assert_overpriced(certificate, {(a, b): cost} if excess else {})

    def test_100000_terminals_in_little_memory(self):
        n = 100_000
        certificate = two_way_ring(n, "steiner-cycle", terminals=[*range(n)])
        certificate["bound"] = {"value": n, "potentials": [0] * n,
                                "sets": [{"members": [v], "y": "1/2"} for v in range(n)]}
        program = BIN / "routecert-check"
        # AddressSanitizer cannot start under a limit on the address space.
        limit = None if b"__asan_init" in program.read_bytes() else lambda: setrlimit(RLIMIT_AS, (2**29, 2**29))
        result = subprocess.run([program, self.write("ring.json", certificate)], capture_output=True, preexec_fn=limit)
        self.assertEqual(result.returncode, 0, result.stderr)
        certificate["bound"]["potentials"][-1] = "1/1000"
        self.assert_overpriced(certificate, {(0, n - 1): 1, (n - 2, n - 1): 1})


if __name__ == "__main__":
    main()
