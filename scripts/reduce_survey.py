"""Reduce a survey to a level grid through QGIS. With no FILE, a sample survey is made and used."""

from __future__ import annotations

import argparse
import re
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
from headless import Profile, import_checkout

import_checkout()

from lodeline.formats.coordinates import labelled_frame  # noqa: E402
from lodeline.formats.geopackage.writing import unused_name, write_points  # noqa: E402
from lodeline.formats.text_table import TextTable  # noqa: E402
from lodeline.numerics.errors import InputError  # noqa: E402

_TEXT_SUFFIXES = (".csv", ".tsv", ".txt", ".xyz", ".dat", ".gz", ".xz")
# The name alone, or followed by something that is not a small letter: lonWGS84, x_utm, Z (m).
_USUAL_NAMES = {
    "longitude": "longitude|long|lon",
    "latitude": "latitude|lat",
    "x": "easting|east|x",
    "y": "northing|north|y",
    "height": "height|elevation|elev|altitude|alt|z",
}
_PROGRESS_MARKS = re.compile(r"^(100 - done\.|[1-9]?0(?![\d ,])|\.)+")
_ECHO = re.compile(r"-{8}|Inputs$|Results$|(?!WARNING:)[A-Z_]+:\t")


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="scripts/run",
        description=__doc__,
        epilog="example: scripts/run stations.csv --value bouguer --height elevation",
    )
    add = parser.add_argument
    add("file", nargs="?", type=Path, metavar="FILE", help="a CSV table, or a point layer for QGIS")
    add("--value", help="the column of readings")
    add("--height", help="the column of heights (default: a table's by its name, a layer's Z)")
    add("--x", help="a table's easting or longitude column (default: found by its name)")
    add("--y", help="a table's northing or latitude column")
    add("--crs", help="of a table's coordinates, such as EPSG:32610 (default for degrees: WGS 84)")
    add(
        "--output", type=Path, default=Path("lodeline-output"), help="folder (default: %(default)s)"
    )
    add(
        "--set",
        action="append",
        default=[],
        metavar="NAME=VALUE",
        help="any parameter of lodeline:reducepoints, such as TARGET_HEIGHT=1500; may be repeated",
    )
    arguments = parser.parse_args()
    if arguments.file and not arguments.value:
        parser.error("say which column holds the readings, with --value")
    if not all("=" in setting for setting in arguments.set):
        parser.error("--set takes NAME=VALUE")
    return arguments


def usual_column(table: TextTable, kind: str, option: str) -> str | None:
    pattern = re.compile(f"(?i:{_USUAL_NAMES[kind]})(?![a-z])")
    whole_word = re.compile(f"({_USUAL_NAMES[kind]})(?![a-z])", re.IGNORECASE)
    found = [n for n in table.names if (whole_word if n.isupper() else pattern).match(n)]
    if len(found) > 1:
        raise InputError(f"The {kind} could be {' or '.join(found)}. Choose with {option}.")
    return found[0] if found else None


def table_to_layer(arguments: argparse.Namespace, layer: Path) -> dict[str, object]:
    table = TextTable(arguments.file, arguments.value)
    x, y, crs = arguments.x, arguments.y, arguments.crs
    degrees = crs is None or labelled_frame(crs).in_degrees
    for kinds in [("longitude", "latitude")] * degrees + [("x", "y")]:
        x = x or usual_column(table, kinds[0], "--x")
        y = y or usual_column(table, kinds[1], "--y")
    height = arguments.height or usual_column(table, "height", "--height")
    for option, name in (("--x", x), ("--y", y), ("--height", height)):
        if name is None:
            raise InputError(f"Name a column with {option}. They are: {', '.join(table.names)}.")
    x, y, height, value = (table.name_of(str(name)) for name in (x, y, height, arguments.value))
    if crs is None and re.match(_USUAL_NAMES["longitude"], x, re.IGNORECASE):
        crs = "EPSG:4326"
    errors = [s.partition("=")[2] for s in arguments.set if s.startswith("ERROR_FIELD=")]
    fields = list(dict.fromkeys([height, value, *map(table.name_of, errors)]))
    lines, (east, north, *numbers) = table.read([x, y, *fields])
    print(f"Read {len(lines):,} rows: x = {x}, y = {y} ({crs or 'no CRS'}), height = {height}")
    columns = dict(zip(fields, numbers))
    columns[unused_name("file_line", {field.lower() for field in fields})] = lines
    write_points(layer, np.column_stack([east, north]), labelled_frame(crs), columns)
    return {"INPUT": layer, "VALUE_FIELD": value, "HEIGHT_FIELD": height}


def show(profile: Profile, algorithm: str, parameters: dict[str, object]) -> None:
    """Run an algorithm, and pass on its log without QGIS's echo of the inputs and outputs."""
    command = profile.command(f"lodeline:{algorithm}", parameters)
    with tempfile.TemporaryFile("w+") as errors:
        with subprocess.Popen(
            command, env=profile.environment, stdout=subprocess.PIPE, stderr=errors, text=True
        ) as process:
            for line in process.stdout or ():
                line = _PROGRESS_MARKS.sub("", line.rstrip())
                if line and not _ECHO.match(line):
                    print(line, flush=True)
        if process.returncode:
            errors.seek(0)
            text = errors.read()
            # QGIS repeats the message among its own remarks.
            found = re.search(r"^ERROR:\t(.*)", text, re.MULTILINE)
            raise InputError(found[1] if found and "Traceback" not in text else text.strip())


def reduce_survey(arguments: argparse.Namespace, scratch: Path) -> None:
    folder = arguments.output.resolve()
    stem = arguments.file.name.partition(".")[0] if arguments.file else "sample"
    parameters: dict[str, object]
    if arguments.file is None:
        parameters = {
            "INPUT": folder / "sample-stations.gpkg",
            "VALUE_FIELD": "bouguer",
            "UNITS": 0,
        }
        parameters |= {"HEIGHT_FIELD": "height", "ERROR_FIELD": "error"}
    elif not arguments.file.exists():
        raise InputError(f"There is no file {arguments.file}. Check its name.")
    elif arguments.file.suffix.lower() in _TEXT_SUFFIXES:
        parameters = table_to_layer(arguments, scratch / "stations.gpkg")
    else:
        parameters = {"INPUT": arguments.file.resolve(), "VALUE_FIELD": arguments.value}
        parameters |= {"HEIGHT_FIELD": arguments.height, "CRS": arguments.crs}
    profile = Profile(scratch / "profile")
    if arguments.file is None:
        sample = {"DEM": folder / "sample-terrain.tif", "BODIES": folder / "sample-bodies.gpkg"}
        show(profile, "samplesurvey", {"OUTPUT": parameters["INPUT"], **sample})
    outputs = {
        "OUTPUT": folder / f"{stem}-level.tif",
        "REPORT": folder / f"{stem}-report.html",
        "SOURCES": folder / f"{stem}-sources.gpkg",
        "RESIDUALS": folder / f"{stem}-residuals.gpkg",
    }
    parameters |= {**outputs, **dict(setting.split("=", 1) for setting in arguments.set)}
    show(profile, "reducepoints", parameters)
    print("Wrote:", *(f"  {parameters[name]}" for name in outputs if parameters[name]), sep="\n")


if __name__ == "__main__":
    try:
        with tempfile.TemporaryDirectory() as temporary:
            reduce_survey(parse_arguments(), Path(temporary))
    except InputError as error:
        sys.exit(f"ERROR: {error}")
    except KeyboardInterrupt:
        sys.exit(130)
