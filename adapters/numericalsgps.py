#!/usr/bin/env python3
"""GAP's numericalsgps as an engine. This file carries lines; numericalsgps.g picks the functions."""

import json
import subprocess
import sys
from functools import partial
from pathlib import Path
from typing import IO

from protocol import Answer, Case, Rejection, serve

HERE = Path(__file__).resolve().parent


def answer(to_gap: IO[str], from_gap: IO[str], case: Case) -> Answer:
    # Only known names and integers reach GAP, so no text of the case can run as code.
    n = "fail" if case.n is None else case.n
    call = f'NumsgAnswer("{case.form}",{case.numbers},{json.dumps(case.ask)},{n},{case.members});'
    print(call, file=to_gap, flush=True)
    line = from_gap.readline()
    if not line.startswith("{"):
        sys.exit(f"error: GAP gave no answer: {line[:200]!r}")
    reply = json.loads(line)
    if "rejected" in reply:
        code = "not_coprime" if case.form == "generators" else "not_a_semigroup"
        raise Rejection(code, f"GAP rejects these {case.form}")
    if "failed" in reply:
        code = "n_not_member" if reply["failed"] == "apery_by_residue" else "unsupported"
        raise Rejection(code, f"GAP raised an error for {reply['failed']}")
    return dict(zip(case.ask, reply["values"], strict=True))


def main() -> None:
    # -T keeps GAP out of its interactive break loop after an error.
    command = [f"{HERE.parent}/scripts/gap.sh", "-T", f"{HERE}/numericalsgps.g"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as gap:
        assert gap.stdin and gap.stdout
        serve(partial(answer, gap.stdin, gap.stdout))


if __name__ == "__main__":
    main()
