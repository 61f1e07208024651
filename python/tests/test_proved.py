import os
import pickle
import shutil
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

from numsg import NumericalSemigroup, OracleError, TooLarge, _oracle
from numsg.protocol import NAMES, TAKE_N

NUGGETS = NumericalSemigroup(6, 9, 20)


def process():
    return _oracle._oracle._process


@pytest.fixture
def pretend_oracle(tmp_path, monkeypatch):
    def install(script):
        program = tmp_path / "oracle"
        program.write_text(f"#!/bin/sh\n{script}\n")
        program.chmod(0o755)
        monkeypatch.setenv("NUMSG_ORACLE", str(program))
        _oracle._oracle.stop()

    yield install
    _oracle._oracle.stop()


def test_one_process_gives_every_invariant_as_the_port_does():
    assert NUGGETS.proved.frobenius() == 43
    first = process()
    for s in (NUGGETS, NumericalSemigroup.from_gaps([1, 2, 4]), NumericalSemigroup.from_kunz([])):
        for name in NAMES:
            arguments = [[-1, 4, 43, 10**30]] if name == "contains" else [60] * (name in TAKE_N)
            assert getattr(s.proved, name)(*arguments) == getattr(s, name)(*arguments)
    assert 44 in NUGGETS.proved and -6 not in NUGGETS.proved
    assert pickle.loads(pickle.dumps(NUGGETS.proved)).genus() == 22
    assert process() is first


def test_huge_generators_are_confirmed_from_a_witness():
    s = NumericalSemigroup(348461546433, 1234567890001, 6484646532513541, 45464188888115164)
    f = s.proved.frobenius()
    assert (f, s.proved.pseudo_frobenius()) == (s.frobenius(), s.pseudo_frobenius())
    assert s.proved.contains([f, f + 1]) == [False, True]
    a = 10**4999
    assert NumericalSemigroup(a, a + 1).proved.frobenius() == a * a - a - 1
    with pytest.raises(TooLarge, match="the oracle"):
        s.proved.gaps()
    with pytest.raises(ValueError, match="the oracle"):
        NUGGETS.proved.apery_by_residue(7)


def test_the_answer_is_the_oracles_and_about_the_list_as_given(pretend_oracle, tmp_path):
    pretend_oracle(f'read -r line; echo "$line" >{tmp_path}/line; echo \'{{"genus":99}}\'')
    assert NumericalSemigroup(5, 3, 8).proved.genus() == 99
    assert (tmp_path / "line").read_text() == '{"generators":[5,3,8],"ask":["genus"]}\n'


@pytest.mark.parametrize(
    "script, message",
    [
        ("exit 3", "without an answer"),
        ("read -r line; printf '{\"genus\":1'", "without an answer"),
        ("read -r line; echo hello", "hello"),
        ("read -r line; echo '{\"type\":1}'", "no answer"),
    ],
)
def test_a_broken_oracle_is_an_error(pretend_oracle, script, message):
    pretend_oracle(script)
    with pytest.raises(OracleError, match=message):
        NUGGETS.proved.genus()


def test_without_an_oracle_it_says_how_to_get_one(monkeypatch, tmp_path):
    _oracle._oracle.stop()
    monkeypatch.setenv("NUMSG_ORACLE", str(tmp_path / "none"))
    with pytest.raises(OracleError, match="which is no program.*make wheel"):
        NUGGETS.proved.genus()
    monkeypatch.delenv("NUMSG_ORACLE")
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setattr(_oracle, "_from_wheel", lambda: None)
    with pytest.raises(OracleError, match="none is installed.*make wheel"):
        NUGGETS.proved.genus()


def test_an_oracle_that_was_killed_is_replaced():
    NUGGETS.proved.genus()
    process().send_signal(signal.SIGKILL)
    assert NUGGETS.proved.frobenius() == 43


def test_ctrl_c_ends_the_oracle_and_its_answer_is_not_taken_for_the_next(pretend_oracle, ctrl_c):
    pretend_oracle(
        """while read -r line; do case $line in *type*) echo '{"type":1}';; esac; done"""
    )
    assert NUGGETS.proved.type() == 1
    first = process()
    with ctrl_c():
        NUGGETS.proved.genus()
    assert first.returncode == -signal.SIGKILL
    assert NUGGETS.proved.type() == 1


def test_threads_and_forks_get_their_own_answers():
    def are_right(start):
        pairs = ((a, NumericalSemigroup(a, a + 1)) for a in range(start, start + 50))
        return all(s.proved.frobenius() == a * a - a - 1 for a, s in pairs)

    with ThreadPoolExecutor(4) as pool:
        assert all(pool.map(are_right, range(1, 200, 50)))
    first = process()
    if (child := os.fork()) == 0:
        try:
            os._exit(not are_right(300))
        finally:
            os._exit(2)
    assert are_right(400) and os.waitpid(child, 0)[1] == 0
    assert process() is first


def test_the_wheel_has_the_programs_and_finds_its_oracle_off_the_path():
    for name in ("numsg", "numsg-oracle", "numsg-harness"):
        assert shutil.which(name, path=os.path.dirname(sys.executable))
    program = "import numsg; print(numsg.NumericalSemigroup(3, 5).proved.genus())"
    command = [sys.executable, "-X", "dev", "-c", program]
    run = subprocess.run(command, env={"PATH": "/nowhere"}, capture_output=True, text=True)
    assert (run.stdout, run.stderr) == ("4\n", "")
