"""magnetisation and the magnetic sample survey that shows it, in QGIS."""

from pathlib import Path

import numpy as np
import pytest
from qgis.core import (
    QgsProcessingException,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
)

from helpers.rasters import raster_of
from helpers.remanent import degrees_between
from helpers.running import Log, column, drawn, new_context, refusal, run, texts
from lodeline import api
from lodeline.numerics.forward.bodies import direction, total_field
from lodeline.numerics.sample_flight import CRS, DATE

WEST, SOUTH, SIDE = 500_500, 9_000_700, 3000
CORNERS = (0, 0), (SIDE, 0), (SIDE, SIDE), (0, SIDE), (0, 0)
AREA = "POLYGON((" + ",".join(f"{WEST + x} {SOUTH + y}" for x, y in CORNERS) + "))"


@pytest.fixture(scope="module")
def sample(plugin, tmp_path_factory):
    path = tmp_path_factory.mktemp("flight") / "flight.gpkg"
    return run("samplesurvey", FIELD=1, OUTPUT=str(path), BODIES="memory:")


@pytest.fixture
def inputs(sample):
    return {"INPUT": sample.OUTPUT, "VALUE_FIELD": "anomaly", "DATE": DATE}


def test_the_sample_bodies_go_into_a_forward_model(sample):
    survey = api.sample_survey(field="magnetic")
    dip, azimuth = survey.field
    angles = {"INCLINATION": dip, "DECLINATION": azimuth, "INTENSITY": survey.intensity}
    given = {"BODIES": sample.BODIES, "INPUT": sample.OUTPUT, "FIELD": 1, **angles}
    points = run("forwardmodel", **given, POINTS="memory:").POINTS
    own = total_field(survey.bodies, *survey.table.xyz.T, dip, azimuth)
    assert np.std(column(points, "modelled") - own) < 1e-4 * own.std()
    assert texts(points, "time")[0] == "2020-07-02T11:00:00Z"


def test_it_finds_the_sample_s_remanent_body_in_a_drawn_area(sample, inputs, tmp_path):
    report, log = tmp_path / "report.html", Log()
    area = drawn("Polygon", [AREA], CRS)
    found = run("magnetisation", log, **inputs, AREA=area, REPORT=str(report))
    truth = direction(column(sample.BODIES, "mag_inc")[0], column(sample.BODIES, "mag_dec")[0])
    miss = degrees_between(direction(found.MAG_INCLINATION, found.MAG_DECLINATION), truth)
    assert miss < min(6, 2 * found.ANGLE_ERROR)
    assert (found.DECIDED, found.warned) == (1, "")
    assert "Remanence: yes" in found.log
    assert Path(report).read_text(encoding="utf-8").count("<img") == 2
    assert log.steps == sorted(log.steps)


def test_its_angles_feed_the_pole_in_a_model(inputs, tmp_path):
    survey, source = api.sample_survey(field="magnetic"), QgsProcessingModelChildParameterSource
    cells, grid, out = (WEST, 50, 0, SOUTH + SIDE, 0, -50), tmp_path / "g.tif", tmp_path / "p.tif"
    raster_of(grid, lambda x, y: survey.true_field(x, y, 650), cells, (60, 60), CRS)
    steps = {
        "magnetisation": {**inputs, "AREA_WKT": AREA},
        "reducetopole": {"INPUT": str(grid), "DATE": DATE, "OUTPUT": str(out)},
    }
    model = QgsProcessingModelAlgorithm("remanent pole")
    for name, given in steps.items():
        child = QgsProcessingModelChildAlgorithm(f"lodeline:{name}")
        child.setChildId(name)
        for key, value in given.items():
            child.addParameterSources(key, [source.fromStaticValue(value)])
        for key in ("MAG_INCLINATION", "MAG_DECLINATION") if name == "reducetopole" else ():
            child.addParameterSources(key, [source.fromChildOutput("magnetisation", key)])
        model.addChildAlgorithm(child)
    results, ok = model.run({}, new_context(), Log())
    assert ok
    pole = api.read_grid(results["CHILD_RESULTS"]["reducetopole"]["OUTPUT"])
    x, y = np.meshgrid(WEST + 25 + 50 * np.arange(60), SOUTH + SIDE - 25 - 50 * np.arange(60))
    truth = survey.true_pole(x, y, 650)
    induced = api.reduce_to_pole(api.read_grid(grid), date=DATE)
    assert np.std(pole.values - truth) < 0.3 * truth.std()
    assert np.std(induced.values - truth) > truth.std()


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({"DATE": None}, "Give the date"),
        ({"VALUE_FIELD": "height"}, "needs a total-field anomaly"),
        ({"AREA_WKT": "POLYGON((0 0,9 0,9 9,0 0))"}, "covers none of the survey"),
        (
            {"AREA_WKT": "POLYGON((5e5 9e6,500200 9e6,500200 9000200,5e5 9000200,5e5 9e6))"},
            "Draw a wider area",
        ),
    ],
)
def test_bad_input_is_refused(inputs, changes, said):
    assert said in refusal("magnetisation", **{**inputs, **changes})


def test_cancelling_leaves_no_report(inputs, tmp_path):
    with pytest.raises(QgsProcessingException):
        run("magnetisation", Log(cancel_at=30), **inputs, REPORT=str(tmp_path / "report.html"))
    assert not list(tmp_path.iterdir())
