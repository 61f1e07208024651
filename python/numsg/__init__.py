"""Numerical semigroups, computed in Rust and cross-validated against a proved oracle.

>>> from numsg import Family, NumericalSemigroup
>>> s = NumericalSemigroup(6, 9, 20)
>>> s.frobenius(), 44 in s
(43, True)
>>> Family(genus=10).count()
204
"""

from ._family import Family
from ._native import VERSION, TooLarge
from ._oracle import OracleError
from ._semigroup import NumericalSemigroup

__all__ = ["Family", "NumericalSemigroup", "OracleError", "TooLarge"]
__version__ = VERSION
del VERSION
