"""Level Osborne's million readings, with known line errors added."""

from __future__ import annotations

import lzma
import tempfile
from pathlib import Path

import numpy as np
from measuring import Bench, shared_file

from lodeline.formats.coordinates import labelled_frame
from lodeline.formats.geopackage.reading import find_table, read_rows
from lodeline.formats.geopackage.writing import write_points

OFFSET, DRIFT, HEADING = 6.0, 4.0, 2.0  # nT


def line_errors(line: np.ndarray, places: np.ndarray) -> np.ndarray:
    random, errors = np.random.default_rng(0), np.zeros(len(line))
    for name in np.unique(line):
        rows = np.flatnonzero(line == name)
        run = places[rows] - places[rows[0]]
        course = run[-1] / np.hypot(*run[-1])
        along = run @ course
        errors[rows] = random.normal(0, OFFSET) + HEADING * course.sum()
        errors[rows] += random.normal(0, DRIFT) * (along / np.ptp(along) - 0.5)
    return errors


def beyond_a_surface(errors: np.ndarray, places: np.ndarray) -> float:
    """RMS, less a + bx + cy + dxy, which no levelling can know."""
    x, y = (places - places.mean(axis=0)).T
    terms = np.column_stack([x**0, x, y, x * y])
    return float(np.std(errors - terms @ np.linalg.lstsq(terms, errors, rcond=None)[0]))


def main(bench: Bench) -> None:
    with lzma.open(shared_file("data/osborne-magnetic.csv.xz"), "rt") as file:
        table = np.loadtxt(file, delimiter=",", skiprows=1)
    line, places, height, published = table[:, 0], table[:, 1:3], table[:, 3], table[:, 4]
    errors = line_errors(line, places)
    columns = {"line": line, "z": height, "published": published, "spoilt": published + errors}
    survey = bench.folder / "osborne.gpkg"
    write_points(survey, places, labelled_frame("EPSG:4326"), columns)
    corrections = {}
    for name in ("spoilt", "published"):
        output = bench.folder / f"{name}.gpkg"
        fields = {"VALUE_FIELD": name, "HEIGHT_FIELD": "z", "LINE_FIELD": "line"}
        run = bench.run("levellines", INPUT=survey, **fields, OUTPUT=output)
        parts = read_rows(find_table(output), ["correction", "lag_correction"])
        corrections[name] = np.hstack([np.subtract(*np.array(p.columns, float)) for p in parts])
        print(
            f"{name}: {len(line):,} readings on {run.results['LINES']} lines in "
            f"{run.seconds:.0f} s and {run.peak_gb:.2f} GB; line errors removed "
            f"{run.results['CORRECTION_RMS']:.2f} nT, lag {run.results['LAG_DISTANCE_USED']:.1f} m"
        )
    left = errors - corrections["spoilt"]
    added, away, own = (
        beyond_a_surface(each, places) for each in (errors, left, left + corrections["published"])
    )
    print(
        f"Added {added:.2f} nT. The result is {away:.2f} nT from the published survey, and "
        f"{own:.2f} nT from that survey levelled."
    )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        main(Bench(Path(folder)))
