#!/usr/bin/env python3
"""Plants mutants and written faults in the port, one at a time, and sees what catches each.

The exit status is 1 if one is missed or an excused one is caught, and 2 if the run cannot be made.
Verdicts are kept under a digest of all that decides them, so a run that is stopped resumes.
"""

import argparse
import json
import re
import resource
import subprocess
import sys
from collections import Counter
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from functools import cache
from operator import attrgetter
from pathlib import Path
from tempfile import TemporaryDirectory

import changes
from changes import EXCUSES, FAULTS, OUTPUT, ROOT, Change, Fault, RunError, digest, output_of, store
from trials import LARGE_KINDS, TOLERATED, Recorder, Trial, check, observe
from workspace import Combined, Port, Workspace

RESULTS = ("caught", "timeout", "caught_by_tests", "unviable", "excused", "missed")
SURVIVED = "survived"
# In bytes, for every process of the run. A mutant may allocate, write or start threads without end.
CAPS = {resource.RLIMIT_DATA: 3 << 30, resource.RLIMIT_FSIZE: 1 << 30, resource.RLIMIT_CORE: 0}


def options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tool", type=Path, help="cargo-mutants, which lists the mutants")
    parser.add_argument("--only", default="", help="try those whose labels match this expression")
    parser.add_argument("--seeds", default=[1], type=int, nargs="+", help="mutants meet the first")
    parser.add_argument("--jobs", default=2, type=int, help="each may take 3 GB for a process")
    parser.add_argument("--quick", action="store_true", help="run only the quick trials")
    return parser.parse_args()


@dataclass(frozen=True)
class Run:
    workspace: Workspace
    combined: Combined
    trials: list[Trial]
    seeds: list[int]

    def result(self, change: Change, *, quick: bool) -> str:
        if change in self.combined.unviable:
            return "unviable"
        with TemporaryDirectory(dir=OUTPUT) as folder:

            @cache
            def port(optimised: bool) -> Port | None:
                alone = Path(folder, str(optimised), "numsg")
                held = self.combined.ports.get(change)
                if held and isinstance(change, Fault):
                    # The harness must catch it, and not a limit on time.
                    return replace(held, slowness=100)
                return held or self.workspace.alone(change, alone, optimised=optimised)

            found = self.first_catch(change, port, quick=quick)
            return self.confirmed(change, port, found) if isinstance(change, Fault) else found

    def first_catch(
        self, change: Change, port_for: Callable[[bool], Port | None], *, quick: bool
    ) -> str:
        """What caught a change of this label last time goes first, whatever has changed since."""
        kept, hint = OUTPUT / "verdicts" / self.key(change), OUTPUT / "hints" / digest(change.label)
        verdicts: dict[str, str] = json.loads(kept.read_bytes()) if kept.exists() else {}
        first = hint.read_text() if hint.exists() else ""
        site = self.combined.ports.get(change, self.combined.unchanged).site
        reaching = [trial for trial in self.trials if trial.reaches(site)]
        reaching.sort(key=attrgetter("seconds"))
        early = [trial for trial in reaching if trial.is_quick_for(change.file)]
        early.sort(key=lambda trial: not trial.options)
        late = [] if quick else [trial for trial in reaching if trial not in early]
        waiting = early + sorted(late, key=lambda trial: bool(trial.options))
        if isinstance(change, Fault):
            waiting = [trial for trial in waiting if trial.options]
            waiting.sort(
                key=lambda trial: trial not in early and not trial.name.startswith((*LARGE_KINDS,))
            )
            waiting.sort(key=lambda trial: not trial.has_case(change.try_first))
        waiting.sort(key=lambda trial: trial.name != first)
        repeated: set[object] = set()
        while waiting:
            trial = waiting.pop(0)
            verdict = verdicts.get(trial.key, verdicts.get(trial.cases))
            if verdict is None:
                port = port_for(isinstance(change, Fault) or trial not in early)
                verdict = trial.verdict(port, repeated) if port else "unviable"
                verdicts[trial.key if verdict else trial.cases] = verdict
                store(kept, json.dumps(verdicts).encode())
            if verdict == TOLERATED:
                # As a rule it has changed a message, a limit or a picture, which tests compare.
                waiting.sort(key=lambda trial: bool(trial.options) and not trial.is_quick_for(""))
            elif verdict:
                store(hint, trial.name.encode())
                return verdict if verdict == "unviable" else f"{verdict} in {trial.name}"
        return SURVIVED if reaching else f"{SURVIVED}, as nothing reaches it"

    def key(self, change: Change) -> str:
        return digest(self.workspace.key, change.file, change.start, change.end, change.text)

    def confirmed(self, fault: Fault, port_for: Callable[[bool], Port | None], found: str) -> str:
        """A fault's own case must show it, and each further seed must catch it too."""
        if not (port := port_for(True)):
            return "unviable"
        case = (
            OUTPUT / "verdicts" / f"case-{self.key(fault)}-{digest(fault.arguments, fault.recipe)}"
        )
        if not case.exists():
            store(lines := case.with_suffix(".jsonl"), fault.case())
            right, wrong = (
                observe([str(it.path), *fault.arguments.split()], it, 60, lines)[0]
                for it in (self.combined.unchanged, port)
            )
            lines.unlink()
            if right == wrong or right.status != 0:
                return "unshown by its case"
            case.touch()
        for seed in self.seeds[1:] if found.startswith("caught") else []:
            likely = next(it.options for it in self.trials if found.endswith(f" in {it.name}"))
            runs = [[it for it in likely if not it.startswith("--seed")], []]
            if not any(check(port.path, [*it, f"--seed={seed}"], port, 600)[0] for it in runs):
                return f"{SURVIVED} on seed {seed}"
        return found


def main(given: argparse.Namespace) -> int:
    for limit, cap in CAPS.items():
        resource.setrlimit(limit, (cap, cap))
    summary: dict[str, object] = {
        "format": 1,
        "commit": output_of("git", "rev-parse", "HEAD"),
        "dirty": bool(output_of("git", "status", "--porcelain")),
        "tool": output_of(given.tool, "mutants", "--version"),
        "seed": given.seeds[0],
        "fault_seeds": given.seeds,
    }
    if is_whole := not given.only and not given.quick:
        (OUTPUT / "summary.json").unlink(missing_ok=True)
    workspace, faults = Workspace(), changes.faults()
    mutants = changes.mutants(given.tool.absolute(), workspace.folder)
    excused = changes.excuses(mutants, output_of(ROOT / "target/release/numsg", "paths"))
    everything: list[Change] = [*([] if given.quick else faults), *mutants]
    if not (chosen := [change for change in everything if re.search(given.only, change.label)]):
        raise RunError(f"no label matches {given.only!r}")
    combined = workspace.combined([*faults, *mutants])
    plan = Recorder(combined.unchanged, combined.sites).plan(given.seeds[0], quick=given.quick)

    counts, fault_counts, complaints = Counter[str](), Counter[str](), []
    with ThreadPoolExecutor(given.jobs) as pool:
        run = Run(workspace, combined, list(pool.map(lambda record: record(), plan)), given.seeds)
        results = pool.map(
            lambda it: run.result(it, quick=given.quick or it.label in excused), chosen
        )
        for change, result in zip(chosen, results, strict=True):
            print(f"{change.label}\n    {result}", flush=True)
            kind = re.split(r"\W", result)[0]
            if isinstance(change, Fault):
                fault_counts["caught" if kind == "caught" else "missed"] += 1
                if change.known_miss and kind == SURVIVED:
                    print(f"    known not to be caught: {change.known_miss}")
                elif change.known_miss or kind != "caught":
                    complaints.append(f"{change.label}: {result}. Mend the cases, or {FAULTS}.")
                continue
            if kind == SURVIVED:
                kind = "excused" if change.label in excused else "missed"
            counts[kind] += 1
            if kind == "missed":
                complaints.append(f"missed:  {json.dumps(change.label, ensure_ascii=False)},")
            elif change.label in excused and kind not in ("excused", "timeout"):
                complaints.append(f"excused, but {result}:  {change.label}")

    caught, missed = fault_counts["caught"], fault_counts["missed"]
    print(f"\n{counts.total()} mutants:", ", ".join(f"{counts[kind]} {kind}" for kind in RESULTS))
    print(f"{caught + missed} written faults: {caught} caught, {missed} missed")
    if is_whole:
        summary |= {"total": counts.total(), "faults": caught + missed, "faults_missed": missed}
        summary |= {kind: counts[kind] for kind in RESULTS}
        store(OUTPUT / "summary.json", json.dumps(summary, indent=2).encode() + b"\n")
    if complaints:
        print(*complaints, f"Add a case or a test for each mutant, or mend {EXCUSES}.", sep="\n")
    return 1 if complaints else 0


if __name__ == "__main__":
    # The ladders have numbers of 10,000 digits.
    sys.set_int_max_str_digits(0)
    try:
        sys.exit(main(options()))
    except (RunError, OSError, re.error, subprocess.CalledProcessError) as error:
        print(f"error: {error}", file=sys.stderr)
        sys.exit(2)
