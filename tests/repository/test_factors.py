"""The table of factors in certificates/ is the checker's. tests/theorems/ holds the theorems against that table."""
import json
from fractions import Fraction

from factor_table import ENGINES, FACTORS, printed_factor
from support import Case, main

FLEET = {"depot": 0, "capacity": 1}
FIELDS = {"atsp": {}, "steiner-cycle": {"terminals": [0, 1]}, "rural-postman": {}, "carp": FLEET,
          "cvrp": {**FLEET, "demands": [0, 1, 1]}, "prize-collecting": {"penalties": [5, 5, 5]},
          "cycle-cover": {"k": 1}}
TASKS = {"rural-postman": {"required": True}, "carp": {"demand": 1}}


def ring(problem, n=3, two_way=False):
    links = [{"from": v, "to": (v + 1) % n, "cost": 1, "two_way": two_way, **TASKS.get(problem, {})} for v in range(n)]
    return {"problem": problem, "n": n, "links": links, **FIELDS[problem]}


class Table(Case):
    def assert_rows(self, instance, **row):
        """The checker takes each factor of the table for a solution of this instance, and it takes only one."""
        self.routecert("solve", self.write("instance.json", instance), "--cert", "certificate.json")
        certificate = json.loads((self.scratch / "certificate.json").read_text())
        certificate.pop("derivation", None)
        certificate["format"] = "routecert/2"
        for engine in ENGINES:
            for paper in False, True:
                epsilon = {"epsilon": "1/4"} if engine == "traub-vygen" else {}
                factor = printed_factor(instance["problem"], engine, paper, epsilon=Fraction(1, 4), **row)
                certificate["guarantee"] = {"engine": engine, "paper": paper, "factor": str(factor), **epsilon}
                with self.subTest(instance["problem"], **certificate["guarantee"]):
                    self.check("-", stdin=json.dumps(certificate))

    def test_each_problem(self):
        for problem in FACTORS:
            self.assert_rows(ring(problem))

    def test_two_way_tasks(self):
        for problem in TASKS:
            self.assert_rows(ring(problem, two_way=True), two_way=True)

    def test_many_cycles(self):
        self.assert_rows({**ring("cycle-cover", n=26), "k": 13}, k=13)


if __name__ == "__main__":
    main()
