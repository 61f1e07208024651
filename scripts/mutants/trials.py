"""What a changed port meets: the parts of a default `check`, and the port's own tests.

Each runs once with the unchanged port, which must pass, and the sites that it reaches are recorded.
A change meets only those that reach its site. For a part of `check`, each process of the port is
recorded too. A port that repeats those byte for byte has passed, with no need of the oracle. For
any other, the harness runs that part and gives the verdict.
"""

import json
import os
import pickle
import re
import shlex
import signal
import subprocess
import zlib
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from operator import attrgetter
from pathlib import Path
from tempfile import NamedTemporaryFile, TemporaryDirectory, gettempdir
from typing import TypeVar

from changes import ROOT, RunError, digest, output_of, store
from workspace import Port

HARNESS, ORACLE = (ROOT / "target/release" / name for name in ("numsg-harness", "numsg-oracle"))
# With the stored cases, these shards make up a default `check`.
SMALL_KINDS = {"exhaustive": 32, "random": 48, "draws": 2, "huge": 6, "families": 6, "commands": 16}
LARGE_KINDS = {"large": 48, "ladders": 96}
# The test programs of tests/e2e, and the tests in each that are left out.
TESTS = {
    "port": "faults::|scale::|paths::check_",
    "commands": "audit::|browser::|random_tables::|verify::",
}
# These are quick, as are the tests that take less than this, and for rust/cli all the commands.
QUICK_PARTS = re.compile(rf"(?!thresholds).*\.jsonl|({'|'.join(SMALL_KINDS)}) 1/\d+")
QUICK_TEST_SECONDS = 0.6
# The exit status of `timeout`.
PAST_DEADLINE = 124
# Signs of the caps on time and memory, which a real run does not have.
CAPPED = re.compile("signal:? 27|memory allocation|free memory")
# The verdict on a port whose output differs, in a way that `check` allows.
TOLERATED = "tolerated"

Kept = TypeVar("Kept")


@dataclass(frozen=True)
class Outcome:
    """What a process wrote, and how it ended."""

    length: int
    checksum: int
    status: int


def observe(
    command: list[str], port: Port, limit: float, stdin: Path | None = None, longest: int = 1 << 40
) -> tuple[Outcome, float]:
    """Gives the processor time too. Each process of the port gets `limit` seconds of that."""
    with open(stdin or os.devnull, "rb") as lines:
        process = subprocess.Popen(
            # The deadline is for two processes that wait for each other.
            ["timeout", "--foreground", str(3 + 5 * limit), *command],
            env=port.environment(limit),
            stdin=lines,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
        )
    assert process.stdout is not None
    length, checksum = 0, 0
    with process.stdout as output:
        while length <= longest and (piece := os.read(output.fileno(), 1 << 20)):
            length, checksum = length + len(piece), zlib.crc32(piece, checksum)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    return Outcome(length, checksum, process.returncode), usage.ru_utime + usage.ru_stime


@dataclass(frozen=True)
class Recording:
    """A run with the unchanged port. `reached` has a byte for each site, 0 if it was reached."""

    stdin: Path | None
    command: tuple[str, ...]
    outcome: Outcome
    seconds: float
    reached: bytes

    def reaches(self, site: int) -> bool:
        return self.reached[site] == 0

    def time_limit(self) -> float:
        """Unlike a deadline, processor time does not depend on how busy the machine is."""
        return 0.5 + 20 * self.seconds


def check(program: Path, options: list[str], port: Port, limit: float) -> tuple[str, float]:
    """What `check` finds in the program, if anything, and its processor time."""
    with NamedTemporaryFile() as file:
        command = [str(HARNESS), "check", f"--port={program}", f"--json={file.name}", "--ask=all"]
        command += ["--jobs=1", "--fail-fast", "--no-shrink", "--prover-sample=0"]
        command += ["--same-release", *options]
        outcome, seconds = observe(command, port, limit)
        text = Path(file.name).read_text(encoding="utf-8")
    if outcome.status == PAST_DEADLINE:
        return "timeout", seconds
    if not text:
        raise RunError(f"`{shlex.join(command)}` ended with status {outcome.status} and no report")
    report = json.loads(text)
    for found in report["divergences"]:
        is_capped = CAPPED.search(f"{found['message']} {found.get('stderr')}")
        return "timeout" if is_capped else f"caught ({found['kind']})", seconds
    # Without --port, a path that cannot be confirmed is an error.
    if any("forced path" in step for step in report["left_out"]):
        return "caught (path)", seconds
    # A shard may compare nothing where the whole run would pass.
    fails = outcome.status != 0 and (report["compared"] or report["failure"])
    return f"caught ({report['failure']})" if fails else "", seconds


@dataclass(frozen=True, eq=False)
class Trial:
    """A part of `check`, or with no options a test.

    `cases` is a digest of what the port meets there, and `key` of that and of what judges it.
    """

    name: str
    cases: str
    key: str
    options: list[str]
    seconds: float
    recordings: list[Recording]

    def is_quick_for(self, file: str) -> bool:
        if not self.options:
            return self.seconds < QUICK_TEST_SECONDS
        is_command = self.name.startswith("commands") and file.startswith("rust/cli/")
        return is_command or bool(QUICK_PARTS.fullmatch(self.name))

    def reaches(self, site: int) -> bool:
        return any(recording.reaches(site) for recording in self.recordings)

    def has_case(self, name: str) -> bool:
        """Whether a process opens with the case of this id, as each large case's does."""
        opening = f'{{"id":"{name}"'.encode()
        for path in {recording.stdin for recording in self.recordings}:
            with open(path or os.devnull, "rb") as lines:
                if lines.read(len(opening)) == opening:
                    return True
        return False

    def verdict(self, port: Port, repeated: set[object]) -> str:
        """How it catches the port, if it does. It adds to the runs that the port has repeated."""
        for run in self.recordings:
            if not run.reaches(port.site) or (run.command, run.stdin) in repeated:
                continue
            limit = port.slowness * run.time_limit()
            if not self.options:
                outcome, seconds = observe(list(run.command), port, limit)
                is_slow = seconds > 0.9 * limit or outcome.status == PAST_DEADLINE
                return "" if outcome.status == 0 else "timeout" if is_slow else "caught_by_tests"
            command = [str(port.path), *run.command[1:]]
            outcome, _ = observe(command, port, limit, run.stdin, run.outcome.length)
            if outcome.status in (-signal.SIGPROF, PAST_DEADLINE):
                return "timeout"
            if outcome != run.outcome:
                limit = port.slowness * (self.seconds + self.recordings[-1].time_limit())
                return check(port.path, self.options, port, limit)[0] or TOLERATED
            repeated.add((run.command, run.stdin))
        return ""


class Recorder:
    """Records trials in the folder of the unchanged port, which has this many sites."""

    def __init__(self, port: Port, sites: int) -> None:
        self.port, self.sites, self.folder = port, sites, port.path.parent

    def plan(self, seed: int, *, quick: bool) -> list[Callable[[], Trial]]:
        parts = {
            file.name: (["--only=stored", f"--corpus={file}"], digest(file))
            for file in sorted(ROOT.glob("tests/corpus/*.jsonl"))
        }
        for kind, count in (SMALL_KINDS | LARGE_KINDS).items():
            for shard in (f"{index}/{count}" for index in range(1, count + 1)):
                options = [f"--only={kind}", f"--shard={shard}", f"--seed={seed}"]
                parts[f"{kind} {shard}"] = options, ""
        programs = digest(HARNESS, ORACLE)
        plan: list[Callable[[], Trial]] = []
        for name, (options, stored) in parts.items():
            if not quick or name.startswith("commands") or QUICK_PARTS.fullmatch(name):
                key = digest(programs, options, stored)
                plan.append(partial(self.kept, key, partial(self.part, name, key, options)))
        for target, left_out in TESTS.items():
            build = f"cargo test --locked -p numsg-e2e --test {target} --no-run -q"
            messages = map(
                json.loads, output_of(*build.split(), "--message-format=json").splitlines()
            )
            tests = next(message["executable"] for message in messages if message.get("executable"))
            for name in re.findall("(.*): test", output_of(tests, "--list", "--format=terse")):
                if not re.match(left_out, name):
                    plan.append(partial(self.test, target, name, tests))
        return plan

    def kept(self, key: str, make: Callable[[], Kept]) -> Kept:
        if not (path := self.folder / key).exists():
            store(path, pickle.dumps(make()))
        found: Kept = pickle.loads(path.read_bytes())
        return found

    def record(self, key: str, stdin: Path | None, *command: str) -> Recording:
        def make() -> Recording:
            with NamedTemporaryFile() as watched:
                Path(watched.name).write_bytes(b"\0".ljust(self.sites, b"\xff").ljust(1 << 16))
                started = ["env", f"SWITCH_WATCH={watched.name}", *command]
                outcome, seconds = observe(started, self.port, 600, stdin)
                if stdin is None and outcome.status != 0:
                    raise RunError(f"{self.port.path} with no change chosen fails {command[-1]}")
                return Recording(stdin, command, outcome, seconds, watched.read(self.sites))

        return self.kept(digest(key, str(stdin), command), make)

    def test(self, target: str, name: str, tests: str) -> Trial:
        folder = ROOT / "tests/e2e/tests" / target
        key = digest(name, folder / "main.rs", *sorted(folder.glob(f"{name.split(':')[0]}.*")))
        run = self.record(key, None, tests, "--exact", name)
        return Trial(f"{target} {name}", key, key, [], run.seconds, [run])

    def part(self, name: str, key: str, options: list[str]) -> Trial:
        with TemporaryDirectory(dir=self.folder) as folder:
            # tee writes its standard output first, so the file holds all that the port has seen.
            spy = Path(folder) / "numsg"
            spy.write_text(f"""#!/bin/sh
                input=$(mktemp "$0-XXXXXXXX"); printf '%s\\0' "$@" >"$input.arguments"
                tee /dev/fd/3 3>&1 >"$input" | {shlex.quote(str(self.port.path))} "$@" """)
            spy.chmod(0o755)
            found, seconds = check(spy, options, self.port, 600)
            if found:
                raise RunError(f"{self.port.path} with no change chosen is {found} by {name}")
            starts = set()
            for path in Path(folder).glob("*.arguments"):
                words, lines = os.fsdecode(path.read_bytes()), path.with_suffix("")
                # A temporary file is gone by now.
                if gettempdir() not in words:
                    stdin = lines.replace(self.folder / f"input-{digest(lines)}")
                    starts.add((stdin, tuple(words.split("\0")[:-1])))
        runs = [self.record("", stdin, str(self.port.path), *words) for stdin, words in starts]
        cases = digest(sorted((stdin.name, words) for stdin, words in starts))
        return Trial(name, cases, key, options, seconds, sorted(runs, key=attrgetter("seconds")))
