"""A method for each invariant of the catalogue. Their types are in `_invariants.pyi`."""

from collections.abc import Callable
from typing import Any, SupportsIndex

from ._native import catalogue


class Invariants:
    """The invariants of a numerical semigroup."""

    __slots__ = ()
    # What answers: its `value(row, n)` is the invariant in that row of the catalogue.
    _source: Any


def _method(row: int, takes_n: bool) -> Callable[..., Any]:
    def with_n(self: Invariants, n: SupportsIndex | None = None) -> Any:
        return self._source.value(row, n)

    def without_n(self: Invariants) -> Any:
        return self._source.value(row, None)

    return with_n if takes_n else without_n


def _add_methods() -> None:
    for row, (name, meaning, value_type, takes_n) in enumerate(catalogue()):
        # It takes numbers to test, and each subclass has its own.
        if name == "contains":
            continue
        method = _method(row, takes_n)
        method.__name__, method.__qualname__ = name, f"Invariants.{name}"
        method.__code__ = method.__code__.replace(co_name=name)
        method.__doc__ = f"{meaning}." + " By default n is the multiplicity." * takes_n
        method.__annotations__["return"] = eval(value_type)
        del method.__annotations__["self"]
        setattr(Invariants, name, method)


_add_methods()
