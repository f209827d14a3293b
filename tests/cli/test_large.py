"""The limits of docs/solving.md, and what must work without a table of all distances."""
import json
import re
import subprocess

from instances import PETERSEN, undirected
from memory import memory_limit, needs_memory_limits
from support import BIN, ROOT, Case, main


def documented(what):
    """The first figure in that row of the table of limits."""
    limits = (ROOT / "docs" / "solving.md").read_text().split("### Limits\n")[1]
    row = re.search(rf"^\| {re.escape(what)}.*? \| ([\d,]+)", limits, re.MULTILINE)
    return int(row[1].replace(",", ""))


def ring(problem, n, each_link={}, **keys):
    links = [{"from": v, "to": (v + 1) % n, "cost": 1, **each_link} for v in range(n)]
    return {"problem": problem, "n": n, "links": links, **keys}


def fleet(problem, tasks):
    if problem == "cvrp":
        return ring(problem, tasks, depot=0, capacity=9, demands=[0] + [1] * (tasks - 1))
    return ring(problem, tasks - 1, {"demand": 1}, depot=0, capacity=9)


class Refusals(Case):
    def refusal(self, instance, *options):
        return self.routecert("solve", self.write("in.json", instance), *options, code=2).stderr

    def test_tours(self):
        most = documented("ATSP")
        self.assertIn(str(most), self.refusal({**ring("atsp", 3), "n": most + 1}))

    def test_fleets(self):
        most = documented("CVRP")
        for problem in "cvrp", "carp":
            self.assertRegex(self.refusal(fleet(problem, most + 1)),
                             f"there are {most + 1} tasks with the depot, and the limit is {most}, .*districts")

    def test_optimal(self):
        n = documented("`--optimal`") + 1
        for instance in (ring("atsp", n), ring("steiner-cycle", n, terminals=list(range(n))),
                         ring("rural-postman", n, {"required": True})):
            self.assertRegex(self.refusal(instance, "--optimal"), f"limit is {n - 1}, because --optimal .*without it")

    def test_hamiltonian(self):
        most = documented("`--hamiltonian`")
        self.assertIn(f"without revisits the limit is {most}", self.refusal(ring("atsp", most + 1), "--hamiltonian"))

    def test_the_papers_enumerations(self):
        room = f"room for {documented('Prize-collecting and cycle cover with') // 1000};"
        self.assertRegex(self.refusal(ring("prize-collecting", 1000, penalties=[1] * 1000), "--paper"),
                         f"needs 499500 LPs .* {room}")
        self.assertRegex(self.refusal(ring("cycle-cover", 1000, k=400), "--paper"), rf"more than 10\^15 LPs .* {room}")


class Notices(Case):
    def first_line(self, instance, *options):
        """Of standard error. The run is not waited for."""
        with subprocess.Popen([BIN / "routecert", "solve", self.write("in.json", instance), *options], text=True,
                              stdout=subprocess.DEVNULL, stderr=subprocess.PIPE) as process:
            line = process.stderr.readline()
            process.kill()
        return line

    def test_large_tables(self):
        most = documented("CVRP")
        self.assertIn(f"each two of the {most} tasks, which takes more than 3 GB", self.first_line(fleet("cvrp", most)))
        self.assertRegex(self.first_line(ring("atsp", 6000), "--optimal"), "--optimal needs .* more than 1 GB")

    def test_many_cases(self):
        self.assertIn("at least 1000 LPs", self.first_line(ring("prize-collecting", 2000, penalties=[2] * 2000)))
        self.assertEqual(self.first_line(ring("prize-collecting", 2000, penalties=[9999] + [0] * 1999)), "")

    def test_polishing_that_is_left_out(self):
        most = documented("Polishing")
        instance = undirected(PETERSEN, problem="prize-collecting", n=most + 1, penalties=[99] * 10 + [0] * (most - 9))
        self.assertIn(f"more than {most} vertices is not polished", self.first_line(instance))


@needs_memory_limits
class WithoutTables(Case):
    def run_in_little_memory(self, name, *arguments):
        """200 MB, which a table of 16 bytes for each two of 4,000 tasks would exceed."""
        result = subprocess.run([BIN / name, *arguments, "--json"], capture_output=True, text=True, cwd=self.scratch,
                                preexec_fn=memory_limit(200 << 10))
        self.assertEqual(result.returncode, 0, result.stderr)
        answer = json.loads(result.stdout)
        self.assertEqual(answer["verdict"], "verified")
        return answer

    def solve_check_and_certify(self, instance, *options):
        self.write("in.json", instance)
        solved = self.run_in_little_memory("routecert", "solve", "in.json", "--threads", "1", "--cert", "proof.json",
                                           "--solution", "tour.json", *options)
        self.assertIsNotNone(solved["guarantee"])
        for answer in (self.run_in_little_memory("routecert-check", "proof.json"),
                       self.run_in_little_memory("routecert", "certify", "in.json", "tour.json")):
            self.assertEqual((answer["cost"], answer["lower_bound"]), (solved["cost"], solved["lower_bound"]))
        return solved

    def test_streets(self):
        streets = json.loads(self.routecert("generate", "--problem", "atsp", "--family", "streets", "--n", 4000).stdout)
        self.solve_check_and_certify(streets, "--effort", "0.01")
        arcs = [link for link in streets["links"] if not link.get("two_way")]
        for link in arcs[:4000] + arcs[4000::60]:  # the stray ones call for cuts and for polishing
            link["required"] = True
        self.solve_check_and_certify({**streets, "problem": "rural-postman"}, "--effort", "0.01")

    def test_more_tasks_than_a_table_may_have(self):
        n = documented("`--optimal`") + 1
        self.assertEqual(self.solve_check_and_certify(ring("rural-postman", n, {"required": True}))["cost"], str(n))


if __name__ == "__main__":
    main()
