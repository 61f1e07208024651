"""An engine on the release's adapter that answers all eighteen invariants of the release."""

from example import gaps_of
from protocol import Answer, Case, Rejection, serve


def answer(case: Case) -> Answer:
    gaps = gaps_of(case)
    gap_set, frobenius = set(gaps), max(gaps, default=-1)

    def member(x: int) -> bool:
        return x >= 0 and x not in gap_set

    def apery(n: int) -> list[int]:
        return [x for x in range(frobenius + n + 1) if member(x) and not member(x - n)]

    def by_residue(n: int) -> list[int]:
        return sorted(apery(n), key=lambda x: x % n)

    m = next(x for x in range(1, frobenius + 3) if member(x))
    n = m if case.n is None else case.n
    if "apery_by_residue" in case.ask and (n == 0 or not member(n)):
        raise Rejection("n_not_member", "n is not a non-zero member")
    small = [x for x in range(frobenius + 2) if member(x)]
    nonzero = apery(m)[1:]
    generators = [m] + [x for x in nonzero if not any(y < x and member(x - y) for y in nonzero)]
    pseudo = [x for x in gaps if all(member(x + a) for a in generators)] or [-1]
    known: Answer = {
        "gaps": gaps,
        "small_elements": small,
        "apery": apery(n),
        "apery_by_residue": by_residue(n),
        "multiplicity": m,
        "conductor": frobenius + 1,
        "frobenius": frobenius,
        "genus": len(gaps),
        "contains": [member(x) for x in case.members],
        "minimal_generators": generators,
        "embedding_dimension": len(generators),
        "pseudo_frobenius": pseudo,
        "type": len(pseudo),
        "special_gaps": [x for x in pseudo if member(2 * x)],
        "kunz_coordinates": [w // m for w in by_residue(m)[1:]],
        "is_symmetric": 2 * len(gaps) == frobenius + 1,
        "is_pseudo_symmetric": 2 * len(gaps) == frobenius + 2,
        "wilf_number": len(generators) * (len(small) - 1) - (frobenius + 1),
    }
    return {name: known[name] for name in case.ask}


if __name__ == "__main__":
    serve(answer)
