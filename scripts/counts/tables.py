"""Writes the tables in docs/counts, each with a header that says how far it was checked."""

import argparse
import os
import textwrap
from collections.abc import Iterable
from itertools import groupby
from pathlib import Path

import compute
import confirm

PUBLISHED = Path(__file__).parent / "published.txt"
TITLES = {"genus": "genus", "frobenius": "Frobenius number"}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--genus", type=int, default=82, help="the last row")
    parser.add_argument("--frobenius", type=int, default=133, help="the last row")
    parser.add_argument("--whole-genus", type=int, default=50, help="the oracle's last row")
    parser.add_argument("--whole-frobenius", type=int, default=100, help="the oracle's last row")
    parser.add_argument("--parts", type=int, default=20, help="compared for each later row")
    parser.add_argument("--jobs", type=int, default=os.cpu_count() or 1)
    parser.add_argument("--work", type=Path, default=Path("target/counts"), help="what is kept")
    parser.add_argument("--out", type=Path, default=Path("docs/counts"))
    options = parser.parse_args()
    options.work.mkdir(parents=True, exist_ok=True)
    for key, table, last, last_whole in [
        ("genus", compute.by_genus, options.genus, options.whole_genus),
        ("frobenius", compute.by_frobenius, options.frobenius, options.whole_frobenius),
    ]:
        counts = table(last, options.work, options.jobs)
        published = compare_published(key, counts)
        for number, count in counts.items():
            if number <= last_whole:
                confirm.whole(key, number, count, options.work)
            else:
                confirm.parts(key, number, options.parts, options.work)
        lines = header(key, counts, published, last_whole, options.parts)
        lines += [f"{number} {count}" for number, count in counts.items()]
        (options.out / f"{key}.txt").write_text("\n".join(lines) + "\n")
        print(f"wrote {options.out / key}.txt")


def compare_published(key: str, counts: dict[int, int]) -> list[int]:
    """The rows that have a published value. It ends the run if one differs."""
    rows = [line.split() for line in PUBLISHED.read_text().splitlines()]
    published = {int(row[1]): int(row[2]) for row in rows if row[:1] == [key]}
    for number in published.keys() & counts:
        if published[number] != counts[number]:
            found = f"{counts[number]}, where {published[number]} is published"
            raise SystemExit(f"error: the count of {TITLES[key]} {number} is {found}")
    return sorted(published.keys() & counts)


def header(
    key: str, counts: dict[int, int], published: list[int], last_whole: int, parts: int
) -> list[str]:
    sampled = [number for number in counts if number > last_whole]
    paragraphs = [
        f"How many numerical semigroups have {TITLES[key]} N: one line `N COUNT` for each N. "
        "numsg computed every value; `make counts` does so again.",
        f"Equal to a published value that we saw: N = {ranges(published)}. "
        "scripts/counts/published.txt has those values and their sources.",
        f"Confirmed whole by the proved oracle: N = {ranges(n for n in counts if n <= last_whole)}.",
    ]
    if sampled:
        paragraphs.append(
            f"Not proved: N = {ranges(sampled)}. For each of these the oracle confirmed only "
            f"{parts} random parts, which are a tiny share of the family."
        )
    wrapped = ["\n".join(textwrap.wrap(paragraph, 98)) for paragraph in paragraphs]
    return [f"# {line}".rstrip() for line in "\n\n".join(wrapped).splitlines()]


def ranges(numbers: Iterable[int]) -> str:
    """Ascending numbers, as in `0 to 70, 72`."""
    runs = groupby(enumerate(numbers), lambda pair: pair[1] - pair[0])
    ends = [[number for _, number in run] for _, run in runs]
    return ", ".join(f"{run[0]} to {run[-1]}" if run[1:] else str(run[0]) for run in ends)


if __name__ == "__main__":
    main()
