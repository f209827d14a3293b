"""routecert generate: every family of every problem is solvable, is what --list says, and never changes."""
import hashlib
import itertools
import json
from fractions import Fraction

import support

PROBLEMS = ["atsp", "steiner-cycle", "rural-postman", "cvrp", "carp", "prize-collecting", "cycle-cover"]

# Users cite instances by family, size and seed. Add a family's line here; never change one.
FROZEN = {
    "closure": "03a89e6964252a84",
    "matrix": "dbf2715d2244dc5d",
    "stacker-crane": "047bfb380b5f7da6",
    "clustered": "72133b0d0cd13730",
    "zero-one": "c6df9902318e100f",
    "one-two": "60c05da455870308",
    "lures": "69cb95516f992b48",
    "huge": "fb6431a708dfad85",
    "fractional": "9aa276bbbe9e510c",
    "streets": "f0c839c2e8bd5361",
    "sparse": "f9de8faf58f3ee5f",
    "ring": "bf27f5642b02e85a",
    "cgk": "bffc66d18593f794",
    "tour-mixture": "5fcea50088e0f9f6",
    "cycle-mixture": "93f7f0b6a5e176a3",
    "islands": "9b16c652b0e907f8",
    "tight": "4dfe11ce328ed22e",
    "loose": "b12a162e2a648a66",
    "symmetric": "a761a7e5f2f4e780",
    "euclidean": "b08384e8e06c158c",
}

FROZEN_VARIANTS = {
    "open": "3575defb447ce1ad",
    "start": "2ddd3622aad3ee4c",
    "end": "9aa60dffcc7aac6a",
    "start-end": "d36c8159f814aac2",
    "round-trip": "fbcd5732d26b88dd",
    "vehicles": "436d418c7e8ffc82",
}


def cheapest_arcs(instance):
    costs = {(u, v): Fraction(cost) for u, row in enumerate(instance.get("costs", []))
             for v, cost in enumerate(row) if u != v and cost is not None}
    for link in instance.get("links", []):
        arc, cost = (link["from"], link["to"]), Fraction(link["cost"])
        for ends in [arc, arc[::-1]] if link.get("two_way") else [arc]:
            costs[ends] = min(cost, costs.get(ends, cost))
    return costs


def is_metric(instance):
    costs, vertices = cheapest_arcs(instance), range(instance["n"])
    return (all(pair in costs for pair in itertools.permutations(vertices, 2)) and
            all(costs[u, w] <= costs[u, v] + costs[v, w] for u, v, w in itertools.permutations(vertices, 3)))


class Generate(support.Case):
    def text(self, problem, family, n, seed=1):
        return self.routecert("generate", "--problem", problem, "--family", family, "--n", n, "--seed", seed).stdout

    def instance(self, *recipe):
        return json.loads(self.text(*recipe))

    def families(self, problem):
        """Whether each family is listed as metric."""
        lines = self.routecert("generate", "--problem", problem, "--list").stdout.splitlines()
        return {line.split()[0]: line.split()[1] == "metric" for line in lines}

    def test_the_bytes_are_frozen(self):
        hashes = {}
        for problem in PROBLEMS:
            for family in self.families(problem):
                hashes.setdefault(family, hashlib.sha256()).update(self.text(problem, family, 17, 5).encode())
        self.assertEqual({family: value.hexdigest()[:16] for family, value in hashes.items()}, FROZEN)

    def test_the_bytes_of_the_variants_are_frozen(self):
        hashes = {}
        for variant in ["open", "start", "end", "start-end", "round-trip", "vehicles"]:
            for problem in ["cvrp", "carp"] if variant == "vehicles" else PROBLEMS[:3]:
                common = "generate", "--problem", problem, "--variant", variant
                for line in self.routecert(*common, "--list").stdout.splitlines():
                    text = self.routecert(*common, "--family", line.split()[0], "--n", 9, "--seed", 5).stdout
                    hashes.setdefault(variant, hashlib.sha256()).update(text.encode())
        self.assertEqual({variant: value.hexdigest()[:16] for variant, value in hashes.items()}, FROZEN_VARIANTS)

    def test_a_mixture_that_is_cut_open_keeps_a_fractional_lp(self):
        self.routecert("generate", "--problem", "atsp", "--family", "cycle-mixture", "--variant", "start-end", "--n",
                       12, "--seed", 2, "-o", "cut.json")
        self.routecert("solve", "cut.json", "--no-polish", "--cert", "proof.json")
        proof = json.loads((self.scratch / "proof.json").read_text())
        self.assertTrue(any(Fraction(arc[2]).denominator > 1 for arc in proof["derivation"]["x"]))
        self.assertNotIn(proof["instance"]["ends"]["from"], [link["to"] for link in proof["instance"]["links"]])

    def test_the_listing_says_which_families_are_metric(self):
        for problem in ["atsp", "carp"]:
            for family, metric in support.sample(self.families(problem).items()):
                with self.subTest(problem=problem, family=family):
                    self.assertEqual(all(is_metric(self.instance(problem, family, 9, seed)) for seed in [1, 2]), metric)

    def test_charikar_goemans_karloff(self):
        for n, size, lp in [(15, 15, "21"), (25, 24, "36"), (51, 51, "99")]:
            instance = self.instance("atsp", "cgk", n)
            self.assertEqual((instance["n"], self.solve(instance)["lower_bound"]), (size, lp))

    def test_tight_and_loose_capacities(self):
        tight, loose = (self.instance("cvrp", family, 30) for family in ["tight", "loose"])
        self.assertLessEqual(Fraction(tight["capacity"]), max(tight["demands"]) + 3)
        self.assertGreaterEqual(2 * Fraction(loose["capacity"]), sum(loose["demands"]))

    def test_defaults_seeds_and_the_output_file(self):
        self.assertEqual(self.routecert("generate", "--problem", "atsp", "-o", "out.json").stdout, "")
        self.assertEqual((self.scratch / "out.json").read_text(), self.text("atsp", "closure", 10, 1))
        self.assertNotEqual(*(self.instance("atsp", "closure", 10, seed)["costs"] for seed in [1, 2**64 - 1]))

    def test_the_bare_listing_has_every_family(self):
        listed = {line.split()[0] for line in self.routecert("generate", "--list").stdout.splitlines()}
        self.assertEqual(listed, {family for problem in PROBLEMS for family in self.families(problem)})

    def test_bad_usage(self):
        self.assertIn("--problem", self.routecert("generate", code=2).stderr)
        for words, cause in [(["--family", "street"], 'did you mean "streets"'),
                             (["--family", "tight"], "atsp has no family"),
                             (["--family", "row"], "needs the variant open"),
                             (["--variant", "vehicles"], "is for cvrp and carp"),
                             (["--variant", "strat"], 'did you mean "start"'),
                             (["--n", "0"], "must be an integer from 1 to"),
                             (["--n", "2000000000"], "must be from 1 to"),
                             (["--n", "1.5"], "must be an integer"),
                             (["--seed", "-1"], "must be an integer"),
                             (["--seed", 2**64], "must be an integer"),
                             (["-o", "absent/out.json"], "absent/out.json")]:
            with self.subTest(words=words):
                self.assertIn(cause, self.routecert("generate", "--problem", "atsp", *words, code=2).stderr)


if __name__ == "__main__":
    support.main()
