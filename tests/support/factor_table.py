"""The checker's table of factors, as certificates/ states it."""
import re
from fractions import Fraction

from support import ROOT

PROBLEMS = {"ATSP": "atsp", "Steiner cycle": "steiner-cycle", "rural postman": "rural-postman", "CVRP": "cvrp",
            "CARP": "carp", "Prize-collecting": "prize-collecting", "Cycle cover": "cycle-cover"}


def rows(heading):
    """The cells of the one table that has this first row."""
    pages = "".join(path.read_text("utf-8") for path in (ROOT / "certificates").glob("*.md"))
    body, = re.findall(rf"(?m)^{re.escape(heading)}\n.*\n((?:\|.*\n)+)", pages)
    return [[cell.strip(' `"') for cell in line.split("|")[1:-1]] for line in body.splitlines()]


ENGINES = {engine: alpha for engine, _, alpha in rows("| `engine` | Other keys | Factor α |")}
FACTORS = {PROBLEMS[name]: formulas for names, *formulas in rows("| Problem | Factor | With `paper` |")
           for name in names.split(", ")}


def evaluate(formula, **values):
    """A formula such as 3α + 2, exactly."""
    python = re.sub(r"\d+", r"Fraction(\g<0>)", re.sub(r"(\d)α", r"\1*α", formula.replace("`", "")))
    return eval(python, {"Fraction": Fraction, **values})


def printed_factor(problem, engine, paper, two_way=False, k=1, epsilon=0):
    alpha = evaluate(ENGINES[engine], epsilon=epsilon)
    return evaluate(FACTORS[problem][paper], α=alpha, k=k) + two_way
