"""Finds the instances of a benchmark, and runs a program under the clock."""
import csv
import json
import os
import re
import resource
import subprocess
import tempfile
from dataclasses import dataclass
from fnmatch import fnmatch
from fractions import Fraction
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BIN = Path(os.environ.get("ROUTECERT_BIN", ROOT / "build" / "bin")).resolve()
DATA = Path(os.environ.get("ROUTECERT_DATA", ROOT.parent / "shared" / "data")).resolve()
ROUTECERT = BIN / "routecert"
REFUSED = "160-20-1.3_3"  # it lists more arcs than it declares


@dataclass
class Usage:
    output: str
    seconds: float
    megabytes: float
    wall_seconds: float


@dataclass
class Run:
    usage: Usage
    cost: Fraction
    bound: Fraction = Fraction(0)

    def ratio(self) -> float:
        return float(self.cost / self.bound)


@dataclass
class Setup:
    """What a section is given. It measures the instances whose names match `only`, and may write into `scratch`."""
    scratch: Path
    only: str
    lkh: Path | None
    hgs: Path | None

    def files(self, *patterns: str) -> list[Path]:
        paths = []
        for pattern in patterns:
            if not (found := list(DATA.glob(pattern))):
                raise SystemExit(f"{DATA / pattern} matches no file; see docs/data.md")
            paths += [path for path in found if path.name != REFUSED and fnmatch(path.name, self.only)]
        return sorted(paths, key=natural_order)

    def generated(self, problem: str, family: str, sizes: list[int]) -> dict[int, Path]:
        paths = {n: self.scratch / name for n in sizes if fnmatch(name := f"{family}-{problem}-{n}", self.only)}
        for n, path in paths.items():
            measure(ROUTECERT, "generate", "--problem", problem, "--family", family, "--n", n, "-o", path)
        return paths


def natural_order(path: Path) -> str:
    return re.sub(r"\d+", lambda digits: digits[0].zfill(6), path.name)


def published_values() -> dict[Path, int]:
    with open(ROOT / "tests" / "data" / "index.tsv", newline="") as index:
        return {DATA / row["file"]: int(row["published_value"])
                for row in csv.DictReader(index, delimiter="\t") if row["published_value"]}


def seconds_of_children() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def measure(*command: object) -> Usage:
    """Peak memory comes from GNU time, since a child of this process would count Python's memory too."""
    words = [str(word) for word in command]
    with tempfile.NamedTemporaryFile("r") as report:
        before = seconds_of_children()
        result = subprocess.run(["/usr/bin/time", "-f", "%e %M", "-o", report.name, *words], capture_output=True,
                                text=True, stdin=subprocess.DEVNULL)
        seconds = seconds_of_children() - before
        if result.returncode not in (0, 4):  # 4 is a run that its time limit has ended
            raise SystemExit(f"{' '.join(words)} exits with {result.returncode}:\n{result.stderr}")
        wall_seconds, kibibytes = report.read().split()[-2:]
        return Usage(result.stdout, seconds, int(kibibytes) / 1024, float(wall_seconds))


def solve(path: Path, *flags: object) -> Run:
    usage = measure(ROUTECERT, "solve", path, "--json", "--threads", 1, *flags)
    answer = json.loads(usage.output)
    if answer["verdict"] != "verified":
        raise SystemExit(f"{path}: {answer['message']}")
    return Run(usage, Fraction(answer["cost"]), Fraction(answer["lower_bound"]))
