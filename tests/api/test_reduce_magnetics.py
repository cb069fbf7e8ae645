"""Equivalent dipoles, against analytic fields."""

from dataclasses import replace

import numpy as np
import pyproj
import pytest

from helpers.dipoles import BODIES, DOWN, MagneticMountains, amplitude, anomaly, unit, walked
from helpers.fields import CRS, error, inner_net, scattered
from helpers.mountains import LEVEL
from lodeline import api
from lodeline.api import FieldForm, InputError, Quantity, Stations, predict, predict_uncertainty
from lodeline.numerics.corrections.igrf import field_angles, main_field
from lodeline.numerics.forward.bodies import Body, total_field
from lodeline.numerics.forward.shapes import Prism

X, Y = inner_net()
COARSE = {"cell_size": 300, "pole": False, "amplitude": False}


def fitted(stations, *angles, **settings):
    return api.reduce_magnetics(stations, *angles, **COARSE | settings).sources.sources


def pole_error(found, true):
    return error(found - np.mean(found - true), true)


@pytest.fixture(scope="module")
def remanent():
    return fitted(walked((30, 5), (-40, 120)), 30, 5, mag_inclination=-40, mag_declination=120)


@pytest.mark.parametrize("field", [(90, 0), (-25, 8), (0, 40)])
def test_every_form_is_right_from_the_pole_to_the_equator(field):
    sources = fitted(walked(field), *field)
    total, pole, size = (predict(sources, X, Y, 400, form=form) for form in FieldForm)
    assert error(total, anomaly(BODIES, X, Y, 400, field)) < 0.5
    assert pole_error(pole, anomaly(BODIES, X, Y, 400, DOWN)) < 1.2
    assert error(size, amplitude(BODIES, X, Y, 400, field)) < 1.1


def test_remanence(remanent):
    pole, size = (
        predict(remanent, X, Y, 400, form=form) for form in (FieldForm.POLE, FieldForm.AMPLITUDE)
    )
    assert pole_error(pole, anomaly(BODIES, X, Y, 400, DOWN)) < 0.5
    assert error(size, amplitude(BODIES, X, Y, 400, (-40, 120))) < 0.9


def test_the_amplitude_hardly_needs_the_magnetisation_but_the_pole_does():
    sources = fitted(walked((30, 5), (-40, 120)), 30, 5)
    pole, size = (
        predict(sources, X, Y, 400, form=form) for form in (FieldForm.POLE, FieldForm.AMPLITUDE)
    )
    assert pole_error(pole, anomaly(BODIES, X, Y, 400, DOWN)) > 100
    assert error(size, amplitude(BODIES, X, Y, 400, (-40, 120))) < 3


@pytest.mark.parametrize("form", FieldForm)
@pytest.mark.parametrize("quantity", [Quantity.EAST, Quantity.NORTH, Quantity.DOWN])
def test_derivatives_agree_with_differences(remanent, form, quantity):
    step = {Quantity.EAST: (1, 0, 0), Quantity.NORTH: (0, 1, 0), Quantity.DOWN: (0, 0, -1)}[
        quantity
    ]
    place = np.array([X[::4, ::4], Y[::4, ::4], np.full((6, 6), 400)])
    step = np.reshape(step, (3, 1, 1)) / 2
    ahead, behind = (predict(remanent, *(place + way * step), form=form) for way in (1, -1))
    assert error(predict(remanent, *place, quantity, form=form), ahead - behind) < 0.01


def test_a_level_stays_in_the_total_field_and_the_pole_but_not_in_the_amplitude():
    low, high = (fitted(walked((-25, 8), level=level), -25, 8, depth=300) for level in (900, 1900))
    for form, rise in zip(FieldForm, (1000, 1000, 0)):
        change = predict(high, X, Y, 400, form=form) - predict(low, X, Y, 400, form=form)
        np.testing.assert_allclose(change, rise, atol=0.01)


def test_a_lone_block_under_flight_lines_at_five_degrees():
    x, y = (each.ravel() for each in np.meshgrid(np.arange(0, 4001, 80.0), np.arange(0, 4001, 200)))
    z = 80 + 60 * np.sin(x / 900) * np.cos(y / 1200)
    block = Prism.box(1800, 2400, 1700, 2100, -700, -250)

    def field(x, y, z, angles):
        return total_field([Body(block, magnetisation=tuple(3 * unit(*angles)))], x, y, z, *angles)

    readings = np.random.default_rng(0).normal(field(x, y, z, (5, 8)), 0.5)
    sources = fitted(Stations(x, y, z, readings, crs=CRS), 5, 8)
    place = *np.meshgrid(*[np.linspace(0, 4000, 30)] * 2), 200
    assert pole_error(predict(sources, *place, form=FieldForm.POLE), field(*place, DOWN)) < 2.8


def test_on_real_ground_the_stated_errors_hold():
    errors, scores = [], {form: [] for form in FieldForm}
    for seed, field in enumerate([(-25, 8), (60, -10), (10, 0), (-45, 20)]):
        world = MagneticMountains(seed)
        sources, place = fitted(world.survey(field), *field), (*world.net(count=12), LEVEL + 100)
        answers = (
            anomaly(world.bodies, *place, field),
            anomaly(world.bodies, *place, DOWN),
            amplitude(world.bodies, *place, field),
        )
        found = [predict(sources, *place, form=form) for form in FieldForm]
        errors.append(pole_error(found[FieldForm.POLE], answers[FieldForm.POLE]))
        for form in FieldForm:
            deviations = predict_uncertainty(sources, *place, form=form)
            scores[form].append((found[form] - answers[form]) / deviations)
    assert np.mean(errors) < 42
    # Each survey's pole errs as a whole, so four surveys are few trials.
    within = [np.mean(np.abs(each) < 2) for each in scores.values()]
    assert within == pytest.approx([0.99, 0.90, 0.99], abs=0.02)


def test_with_a_date_the_main_field_turns_across_a_wide_survey(tmp_path):
    crs, random = "EPSG:32722", np.random.default_rng(0)
    projection = pyproj.Proj(crs)

    def angles(x, y):
        longitude, latitude = projection(x, y, inverse=True)
        inclination, declination = field_angles(main_field(longitude, latitude, 0, 2015.0))
        convergence = projection.get_factors(longitude, latitude).meridian_convergence
        return inclination, declination - convergence

    corner = np.array([[-100e3], [8200e3]])
    x, y = random.uniform(0, 1200e3, (2, 1200)) + corner
    bodies = np.array([(a, b, -90e3, 1e17) for a in (200e3, 800e3) for b in (8500e3, 9100e3)])
    along = angles(*bodies.T[:2])
    readings = anomaly(bodies, x, y, 0, angles(x, y), along) + random.normal(0, 0.2, len(x))
    stations = Stations(x, y, 0 * x, readings, crs=crs)
    settings = {"cell_size": 40e3, "target_height": 20e3, "working_crs": crs, "amplitude": False}
    varying = api.reduce_magnetics(stations, date=2015, **settings)
    middle = [varying.record.settings[name] for name in ("inclination", "declination")]
    with pytest.warns(UserWarning, match="Give the date"):
        uniform = api.reduce_magnetics(stations, *middle, **settings)
    place = *(np.meshgrid(*(corner + np.linspace(100e3, 1100e3, 21)))), 20e3
    true = anomaly(bodies, *place, DOWN)
    found, plain = (
        predict(each.sources.sources, *place, form=FieldForm.POLE) for each in (varying, uniform)
    )
    assert pole_error(found, true) < 3
    assert pole_error(plain, true) > 30

    api.write_sources(tmp_path / "sources.gpkg", varying.sources)
    again = api.read_sources(tmp_path / "sources.gpkg").sources
    np.testing.assert_array_equal(predict(again, *place), predict(varying.sources.sources, *place))


def test_readings_that_hold_the_main_field_draw_a_warning():
    with pytest.warns(UserWarning, match="still hold the main field"):
        fitted(walked((60, 0), count=100, level=48_000), 60, 0, depth=500)


def test_a_flat_field_stays_flat():
    stations = walked((5, 0), count=100)
    made = api.reduce_magnetics(
        replace(stations, value=0 * stations.value + 7), 5, 0, cell_size=300
    )
    assert np.nanmax(np.abs(made.pole.values - 7)) < 1e-6
    assert np.nanmax(made.amplitude.values) < 1e-6


@pytest.mark.parametrize(
    ("settings", "stated", "message"),
    [
        ({}, "", "Give the date of the survey"),
        ({"inclination": 100, "declination": 0}, "", "from −90 to 90"),
        ({"date": 2020, "mag_inclination": 10}, "", "mag_declination"),
        ({"date": 2020}, "mGal", "needs a total-field anomaly"),
        ({"date": 2020}, "nT/m", "needs a total-field anomaly"),
    ],
)
def test_refusals(settings, stated, message):
    with pytest.raises(InputError, match=message):
        api.reduce_magnetics(replace(walked((60, 0), count=50), unit=stated), **settings)


def test_masses_have_no_pole():
    masses = api.reduce_points(replace(scattered(60), crs=CRS), depth=500, cell_size=300).sources
    with pytest.raises(InputError, match="fit dipoles"):
        api.sources_to_grid(masses, form="pole")
