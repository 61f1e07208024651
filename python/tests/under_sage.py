"""Runs cells as a Sage user types them: preparsed, so that each number is Sage's `Integer`."""

import passagemath_categories
from sage.repl.preparse import preparse

CELLS = """
from numsg import Family, NumericalSemigroup
assert type(6) is not int and 2^10 == 1024
s = NumericalSemigroup(6, 9, 20)
assert s.frobenius() == s.proved.frobenius() == 43
assert 44 in s and 43 not in s and -1 not in s and 10^50 in s and 44 in s.proved
assert s.apery(15) == s.proved.apery(15) and s.denumerant(60) == 5
assert s.contains([42..44]) == [True, False, True] and s.contains(44) is True
assert NumericalSemigroup([5..9]) == NumericalSemigroup.from_gaps((1..4))
assert NumericalSemigroup(1).genus() == 0
assert NumericalSemigroup(10^40, 10^40 + 1).frobenius() == 10^80 - 10^40 - 1
assert NumericalSemigroup.from_kunz([8, 3, 1, 6, 4], max_list=10^3) == s
assert eval(preparse(repr(s))) == loads(dumps(s)) == s
assert Family(genus=10).count() == 204 and Family(genus=range(1, 4)).count() == 7
assert Family(genus=[1..3]).count() == Family(genus=(1..3)).count() == 7
assert len(Family(frobenius=11, containing=[3], avoiding=[7]).sample(3, seed=1)) == 3
assert is_type_error(lambda: NumericalSemigroup(3, 5.0))
assert is_type_error(lambda: NumericalSemigroup(3, 7/2))
"""


def is_type_error(call):
    try:
        call()
    except TypeError:
        return True
    return False


if __name__ == "__main__":
    names = {**vars(passagemath_categories), "is_type_error": is_type_error, "preparse": preparse}
    for cell in CELLS.strip().splitlines():
        print("sage:", cell)
        exec(preparse(cell), names)
    print("ok")
