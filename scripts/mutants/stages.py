"""The stages of a default `check`, and what each of them makes of a changed port.

Running the oracle again for each mutant would take most of the time. So a stage runs once with the
unchanged port, which must pass, and what the harness sends to that port is recorded. A mutant that
answers the recording byte for byte as the unchanged port does has passed the stage. For any other,
the harness runs the stage and gives the verdict.
"""

import contextlib
import json
import math
import os
import pickle
import shlex
import shutil
import signal
import subprocess
import zlib
from dataclasses import dataclass
from pathlib import Path

from changes import ROOT, NoVerdictError, RunError, digest

PROGRAMS = ROOT / "target/release"
# For a mutant, and for whatever reads its output, which may have no end.
MEMORY_KILOBYTES = 6 << 20
# A mutant is taken to hang after a second more than this many times the unchanged port's
# processor time. Unlike a deadline, that does not depend on how busy the machine is.
SLOWDOWN = 20
# The kinds of divergence that blame the port. The others say nothing of the mutant.
DIVERGENCES = {"mismatch", "crash", "garbage", "refused", "timeout", "witness"}


@dataclass(frozen=True)
class Outcome:
    """What one process wrote, and how it ended."""

    length: int
    checksum: int
    status: int


@dataclass(frozen=True)
class Session:
    """One process of the unchanged port: its arguments and input, its outcome and its time."""

    arguments: str
    input: Path
    outcome: Outcome
    seconds: float

    def time_limit(self) -> int:
        return 1 + math.floor(SLOWDOWN * self.seconds)


def capped(seconds: int | str) -> str:
    """The start of a shell command that runs a program under the caps."""
    return f"ulimit -c 0; ulimit -v {MEMORY_KILOBYTES}; ulimit -S -t {seconds}; exec"


def under_caps(command: list[str], seconds: int | str = "unlimited") -> list[str]:
    """The caps hold for the command, and for each process that it starts."""
    return ["sh", "-c", f'{capped(seconds)} "$@"', "sh", *command]


def observe(
    command: str, stdin: Path, seconds: int = 600, longest: float = math.inf
) -> tuple[Outcome, float]:
    """Runs a program, until it has written more than `longest`. Gives its processor time too."""
    with stdin.open("rb") as lines:
        process = subprocess.Popen(
            ["sh", "-c", f"{capped(seconds)} {command}"],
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


def quoted(path: Path) -> str:
    return shlex.quote(str(path))


def check(script: str, options: str, folder: Path, *, all_paths: bool = True) -> str | None:
    """Runs `check` on the port that a shell script starts. Gives what it found, if anything."""
    port, report = folder / "port.sh", folder / "report.json"
    port.write_text(f"#!/bin/sh\n{script}\n")
    port.chmod(0o755)
    report.unlink(missing_ok=True)
    engine = ["--port", str(port)] if all_paths else ["--candidate", f"{quoted(port)} serve"]
    command = [str(PROGRAMS / "numsg-harness"), "check", *engine, "--json", str(report)]
    command += ["--ask=all", "--jobs=1", "--fail-fast", "--no-shrink", "--prover-sample=0"]
    done = subprocess.run(under_caps(command + options.split()), capture_output=True, check=False)
    found = json.loads(report.read_text()) if report.exists() else {}
    kinds = [divergence["kind"] for divergence in found.get("divergences", [])]
    if kinds and kinds[0] in DIVERGENCES:
        return str(kinds[0])
    # With --port the harness may leave out the check of the paths. `make check` fails there.
    notes = [found.get("failure") or "", *found.get("left_out", [])]
    if any("forced path" in note or "paths`" in note for note in notes):
        return "path"
    # A shard compares nothing if its one case is refused where the guaranteed range allows that.
    if done.returncode != 0 and b"nothing was compared" not in done.stderr:
        said = (done.stdout + done.stderr).decode(errors="replace")
        raise NoVerdictError(f"the harness gave no verdict with {options}:\n{said}")
    return None


@dataclass(frozen=True)
class Stage:
    """Some options of `check`, and the unchanged port's sessions with them, those of plain `serve` first."""

    options: str
    sessions: list[Session]

    @staticmethod
    def load(options: str, port: Path, folder: Path) -> "Stage":
        """The recording in the folder, which is made again if anything that decides it has changed."""
        programs = [PROGRAMS / "numsg-harness", PROGRAMS / "numsg-oracle", port, Path(__file__)]
        corpus = sorted(ROOT.glob("tests/corpus/*.jsonl")) if "stored" in options else []
        kept = folder / digest(options, str(folder), *programs, *corpus)
        if not kept.exists():
            kept.write_bytes(pickle.dumps(Stage.record(options, port, folder)))
        stage: Stage = pickle.loads(kept.read_bytes())
        return stage

    @staticmethod
    def record(options: str, port: Path, folder: Path) -> "Stage":
        shutil.rmtree(folder, ignore_errors=True)
        folder.mkdir(parents=True)
        # tee writes its standard output first, so the file holds all that the port has seen.
        script = f"""input=$(mktemp {quoted(folder)}/session-XXXXXX); echo "$@" >"$input.arguments"
            tee /dev/fd/3 3>&1 >"$input" | {quoted(port)} "$@" """
        try:
            found = check(script, options, folder)
        except NoVerdictError as error:
            found = str(error)
        if found:
            raise RunError(f"the unchanged port fails `check {options}`: {found}")
        sessions = []
        for path in folder.glob("session-*.arguments"):
            arguments, lines = path.read_text().strip(), path.with_suffix("")
            lines.touch()
            outcome, seconds = observe(f"{quoted(port)} {arguments}", lines)
            sessions.append(Session(arguments, lines, outcome, seconds))
        return Stage(
            options, sorted(sessions, key=lambda it: (it.arguments != "serve", it.seconds))
        )

    def seconds(self) -> float:
        return sum(session.seconds for session in self.sessions)

    def has_case(self, name: str) -> bool:
        """Whether a session opens with the case of this id, as each large case's does."""
        opening = f'{{"id":"{name}"'.encode()
        for session in self.sessions:
            with session.input.open("rb") as lines:
                if lines.read(len(opening)) == opening:
                    return True
        return False

    def verdict(self, port: Path, *, kernel_paths: bool = True) -> str | None:
        """How the stage catches this port, if it does."""
        limit = max(session.time_limit() for session in self.sessions)
        script = f'{capped(limit)} {quoted(port)} "$@"'
        for session in self.sessions:
            is_forced = session.arguments.startswith(("serve --instruction-set", "serve --threads"))
            if is_forced and not kernel_paths:
                continue
            command, expected = f"{quoted(port)} {session.arguments}", session.outcome
            outcome, _ = observe(command, session.input, session.time_limit(), expected.length)
            if outcome.status == -signal.SIGXCPU:
                return "timeout"
            if outcome != expected:
                # Most mutants are wrong on every path, and one engine shows that soonest. It gets
                # no huge cases, so only the whole port can pass the stage.
                with contextlib.suppress(NoVerdictError):
                    if session.arguments == "serve" and (
                        found := check(script, self.options, port.parent, all_paths=False)
                    ):
                        return found
                return check(script, self.options, port.parent)
        return None
