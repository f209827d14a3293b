"""routecert fuzz finds the faults of faulty solvers and shrinks them, and finds none in correct ones."""
import importlib.util
import itertools
import json
import shlex
import sys
import unittest
from fractions import Fraction

from fuzzing import FuzzCase, awk, is_running
from support import ROOT, main

ATSP = "--problem", "atsp"


def tour_cost(costs, tour):
    return sum(costs[a][b] for a, b in zip(tour, tour[1:] + tour[:1]))


def optimum(costs):
    return min(tour_cost(costs, [0, *rest]) for rest in itertools.permutations(range(1, len(costs))))


def printed_tour(folder):
    return [int(word) - 1 for word in (folder / "output.txt").read_text().splitlines()[0].split()]


class FaultySolvers(FuzzCase):
    def assert_breaks_claim(self, folder, costs, ratio):
        for a, b, c in itertools.permutations(range(len(costs)), 3):
            self.assertLessEqual(costs[a][c], costs[a][b] + costs[b][c])
        self.assertGreater(tour_cost(costs, printed_tour(folder)), ratio * optimum(costs))
        better = json.loads(self.check(folder / "better.json", "--json").stdout)
        self.assertEqual(better["cost"], str(optimum(costs)))

    def test_nearest_neighbour_breaks_factor_two(self):
        folder, instance = self.finding("claim", *ATSP, *awk("nearest"), "--claim", 2)
        self.assertLessEqual(instance["n"], 6)
        self.assert_breaks_claim(folder, instance["costs"], 2)

    def test_costs_taken_as_symmetric(self):
        folder, instance = self.finding("claim", *ATSP, *awk("symmetric"), "--claim", 1, "--count", 10, "--min-n", 3,
                                        "--max-n", 7)
        self.assertEqual(instance["n"], 3)
        self.assert_breaks_claim(folder, instance["costs"], 1)

    def test_overflow(self):
        folder, instance = self.finding("misreported", *ATSP, *awk("overflow"), "--count", 60)
        self.assertEqual(instance["n"], 3)
        self.assertGreaterEqual(tour_cost(instance["costs"], printed_tour(folder)), 2**31)

    def test_overloaded_vehicle(self):
        _, instance = self.finding("infeasible", "--problem", "cvrp", *awk("overload"), "--count", 20)
        self.assertEqual(instance["n"], 3)
        self.assertGreater(sum(instance["demands"]), instance["capacity"])

    def test_a_hang_is_ended_with_its_children(self):
        hangs = self.script('if [ "$n" -ge 5 ]; then sleep 600 & echo $! $$ >>hung; wait; fi; seq "$n"')
        _, instance = self.finding("timeout", *hangs, "--timeout", 1, "--count", 2, "--min-n", 4, "--max-n", 7,
                                   "--family", "one-two")
        self.assertEqual(instance["n"], 5)
        self.wait_until(lambda: not any(map(is_running, (self.scratch / "hung").read_text().split())))

    def test_each_kind_is_one_group(self):
        faulty = self.script('case $n in 3) echo "no luck in $1" >&2; exit 7;; 4) kill -KILL $$;; 5) echo "{";; '
                             '6) yes;; 7) echo 1 2;; *) seq "$n";; esac')
        result = self.fuzz(*faulty, "--count", 50, "--max-n", 8, "--family", "one-two", "--out", "out", code=1)
        self.assertEqual({finding["kind"]: finding["n"] for finding in result["findings"]},
                         {"crash-exit-7": 3, "crash-signal-9": 4, "unreadable": 5, "flood": 6, "infeasible": 7})
        self.assertEqual(sum(finding["cases"] for finding in result["findings"]), result["failed"])
        findings = self.scratch / "out" / "findings"
        self.assertEqual((findings / "atsp-crash-exit-7" / "errors.txt").read_text(), "no luck in instance.atsp\n")
        self.assertEqual((findings / "atsp-flood" / "output.txt").stat().st_size, 2**20)

    def test_shrinking_removes_links_and_tasks(self):
        self.write("solver.sh", 'grep -q required "$1" && exit 3; echo "[]"')
        _, instance = self.finding("crash-exit-3", "--problem", "rural-postman", "--family", "streets", "--against",
                                   "sh solver.sh", "--count", 3, "--min-n", 1, "--max-n", 30)
        self.assertEqual((instance["n"], len(instance["links"]), instance["links"][0]["cost"]), (1, 1, 0))

    def test_a_solver_that_ignores_the_ends(self):
        self.write("solver.sh", """n=$(sed -n 's/.*"n": \\([0-9]*\\).*/\\1/p' "$1"); seq 0 $((n - 1)) | xargs""")
        common = *ATSP, "--against", "sh solver.sh {}", "--count-from", 0, "--count", 6, "--max-n", 6
        self.assertEqual(self.fuzz(*common, "--variant", "open")["passed"], 6)
        _, instance = self.finding("infeasible", *common, "--variant", "start")
        self.assertEqual((instance["n"], instance["ends"]), (3, {"from": 1, "to": None}))

    def test_a_solver_that_ignores_the_limit(self):
        self.script('seq "$n" | grep -vx "$(grep -A1 DEPOT_SECTION "$1" | tail -1 | xargs)"')
        common = "--problem", "cvrp", "--input-format", "tsplib", "--against", "sh solver.sh {}", "--count", 8
        folder, instance = self.finding("infeasible", *common, "--count-from", 1, "--variant", "vehicles")
        self.assertEqual((instance["n"], instance["vehicles"]), (3, 1))
        self.assertIn("VEHICLES: 1", (folder / "instance.vrp").read_text())

    def test_a_claim_beyond_the_brute_force(self):
        large = *self.script('seq "$n"'), "--min-n", 14, "--max-n", 14, "--count", 1, "--family", "closure"
        self.assertEqual(self.fuzz(*large, "--claim", 100)["passed"], 1)
        self.write("large.json", self.routecert("generate", *ATSP, "--n", 14).stdout)
        replayed = self.fuzz("--replay", "large.json", *large[2:6], "--claim", "1.1", code=1)
        self.assertIn("another solution", replayed["message"])


class CorrectSolvers(FuzzCase):
    def test_an_exact_solver_has_no_finding_and_leaves_no_folder(self):
        for mode in [(), ("--hamiltonian",)]:
            result = self.fuzz(*ATSP, *awk("exact"), "--claim", 1, "--count", 100, "--max-n", 7, *mode)
            self.assertEqual((result["passed"], result["findings"]), (100, []))
        self.assertEqual(list(self.scratch.iterdir()), [])

    def test_our_own_solver(self):
        result = self.fuzz("--count", 210, "--max-n", 8, "--out", "out")
        self.assertEqual(result["passed"] + result["skipped"], 210)
        self.assertGreater(result["passed"], 200)
        self.assertGreater(result["branches"]["strong-repair"], 0)
        records = [json.loads(line) for line in (self.scratch / "out" / "results.jsonl").read_text().splitlines()]
        self.assertEqual(len({(record["problem"], record["hamiltonian"]) for record in records}), 9)

    def test_every_variant_meets_every_engine(self):
        options = "--variant", "all", "--count", 360, "--max-n", 5, "--out", "out"
        result = self.fuzz(*options)
        self.assertEqual(sum(row["cases"] for row in result["replies"]), 360)
        self.assertEqual({(row["variant"], row["engine"]) for row in result["replies"]
                          if row["reply"] == "within-factor"},
                         set(itertools.product(["plain", "open", "start", "end", "start-end", "round-trip"],
                                               ["vygen", "traub-vygen", "hajiaghayi-yun"])))
        self.assertLessEqual({("vehicles", "no-factor"), ("vehicles", "no-solution"), ("start-end", "no-solution")},
                             {(row["variant"], row["reply"]) for row in result["replies"]})
        self.assertEqual(self.fuzz("--merge", "out")["replies"], result["replies"])
        self.assertRegex(self.routecert("fuzz", *options).stdout, r"hajiaghayi-yun.*\n  plain( +[1-9]\d*){3}")


class Maximize(FuzzCase):
    def test_the_search_beats_sampling(self):
        common = *ATSP, *awk("nearest"), "--min-n", 6, "--max-n", 6, "--family", "closure", "--maximize"
        [sampled] = self.fuzz(*common, "--count", 300, "--steps", 1)["maxima"]
        [climbed] = self.fuzz(*common, "--count", 2, "--steps", 300)["maxima"]
        self.assertGreater(Fraction(climbed["score"]), Fraction(sampled["score"]))
        folder = self.scratch / climbed["folder"]
        costs = json.loads((folder / "instance.json").read_text())["costs"]
        self.assertEqual(Fraction(climbed["score"]), Fraction(tour_cost(costs, printed_tour(folder)), optimum(costs)))

    def test_the_tightest_case_of_a_contract(self):
        common = *ATSP, "--min-n", 5, "--max-n", 5, "--maximize", "--contract", "atsp-factor", "--count", 2
        [found] = self.fuzz(*common, "--steps", 100)["maxima"]
        self.assertTrue(Fraction(1, 15) < Fraction(found["score"]) <= 1, found)
        self.assertIn(found["score"], self.replay(self.scratch / found["folder"], code=0))

    def test_a_search_keeps_the_variant_and_its_replay_the_engine(self):
        [found] = self.fuzz(*ATSP, "--variant", "end", "--engine", "hajiaghayi-yun", "--min-n", 4, "--max-n", 4,
                            "--maximize", "--count", 1, "--steps", 20)["maxima"]
        folder = self.scratch / found["folder"]
        self.assertEqual(json.loads((folder / "instance.json").read_text())["ends"]["from"], None)
        self.assertEqual(json.loads((folder / "output.txt").read_text())["guarantee"]["engine"], "hajiaghayi-yun")
        self.assertIn("--engine hajiaghayi-yun", (folder / "replay.sh").read_text())
        self.assertIn(found["score"], self.replay(folder, code=0))


class Commands(FuzzCase):
    def test_words_reach_the_program_and_the_replay_unchanged(self):
        self.write("a b.sh", 'test -f "${5#--in=}" && printf "[%s]" "$1" "$2" "$3" "$4" >&2; exit 1')
        command = """sh a\\ b.sh "it's \\"so\\"" '$(touch made); *' '' '{"k": {}}' --in={}"""
        folder, _ = self.finding("crash-exit-1", *ATSP, "--against", command, "--count", 1, "--out", "it's here")
        expected = """[it's "so"][$(touch made); *][][{"k": {}}]"""
        self.assertEqual((folder / "errors.txt").read_text(), expected)
        self.assertIn(expected, self.replay(folder, code=1))
        self.assertFalse((self.scratch / "made").exists())

    def test_bad_usage_leaves_nothing(self):
        for options, message in [
            (("--against", "./absent {}"), 'cannot start "./absent"'),
            (("--against", "./absent {}", "--out", "out"), "cannot start"),
            (("--against", "solver < {}"), "unquoted <"),
            (("--against", "sh -c 'solver {}'"), "inside a quoted text"),
            (("--against", "solver 'open"), "ends inside quotes"),
            (("--against", " "), "empty"),
            (("--against", "solver", "{}"), "in quotes"),
            (("--against", "solver", "--timeout", 0), "positive"),
            (("--claim", 2), "needs --against"),
            (("--family", "strets"), "streets"),
            (("--problem", "carp", "--hamiltonian"), "atsp and cvrp"),
            (("--family", "streets", *awk("exact")), "TSPLIB cannot hold"),
            (("--variant", "opne"), '"open"'),
            (("--variant", "open", "--problem", "cvrp"), "not for cvrp"),
            (("--variant", "open", *awk("exact")), "cannot hold the ends"),
            (("--variant", "round-trip", "--hamiltonian"), "needs revisits"),
            (("--engine", "vigen"), '"vygen"'),
            (("--engine", "vygen", *awk("exact")), "not for --against"),
            (("--shard", "0/4"), "from 1 to N"),
            (("--min-n", 11), "--min-n 11 is above --max-n 10"),
            (("--maximize", "--max-n", 11), "at most 10"),
            (("--maximize", "--contract", "atsp-factr"), "atsp-factor"),
            (("--merge",), "folders"),
            (("--merge", "a", "--seed", 2), "does not go with"),
        ]:
            with self.subTest(options):
                self.assertIn(message, self.routecert("fuzz", *options, code=2).stderr)
                self.assertEqual(list(self.scratch.iterdir()), [])

    @unittest.skipUnless(importlib.util.find_spec("networkx"), "NetworkX is absent")
    def test_the_networkx_adapter(self):
        examples = ROOT / "docs" / "examples" / "fuzz"
        adapter = shlex.join([sys.executable, str(examples / "networkx_solver.py")])
        trap = "--replay", examples / "greedy-trap.json"
        self.assertEqual(self.fuzz(*trap, "--against", f"{adapter} greedy", "--claim", "3/2", code=1)["kind"], "claim")
        self.write("plain.json", self.routecert("generate", *ATSP, "--n", 4).stdout)
        self.fuzz("--replay", "plain.json", "--against", f"{adapter} asadpour", "--timeout", 100)


if __name__ == "__main__":
    main()
