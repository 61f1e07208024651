import collections
import itertools
import multiprocessing
import pickle
import random
from concurrent.futures import ThreadPoolExecutor

import numpy
import pytest

from numsg import Family, NumericalSemigroup, TooLarge

# OEIS A007323.
BY_GENUS = [1, 1, 2, 4, 7, 12, 23, 39, 67, 118, 204]
UP_TO_GENUS_10 = list(Family(genus=range(11)))


def test_the_published_counts():
    assert [Family(genus=g).count() for g in numpy.arange(11)] == BY_GENUS
    assert len(set(UP_TO_GENUS_10)) == len(UP_TO_GENUS_10) == sum(BY_GENUS)
    assert Family(genus=range(11)).count_by("genus") == dict(enumerate(BY_GENUS))


@pytest.mark.parametrize(
    "conditions, keeps",
    [
        ({"frobenius": 11}, lambda s: s.frobenius() == 11),
        ({"frobenius": [7, 8, 9]}, lambda s: 7 <= s.frobenius() <= 9),
        ({"multiplicity": range(3, 5)}, lambda s: s.multiplicity() in (3, 4)),
        ({"multiplicity": range(9, 10**30)}, lambda s: s.multiplicity() >= 9),
        ({"multiplicity": range(0)}, lambda s: False),
        ({"containing": [6, 9], "avoiding": 7}, lambda s: 6 in s and 9 in s and 7 not in s),
        ({"containing": NumericalSemigroup(4, 7)}, lambda s: 4 in s and 7 in s),
        ({"avoiding": [0]}, lambda s: False),
        ({"where": "is_arf,is_symmetric"}, lambda s: s.is_arf() and s.is_symmetric()),
        ({"where": "is_med", "where_not": ["is_arf"]}, lambda s: s.is_med() and not s.is_arf()),
        ({"where": "type = embedding_dimension"}, lambda s: s.type() == s.embedding_dimension()),
        ({"where_not": "wilf_number>0"}, lambda s: s.wilf_number() <= 0),
        ({"where": "denumerant>=3", "n": 20}, lambda s: s.denumerant(20) >= 3),
    ],
)
def test_a_condition_keeps_what_a_loop_would(conditions, keeps):
    family, right = Family(genus=range(11), **conditions), set(filter(keeps, UP_TO_GENUS_10))
    for same in (family, eval(repr(family)), pickle.loads(pickle.dumps(family))):
        assert set(same) == right and same.count() == len(right)


def test_counting_by_several_invariants():
    counts = Family(genus=7).count_by("multiplicity", "is_symmetric")
    right = collections.Counter((s.multiplicity(), s.is_symmetric()) for s in Family(genus=7))
    assert repr(list(counts.items())) == repr(sorted(right.items()))


def test_iteration_is_lazy_and_each_iterator_is_its_own():
    family = Family(genus=60)
    first = list(itertools.islice(family, 1000))
    assert {s.genus() for s in first} == {60} and len(set(first)) == 1000
    assert next(iter(family)) == first[0]


def test_a_sample_repeats_with_its_seed():
    family = Family(genus=3)
    assert set(family.sample(200, seed=1)) == set(family)
    assert family.sample(20, seed=1) == family.sample(20, 1) != family.sample(20, 2)
    random.seed(5)
    first = family.sample(20)
    random.seed(5)
    assert first == family.sample(20) != family.sample(20)
    assert family.sample(0) == []


@pytest.mark.parametrize("method", ["fork", "spawn"])
def test_shards_are_counted_in_other_processes_and_add_up(method):
    family = Family(genus=30)
    assert family.count() == 5646773
    with multiprocessing.get_context(method).Pool(2) as pool:
        counts = [pool.apply(family.count, (), {"shard": (index, 3)}) for index in (1, 2, 3)]
    assert sum(counts) == 5646773 and min(counts) > 0


def test_threads_iterate_one_family():
    with ThreadPoolExecutor(4) as pool:
        assert [len(all) for all in pool.map(set, [Family(genus=18)] * 4)] == [13467] * 4


@pytest.mark.parametrize("where", ["wilf_number<9", "type>3", "is_arf"])
def test_an_iterator_loses_nothing_where_it_stops_between_matches(where):
    family = Family(genus=range(19), where=where)
    listed = list(family)
    assert len(set(listed)) == len(listed) == family.count()


def test_a_filter_that_is_refused_raises_and_names_the_semigroup():
    with pytest.raises(TooLarge, match=r"\[\d.*max_work"):
        list(Family(genus=5, where="tame_degree>0", max_work=100))


def test_iteration_goes_on_after_ctrl_c(ctrl_c):
    family, seen = Family(genus=60, where="type>9"), []
    semigroups = iter(family)
    with ctrl_c(after=0.05):
        seen.extend(semigroups)
    seen.append(next(semigroups))
    assert seen == list(itertools.islice(family, len(seen)))


@pytest.mark.parametrize(
    "call, error, message",
    [
        (lambda: Family(), ValueError, "infinite"),
        (lambda: Family(multiplicity=3), ValueError, "infinite"),
        (lambda: Family(containing=[6, 9]), ValueError, "divisible by 3"),
        (lambda: Family(genus=-1), ValueError, "genus: -1 is negative"),
        (lambda: Family(genus=range(1, 9, 2)), ValueError, "steps of 1"),
        (lambda: Family(genus=itertools.count()), ValueError, "steps of 1"),
        (lambda: Family(genus=3, where="symetric"), ValueError, "symetric"),
        (lambda: Family(genus=3, where="gaps=3"), ValueError, "gaps"),
        (lambda: Family(genus=3).count_by("gaps"), ValueError, "gaps"),
        (lambda: Family(genus=3).count(shard=(0, 2)), ValueError, "from 1 to 2"),
        (lambda: Family(genus=3, multiplicity=9).sample(1), ValueError, "empty|no semigroup"),
        (lambda: Family(genus=range(3)).proved, ValueError, "a range of genus"),
        (lambda: Family(genus=3, where="type=1").proved, ValueError, "'type=1'"),
        (lambda: Family(genus=3, where_not="is_arf").proved, ValueError, "where_not"),
        (lambda: Family(genus=3.0), TypeError, "genus"),
        (lambda: Family(genus="3"), TypeError, "genus"),
        (lambda: Family(genus=3, where=len), TypeError, "where"),
        (lambda: Family(gensu=3), TypeError, "gensu"),
        (lambda: Family(genus=500), TooLarge, "the argument max_genus"),
        (lambda: Family(genus=10**30), TooLarge, "limit"),
        (lambda: Family(genus=9, max_genus=8), TooLarge, "limit of 8"),
        (lambda: Family(genus=3).sample(10**15), TooLarge, "at most"),
        (lambda: next(iter(Family(genus=9, max_list=8))).gaps(), TooLarge, "max_list"),
    ],
)
def test_a_fault_is_named(call, error, message):
    with pytest.raises(error, match=message):
        call()


def test_the_oracle_counts_and_lists():
    family = Family(frobenius=21, multiplicity=5, avoiding=[8], where="is_symmetric")
    assert list(family.proved) == sorted(family, key=NumericalSemigroup.minimal_generators)
    assert family.proved.count() == family.count() > 0
    assert Family(genus=200, multiplicity=3).proved.count() == 200 // 3 + 1
    with pytest.raises(TooLarge, match="the oracle"):
        Family(genus=200, multiplicity=3, max_steps=1).proved.count()


@pytest.mark.parametrize(
    "call",
    [
        lambda: Family(genus=100, max_genus=100).count(),
        lambda: Family(genus=60, where="wilf_number<0").count(),
        lambda: Family(genus=60).count_by("type"),
        lambda: Family(genus=100, max_genus=100).sample(1),
        lambda: next(iter(Family(genus=60, where="wilf_number<0"))),
        lambda: collections.deque(Family(genus=60), maxlen=1),
    ],
    ids=["count", "filtered count", "count_by", "sample", "filtered iteration", "a loop in C"],
)
def test_ctrl_c_stops_the_work(call, ctrl_c):
    with ctrl_c():
        call()
