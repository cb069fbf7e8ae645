"""lodeline:levellines, in QGIS."""

from pathlib import Path

import numpy as np
import pytest

from helpers.flights import CRS, flight
from helpers.running import Log, column, places, point_layer, refusal, run, saved, texts


@pytest.fixture(scope="module")
def survey():
    return flight(lines=10, length=1000)


def layer_of(survey, **columns):
    return point_layer(*survey.table().points.T, crs=CRS, tmi=survey.raw, **columns)


def test_every_output(survey, tmp_path):
    names = [f"<b>{each}" for each in survey.line]
    layer = saved(layer_of(survey, name=names), tmp_path / "in.gpkg")
    outputs = {"OUTPUT": "out.gpkg", "CROSSOVERS": "cross.gpkg", "REPORT": "report.html"}
    outputs = {name: str(tmp_path / file) for name, file in outputs.items()}
    done = run("levellines", INPUT=layer, VALUE_FIELD="tmi", LINE_FIELD="name", **outputs)
    assert done.LINES == 13
    assert texts(done.OUTPUT, "name") == names
    assert survey.left(column(done.OUTPUT, "levelled") - survey.clean) < 1
    assert len(places(done.CROSSOVERS)) == 30
    assert set(texts(done.CROSSOVERS, "tie")) == {"<b>20", "<b>21", "<b>22"}
    report = Path(done.REPORT).read_text("utf-8")
    assert report.count("<img") == 5
    assert "<b>" not in report


@pytest.mark.parametrize("crossovers", ["TEMPORARY_OUTPUT", "cross.gpkg"])
def test_no_heights_no_line_field_and_no_ties(crossovers, tmp_path):
    survey = flight(lines=8, ties=0, length=600)
    layer = point_layer(*survey.table().points.T[:2], crs=CRS, tmi=survey.raw)
    where = str(tmp_path / crossovers) if "." in crossovers else crossovers
    outputs = {"OUTPUT": "TEMPORARY_OUTPUT", "CROSSOVERS": where}
    done = run("levellines", INPUT=layer, VALUE_FIELD="tmi", LAG=0, **outputs)
    assert np.array_equal(column(done.OUTPUT, "track"), survey.line - 9)
    assert not len(places(done.CROSSOVERS))
    assert "With no ties" in done.log


def test_a_refusal_or_cancelling_leaves_nothing(survey, tmp_path):
    given = {"INPUT": layer_of(survey), "VALUE_FIELD": "tmi", "OUTPUT": str(tmp_path / "out.gpkg")}
    assert "Lag as a distance" in refusal("levellines", LAG=0.5, **given)
    refusal("levellines", Log(cancel_at=30), **given)
    assert not list(tmp_path.iterdir())
