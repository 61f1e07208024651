"""`python -m numsg serve`: an engine that answers through the package's public methods."""

import argparse
from collections.abc import Iterator
from contextlib import contextmanager

from . import Family, NumericalSemigroup, TooLarge
from .protocol import TAKE_N, Answer, Case, ConditionsCase, Rejection, serve

# The limit of the other engines on a list.
_MAX_ENTRIES = 60_000_000


@contextmanager
def _as_rejections() -> Iterator[None]:
    try:
        yield
    except (TooLarge, ValueError) as error:
        if not hasattr(error, "code"):
            raise
        raise Rejection(error.code, str(error)) from error


@_as_rejections()
def _answer(case: Case) -> Answer:
    if case.form == "generators":
        s = NumericalSemigroup(case.numbers)
    else:
        s = getattr(NumericalSemigroup, f"from_{case.form}")(case.numbers)

    def value(name: str) -> object:
        if name == "contains":
            return s.contains(case.members)
        return getattr(s, name)(case.n) if name in TAKE_N else getattr(s, name)()

    # Only this invariant has an error of its own, which ranks above another's refusal.
    if "apery_by_residue" in case.ask and case.n is not None and (case.n == 0 or case.n not in s):
        value("apery_by_residue")
    return {name: value(name) for name in case.ask}


@_as_rejections()
def _answer_family(case: ConditionsCase) -> Answer:
    family = Family(**case.conditions)
    # A list that is too long is refused before a count that may take hours.
    listed = _sorted_generators(family) if "semigroups" in case.ask else None
    return {name: family.count() if name == "count" else listed for name in case.ask}


def _sorted_generators(family: Family) -> list[list[int]]:
    lists, entries = [], 0
    for s in family:
        lists.append(s.minimal_generators())
        entries += len(lists[-1])
        if entries > _MAX_ENTRIES:
            raise Rejection("too_large", f"semigroups has over the limit of {_MAX_ENTRIES} entries")
    return sorted(lists)


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m numsg")
    parser.add_argument("command", choices=["serve"], help="answer one case a line, in JSON")
    parser.parse_args()
    serve(_answer, conditions=_answer_family)


if __name__ == "__main__":
    main()
