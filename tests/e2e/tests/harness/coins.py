"""Someone else's code: the Frobenius number of a list of generators, with no validation.

`coins.py BUGS` serves it through the adapter's short form, and `coins.py BUGS GENERATOR...` prints
one value. BUGS is a Python statement that runs first, and sees `gens`.
"""

import heapq
import os
import sys
from pathlib import Path


def frobenius(gens):
    exec(sys.argv[1], {"gens": gens, "os": os, "sys": sys})
    m = min(gens)
    least, queue = {}, [0]
    while len(least) < m:
        x = heapq.heappop(queue)
        if x % m not in least:
            least[x % m] = x
            for a in gens:
                heapq.heappush(queue, x + a)
    return max(least.values()) - m


if sys.argv[2:]:
    print(frobenius([int(word) for word in sys.argv[2:]]))
else:
    sys.path.insert(0, str(Path(__file__).resolve().parents[4] / "adapters"))
    from protocol import serve_function

    serve_function(frobenius=frobenius)
