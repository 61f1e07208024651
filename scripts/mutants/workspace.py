"""A copy of the port's sources, and the programs that are built from it with changes in them."""

import json
import os
import pickle
import re
import shutil
import subprocess
import threading
from dataclasses import dataclass
from pathlib import Path

import sites
from changes import OUTPUT, ROOT, Change, RunError, digest, output_of, store

HERE = Path(__file__).parent
CRATES = ("numsg", "cases", "engine", "cli")
CRATE_ROOT = re.compile(rf"rust/({'|'.join(CRATES)})/src/(lib|main).rs")
# The port runs none of this.
NOT_RUN = re.compile("/tests/|/growth/")
PROGRAM = OUTPUT / "cargo/release/numsg"
# These would stop a mutant that can be run.
ALLOW = b"#![allow(warnings, arithmetic_overflow, unconditional_panic)]"
SWITCH = b"""package = { name = "switch", edition = "2024" }
dependencies = { either = "=1.15.0", libc = "0.2" }"""


@dataclass(frozen=True)
class Port:
    """A program, the alternative that it is to take at one site, and a factor on its time."""

    path: Path
    site: int = 0
    choice: int = 0
    slowness: int = 1

    def environment(self, seconds: float) -> dict[str, str]:
        """For whatever starts the program, which then ends after this much processor time."""
        values = {"SITE": self.site, "CHOICE": self.choice, "MILLISECONDS": round(1000 * seconds)}
        found = {f"SWITCH_{name}": str(value) for name, value in values.items()}
        return os.environ | found | {"NUMSG_MUTANT": str(self.path)}


@dataclass(frozen=True)
class Combined:
    """The build that holds nearly all changes. Site 0 has none, and counts as always reached."""

    unchanged: Port
    ports: dict[Change, Port]
    unviable: set[Change]
    sites: int


class Workspace:
    def __init__(self) -> None:
        self.folder, self.lock = OUTPUT / "sources", threading.Lock()
        listed = output_of("git", "ls-files", "-co", "--exclude-standard", "rust", "Cargo.*")
        self.files = {file: (ROOT / file).read_bytes() for file in sorted(listed.splitlines())}
        run = [code for file, code in self.files.items() if not NOT_RUN.search(file)]
        self.key = digest(run, output_of("rustc", "-vV"), HERE / "switch.rs")
        self.files |= {"switch/Cargo.toml": SWITCH}
        self.files |= {"switch/src/lib.rs": (HERE / "switch.rs").read_bytes()}
        self.edit("Cargo.toml", rb"members = .*", b'members = ["rust/*"]')
        for manifest in (f"rust/{crate}/Cargo.toml" for crate in CRATES):
            self.edit(manifest, rb"\[dependencies\]", rb'\g<0>\nswitch.path = "../../switch"')
        shutil.rmtree(self.folder, ignore_errors=True)
        self.write(self.files)

    def edit(self, file: str, pattern: bytes, new: bytes) -> None:
        self.files[file] = re.sub(pattern, new, self.files[file], count=1)

    def write(self, files: dict[str, bytes]) -> None:
        """A file that stays as it is keeps its time, so that cargo can reuse its build."""
        for file, code in files.items():
            path = self.folder / file
            if not path.exists() or path.read_bytes() != code:
                store(path, code)

    def compile(self, changed: dict[str, bytes], level: int) -> list[tuple[str, list[int]]]:
        """Gives the compiler's errors, each with the numbers of the changes that it points at."""
        files = self.files | changed
        for file in filter(CRATE_ROOT.fullmatch, files):
            files[file] = ALLOW + files[file] + b"extern crate switch;"
        self.write(files)
        command = [str(ROOT / "scripts/build-program.sh"), "--package=numsg-cli", "--keep-going"]
        command += ["--bin=numsg", f"--target-dir={OUTPUT}/cargo", "--message-format=json"]
        for crate in CRATES:
            name = crate if crate == "numsg" else f"numsg-{crate}"
            settings = f"opt-level={level}", "codegen-units=256", "incremental=true"
            command += [f"--config=profile.release.package.{name}.{it}" for it in settings]
        built = subprocess.run(command, cwd=self.folder, capture_output=True, check=False)
        errors = []
        for message in (json.loads(line).get("message") for line in built.stdout.splitlines()):
            if message and message["level"] == "error" and message["spans"]:
                numbers = [
                    sites.marked_at(files, span) for span in message["spans"] if span["is_primary"]
                ]
                errors.append((message["rendered"], [n for n in numbers if n is not None]))
        if built.returncode != 0 and not errors:
            raise RunError(f"cargo failed in {self.folder}:\n{built.stderr.decode()}")
        return errors

    def alone(self, change: Change, path: Path, *, optimised: bool) -> Port | None:
        """A build with just this change, or `None` if that does not compile."""
        with self.lock:
            changed = {change.file: change.applied_to(self.files[change.file])}
            if self.compile(changed, level=2 if optimised else 0):
                return None
            path.parent.mkdir()
            shutil.copy(PROGRAM, path)
        return Port(path, slowness=1 if optimised else 20)

    def combined(self, changes: list[Change]) -> Combined:
        """A new build removes the last, and all that was recorded with it."""
        places = [(it.file, it.start, it.end, it.text) for it in changes]
        path = OUTPUT / "combined" / digest(self.key, places, HERE / "sites.py") / "numsg"
        if not (index := path.with_name("index")).exists():
            shutil.rmtree(OUTPUT / "combined", ignore_errors=True)
            path.parent.mkdir(parents=True)
            found = self.combine(changes)
            shutil.copy(PROGRAM, path)
            store(index, pickle.dumps(found))
        choices, unviable, count = pickle.loads(index.read_bytes())
        ports = {changes[number]: Port(path, *choice) for number, choice in choices.items()}
        return Combined(Port(path), ports, {changes[number] for number in unviable}, count)

    def combine(self, changes: list[Change]) -> tuple[object, ...]:
        """Builds until no error is left, and takes out each change that the compiler objects to."""
        trees = {file: sites.parse(self.files[file]) for file in {it.file for it in changes}}
        nodes = {it: sites.site_of(it, trees[it.file]) for it in changes}
        numbers = {change: number for number, change in enumerate(changes)}
        held = {change: node for change, node in nodes.items() if node}
        site_numbers = {node: n for n, node in enumerate(dict.fromkeys(held.values()), 1)}
        unviable = set()
        while True:
            by_file: dict[str, dict[object, sites.Site]] = {file: {} for file in trees}
            for change, node in held.items():
                site = by_file[change.file].setdefault(node, sites.Site(site_numbers[node], node))
                site.changes.append(change)
            texts = {
                file: sites.rewritten(self.files[file], list(found.values()), numbers)
                for file, found in by_file.items()
            }
            if not (errors := self.compile(texts, level=2)):
                break
            if not any(blamed for _, blamed in errors):
                raise RunError(f"the combined port does not compile:\n{errors[0][0]}")
            for text, blamed in errors:
                # A change that only differs from the original in its type may compile alone.
                differs = "arms have incompatible types" in text
                for number in blamed[:1]:
                    if held.pop(changes[number], None) and not differs:
                        unviable.add(number)
        choices = {
            numbers[change]: (site.number, choice)
            for found in by_file.values()
            for site in found.values()
            for choice, change in enumerate(site.changes, 1)
        }
        return choices, unviable, len(site_numbers) + 1
