"""The oracle's counts of whole families, and of random parts of those that are too large for it."""

import hashlib
import json
import os
import random
import subprocess
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

Conditions = dict[str, int | list[int]]

# A part decides the numbers up to this far below half its Frobenius number.
UNDECIDED = 6
LIMITS = ["--max-genus", "1000", "--max-frobenius", "2000"]


def whole(key: str, number: int, count: int, work: Path) -> None:
    """Ends the run unless the oracle gives this count."""
    _compare([({key: number}, count)], work)


def parts(key: str, number: int, wanted: int, work: Path) -> None:
    """Ends the run unless the port and the oracle agree on some parts, none of which is empty."""
    _compare(list(islice(_counted_parts(key, number), wanted)), work)


def _counted_parts(key: str, number: int) -> Iterator[tuple[Conditions, int]]:
    generator = random.Random(f"{key} {number}")
    while True:
        families = [_random_part(key, number, generator) for _ in range(20)]
        counted = zip(families, _counts("numsg", families), strict=True)
        yield from ((family, count) for family, count in counted if count > 0)


def _random_part(key: str, number: int, generator: random.Random) -> Conditions:
    frobenius = number if key == "frobenius" else generator.randrange(number, 2 * number)
    decided = range(1, frobenius // 2 - UNDECIDED)
    least, density = generator.choice(decided), generator.random()
    members = {0}
    for x in decided:
        if x == least or (x > least and generator.random() < density):
            sums = {s + k for s in members for k in range(0, frobenius - s + 1, x)}
            members = members if frobenius in sums else sums
    return {
        key: number,
        "frobenius": frobenius,
        "containing": [x for x in decided if x in members],
        "avoiding": [x for x in decided if x not in members],
    }


def _compare(counted: list[tuple[Conditions, int]], work: Path) -> None:
    families = [family for family, _ in counted]
    saved = work / f"oracle-{hashlib.sha256(json.dumps(families).encode()).hexdigest()[:32]}.json"
    if not saved.exists():
        unfinished = saved.with_suffix(".new")
        unfinished.write_text(json.dumps(_counts("numsg-oracle", families)))
        os.replace(unfinished, saved)
    for (family, count), proved in zip(counted, json.loads(saved.read_text()), strict=True):
        if count != proved:
            raise SystemExit(f"error: {family}: the port counts {count}, and the oracle {proved}")


def _counts(engine: str, families: list[Conditions]) -> list[int]:
    cases = "".join(json.dumps({"family": family}) + "\n" for family in families)
    command = [engine, "serve", *LIMITS]
    answers = subprocess.run(command, input=cases, stdout=subprocess.PIPE, text=True, check=True)
    return [json.loads(line)["count"] for line in answers.stdout.splitlines()]
