#!/usr/bin/env python3
"""A small implementation, wrapped as an engine. It answers `gaps`, `genus` and `frobenius`."""

from math import gcd

from protocol import Answer, Case, Rejection, serve


def gaps_of(case: Case) -> list[int]:
    given = set(case.numbers)
    if case.form == "generators":
        if gcd(*given) != 1:
            raise Rejection("not_coprime", "the generators have a common factor")
        gaps: set[int] = set()
        x, last_gap, least = 1, 0, min(given - {0})
        while x <= last_gap + least:
            if all(x < a or x - a in gaps for a in given if a > 0):
                gaps.add(x)
                last_gap = x
            x += 1
        return sorted(gaps)
    gaps = given if case.form == "gaps" else set(range(max(given, default=1))) - given
    if 0 in gaps or any(a not in gaps and x - a not in gaps for x in gaps for a in range(x)):
        raise Rejection("not_a_semigroup", "the set lacks 0 or is not closed under addition")
    return sorted(gaps)


def answer(case: Case) -> Answer:
    gaps = gaps_of(case)
    known: Answer = {"gaps": gaps, "genus": len(gaps), "frobenius": max(gaps, default=-1)}
    if not known.keys() >= set(case.ask):
        raise Rejection("unsupported", f"this engine answers only {', '.join(known)}")
    return {name: known[name] for name in case.ask}


if __name__ == "__main__":
    serve(answer)
