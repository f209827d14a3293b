"""Posing another problem on a file's graph, the summary of each problem, time limits and progress."""
import json
import re

from reading import example_instances
from support import ROOT, Case, main

EXAMPLES = ROOT / "docs" / "examples"
MATRIX, LINKS, VRP, MCARP, PRIZES = (EXAMPLES / name for name in (
    "one-way-streets.atsp", "one-way-streets.json", "deliveries.vrp", "waste-collection.mcarp", "sightseeing.json"))
AT_ONCE = "--time-limit", "1e-12"


class Flags(Case):
    def posed(self, path, *flags):
        result = self.routecert("solve", path, "--cert", "-", *flags)
        return json.loads(result.stdout)["instance"], result.stderr

    def test_the_graph_stays(self):
        original = self.posed(MATRIX)[0]
        for flags, change in [(["--k", 3], {"problem": "cycle-cover", "k": 3}),
                              (["--problem", "cycle-cover", "--k", 3], {"problem": "cycle-cover", "k": 3}),
                              (["--terminals", "1, 5,9"], {"problem": "steiner-cycle", "terminals": [0, 4, 8]}),
                              (["--problem", "atsp", "--format", "tsplib"], {})]:
            instance, messages = self.posed(MATRIX, *flags)
            self.assertEqual(instance, {**original, **change})
            self.assertNotIn("notice", messages)

    def test_terminals_are_numbered_as_in_the_file(self):
        self.assertEqual(self.posed(LINKS, "--terminals", "0,5")[0]["terminals"], [0, 5])

    def test_what_is_dropped_is_said(self):
        for path, flags, dropped in [
                (VRP, ["--problem", "atsp"], "atsp, without the file's depot, capacity, demands at vertices"),
                (PRIZES, ["--k", 2], "cycle-cover, without the file's penalties"),
                (EXAMPLES / "two-patrols.json", ["--k", 3], "cycle-cover, without the file's k"),
                (EXAMPLES / "mail-round.drpp", ["--problem", "atsp"], "atsp, without the file's marks on required")]:
            self.assertIn("read as " + dropped, self.posed(path, *flags)[1])

    def test_an_end_of_the_file_is_not_lost_in_silence(self):
        path = self.write("path.json", self.posed(LINKS, "--start", 1)[0])
        instance, messages = self.posed(path, "--end", 2)
        self.assertEqual(instance["ends"], {"from": None, "to": 2})
        self.assertIn("the file's start 1 is left out; give --start to keep it", messages)

    def test_tasks_carry_over(self):
        self.assertEqual(self.posed(VRP, "--problem", "carp")[0], {**self.posed(VRP)[0], "problem": "carp"})
        instance, messages = self.posed(MCARP, "--problem", "rural-postman")
        self.assertEqual(["required" in link for link in instance["links"]],
                         ["demand" in link for link in self.posed(MCARP)[0]["links"]])
        self.assertIn("depot, capacity, cost per route, demands on links, service costs", messages)

    def test_refusals(self):
        for flags, message in [("--problem prize-collecting", "prize-collecting needs penalties"),
                               ("--problem steiner-cycle", "give them with --terminals"),
                               ("--problem cycle-cover", "give it with --k"),
                               ("--problem cvrp", "needs a depot, a capacity and demands"),
                               ("--problem cvpr", 'did you mean "cvrp"'),
                               ("--problem atsp --k 2", "--k is for cycle-cover, not for atsp"),
                               ("--k 2 --terminals 1", "give only one"),
                               ("--k 0", "--k is 0, but must be an integer from 1"),
                               ("--k 4294967298", "must be an integer from 1"),
                               ("--terminals 0", "the terminal 0 is not one of the vertices 1 to 9"),
                               ("--terminals 2147483647", "is not one of the vertices 1 to 9"),
                               ("--terminals 2,2", "the terminal 2 is listed twice"),
                               ("--terminals 1-3", "the terminal 1-3 is not one of the vertices"),
                               ("--terminals ,", "at least one vertex"),
                               ("--format mcarp", "ends without NODES"),
                               ("--format tslib", 'did you mean "tsplib"'),
                               ("--time-limit 0", "--time-limit is 0, but must be positive")]:
            with self.subTest(flags):
                self.assertIn(message, self.routecert("solve", MATRIX, *flags.split(), code=2).stderr)
        self.assertIn("needs demands at vertices", self.routecert("solve", MCARP, "--problem", "cvrp", code=2).stderr)


class Summary(Case):
    def rows(self, path, *flags):
        """The values of each label, and the certificate."""
        rows = {}
        for line in self.routecert("solve", path, "--cert", "proof.json", *flags).stdout.splitlines():
            rows.setdefault(line[:13].strip().rstrip(" 0123456789"), []).append(line[13:])
        return rows, json.loads((self.scratch / "proof.json").read_text())

    def test_every_example_shows_the_walks_of_its_certificate(self):
        problems = set()
        for path in example_instances():
            for mode, flags in ("default", []), ("paper", ["--paper"]):
                rows, proof = self.rows(path, *flags)
                problem, walks = proof["instance"]["problem"], proof["solution"]["walks"]
                problems.add(problem)
                names = {".csv": ["Depot", "Harbour", '"Old Town"', "Station"]}.get(path.suffix) or [
                    str(v + (path.suffix not in (".json", ".xml"))) for v in range(9)]
                label = {"cvrp": "route", "carp": "route", "cycle-cover": "cycle"}.get(problem, "tour")
                self.assertEqual(rows[label], [" ".join(names[v] for v in walk["vertices"]) for walk in walks])
                self.assertEqual(rows["mode"][0].split()[0], mode)
                self.assertEqual(self.solve(path, *flags)["walks"], walks)
        self.assertEqual(len(problems), 7)

    def test_routes_show_service_and_load(self):
        for path, demands in [(VRP, dict(zip("12346789", [3, 2, 4, 1, 2, 3, 2, 1]))),
                              (MCARP, {"3<->2": 4, "8<->9": 3, "2->1": 2, "5->4": 3, "7->8": 5})]:
            rows, _ = self.rows(path)
            self.assertCountEqual(" ".join(rows["serves"]).split(), demands)
            self.assertEqual(rows["load"], [f"{sum(map(demands.get, row.split()))} of 10" for row in rows["serves"]])

    def test_skipped_vertices_and_their_penalty(self):
        rows, _ = self.rows(self.write("in", {"problem": "prize-collecting", "n": 4, "penalties": [1, 9, 9, "1/2"],
                                              "links": [{"from": 1, "to": 2, "cost": 1, "two_way": True}]}))
        self.assertEqual((rows["skipped"], rows["penalty"]), (["0 3"], ["1.5 (part of the cost)"]))


class LongRuns(Case):
    def mostly_isolated(self):
        """Its 45 pairs on 500 vertices count as a long run, but take little time."""
        links = [{"from": v, "to": (v + 1) % 10, "cost": 1} for v in range(10)]
        return self.write("in", {"problem": "prize-collecting", "n": 500, "penalties": [2] * 10 + [0] * 490,
                                 "links": links})

    def test_a_stopped_search_still_has_a_certificate(self):
        result = self.routecert("solve", PRIZES, "--cert", "proof.json", *AT_ONCE, code=4)
        self.assertIn("the time limit ended the search", result.stderr)
        self.assertRegex(result.stdout, "guarantee +none claimed")
        self.check("proof.json")
        answer = json.loads(self.routecert("solve", PRIZES, "--json", *AT_ONCE, code=4).stdout)
        self.assertEqual((answer["verdict"], answer["stopped"], answer["guarantee"]), ("verified", True, None))

    def test_a_stopped_enumeration_has_a_trivial_bound(self):
        result = self.routecert("solve", PRIZES, "--paper", "--json", "--cert", "proof.json", *AT_ONCE, code=4)
        self.assertIsNone(json.loads(result.stdout)["guarantee"])
        self.assertIn("stopped before all LPs were solved", result.stderr)
        self.check("proof.json")

    def test_a_distant_limit_changes_nothing(self):
        self.assertEqual(self.solve(PRIZES, "--time-limit", "1e900"), self.solve(PRIZES))

    def test_short_runs_are_silent(self):
        self.assertEqual(self.routecert("solve", MATRIX, "--k", 2, "--paper").stderr, "")

    def test_a_line_for_every_tenth(self):
        messages = self.routecert("solve", self.mostly_isolated(), "--paper").stderr
        self.assertIn("needs 45 LPs", messages.splitlines()[0])
        self.assertEqual(re.findall(r"(\d+) of 45 pairs", messages), "5 9 14 18 23 27 32 36 41 45".split())


if __name__ == "__main__":
    main()
