"""Ctrl-C and threads. The calls here would take minutes or more, so no test depends on a time."""

import itertools
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

from numsg import NumericalSemigroup

NO_LIMIT = {"max_work": 10**19, "max_list": 10**19}


@pytest.mark.parametrize(
    "call",
    [
        lambda: NumericalSemigroup(range(3 * 10**7, 3 * 10**7 + 10**5), **NO_LIMIT),
        lambda: NumericalSemigroup(range(20_000, 30_000), **NO_LIMIT).betti_elements(),
        lambda: NumericalSemigroup([7**i % 10**15 for i in range(30, 46)], **NO_LIMIT),
        lambda: NumericalSemigroup(6, 9, 20, **NO_LIMIT).length_set(10**15),
        lambda: NumericalSemigroup(100003, 100019, **NO_LIMIT).gaps(),
    ],
    ids=["table", "search", "lattice", "counting a list", "making a list"],
)
def test_ctrl_c_stops_the_work(call, ctrl_c):
    with ctrl_c():
        call()


def test_an_interruption_is_not_remembered(ctrl_c):
    s = NumericalSemigroup(range(20_000, 30_000), **NO_LIMIT)
    for _ in range(2):
        with ctrl_c():
            s.betti_elements()
    assert s.frobenius() == 59_999


def test_threads_share_a_semigroup():
    s = NumericalSemigroup(300007, 300017)
    with ThreadPoolExecutor(4) as pool:
        calls = itertools.islice(itertools.cycle([s.betti_elements, s.special_gaps]), 8)
        values = list(pool.map(lambda call: call(), calls))
    assert values == [[300007 * 300017], [300007 * 300017 - 600024]] * 4


def test_python_can_exit_while_a_thread_works():
    program = """
import threading, time, numsg
s = numsg.NumericalSemigroup(range(20_000, 30_000), max_work=10**19)
threading.Thread(target=s.betti_elements, daemon=True).start()
time.sleep(0.2)
"""
    run = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True)
    assert (run.returncode, run.stderr) == (0, "")
