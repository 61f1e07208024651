from typing import Any, SupportsIndex

class Invariants:
    """The invariants of a numerical semigroup."""

    _source: Any

    # Generated from the catalogue by `make generate`.
    def gaps(self) -> list[int]:
        """The natural numbers outside the semigroup."""
    def small_elements(self) -> list[int]:
        """The members up to and including the conductor."""
    def apery(self, n: SupportsIndex | None = None) -> list[int]:
        """The members x for which x - n is no member. By default n is the multiplicity."""
    def apery_by_residue(self, n: SupportsIndex | None = None) -> list[int]:
        """The least member of each residue class modulo n. By default n is the multiplicity."""
    def multiplicity(self) -> int:
        """The least non-zero member."""
    def conductor(self) -> int:
        """The least number from which on every number is a member."""
    def frobenius(self) -> int:
        """The largest integer outside the semigroup."""
    def genus(self) -> int:
        """The number of gaps."""
    def minimal_generators(self) -> list[int]:
        """The non-zero members that are no sum of two such."""
    def embedding_dimension(self) -> int:
        """The number of minimal generators."""
    def pseudo_frobenius(self) -> list[int]:
        """The non-members x with x + s a member for all members s > 0."""
    def type(self) -> int:
        """The number of pseudo-Frobenius numbers."""
    def special_gaps(self) -> list[int]:
        """The gaps that can be added to leave a numerical semigroup."""
    def kunz_coordinates(self) -> list[int]:
        """The quotients of the Apéry set by the multiplicity."""
    def is_symmetric(self) -> bool:
        """Whether just one of x and frobenius - x is a member, for all x."""
    def is_pseudo_symmetric(self) -> bool:
        """Whether symmetry fails at frobenius / 2 alone."""
    def wilf_number(self) -> int:
        """Embedding dimension × members below the conductor - conductor."""
    def is_med(self) -> bool:
        """Whether the embedding dimension equals the multiplicity."""
    def factorizations(self, n: SupportsIndex | None = None) -> list[list[int]]:
        """The ways to write n as a sum of minimal generators. By default n is the multiplicity."""
    def denumerant(self, n: SupportsIndex | None = None) -> int:
        """The number of factorizations of n. By default n is the multiplicity."""
    def length_set(self, n: SupportsIndex | None = None) -> list[int]:
        """The lengths of the factorizations of n. By default n is the multiplicity."""
    def betti_elements(self) -> list[int]:
        """The members with two or more classes of factorizations."""
    def minimal_presentation(self) -> list[list[list[int]]]:
        """A least set of relations from which all follow."""
    def is_complete_intersection(self) -> bool:
        """Whether it needs fewer relations than generators."""
    def catenary_degree(self) -> int:
        """The least distance whose steps join all factorizations."""
    def tame_degree(self) -> int:
        """How far a factorization is from using a given generator."""
    def omega_primality(self) -> int:
        """How many terms of a sum a generator may need to divide it."""
    def elasticity(self) -> list[int]:
        """The largest ratio of two lengths of a member."""
    def delta_set(self) -> list[int]:
        """The differences of neighbouring lengths of a member."""
    def hilbert_numerator(self) -> list[list[int]]:
        """The numerator of the Hilbert series."""
    def is_irreducible(self) -> bool:
        """Whether it is no intersection of two larger semigroups."""
    def is_almost_symmetric(self) -> bool:
        """Whether 2 × genus = frobenius + type."""
    def is_telescopic(self) -> bool:
        """Whether it is free for its generators in ascending order."""
    def is_arf(self) -> bool:
        """Whether x + y - z is a member for all members x ≥ y ≥ z."""
    def arf_closure(self) -> list[int]:
        """The minimal generators of the least Arf semigroup over it."""
    def multiplicity_sequence(self) -> list[int]:
        """The multiplicities of its blow-ups, down to 1."""
    def fundamental_gaps(self) -> list[int]:
        """The gaps x for which 2x and 3x are members."""
    def eliahou_number(self) -> int:
        """Eliahou's lower bound on the Wilf number."""
    # End of the generated lines.
