"""The changes that are planted in the port: the mutants of cargo-mutants, and the written faults."""

import hashlib
import json
import re
import subprocess
from collections import Counter
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import tomllib

ROOT = Path(__file__).resolve().parents[2]
EXCUSES = ROOT / "tests/mutants.toml"
FAULTS = ROOT / "tests/faults.toml"

# Everything between a case's line and its answer's line.
MUTATED = ["rust/numsg/src/**", "rust/cli/src/engine/**", "rust/cases/src/{wire/**,*.rs}"]
# Functions in those files that the port calls only for its help and its input files, or not at all.
NOT_MUTATED = (
    r"Name::(meaning|argument|symbol|titles)|(ErrorCode|Case<N>)::parse\b|parse_line"
    r"|(Ord|Display|Debug|Digits|From<u128>) for Natural"
    r"|Family::count |Display for FamilyCase|write_family_case|CaseReader<R>::next_case"
)


class RunError(Exception):
    """The run could not be made."""


class NoVerdictError(RunError):
    """One change could not be judged. The others still can."""


@dataclass(frozen=True)
class Change:
    """One file of the port with new text."""

    label: str
    file: str
    text: str


@dataclass(frozen=True)
class Mutant(Change):
    """A mutant, with the line indices of its function's body. Constant code has none."""

    body: range


@dataclass(frozen=True)
class Fault(Change):
    """A written fault, with a case that it gets wrong when `serve` has these arguments."""

    recipe: str
    arguments: str
    try_first: str

    def case(self) -> bytes:
        """The recipe is a Python expression, so that a long case is short to write."""
        case = eval(self.recipe, {"__builtins__": {"range": range}})
        return json.dumps(case, separators=(",", ":")).encode() + b"\n"


def output_of(*command: str | Path) -> str:
    done = subprocess.run(command, cwd=ROOT, stdout=subprocess.PIPE, text=True, check=True)
    return done.stdout.strip()


def digest(*parts: object) -> str:
    """Of the parts' texts, and for a path of its file's content."""
    found = [
        hashlib.sha256(it.read_bytes()).digest() if isinstance(it, Path) else it for it in parts
    ]
    return hashlib.sha256(repr(found).encode()).hexdigest()


def source(file: str) -> str:
    return (ROOT / file).read_text(encoding="utf-8")


def body_of(function: dict[str, Any] | None, lines: list[str]) -> range:
    """As rustfmt writes a function, its body follows the first line that ends with a brace."""
    if function is None:
        return range(0)
    first, last = (function["span"][end]["line"] - 1 for end in ("start", "end"))
    ends = (index + 1 for index in range(first, last) if re.match(r"[^/]*\{$", lines[index]))
    start = next(ends, last)
    return range(0) if "const fn" in "".join(lines[first:start]) else range(start, last)


def mutant(listed: dict[str, Any]) -> Mutant:
    """Its label outlives edits to other lines, and every other line keeps its number."""
    file, new = listed["file"], listed["replacement"]
    lines = source(file).splitlines(keepends=True)
    start, end = listed["span"]["start"], listed["span"]["end"]
    first, last = start["line"] - 1, end["line"] - 1
    left, right = lines[first][: start["column"] - 1], lines[last][end["column"] - 1 :]
    if listed["genre"] in ("BinaryOperator", "UnaryOperator"):
        old = lines[first][start["column"] - 1 : end["column"] - 1]
        label = f"{left}[{old} to {new or 'nothing'}]{right}".strip()
    else:
        label = listed["name"].split(": ", 1)[1]
    body = body_of(listed["function"], lines)
    lines[first : last + 1] = [left, new, "\n" * (last - first), right]
    short_path = file.removeprefix("rust/").replace("/src/", "/")
    return Mutant(f"{short_path}: {label}", file, "".join(lines), body)


def mutants(tool: str) -> list[Mutant]:
    files = [f"--file={pattern}" for pattern in MUTATED] + [f"--exclude-re={NOT_MUTATED}"]
    listed = json.loads(output_of(tool, "mutants", "--workspace", "--list", "--json", *files))
    return [mutant(each) for each in listed]


def excuses(changes: list[Mutant], paths: str) -> set[str]:
    """The labels in the list of excuses that apply where `numsg paths` prints `paths`."""
    groups = tomllib.loads(EXCUSES.read_text(encoding="utf-8"))["excuse"]
    groups = [group for group in groups if group["reason"] and group.get("only_with", "") in paths]
    listed = {label for group in groups for label in group["mutants"]}
    counts = Counter(change.label for change in changes)
    if stale := sorted(label for label in listed if counts[label] != 1):
        raise RunError(f"{EXCUSES} lists what is not exactly one mutant:\n" + "\n".join(stale))
    return listed


def faults() -> list[Fault]:
    found = []
    for name, entry in tomllib.loads(FAULTS.read_text(encoding="utf-8")).items():
        file, old = entry["file"], entry["old"]
        if source(file).count(old) != 1 or old == entry["new"]:
            raise RunError(f"{FAULTS}: {name} must change text that stands just once in {file}")
        text = source(file).replace(old, entry["new"])
        optional = entry.get("serve", ""), entry.get("try_first", "")
        found.append(Fault(f"fault: {name}", file, text, entry["case"], *optional))
    return found
