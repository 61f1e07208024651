#!/usr/bin/env python3
"""A function from generators to the Frobenius number, wrapped as an engine."""

from protocol import serve_function


def frobenius(generators: list[int]) -> int:
    members, last_gap, x = {0}, -1, 1
    while x <= last_gap + min(generators):
        if any(x - a in members for a in generators):
            members.add(x)
        else:
            last_gap = x
        x += 1
    return last_gap


if __name__ == "__main__":
    serve_function(frobenius=frobenius)
