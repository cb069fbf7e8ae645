"""Every algorithm is its function in the API: the same parameters, checks and numbers."""

import inspect

import numpy as np
import pytest
from qgis.core import QgsVectorLayer

from helpers.every_algorithm import STEPS, run_every_step
from helpers.flights import flight
from helpers.networks import book, survey
from helpers.running import column, refusal, run
from lodeline import api
from lodeline.algorithms.provider import declared_algorithms

ALGORITHMS = {each.ID: each for each in declared_algorithms()}
# What says how to read a layer, or is one of the keywords that every function takes.
READING = {
    "INPUT",
    "SOURCES",
    "BAND",
    "UNITS",
    "CRS",
    "MEMORY_LIMIT",
    "DEM",
    "CLEARANCE",
    "CONSTANT_HEIGHT",
    "POINTS",
}
READING_ENDS = ("_BAND", "_FIELD", "_UNIT", "_WKT", "TOPOGRAPHY_DISTANCE", "TOPOGRAPHY_HEIGHT")
ANGLES = {"inclination": -35, "declination": 12}


def declared(name):
    algorithm = ALGORITHMS[name]("", None)
    algorithm.initAlgorithm()
    return algorithm, inspect.signature(getattr(api, algorithm.FUNCTION)).parameters


def test_every_algorithm_is_tried_below():
    assert {name for name, _, _ in STEPS.values()} == set(ALGORITHMS)
    assert len(ALGORITHMS) >= 34


@pytest.mark.parametrize("name", ALGORITHMS)
def test_its_function_has_its_parameters_and_defaults(name):
    algorithm, parameters = declared(name)
    assert algorithm.FUNCTION in api.__all__
    for each in algorithm.parameterDefinitions():
        if each.isDestination() or each.name() in READING or each.name().endswith(READING_ENDS):
            continue
        own, default = parameters[each.name().lower()].default, each.defaultValue()
        if each.type() in ("number", "boolean"):
            assert own == default, each.name()


@pytest.fixture(scope="module")
def written(plugin, tmp_path_factory):
    folder = tmp_path_factory.mktemp("every")
    return folder, run_every_step(folder, lambda name, parameters: run(name, **parameters))


@pytest.fixture(scope="module")
def calls(written):
    """By step: the function, its inputs, its settings, and the attribute that is each output."""
    folder, done = written
    sample = api.sample_survey(1)
    table = api.read_survey(folder / "table.csv", "EPSG:32719")
    level, residual, magnetic, regional, draped = (
        api.read_grid(path)
        for path in (
            done["level"].OUTPUT,
            done["plane"].RESIDUAL,
            done["magnetic"].OUTPUT,
            done["plane"].REGIONAL,
            done["draped"].OUTPUT,
        )
    )
    sources, stations = api.read_sources(done["level"].SOURCES), sample.table.stations("bouguer")
    poles, bodies = api.read_survey(done["poles"].OUTPUT), api.read_survey(done["bodies"].OUTPUT)
    ends = [(400_500, 6_500_500), (407_500, 6_507_500)]
    line = api.Features.of([{"type": "LineString", "coordinates": ends}], api.SAMPLE_CRS)
    whole, grid = {"OUTPUT": ""}, {"OUTPUT": "grid"}
    parts = {"REGIONAL": "regional", "RESIDUAL": "residual"}
    fit = {"cell_size": 125, "depth": 500, "damping": 0.01}
    drape = {"target_surface": sample.terrain, "target_clearance": 80, "cell_size": 250}
    induced = {
        "field": "magnetic",
        "columns": {"susceptibility": "density"},
        "intensity": 5,
        "grid": level,
        "target_height": 2100,
        **ANGLES,
    }
    return {
        "sample": ([], {"seed": 1}, {"OUTPUT": "table", "DEM": "terrain", "BODIES": "outlines"}),
        "flight": ([], {"field": "magnetic"}, {"OUTPUT": "table"}),
        "remanence": ([api.sample_survey(field="magnetic").stations], {"date": "2020-07-02"}, {}),
        "imported": ([folder / "table.csv"], {"crs": "EPSG:32719"}, whole),
        "observed": ([book(survey(0))], {}, {"OUTPUT": "table", "OCCUPATIONS": "occupations"}),
        "dem": ([done["sample"].DEM], {}, whole),
        "bouguer": ([table.stations("g", "z")], {"dem": sample.terrain}, whole),
        "igrf": ([table.stations("f", "z")], {"date": "2020-03-01"}, {"OUTPUT": "table"}),
        "diurnal": (
            [
                api.read_survey(folder / f"{name}.csv", warn=lambda _: None)
                for name in ("ROVER", "STATION")
            ],
            {},
            {"OUTPUT": "table"},
        ),
        "lines": (
            [flight(lines=5, ties=2, length=600).table()],
            {"value_field": "value", "line_field": "line"},
            {"OUTPUT": "table"},
        ),
        "level": ([stations], fit, grid | {"RESIDUALS": "residuals"}),
        "dipoles": (
            [sample.table.stations("bouguer", unit="nT")],
            {"cell_size": 250, "depth": 800, **ANGLES},
            grid | {"POLE": "pole", "AMPLITUDE": "amplitude"},
        ),
        "draped": ([sources], drape, grid),
        "slopes": ([sources, stations], {"quantity": "east"}, whole),
        "profile": ([table.stations("f", "z")], {}, {"OUTPUT": "table"}),
        "levelled": ([draped, sample.terrain, 80], {"method": "vertical_dipoles"}, grid),
        "modelled": ([sample.outlines, stations], {"cell_size": 250}, grid | {"POINTS": "points"}),
        "magnetic": ([sample.outlines], induced, grid),
        "up": ([level], {}, whole),
        "down": ([level], {"distance": -150}, whole),
        "slope": ([level], {"direction": "azimuth", "azimuth": 30}, whole),
        "pole": ([magnetic], ANGLES, whole),
        "equator": ([magnetic], {"date": 2015.5}, whole),
        "pseudo": ([magnetic], ANGLES, whole),
        "tilt": ([level], {}, whole),
        "band": ([level], {"max_wavelength": 3000, "azimuth": 70}, whole),
        "rings": ([level], {}, {"OUTPUT": "table"}),
        "plane": ([level], {"robust": True}, parts),
        "trend": ([stations], {"order": 2}, {"OUTPUT": "table"}),
        "spectral": ([level], {}, parts),
        "drawn": ([level], {"anomalies": sample.outlines}, parts),
        "higher": ([level], {}, parts),
        "ring": ([level], {}, parts),
        "modes": ([level], {}, parts | {"MODES": "modes"}),
        "optimum": ([level], {}, parts | {"CURVE": "curve"}),
        "compared": ([level], {}, {}),
        "section": ([level, line, regional], {}, {"OUTPUT": "table"}),
        "vectors": ([residual], {}, grid),
        "pull": ([sources], {"cell_size": 250}, grid),
        "poles": ([residual], {}, {"OUTPUT": "poles"}),
        "bodies": ([poles, residual], {}, {"OUTPUT": "centres", "BODIES": "shapes"}),
        "blocks": (
            [stations, bodies],
            {"max_bodies": 1},
            {"OUTPUT": "centres", "BODIES": "shapes", "RESIDUALS": "residuals"},
        ),
        "euler": ([residual], {}, {"OUTPUT": "solutions"}),
        "chart": ([[bodies], residual], {}, {}),
        "masses": ([residual, None, bodies], {"density_contrast": 800}, {"OUTPUT": "areas"}),
    }


def function_of(step):
    name = ALGORITHMS[STEPS[step][0]].FUNCTION
    return getattr(api, f"{name}_at_stations" if step == "trend" else name)


def assert_same(product, path):
    if isinstance(product, api.Grid):
        stored = api.read_grid(path)
        np.testing.assert_allclose(stored.values, product.values, rtol=1e-7, atol=1e-9)
        assert stored.lattice.transform == pytest.approx(product.lattice.transform)
        assert (stored.unit, stored.kind, stored.height) == (
            product.unit,
            product.kind,
            product.height,
        )
        return
    assert QgsVectorLayer(path).featureCount() == len(product) > 0
    for name, values in product.columns.items():
        if values.dtype.kind in "fi":
            np.testing.assert_allclose(
                column(path, name), values, rtol=1e-7, atol=1e-9, err_msg=name
            )


@pytest.mark.parametrize("step", STEPS)
def test_the_same_numbers_log_and_warnings(written, calls, tmp_path, step):
    (inputs, settings, products), done = calls[step], written[1][step]
    warned, fractions = [], []
    result = function_of(step)(*inputs, **settings, warn=warned.append, progress=fractions.append)
    assert fractions == sorted(fractions)
    assert len(warned) == len(done.warned.splitlines())
    for name, value in vars(done).items():
        if name in products:
            assert_same(getattr(result, products[name]) if products[name] else result, value)
        elif isinstance(value, (int, float)) and name != "ROWS":
            assert getattr(result, name.lower()) == pytest.approx(value, rel=1e-7), name
    if isinstance(result, api.Result):
        assert list(result.record.warnings) == warned
        result.write_report(tmp_path / "report.html")
        assert "Parameters" in (tmp_path / "report.html").read_text(encoding="utf-8")


@pytest.mark.parametrize("step", STEPS)
def test_what_the_dialog_would_not_take_is_refused(calls, step):
    (inputs, settings, _), (algorithm, parameters) = calls[step], declared(STEPS[step][0])
    free = list(parameters)[len(inputs) :]
    for each in algorithm.parameterDefinitions():
        name, bad = each.name().lower(), []
        if each.type() == "enum":
            bad = [len(each.options()), "no such option"]
        elif each.type() == "number":
            bad = [
                "1,5",
                np.nan,
                *(v for v in (each.minimum() - 1, each.maximum() + 1) if abs(v) < 1e9),
            ]
        for value in bad if name in free else ():
            with pytest.raises(api.InputError):
                function_of(step)(*inputs, **settings | {name: value}, warn=lambda _: None)


def test_a_sample_needs_no_unit_typed_in(written):
    assert not [
        step for step, done in written[1].items() if "input units" in done.log and step != "profile"
    ]


@pytest.mark.parametrize("units", [None, 0])
@pytest.mark.parametrize("name", ["excessmass", "polartransform", "gradientvectors"])
def test_a_pole_reduced_grid_is_not_gravity(written, tmp_path, name, units):
    from helpers.planes import TRANSFORM, anomaly
    from helpers.rasters import write_raster

    grid = write_raster(tmp_path / "bare.tif", anomaly(), TRANSFORM, "EPSG:32633")
    pole = run(
        "reducetopole", INPUT=grid, INCLINATION=50, DECLINATION=20, OUTPUT="TEMPORARY_OUTPUT"
    )
    rest = run("regionalpolynomial", INPUT=pole.OUTPUT, RESIDUAL="TEMPORARY_OUTPUT").RESIDUAL
    assert "this needs gravity" in refusal(name, INPUT=rest, UNITS=units, OUTPUT="TEMPORARY_OUTPUT")


@pytest.mark.parametrize("output", ["memory:", "s.gpkg", "s.shp", "s.csv"])
def test_stations_keep_their_unit_and_steps(written, tmp_path, output):
    output = output if ":" in output else str(tmp_path / output)
    points = run(
        "regionalpolynomial",
        POINTS=written[1]["sample"].OUTPUT,
        VALUE_FIELD="bouguer",
        OUTPUT=output,
    )
    settings = {"VALUE_FIELD": "residual", "DEPTH": 500, "DAMPING": 0.01, "CELL_SIZE": 500}
    grid = api.open_grid(
        run("reducepoints", INPUT=points.OUTPUT, **settings, OUTPUT="TEMPORARY_OUTPUT").OUTPUT
    )
    assert (grid.unit, grid.kind) == ("mGal", "gravity")
    assert [step.method for step in grid.steps] == [
        "samplesurvey",
        "regionalpolynomial",
        "reducepoints",
    ]
