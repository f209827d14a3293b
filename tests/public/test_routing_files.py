"""The public CVRP, arc routing and rural postman files are read entry by entry, solved and checked."""
import json
from fractions import Fraction

from routing_files import WRONG_COUNT, parse_drpp, parse_mcarp, parse_vrp
from support import DATA, Case, main, needs_data, table


@needs_data
class PublicFiles(Case):
    def solve_folder(self, folder, parse):
        """Solves and checks each file. Returns bound / published value for those that have one."""
        rows = [row for row in table("index.tsv")
                if row["file"].startswith(folder) and not row["file"].endswith((".tour", WRONG_COUNT))]
        self.assertTrue(rows)
        shares = []
        for row in rows:
            with self.subTest(row["file"]):
                answer = self.solve(DATA / row["file"], "--cert", "proof.json", "--effort", "1/10")
                self.assertIsNotNone(answer["guarantee"])
                self.check("proof.json")
                self.assertEqual(json.loads((self.scratch / "proof.json").read_text())["instance"],
                                 parse((DATA / row["file"]).read_text()))
                if row["published_value"]:
                    shares.append(Fraction(answer["lower_bound"]) / Fraction(row["published_value"]))
                    self.assertLessEqual(shares[-1], 1)
        return shares

    def test_fischetti(self):
        shares = self.solve_folder("acvrp/fischetti/", parse_vrp)
        self.assertGreaterEqual(float(sum(shares) / len(shares)), 0.93)

    def test_mval(self):
        self.solve_folder("carp/mval/", parse_mcarp)

    def test_lpr(self):
        self.solve_folder("carp/lpr/", parse_mcarp)

    def test_drpp(self):
        self.solve_folder("rpp/drpp/", parse_drpp)

    def test_wrong_count(self):
        self.assertIn(":3: the file declares 511 arcs, but lists 512",
                      self.routecert("solve", DATA / WRONG_COUNT, code=2).stderr)


if __name__ == "__main__":
    main()
