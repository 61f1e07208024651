"""One build of the port that holds many mutants, of which an environment variable chooses one.

It saves a build for each mutant that the small cases catch. Each function starts with a `match`
that has a copy of its body for each of its mutants. A mutant whose copy does not compile is taken
out, and gets a build of its own, as do those in constant code.
"""

import re
from collections import defaultdict
from pathlib import Path

from changes import Change, Mutant, RunError, source
from stages import quoted
from workspace import Workspace

VARIABLE = "NUMSG_CHOSEN_MUTANT"
CHOSEN = 'unsafe extern "C" { safe static CHOSEN_MUTANT: usize; }'
DEFINITION = "#[unsafe(no_mangle)] static mut CHOSEN_MUTANT: usize = 0;"
CHOICE = (
    f'unsafe {{ CHOSEN_MUTANT = std::env::var("{VARIABLE}").map_or(0, |it| it.parse().unwrap()) }};'
)
MAIN = "rust/cli/src/main.rs"


def main_file() -> Change:
    text = re.sub(r"(?m)^fn main\(.*$", rf"{DEFINITION}\n\g<0>\n{CHOICE}", source(MAIN))
    return Change("", MAIN, text)


def with_copies(file: str, mutants: dict[int, Mutant]) -> list[tuple[str, set[int]]]:
    """Each line of the file with the copies in it, and the mutants to blame for an error there."""
    result: list[tuple[str, set[int]]] = []
    for index, line in enumerate(source(file).splitlines()):
        inside = {number for number, it in mutants.items() if index in it.body}
        if starting := [number for number in sorted(inside) if mutants[number].body[0] == index]:
            result.append((f"{CHOSEN} match CHOSEN_MUTANT {{", inside))
            for number in starting:
                body = mutants[number].text.splitlines()[index : mutants[number].body.stop]
                result += [(it, {number}) for it in (f"{number} => return {{", *body, "},")]
            result.append(("_ => {} }", inside))
        # Forced inlining would multiply the copies of one function by those of its callers.
        result.append((line.replace("#[inline(always)]", "#[inline]"), inside))
    return result


class Combined:
    def __init__(self, workspace: Workspace, mutants: list[Mutant]) -> None:
        held = {number: it for number, it in enumerate(mutants, 1) if it.body}
        while True:
            by_file = defaultdict[str, dict[int, Mutant]](dict)
            for number, mutant in held.items():
                by_file[mutant.file][number] = mutant
            lines = {file: with_copies(file, some) for file, some in by_file.items()}
            texts = {file: "\n".join(line for line, _ in lines[file]) for file in lines}
            workspace.plant(main_file(), *(Change("", *each) for each in texts.items()))
            port, errors = workspace.compile("combined", level=1)
            if port is not None:
                break
            blamed = [lines[file][line - 1][1] for file, line in errors if file in lines]
            if not any(blamed):
                raise RunError(f"the combined port does not compile, at {errors}")
            held = {number: held[number] for number in held.keys() - set().union(*blamed)}
        self.port = port
        self.numbers: dict[Change, int] = {mutant: number for number, mutant in held.items()}

    def port_of(self, mutant: Change, folder: Path) -> Path | None:
        """A script in the folder that starts the port as this mutant, if the build holds it."""
        if mutant not in self.numbers:
            return None
        script = folder / "chosen.sh"
        start = f'{VARIABLE}={self.numbers[mutant]} exec {quoted(self.port)} "$@"'
        script.write_text(f"#!/bin/sh\n{start}\n")
        script.chmod(0o755)
        return script
