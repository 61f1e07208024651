"""The text of a call that makes an object again."""

from collections.abc import Iterable, Mapping

# Python neither prints nor reads a decimal number of over 4,300 digits, which this has.
_TOO_LONG = 10**4300


def call_text(name: str, numbers: Iterable[int], keywords: Mapping[str, object]) -> str:
    arguments = [str(x) if x < _TOO_LONG else hex(x) for x in numbers]
    arguments += [f"{key}={value!r}" for key, value in keywords.items()]
    return f"{name}({', '.join(arguments)})"
