import itertools
import runpy

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from helpers import shared
from lodeline.numerics.forward.bodies import (
    Body,
    direction,
    gravity,
    induced_magnetisation,
    total_field,
)
from lodeline.numerics.forward.shapes import Cylinder, Prism, Rod, Sphere

G = 6.6743e-11
MAGNETISATION, FIELD = tuple(2 * direction(-50, -100)), (65, 20)
PLACES = np.random.default_rng(0).uniform((-300, -300, 0), (300, 300, 80), (40, 3))
BOX = Prism.box(-50, 70, -40, 60, -160, -60)
NOTCHED = np.array([(-50, -40), (70, -40), (70, 0), (10, 0), (10, 60), (-50, 60)])


def both(shapes, places=PLACES):
    bodies = [Body(shape, 1000, MAGNETISATION) for shape in shapes]
    return np.array([gravity(bodies, *places.T), total_field(bodies, *places.T, *FIELD)])


def of_points(centres, volumes, places=PLACES):
    """Point masses and dipoles, from the textbook."""
    offset = places[:, None] - centres
    r = np.linalg.norm(offset, axis=2)
    along = direction(*FIELD)
    flux = 3 * (offset @ along) * (offset @ MAGNETISATION) / r**5 - along @ MAGNETISATION / r**3
    return np.array([1e8 * G * offset[..., 2] / r**3 @ volumes, 100 * flux @ volumes])


def quadrature(low, high, count):
    nodes, weights = np.polynomial.legendre.leggauss(count)
    unit = np.array(list(itertools.product((nodes + 1) / 2, repeat=len(low))))
    volumes = np.prod(list(itertools.product(weights / 2, repeat=len(low))), axis=1)
    return low + unit * (np.array(high) - low), volumes * np.prod(np.array(high) - low)


def test_a_wide_prism_is_a_bouguer_slab():
    slab = Body(Prism.box(-1e7, 1e7, -1e7, 1e7, -100, 0), 2670)
    pull = gravity([slab], 0, 0, np.array([1, 0, -25, -50]))
    np.testing.assert_allclose(pull / (2e5 * np.pi * G * 2670), [100, 100, 50, 0], atol=0.01)


def test_above_faces_edges_and_corners_a_prism_is_its_volume_integral():
    above = np.array(list(itertools.product((-50, 0, 70, 90), (-40, 60, 10), (0, 30))), float)
    beside = np.array([(-150, -40, -60), (70, 160, -160), (-150, 0, -100), (70, 60, -260)])
    places = np.vstack([PLACES, above, beside])
    expected = of_points(*quadrature(*BOX.box_corners, 24), places)
    np.testing.assert_allclose(both([BOX], places), expected, rtol=1e-5, atol=1e-6)


def test_on_the_body_itself_gravity_is_continuous_and_the_anomaly_finite():
    on = np.array(
        [(-50, -40, -60), (0, 60, -60), (0, 0, -60), (70, 0, -100), (70, 60, -100)], float
    )
    np.testing.assert_allclose(both([BOX], on)[0], both([BOX], on + 1e-5)[0], atol=1e-5)
    assert np.isfinite(both([BOX], on)).all()
    np.testing.assert_allclose(both([BOX], on[2:4]), both([BOX], on[2:4] + 1e-5), atol=1e-3)


@given(st.floats(0, 360), st.booleans(), st.booleans())
def test_any_outline_is_the_sum_of_its_parts(angle, clockwise, closed):
    turn = np.exp(1j * np.radians(angle))

    def prism(*rings):
        turned = [(np.array(ring) @ (1, 1j) * turn).view(float).reshape(-1, 2) for ring in rings]
        return Prism.of_rings([ring[::-1] if clockwise else ring for ring in turned], -160, -60)

    outline = np.vstack([NOTCHED, NOTCHED[:1]]) if closed else NOTCHED
    hole = [(-30, -20), (0, -20), (-10, 30)]
    parts = [prism(hole), prism(outline, hole)]
    halves = [prism(NOTCHED[:4]), prism(NOTCHED[[0, 3, 4, 5]])]
    np.testing.assert_allclose(both(parts), both(halves), atol=1e-8)
    assert sum(part.volume for part in parts) == pytest.approx(8400 * 100)


def test_a_slanting_outline_is_its_volume_integral():
    centres, volumes = quadrature(*BOX.box_corners, 20)
    centres[:, 0] += 0.7 * centres[:, 1]
    corners = BOX.edges[:, 0] + BOX.edges[:, 0, ::-1] * (0.7, 0)
    found = both([Prism.of_rings([corners], -160, -60)])
    np.testing.assert_allclose(found, of_points(centres, volumes), rtol=1e-4, atol=1e-5)


def test_a_sphere_is_a_point_outside_and_uniform_inside():
    centre = np.array([10.0, 20, -90])
    sphere = Sphere(centre, 30)
    np.testing.assert_allclose(both([sphere]), of_points(centre[None], [36_000 * np.pi]))
    inside = both([sphere], centre + np.array([(0, 0, 0), (0, 0, 15)]))
    np.testing.assert_allclose(inside[0], [0, 4e8 / 3 * np.pi * G * 15])
    np.testing.assert_allclose(inside[1], 800 * np.pi / 3 * direction(*FIELD) @ MAGNETISATION)
    cube = Prism.box(-5, 5, -5, 5, -5, 5)
    assert both([cube], np.zeros((1, 3)))[1, 0] == pytest.approx(inside[1, 0])


@pytest.mark.parametrize("end", [(150, 80, -200), (-100, 0, -300)], ids=["dipping", "upright"])
def test_a_rod_is_its_line_integral_even_in_line_with_it(end):
    rod = Rod(np.array([-100.0, 0, -60]), np.array(end, float), 5)
    places = np.vstack([PLACES, rod.start - 70 * rod.axis, (-100, 0, 0)])
    along, weights = quadrature([0], [1], 200)
    expected = of_points(rod.start + along * (rod.end - rod.start), weights * rod.volume, places)
    np.testing.assert_allclose(both([rod], places), expected, rtol=1e-7, atol=1e-10)


def test_a_cylinder_is_a_very_long_rod_inside_and_out():
    centre, axis = np.array([0, 0, -60.0]), np.array([0.6, 0.8, 0])
    places = np.vstack([PLACES, centre, centre + np.array([0, 0, 8])])
    cylinder = Cylinder(centre, centre + axis, 20)
    rod = Rod(centre - 1e5 * axis, centre + 1e5 * axis, 20)
    np.testing.assert_allclose(both([cylinder], places), both([rod], places), rtol=1e-3, atol=1e-4)
    # Kara's buried cylinder, from straight above.
    assert both([cylinder], np.zeros((1, 3)))[0, 0] == pytest.approx(0.2794, abs=2e-4)


def test_induced_magnetisation():
    assert induced_magnetisation(0.01, 50_000) == pytest.approx(0.39789, 1e-4)


def test_prisms_agree_with_the_shared_yardstick():
    cases, sides = runpy.run_path(str(shared("cases.py"))), (-50, 70, -40, 60, -160, -60)
    expected = [
        cases["gravity"]([(*sides, 1000)], *PLACES.T),
        cases["magnetic"]([(*sides, 2, -50, -100)], *PLACES.T, FIELD),
    ]
    np.testing.assert_allclose(both([BOX]), expected, atol=1e-5)
