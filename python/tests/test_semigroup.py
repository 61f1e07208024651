import copy
import itertools
import pickle
import subprocess
import sys
from fractions import Fraction
from xml.etree import ElementTree

import numpy
import pytest

from numsg import NumericalSemigroup, TooLarge

NUGGETS = NumericalSemigroup(6, 9, 20)


class Index:
    def __init__(self, value):
        self.value = value

    def __index__(self):
        return self.value


class Named(NumericalSemigroup):
    pass


@pytest.mark.parametrize(
    "same",
    [
        lambda: NumericalSemigroup([20, 9, 6, 6, 0, 12]),
        lambda: NumericalSemigroup(x for x in (6, 9, 20)),
        lambda: NumericalSemigroup({6, 9, 20, 10**40}),
        lambda: NumericalSemigroup(Index(6), numpy.uint8(9), numpy.int64(20), Index(10**30)),
        lambda: NumericalSemigroup(numpy.array([6, 9, 20])),
        lambda: NumericalSemigroup.from_gaps(NUGGETS.gaps()),
        lambda: NumericalSemigroup.from_small_elements(NUGGETS.small_elements()),
        lambda: NumericalSemigroup.from_apery([49, 0, 9, 20, 29, 40]),
        lambda: NumericalSemigroup.from_apery(NUGGETS.apery(15)),
        lambda: NumericalSemigroup.from_kunz([8, 3, 1, 6, 4]),
    ],
)
def test_each_description_gives_the_same_semigroup(same):
    s = same()
    assert s == NUGGETS and hash(s) == hash(NUGGETS)
    assert repr(s) == "NumericalSemigroup(6, 9, 20)"
    assert (s.genus(), s.betti_elements()) == (22, [18, 60])


def test_values_are_plain_integers_booleans_and_lists():
    s = NUGGETS
    assert repr((s.frobenius(), s.is_symmetric(), s.elasticity())) == "(43, True, [10, 3])"
    assert s.apery() == s.apery(None) == s.apery(n=Index(6)) == [0, 9, 20, 29, 40, 49]
    assert s.factorizations(18) == [[0, 2, 0], [3, 0, 0]]
    assert NumericalSemigroup(1).pseudo_frobenius() == [NumericalSemigroup(1).frobenius()] == [-1]
    assert NumericalSemigroup(2, 3).hilbert_numerator() == [[0, 1], [6, -1]]
    s.gaps().clear()
    assert len(s.gaps()) == 22


@pytest.mark.parametrize(
    "a", [10**9, 2**32, 2**63 - 1, 2**64 - 2, 2**64, 10**50, 10**9999], ids=hash
)
def test_two_generators_of_any_size_meet_sylvesters_formulas(a):
    s, frobenius = NumericalSemigroup(a, a + 1), a * a - a - 1
    assert (s.frobenius(), 2 * s.genus()) == (frobenius, frobenius + 1)
    assert s.contains([frobenius, frobenius + 1, 2 * a + 1, -a]) == [False, True, True, False]
    assert eval(repr(s)) == pickle.loads(pickle.dumps(s)) == s
    with pytest.raises(TooLarge, match="huge generators have"):
        s.gaps()


def test_a_semigroup_that_the_lattice_built_gets_its_table_when_it_needs_one():
    s = NumericalSemigroup(100003, 100019)
    assert (100003 * 100019 - 200022) not in s and 200022 in s
    assert s.apery()[:3] == [0, 100019, 200038]
    assert (100003 * 100019 - 200022) not in s and 200022 in s


def test_membership_of_any_integer():
    numbers = [-(10**30), -1, 0, 43, Index(44), numpy.int8(-6), 2**64, 10**100000]
    right = [False, False, True, False, True, False, True, True]
    assert [x in NUGGETS for x in numbers] == NUGGETS.contains(numbers) == right
    assert NUGGETS.contains(44) is True
    assert 10**100000 in NumericalSemigroup(10**20, 10**20 + 1)


@pytest.mark.parametrize(
    "call, message",
    [
        (lambda: NumericalSemigroup(), "no non-zero generator"),
        (lambda: NumericalSemigroup(6, 9), "divisible by 3"),
        (lambda: NumericalSemigroup(2 * 10**30, 4), "divisible by 4"),
        (lambda: NumericalSemigroup(3, -5), "generators: -5 is negative"),
        (lambda: NumericalSemigroup(3, -(10**9000)), "negative"),
        (lambda: NumericalSemigroup.from_gaps([1, 4]), "holds 2 and 2"),
        (lambda: NumericalSemigroup.from_small_elements([]), "lacks 0"),
        (lambda: NumericalSemigroup.from_apery([0, 4, 11]), r"4 \+ 4 >= 11"),
        (lambda: NumericalSemigroup.from_apery([0, 4, 7]), "4 and 7 are congruent"),
        (lambda: NumericalSemigroup.from_kunz([4, 1]), r"k2 \+ k2 \+ 1 >= k1"),
        (lambda: NumericalSemigroup.from_kunz([1, 0]), "k2 >= 1"),
        (lambda: NUGGETS.apery(-1), "n: -1 is negative"),
        (lambda: NUGGETS.apery_by_residue(7), "7 is not"),
        (lambda: NUGGETS.with_limits(max_list=-1), "max_list"),
    ],
)
def test_a_bad_value_is_named(call, message):
    with pytest.raises(ValueError, match=message):
        call()


@pytest.mark.parametrize("bad", [7.0, numpy.float64(7), Fraction(7), "7", b"7", 7j, [[7]]])
def test_what_is_no_integer_is_a_type_error(bad):
    for call in (
        lambda: NumericalSemigroup(bad),
        lambda: NumericalSemigroup(3, bad),
        lambda: NumericalSemigroup.from_gaps([1, bad]),
        lambda: NumericalSemigroup(3, 7, max_work=bad),
        lambda: NUGGETS.denumerant(bad),
        lambda: bad in NUGGETS,
        lambda: bad in NUGGETS.proved,
    ):
        with pytest.raises(TypeError):
            call()


def test_an_exception_in_an_argument_comes_through():
    with pytest.raises(ZeroDivisionError):
        NumericalSemigroup(6 // x for x in (1, 0))


@pytest.mark.parametrize(
    "call",
    [
        lambda: NumericalSemigroup(range(1, 10**12)),
        lambda: NumericalSemigroup(3, 10**10000),
        lambda: NumericalSemigroup.from_gaps([1, 2**64]),
        lambda: NumericalSemigroup.from_kunz([2**63]),
        lambda: NumericalSemigroup(100003, 100019).gaps(),
        lambda: NumericalSemigroup(101, 103, max_multiplicity=100),
        lambda: NUGGETS.apery(10**12),
        lambda: NUGGETS.factorizations(10**15),
        lambda: NUGGETS.denumerant(2**64),
    ],
)
def test_a_limit_is_too_large(call):
    with pytest.raises(TooLarge, match="limit"):
        call()


def test_limits_move_and_stay_with_the_semigroup():
    s = NumericalSemigroup(6, 9, 20, max_list=2, max_work=20)
    for same in (s, eval(repr(s)), pickle.loads(pickle.dumps(s)), s.proved):
        with pytest.raises(TooLarge, match="the argument max_list") as refusal:
            same.gaps()
    assert pickle.loads(pickle.dumps(refusal.value)).code == "too_large"
    with pytest.raises(TooLarge, match="the argument max_work"):
        s.with_limits(max_list=22).catenary_degree()
    assert s.with_limits(max_list=22).gaps() == NUGGETS.gaps()
    assert s.with_limits(max_work=10**30).catenary_degree() == 7
    with pytest.raises(TypeError, match="max_lists"):
        s.with_limits(max_lists=1)


@pytest.mark.skipif(sys.platform != "linux", reason="the limit on memory is Linux's")
def test_running_out_of_memory_is_an_exception():
    program = """
import itertools, resource, numsg
resource.setrlimit(resource.RLIMIT_AS, (150 << 20, 150 << 20))
for call in (
    lambda: numsg.NumericalSemigroup(10007, 10009).gaps(),
    lambda: numsg.NumericalSemigroup(6, 9, 20).factorizations(100000),
    lambda: numsg.NumericalSemigroup(itertools.count()),
    lambda: numsg.NumericalSemigroup(range(4_000_000)).gaps(),
    lambda: numsg.NumericalSemigroup(199999999, 200000001).is_arf(),
):
    try:
        call()
    except (MemoryError, numsg.TooLarge):
        print("refused")
"""
    run = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True)
    assert (run.returncode, run.stderr) == (0, "") and run.stdout.count("refused") >= 4


def test_it_is_an_immutable_value():
    s = NUGGETS
    pickles = (pickle.dumps(s, protocol) for protocol in range(pickle.HIGHEST_PROTOCOL + 1))
    assert {s, copy.copy(s), copy.deepcopy(s), *map(pickle.loads, pickles)} == {s}
    assert s != NumericalSemigroup(6, 9, 19) and s != [6, 9, 20]
    with pytest.raises(AttributeError):
        s.frobenius = 1
    s.__init__(2, 3)
    assert s.frobenius() == 43


def test_a_stored_pickle_opens():
    stored = b"cnumsg._semigroup\n_restore\n(cnumsg\nNumericalSemigroup\n(lI6\naI9\naI20\na(dtR."
    assert pickle.loads(stored) == NUGGETS


def test_a_subclass_keeps_its_class_and_attributes():
    s = Named.from_gaps([1])
    s.name = "cusp"
    again = pickle.loads(pickle.dumps(s))
    assert (repr(again), again.name) == ("Named(2, 3)", "cusp")


def test_the_html_holds_the_picture_unless_that_is_too_large():
    page = ElementTree.fromstring(NumericalSemigroup(3, 5)._repr_html_())
    labels = [text.text for text in page.iter("{http://www.w3.org/2000/svg}text")]
    assert list(itertools.takewhile(str.isdigit, labels)) == [str(x) for x in range(12)]
    for a in (1000, 10**8, 10**5000):
        html = NumericalSemigroup(a, a + 1)._repr_html_()
        assert "too large to draw" in html and len(html) < 1000
