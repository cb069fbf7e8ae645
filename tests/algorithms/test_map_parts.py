"""The arithmetic of the map: ticks, light, contours, labels and names."""

import html
import json
import re
from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from qgis.core import QgsExpression, QgsExpressionContext, QgsGeometry, QgsPalLayerSettings

from helpers.running import point_layer
from lodeline import api
from lodeline.algorithms.outputs.contours import contour_levels, trace_contours
from lodeline.algorithms.outputs.grid_styles import grid_style, usual_look
from lodeline.algorithms.outputs.look import Look, Style
from lodeline.algorithms.outputs.naming import step_first
from lodeline.api.locate.poles import grid_name
from lodeline.numerics.data import GridLayout
from lodeline.numerics.progress import silent
from lodeline.reports.masses import in_tonnes, in_volume_units
from lodeline.reports.palette import SHALLOW_TO_DEEP, depth_limits
from lodeline.ui.labels import MOST_LABELS, label_masses
from lodeline.ui.maps.lighting import light_on, shaded, stretched
from lodeline.ui.maps.sun import SUN, Sun, sun_of
from lodeline.ui.maps.ticks import ticks

ROWS, COLUMNS = np.indices((101, 101)) - 50.0
RADII = np.hypot(ROWS, COLUMNS)


def grid_of(values, **known):
    return api.Grid(GridLayout(0, 0, 100, *values.shape), values, **known)


@given(st.integers(0, 999), st.integers(-6, 4), st.sampled_from([0, 1, -50, 5e4]), st.booleans())
def test_each_tick_stands_at_its_values_place(seed, power, level, equalised):
    values = (np.random.default_rng(seed).standard_cauchy((30, 30)) + level) * 10.0**power
    breaks = grid_style(values, Look.ANOMALY, "", equalised).breaks
    shares, labels = zip(*ticks(breaks, 9))
    places = np.interp(list(map(float, labels)), breaks, np.linspace(0, 1, len(breaks)))
    np.testing.assert_allclose(shares, places, atol=1e-6)
    assert min(np.diff(shares)) > 0.2 / 8
    assert max(shares[0], 1 - shares[-1]) <= 0.0201


def test_ticks_are_round():
    assert [label for _, label in ticks(np.linspace(-101, 101, 17), 5)] == [
        *("-100", "-50", "0", "50", "100")
    ]


@pytest.mark.parametrize("equalised", [True, False])
def test_a_diverging_ramp_is_even_about_zero(equalised):
    breaks = np.array(grid_style(40 - RADII, Look.DIVERGING, "", equalised).breaks)
    np.testing.assert_array_equal(breaks, -breaks[::-1])
    assert (np.diff(breaks) > 0).all()


@pytest.mark.parametrize(
    ("known", "look"),
    [
        ({"unit": "ft"}, Look.TERRAIN),
        ({"name": "Creek_DEM"}, Look.TERRAIN),
        ({"name": "Academy survey"}, Look.ANOMALY),
        ({"name": "Gravity above DEM", "unit": "mGal"}, Look.ANOMALY),
    ],
)
def test_the_ramp_suits_the_grid(known, look):
    assert usual_look(grid_of(RADII, **known)) is look


@given(st.integers(0, 359), st.integers(-6, 6))
def test_the_flank_that_faces_the_sun_is_brightest_in_any_unit(azimuth, power):
    cone = -RADII * 10.0**power
    slope = grid_style(cone, Look.ANOMALY, "").slope
    light = light_on(cone, 1, 1, Sun(True, azimuth, slope=slope))
    brightest = np.argmax(np.where(abs(RADII - 40) < 1, light, -1))
    bearing = np.degrees(np.arctan2(COLUMNS.flat[brightest], -ROWS.flat[brightest]))
    assert abs((bearing - azimuth + 180) % 360 - 180) < 2
    assert light.flat[brightest] == pytest.approx(0.23, abs=0.01)


def test_level_ground_and_clear_pixels_keep_their_colour():
    pixels = np.array([[[10, 200, 90, 255], [0, 0, 0, 0]]], np.uint8)
    level = light_on(np.array([[5.0, np.nan]]), 1, 1, Sun(True, slope=1))
    np.testing.assert_array_equal(shaded(pixels, level), pixels)
    assert not shaded(pixels, np.ones((1, 2)))[0, 1].any()


def test_stretching_keeps_a_parabola():
    rows, columns = np.linspace(5, 90, 37), np.linspace(20, 30, 53)
    wanted = (rows[:, None] - 50) ** 2 + 3 * (columns - 50)
    np.testing.assert_allclose(stretched(ROWS**2 + 3 * COLUMNS, rows, columns), wanted, atol=1e-3)


@pytest.mark.parametrize("stored", ["", "[]", "{", '{"shines": 1}', "3"])
def test_a_damaged_sun_is_off(plugin, stored):
    layer = point_layer([0], [0])
    layer.setCustomProperty(SUN, stored)
    assert sun_of(layer) == Sun()


def test_a_cones_contours_are_circles_that_avoid_its_gap():
    cone = np.where(COLUMNS > 30, np.nan, RADII)
    interval, contours = trace_contours(cone, (-505, -505, 505, 505), silent)
    assert interval == 2
    assert {each.level for each in contours if each.is_index} == {10, 20, 30, 40, 50, 60}
    for contour in contours:
        line = QgsGeometry()
        line.fromWkb(contour.wkb)
        x, y = np.array([(point.x(), point.y()) for point in line.vertices()]).T
        inside = (np.maximum(abs(x), abs(y)) <= 500) & (x <= 300)
        assert x.max() <= 305.001
        np.testing.assert_allclose(np.hypot(x, y)[inside], 10 * contour.level, atol=0.6)


def test_a_spike_gets_only_a_few_index_contours():
    interval, multiples = contour_levels(np.where(RADII < 1, 1e9, RADII))
    assert interval == 2
    assert len(multiples) < 50
    assert [b - a for a, b in pairwise(multiples)][-5:] == [5] * 5


def shown_labels(look, amount, **columns):
    places = list(range(len(columns[amount])))
    layer, context, texts = point_layer(places, places, **columns), QgsExpressionContext(), []
    label_masses(layer, Style(look, (), (amount,)))
    settings = layer.labeling().settings()
    context.setFields(layer.fields())
    for feature in layer.getFeatures():
        context.setFeature(feature)
        show = settings.dataDefinedProperties().valueAsBool(QgsPalLayerSettings.Show, context, True)
        texts += [QgsExpression(settings.fieldName).evaluate(context)] * show[0]
    return texts


def test_a_weighed_area_is_labelled_with_its_error(plugin):
    columns = {"mass_kg": [-3.98e14, 5e10], "error_kg": [1.8e14, None], "volume": [1.33e12, None]}
    texts = shown_labels(Look.WEIGHED, "mass_kg", **columns)
    assert texts == ["-398 Gt ± 180 Gt, 1,330 km³", "50.0 Mt"]


def test_depth_classes_end_at_round_depths():
    assert depth_limits((-60, 4.1, 24.3, 46.8, 77.6, 121, 900)) == [0, 20, 50, 80, 120]
    assert depth_limits((310.4,) * 7) == [310]


@given(st.lists(st.integers(-90, 900), min_size=7, max_size=7, unique=True))
def test_rounding_loses_no_depth_class(depths):
    assert len(depth_limits([10.0 * each for each in sorted(depths)])) == 5


def test_bodies_are_named_after_the_grid_and_not_its_poles():
    assert grid_name("Poles of ISO (1.5 km)") == "ISO (1.5 km)"
    assert grid_name("(2) Poles of ISO") == "ISO"
    assert grid_name("My picks") == "My picks"


def test_labels_take_the_unit_that_suits_each(plugin):
    masses = [4.38e13, -2.5e6, 9.9996e11, 0.0, 5e10, None]
    volumes = [1.38e11, 8341.0, 2e7, 0.0, None, None]
    texts = shown_labels(Look.WEIGHED, "mass_kg", mass_kg=masses, volume=volumes)
    assert texts[:5] == [
        *("43.8 Gt, 138 km³", "-2.50 kt, 8,340 m³", "1.00 Gt, 0.0200 km³", "0 t, 0 m³", "50.0 Mt")
    ]
    assert not texts[5]
    assert (in_tonnes(4.38e13), in_tonnes(9.9996e11)) == ("43.8 Gt", "1 Gt")
    assert (in_volume_units(1.38e11), in_volume_units(2_345_678)) == ("138 km³", "2,350,000 m³")


def test_only_the_surest_bodies_are_labelled_and_not_the_heaviest(plugin):
    masses = [1e9 * number for number in range(10, 63)]
    errors = [mass**2 / 1e12 for mass in masses]
    texts = shown_labels(Look.WEIGHED, "mass_kg", mass_kg=masses, error_kg=errors)
    masses_shown = [text.partition(" ± ")[0] for text in texts]
    assert masses_shown == [f"{number}.0 Mt" for number in range(10, 10 + MOST_LABELS)]
    texts = shown_labels(Look.WEIGHED, "mass_kg", mass_kg=masses, error_kg=[None] * 53)
    assert texts == [f"{number}.0 Mt" for number in range(63 - MOST_LABELS, 63)]


def test_a_long_name_goes_after_what_was_done_to_it():
    source = "Northern block, total field"
    assert step_first(f"{source}, filtered", source) == f"Filtered: {source}"
    assert step_first(f"Tilt of {source}", source) == f"Tilt of {source}"
    assert step_first("TMI at the pole", "TMI") == "TMI at the pole"


@pytest.mark.parametrize("max_error", [5, 1e-9])
def test_eulers_report_has_depth_colours_and_a_histogram(tmp_path, max_error):
    # Without noise, a window's error may round to zero and pass any limit.
    noise = np.random.default_rng(0).normal(0, 0.01, RADII.shape)
    point_mass = grid_of(1e9 * 800 / (800**2 + (100 * RADII) ** 2) ** 1.5 + noise, unit="mGal")
    found = api.euler_deconvolution(point_mass, 2, height=0, max_error=max_error, warn=[].append)
    found.write_report(tmp_path / "euler.html")
    page = (tmp_path / "euler.html").read_text(encoding="utf-8")
    assert ("Histogram of the depths" in page) == ("Map of the depths" in page) == (max_error == 5)
    if max_error == 5:
        median = re.search(r"<td>Median</td><td>(\d+) m", html.unescape(page))[1]
        assert float(median) == pytest.approx(800, rel=0.02)
        kinds = json.loads(re.search(r'id="data">(.*?)</script>', page)[1])["kinds"]
        assert next(kind["colour"] for kind in kinds if kind.get("flat")) == SHALLOW_TO_DEEP[0]
