"""`python -m numsg serve`: an engine that answers through the package's public methods."""

import argparse
from collections.abc import Iterator
from contextlib import contextmanager

from . import NumericalSemigroup, TooLarge
from .protocol import TAKE_N, Answer, Case, Rejection, serve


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


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m numsg")
    parser.add_argument("command", choices=["serve"], help="answer one case a line, in JSON")
    parser.parse_args()
    serve(_answer)


if __name__ == "__main__":
    main()
