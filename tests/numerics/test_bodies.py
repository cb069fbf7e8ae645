import numpy as np
import pytest

from lodeline.numerics.bodies import Prism, prism_gravity

G = 6.6743e-11


def test_a_wide_prism_is_a_bouguer_slab():
    slab = Prism(-1e7, 1e7, -1e7, 1e7, -100, 0, 2670)
    assert prism_gravity(slab, 0.0, 0.0, 1.0) == pytest.approx(2e5 * np.pi * G * 2670 * 100, 1e-4)


def test_a_distant_cube_is_a_point_mass():
    cube = Prism(-5, 5, -5, 5, -5, 5, 1000)
    assert prism_gravity(cube, 120.0, 90.0, 200.0) == pytest.approx(
        1e5 * G * 1e6 * 200 / 250**3, 1e-5
    )
