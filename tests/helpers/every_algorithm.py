"""Every algorithm, on the sample survey. "step.OUTPUT" stands for what an earlier step wrote."""

import numpy as np

from .flights import written_flight
from .networks import survey, written_book

LEVEL, RESIDUAL = {"INPUT": "level.OUTPUT"}, {"INPUT": "plane.RESIDUAL"}
STATIONS = {"INPUT": "sample.OUTPUT", "VALUE_FIELD": "bouguer", "HEIGHT_FIELD": "height"}
ANGLES = {"INCLINATION": -35, "DECLINATION": 12}
MAGNETIC = {"INPUT": "magnetic.OUTPUT", **ANGLES}
LINE = "LINESTRING(400500 6500500, 407500 6507500)"

# By step: the algorithm, its inputs, and the outputs to write.
STEPS = {
    "sample": ("samplesurvey", {"SEED": 1}, "OUTPUT.gpkg DEM.tif BODIES.gpkg"),
    "imported": ("importsurvey", {"INPUT": "given.TABLE", "CRS": "EPSG:32719"}, "OUTPUT.gpkg"),
    "observed": ("observedgravity", {"INPUT": "given.BOOK"}, "OUTPUT.gpkg OCCUPATIONS.gpkg"),
    "dem": ("importgrid", {"INPUT": "sample.DEM"}, "OUTPUT.tif"),
    "bouguer": (
        "gravityanomaly",
        {"INPUT": "imported.OUTPUT", "VALUE_FIELD": "g", "HEIGHT_FIELD": "z", "DEM": "sample.DEM"},
        "OUTPUT.gpkg",
    ),
    "igrf": (
        "magneticanomaly",
        {"INPUT": "imported.OUTPUT", "VALUE_FIELD": "f", "HEIGHT_FIELD": "z", "DATE": "2020-03-01"},
        "OUTPUT.gpkg",
    ),
    "diurnal": ("diurnal", {"INPUT": "given.ROVER", "BASE": "given.STATION"}, "OUTPUT.gpkg"),
    "lines": ("levellines", {"INPUT": "given.FLIGHT", "VALUE_FIELD": "value"}, "OUTPUT.gpkg"),
    "level": (
        "reducepoints",
        {**STATIONS, "CELL_SIZE": 125, "DEPTH": 500, "DAMPING": 0.01},
        "OUTPUT.tif SOURCES.gpkg RESIDUALS.gpkg",
    ),
    "dipoles": (
        "reducemagnetics",
        {**STATIONS, **ANGLES, "UNITS": 3, "CELL_SIZE": 250, "DEPTH": 800},
        "OUTPUT.tif POLE.tif AMPLITUDE.tif",
    ),
    "draped": (
        "sourcestogrid",
        {
            "SOURCES": "level.SOURCES",
            "TARGET_SURFACE": "sample.DEM",
            "TARGET_CLEARANCE": 80,
            "CELL_SIZE": 250,
        },
        "OUTPUT.tif",
    ),
    "slopes": (
        "sourcestopoints",
        {"SOURCES": "level.SOURCES", "INPUT": "sample.OUTPUT", "QUANTITY": 1},
        "OUTPUT.gpkg",
    ),
    "profile": (
        "reduceprofile",
        {"INPUT": "imported.OUTPUT", "VALUE_FIELD": "f", "HEIGHT_FIELD": "z"},
        "OUTPUT.gpkg",
    ),
    "levelled": (
        "reducegrid",
        {"INPUT": "draped.OUTPUT", "SURFACE": "sample.DEM", "CLEARANCE": 80, "METHOD": 1},
        "OUTPUT.tif",
    ),
    "modelled": (
        "forwardmodel",
        {"BODIES": "sample.BODIES", "INPUT": "sample.OUTPUT", "CELL_SIZE": 250},
        "OUTPUT.tif POINTS.gpkg",
    ),
    "magnetic": (
        "forwardmodel",
        {
            "BODIES": "sample.BODIES",
            "FIELD": 1,
            "SUSCEPTIBILITY_FIELD": "density",
            "INTENSITY": 5,
            "GRID": "level.OUTPUT",
            "TARGET_HEIGHT": 2100,
            **ANGLES,
        },
        "OUTPUT.tif",
    ),
    "up": ("continuation", LEVEL, "OUTPUT.tif"),
    "down": ("continuation", {**LEVEL, "DISTANCE": -150}, "OUTPUT.tif"),
    "slope": ("derivative", {**LEVEL, "DIRECTION": 4, "AZIMUTH": 30}, "OUTPUT.tif"),
    "pole": ("reducetopole", MAGNETIC, "OUTPUT.tif"),
    "equator": ("reducetoequator", {"INPUT": "magnetic.OUTPUT", "DATE": "2015.5"}, "OUTPUT.tif"),
    "pseudo": ("pseudogravity", MAGNETIC, "OUTPUT.tif"),
    "tilt": ("edges", LEVEL, "OUTPUT.tif"),
    "band": ("bandfilter", {**LEVEL, "MAX_WAVELENGTH": 3000, "AZIMUTH": 70}, "OUTPUT.tif"),
    "rings": ("spectrum", LEVEL, "OUTPUT.gpkg"),
    "plane": ("regionalpolynomial", {**LEVEL, "ROBUST": True}, "REGIONAL.tif RESIDUAL.tif"),
    "trend": (
        "regionalpolynomial",
        {"POINTS": "sample.OUTPUT", "VALUE_FIELD": "bouguer", "ORDER": 2},
        "OUTPUT.gpkg",
    ),
    "spectral": ("regionalspectral", LEVEL, "REGIONAL.tif RESIDUAL.tif"),
    "drawn": ("regionalgraphical", {**LEVEL, "ANOMALIES": "sample.BODIES"}, "REGIONAL.tif"),
    "higher": ("regionalupward", LEVEL, "RESIDUAL.tif"),
    "ring": ("regionalconvolution", LEVEL, "RESIDUAL.tif"),
    "modes": ("regionalemd", LEVEL, "RESIDUAL.tif MODES.tif"),
    "optimum": ("optimumheight", LEVEL, "CURVE.gpkg RESIDUAL.tif"),
    "compared": ("compareregionals", LEVEL, "REPORT.html"),
    "section": (
        "gridprofile",
        {**LEVEL, "REGIONAL": "plane.REGIONAL", "LINES_WKT": LINE},
        "OUTPUT.gpkg",
    ),
    "vectors": ("gradientvectors", RESIDUAL, "OUTPUT.tif"),
    "pull": ("gradientvectors", {"SOURCES": "level.SOURCES", "CELL_SIZE": 250}, "OUTPUT.tif"),
    "poles": ("polartransform", RESIDUAL, "OUTPUT.gpkg"),
    "bodies": (
        "clusterpoles",
        {"INPUT": "poles.OUTPUT", "GRID": "plane.RESIDUAL"},
        "OUTPUT.gpkg BODIES.gpkg",
    ),
    "blocks": (
        "fitbodies",
        {**STATIONS, "START": "bodies.OUTPUT", "MAX_BODIES": 1},
        "OUTPUT.gpkg BODIES.gpkg RESIDUALS.gpkg",
    ),
    "flight": ("samplesurvey", {"FIELD": 1}, "OUTPUT.gpkg"),
    "remanence": (
        "magnetisation",
        {"INPUT": "flight.OUTPUT", "VALUE_FIELD": "anomaly", "DATE": "2020-07-02"},
        "REPORT.html",
    ),
    "euler": ("euler", RESIDUAL, "OUTPUT.gpkg"),
    "chart": ("sourcechart", {"LAYERS": "bodies.OUTPUT", "GRID": "plane.RESIDUAL"}, "REPORT.html"),
    "masses": (
        "excessmass",
        {**RESIDUAL, "BODIES": "bodies.OUTPUT", "DENSITY_CONTRAST": 800},
        "OUTPUT.gpkg",
    ),
}


def run_every_step(folder, run):
    """`run` takes an algorithm's name and its parameters. Gives what it returns, by step."""
    along = np.arange(0, 6000, 100)
    height = 1500 + 200 * np.sin(along / 700)
    bump = 1 / (1 + ((along - 3000) / 800) ** 2)
    rows = [401_000 + along, 6_504_000 + 0 * along, height, 979_000 + bump, 23_500 + 200 * bump]
    table = folder / "table.csv"
    np.savetxt(table, np.column_stack(rows), "%.4f", ",", header="x,y,z,g,f", comments="")
    files, results = {"given.TABLE": str(table)}, {}
    for name, minutes in (("ROVER", range(5, 50, 7)), ("STATION", range(60))):
        lines = [f"2024-05-06 09:{each:02d}:00,{48_000 + each / 4}\n" for each in minutes]
        files[f"given.{name}"] = str(folder / f"{name}.csv")
        (folder / f"{name}.csv").write_text("time,total_field\n" + "".join(lines))
    files["given.FLIGHT"] = written_flight(folder / "flight.gpkg")
    files["given.BOOK"] = written_book(folder / "book.csv", survey(0))
    for step, (algorithm, inputs, wanted) in STEPS.items():
        outputs = {each.split(".")[0]: str(folder / f"{step}-{each}") for each in wanted.split()}
        results[step] = run(algorithm, {k: files.get(v, v) for k, v in inputs.items()} | outputs)
        files |= {f"{step}.{name}": path for name, path in outputs.items()}
    return results
