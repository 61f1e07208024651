#!/usr/bin/env python3
"""Runs cargo-mutants on the library, and holds what survives against the list of excuses.

    scripts/mutants/run.py CARGO_MUTANTS [REGEX]

With a regular expression only the mutants whose names match it are tried, and no summary is
written. The exit status is 1 if a mutant was missed, and 2 if the run could not be made.
"""

import json
import os
import re
import subprocess
import sys
from collections import Counter
from pathlib import Path
from typing import Any

import tomllib
from cargo import OUTPUT, ROOT, SEED, VERDICT

EXCUSES = ROOT / "tests/mutants.toml"
LIBRARY = "rust/numsg/src/"
RESULTS = ("caught", "timeout", "unviable", "excused", "missed")

# The verdicts that blame the port. The others say nothing of the mutant.
FAULTS = {"mismatch", "crash", "garbage", "refused"}


class RunError(Exception):
    """The run could not be made."""


def label(mutant: dict[str, Any]) -> str:
    """A name that outlives edits to other lines: an operator is shown within its line."""
    file, start, end = mutant["file"], mutant["span"]["start"], mutant["span"]["end"]
    if mutant["genre"] in ("BinaryOperator", "UnaryOperator"):
        line = (ROOT / file).read_text(encoding="utf-8").splitlines()[start["line"] - 1]
        left, right = start["column"] - 1, end["column"] - 1
        change = f"[{line[left:right]} to {mutant['replacement'] or 'nothing'}]"
        text = (line[:left] + change + line[right:]).strip()
    else:
        text = mutant["name"].split(": ", 1)[1]
    return f"{file.removeprefix(LIBRARY)}: {text}"


def excused(labels: dict[str, str]) -> set[str]:
    """The names of the mutants in the list, where each entry must stand for exactly one."""
    groups = tomllib.loads(EXCUSES.read_text(encoding="utf-8"))["excuse"]
    listed = {entry for group in groups if group["reason"] for entry in group["mutants"]}
    counts = Counter(labels.values())
    if stale := sorted(entry for entry in listed if counts[entry] != 1):
        raise RunError(f"{EXCUSES} lists what is not exactly one mutant:\n" + "\n".join(stale))
    return {name for name, text in labels.items() if text in listed}


def result(outcome: dict[str, Any]) -> str:
    """Which of RESULTS an outcome of cargo-mutants is."""
    if outcome["summary"] == "Unviable":
        return "unviable"
    log = OUTPUT / "mutants.out" / outcome["log_path"]
    verdicts = re.findall(f"^{VERDICT}(.*)$", log.read_text(errors="replace"), re.MULTILINE)
    match verdicts[-1:]:
        case ["none"]:
            return "missed"
        case ["timeout"]:
            return "timeout"
        case [fault] if fault in FAULTS:
            return "caught"
    raise RunError(f"the harness gave no verdict on a mutant; see {log}")


def try_mutants(tool: list[str], names: list[str]) -> dict[str, str]:
    """The result of each of these mutants."""
    command = [*tool, "--output", str(OUTPUT), "--jobs", "1", "--no-shuffle", "--timeout", "1800"]
    command += ["--caught", "--unviable", "--cap-lints", "true"]
    # Its regular expressions take \< and \> for the ends of a word.
    command += ["--re=^" + re.sub(r"([^\w<> ])", r"\\\1", name) + "$" for name in names]
    environment = os.environ | {"CARGO": str(Path(__file__).resolve().with_name("cargo.py"))}
    # Status 2 means that some mutant was missed.
    if subprocess.run(command, env=environment, check=False).returncode not in (0, 2):
        raise RunError(f"cargo-mutants failed; its logs are in {OUTPUT}/mutants.out")
    outcomes = json.loads((OUTPUT / "mutants.out/outcomes.json").read_text())["outcomes"]
    tried = [outcome for outcome in outcomes if outcome["scenario"] != "Baseline"]
    results = {outcome["scenario"]["Mutant"]["name"]: result(outcome) for outcome in tried}
    if results.keys() != set(names):
        raise RunError("cargo-mutants did not try the mutants that it was given")
    return results


def output_of(*command: str) -> str:
    return subprocess.run(command, stdout=subprocess.PIPE, text=True, check=True).stdout.strip()


def run(program: str, pattern: str = "") -> int:
    tool = [program, "mutants", "--package", "numsg"]
    summary: dict[str, object] = {
        "format": 1,
        "commit": output_of("git", "rev-parse", "HEAD"),
        "dirty": bool(output_of("git", "status", "--porcelain")),
        "tool": output_of(program, "mutants", "--version"),
        "seed": SEED,
    }
    OUTPUT.mkdir(parents=True, exist_ok=True)
    if not pattern:
        (OUTPUT / "summary.json").unlink(missing_ok=True)
    mutants = json.loads(output_of(*tool, "--list", "--json"))
    labels = {mutant["name"]: label(mutant) for mutant in mutants}
    chosen = {name for name in labels if re.search(pattern, name)}
    results = dict.fromkeys(chosen & excused(labels), "excused")
    if chosen == results.keys():
        raise RunError(f"no mutant to try matches {pattern!r}")
    results |= try_mutants(tool, sorted(chosen - results.keys()))

    counts = {kind: list(results.values()).count(kind) for kind in RESULTS}
    if not pattern:
        summary |= {"total": len(results)} | counts
        (OUTPUT / "summary.json").write_text(json.dumps(summary, indent=2) + "\n")
    print(f"{len(results)} mutants:", ", ".join(f"{n} {kind}" for kind, n in counts.items()))
    if counts["missed"]:
        print(f"Add a case that catches each of these, or list it with its reason in {EXCUSES}:")
        for name in (name for name, kind in results.items() if kind == "missed"):
            print(f"    {json.dumps(labels[name])},")
    return 1 if counts["missed"] else 0


if __name__ == "__main__":
    os.chdir(ROOT)
    if len(sys.argv) not in (2, 3):
        sys.exit(__doc__)
    try:
        sys.exit(run(*sys.argv[1:]))
    except (RunError, OSError, re.error, subprocess.CalledProcessError) as error:
        print(f"error: {error}", file=sys.stderr)
        sys.exit(2)
