"""lodeline:observedgravity, and the model that starts with it."""

import zipfile

import numpy as np
import pytest
from qgis.core import QgsVectorLayer

from helpers import instruments, shared
from helpers.networks import book, survey, written_book
from helpers.rasters import raster_of, read_raster
from helpers.running import Log, column, places, plain_table, point_layer, refusal, run, texts
from lodeline import api
from lodeline.numerics.corrections import gravity

WORKBOOK = np.array([50, 48, 45, 48.5, 46])


def imported(name, tmp_path):
    file = shared(f"data/gravimeters/{name}")
    return run("importsurvey", INPUT=str(file), OUTPUT=str(tmp_path / "readings.gpkg")).OUTPUT


@pytest.mark.parametrize(
    ("name", "most"), [("CG-5_TestData.txt", 0.0016), ("CG-6_TestData.dat", 0.0003)]
)
def test_a_scintrex_file_needs_nothing_typed_in_and_has_our_tide(tmp_path, name, most):
    readings = imported(name, tmp_path)
    kept, replaced = (
        run("observedgravity", INPUT=readings, OUTPUT="memory:", OCCUPATIONS="memory:", **more)
        for more in ({}, {"TIDE": 2})
    )
    assert float(kept.log.split("at most: ")[1].split()[0]) <= most
    for output, field in (("OCCUPATIONS", "tide"), ("OUTPUT", "gravity")):
        own, ours = (column(getattr(each, output), field) for each in (kept, replaced))
        assert 0 < np.abs(own - ours).max() < most
    assert "zone" not in kept.warned
    if "CG-5" in name:
        assert (kept.OUTPUT.featureCount(), kept.OUTPUT.isSpatial(), kept.FAULTS) == (15, False, 1)
        assert column(kept.OUTPUT, "error").max() < 0.0015


# The workbook's noise is 0.003 mGal. The fifth has 12 readings of a drift that swings by 18 mGal.
@pytest.mark.parametrize(
    ("number", "most"), [(1, 0.0035), (2, 0.003), (3, 0.003), (4, 0.0035), (5, 0.055)]
)
def test_the_synthetic_networks(tmp_path, number, most):
    readings = imported(f"synthetic/Test{number}.txt", tmp_path)
    bases = plain_table(station=["sta1", "sta3"], gravity=WORKBOOK[[0, 2]])
    found = run("observedgravity", INPUT=readings, BASES=bases, OUTPUT="memory:").OUTPUT
    missed = np.abs(column(found, "gravity") - WORKBOOK)
    assert missed.max() < most
    assert (missed < 2.5 * column(found, "error")).all()


@pytest.mark.parametrize(("number", "scale"), [(1, 1), (2, 1), (3, 1.03), (4, 1.1)])
def test_one_base_leaves_the_meters_scale_in_the_synthetic_networks(tmp_path, number, scale):
    readings = imported(f"synthetic/Test{number}.txt", tmp_path)
    found = run("observedgravity", INPUT=readings, OUTPUT="memory:").OUTPUT
    np.testing.assert_allclose(column(found, "gravity"), scale * (WORKBOOK - 50), atol=0.0045)


def test_bushveld(tmp_path):
    with zipfile.ZipFile(shared("data/gravimeters/bushveld-surveys.zip")) as archive:
        archive.extractall(tmp_path)
    folder = tmp_path / "bushveld-surveys"
    first, *more = map(str, folder.glob("data/*.csv"))
    found = run(
        "observedgravity",
        INPUT=run("importsurvey", INPUT=first, MORE_FILES=more, OUTPUT="memory:").OUTPUT,
        BASES=str(folder / "bushveld-gravity-base-stations.csv"),
        SCALE_TABLE=str(folder / "gravimeter-scaling.csv"),
        OUTPUT="memory:",
    ).OUTPUT
    right = np.loadtxt(
        shared("data/gravimeters/bushveld-survey-absolute.csv"), delimiter=",", skiprows=1
    )
    right = right[list(map(int, texts(found, "station")))]
    assert len(right) == 314
    np.testing.assert_allclose(column(found, "gravity"), right[:, 5], rtol=0, atol=0.01)
    np.testing.assert_allclose(places(found), right[:, [0, 1, 4]], atol=1e-6)


@pytest.mark.parametrize("suffix", ["gpkg", "csv", "shp"])
def test_a_field_book_with_a_station_that_has_no_position(tmp_path, suffix):
    made = survey(0, loops=2)
    names = [f"S{number}" for number in range(16)]
    positions = point_layer(5e5 + 100 * np.arange(16), [5e6] * 16, name=names, elev=[300.0] * 16)
    outputs = {name: str(tmp_path / f"{name}.{suffix}") for name in ("OUTPUT", "OCCUPATIONS")}
    file = written_book(tmp_path / "book.csv", made)
    done = run("observedgravity", INPUT=file, POSITIONS=positions, TIDE=3, **outputs)
    assert "no position for “S16”" in done.warned
    assert texts(done.OUTPUT, "station") == [*names, "S16"]
    alone = api.observed_gravity(book(made), tide="none").table
    for name in ("gravity", "error"):
        np.testing.assert_allclose(column(done.OUTPUT, name), alone[name], atol=1e-9)
    assert QgsVectorLayer(done.OCCUPATIONS).featureCount() == len(made.value)


def test_a_refusal_or_cancel_leaves_no_output(tmp_path):
    file, folder = written_book(tmp_path / "book.csv", survey(0)), tmp_path / "out"
    folder.mkdir()
    given = {"INPUT": file, "OUTPUT": str(folder / "g.gpkg"), "REPORT": str(folder / "g.html")}
    bases = plain_table(station=["SO"], gravity=[979_000.0])
    assert "No base was read" in refusal("observedgravity", BASES=bases, **given)
    assert "ancel" in refusal("observedgravity", Log(cancel_at=25), **given)
    assert not list(folder.iterdir())


def test_the_model_from_a_gravimeter_to_a_bouguer_grid(tmp_path):
    """A ZLS Burris's file, on a plain 400 m high over a buried sphere."""
    made = survey(0, loops=6, new=10)
    east, north = np.random.default_rng(0).uniform(-1500, 1500, (2, len(made.truth)))
    longitude, latitude = 15 + east / 78_850, 45 + north / 111_130

    def sphere(east, north):
        return 3 * 800**3 / (east**2 + north**2 + 800**2) ** 1.5

    height = np.full(len(east), 400.0)
    observed = gravity.normal_gravity(latitude, gravity.Ellipsoid.GRS80) + sphere(east, north)
    observed += gravity.bouguer_correction(height, 2670) + gravity.curvature_correction(
        height, 2670
    )
    observed -= gravity.free_air_correction(latitude, height)
    readings = made.value + (observed - observed[0] - made.truth)[made.station]
    readings -= api.earth_tide(15, 45, made.time)
    lines = [
        f"S{station} me B1 {str(time).replace('-', '/').replace('T', ' ')} {value:.3f}"
        " 2700 0 0 0 0 0 0 0 0 0\n"
        for station, time, value in zip(made.station, made.time + np.timedelta64(2, "h"), readings)
    ]
    files = [tmp_path / "first.txt", tmp_path / "second.txt"]
    for file, part in zip(files, (lines[:32], lines[32:])):
        file.write_text("".join(part))
    names = [f"S{number}" for number in range(len(east))]
    cells = (495_000, 200, 0, 4_988_000, 0, -200), (50, 50), "EPSG:32633"
    done = run(
        "gravimetertobouguer",
        INPUT=str(files[0]),
        MORE_FILES=[str(files[1])],
        BASES=plain_table(station=["S0"], gravity=observed[:1]),
        POSITIONS=point_layer(longitude, latitude, height, crs="EPSG:4326", station=names),
        DEM=raster_of(tmp_path / "dem.tif", lambda x, y: 400 + 0 * x, *cells),
        UTC_OFFSET=2,
        TARGET_HEIGHT=400,
        **{"level:OUTPUT": str(tmp_path / "bouguer.tif")},
    )
    grid = read_raster(tmp_path / "bouguer.tif")
    missed = grid.values - sphere(grid.x - 500_000, grid.y - 4_982_950)
    assert np.sqrt(np.nanmean(missed**2)) < 0.03
    assert grid.unit == "mGal"
    assert "zone" not in done.warned


@pytest.mark.parametrize("kind", ["CG-5", "field book"])
def test_the_model_stops_with_one_message_if_it_lacks_positions(tmp_path, kind):
    errors = []

    class WithErrors(Log):
        def reportError(self, text, fatalError=False):
            errors.append(text)

    file, log = tmp_path / "readings.txt", WithErrors()
    if kind == "CG-5":
        file.write_text(instruments.cg5(instruments.walk(), zone=2, places=False))
    else:
        written_book(file, survey(0))
    cells = (495_000, 200, 0, 4_988_000, 0, -200), (5, 5), "EPSG:32633"
    dem = raster_of(tmp_path / "dem.tif", lambda x, y: 400 + 0 * x, *cells)
    output = tmp_path / "bouguer.tif"
    given = {"INPUT": str(file), "DEM": dem, "UTC_OFFSET": 2, "level:OUTPUT": str(output)}
    stopped = refusal("gravimetertobouguer", log, **given)
    assert "Adjust the network" in stopped
    # QGIS 3.22 reports a step's error apart, and later ones put it in the model's own.
    (message,) = errors or [stopped.partition(": ")[2]]
    assert message == "The stations lack places or heights, which anomalies need. Give “Positions”."
    assert "UTC_OFFSET is for" not in str(log.warnings)
    assert not output.exists()


def test_a_plain_table_alone_is_told_that_its_times_are_not_moved(tmp_path):
    file = written_book(tmp_path / "book.csv", survey(0))
    done = run("importsurvey", INPUT=file, UTC_OFFSET=2, OUTPUT="memory:")
    assert "UTC_OFFSET is for" in done.warned
