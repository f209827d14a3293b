"""--vehicles file against the published values, which are for the files' own fleets."""
import json
from fractions import Fraction

from support import DATA, Case, main, needs_data, table

FLAGS = "--hamiltonian", "--vehicles", "file"


@needs_data
class Published(Case):
    def test_fischetti(self):
        rows = [row for row in table("index.tsv") if "/fischetti/" in row["file"] and row["published_value"]]
        self.assertEqual(len(rows), 16)
        for row in rows:
            with self.subTest(row["file"]):
                answer = self.solve(DATA / row["file"], *FLAGS, "--effort", "1/4")
                published = int(row["published_value"])
                self.assertLessEqual(Fraction(answer["lower_bound"]), published)
                self.assertLessEqual(100 * int(answer["cost"]), 101 * published)

    def test_a_published_tour_keeps_to_its_fleet_and_no_smaller_one(self):
        files = DATA / "acvrp/fischetti/A034-14f.vrp", DATA / "acvrp/fischetti/A034-14f.4046.tour"
        self.assertEqual(json.loads(self.routecert("certify", *files, *FLAGS, "--json").stdout)["cost"], "4046")
        self.assertIn("there are 14 routes", self.routecert("certify", *files, "--vehicles", 13, code=1).stderr)


if __name__ == "__main__":
    main()
