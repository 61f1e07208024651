#!/usr/bin/env python3
"""GAP's numericalsgps as an engine. This file carries lines; numericalsgps.g picks the functions."""

import json
import subprocess
import sys
from functools import partial
from pathlib import Path
from typing import IO, Any

from protocol import Answer, Case, FamilyCase, Rejection, serve

HERE = Path(__file__).resolve().parent


def reply_to(to_gap: IO[str], from_gap: IO[str], call: str) -> Any:
    """Only known names and integers are in a call, so no text of a case can run as code."""
    print(call, file=to_gap, flush=True)
    line = from_gap.readline()
    if not line.startswith("{"):
        sys.exit(f"error: GAP gave no answer: {line[:200]!r}")
    return json.loads(line)


def answer(to_gap: IO[str], from_gap: IO[str], case: Case) -> Answer:
    n = "fail" if case.n is None else case.n
    call = f'NumsgAnswer("{case.form}",{case.numbers},{json.dumps(case.ask)},{n},{case.members});'
    reply = reply_to(to_gap, from_gap, call)
    if "rejected" in reply:
        code = "not_coprime" if case.form == "generators" else "not_a_semigroup"
        raise Rejection(code, f"GAP rejects these {case.form}")
    if "failed" in reply:
        code = "n_not_member" if reply["failed"] == "apery_by_residue" else "unsupported"
        raise Rejection(code, f"GAP raised an error for {reply['failed']}")
    return dict(zip(case.ask, reply["values"], strict=True))


def answer_family(to_gap: IO[str], from_gap: IO[str], case: FamilyCase) -> Answer:
    reply = reply_to(to_gap, from_gap, f'NumsgFamily("{case.kind}",{case.value});')
    if "rejected" in reply:
        code = "not_coprime" if case.kind == "containing" else "unsupported"
        raise Rejection(code, "GAP rejects this family")
    # The package gives a family in no stated order. A repeat would stay, and be a divergence.
    values = {"count": len(reply["semigroups"]), "semigroups": sorted(reply["semigroups"])}
    return {name: values[name] for name in case.ask}


def main() -> None:
    # -T keeps GAP out of its interactive break loop after an error.
    command = [f"{HERE.parent}/scripts/gap.sh", "-T", f"{HERE}/numericalsgps.g"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as gap:
        assert gap.stdin and gap.stdout
        serve(partial(answer, gap.stdin, gap.stdout), partial(answer_family, gap.stdin, gap.stdout))


if __name__ == "__main__":
    main()
