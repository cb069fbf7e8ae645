"""Every azimuth is on the ground, however a CRS's axes run."""

from types import SimpleNamespace

import numpy as np
import pyproj
import pytest
from osgeo import gdal

from helpers.fields import error
from helpers.rasters import centres, read_raster, write_raster
from helpers.running import column, drawn, point_layer, run
from lodeline.numerics.forward.bodies import Body, direction, gravity, total_field
from lodeline.numerics.forward.shapes import Rod, Sphere

TO_FILE = {"OUTPUT": "TEMPORARY_OUTPUT"}
SPHERE, SHAPE, CELL = Sphere(np.array([100.0, -150, -400]), 150), (100, 100), 60
# A place, and the azimuth of the grid's north there.
SITES = {
    "EPSG:5513": (15, 50, -7.4),  # southing and westing: mirrored
    "EPSG:2053": (29.5, -26, -0.2),  # westing and southing: upside down
    "EPSG:32633": (17.9, 65, 2.6),
}


@pytest.fixture(params=SITES)
def site(request, tmp_path):
    """A grid's cells in that CRS, and their places in metres truly east and north."""
    crs, (lon, lat, grid_north) = request.param, SITES[request.param]
    local = f"+proj=aeqd +lon_0={lon} +lat_0={lat} +datum=WGS84"
    to_crs = pyproj.Transformer.from_crs(local, crs, always_xy=True).transform
    x, y = to_crs(0, 0)
    transform = (x - 3000, CELL, 0, y + 3000, 0, -CELL)
    east, north = to_crs(*centres(transform, SHAPE), direction="INVERSE")

    def raster(values):
        return write_raster(tmp_path / "in.tif", values, transform, crs)

    return SimpleNamespace(**locals())


def magnetic(site, field, magnetisation=None):
    body = Body(SPHERE, 0, tuple(direction(*(magnetisation or field))))
    return total_field([body], site.east, site.north, 0, *field)


def pull(east, north, up=0):
    return gravity([Body(SPHERE, 1000)], east, north, up)


def slope(site, azimuth):
    x, y = np.sin(np.radians(azimuth)) / 2, np.cos(np.radians(azimuth)) / 2
    return pull(site.east + x, site.north + y) - pull(site.east - x, site.north - y)


def filtered(name, site, values, **settings):
    return read_raster(run(name, INPUT=site.raster(values), **settings, **TO_FILE).OUTPUT).values


def test_the_pole_with_remanence(site):
    angles = {"INCLINATION": 60, "DECLINATION": 25, "MAG_INCLINATION": 45, "MAG_DECLINATION": -70}
    found = filtered("reducetopole", site, magnetic(site, (60, 25), (45, -70)), **angles)
    true = magnetic(site, (90, 0))
    assert error(found - found.mean(), true - true.mean()) < 1


def test_the_equator(site):
    found = filtered(
        "reducetoequator", site, magnetic(site, (40, 25)), INCLINATION=40, DECLINATION=25
    )
    true = magnetic(site, (0, 25))
    assert error(found - found.mean(), true - true.mean()) < 1


@pytest.mark.parametrize(("way", "azimuth"), [(2, 90), (3, 0), (4, 35)])
def test_derivatives(site, way, azimuth):
    settings = {"DIRECTION": way, "AZIMUTH": azimuth if way == 4 else None}
    found = filtered("derivative", site, pull(site.east, site.north), **settings)
    assert error(found, slope(site, azimuth + (way != 4) * site.grid_north)) < 0.5


def test_the_strike_of_a_directional_filter(site):
    def stripes(strike):
        across = site.east * np.cos(np.radians(strike)) - site.north * np.sin(np.radians(strike))
        return np.sin(across / 70) * np.exp(-(site.east**2 + site.north**2) / 1000**2)

    found = filtered("bandfilter", site, stripes(40) + stripes(-40), AZIMUTH=40, WIDTH=40)
    assert error(found, stripes(40)) < 2


def test_forward_models(site):
    text = "POINT({} {})".format(*site.to_crs(*SPHERE.centre[:2]))
    known = {"height": [-400], "radius": [150], "remanence": [1], "rem_inc": [45], "rem_dec": [-70]}
    settings = {"FIELD": 1, "INCLINATION": 60, "DECLINATION": 25, "GRID": site.raster(site.east)}
    done = run(
        "forwardmodel", BODIES=drawn("Point", [text], site.crs, **known), **settings, **TO_FILE
    )
    assert error(read_raster(done.OUTPUT).values, magnetic(site, (60, 25), (45, -70))) < 0.2


def test_attraction_vectors(site):
    done = run("gradientvectors", INPUT=site.raster(down := pull(site.east, site.north)), **TO_FILE)
    bands = np.frombuffer(gdal.Open(done.OUTPUT).ReadRaster()).reshape(3, *SHAPE)
    towards = (SPHERE.centre[0] - site.east + 1j * (SPHERE.centre[1] - site.north)) * down / 400
    towards *= np.exp(1j * np.radians(site.grid_north))
    assert max(error(bands[0], towards.real), error(bands[1], towards.imag)) < 0.5


@pytest.mark.parametrize(("quantity", "azimuth"), [(1, 90), (2, 0)])
def test_derivatives_of_fitted_sources(site, quantity, azimuth):
    x, y = (axis[::3, ::3].ravel() for axis in centres(site.transform, SHAPE))
    layer = point_layer(
        x, y, 0 * x + 1, crs=site.crs, g=pull(site.east, site.north, 1)[::3, ::3].ravel()
    )
    fit = {
        "VALUE_FIELD": "g",
        "DEPTH": 400,
        "DAMPING": 1e-5,
        "CELL_SIZE": 500,
        "SOURCES": "memory:",
    }
    sources = run("reducepoints", INPUT=layer, **fit, **TO_FILE).SOURCES
    found = run(
        "sourcestopoints", SOURCES=sources, INPUT=layer, QUANTITY=quantity, OUTPUT="memory:"
    )
    true = slope(site, azimuth + site.grid_north)[::3, ::3].ravel()
    assert error(column(found.OUTPUT, "predicted"), true) < 3.5


def test_the_strike_of_a_long_body_and_its_mass(site):
    end = np.array([1200 * np.sin(np.radians(30)), 1200 * np.cos(np.radians(30)), 0])
    rod = Body(Rod(end + (0, 0, -350), (0, 0, -350) - end, 80), 1000)
    grid = site.raster(gravity([rod], site.east, site.north, 0))
    poles = run("polartransform", INPUT=grid, **TO_FILE).OUTPUT
    bodies = run("clusterpoles", INPUT=poles, GRID=grid, **TO_FILE).OUTPUT
    assert column(bodies, "azimuth")[0] == pytest.approx(30, abs=1)
    assert pytest.approx(rod.mass, 0.03) == run("excessmass", INPUT=grid, BODIES=bodies).EXCESS_MASS
