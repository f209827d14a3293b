"""Formats figures, and puts them into their section of docs/benchmarks.md.

A section's figures stand between `<!-- NAME, on PROCESSOR -->` and `<!-- end -->`. The sentence after
`<!-- machine -->` follows from those marks, so it stays true when only some sections are measured again.
"""
import fcntl
import os
import platform
import re
from pathlib import Path

Row = dict[str, str]  # the cells by the titles of their columns
MARK = re.compile(r"^<!-- ([\w-]+), on (.*) -->$", re.MULTILINE)


def table(rows: list[Row]) -> str:
    """A row may lack cells."""
    titles = list(dict.fromkeys(title for row in rows for title in row))
    lines = [titles, ["---"] + ["---:"] * (len(titles) - 1), *([row.get(key, "") for key in titles] for row in rows)]
    return "".join(f"| {' | '.join(cells)} |\n" for cells in lines) if rows else ""


def bullets(facts: list[str]) -> str:
    return "".join(f"- {fact}\n" for fact in facts)


def paragraphs(*texts: str) -> str:
    return "\n".join(text for text in texts if text)


def percent(ratio: float) -> str:
    """By which the ratio exceeds 1."""
    return f"{100 * (ratio - 1):.2f}%"


def this_processor() -> str:
    names = re.findall(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text()) or [platform.machine()]
    return str(names[0])


def machine_sentence(text: str) -> str:
    sections: dict[str, list[str]] = {}
    for name, processor in MARK.findall(text):
        sections.setdefault(processor, []).append(f"`{name}`")
    parts = [processor if len(sections) == 1 else f"{processor} for {', '.join(names)}"
             for processor, names in sections.items()]
    return f"The processor is {'; and '.join(parts)}."


def replace_text(page: Path, text: str) -> None:
    draft = page.with_suffix(".tmp")
    draft.write_text(text)
    draft.replace(page)


def publish(page: Path, name: str, processor: str, figures: str) -> None:
    """Other runs may publish at the same time. The lock is on the folder, since the file is replaced."""
    folder = os.open(page.parent, os.O_RDONLY)
    try:
        fcntl.flock(folder, fcntl.LOCK_EX)
        section = f"<!-- {name}, on {processor} -->\n\n{figures}\n<!-- end -->"
        text, found = re.subn(rf"(?s)<!-- {name}, on .*?<!-- end -->", lambda _: section, page.read_text())
        if found != 1:
            raise SystemExit(f"{page} must have one section {name}, for these figures:\n{figures}")
        replace_text(page, re.sub(r"(?<=<!-- machine -->\n).*", lambda _: machine_sentence(text), text))
    finally:
        os.close(folder)
