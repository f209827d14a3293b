"""Every layout and weight type of TSPLIB, entry by entry, against the definitions computed here."""
import itertools
import math
import random
from decimal import Decimal
from fractions import Fraction

from reading import ReaderCase, exact, example, matrix
from support import main


def geo(first, second):
    (a, b), (c, d) = ([3.141592 * (int(x) + 5.0 * (x - int(x)) / 3.0) / 180.0 for x in point]
                      for point in (first, second))
    q1, q2, q3 = math.cos(b - d), math.cos(a - c), math.cos(a + c)
    return 6378.388 * math.acos(min(1.0, 0.5 * ((1.0 + q1) * q2 - (1.0 - q1) * q3))) + 1.0


def distance(kind, first, second, scale=None):
    first, second = [float(x) for x in first], [float(x) for x in second]
    x, y, z = [abs(a - b) for a, b in zip(first, second)] + [0] * (3 - len(first))
    scale = scale or (1000 if "EXACT" in kind else 1)
    length = scale * math.sqrt(x * x + y * y + z * z)
    turn = min(x, abs(x - 360))
    return math.floor({"EUC": lambda: length + 0.5,
                       "EXACT": lambda: length + 0.5,
                       "FLOOR": lambda: length,
                       "CEIL": lambda: math.ceil(length),
                       "MAN": lambda: scale * (x + y + z) + 0.5,
                       "MAX": lambda: scale * max(x, y, z) + 0.5,
                       "ATT": lambda: math.ceil(scale * math.sqrt((x * x + y * y) / 10)),
                       "XRAY1": lambda: scale * 100 * max(turn, y, z) + 0.5,
                       "XRAY2": lambda: scale * 100 * max(turn / 1.25, y / 1.5, z / 1.15) + 0.5,
                       "GEO": lambda: scale * geo(first, second)}[kind.split("_")[0]]())


def axes(kind):
    return 3 if "3" in kind or "XRAY" in kind else 2


def with_points(kind, points):
    lines = "".join(f"{v + 1} {' '.join(map(str, point))}\n" for v, point in enumerate(points))
    return f"TYPE: TSP\nDIMENSION: {len(points)}\nEDGE_WEIGHT_TYPE: {kind}\nNODE_COORD_SECTION\n{lines}EOF\n"


KINDS = [f"{name}_{count}D" for name in ("EUC", "EXACT", "CEIL", "FLOOR", "MAN", "MAX") for count in (2, 3)]
KINDS += ["ATT", "XRAY1", "XRAY2"]
POINTS = with_points("EUC_2D", [[0, 0], [3, 4], [1.5, 2]])
LISTED = "TYPE: TSP\nDIMENSION: 3\nEDGE_WEIGHT_FORMAT: UPPER_ROW\nEDGE_WEIGHT_SECTION\n1 2 3\n"


class Weights(ReaderCase):
    def assert_distances(self, kind, points, scale=None):
        with self.subTest(kind, points=points[:2]):
            instance, _ = self.read((f"SCALE: {scale}\n" if scale else "") + with_points(kind, points))
            points = exact(points)
            self.assertEqual(exact(instance["costs"]),
                             matrix(len(points), lambda u, v: distance(kind, points[u], points[v], scale)))
            self.assertEqual(exact(instance["coordinates"]), [point[:2] for point in points])

    def first_cost(self, text, *flags):
        return Fraction(self.read(text, *flags)[0]["costs"][0][1])

    def assert_notice(self, text, message, *flags):
        self.assertIn(message, "\n".join(self.read(text, *flags)[1]))

    def test_layouts(self):
        for n, half, diagonal, order in itertools.product((1, 2, 5), ("UPPER", "LOWER"), ("", "DIAG_"), ("ROW", "COL")):
            places = [(a, b) if order == "ROW" else (b, a) for a in range(n) for b in range(n)]
            entries = [10 * min(row, column) + max(row, column) for row, column in places
                       if (diagonal if row == column else (row < column) == (half == "UPPER"))]
            text = (f"TYPE: TSP\nDIMENSION: {n}\nEDGE_WEIGHT_FORMAT: {half}_{diagonal}{order}\n"
                    f"EDGE_WEIGHT_SECTION\n{' '.join(map(str, entries))}\n")
            with self.subTest(text):
                self.assertEqual(self.read(text)[0]["costs"], matrix(n, lambda u, v: 10 * min(u, v) + max(u, v)))
            self.assert_refused(text + "7", f"6: EDGE_WEIGHT_SECTION has {len(entries) + 1} numbers")

    def test_random_points(self):
        draw = random.Random(1).randint
        for kind, (size, places) in itertools.product(KINDS, [(9, 0), (30, 1), (10**7, 4), (10**15, 0), (10**24, 22)]):
            self.assert_distances(kind, [[Decimal(draw(-size, size)).scaleb(-places) for _ in range(axes(kind))]
                                         for _ in range(12)], scale=7 if places == 1 else None)

    def test_ties_and_near_ties(self):
        tiny = Fraction(1, 10**40)
        points = [[0, 0], [0, 0], [10**14, 10**7], [10**14, 10**7 + 1], [10**15, 10**15], [-10**15, -10**15]]
        points += [[Fraction(x) + step, Fraction(y)] for step in (-tiny, 0, tiny)
                   for x, y in [("0.3", "0.4"), (3, 4), (3, 1), ("0.5", 0), ("0.1", "0.4")]]
        for kind in KINDS:
            self.assert_distances(kind, [point + point[:1] * (axes(kind) - 2) for point in points])

    def test_geo(self):
        draw = random.Random(2).randint
        self.assert_distances("GEO", [["0", "0"], ["0", "0"], ["0", "180"], ["-0.30", "-179.59"]] + [
            [f"{draw(-size, size)}.{draw(0, 59):02}" for size in (89, 179)] for _ in range(30)])

    def test_double_precision_decides_a_tie(self):
        self.assertEqual(self.first_cost(with_points("EUC_2D", [[0, "264.15"], [0, "171.65"]])), 92)
        # Seventeen digits must become the double that they were printed from.
        draw = random.Random(3)
        for _ in range(3):
            starts = [draw.uniform(0, 1000) for _ in range(20)]
            self.assert_distances("EUC_2D", [[repr(x + step), 0] for x in starts for step in (0, 0.5)])

    def test_d657_is_read_in_single_precision(self):
        text = with_points("EUC_2D", [[0, "264.15"], [0, "171.65"]])
        self.assertEqual(self.first_cost("NAME: d657\n" + text), 93)
        self.assert_notice("NAME: d657\n" + text, "single precision")

    def test_a_quarter_of_the_equator(self):
        for kind, radius, up in ("GEOM", 6378388, 1), ("GEO_MEEUS", 6378.137, 0.5), ("GEOM_MEEUS", 6378137, 0.5):
            self.assertEqual(self.first_cost(with_points(kind, [[0, 0], [0, 90]])), int(radius * math.pi / 2 + up))

    def test_a_meridian_of_the_ellipsoid(self):
        self.assertEqual(self.first_cost(with_points("GEO_MEEUS", [[0, 0], [90, 0]])), 10002)

    def test_torus(self):
        self.assertEqual(self.first_cost(with_points("TOR_2D", [[1, 0], [999998, 4]])), 5)
        self.assertEqual(self.first_cost("GRID_SIZE: 10\n" + with_points("TOR_3D", [[0, 0, 0], [9, 2, 8]])), 3)

    def test_scale_of_a_matrix(self):
        instance, [notice] = self.read("SCALE: 10\n" + LISTED.replace("1 2 3", "0.25 2 3.14"))
        self.assertEqual(instance["costs"], [[None, 3, 20], [3, None, 31], [20, 31, None]])
        self.assertIn("the entry times 10", notice)
        self.assertEqual(self.read("SCALE: 10\n" + LISTED, "--no-arc", "2")[0]["costs"][0], [None, 10, None])
        self.assert_refused("SCALE: 10\n" + LISTED, "1: SCALE turns a cost into the value", "--no-arc", "20")
        self.assert_refused(LISTED + "SCALE: 10", "6: SCALE comes after the matrix")

    def test_round_and_decimals(self):
        points = [[0, 0], [10, 20]]  # 22.360679774997...
        in_xml = example("parcels.xml").replace("<cx>3</cx>", "<cx>10</cx>").replace("<cy>4</cy>", "<cy>20</cy>")
        for text in with_points("EUC_2D", points), with_points("EXACT_2D", points), in_xml:
            for flags, cost in [("--round nearest", "22"), ("--round up", "23"), ("--round none", "22.360679774"),
                                ("--decimals 1", "22.4"), ("--round down --decimals 1", "22.3")]:
                self.assertEqual(self.first_cost(text, *flags.split()), Fraction(cost), flags)
        self.assertEqual(self.first_cost(with_points("CEIL_2D", points), "--decimals", "2"), Fraction("22.37"))
        self.assert_notice(POINTS, "also holds for the true distances", "--round", "none")
        self.assert_notice("SCALE: 10\n" + POINTS, "replace the file's scale", "--round", "up")
        self.assert_notice(LISTED, "change nothing", "--round", "up")
        self.assert_refused(POINTS, " --round none takes no --decimals", "--round", "none", "--decimals", "2")
        self.assert_refused(POINTS, " --decimals is 16", "--decimals", "16")
        idle = "--decimals", 16, "--capacity", 0
        self.assertIn("no effect", self.routecert("convert", "-", *idle, stdin="0 1\n1 0").stderr)
        self.assert_refused(POINTS.replace("3 4", "3 1e15"), "4: a distance has more than 18", "--decimals", "9")

    def test_unrounded_costs_are_never_above_the_true_distances(self):
        draw = random.Random(4).randint
        for size, decimals in (10, 9), (10**6, 9), (10**8, 7):
            points = [[Fraction(draw(0, 10 * size), 10) for _ in range(2)] for _ in range(12)]
            points += [[size, 1], [size - Fraction(1, 10**30), 0], [0, 0]]
            costs = exact(self.read(with_points("EUC_2D", points), "--round", "none")[0]["costs"])
            for u, v in itertools.permutations(range(len(points)), 2):
                square = sum((a - b) ** 2 for a, b in zip(points[u], points[v]))
                self.assertTrue(costs[u][v] ** 2 <= square < (costs[u][v] + Fraction(1, 10**decimals)) ** 2)

    def test_notices_about_points(self):
        close = [[0, 0], [0.1, 0.2], [0.3, 0.1], [50, 50], [50.1, 50]]
        for kind in "EUC_2D", "CEIL_2D", "MAN_2D":
            self.assert_notice(with_points(kind, close), "rounding has erased")
        self.assertEqual(self.read(with_points("EUC_2D", close), "--decimals", "3")[1], [])
        self.assertEqual(self.read(with_points("EUC_2D", [[0, 0], [0, 0], [1, 1], [2, 2]]))[1], [])
        for kind in "GEO", "GEOM", "GEO_MEEUS", "GEOM_MEEUS":
            self.assert_notice(with_points(kind, [[0, 0], [-91, 5]]), "the latitude -91 is off the globe")
            self.assertEqual(self.read(with_points(kind, [[0, 0], [-90, 170]]))[1], [])

    def test_coordinates_to_draw(self):
        display = "DISPLAY_DATA_SECTION\n2 1 1\n1 0 -7\n3 0.5 2\n"
        for text in LISTED + display, LISTED + display.replace("DISPLAY_DATA", "NODE_COORD"), display + POINTS:
            self.assertEqual(self.read(text)[0]["coordinates"], [[0, -7], [1, 1], ["1/2", 2]])
        instance, [notice] = self.read(LISTED + display.replace("2 1 1\n", ""))
        self.assertNotIn("coordinates", instance)
        self.assertIn("in:6: DISPLAY_DATA_SECTION does not place each vertex once", notice)

    def test_errors(self):
        self.assert_edits_refused(POINTS, [
            ("EUC_2D", "SPECIAL", '3: EDGE_WEIGHT_TYPE is "SPECIAL"'),
            ("EOF", "SCALE: 0.5", '8: SCALE is "0.5"'),
            ("EUC_2D", "EUC_3D", "5: a coordinate is missing"),
            ("EDGE_WEIGHT_TYPE: EUC_2D\n", "", "7: the file ends without EDGE_WEIGHT_TYPE"),
            ("2 3 4", "2 3 4 5", '6: the 2 coordinates are followed by "5"'),
            ("2 3 4", "1 3 4", "6: NODE_COORD_SECTION lists vertex 1 twice"),
            ("2 3 4", "2 3 -1.1e15", '6: the coordinate "-1.1e15" is beyond 1000000000000000'),
            ("1.5", "1,5", '7: "1,5" is not a number'),
            (": 3", ": 10000", "4: NODE_COORD_SECTION lacks vertex 4"),
            ("EOF", "EDGE_WEIGHT_SECTION\n1", "8: the costs are given twice")])


if __name__ == "__main__":
    main()
