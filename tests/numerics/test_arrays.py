"""The helpers that group, multiply and share out arrays."""

import threading

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from lodeline.numerics.blocks import WeightedReadings, averaged, tiles, unpadded
from lodeline.numerics.errors import Cancelled
from lodeline.numerics.parallel import each, together
from lodeline.numerics.products import (
    add_gram,
    gram,
    inverse_root_rows,
    product,
    subtract_product,
    times_vector,
)

sizes = st.integers(0, 9)


@given(sizes, sizes, sizes, st.sampled_from("CF"), st.sampled_from("CF"), st.sampled_from("fd"))
def test_product_is_the_matrix_product(rows, inner, columns, first, second, kind):
    random = np.random.default_rng(0)
    left = np.asarray(random.random((rows, inner)), kind, first)
    right = np.asarray(random.random((inner, columns)), kind, second)
    np.testing.assert_allclose(product(left, right), left @ right, rtol=1e-5)


def test_product_of_strided_stacks():
    left, right = np.random.default_rng(0).random((2, 3, 8, 6))
    left, right = left[:, ::2], right.swapaxes(1, 2)
    np.testing.assert_allclose(product(left, right), left @ right)
    with pytest.raises(ValueError, match="cannot multiply"):
        product(left, left)


def test_gram_and_inverse_root():
    factors, grams = np.random.default_rng(0).random((2, 7, 12)), np.zeros((2, 7, 7))
    for total, factor in zip(grams, factors):
        add_gram(total, factor)
    whole = factors @ factors.swapaxes(1, 2)
    np.testing.assert_allclose(grams, np.triu(whole))
    expected = np.linalg.inv(np.linalg.cholesky(whole))[:, -3:]
    np.testing.assert_allclose(inverse_root_rows(grams, 3), expected, atol=1e-10)


@given(sizes, sizes, st.sampled_from("CF"), st.sampled_from("fd"))
def test_the_other_products_are_numpys(rows, columns, order, kind):
    random = np.random.default_rng(0)
    matrix = np.asarray(random.random((rows, columns)), kind, order)
    vector, right = random.random(columns), random.random((columns, rows))
    np.testing.assert_allclose(gram(matrix), np.triu(matrix @ matrix.T), rtol=1e-5)
    np.testing.assert_allclose(times_vector(matrix, vector), matrix @ vector)
    total = np.full((rows, rows), 20.0)
    subtract_product(total, matrix, right)
    np.testing.assert_allclose(total, 20 - matrix @ right)


@pytest.mark.parametrize("count", [1, 49, 130])
def test_inverse_root_in_several_bands(count):
    factor = np.random.default_rng(0).normal(size=(130, 200))
    whole = factor @ factor.T
    expected = np.linalg.inv(np.linalg.cholesky(whole))[-count:]
    np.testing.assert_allclose(inverse_root_rows(whole[None], count)[0], expected, atol=1e-12)


@pytest.mark.parametrize("count", [700, 10_300, 41_000])
def test_full_tiles_are_full_and_compact(count):
    points = np.random.default_rng(count).random((count, 2))
    groups = tiles(points, 80, full=True)
    assert sorted(groups[groups >= 0]) == list(range(count))
    assert 64 <= groups.shape[1] <= 80
    assert np.ptp(points[unpadded(groups)], axis=1).max() < 2.2 / len(groups) ** 0.5


@given(st.integers(1, 2000), st.integers(4, 90))
def test_tiles_hold_every_point_once(count, most):
    groups = tiles(np.random.default_rng(count).random((count, 3)), most)
    assert groups.shape[1] <= most
    assert sorted(groups[groups >= 0]) == list(range(count))


@given(st.floats(0.01, 2))
def test_averaging_keeps_the_weighted_sum_and_stays_local(size):
    table = np.random.default_rng(0).random((500, 5))
    readings = WeightedReadings(table[:, :3], table[:, 3], table[:, 4])
    blocks, block = averaged(readings, size)
    assert blocks.values @ blocks.weights == pytest.approx(readings.values @ readings.weights)
    assert np.abs(blocks.points[block] - readings.points).max() <= size


def test_shared_work_keeps_its_order_and_passes_on_faults():
    assert each(lambda n: n * n, range(50)) == [n * n for n in range(50)]
    with pytest.raises(ZeroDivisionError):
        each(lambda n: 1 / (n - 30), range(50))


def test_shared_work_may_nest_and_leaves_no_thread():
    before = threading.active_count()

    def squares():
        return each(lambda n: sum(each(lambda _: n, range(n))), range(20))

    assert together(squares, squares) == ([n * n for n in range(20)],) * 2
    with pytest.raises(ZeroDivisionError):
        together(squares, lambda: 1 / 0)
    assert threading.active_count() == before


def test_the_calling_thread_always_gets_the_first_item():
    for _ in range(50):
        first, _ = each(lambda _: threading.current_thread(), range(2))
        assert first is threading.current_thread()


def test_cancelling_stops_the_other_threads():
    done = []

    def cancel(fraction):
        raise Cancelled

    with pytest.raises(Cancelled):
        each(lambda n: done.append(np.sort(np.arange(50_000.0)[::-1])[0]), range(5000), cancel)
    assert len(done) < 5000
