#!/usr/bin/env python3
"""Measures unpolished cost / lower bound beside the proven factor, and rewrites the table of docs/verify-a-claim.md.

It takes no times, so its figures do not depend on the machine.
"""
import argparse
import json
import math
import re
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path

from measuring import DATA, ROOT, ROUTECERT
from page import Row, replace_text

PROBLEMS = ["atsp", "steiner-cycle", "rural-postman", "cvrp", "carp", "prize-collecting", "cycle-cover"]
CGK = "Charikar-Goemans-Karloff"
CGK_SIZES = [15, 24, 51, 104]
MOST_PAPER_LPS = 600
MOST_COVER_VERTICES = 50
COVER_K = 2
ENGINES = ["vygen", "traub-vygen", "hajiaghayi-yun"]
COLUMNS = [(engine, paper) for paper in [False, True] for engine in ENGINES]

Column = tuple[str, bool]  # the engine, and whether with --paper

# Problem, name, and the files in the data folder.
PUBLIC_SETS = [
    ("atsp", "TSPLIB", "atsp/*.atsp"),
    ("atsp", "HardATSPLIB", "atsp/hard/*.atsp"),
    ("atsp", "real-world", "atsp/realworld/*.atsp"),
    ("steiner-cycle", "TSPLIB, odd vertices", "atsp/*.atsp"),
    ("rural-postman", "Campos", "rpp/drpp/*"),
    ("cvrp", "Fischetti, Toth, Vigo", "acvrp/fischetti/*.vrp"),
    ("cvrp", "Letchford, Salazar-González", "acvrp/lg/*.vrp"),
    ("cvrp", "CVRPLIB", "acvrp/cvrplib/*.vrp"),
    ("carp", "mval", "carp/mval/*"),
    ("carp", "Lpr", "carp/lpr/*"),
    ("carp", "CARPLIB", "carp/undirected/*"),
    ("carp", "NEARP", "carp/nearp/*"),
    ("prize-collecting", "Chaves, Lorena", "pctsp/*.pctsp"),
    ("cycle-cover", f"TSPLIB, n ≤ {MOST_COVER_VERTICES}, k = {COVER_K}", "atsp/*.atsp"),
    ("cycle-cover", f"HardATSPLIB, k = {COVER_K}", "atsp/hard/*.atsp"),
]


@dataclass
class Measure:
    ratio: Fraction
    factor: Fraction


class Unreadable(Exception):
    """routecert refuses the file, or has no reader for it."""


def routecert(*arguments: object) -> str:
    result = subprocess.run([str(ROUTECERT), *map(str, arguments)], capture_output=True, text=True)
    if result.returncode == 2:
        raise Unreadable(result.stderr.strip())
    if result.returncode != 0:
        sys.exit(f"routecert {' '.join(map(str, arguments))} exits with {result.returncode}:\n{result.stderr}")
    return result.stdout


def posed(problem: str, path: Path) -> list[object] | None:
    """The arguments that pose a public file as `problem`, or None if it is left out."""
    if problem not in ["steiner-cycle", "cycle-cover"]:
        return [path]
    n = int(re.findall(r"DIMENSION\s*:\s*(\d+)", path.read_text())[0])
    if problem == "steiner-cycle":
        return [path, "--terminals", ",".join(map(str, range(1, n + 1, 2)))]
    return [path, "--k", COVER_K] if n <= MOST_COVER_VERTICES else None


def paper_lps(certificate: Path) -> int:
    instance = json.loads(certificate.read_text())["instance"]
    n = instance["n"]
    return math.comb(n, 2 if instance["problem"] == "prize-collecting" else min(instance.get("k", 0), n // 2))


def title(engine: str, paper: bool) -> str:
    return f"`{engine}`" + ", `--paper`" * paper


def measure(arguments: list[object], columns: list[Column], scratch: Path) -> list[Measure | None]:
    """One entry per column, None where --paper needs too many LPs."""
    certificate = scratch / "certificate.json"
    measures: list[Measure | None] = []
    for engine, paper in columns:
        if paper and paper_lps(certificate) > MOST_PAPER_LPS:
            measures.append(None)
            continue
        extra: list[object] = ["--paper"] if paper else [] if measures else ["--cert", certificate]
        answer = json.loads(routecert("solve", *arguments, "--json", "--no-polish", "--engine", engine, *extra))
        cost, bound = Fraction(answer["unpolished_cost"]), Fraction(answer["lower_bound"])
        measures.append(Measure(cost / bound if cost else Fraction(1), Fraction(answer["guarantee"])))
    return measures


def cell(column: tuple[Measure | None, ...]) -> str:
    done = [entry for entry in column if entry]
    if not done:
        return "too many LPs"
    ratios = [entry.ratio for entry in done]
    mean, worst = sum(ratios) / len(ratios), math.ceil(100 * max(ratios)) / 100
    factors = " or ".join(f"{float(factor):g}" for factor in sorted({entry.factor for entry in done}))
    return f"{float(mean):.2f}, **{worst:.2f}** ≤ {factors}" + ("" if all(column) else f" (on {len(done)})")


def row(problem: str, name: str, instances: list[list[object]], columns: list[Column], scratch: Path) -> Row:
    print(f"{problem}: {name}", file=sys.stderr)
    measured = []
    for arguments in instances:
        try:
            measured.append(measure(arguments, columns, scratch))
        except Unreadable as error:
            print(f"  left out: {error}", file=sys.stderr)
    count = str(len(measured)) if len(measured) == len(instances) else f"{len(measured)} of {len(instances)}"
    cells = [cell(column) for column in zip(*measured)] or ["not read"] * len(columns)
    return {"Problem": problem, "Set": name, "Instances": count,
            **{title(*column): text for column, text in zip(columns, cells)}}


def rows_of(problem: str, sizes: list[int], public: bool, columns: list[Column], scratch: Path) -> list[Row]:
    rows = []
    for name, pattern in [entry[1:] for entry in PUBLIC_SETS if public and entry[0] == problem]:
        paths = sorted(DATA.glob(pattern))
        if not paths:
            sys.exit(f"{DATA / pattern} matches no file; set ROUTECERT_DATA, or pass --cgk-only")
        rows.append(row(problem, name, [words for path in paths if (words := posed(problem, path))], columns,
                        scratch))
    generated: list[list[object]] = []
    for n in sizes:
        path = scratch / f"cgk-{n}.json"
        routecert("generate", "--problem", problem, "--family", "cgk", "--n", n, "-o", path)
        generated.append([path, "--k", COVER_K] if problem == "cycle-cover" else [path])
    return rows + [row(problem, CGK + f", k = {COVER_K}" * (problem == "cycle-cover"), generated, columns, scratch)]


def read_table(text: str) -> list[Row]:
    titles, _, *rows = ([cell.strip() for cell in line.strip("|").split("|")] for line in text.splitlines())
    return [dict(zip(titles, cells)) for cells in rows]


def completed(rows: list[Row], old_rows: list[Row], titles: list[str]) -> list[Row]:
    """Takes the cells that were not measured from the old table, which must be about the same instances."""
    old = {(row["Problem"], row["Set"], row.get("Instances")): row for row in old_rows}
    full = [old.get((row["Problem"], row["Set"], row["Instances"]), {}) | row for row in rows]
    for row in full:
        if not set(titles) <= set(row):
            sys.exit(f"the page lacks the other engines for {row['Problem']}, {row['Set']}; run without --engine")
    return full


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--page", type=Path, default=ROOT / "docs" / "verify-a-claim.md", help="the page to rewrite")
    parser.add_argument("--cgk-only", action="store_true", help="leave the public sets out")
    parser.add_argument("--sizes", type=int, nargs="+", default=CGK_SIZES, help=f"of the {CGK} instances")
    parser.add_argument("--engine", choices=ENGINES, help="measure only this one, and keep the other columns")
    options = parser.parse_args()
    text = options.page.read_text()
    old = re.search(r"^\| Problem \| Set \|.*\n(\|.*\n)+", text, re.MULTILINE)
    if not old:
        sys.exit(f"{options.page} has no table that starts with '| Problem | Set |'")

    columns = [column for column in COLUMNS if options.engine in [None, column[0]]]
    with tempfile.TemporaryDirectory() as scratch:
        rows = [row for problem in PROBLEMS
                for row in rows_of(problem, options.sizes, not options.cgk_only, columns, Path(scratch))]
    titles = ["Problem", "Set", "Instances", *(title(*column) for column in COLUMNS)]
    body = [[row[name] for name in titles] for row in completed(rows, read_table(old[0]), titles)]
    lines = ["| " + " | ".join(cells) + " |" for cells in [titles, ["---"] * len(titles), *body]]
    replace_text(options.page, text[:old.start()] + "\n".join(lines) + "\n" + text[old.end():])


if __name__ == "__main__":
    main()
