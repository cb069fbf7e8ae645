"""The main field's direction over a wide survey, in the axes of its CRS."""

import numpy as np
import pytest

from lodeline.api.support.directions import MainField, Site, directions_at
from lodeline.api.support.run import Run
from lodeline.formats.coordinates import frame_of
from lodeline.numerics.forward.bodies import direction


def site_at(frame, east, north):
    return Site(frame, frame.compass(east, north), np.array([east, north, 300.0]))


@pytest.mark.parametrize(
    ("crs", "middle", "width"),
    [
        ("EPSG:32722", (500e3, 9000e3), 1500e3),
        ("EPSG:3577", (0, -2800e3), 4000e3),  # all Australia
        ("EPSG:3031", (0, 0), 2000e3),  # around the South Pole
        ("EPSG:2065", (1100e3, 700e3), 400e3),  # mirrored axes
        ("EPSG:2227", (1900e3, 600e3), 300e3),  # in feet
        ("EPSG:32660", (800e3, 5000e3), 600e3),  # across the 180th meridian
        ("EPSG:32722", (500e3, 9000e3), 0),
    ],
)
def test_it_is_what_a_small_survey_at_each_place_would_get(crs, middle, width):
    frame, run = frame_of(crs), Run("")
    places = np.random.default_rng(0).uniform(-0.5, 0.5, (2, 6)) * width + np.c_[list(middle)]
    found = MainField(site_at(frame, *middle), "2015-06-01", *places, run).at(*places)
    for vector, place in zip(found.T, places.T):
        alone = directions_at(site_at(frame, *place), (None, None), "2015-06-01", (None, None), run)
        assert np.degrees(np.linalg.norm(vector - direction(*alone.field))) < 0.01
