#!/usr/bin/env python3
"""Measures self-fuzzed ATSP instances per CPU second, with contracts, checker and brute force. Fails below 200."""
import argparse
import json
import os
import resource
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PROGRAM = Path(os.environ.get("ROUTECERT_BIN", ROOT / "build" / "bin")) / "routecert"
TARGET = 200


def cpu_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def rate(count: int, min_n: int) -> float:
    before = cpu_seconds()
    with tempfile.TemporaryDirectory() as folder:
        command = [str(PROGRAM), "fuzz", "--problem", "atsp", "--count", str(count), "--min-n", str(min_n),
                   "--max-n", "10", "--threads", "1", "--out", folder, "--json"]
        cases: int = json.loads(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout)["cases"]
    return cases / (cpu_seconds() - before)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--count", type=int, default=3000)
    count = parser.parse_args().count
    mixed = rate(count, 1)
    print(f"1 to 10 vertices: {mixed:.0f} instances per CPU second, {mixed / TARGET:.1f} times the target")
    print(f"10 vertices only: {rate(max(1, count // 5), 10):.0f}")
    return 0 if mixed >= TARGET else 1


if __name__ == "__main__":
    sys.exit(main())
