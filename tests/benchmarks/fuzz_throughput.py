"""How many ATSP instances routecert tests itself on per CPU second."""
import json
from fnmatch import fnmatch

from measuring import ROUTECERT, Setup, measure
from page import Row, table

CAMPAIGNS = {"fuzz-1-to-10": (1, 3000), "fuzz-10": (10, 600)}  # the fewest vertices, and the cases
MOST_VERTICES = 10


def row(setup: Setup, name: str, fewest: int, count: int) -> Row:
    usage = measure(ROUTECERT, "fuzz", "--problem", "atsp", "--count", count, "--min-n", fewest, "--max-n",
                    MOST_VERTICES, "--threads", 1, "--out", setup.scratch / name, "--json")
    return {"Vertices": str(fewest) if fewest == MOST_VERTICES else f"{fewest} to {MOST_VERTICES}",
            "Cases per CPU second": f"{json.loads(usage.output)['cases'] / usage.seconds:,.0f}"}


def throughput(setup: Setup) -> str:
    return table([row(setup, name, *sizes) for name, sizes in CAMPAIGNS.items() if fnmatch(name, setup.only)])
