import numpy as np
import pytest
from scipy.integrate import dblquad
from scipy.ndimage import gaussian_filter

from helpers.terrain import prism_sum, rough_ground
from lodeline.formats.dates import decimal_years
from lodeline.numerics.corrections import gravity
from lodeline.numerics.corrections.igrf import main_field
from lodeline.numerics.corrections.terrain import terrain_correction
from lodeline.numerics.data import PlaneGrid
from lodeline.numerics.errors import InputError

# East, north and down, as ppigrf gives them.
IGRF = [
    ((140.7, -22, 400), "1990-07-15", (3624.2, 30923.5, -41659.6)),
    ((-70.5, -36, 2200), "2014-02-01", (1232.0, 19587.2, -14603.5)),
    ((15, 78, 0), "2026-12-21", (1574.6, 7167.1, 54699.0)),
    ((-120, 0, 9000), "1903-05-05", (4313.6, 33975.4, 4009.5)),
    ((30, -89.5, 2800), "2030-01-01", (-14873.2, 8096.4, -50990.4)),
]


@pytest.mark.parametrize(("place", "date", "field"), IGRF)
def test_igrf(place, date, field):
    np.testing.assert_allclose(main_field(*place, decimal_years([date])[0]), field, atol=0.3)


def test_igrf_for_mixed_dates_and_at_the_poles():
    places, dates, fields = zip(*IGRF)
    np.testing.assert_allclose(
        main_field(*np.transpose(places), decimal_years(dates)).T, fields, atol=0.3
    )
    assert np.ptp(np.linalg.norm(main_field(np.array([0, 90, 200]), 90, 0, 2020), axis=0)) < 0.01
    with pytest.raises(InputError, match="1900 to 2030"):
        main_field(0, 0, 0, 2031)


def test_normal_gravity_is_the_published_one():
    np.testing.assert_allclose(
        gravity.normal_gravity(np.array([0, 45, -90])),
        [978032.67715, 980619.9203, 983218.63685],
        atol=1e-3,
    )
    poles = [gravity.normal_gravity(90, each) for each in list(gravity.Ellipsoid)[1:]]
    np.testing.assert_allclose(poles, [983218.49378, 983217.72, 983221.3], atol=0.02)
    assert gravity.free_air_correction(0, 2000) == pytest.approx(617.5382 - 0.2885)


@pytest.mark.parametrize("ellipsoid", gravity.Ellipsoid)
def test_an_ellipsoid_may_be_given_by_its_number(ellipsoid):
    assert gravity.normal_gravity(45, int(ellipsoid)) == gravity.normal_gravity(45, ellipsoid)


@pytest.mark.parametrize("height", [300.0, 2100.0, 5000.0])
def test_the_cap_against_an_integral_and_the_usual_series(height):
    top = gravity.EARTH_RADIUS + height

    def ring(angle, r):
        apart = (top - r) ** 2 + 4 * r * top * np.sin(angle / 2) ** 2
        return r * r * np.sin(angle) * (top - r * np.cos(angle)) / apart**1.5

    # The rest of the shell, which is smooth, is taken from the whole.
    rest = dblquad(
        ring, gravity.EARTH_RADIUS, top, gravity.CAP_RADIUS / gravity.EARTH_RADIUS, np.pi
    )[0]
    whole = 2 / 3 * (top**3 - gravity.EARTH_RADIUS**3) / top**2
    found = gravity.curvature_correction(np.array(height), 2670)
    assert found == pytest.approx(gravity.bouguer_correction(whole - rest - height, 2670), abs=1e-3)
    series = 1.464139e-3 * height - 3.533047e-7 * height**2 + 1.002709e-13 * height**3
    assert found == pytest.approx(series, abs=0.02)


@pytest.mark.parametrize(("seed", "steps"), [(0, (30, 30)), (1, (45, 20)), (2, (90, 90))])
def test_terrain_against_exact_prisms(seed, steps):
    chance = np.random.default_rng(seed)
    heights = rough_ground(chance, (310, 270), 2500)
    heights[gaussian_filter(chance.normal(size=heights.shape), 9) > 0.06] = np.nan
    dem = PlaneGrid(heights, np.array([[0, -steps[0]], [steps[1], 0]], float), (5e5, 5e6))
    cells = np.vstack(
        [chance.uniform(-0.5, (309.5, 269.5), (10, 2)), [(-0.5, -0.5), (100.5, 80.5)]]
    ).T
    ground = heights[tuple(np.minimum(cells + 0.5, 309).astype(int))]
    stations = np.column_stack([*dem.places(*cells), ground + chance.normal(0, 5, 12)])
    exact = np.array([prism_sum(dem, station) for station in stations]) + 0 * ground
    assert np.nanmax(exact) > 10
    np.testing.assert_allclose(terrain_correction(dem, stations, 2670), exact, atol=0.02)


def test_a_tower_over_a_plain_gives_the_disc_and_on_a_globe_the_cap():
    dem = PlaneGrid(np.zeros((700, 700)), np.array([[0, -500.0], [500, 0]]))
    stations = np.array([[175_100, -174_900, 1000.0], [-900, 0, 0]])
    disc = gravity.bouguer_correction(1000 + 20_000 - np.hypot(20_000, 1000), 2670)
    np.testing.assert_allclose(
        terrain_correction(dem, stations, 2670, 20_000), [disc, np.nan], atol=0.02
    )
    whole = gravity.bouguer_correction(1000, 2670) + gravity.curvature_correction(
        np.array(1000.0), 2670
    )
    assert terrain_correction(dem, stations, 2670, curved=True)[0] == pytest.approx(whole, abs=0.05)
