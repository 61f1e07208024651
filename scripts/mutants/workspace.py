"""A copy of the port's sources, in which one change after another is planted and built."""

import re
import shutil
import subprocess
from pathlib import Path

from changes import ROOT, Change, RunError, source

OWN_CRATES = ("numsg", "numsg-cases", "numsg-cli")

# These would stop a mutant that can be run. One lint must stay: it ends a constant's endless loop.
ALLOWED_LINTS = ["-Awarnings", "-Aarithmetic_overflow", "-Aunconditional_panic"]

# The release profile has no overflow checks, which would catch what users' builds let pass. Most
# dependencies only read the command line, and are not worth optimising.
PROFILE = """
[profile.mutants]
inherits = "release"
opt-level = 0
incremental = true
strip = true
package.dashu-int.opt-level = 2
package.itoa.opt-level = 2
package.memchr.opt-level = 2
"""


def sources() -> dict[str, str]:
    """All that decides the port's program, as a workspace of its own."""
    paths = [*ROOT.glob("rust/*/Cargo.toml"), *ROOT.glob("rust/**/*.rs")]
    files = sorted(str(path.relative_to(ROOT)) for path in paths)
    manifest = re.sub(r"(?m)^members = .*$", 'members = ["rust/*"]', source("Cargo.toml"))
    return {"Cargo.toml": manifest + PROFILE} | {file: source(file) for file in files}


class Workspace:
    def __init__(self, folder: Path, files: dict[str, str]) -> None:
        self.folder, self.files = folder, files
        folder.mkdir(parents=True, exist_ok=True)
        shutil.copy(ROOT / "Cargo.lock", folder)
        self.plant()

    def plant(self, *changes: Change) -> None:
        """Takes out the last changes and puts these in. Other files keep their times."""
        for file, text in (self.files | {it.file: it.text for it in changes}).items():
            path = self.folder / file
            if not path.exists() or path.read_text(encoding="utf-8") != text:
                path.parent.mkdir(parents=True, exist_ok=True)
                path.write_text(text, encoding="utf-8")

    def build(self, *, optimised: bool) -> Path | None:
        """The port, or None if it does not compile."""
        name, level = ("optimised", 2) if optimised else ("unoptimised", 0)
        return self.compile(name, "--jobs=1", level=level)[0]

    def compile(
        self, name: str, *options: str, level: int
    ) -> tuple[Path | None, list[tuple[str, int]]]:
        """The port, kept under this name, or else the file and the line of each error."""
        command = ["cargo", "build", "--quiet", "--offline", "--profile=mutants", *options]
        command += ["--package=numsg-cli", "--target-dir=target", "--message-format=short"]
        command += [f"--config=build.rustflags={ALLOWED_LINTS}"]
        for crate in OWN_CRATES:
            settings = f"--config=profile.mutants.package.{crate}"
            command += [f"{settings}.opt-level={level}", f"{settings}.codegen-units=256"]
        built = subprocess.run(command, cwd=self.folder, capture_output=True, check=False)
        said = built.stderr.decode(errors="replace")
        if built.returncode == 0:
            return Path(shutil.copy(self.folder / "target/mutants/numsg", self.folder / name)), []
        if errors := re.findall(r"(?m)^(rust/\S+?):(\d+):\d+: error", said):
            return None, [(file, int(line)) for file, line in errors]
        raise RunError(f"cargo failed in {self.folder}:\n{said}")
