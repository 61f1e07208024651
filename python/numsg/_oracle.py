"""The oracle's process, which starts with the first question and serves all later ones."""

import atexit
import json
import os
import shutil
import threading
from collections.abc import Mapping
from contextlib import suppress
from decimal import Decimal
from subprocess import PIPE, Popen
from typing import Any

from ._native import error

_PROGRAM = "numsg-oracle"
_HOW_TO_GET_ONE = (
    "The wheel that `make wheel` writes in numsg's repository includes it. Or run `make install` "
    "there, or set NUMSG_ORACLE to the path of the program."
)


class OracleError(RuntimeError):
    """The oracle is not installed, or it ended without an answer."""

    __module__ = "numsg"


def _program() -> str:
    """The oracle that the user names, or else the one from this package's wheel, or from PATH."""
    named = os.environ.get("NUMSG_ORACLE")
    found = shutil.which(named) if named else _from_wheel() or shutil.which(_PROGRAM)
    if found is None:
        cause = f"NUMSG_ORACLE is {named}, which is no program" if named else "none is installed"
        raise OracleError(f"Proved answers need {_PROGRAM}, and {cause}. {_HOW_TO_GET_ONE}")
    return found


def _from_wheel() -> str | None:
    """A notebook's kernel often runs without its environment's programs on PATH."""
    # The import takes longer than all the rest of this package's.
    from importlib import metadata

    with suppress(metadata.PackageNotFoundError):
        for file in metadata.files("numsg") or ():
            if file.name == _PROGRAM:
                return shutil.which(str(file.locate()))
    return None


class _Oracle:
    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._process: Popen[bytes] | None = None
        self._options: list[str] = []

    def reply(self, line: bytes, options: list[str]) -> bytes:
        with self._lock:
            try:
                # A process from an earlier question may have been ended since, as by Ctrl-C.
                if self._process and self._options == options and (reply := self._exchange(line)):
                    return reply
                self.stop()
                self._start(options)
                if reply := self._exchange(line):
                    return reply
                raise OracleError(f"{_PROGRAM} ended without an answer, with status {self.stop()}")
            except BaseException:
                # Otherwise it would work on, and its answer would be taken for the next one.
                self.stop()
                raise

    def _start(self, options: list[str]) -> None:
        program = _program()
        try:
            self._process = Popen([program, "serve", *options], stdin=PIPE, stdout=PIPE, bufsize=0)
        except OSError as cause:
            raise OracleError(f"{program} cannot be started. {_HOW_TO_GET_ONE}") from cause
        self._options = options

    def _exchange(self, line: bytes) -> bytes | None:
        """The reply, unless the process ends first. The pipes have no buffers, which a fork would
        copy with their locks."""
        assert self._process and self._process.stdin and self._process.stdout
        questions, replies = self._process.stdin, self._process.stdout
        unsent = memoryview(line)
        try:
            while unsent:
                unsent = unsent[questions.write(unsent) :]
        except BrokenPipeError:
            return None
        parts = []
        while part := replies.read(1 << 16):
            parts.append(part)
            if part.endswith(b"\n"):
                return b"".join(parts)
        return None

    def stop(self) -> int | None:
        """Ends the process, and gives its exit status."""
        process, self._process = self._process, None
        if process is None:
            return None
        with process:
            process.kill()
        return process.returncode

    def leave_to_parent(self) -> None:
        """In the child of a fork, closes the pipes and forgets the process."""
        process, self._process, self._lock = self._process, None, threading.Lock()
        if process is not None:
            with process:
                # It is no child of this process, so it is not to be waited for.
                process.returncode = 0


_oracle = _Oracle()
atexit.register(_oracle.stop)
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_oracle.leave_to_parent)


def ask(question: str, name: str, limits: Mapping[str, int]) -> Any:
    """The value of `name` for a case. An error of the oracle is raised as the port's is."""
    options = [word for key, max in limits.items() for word in (_option(key), str(max))]
    reply = _oracle.reply(f"{question}\n".encode(), options)
    try:
        answer = _parse(reply)
        if "error" not in answer:
            return answer[name]
        refusal = error(answer["error"], f"the oracle: {answer['message']}")
    except (ValueError, TypeError, LookupError):
        _oracle.stop()
        raise OracleError(f"{_PROGRAM} wrote {reply[:200]!r}, which is no answer") from None
    raise refusal


def _option(limit: str) -> str:
    return "--" + limit.replace("_", "-")


def _parse(reply: bytes) -> Any:
    try:
        return json.loads(reply)
    except ValueError:
        # `int` refuses a long run of digits.
        return json.loads(reply, parse_int=lambda digits: int(Decimal(digits)))
