"""Times the Python package by processor time. It prints an answer, then its nanoseconds.

binding.py frobenius GENERATOR...   building a semigroup and asking its Frobenius number
binding.py family GENUS             summing that over the semigroups of a genus
"""

import sys
import time
import timeit

from numsg import Family, NumericalSemigroup


def main(job: str, numbers: list[int]) -> None:
    if job == "frobenius":
        code, repeats = f"NumericalSemigroup{tuple(numbers)}.frobenius()", 20_000
    else:
        code, repeats = f"sum(s.frobenius() for s in Family(genus={numbers[0]}))", 1
    names = {"Family": Family, "NumericalSemigroup": NumericalSemigroup}
    # The collector of cycles stays on, as it is in a user's program.
    timer = timeit.Timer(code, "import gc; gc.enable()", time.process_time, names)
    print(eval(code, names))
    print(round(min(timer.repeat(15, repeats)) / repeats * 1e9))


if __name__ == "__main__":
    main(sys.argv[1], [int(word) for word in sys.argv[2:]])
