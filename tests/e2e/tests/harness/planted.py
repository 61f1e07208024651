"""The port with one fault: `planted.py NUMSG WHEN FAULT`.

WHEN is a Python expression and FAULT a statement. Both see `case`, `gens` (its generators),
`previous` (the case before), `count` (the cases so far) and `answer`. FAULT may change `answer`,
or set `text` to what is written in its place.
"""

import json
import os
import signal
import subprocess
import sys
import time
from typing import Any


def read_case(line: bytes) -> dict[str, Any]:
    try:
        case = json.loads(line)
    except ValueError:
        return {}
    return case if isinstance(case, dict) else {}


def main(numsg: str, when: str, fault: str) -> None:
    condition, statement = compile(when, "WHEN", "eval"), compile(fault, "FAULT", "exec")
    port = subprocess.Popen([numsg, "serve"], stdin=subprocess.PIPE, stdout=subprocess.PIPE)
    assert port.stdin and port.stdout
    modules = (json, os, signal, subprocess, sys, time)
    scope: dict[str, Any] = {module.__name__: module for module in modules}
    for count, line in enumerate(sys.stdin.buffer, 1):
        port.stdin.write(line)
        port.stdin.flush()
        case, answer = read_case(line), json.loads(port.stdout.readline())
        scope.update(previous=scope.get("case", {}), case=case, gens=case.get("generators", []))
        scope.update(count=count, answer=answer, text=None)
        if eval(condition, scope):
            exec(statement, scope)
        text = scope["text"]
        print(json.dumps(scope["answer"]) + "\n" if text is None else text, end="", flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
