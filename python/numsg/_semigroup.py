"""One numerical semigroup, and its proved answers."""

from __future__ import annotations

import operator
from collections.abc import Iterable
from typing import Any, SupportsIndex, TypeVar, overload

from . import _native, _oracle
from ._invariants import Invariants
from ._text import call_text

Self = TypeVar("Self", bound="NumericalSemigroup")

_NAMES = [name for name, *_ in _native.catalogue()]
# The most characters of a semigroup's text that a notebook shows.
_MAX_CAPTION = 400


class _Questions(Invariants):
    """All that can be asked of a numerical semigroup."""

    __slots__ = ()

    @overload
    def contains(self, members: Iterable[SupportsIndex]) -> list[bool]: ...
    @overload
    def contains(self, members: SupportsIndex) -> bool: ...
    def contains(self, members: Any) -> bool | list[bool]:
        """Whether a number is a member, or whether each of several is. No negative number is."""
        return self._contains_each(members) if _native.is_iterable(members) else members in self

    def _contains_each(self, members: Iterable[SupportsIndex]) -> list[bool]:
        return [x in self for x in members]

    def __contains__(self, x: SupportsIndex) -> bool:
        """Whether the integer x is a member."""
        is_member: bool = self._source.contains(x)
        return is_member


class NumericalSemigroup(_Questions, _native.Base):
    """The set of all sums of some natural numbers whose greatest common divisor is 1.

    Give the generators as arguments or as one iterable. They may be any integers with `__index__`,
    of up to 10,000 digits. Order, repeats, zeros and redundant ones do no harm.

    >>> s = NumericalSemigroup(6, 9, 20)
    >>> s.frobenius(), s.apery(), 44 in s
    (43, [0, 9, 20, 29, 40, 49], True)

    A semigroup is immutable, and equal to any with the same members. A set that is no numerical
    semigroup is a `ValueError`, and a question past a limit is `numsg.TooLarge`. Each constructor
    takes the limits `max_multiplicity`, `max_list` and `max_work` as keyword arguments.
    """

    __slots__ = ("__weakref__",)
    __module__ = "numsg"
    _source: _native.Semigroup

    @classmethod
    def _of(cls: type[Self], source: _native.Semigroup) -> Self:
        return _native.Base.__new__(cls, source)

    @classmethod
    def from_gaps(cls: type[Self], gaps: Iterable[SupportsIndex], **limits: SupportsIndex) -> Self:
        """The set of every natural number but these."""
        return cls._of(_native.Semigroup("gaps", gaps, limits))

    @classmethod
    def from_small_elements(
        cls: type[Self], elements: Iterable[SupportsIndex], **limits: SupportsIndex
    ) -> Self:
        """The set of these numbers and every number above the largest."""
        return cls._of(_native.Semigroup("small_elements", elements, limits))

    @classmethod
    def from_apery(
        cls: type[Self], elements: Iterable[SupportsIndex], **limits: SupportsIndex
    ) -> Self:
        """The semigroup whose Apéry set at n is these n numbers, in any order."""
        return cls._of(_native.Semigroup("apery", elements, limits))

    @classmethod
    def from_kunz(
        cls: type[Self], coordinates: Iterable[SupportsIndex], **limits: SupportsIndex
    ) -> Self:
        """The semigroup of multiplicity m with these m - 1 Kunz coordinates."""
        return cls._of(_native.Semigroup("kunz", coordinates, limits))

    def with_limits(self: Self, **limits: SupportsIndex) -> Self:
        """The same semigroup, with new values of `max_multiplicity`, `max_list` or `max_work`."""
        return _restore(type(self), self._source.generators(), {**self._source.limits(), **limits})

    @property
    def proved(self) -> Proved:
        """The same invariants, answered by the oracle, whose algorithms are proved in Rocq."""
        return Proved(self)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, NumericalSemigroup):
            return NotImplemented
        return self._source.generators() == other._source.generators()

    def __hash__(self) -> int:
        return hash(tuple(self._source.generators()))

    def __reduce__(self) -> tuple[Any, ...]:
        arguments = type(self), self._source.generators(), self._source.limits()
        return _restore, arguments, getattr(self, "__dict__", None)

    def __repr__(self) -> str:
        return call_text(type(self).__name__, self._source.generators(), self._source.limits())

    def _repr_html_(self) -> str:
        """The generators, and the picture if it holds at most 10,000 numbers."""
        text = call_text("NumericalSemigroup", self._source.generators(), {})
        caption = text if len(text) <= _MAX_CAPTION else text[:_MAX_CAPTION] + "…"
        svg = self._source.svg()
        picture = svg[svg.index("<svg") :] if svg else "It is too large to draw."
        style = "overflow: auto; max-height: 40em"
        return f'<div><code>{caption}</code><div style="{style}">{picture}</div></div>'


def _restore(cls: type[Self], generators: list[int], limits: dict[str, Any]) -> Self:
    """Stored pickles name this function."""
    return cls._of(_native.Semigroup("generators", generators, limits))


class Proved(_Questions):
    """The invariants of a semigroup as the oracle answers them. `s.proved` gives one."""

    __slots__ = ("_semigroup", "_source")
    _source: _OracleSource

    def __init__(self, semigroup: NumericalSemigroup) -> None:
        self._semigroup = semigroup
        self._source = _OracleSource(semigroup._source)

    def _contains_each(self, members: Iterable[SupportsIndex]) -> list[bool]:
        return self._source.contains_each(members)

    def __reduce__(self) -> tuple[Any, ...]:
        return Proved, (self._semigroup,)

    def __repr__(self) -> str:
        return f"{self._semigroup!r}.proved"


class _OracleSource:
    """Has the oracle answer what the extension's semigroup would."""

    def __init__(self, semigroup: _native.Semigroup) -> None:
        self._semigroup = semigroup

    def value(self, row: int, n: SupportsIndex | None, members: Iterable[int] = ()) -> Any:
        question = self._semigroup.question(row, n, members)
        return _oracle.ask(question, _NAMES[row], self._semigroup.limits())

    def contains(self, x: SupportsIndex) -> bool:
        return self.contains_each([x])[0]

    def contains_each(self, members: Iterable[SupportsIndex]) -> list[bool]:
        numbers = [operator.index(x) for x in members]
        answers = iter(self.value(_NAMES.index("contains"), None, [x for x in numbers if x >= 0]))
        return [x >= 0 and next(answers) for x in numbers]
