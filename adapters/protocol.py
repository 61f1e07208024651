"""The engines' protocol, so that wrapping an implementation takes one call.

`serve_function` is for functions from generators to a value, and `serve` for an implementation
that takes every form of case and validates it. Under both, an exception is reported with its type
and place, and what the implementation prints goes to standard error.
"""

import json
import operator
import os
import re
import sys
import traceback
from collections.abc import Callable, Iterable, Mapping, Set
from contextlib import redirect_stdout
from dataclasses import dataclass
from numbers import Rational
from typing import Any, TextIO

FORMS = ("generators", "gaps", "small_elements")
FAMILIES = ("genus", "frobenius", "containing")
CONDITIONS = (*FAMILIES, "multiplicity", "avoiding", "where")
FAMILY_NAMES = ("count", "semigroups")
KEYS = {*FORMS, "family", "ask", "n", "members", "id", "expect", "note", "witness"}
# Generated from the catalogue by `make generate`.
NAMES = """
    gaps small_elements apery apery_by_residue
    multiplicity conductor frobenius genus
    contains minimal_generators embedding_dimension pseudo_frobenius
    type special_gaps kunz_coordinates is_symmetric
    is_pseudo_symmetric wilf_number is_med factorizations
    denumerant length_set betti_elements minimal_presentation
    is_complete_intersection catenary_degree tame_degree omega_primality
    elasticity delta_set hilbert_numerator is_irreducible
    is_almost_symmetric is_telescopic is_arf arf_closure
    multiplicity_sequence fundamental_gaps eliahou_number
""".split()
TAKE_N = {
    "apery",
    "apery_by_residue",
    "factorizations",
    "denumerant",
    "length_set",
}
PROPERTIES = {
    "is_symmetric",
    "is_pseudo_symmetric",
    "is_med",
    "is_complete_intersection",
    "is_irreducible",
    "is_almost_symmetric",
    "is_telescopic",
    "is_arf",
}
# End of the generated lines.
MAX_DEPTH = 64
MAX_MESSAGE_LENGTH = 300

Answer = dict[str, object]


@dataclass(frozen=True)
class Case:
    """A well-formed case. `form` is one of FORMS and says what `numbers` are."""

    form: str
    numbers: list[int]
    ask: list[str]
    n: int | None
    members: list[int]


@dataclass(frozen=True)
class FamilyCase:
    """A well-formed case that gives a family. `kind` is one of FAMILIES, and `value` its value."""

    kind: str
    value: int | list[int]
    ask: list[str]


@dataclass(frozen=True)
class ConditionsCase:
    """A well-formed case that gives a family by any keys of CONDITIONS, which `conditions` maps to
    their values. One of them is in FAMILIES, and the names under `where` are in PROPERTIES."""

    conditions: dict[str, Any]
    ask: list[str]


class Rejection(Exception):
    """Raise it to answer a case with an error code, such as `not_coprime`."""

    def __init__(self, code: str, message: str) -> None:
        super().__init__(message)
        self.code = code


def serve_function(**functions: Callable[..., object]) -> None:
    """Serves one function for each invariant, as in `serve_function(frobenius=mine)`.

    Check it with `--forms generators --valid-only --ask NAMES`. A function gets a list of
    generators. For an invariant that depends on `n` it also gets that, and for `contains` one
    number to test. It returns an integer, a boolean, or an iterable of such values. A set is
    sorted, and any other iterable keeps its order. `elasticity` may be a fraction.
    """
    for name in functions:
        if name not in NAMES:
            raise ValueError(f"{name} is no invariant; the invariants are {', '.join(NAMES)}")

    def answer(case: Case) -> Answer:
        if case.form != "generators":
            raise Rejection("unsupported", "this engine takes generators; give --forms generators")
        if not functions.keys() >= set(case.ask):
            raise Rejection("unsupported", f"this engine answers only --ask {','.join(functions)}")
        return {name: _plain(_call(functions[name], name, case)) for name in case.ask}

    serve(answer)


def serve(
    answer: Callable[[Case], Answer],
    family: Callable[[FamilyCase], Answer] | None = None,
    conditions: Callable[[ConditionsCase], Answer] | None = None,
) -> None:
    """Answers each line of standard input. `answer` gives a value for each name in `ask`.

    `family` does the same for a family with one key, and `conditions` for any family that is left.
    Without them, a family is `unsupported` if it has one key, and `malformed` if it has more.
    """

    def answer_either(case: Case | ConditionsCase) -> Answer:
        if isinstance(case, Case):
            return answer(case)
        (kind, value), *others = case.conditions.items()
        if family is not None and not others:
            return family(FamilyCase(kind, value, case.ask))
        if conditions is not None:
            return conditions(case)
        if others:
            raise _malformed(f"this engine takes a family with one of {', '.join(FAMILIES)} alone")
        raise Rejection("unsupported", "this engine answers no family")

    if hasattr(sys, "set_int_max_str_digits"):
        sys.set_int_max_str_digits(0)
    replies = _reserve_stdout()
    with redirect_stdout(sys.stderr):
        for line in sys.stdin.buffer:
            if line.strip(b" \t\r\n"):
                print(_reply(answer_either, line), file=replies, flush=True)


def _reserve_stdout() -> TextIO:
    """Standard output, which from now on C libraries and child processes cannot write to."""
    if sys.stdout is not sys.__stdout__:
        return sys.stdout
    replies = open(os.dup(1), "w", encoding="utf-8")
    os.dup2(2, 1)
    return replies


def _reply(answer: Callable[[Case | ConditionsCase], Answer], line: bytes) -> str:
    reply: Answer = {}
    try:
        shallow = _cut_at_max_depth(line)
        pairs = _pairs(shallow)
        ids = [value for key, value in pairs if key == "id"]
        if len(ids) == 1 and isinstance(ids[0], str):
            reply["id"] = ids[0]
        if shallow != line:
            raise _malformed(f"lists and objects are nested more than {MAX_DEPTH} deep")
        return _json({**reply, **dict(answer(_case(pairs)))})
    except Rejection as rejection:
        reply.update(error=rejection.code, message=_short_text(rejection))
    except Exception as error:
        frame = traceback.extract_tb(error.__traceback__)[-1]
        place = f"{os.path.basename(frame.filename)}:{frame.lineno} in {frame.name}"
        exception = _short_text(f"{type(error).__name__} at {place}")
        reply.update(exception=exception, message=_short_text(error))
    return _json(reply)


def _json(reply: Answer) -> str:
    return json.dumps(reply, separators=(",", ":"), default=_plain)


def _short_text(subject: object) -> str:
    text = str(subject).encode(errors="backslashreplace").decode()
    return text if len(text) <= MAX_MESSAGE_LENGTH else text[:MAX_MESSAGE_LENGTH] + "..."


def _call(function: Callable[..., object], name: str, case: Case) -> object:
    # Each call gets its own list, since a function may change it.
    generators = case.numbers.copy
    if name == "contains":
        return [function(generators(), x) for x in case.members]
    if name in TAKE_N:
        return function(generators(), min(case.numbers) if case.n is None else case.n)
    value = function(generators())
    if name == "elasticity" and isinstance(value, Rational):
        return [value.numerator, value.denominator]
    return value


def _plain(value: Any) -> Any:
    """The value in Python's own integers, booleans and lists."""
    if hasattr(value, "tolist"):  # NumPy's arrays, integers and booleans
        value = value.tolist()
    if isinstance(value, bool) or type(value).__name__ in ("BooleanTrue", "BooleanFalse"):  # SymPy
        return bool(value)
    if hasattr(value, "__index__"):
        return operator.index(value)
    if isinstance(value, Rational) and value.denominator == 1:
        return operator.index(value.numerator)
    if isinstance(value, Set):
        return sorted(map(_plain, value))
    if isinstance(value, Iterable) and not isinstance(value, (str, bytes, Mapping)):
        return [_plain(entry) for entry in value]
    kind = type(value).__name__
    raise TypeError(f"a result must hold integers or booleans, not the {kind} {value!r}")


def _cut_at_max_depth(line: bytes) -> bytes:
    """The line, closed where it nests too deeply. An engine repeats an id from before there."""
    closers = b""
    for token in re.finditer(rb'"[^"\\]*(?:\\.[^"\\]*)*"?|[][{}]', line):
        if token[0] in (b"[", b"{"):
            if len(closers) == MAX_DEPTH:
                return line[: token.start()] + b"null" + closers
            closers = (b"]" if token[0] == b"[" else b"}") + closers
        elif token[0] in (b"]", b"}"):
            closers = closers[1:]
    return line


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
        # Python reads an escape that is half a surrogate pair, but cannot encode it.
        if b"\\u" in line:
            json.dumps(pairs, ensure_ascii=False, default=repr).encode()
    except ValueError as error:
        raise _malformed(f"not JSON: {error}") from error
    if not isinstance(pairs, tuple):
        raise _malformed("a case is a JSON object")
    return pairs


def _naturals(key: str, value: object) -> list[int]:
    if not isinstance(value, list) or any(type(entry) is not int for entry in value):
        raise _malformed(f"{key} takes natural numbers only")
    return value


def _family(family: object, ask: list[str]) -> ConditionsCase:
    conditions = dict(family) if isinstance(family, tuple) else {}
    if not isinstance(family, tuple) or len(conditions.keys() & CONDITIONS) < len(family):
        raise _malformed(
            f"family must be an object with some of {', '.join(CONDITIONS)}, once each"
        )
    if not conditions.keys() & FAMILIES:
        raise _malformed(f"without one of {', '.join(FAMILIES)} the family would be infinite")
    for key, value in conditions.items():
        if key != "where":
            _naturals(key, value if key in ("containing", "avoiding") else [value])
        elif not isinstance(value, list) or any(name not in [*PROPERTIES] for name in value):
            raise _malformed(f"where must be a list of names, of {', '.join(sorted(PROPERTIES))}")
    return ConditionsCase(conditions, ask)


def _case(pairs: tuple[tuple[str, object], ...]) -> Case | ConditionsCase:
    fields = dict(pairs)
    forms = [form for form in (*FORMS, "family") if form in fields]
    names, default = (FAMILY_NAMES, ["count"]) if "family" in fields else (tuple(NAMES), NAMES[:3])
    ask = fields.get("ask", default)
    if len(fields) < len(pairs) or not fields.keys() <= KEYS:
        raise _malformed(f"each key must stand once and be one of {', '.join(sorted(KEYS))}")
    if len(forms) != 1:
        raise _malformed(f"a case holds exactly one of {', '.join(FORMS)}, family")
    if not isinstance(ask, list) or any(name not in names for name in ask):
        raise _malformed(f"ask must be a list of names, of {', '.join(names)}")
    if not isinstance(fields.get("id", ""), str):
        raise _malformed("id must be a string")
    ask = list(dict.fromkeys(ask))
    n = _naturals("n", [fields["n"]])[0] if "n" in fields else None
    members = _naturals("members", fields.get("members", []))
    if "family" in fields:
        return _family(fields["family"], ask)
    return Case(forms[0], _naturals(forms[0], fields[forms[0]]), ask, n, members)
