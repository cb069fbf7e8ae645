import numpy as np
import pyproj
import pytest

from lodeline.api import InputError, project
from lodeline.formats.coordinates import choose_frame


@pytest.mark.parametrize(
    ("crs", "longitude", "latitude", "expected"),
    [
        ("EPSG:4326", 15, 45, 32633),
        ("EPSG:4326", 140.7, -22, 32754),
        ("EPSG:4326", 179.99, -17, None),
        ("EPSG:4326", 30, -88, None),
        ("EPSG:3857", 15, 60, 32633),
        ("EPSG:3857", 15, 0, 32633),
        ("EPSG:2226", -122.7, 39, 2226),  # US survey feet
        ("EPSG:31467", 9, 50, 31467),  # northing first
        ("EPSG:32633+5773", 15, 45, 32633),
    ],
)
def test_distances_come_out_in_true_metres(crs, longitude, latitude, expected):
    count = np.ones(4)
    lon, lat, _ = pyproj.Geod(ellps="WGS84").fwd(
        longitude * count, latitude * count, [0, 90, 180, 270], 2500 * count
    )
    x, y = pyproj.Transformer.from_crs(4326, crs, always_xy=True).transform(lon, lat)
    easting, northing, wkt = project(x, y, crs)
    across = np.hypot(easting[:2] - easting[2:], northing[:2] - northing[2:])
    np.testing.assert_allclose(across, 5000, rtol=0.005)
    assert expected in (None, pyproj.CRS(wkt).to_epsg())


@pytest.mark.parametrize(
    ("x", "y", "crs", "wanted", "message"),
    [
        (5e5, 5e6, "EPSG:4326", "", "impossible in the layer's CRS"),
        (39, -122, "EPSG:4326", "", "not swapped"),
        (15, 60, "EPSG:4326", "EPSG:3857", "not true metres"),
        (15, 60, "EPSG:4326", "EPSG:4326", "not true metres"),
        (15, 60, "EPSG:0", "", "CRS cannot be used"),
    ],
)
def test_wrong_systems_are_refused(x, y, crs, wanted, message):
    with pytest.raises(InputError, match=message):
        choose_frame(np.full(2, float(x)), np.full(2, float(y)), crs, wanted)


def test_one_point_alone():
    easting, northing, _ = project([15], [0], "EPSG:4326")
    np.testing.assert_allclose([easting, northing], [[500_000], [0]], atol=1e-6)


def test_no_crs_is_metres_with_a_warning():
    with pytest.warns(UserWarning, match="taken as metres"):
        assert project([1, 2], [3, 4], "")[0].tolist() == [1, 2]
