#!/usr/bin/python3
"""Measures the sections of docs/benchmarks.md, by default all, and writes each into that page when it is done.

Run `./run test` and `./run prove` first, which build the programs, and keep the machine idle.
"""
import argparse
import sys
import tempfile
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import city
import fuzz_throughput
import proved
import python_speed
import speed
import tight
from measuring import ROOT, Setup
from page import publish, this_processor

PAGE = ROOT / "docs" / "benchmarks.md"
# The longest come first, so that several jobs end together.
SECTIONS = {
    "checkers": proved.checkers,
    "tight": tight.bounds,
    "python": python_speed.beside_the_command,
    "crane": speed.stacker_crane,
    "cities": city.cities,
    "others": speed.other_problems,
    "tsplib": speed.tsplib,
    "grids": city.grids,
    "time-limit": city.time_limit,
    "fuzz": fuzz_throughput.throughput,
}


def run_section(name: str, options: argparse.Namespace) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        figures = SECTIONS[name](Setup(Path(scratch), options.only or "*", options.lkh, options.hgs))
    if options.only:
        print(figures or f"{name}: no instance matches {options.only}", flush=True)
    else:
        publish(PAGE, name, this_processor(), figures)
        print(f"{name}: written", flush=True)


def program(text: str) -> Path:
    if not Path(text).is_file():
        raise argparse.ArgumentTypeError(f"{text} is no file")
    return Path(text).resolve()


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sections", nargs="*", metavar="SECTION", help=", ".join(SECTIONS))
    parser.add_argument("--lkh", type=program, metavar="PATH", help="LKH-3, the peer in tsplib and crane")
    parser.add_argument("--hgs", type=program, metavar="PATH", help="HGS-CVRP, the peer in tight")
    parser.add_argument("--jobs", type=int, default=1, metavar="N", help="how many sections to run at once")
    parser.add_argument("--only", metavar="GLOB", help="measure only the instances of such a name, and just print")
    options = parser.parse_args()
    if unknown := [name for name in options.sections if name not in SECTIONS]:
        parser.error(f"{unknown[0]} is none of {', '.join(SECTIONS)}")

    with ProcessPoolExecutor(options.jobs) as pool:  # not threads: `measure` counts all children of its process
        runs = {name: pool.submit(run_section, name, options) for name in options.sections or SECTIONS}
    failures = [f"{name} failed: {error}" for name, run in runs.items() if (error := run.exception())]
    for failure in failures:
        print(failure, file=sys.stderr)
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
