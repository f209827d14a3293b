"""Runs both checkers on one text, and says how they differ. The differences allowed are those in the manual."""
import json
import re
import subprocess

from support import BIN, ROOT

VERDICTS = ["verified", "rejected", "malformed"]  # by exit code


def listed_rules(page, heading):
    """The names in the first column of the tables under a heading."""
    section = (ROOT / page).read_text().split(f"# {heading}\n")[1].split("\n#")[0]
    return set(re.findall(r"`([-a-z]+)`", " ".join(re.findall(r"^\|(.*?)\|", section, re.MULTILINE))))


AUDIT_RULES = listed_rules("certificates/audit.md", "Rules of the audit")
NOT_NEEDED = listed_rules("docs/proved-checker.md", "Rules that the theorem does not need")


def run(program, *arguments, text=""):
    return subprocess.run([BIN / program, *map(str, arguments)], input=text.encode(), capture_output=True,
                          close_fds=False)


def answer(program, text):
    result = run(program, "-", "--json", text=text)
    printed = json.loads(result.stdout)
    assert VERDICTS.index(printed["verdict"]) == result.returncode, (program, result)
    return printed


def without_audit(printed):
    """What routecert-proved is to print, given the answer of routecert-check."""
    return {**printed, "layers": ["core"], "inequalities": []} if printed["verdict"] == "verified" else printed


def compare(text):
    """One of the outcomes below, the answer of routecert-check, and that of routecert-proved.

    same        they agree in all but the wording of a message
    audit       the derivation is faulty, and they agree on the rest
    not needed  routecert-check names a rule that the manual lists
    other rule  both refuse, but the file breaks several rules and they name different ones
    differ      anything else
    """
    usual, proved = answer("routecert-check", text), answer("routecert-proved", text)

    def agrees_with(other):
        return {**without_audit(other), "message": ""} == {**proved, "message": ""}

    def without_derivation():
        return json.dumps({key: value for key, value in json.loads(text).items() if key != "derivation"})

    if agrees_with(usual):
        outcome = "same"
    elif usual.get("rule") in NOT_NEEDED:
        outcome = "not needed"
    elif usual.get("rule") in AUDIT_RULES or "derivation" in usual.get("message", ""):
        outcome = "audit" if agrees_with(answer("routecert-check", without_derivation())) else "differ"
    elif "rule" in usual and "rule" in proved and proved["rule"] not in ("witness", "internal-error"):
        outcome = "other rule"
    else:
        outcome = "differ"
    return outcome, usual, proved
