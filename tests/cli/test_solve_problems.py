"""routecert solve on all problems in both modes: known optima, corner cases, and instances without a solution."""
import json
from fractions import Fraction

from support import OWN_DATA, Case, main, sample

MODES = ((), ("--paper",))


def factor(instance, paper):
    """As the table in certificates/problems.md gives it, for the mode's own engine."""
    alpha, problem = Fraction(221, 10) if paper else 15, instance["problem"]
    if problem == "cycle-cover":
        published = max(alpha, min(instance["k"], instance["n"] // 2) + 4)
        return published if paper else min(published, alpha + 1)
    if problem == "prize-collecting":
        return alpha + 1
    two_way = any(link.get("two_way") and (link.get("required") or Fraction(link.get("demand", 0)) > 0)
                  for link in instance.get("links", []))
    if problem in ("cvrp", "carp"):
        return (3 * alpha if paper else alpha) + 2 + two_way
    return alpha + two_way


def arc(tail, head, cost, **more):
    return {"from": tail, "to": head, "cost": cost, **more}


def triangle(problem, *links, n=3, **more):
    """The one-way cycle 0, 1, 2 of cost 7, and further links, which count from 3."""
    return {"problem": problem, "n": n, "links": [arc(0, 1, 1), arc(1, 2, 2), arc(2, 0, 4), *links], **more}


def fleet(problem, *links, depot=0, **more):
    return triangle(problem, *links, depot=depot, capacity=5, **more)


class Solving(Case):
    def verified(self, instance, mode):
        """An answer within its factor, whose certificate the stand-alone checker accepts."""
        answer = self.solve(instance, *mode, "--cert", "proof.json")
        verdict = json.loads(self.check("proof.json", "--json").stdout)
        del verdict["inequalities"]
        self.assertEqual(verdict, {key: answer[key] for key in verdict})
        proven = factor(instance, bool(mode))
        self.assertEqual(Fraction(answer["guarantee"]), proven)
        self.assertLessEqual(Fraction(answer["cost"]), Fraction(answer["unpolished_cost"]))
        self.assertLessEqual(Fraction(answer["unpolished_cost"]), proven * Fraction(answer["lower_bound"]))
        return answer

    def assert_solved(self, instance, cost, bound=None, walks=None):
        """Both modes give this cost, this bound (by default the cost) and, if given, these walks."""
        for mode in MODES:
            with self.subTest(instance=instance, mode=mode):
                answer = self.verified(instance, mode)
                self.assertEqual((answer["cost"], answer["lower_bound"]),
                                 (str(cost), str(cost if bound is None else bound)))
                if walks is not None:
                    self.assertEqual([walk["vertices"] for walk in answer["walks"]], walks)


class KnownOptima(Solving):
    def test_small_optima(self):
        text = (OWN_DATA / "small-optima.jsonl").read_text()
        lines = [json.loads(line, parse_float=str) for line in text.splitlines()]
        self.assertEqual(len({line["instance"]["problem"] for line in lines}), 7)
        for number, line in sample(enumerate(lines, 1)):
            for mode in MODES:
                with self.subTest(line=number, mode=mode):
                    answer = self.verified(line["instance"], mode)
                    self.assertLessEqual(Fraction(answer["lower_bound"]), Fraction(line["optimum"]))
                    self.assertLessEqual(Fraction(line["optimum"]), Fraction(answer["cost"]))


class CornerCases(Solving):
    def test_no_tasks(self):
        self.assert_solved(triangle("steiner-cycle", terminals=[]), 0)
        self.assert_solved(triangle("rural-postman"), 0)
        self.assert_solved(fleet("cvrp", demands=[0, 0, 0], route_cost=9), 0, walks=[])
        self.assert_solved(fleet("carp", route_cost=9), 0, walks=[])

    def test_one_vertex_task(self):
        self.assert_solved(triangle("steiner-cycle", terminals=[2]), 0, walks=[[2]])
        for problem in "cvrp", "carp":
            self.assert_solved(fleet(problem, demands=[0, 0, 1], route_cost=9), 16, walks=[[0, 1, 2, 0]])

    def test_one_arc_task(self):
        self.assert_solved(triangle("rural-postman", arc(0, 1, 10, required=True)), 16)
        self.assert_solved(fleet("carp", arc(0, 1, 10, demand=1, service=13)), 19, walks=[[0, 1, 2, 0]])

    def test_one_two_way_task_takes_its_better_direction(self):
        self.assert_solved(triangle("rural-postman", arc(0, 1, 10, required=True, two_way=True)), 11)
        # The bound may turn back in the middle of the link, which costs 10.
        self.assert_solved(fleet("carp", arc(0, 1, 10, demand=1, two_way=True)), 11, bound=10, walks=[[0, 1, 0]])

    def test_one_loop_task(self):
        self.assert_solved(triangle("rural-postman", arc(1, 1, 3, required=True)), 3, walks=[[1, 1]])
        self.assert_solved(fleet("carp", arc(1, 1, 3, demand=1)), 10, walks=[[0, 1, 1, 2, 0]])
        self.assert_solved(fleet("carp", arc(0, 0, 3, demand=1)), 3, walks=[[0, 0]])

    def test_demand_equal_to_capacity(self):
        self.assert_solved(fleet("cvrp", demands=[0, 5, 5]), 14, walks=[[0, 1, 2, 0]] * 2)
        self.assert_solved(fleet("carp", arc(0, 1, 1, demand=5), arc(1, 2, 2, demand=5)), 14)
        self.assert_solved(fleet("cvrp", demands=[0, 2, 3]), 7, walks=[[0, 1, 2, 0]])

    def test_demand_zero_needs_no_visit(self):
        self.assert_solved(fleet("cvrp", arc(1, 0, 1), demands=[0, 1, 0]), 2, walks=[[0, 1, 0]])
        self.assert_solved(fleet("carp", arc(1, 0, 1, demand=1), arc(2, 1, 1, demand=0, service=50)), 2)

    def test_another_depot(self):
        self.assert_solved(fleet("cvrp", depot=2, demands=[1, 1, 0]), 7, walks=[[2, 0, 1, 2]])
        self.assert_solved(fleet("carp", arc(0, 1, 2, demand=1), depot=2), 8, walks=[[2, 0, 1, 2]])

    def test_a_best_route_that_is_empty_or_one_vertex(self):
        self.assert_solved(triangle("prize-collecting", penalties=[0, 0, 0]), 0)
        self.assert_solved(triangle("prize-collecting", penalties=[1, 50, 2]), 3, walks=[[1]])
        self.assert_solved({"problem": "prize-collecting", "n": 1, "links": [], "penalties": [4]}, 0, walks=[[0]])

    def test_a_prize_route_collects_what_it_passes(self):
        self.assert_solved(triangle("prize-collecting", penalties=[50, 1, 50]), 7)

    def test_unreachable_parts_that_are_not_needed(self):
        dead_end = arc(0, 3, 0)  # and vertex 4 has no links
        self.assert_solved(triangle("steiner-cycle", dead_end, n=5, terminals=[0, 2]), 7)
        self.assert_solved(triangle("rural-postman", dead_end, arc(0, 1, 2, required=True), n=5), 8)
        self.assert_solved(fleet("cvrp", dead_end, n=5, demands=[0, 1, 1, 0, 0]), 7)
        self.assert_solved(fleet("carp", dead_end, arc(0, 1, 2, demand=1), n=5), 8)
        self.assert_solved(triangle("prize-collecting", dead_end, n=5, penalties=[50, 50, 50, 1, 2]), 10)

    def test_k_at_least_n(self):
        for k in 5, 6, 10**6:
            self.assert_solved(triangle("cycle-cover", arc(3, 4, 3, two_way=True), n=5, k=k), 13)

    def test_the_ring_with_a_weak_root_bound_reaches_its_guarantee(self):
        links = [link for v in range(0, 82, 2) for link in (arc(v, v + 1, 0, two_way=True), arc(v, (v + 2) % 82, 1))]
        answer = self.verified({"problem": "cycle-cover", "n": 82, "links": links, "k": 40}, ())
        self.assertEqual((answer["cost"], answer["guarantee"]), ("41", "16"))


class NoSolution(Case):
    def assert_infeasible(self, instance, reason):
        for mode in MODES:
            with self.subTest(instance=instance, mode=mode):
                result = self.routecert("solve", self.write("a.json", instance), *mode, "--cert", "proof.json", code=3)
                self.assertRegex(result.stderr, f"a.json: {reason}")
                self.assertFalse((self.scratch / "proof.json").exists())

    def test_tasks_that_cannot_reach_each_other(self):
        for ends, reason in ((0, 3), "from vertex 3 to vertex [012]"), ((3, 0), "from vertex [012] to vertex 3"):
            for instance in (triangle("steiner-cycle", arc(*ends, 1), n=4, terminals=[0, 3]),
                             triangle("rural-postman", arc(*ends, 1, required=True), n=4),
                             fleet("cvrp", arc(*ends, 1), n=4, demands=[0, 0, 0, 1]),
                             fleet("carp", arc(*ends, 1, demand=1), n=4)):
                self.assert_infeasible(instance, f"there is no path {reason}")

    def test_demand_above_capacity(self):
        self.assert_infeasible(fleet("cvrp", demands=[0, 1, 6]), "vertex 2 has the demand 6, more than the capacity 5")
        self.assert_infeasible(fleet("carp", arc(1, 0, 1, demand="11/2")),
                               "the link from 1 to 0 has the demand 5.5, more than the capacity 5")

    def test_a_vertex_on_no_cycle(self):
        self.assert_infeasible(triangle("cycle-cover", arc(0, 3, 1), arc(3, 3, 1), n=4, k=2),
                               "vertex 3 lies on no cycle")
        self.assert_infeasible({"problem": "cycle-cover", "n": 1, "links": [], "k": 1}, "vertex 0 lies on no cycle")

    def test_more_strong_components_than_k(self):
        self.assert_infeasible(triangle("cycle-cover", arc(3, 4, 1, two_way=True), arc(0, 3, 1), n=5, k=1),
                               "the graph has 2 strong components, more than k = 1")


if __name__ == "__main__":
    main()
