#!/usr/bin/env python3
"""Stands in for cargo under cargo-mutants, so that `numsg-harness check` is the only test.

Most mutants fall to the smallest cases, so those run first, on a build that is quick to make.
The rest meet a whole default run, on an optimised build. The last line printed is the verdict.
"""

import functools
import json
import os
import resource
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
OUTPUT = ROOT / "target/mutants"
VERDICT = "verdict of the harness: "
SEED = 1
MEMORY_CAP = 6 << 30

# The level of optimisation, and the options of `check`.
STAGES = [
    (0, "--only stored,exhaustive --genus 6 --max-number 60 --timeout 1"),
    (0, "--only stored --timeout 5"),
    (0, "--only random --cases 1500 --max-number 3000 --timeout 5"),
    (2, "--only random"),
    (2, "--only exhaustive"),
]


@functools.cache
def build(level: int) -> Path | None:
    """The mutated port, or None if it does not compile."""
    folder = OUTPUT / f"build-{level}"
    # The release profile has no overflow checks, which would catch what users' builds let pass.
    settings = [f"profile.release.opt-level={level}", "profile.release.incremental=true"]
    settings += ["profile.release.lto='off'"]
    for package in ("numsg", "numsg-cli"):
        settings.append(f"profile.release.package.{package}.codegen-units=256")
    command = ["cargo", "build", "--release", "-p", "numsg-cli", "--target-dir", str(folder)]
    built = subprocess.run(command + [f"--config={setting}" for setting in settings], check=False)
    return folder / "release/numsg" if built.returncode == 0 else None


def cap_memory() -> None:
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY_CAP, MEMORY_CAP))


def verdict() -> str:
    """The kind of the first divergence, `none` if there is none, or `error`."""
    report = OUTPUT / "report.json"
    for level, options in STAGES:
        port = build(level)
        if port is None:
            return "error"
        command = [str(ROOT / "target/release/numsg-harness"), "check", "--port", str(port)]
        command += ["--seed", str(SEED), "--fail-fast", "--prover-sample", "0"]
        command += ["--json", str(report), *options.split()]
        status = subprocess.run(command, preexec_fn=cap_memory, check=False).returncode
        if status == 1:
            return str(json.loads(report.read_text())["divergences"][0]["kind"])
        if status != 0:
            return "error"
    return "none"


def main(arguments: list[str]) -> int:
    if arguments[:1] != ["test"]:
        os.execvp("cargo", ["cargo", *arguments])
    if "--no-run" in arguments:
        return 0 if build(STAGES[0][0]) else 1
    found = verdict()
    print(f"\n{VERDICT}{found}")
    return 0 if found == "none" else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
