"""The changes that are planted in the port: the mutants of cargo-mutants, and the written faults."""

import hashlib
import json
import subprocess
import sys
from collections import Counter
from dataclasses import dataclass
from pathlib import Path
from tempfile import NamedTemporaryFile
from typing import Any

import tomllib

ROOT = Path(__file__).resolve().parents[2]
OUTPUT = ROOT / "target/mutants"
EXCUSES = ROOT / "tests/mutants.toml"
FAULTS = ROOT / "tests/faults.toml"


class RunError(Exception):
    """The run could not be made."""


@dataclass(frozen=True)
class Change:
    """New text for a range of a file's bytes."""

    label: str
    file: str
    start: int
    end: int
    text: bytes

    def applied_to(self, code: bytes, offset: int = 0) -> bytes:
        """The code stands at this offset in the file."""
        return code[: self.start - offset] + self.text + code[self.end - offset :]


@dataclass(frozen=True)
class Fault(Change):
    """A written fault, with the port's arguments and the input that show it."""

    arguments: str
    recipe: str
    try_first: str
    known_miss: str

    def case(self) -> bytes:
        """The recipe is a Python expression, so that a long case is short to write."""
        sys.set_int_max_str_digits(0)
        case = eval(self.recipe, {"__builtins__": {"range": range}})
        return json.dumps(case, separators=(",", ":")).encode() + b"\n"


def output_of(*command: str | Path, folder: Path = ROOT) -> str:
    done = subprocess.run(command, cwd=folder, stdout=subprocess.PIPE, text=True, check=True)
    return done.stdout.strip()


def digest(*parts: object) -> str:
    """Of the parts' texts, and for a path of its file's content."""
    found = [
        hashlib.sha256(part.read_bytes()).digest() if isinstance(part, Path) else part
        for part in parts
    ]
    return hashlib.sha256(repr(found).encode()).hexdigest()[:24]


def store(path: Path, content: bytes) -> None:
    """A run that is stopped leaves the file whole, or not at all."""
    path.parent.mkdir(parents=True, exist_ok=True)
    with NamedTemporaryFile(dir=path.parent, delete=False) as file:
        file.write(content)
    Path(file.name).replace(path)


def mutant(listed: dict[str, Any]) -> Change:
    """Its label outlives edits to other lines."""
    file, new = listed["file"], listed["replacement"]
    lines = (ROOT / file).read_bytes().decode().splitlines(keepends=True)
    places = [listed["span"][end] for end in ("start", "end")]
    (row, first), (_, last) = spots = [(at["line"] - 1, at["column"] - 1) for at in places]
    start, end = (len(("".join(lines[:y]) + lines[y][:x]).encode()) for y, x in spots)
    if listed["genre"] in ("BinaryOperator", "UnaryOperator"):
        line = lines[row]
        label = f"{line[:first]}[{line[first:last]} to {new or 'nothing'}]{line[last:]}".strip()
    else:
        label = listed["name"].split(": ", 1)[1].replace("::NEW", "::new")
    short_path = file.removeprefix("rust/").replace("/src/", "/")
    return Change(f"{short_path}: {label}", file, start, end, new.encode())


def mutants(tool: Path, copy: Path) -> list[Change]:
    """cargo-mutants passes over any function called `new`, so it lists a copy that has none."""
    for path in copy.glob("rust/**/*.rs"):
        if b"fn new(" in (code := path.read_bytes()):
            path.write_bytes(code.replace(b"fn new(", b"fn NEW("))
    scope = tomllib.loads(EXCUSES.read_text(encoding="utf-8"))
    options = [f"--file={pattern}" for pattern in scope["files"]]
    options += [f"--exclude={pattern}" for pattern in scope["unused_files"]]
    options += [f"--exclude-re={pattern}" for pattern in scope["unused"]]
    listed = output_of(tool, "mutants", "--workspace", "--list", "--json", *options, folder=copy)
    return [mutant(each) for each in json.loads(listed)]


def excuses(changes: list[Change], paths: str) -> set[str]:
    """The labels in the list of excuses that apply where `numsg paths` prints `paths`."""
    groups = tomllib.loads(EXCUSES.read_text(encoding="utf-8"))["excuse"]
    groups = [group for group in groups if group["reason"] and group.get("only_with", "") in paths]
    listed = Counter(label for group in groups for label in group["mutants"])
    counts = Counter(change.label for change in changes)
    if stale := sorted(label for label in listed if counts[label] != listed[label]):
        raise RunError(f"{EXCUSES} must list these once for each such mutant:\n" + "\n".join(stale))
    return set(listed)


def faults() -> list[Fault]:
    found = []
    for name, entry in tomllib.loads(FAULTS.read_text(encoding="utf-8")).items():
        file, old, new = entry["file"], entry["old"].encode(), entry["new"].encode()
        code = (ROOT / file).read_bytes()
        if code.count(old) != 1 or old == new:
            raise RunError(f"{FAULTS}: {name} must change text that stands just once in {file}")
        start, shown_by = code.index(old), (entry.get("run", "serve"), entry.get("case", "{}"))
        notes = entry.get("try_first", ""), entry.get("known_miss", "")
        found.append(Fault(f"fault: {name}", file, start, start + len(old), new, *shown_by, *notes))
    return found
