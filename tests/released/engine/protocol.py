"""The engines' protocol, so that wrapping an implementation takes one function. See `serve`."""

import json
import sys
from collections.abc import Callable
from dataclasses import dataclass

FORMS = ("generators", "gaps", "small_elements")
KEYS = {*FORMS, "ask", "n", "members", "id", "expect", "note"}
NAMES = """
    gaps small_elements apery apery_by_residue multiplicity conductor frobenius genus contains
    minimal_generators embedding_dimension pseudo_frobenius type special_gaps kunz_coordinates
    is_symmetric is_pseudo_symmetric wilf_number
""".split()

Answer = dict[str, object]


@dataclass(frozen=True)
class Case:
    """A well-formed case. `form` is one of FORMS and says what `numbers` are."""

    form: str
    numbers: list[int]
    ask: list[str]
    n: int | None
    members: list[int]


class Rejection(Exception):
    """Raise it to answer a case with an error code, such as `not_coprime`."""

    def __init__(self, code: str, message: str) -> None:
        super().__init__(message)
        self.code = code


def serve(answer: Callable[[Case], Answer]) -> None:
    """Answers each line of standard input. `answer` gives a value for each name in `ask`."""
    if hasattr(sys, "set_int_max_str_digits"):
        sys.set_int_max_str_digits(0)
    for line in sys.stdin.buffer:
        if not line.strip(b" \t\r\n"):
            continue
        reply: Answer = {}
        try:
            pairs = _pairs(line)
            ids = [value for key, value in pairs if key == "id"]
            if len(ids) == 1 and isinstance(ids[0], str):
                reply["id"] = ids[0]
            reply.update(answer(_case(pairs)))
        except Rejection as rejection:
            reply.update(error=rejection.code, message=str(rejection))
        print(json.dumps(reply, separators=(",", ":")), flush=True)


def _malformed(message: str) -> Rejection:
    return Rejection("malformed", message)


def _no_constant(word: str) -> None:
    raise ValueError(f"{word} is no JSON value")


def _pairs(line: bytes) -> tuple[tuple[str, object], ...]:
    """The members of the line's object, repeats included."""
    try:
        pairs = json.loads(
            line.decode("utf-8"),
            object_pairs_hook=tuple,
            parse_constant=_no_constant,
            # A signed number stays text, so that -0 is no more a natural number than -1 is.
            parse_int=lambda text: text.encode() if text.startswith("-") else int(text),
        )
    except (ValueError, RecursionError) as error:
        raise _malformed(f"not JSON: {error}") from error
    if not isinstance(pairs, tuple):
        raise _malformed("a case is a JSON object")
    return pairs


def _naturals(key: str, value: object) -> list[int]:
    if not isinstance(value, list) or any(type(entry) is not int for entry in value):
        raise _malformed(f"{key} takes natural numbers only")
    return value


def _case(pairs: tuple[tuple[str, object], ...]) -> Case:
    fields = dict(pairs)
    forms = [form for form in FORMS if form in fields]
    ask = fields.get("ask", NAMES[:3])
    if len(fields) < len(pairs) or not fields.keys() <= KEYS:
        raise _malformed(f"each key must stand once and be one of {', '.join(sorted(KEYS))}")
    if len(forms) != 1:
        raise _malformed(f"a case holds exactly one of {', '.join(FORMS)}")
    if not isinstance(ask, list) or any(name not in NAMES for name in ask):
        raise _malformed(f"ask must be a list of names, of {', '.join(NAMES)}")
    if not isinstance(fields.get("id", ""), str):
        raise _malformed("id must be a string")
    return Case(
        form=forms[0],
        numbers=_naturals(forms[0], fields[forms[0]]),
        ask=list(dict.fromkeys(ask)),
        n=_naturals("n", [fields["n"]])[0] if "n" in fields else None,
        members=_naturals("members", fields.get("members", [])),
    )
