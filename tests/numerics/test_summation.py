import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.spatial.distance import cdist

from lodeline.numerics.directions import DirectionMap
from lodeline.numerics.forward.bodies import direction
from lodeline.numerics.summation.dipoles import DipoleSum
from lodeline.numerics.summation.field import exact_field, fast_field
from lodeline.numerics.summation.kernels import MASSES, Dipoles
from lodeline.numerics.summation.matrix import FieldMatrix

SURFACES = {
    "level": lambda x, y: 0 * x,
    "draped": lambda x, y: 80 * np.sin(x / 700) * np.cos(y / 900),
    "steep": lambda x, y: 600 * np.sin(x / 400) * np.cos(y / 500),  # relief of 12 depths
}


def geometry(name, count=6000):
    random = np.random.default_rng(1)
    x, y = random.uniform(0, 6000, (2, 2 * count))
    if name == "clustered":
        x[::2], y[::2] = 3000 + x[::2] / 50, 2000 + y[::2] / 50
    points = np.column_stack([x + 5e5, y + 7e6, SURFACES.get(name, SURFACES["draped"])(x, y)])
    return points[:count], points[count:] - (0, 0, 100), random.standard_normal(count)


def pulls(targets, sources):
    return (targets[:, 2, None] - sources[:, 2]) / cdist(targets, sources) ** 3


def relative(found, true):
    return np.linalg.norm(found - true) / np.linalg.norm(true)


@pytest.mark.parametrize("axis", [None, 0, 1, 2])
@pytest.mark.parametrize("name", [*SURFACES, "clustered"])
def test_fast_sum_agrees_with_the_direct_sum(name, axis):
    targets, sources, strengths = geometry(name)
    some = targets[::10]
    kernel = 1 / cdist(some, sources)
    if axis is not None:
        kernel = kernel**3 * (sources[:, axis] - some[:, axis, None])
    assert relative(fast_field(targets, sources, strengths, axis)[::10], kernel @ strengths) < 1e-3
    assert relative(exact_field(some, sources, strengths, axis), kernel @ strengths) < 1e-9


@pytest.mark.parametrize("axis", [None, 0, 1, 2])
@pytest.mark.parametrize("name", ["steep", "clustered"])
def test_the_pull_of_masses_and_its_derivatives_agree_with_differences(name, axis):
    targets, sources, strengths = geometry(name)
    some = targets[::10]
    true = pulls(some, sources) @ strengths
    if axis is not None:
        step = 0.005 * np.eye(3)[axis]
        true = 100 * (pulls(some + step, sources) - pulls(some - step, sources)) @ strengths
    assert relative(fast_field(targets, sources, strengths, axis, kernel=MASSES)[::10], true) < 1e-3
    assert relative(exact_field(some, sources, strengths, axis, kernel=MASSES), true) < 1e-5


@pytest.mark.parametrize("name", [*SURFACES, "clustered"])
def test_stored_matrix_and_its_transpose_agree_with_the_dense_one(name):
    targets, sources, vector = geometry(name, 4000)
    matrix, dense = FieldMatrix(targets, sources), pulls(targets, sources)
    matrix.fill()
    assert relative(matrix.multiply(vector), dense @ vector) < 1e-3
    assert relative(matrix.multiply(vector, transpose=True), vector @ dense) < 1e-3


def anomalies(targets, sources, field, moments):
    offsets = targets[:, None] - sources
    distances = cdist(targets, sources)[..., None]
    along = (offsets * moments).sum(axis=2, keepdims=True)
    vectors = 3 * along * offsets / distances**5 - moments / distances**3
    return (vectors * field[:, None]).sum(axis=2)


def turning(inclination, declination, turn):
    east, north = np.meshgrid(*[np.linspace(-turn, turn, 5)] * 2, indexing="ij")
    nodes = np.moveaxis(direction(inclination + north, declination + east), 0, -1)
    return DirectionMap(nodes, (5e5, 7e6, 5e5 + 6000, 7e6 + 6000))


@pytest.mark.parametrize("axis", [None, 0, 1, 2])
@pytest.mark.parametrize("turn", [0, 15])
def test_the_anomaly_of_dipoles_and_its_derivatives_agree_with_differences(turn, axis):
    targets, sources, strengths = geometry("steep", 3000)
    maps = [turning(-25, 8, turn), turning(40, 130, turn)]
    if not turn:
        maps = [DirectionMap.uniform(each.middle) for each in maps]
    some, kernel = targets[::10], Dipoles(*maps)
    directions = maps[0].at(some), maps[1].at(sources)
    true = anomalies(some, sources, *directions) @ strengths
    if axis is not None:
        step = 0.005 * np.eye(3)[axis]
        ahead, behind = (anomalies(some + way * step, sources, *directions) for way in (1, -1))
        true = 100 * (ahead - behind) @ strengths
    assert relative(fast_field(targets, sources, strengths, axis, kernel=kernel)[::10], true) < 1e-3
    assert relative(exact_field(some, sources, strengths, axis, kernel=kernel), true) < 1e-5


def test_stored_matrix_of_dipoles_and_its_transpose_agree_with_the_dense_one():
    targets, sources, vector = geometry("draped", 3000)
    kernel = Dipoles(turning(-25, 8, 15), turning(40, 130, 15))
    matrix, dense = FieldMatrix(targets, sources, kernel=kernel), kernel.matrix(targets, sources)
    matrix.fill()
    assert relative(matrix.multiply(vector), dense @ vector) < 1e-3
    assert relative(matrix.multiply(vector, transpose=True), vector @ dense) < 1e-3


@given(
    st.integers(1, 1500),
    st.integers(1, 1500),
    st.floats(-2, 6),
    st.floats(0.01, 1),
    st.floats(0.01, 30),
)
def test_fast_sum_holds_for_any_count_scale_and_shape(targets, sources, scale, width, height):
    random, box = np.random.default_rng(targets), 10**scale * np.array([1, width, 0.05])
    above = random.random((targets, 3)) * box + (0, 0, 10**scale * (0.05 + height))
    below, strengths = random.random((sources, 3)) * box, random.random(sources)
    assert relative(fast_field(above, below, strengths), 1 / cdist(above, below) @ strengths) < 1e-3


@pytest.mark.parametrize("name", SURFACES)
def test_dipoles_agree_with_the_direct_sum_and_leave_themselves_out(name):
    x, y = np.mgrid[0:3500:50.0, 0:3500:50.0].reshape(2, -1)
    points = np.column_stack([x + 5e5, y + 7e6, SURFACES[name](x, y)])
    random = np.random.default_rng(0)
    moments, strengths = random.standard_normal(points.shape), random.standard_normal(len(x))
    offsets = points[::10, None] - points
    distances = np.where(offsets.any(axis=2), np.linalg.norm(offsets, axis=2), np.inf)
    true = (offsets * moments).sum(axis=2) / distances**3 @ strengths
    assert relative(DipoleSum(points, points, moments, 15).field(strengths)[::10], true) < 1e-3


def test_many_targets_at_one_place():
    targets, sources, strengths = geometry("level", 2000)
    true = 1 / cdist(targets[:1], sources) @ strengths
    found = fast_field(np.repeat(targets[:1], 3000, axis=0), sources, strengths)
    np.testing.assert_allclose(found, true[0], rtol=1e-3)
