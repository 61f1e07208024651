"""What one mutant or written fault goes through, cheapest first, until something catches it."""

import filecmp
import hashlib
import os
import re
import shutil
import subprocess
import threading
from pathlib import Path

from changes import Change, Fault, Mutant, NoVerdictError, RunError, output_of
from combined import Combined
from stages import PROGRAMS, Stage, check, observe, quoted, under_caps
from workspace import Workspace

SURVIVED = "survived"
# In seconds. A test and a mutant may each wait for the other, which takes no processor time.
DEADLINE = 600

# The small cases, which a build with little optimisation answers soon enough.
SMALL = [
    "--only stored,exhaustive --genus 6 --max-number 60",
    "--only random --cases 1500 --max-number 3000",
    "--only huge --cases 5000",
    "--only families --quick",
]
# Together these are a default run. It is in parts so that only one part is run again for a verdict.
QUICK = ["--only stored", "--only exhaustive", "--only random", "--only huge", "--only families"]
LARGE = [f"--only large --shard {part}/31" for part in range(1, 32)]

# No large case goes to the paper engine or is a family, so these mutants do not meet them.
NO_LARGE_CASES = re.compile(r"/(paper|family)[/.]")
# This code is the same on every path of the kernel, so its mutants meet only the unforced one.
ONE_PATH = re.compile(r"^rust/cases/|/engine/(decimal|output|value)\.rs|/paper[/.]|/huge/")

# The port's own tests of what `check` does not compare: its limits and its messages.
SMALL_TESTS = ["messages::", "searches::", "early_refusals::", "families::"]
LARGE_TESTS = ["limits::", "huge::"]


class Trials:
    def __init__(self, unchanged: Workspace, tests: Path, folder: Path, seed: int) -> None:
        self.workspace, self.tests, self.folder, self.seed = unchanged, tests, folder, seed
        self.ports: dict[bool, Path] = {}
        self.stages: dict[str, Stage] = {}
        self.combined: Combined | None = None
        self.lock = threading.RLock()

    def unchanged(self, *, optimised: bool) -> Path:
        with self.lock:
            if optimised not in self.ports:
                port = self.workspace.build(optimised=optimised)
                if port is None or not self.passes_tests(port, optimised=optimised):
                    raise RunError("the unchanged port does not compile, or fails its tests")
                self.ports[optimised] = port
            return self.ports[optimised]

    def workspace_at(self, folder: Path) -> Workspace:
        """A new one starts as a copy, so that the dependencies are built only once."""
        with self.lock:
            self.unchanged(optimised=False)
            if not folder.exists():
                shutil.copytree(self.workspace.folder, folder)
        return Workspace(folder, self.workspace.files)

    def combine(self, mutants: list[Mutant], folder: Path) -> None:
        """With no mutant chosen, the combined port must pass whatever its mutants will meet."""
        self.combined = Combined(self.workspace_at(folder), mutants)
        port = self.combined.port
        fails_stage = any(self.stage(part).verdict(port) for part in SMALL)
        if fails_stage or not self.passes_tests(port, optimised=False):
            raise RunError(f"{port} fails with no mutant chosen")

    def stage(self, part: str) -> Stage:
        """It is recorded when it is first needed."""
        with self.lock:
            if part not in self.stages:
                port = self.unchanged(optimised=part not in SMALL)
                folder = self.folder / "-".join(re.findall(r"\w+", part))
                self.stages[part] = Stage.load(f"{part} --seed {self.seed}", port, folder)
            return self.stages[part]

    def first_catch(self, change: Change, port: Path, parts: list[str]) -> tuple[str, str] | None:
        """The quickest of these parts of `check` that catches the port, and how it does."""
        kernel_paths = not ONE_PATH.search(change.file)
        for part in sorted(parts, key=lambda part: self.stage(part).seconds()):
            if kind := self.stage(part).verdict(port, kernel_paths=kernel_paths):
                return part, kind
        return None

    def passes_tests(self, port: Path, *, optimised: bool) -> bool:
        modules = LARGE_TESTS if optimised else SMALL_TESTS
        seconds = "30" if optimised else "5"
        environment = os.environ | {"NUMSG_MUTANT": str(port), "NUMSG_MUTANT_SECONDS": seconds}
        listed = output_of(self.tests, "--list", "--format=terse", *modules).splitlines()
        try:
            for line in listed:
                name = line.removesuffix(": test")
                command = under_caps([str(self.tests), "--exact", name], seconds)
                subprocess.run(
                    command, env=environment, capture_output=True, check=True, timeout=DEADLINE
                )
        except (subprocess.CalledProcessError, subprocess.TimeoutExpired):
            return False
        return True

    def mutant(self, change: Change, workspace: Workspace, *, quick: bool) -> str:
        for optimised in (False,) if quick else (False, True):
            port = None
            if self.combined and not optimised:
                port = self.combined.port_of(change, workspace.folder)
            port = port or workspace.build(optimised=optimised)
            if port is None:
                return "unviable"
            if filecmp.cmp(port, self.unchanged(optimised=optimised), shallow=False):
                return "identical to the unchanged program"
            if found := self.first_catch(change, port, QUICK if optimised else SMALL):
                return describe(*found)
            if not self.passes_tests(port, optimised=optimised):
                return "caught_by_tests of limits and messages"
            meets_large = optimised and not NO_LARGE_CASES.search(change.file)
            if meets_large and (found := self.first_catch(change, port, LARGE)):
                return describe(*found)
        return SURVIVED

    def fault(self, fault: Fault, workspace: Workspace, seeds: list[int]) -> str:
        port = workspace.build(optimised=True)
        if port is None:
            raise NoVerdictError("it does not compile")
        self.confirm(fault, port)
        likely = [part for part in LARGE if self.stage(part).has_case(fault.try_first)]
        groups = [likely, QUICK[:1], [part for part in LARGE if part not in likely], QUICK[1:]]
        found = next(filter(None, (self.first_catch(fault, port, it) for it in groups)), None)
        if found is None:
            return f"{SURVIVED} on seed {self.seed}"
        script = f'exec {quoted(port)} "$@"'
        for seed in seeds[1:]:
            runs = [f"{part} --seed {seed}" for part in (found[0], "")]
            if not any(check(script, options, port.parent) for options in runs):
                return f"{SURVIVED} on seed {seed}"
        return describe(*found)

    def confirm(self, fault: Fault, port: Path) -> None:
        """The fault's case must get the oracle's answer from the unchanged port, and not from it."""
        case = port.with_name("case.jsonl")
        case.write_bytes(fault.case())
        oracle = PROGRAMS / "numsg-oracle"
        key = hashlib.sha256(oracle.read_bytes() + case.read_bytes()).hexdigest()
        kept = self.folder.with_name("results") / key
        if not kept.exists():
            kept.write_text(answer(oracle, "", case))
        if answer(self.unchanged(optimised=True), fault.arguments, case) != kept.read_text():
            raise NoVerdictError("the unchanged port and the oracle differ on its case")
        if answer(port, fault.arguments, case) == kept.read_text():
            raise NoVerdictError("its case does not show it to be a fault")


def answer(engine: Path, arguments: str, case: Path) -> str:
    """A digest of an engine's answer, without the message of an error."""
    without_message = """sed '/^{"error"/s/,"message":.*//'"""
    return repr(observe(f"{quoted(engine)} serve {arguments} | {without_message}", case)[0])


def describe(part: str, kind: str) -> str:
    return f"timeout in {part}" if kind == "timeout" else f"caught ({kind}) by {part}"
