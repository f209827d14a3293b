#!/usr/bin/env python3
"""Tests the tests: puts each fault of faults.py into a copy of the source, and expects a seeded test to fail.

    tests/faults/inject.py [NAME...]

It needs the packages that `./run test` installs, and exits with 1 if a fault survives.
"""
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from faults import FAULTS, Fault

ROOT = Path(__file__).resolve().parents[2]


def build(source: Path) -> None:
    result = subprocess.run(["cmake", "--build", source / "build", "--target", "routecert-tests"],
                            capture_output=True, text=True)
    if result.returncode != 0:
        sys.exit(result.stdout + result.stderr)


def first_failure(source: Path) -> str | None:
    """The first seeded test that fails, with the contract that it names. Public data files take no part."""
    result = subprocess.run(["ctest", "--test-dir", source / "build", "--tests-regex", "^(unit|property)/",
                             "--stop-on-failure", "--output-on-failure", "--timeout", "300"],
                            capture_output=True, text=True)
    if result.returncode == 0:
        return None
    test = re.search(r"\d+ - (\S+) \((?!Skipped)", result.stdout)
    if not test:
        sys.exit(result.stdout + result.stderr)
    contract = re.search(r"contract\s+(\S+)\s+failed", result.stdout)
    return test[1] + (f", contract {contract[1]}" if contract else "")


def catcher(source: Path, fault: Fault) -> str | None:
    file = source / "reference" / fault.file
    original = file.read_text()
    if original.count(fault.correct) != 1:
        sys.exit(f"{fault.name}: {fault.file} must hold this exactly once: {fault.correct}")
    file.write_text(original.replace(fault.correct, fault.faulty))
    build(source)
    file.write_text(original)
    return first_failure(source)


def main() -> int:
    names = sys.argv[1:]
    if unknown := set(names) - {fault.name for fault in FAULTS}:
        sys.exit(f"unknown faults: {', '.join(sorted(unknown))}")
    with tempfile.TemporaryDirectory() as scratch:
        source = Path(scratch) / "routecert"
        shutil.copytree(ROOT, source, ignore=shutil.ignore_patterns(".git", "build", "build-*"))
        subprocess.run(["cmake", "-S", source, "-B", source / "build", "-G", "Ninja", "-DROUTECERT_UNITS=folders"],
                       check=True, capture_output=True)
        build(source)
        if failure := first_failure(source):
            sys.exit(f"a test fails without any fault: {failure}")
        survivors = 0
        for fault in FAULTS:
            if not names or fault.name in names:
                failure = catcher(source, fault)
                survivors += failure is None
                print(f"{fault.name:35}{failure or 'SURVIVES'}", flush=True)
    return 1 if survivors else 0


if __name__ == "__main__":
    sys.exit(main())
