"""Weighing warns of what the user can cure, once for each kind, and notes the rest."""

import numpy as np
import pytest

from lodeline import api
from lodeline.api.data.features import Features, polygon

CELLS, CELL, CRS = 25, 160, "EPSG:32633"
WEST, NORTH = 500_000, 5_004_000
PAIR = [(1200, 2000, 500, 5e10), (2800, 2000, 500, -5e10)]  # east, south, depth and mass


def grid_over(bodies):
    axis = (np.arange(CELLS) + 0.5) * CELL
    values = np.random.default_rng(0).normal(0, 0.002, (CELLS, CELLS))
    for east, south, depth, mass in bodies:
        distance = np.sqrt((axis - east) ** 2 + (axis[:, None] - south) ** 2 + depth**2)
        values += 6.6743e-6 * mass * depth / distance**3
    return api.Grid(api.GridLayout(WEST, NORTH, CELL, CELLS, CELLS), values, CRS, "mGal")


def squares(bodies, half):
    corners = half * np.array([(-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1)])
    shapes = [[polygon(corners + (WEST + east, NORTH - south))] for east, south, *_ in bodies]
    return Features(shapes, crs=CRS)


def weighed(*inputs, **settings):
    """With its warnings and its notes."""
    found = api.excess_mass(*inputs, **settings, warn=lambda _: None)
    notes = [text for label, text in found.record.facts if label == "Note"]
    return found, list(found.record.warnings), notes


@pytest.mark.parametrize(("half", "doubt"), [(300, "open, inferred"), (600, "inferred")])
def test_tight_outlines_get_one_warning(half, doubt):
    found, (warning,), _ = weighed(grid_over(PAIR), squares(PAIR, half))
    assert warning.startswith("Areas 1, 2: ")
    assert warning.endswith("Use a wider area.")
    assert list(found.areas["doubt"]) == [doubt] * 2


def test_the_areas_that_it_drew_itself_are_only_noted():
    places = np.array([(WEST + east, NORTH - south, 0) for east, south, *_ in PAIR], float)
    # Depths that are too small give areas that are too tight.
    columns = {"depth": np.full(2, 130.0), "mass_kg": np.array([1.0, -1.0])}
    bodies = api.Table(places, columns, crs=CRS)
    found, warnings, notes = weighed(grid_over(PAIR), bodies=bodies, density_contrast=400)
    assert not warnings
    assert [each.split(":")[0] for each in notes] == ["Areas 1, 2", "Areas 1, 2", "Area 2"]
    assert "wider" not in " ".join(notes)
    assert list(found.areas["doubt"]) == ["open, inferred"] * 2
    np.testing.assert_allclose(found.areas["mass_kg"], [5e10, -5e10], rtol=0.02)


def test_no_wider_area_is_asked_for_where_the_survey_ends():
    corner = [(150, 150, 700, 1e11)]
    for area in (None, squares(corner, 2000)):
        found, warnings, notes = weighed(grid_over(corner), area)
        assert "wider" not in " ".join(warnings + notes)
        assert "runs off the edge of the survey" in notes[0]
        assert "most of the mass is inferred" in notes[1]
        assert found.areas["doubt"][0].endswith("open, inferred")
