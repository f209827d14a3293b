"""routecert certify: each kind of violation, stated costs, and claims."""
import json
from fractions import Fraction

from instances import ATSP, CARP, COVER, CVRP, POSTMAN, PRIZE, RING, STEINER, link
from support import Case, main


def walks(*lists):
    return {"walks": [walk if isinstance(walk, dict) else {"vertices": walk} for walk in lists]}


def route(vertices, served, kind="vertices", **more):
    return {"vertices": vertices, "serves": {kind: served}, **more}


class Certify(Case):
    def certify(self, instance, solution, *options, code=0):
        result = self.routecert("certify", self.write("i.json", instance), self.write("s.txt", solution), "--json",
                                *options, code=code)
        return json.loads(result.stdout)

    def test_the_certificate_has_the_given_solution_and_no_guarantee(self):
        answer = self.certify(ATSP, "0 3 2 1", "--cert", "c.json")
        self.assertEqual((answer["verdict"], answer["cost"], answer["lower_bound"], answer["guarantee"]),
                         ("verified", "36", "10", None))
        certificate = json.loads((self.scratch / "c.json").read_text())
        self.assertEqual(sorted(certificate), ["bound", "format", "instance", "solution"])
        self.assertEqual(certificate["solution"]["walks"], [{"vertices": [0, 3, 2, 1, 0]}])
        self.check("c.json")

    def test_violations(self):
        once = {"revisits": False}
        for instance, solution, words in [
                (ATSP, "0 1 2", "vertex 3 is never visited"),
                (ATSP, "1 2 4", "vertex 3 (vertex 2 of the instance) is never visited"),
                (ATSP, "0 1 2 3 7", "has vertex 7, which is not among the instance's 4 vertices"),
                (ATSP, "0 1 1 2 3", "steps from vertex 1 to vertex 1, but there is no such arc"),
                (ATSP, "0 1 0\n2 3 2", "2 closed walks, but atsp allows only one"),
                (ATSP, walks([0, 1, 2, 3]), "walks[0] begins at vertex 0 but ends at vertex 3"),
                (ATSP, walks([]), "has no vertex"),
                (ATSP, "[]", "vertex 0 is never visited"),
                (ATSP | once, "0 1 2 1 3", "visits vertex 1 twice"),
                (RING, "0 2 1", "no such arc; the reversed solution is feasible"),
                (STEINER, "0 1 3", "vertex 2 is never visited"),
                (PRIZE, "0 1 0\n2 3 2", "allows only one"),
                (COVER, "0 1\n2 3", "form 2 components, but k is 1"),
                (COVER, "0 1 2\n3", "line 2 never leaves vertex 3"),
                (COVER, "0 1 2", "vertex 3 is never visited"),
                (POSTMAN, "0 1 0", "the edge between vertex 1 and vertex 2 is never crossed"),
                (POSTMAN, walks({"vertices": [0, 1, 2, 1, 0], "links": [0, 3, 3, 2]}), "(link 1, counted from 0)"),
                (POSTMAN, walks({"vertices": [0, 1, 0], "links": [1, 1]}), "link 1 does not lead that way"),
                (POSTMAN, walks({"vertices": [0, 1, 0], "links": [1]}), "has 2 steps but names 1 links"),
                (POSTMAN | {"links": [link(0, 1, 1, required=True)] * 2 + [link(1, 0, 1)]}, "0 1", "other tasks need"),
                (CVRP, "Route #1: 1\nRoute #2:\nRoute #3: 2 3", "route #3 must carry 7, but the capacity is 5"),
                (CVRP, "Route #1: 1 2", "customer 3 (vertex 3 of the instance) is never visited"),
                (CVRP, "Route #1: 1 2\nRoute #2: 3 4", "has customer 4, which is not among"),
                (CVRP | {"capacity": 4}, "0 1 2 3 0\n0 3 2 1 0", "however the routes share"),
                (CVRP, walks([1, 2, 1], [0, 3, 0]), "begins at vertex 1, not at the depot"),
                (CVRP, walks(route([0, 1, 2, 0], [1, 2]), route([0, 3, 1, 0], [3, 1])), "vertex 1 is served twice"),
                (CVRP, walks(route([0, 1, 2, 0], [1]), [0, 3, 0]), "vertex 2 is never served"),
                (CVRP, walks(route([0, 1, 0], [1, 2]), [0, 3, 0]), "serves vertex 2, but does not pass it"),
                (CVRP, walks(route([0, 1, 2, 0], [0, 1, 2])), "serves vertex 0, which has no demand"),
                (CVRP, walks(route([0, 1, 2, 0], [9])), "serves vertex 9, which the instance does not have"),
                (CVRP | once, "Route #1: 1 2\nRoute #2: 3 1", "after route #1"),
                (CVRP | once, walks([0, 1, 0, 2, 0], [0, 3, 0]), "visits vertex 0 twice"),
                (CVRP | once | {"demands": [0, 2, 3, 0]}, "Route #1: 1 2", "is never visited"),
                (CARP, "0 1 0", "between vertex 1 and vertex 2 is never crossed"),
                (CARP, "0 1 2 1 0", "must carry 7"),
                (CARP, walks(route([0, 1, 0], [0, 1], "links")), "but does not pass it")]:
            with self.subTest(words):
                answer = self.certify(instance, solution, "--cert", "c.json", code=1)
                self.assertEqual((answer["verdict"], answer["solution"]), ("rejected", "infeasible"))
                self.assertIn(words, answer["message"])
                self.assertFalse((self.scratch / "c.json").exists())

    def test_what_a_file_leaves_out_is_inferred(self):
        cheap_one_way = {"problem": "rural-postman", "n": 2, "links": [
            link(0, 1, 10, two_way=True, required=True), link(0, 1, 1), link(1, 0, 4)]}
        loop = {"problem": "carp", "n": 2, "depot": 0, "capacity": 2, "links": [link(0, 0, 3, demand=1)]}
        for instance, solution, cost in [
                (POSTMAN, "0 1 2 1 0", 15),
                (POSTMAN, "0 1 0 1 2 1", 18),
                (cheap_one_way, "0 1 0", 11),
                (loop, "0 0", 3),
                (CARP, "0 1 2 1 0\n0 1 0", 9),  # the first route must leave its first edge to the second
                (CVRP, "0 1 3 0\n0 1 2 0", 18),
                (CVRP | {"route_cost": 100}, "0 1 2 0 3 0", 221),
                (CVRP | {"route_cost": 100}, "0 1 0 2 0\n0 3 0", 233),
                (STEINER, "0 1 2", 8),
                (PRIZE, "[]", 1500),
                (PRIZE, "0", 1400),
                (COVER, "0 1\n1 2 3", 20)]:
            with self.subTest(solution):
                self.assertEqual(self.certify(instance, solution)["cost"], str(cost))

    def test_a_hard_packing_is_undecided_and_not_infeasible(self):
        demands = [0] + [2 * (1000 + 7 * v) for v in range(40)] + [2]
        half = sum(demands) // 2  # odd, so two routes cannot share even demands
        n = len(demands)
        instance = CVRP | {"n": n, "costs": [[1] * n] * n, "demands": demands, "capacity": half}
        answer = self.certify(instance, walks(*[[*range(n), 0]] * 2), code=4)
        self.assertEqual((answer["verdict"], answer["solution"]), ("undecided", "undecided"))

    def test_stated_costs(self):
        self.assertEqual(self.certify(ATSP, "0 1 2 3\nCost 10")["stated_cost"], "10")
        wrong = self.certify(ATSP, "0 1 2 3\nCost 9", code=1)
        self.assertEqual((wrong["solution"], wrong["stated_cost"], wrong["actual_cost"]), ("misreported", "9", "10"))
        self.assertNotIn("reversed", wrong["message"])
        self.assertIn("fits the reversed", self.certify(ATSP, "3 2 1 0\nCost 10", code=1)["message"])
        load = self.certify(CVRP, walks(route([0, 1, 2, 0], [1, 2], load=4), [0, 3, 0]), code=1)
        self.assertIn("the stated load of walks[0] is 4, but it serves 5", load["message"])

    def test_a_decimal_may_be_rounded_but_not_wrong(self):
        thirds = {"problem": "atsp", "n": 2, "costs": [[0, "1/3"], ["1/3", 0]]}
        for cost, code in [("2/3", 0), ("0.67", 0), ("0.66", 1), ("1", 1), ("6.7e-1", 1)]:
            self.certify(thirds, f"0 1\nCost {cost}", code=code)
        self.certify(thirds, walks([0, 1, 0]) | {"cost": 0.6667})
        self.certify(thirds, walks([0, 1, 0]) | {"cost": "0.6667"}, code=1)

    def test_a_claim_is_proved_up_to_equality(self):
        answer = self.certify(ATSP, "0 3 2 1", "--claim", "3.6")
        self.assertEqual((answer["verdict"], answer["claim"], answer["witness"]), ("verified", "proved", None))

    def test_a_refuted_claim_has_a_witness(self):
        for options in [], ["--witness", "w.json"]:
            answer = self.certify(ATSP, "0 3 2 1", "--claim", "3.59", *options, code=1)
            self.assertEqual((answer["verdict"], answer["claim"], answer["best_cost"]), ("rejected", "refuted", "10"))
            self.assertEqual(json.loads(self.check(answer["witness"], "--json").stdout)["cost"], "10")
        self.assertEqual(answer["witness"], "w.json")
        self.assertIn("witness      w.json", self.routecert("certify", "i.json", "s.txt", "--claim", "2", *options,
                                                            code=1).stdout)

    def test_the_solver_refutes_where_brute_force_cannot(self):
        n = 15
        ring = ATSP | {"n": n, "costs": [[(to - start) % n for to in range(n)] for start in range(n)]}
        answer = self.certify(ring, list(range(n))[::-1], "--claim", "2", code=1)
        self.assertEqual((answer["cost"], answer["best_cost"]), ("210", "15"))

    def test_exceeding_the_bound_refutes_nothing(self):
        # Each customer needs a route, but a set's demand asks for only two routes.
        tight = CVRP | {"costs": [[0, 9, 9, 9], [9, 0, 0, 0], [9, 0, 0, 0], [9, 0, 0, 0]], "demands": [0, 3, 3, 3]}
        answer = self.certify(tight, "Route #1: 1\nRoute #2: 2\nRoute #3: 3", "--claim", "1", "--bound", "plain",
                              code=4)
        self.assertEqual((answer["verdict"], answer["claim"], answer["ratio_at_least"]),
                         ("undecided", "undecided", "1"))
        self.assertGreater(Fraction(answer["ratio"]), 1)
        self.assertFalse(list(self.scratch.glob("*witness*")))
        summary = self.routecert("certify", "i.json", "s.txt", "--claim", "1", "--bound", "plain", code=4).stdout
        self.assertIn("lies between 1 and 1.5,", summary)

    def test_bad_usage(self):
        for options, words in [(["--claim", "0.9"], "at least 1"), (["--claim", "x"], "--claim"),
                               (["--witness", "w"], "needs --claim"), (["--count-from", "2"], "from 0 to 1"),
                               (["--cert", "s.txt"], "also the input"), (["--cert", "-"], "standard output"),
                               (["--claim", "2", "--cert", "a", "--witness", "./a"], "the same file")]:
            self.assertIn(words, self.certify(ATSP, "0 1 2 3", *options, code=2)["message"])
        self.assertIn("both", self.routecert("certify", "-", "-", code=2).stderr)


if __name__ == "__main__":
    main()
