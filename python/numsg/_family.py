"""The numerical semigroups that meet some conditions."""

from __future__ import annotations

import functools
import json
import random
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Any, SupportsIndex

from . import _native, _oracle
from ._semigroup import NumericalSemigroup
from ._text import call_text

Span = SupportsIndex | Iterable[SupportsIndex]
Shard = tuple[SupportsIndex, SupportsIndex]
Names = str | Iterable[str]

_PROPERTIES = {name for name, _, value_type, _ in _native.catalogue() if value_type == "bool"}
# The most numbers that are read of a span that is no `range`, since it may be endless.
_MAX_SPAN = 100_000


def _number(key: str, value: Any) -> int:
    return _native.naturals(key, [value])[0]


def _span(key: str, value: Any) -> int | range:
    if not _native.is_iterable(value):
        return _number(key, value)
    if isinstance(value, range) and value.step == 1:
        _number(key, value.start)
        return value
    is_text = isinstance(value, (str, bytes))
    numbers = _native.naturals(key, value if is_text else islice(value, _MAX_SPAN + 1))
    span = range(numbers[0], numbers[0] + len(numbers)) if numbers else range(0)
    if len(span) > _MAX_SPAN or numbers != list(span):
        raise ValueError(f"{key}: expected a number, or a range that ascends in steps of 1")
    return span


def _ends(span: int | range) -> tuple[int, int]:
    """The first number and the last, which the extension takes below 2^64."""
    if isinstance(span, int):
        return span, span
    return (span.start, min(span.stop, 2**64) - 1) if span else (1, 0)


def _numbers(key: str, value: Any) -> list[int]:
    if isinstance(value, NumericalSemigroup) and key == "containing":
        return value._source.generators()
    return _native.naturals(key, value if _native.is_iterable(value) else [value])


def _names(key: str, value: Any) -> list[str]:
    names = list(value) if _native.is_iterable(value) and not isinstance(value, str) else [value]
    if not all(isinstance(name, str) for name in names):
        raise TypeError(f"{key}: expected a string such as 'is_symmetric', or several")
    return [part.strip() for name in names for part in name.split(",")]


class Family:
    """The numerical semigroups that meet all the conditions given.

    `genus`, `frobenius` and `multiplicity` each take a number or a `range`. `containing` are
    numbers that must be members, and `avoiding` numbers that must be gaps. `where` takes names of
    yes-or-no invariants and comparisons such as `"wilf_number<0"`, which must all hold. None of
    `where_not` may hold. `n` is for the invariants that take one.

    >>> Family(genus=30).count()
    5646773
    >>> list(Family(genus=3, multiplicity=3, where="is_symmetric"))
    [NumericalSemigroup(3, 4)]

    To be finite, a family needs `genus`, `frobenius`, or a `containing` that generates a numerical
    semigroup. One that is past a limit raises `numsg.TooLarge`. The limits are the keyword
    arguments `max_genus`, `max_frobenius` and `max_contained_genus`, and those of a semigroup.
    """

    __slots__ = ("_conditions", "_source")
    __module__ = "numsg"

    def __init__(
        self,
        *,
        genus: Span | None = None,
        frobenius: Span | None = None,
        multiplicity: Span | None = None,
        containing: Span | NumericalSemigroup | None = None,
        avoiding: Span | None = None,
        where: Names | None = None,
        where_not: Names | None = None,
        n: SupportsIndex | None = None,
        **limits: SupportsIndex,
    ) -> None:
        given = {
            "genus": (_span, genus),
            "frobenius": (_span, frobenius),
            "multiplicity": (_span, multiplicity),
            "containing": (_numbers, containing),
            "avoiding": (_numbers, avoiding),
            "where": (_names, where),
            "where_not": (_names, where_not),
            "n": (_number, n),
        }
        self._conditions: dict[str, Any] = {
            key: read(key, value) for key, (read, value) in given.items() if value is not None
        }
        spans = self._conditions.keys() & {"genus", "frobenius", "multiplicity"}
        ends = {key: _ends(self._conditions[key]) for key in spans}
        self._source = _native.Family({**self._conditions, **ends}, limits)

    def __iter__(self) -> Iterator[NumericalSemigroup]:
        """The semigroups in the fixed order of `numsg list`. They are found as they are asked for."""
        return map(NumericalSemigroup, self._source.semigroups())

    def count(self, *, shard: Shard = (1, 1)) -> int:
        """How many semigroups there are. Where it can, it counts without visiting them.

        `shard=(i, n)` counts part i of n, from 1. The n counts add up to the whole.
        """
        return sum(count for _, count in self._count_by([], shard))

    def count_by(self, *names: Names, shard: Shard = (1, 1)) -> dict[Any, int]:
        """How many semigroups have each value of an invariant, in ascending order of value.

        With several invariants, a key is the tuple of their values. `shard` is as for `count`.
        """
        columns = [name for some in names for name in _names("count_by", some)]
        if not columns:
            raise TypeError("count_by: expected the name of an invariant, such as 'multiplicity'")
        counts = {}
        for values, count in self._count_by(columns, shard):
            key = tuple(bool(x) if name in _PROPERTIES else x for name, x in zip(columns, values))
            counts[key if len(key) > 1 else key[0]] = count
        return counts

    def _count_by(self, names: list[str], shard: Shard) -> list[tuple[list[int], int]]:
        return self._source.count_by(names, tuple(_native.naturals("shard", shard)))

    def sample(
        self, k: SupportsIndex, seed: SupportsIndex | None = None
    ) -> list[NumericalSemigroup]:
        """k independent draws, each uniform on the family. The default seed is from `random`."""
        seed = random.getrandbits(64) if seed is None else _number("seed", seed)
        return list(map(NumericalSemigroup, self._source.sample(_number("k", k), seed)))

    @property
    def proved(self) -> ProvedFamily:
        """The same family, counted and listed by the oracle, whose algorithms are proved in Rocq.

        The oracle takes no range, comparison or `where_not`.
        """
        return ProvedFamily(self)

    def _arguments(self) -> dict[str, Any]:
        return {**self._conditions, **self._source.limits()}

    def __reduce__(self) -> tuple[Any, ...]:
        return functools.partial(type(self), **self._arguments()), ()

    def __repr__(self) -> str:
        return call_text(type(self).__name__, [], self._arguments())


class ProvedFamily:
    """A family as the oracle counts and lists it. `family.proved` gives one."""

    __slots__ = ("_family", "_keys")

    def __init__(self, family: Family) -> None:
        self._family = family
        self._keys = {key: value for key, value in family._conditions.items() if key != "n"}
        others = [f"a range of {key}" for key, x in self._keys.items() if isinstance(x, range)]
        others += [repr(name) for name in self._keys.get("where", []) if name not in _PROPERTIES]
        others += ["where_not"] if self._keys.pop("where_not", None) else []
        if others:
            raise ValueError(f"the oracle takes no family with {others[0]}")

    def _ask(self, name: str) -> Any:
        question = json.dumps({"family": self._keys, "ask": [name]})
        return _oracle.ask(question, name, self._family._source.limits())

    def count(self) -> int:
        """How many semigroups there are."""
        count: int = self._ask("count")
        return count

    def __iter__(self) -> Iterator[NumericalSemigroup]:
        """The semigroups in lexicographic order of generators. All are found at the start."""
        return map(NumericalSemigroup, self._ask("semigroups"))

    def __reduce__(self) -> tuple[Any, ...]:
        return ProvedFamily, (self._family,)

    def __repr__(self) -> str:
        return f"{self._family!r}.proved"
