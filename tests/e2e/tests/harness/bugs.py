"""Plausible bugs of a port, each as the cases that it would answer wrongly.

`bugs.py NUMSG LOG` is a right engine that appends to LOG each bug that a case would have shown.
`bugs.py` alone lists the bugs. One run thus tries them all.
"""

import json
import math
import subprocess
import sys
from collections.abc import Callable
from typing import Any

from planted import read_case

FORMS = ("generators", "gaps", "small_elements")
FIGURES = ["multiplicity", "frobenius", "genus", "minimal_generators"]
LISTS = ("gaps", "small_elements", "apery")


class Seen:
    """A case, its right answer, and the figures of its semigroup, which are 0 if it has none."""

    def __init__(self, case: dict[str, Any], answer: dict[str, Any], figures: dict[str, Any]):
        self.case, self.answer, self.error = case, answer, answer.get("error")
        self.form = next((form for form in FORMS if form in case), None)
        self.list: list[int] = case.get(self.form or "", [])
        self.gens = self.list if self.form == "generators" else []
        self.m, self.f, self.genus = (figures.get(name, 0) for name in FIGURES[:3])
        self.minimal: list[int] = figures.get("minimal_generators", [])
        self.e, self.top = len(self.minimal), self.f + self.m
        self.quotient = self.top // max(self.m, 1)
        # Only an Apéry set shows what was made of n.
        self.n: int = case.get("n", -1) if "apery" in answer else -1
        self.before = self

    def length(self, name: str) -> int:
        return len(self.answer.get(name, ()))

    def has(self, *names: str) -> bool:
        return all(name in self.answer for name in names)

    def n_is_gap(self) -> bool:
        return 0 < self.n < self.length("apery")

    def lacks_only_sums_of(self, least: int) -> bool:
        """Whether it is no semigroup, though adding any of its first members stays inside it."""
        if self.error != "not_a_semigroup" or not self.list or max(self.list) > 10**6:
            return False
        listed = sum(1 << x for x in set(self.list)) if len(self.list) < 5000 else bits(self.list)
        others = ((2 << max(self.list)) - 1) ^ listed
        gaps, members = (listed, others) if self.form == "gaps" else (others, listed)
        rest = members & ~1
        for _ in range(least):
            lowest = rest & -rest
            if not lowest or (members << lowest.bit_length() - 1) & gaps:
                return False
            rest ^= lowest
        return members & 1 == 1


def bits(numbers: list[int]) -> int:
    digits = bytearray(b"0") * (max(numbers) + 1)
    for x in numbers:
        digits[x] = ord("1")
    return int(digits[::-1], 2)


Bug = Callable[[Seen], object]

BUGS: dict[str, Bug] = {
    "the naturals": lambda c: c.m == 1 and c.has("apery", "pseudo_frobenius"),
    "a search that stops at 10^6": lambda c: c.has("gaps") and c.f > 10**6,
    "recursion as deep as a generator": lambda c: 1 < c.m < 6 and c.length("gaps") > 50_000,
    "residues in 16 bits": lambda c: c.m > 2**16 and c.has(*LISTS[:2]),
    "a table of 10^6 at most": lambda c: c.m > 10**6 and c.has("apery_by_residue"),
    "a large table of wide entries": lambda c: c.m > 2**16 and c.quotient > 2**32,
    "a large table of narrow entries": lambda c: c.m > 2**16 and c.quotient < 2**16,
    "a large table and many generators": lambda c: c.m > 10**4 and c.e > 64,
    "a large table at another n": lambda c: c.m > 50_000 and c.n > 0,
    "wide entries and many generators": lambda c: c.e > 200 and c.quotient > 2**32,
    "a Wilf number in 64 bits": lambda c: c.has("wilf_number") and c.e * c.f > 2**64,
    "a Frobenius number at the range's edge": lambda c: c.top + c.m == 2**63 - 1,
    "a sum past 2^63 of generators below 2^62": lambda c: c.m and c.minimal[-1] < 2**62 < c.top,
    "the first generator taken for the least": lambda c: c.m > 1000 and c.gens[:1] > [c.m],
    "zero taken for the least": lambda c: c.m > 1000 and 0 in c.gens,
    "a repeated multiplicity": lambda c: c.m > 100 and c.gens.count(c.m) > 1,
    "a multiple of the multiplicity": lambda c: c.m > 1000 and 2 * c.m in c.gens,
    "a needless generator cut to 32 bits": lambda c: 0 < c.f < 2**32 < max(c.gens, default=0),
    "no coprime pair": lambda c: (
        3 < c.e < 6 and all(math.gcd(a, b) > 1 for a in c.minimal for b in c.minimal)
    ),
    "only the first 65,536 generators": lambda c: (
        len(c.gens) > 2**16 and c.gens[-1] in c.minimal and c.gens.count(c.gens[-1]) == 1
    ),
    "a divisor of the first 1,000 generators": lambda c: (
        c.m and len(c.gens) > 1000 and math.gcd(*c.gens[:1000]) > 1
    ),
    "a long list taken to be coprime": lambda c: c.error == "not_coprime" and len(c.gens) > 10**4,
    "only small primes tried": lambda c: c.error == "not_coprime" and math.gcd(*c.gens) == 65_537,
    "a divisor in 32 bits": lambda c: c.error == "not_coprime" and math.gcd(*c.gens) == 2**32 + 1,
    "n = 0": lambda c: c.n == 0 and c.m > 100,
    "n = 1": lambda c: c.n == 1 and c.m > 100,
    "n at the Frobenius number": lambda c: c.n == c.f > 500,
    "n at the conductor": lambda c: c.n == c.f + 1 > 500,
    "n at the largest generator": lambda c: c.e > 4 and c.n == c.minimal[-1],
    "n at a redundant generator": lambda c: c.n > 0 and c.n in c.gens and c.n not in c.minimal,
    "n at a gap of a large table": lambda c: c.m > 1000 and c.n_is_gap(),
    "n at a large gap": lambda c: c.n > 2**16 and c.n_is_gap(),
    "n at a large generator": lambda c: c.n > 2**16 and c.n in c.minimal[1:],
    "n far past the conductor": lambda c: c.n > 10**6 > c.f,
    "n = 2^16": lambda c: c.n == 2**16,
    "n among wide entries": lambda c: c.n > c.m and c.top > 2**53,
    "residues at a gap": lambda c: c.error == "n_not_member" and c.case["n"] == c.f > 100,
    "residues at zero": lambda c: c.error == "n_not_member" and c.case["n"] == 0,
    "members cut to 32 bits": lambda c: (
        c.has("contains")
        and any(x % 2**32 == c.m - 1 > 0 < x >> 32 for x in c.case.get("members", ()))
    ),
    "members through a float": lambda c: (
        c.has("contains") and c.f > 2**54 and c.f in c.case.get("members", ())
    ),
    "65,536 members at most": lambda c: c.length("contains") > 2**16,
    "a large type": lambda c: c.length("pseudo_frobenius") > 256,
    "large symmetric semigroups": lambda c: c.answer.get("is_symmetric") and c.e > 3 and c.m > 100,
    "large pseudo-symmetric ones": lambda c: c.answer.get("is_pseudo_symmetric") and c.f > 2**32,
    "small elements past the conductor": lambda c: (
        c.m and c.form == "small_elements" and max(c.list) > c.f + 100
    ),
    "the default names": lambda c: "ask" not in c.case and c.genus > 1000,
    "one name alone": lambda c: c.case.get("ask") == ["genus"],
    "no id": lambda c: c.m and "id" not in c.case,
    "an id with a quote": lambda c: '"' in c.case.get("id", ""),
    "a cache that forgets n": lambda c: c.list == c.before.list and 0 < c.n != c.before.n > 0,
    "a cache that forgets the form": lambda c: (
        c.list == c.before.list and c.form != c.before.form and c.m != c.before.m
    ),
    "a cache by multiplicity": lambda c: c.m == c.before.m > 500 and c.f != c.before.f,
    "a cache by length and sum": lambda c: (
        c.m
        and c.f != c.before.f
        and len(c.gens) == len(c.before.gens) > 0
        and sum(c.gens) == sum(c.before.gens)
    ),
    "a cache by a prefix": lambda c: c.m
    and c.gens[:-1] == c.before.gens != []
    and c.f != c.before.f,
    "a table left from a larger case": lambda c: c.before.m > 10**5 and 1 < c.m < 1000,
    "state left by an error": lambda c: c.m and c.before.error == "not_a_semigroup",
    "state left by a refusal": lambda c: c.m and c.before.error == "too_large",
    "the same case twice": lambda c: c.m and c.list == c.before.list and c.n == c.before.n,
}


def for_each(values: list[Any], title: str, bug: Callable[[Seen, Any], object]) -> None:
    for value in values:
        BUGS[title.format(value)] = lambda c, value=value: bug(c, value)


def beside(*exponents: int) -> list[int]:
    return [2**exponent + offset for exponent in exponents for offset in (-1, 0, 1)]


for_each(
    beside(4, 6, 8, 10, 12, 15, 16), "multiplicity {}", lambda c, x: c.m == x and c.has("apery")
)
for_each(
    list(range(64)),
    "a vector's tail of {}",
    lambda c, x: c.m > 128 and c.m % 64 == x and c.quotient > 255,
)
for_each(
    beside(6, 8, 16, 31, 32, 53), "conductor {}", lambda c, x: c.f + 1 == x and c.has("conductor")
)
for_each(beside(7, 12, 16), "conductor {}, listed", lambda c, x: c.f + 1 == x and c.has(*LISTS))
for_each(
    beside(8, 16, 31, 32, 53), "an Apéry element {}", lambda c, x: c.top == x and c.has("apery")
)
for_each(beside(8, 16, 31, 32), "quotient {}", lambda c, x: c.quotient == x and c.m >= 64)
for_each(beside(8, 16, 32, 53), "a generator {}", lambda c, x: x in c.minimal)
for_each(beside(6, 8, 10), "{} generators", lambda c, x: c.e == x and c.has("minimal_generators"))
for_each([16, 31, 32, 53], "a sum past 2^{}", lambda c, x: c.m and c.minimal[-1] < 2**x <= c.top)
for_each(list(LISTS), "{} past 10^6", lambda c, name: c.length(name) > 10**6)
for name in LISTS:
    for_each(
        beside(10, 12, 16), name + " of {} entries", lambda c, x, name=name: c.length(name) == x
    )
for form in FORMS[1:]:
    BUGS[f"{form} with a large multiplicity"] = lambda c, form=form: c.form == form and c.m > 10**5
    BUGS[f"long {form} taken to be in order"] = lambda c, form=form: (
        c.form == form and c.m and len(c.list) > 1000 and c.list != sorted(c.list)
    )
    BUGS[f"long {form} taken to be distinct"] = lambda c, form=form: (
        c.form == form and c.m and len(c.list) > 1000 and len(set(c.list)) < len(c.list)
    )
    BUGS[f"{form} cut to 32 bits"] = lambda c, form=form: (
        c.form == form and c.error == "not_a_semigroup" and max(c.list, default=0) >> 32 == 1
    )
    BUGS[f"closure of {form} only under its first 100 members"] = lambda c, form=form: (
        c.form == form and c.lacks_only_sums_of(100)
    )
    BUGS[f"closure of 10^5 {form} only under the multiplicity"] = lambda c, form=form: (
        c.form == form and len(c.list) > 10**5 and c.lacks_only_sums_of(1)
    )


def main(numsg: str, log: str) -> None:
    port = subprocess.Popen([numsg, "serve"], stdin=subprocess.PIPE, stdout=subprocess.PIPE)

    def ask(line: bytes) -> bytes:
        assert port.stdin and port.stdout
        port.stdin.write(line)
        port.stdin.flush()
        return port.stdout.readline()

    with open(log, "a+", encoding="utf-8") as shown:
        shown.seek(0)
        known = set(shown.read().splitlines())
        hidden = {title: bug for title, bug in BUGS.items() if title not in known}
        before = Seen({}, {}, {})
        for line in sys.stdin.buffer:
            reply = ask(line)
            sys.stdout.buffer.write(reply)
            sys.stdout.buffer.flush()
            case, answer = read_case(line), json.loads(reply)
            figures = answer
            if answer.get("error") in ("malformed", "too_large"):
                before = Seen({}, answer, {})
                continue
            if answer.get("error") in (None, "n_not_member") and not set(FIGURES) <= set(answer):
                figures = json.loads(ask(json.dumps({**case, "ask": FIGURES}).encode() + b"\n"))
            seen = Seen(case, answer, figures)
            seen.before, before.before = before, before
            for title in [title for title, bug in hidden.items() if bug(seen)]:
                print(title, file=shown, flush=True)
                del hidden[title]
            before = seen


if __name__ == "__main__":
    if sys.argv[1:]:
        main(*sys.argv[1:])
    else:
        print(*BUGS, sep="\n")
