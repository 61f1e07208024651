#!/usr/bin/env python3
"""Plants mutants and written faults in the port, one at a time, and sees what catches each.

The exit status is 1 if one is missed or an excused one is caught, and 2 if the run cannot be made.
Results are kept under a digest of all that decides them, so a run that is stopped resumes.
"""

import argparse
import json
import os
import re
import subprocess
import sys
import threading
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import changes
from changes import (
    EXCUSES,
    ROOT,
    Change,
    Fault,
    Mutant,
    NoVerdictError,
    RunError,
    digest,
    output_of,
)
from trial import SURVIVED, Trials
from workspace import Workspace, sources

OUTPUT = ROOT / "target/mutants"
RESULTS = ("caught", "timeout", "caught_by_tests", "unviable", "identical", "excused", "missed")
# The combined port takes as long to build as about this many mutants do alone.
WORTH_COMBINING = 40


def options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tool", help="the cargo-mutants program, which lists the mutants")
    parser.add_argument("--only", default="", help="try those whose labels match this expression")
    parser.add_argument("--seeds", default=[1], type=int, nargs="+", help="mutants meet the first")
    parser.add_argument("--jobs", default=os.cpu_count() or 1, type=int)
    parser.add_argument("--quick", action="store_true", help="run only the stages of small cases")
    return parser.parse_args()


def port_tests() -> Path:
    """The program that holds tests/e2e/tests/port."""
    command = "cargo test --locked -p numsg-e2e --test port --no-run --message-format json"
    messages = map(json.loads, output_of(*command.split()).splitlines())
    return Path(next(it["executable"] for it in messages if it.get("executable")))


def results(chosen: list[Change], given: argparse.Namespace) -> Iterator[str]:
    """The result of each change, in their order."""
    files, tests = sources(), port_tests()
    programs = [ROOT / "target/release" / name for name in ("numsg-harness", "numsg-oracle")]
    inputs = [*ROOT.glob("tests/corpus/*.jsonl"), *Path(__file__).parent.glob("*.py")]
    inputs += ROOT.glob("tests/e2e/tests/port/*.txt")
    context = digest(files, output_of("rustc", "-vV"), tests, *programs, *sorted(inputs))
    kept = OUTPUT / "results"
    kept.mkdir(parents=True, exist_ok=True)
    unchanged = Workspace(OUTPUT / "unchanged", files)
    trials = Trials(unchanged, tests, OUTPUT / "sessions", given.seeds[0])
    local, numbers = threading.local(), iter(range(given.jobs))

    def path_of(change: Change) -> Path:
        settings = given.seeds if isinstance(change, Fault) else (given.seeds[0], given.quick)
        return kept / digest(context, change, settings)

    untried = [it for it in chosen if isinstance(it, Mutant) and not path_of(it).exists()]
    if len(untried) >= WORTH_COMBINING:
        trials.combine(untried, OUTPUT / "combined")

    def result(change: Change) -> str:
        path = path_of(change)
        if not path.exists():
            if not hasattr(local, "workspace"):
                local.workspace = trials.workspace_at(OUTPUT / f"job-{next(numbers)}")
            local.workspace.plant(change)
            try:
                if isinstance(change, Fault):
                    found = trials.fault(change, local.workspace, given.seeds)
                else:
                    found = trials.mutant(change, local.workspace, quick=given.quick)
            except NoVerdictError as error:
                return f"error because {error}"
            path.write_text(found)
        return path.read_text()

    with ThreadPoolExecutor(given.jobs) as pool:
        yield from pool.map(result, chosen)


def run(given: argparse.Namespace) -> int:
    summary: dict[str, object] = {
        "format": 1,
        "commit": output_of("git", "rev-parse", "HEAD"),
        "dirty": bool(output_of("git", "status", "--porcelain")),
        "tool": output_of(given.tool, "mutants", "--version"),
        "seed": given.seeds[0],
        "fault_seeds": given.seeds,
    }
    is_whole = not given.only and not given.quick
    if is_whole:
        (OUTPUT / "summary.json").unlink(missing_ok=True)
    mutants = changes.mutants(given.tool)
    excused = changes.excuses(mutants, output_of(ROOT / "target/release/numsg", "paths"))
    everything: list[Change] = [*([] if given.quick else changes.faults()), *mutants]
    chosen = [change for change in everything if re.search(given.only, change.label)]
    if not chosen:
        raise RunError(f"no label matches {given.only!r}")

    counts, fault_counts, complaints = Counter[str](), Counter[str](), []
    for change, result in zip(chosen, results(chosen, given), strict=True):
        print(f"{change.label}\n    {result}", flush=True)
        kind = result.split()[0]
        if kind == SURVIVED:
            kind = "excused" if change.label in excused else "missed"
        (fault_counts if isinstance(change, Fault) else counts)[kind] += 1
        if kind == "missed":
            complaints.append(f"missed:  {json.dumps(change.label, ensure_ascii=False)},")
        elif change.label in excused and kind not in ("excused", "identical"):
            complaints.append(f"excused, but {result}:  {change.label}")

    if errors := (counts + fault_counts)["error"]:
        raise RunError(f"{errors} of these could not be judged; each says why above")
    faults, faults_missed = fault_counts.total(), fault_counts["missed"]
    print(f"\n{counts.total()} mutants:", ", ".join(f"{counts[it]} {it}" for it in RESULTS))
    print(f"{faults} written faults: {faults - faults_missed} caught, {faults_missed} missed")
    if is_whole:
        summary |= {"total": counts.total(), "faults": faults, "faults_missed": faults_missed}
        summary |= {kind: counts[kind] for kind in RESULTS}
        (OUTPUT / "summary.json").write_text(json.dumps(summary, indent=2) + "\n")
    if complaints:
        print(*complaints, f"Add a case or a test for each, or mend {EXCUSES}.", sep="\n")
    return 1 if complaints else 0


if __name__ == "__main__":
    try:
        sys.exit(run(options()))
    except (RunError, OSError, re.error, subprocess.CalledProcessError) as error:
        print(f"error: {error}", file=sys.stderr)
        sys.exit(2)
