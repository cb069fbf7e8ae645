"""Fitted sources as a table of 3D points.

The first row's `model` holds, as JSON, what belongs to the whole fit. Nothing lives outside the
rows, so a temporary layer or a copy in another GeoPackage is as good as the file.
"""

from __future__ import annotations

import json
import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ..i18n import tr
from ..numerics.data import Sources
from ..numerics.directions import DirectionMap
from ..numerics.errors import InputError
from ..numerics.layered.layers import DENSE, SPARSE
from ..numerics.progress import Progress, silent
from ..numerics.summation.kernels import Dipoles
from .coordinates import Frame, frame_of
from .geopackage.reading import NotPlainPoints, column_names, find_table, read_rows
from .geopackage.writing import write_points
from .provenance import Record, parsed_steps, plain_steps

FORMAT = "lodeline-sources"
FORMAT_VERSION = 3  # each fit is written in the oldest version that holds it
SOURCE_COLUMNS = ("strength", "layer", "reach")
# Since version 2. The stations have nothing to do with the sources whose rows they share.
_STATION_COLUMNS = ("station_x", "station_y", "station_z", "station_error")
NUMBER_COLUMNS = (*SOURCE_COLUMNS, "power", *_STATION_COLUMNS)
_KERNELS = {1: "1/r", 2: "z/r3", 3: "dipole"}  # by version, which is also the falloff
MODEL_COLUMN = "model"
_SETTINGS = ("background", "depth", "damping", "cell_size", "height")
_SINCE_VERSION_2 = ("centre", "slopes", "background_given", "density", "detail")
_SINCE_VERSION_3 = ("main_field", "magnetisation")


@dataclass(frozen=True, eq=False)
class StoredSources:
    """Fitted sources, with all that is needed to use them.

    Attributes
    ----------
    sources : Sources
        The point sources, in metres.
    frame : Frame
        Their CRS: its `wkt`, its `name` and its `metres_per_unit`.
    field, unit : str
        The name and the unit of what was fitted.
    steps : tuple of Record
        The methods that made them, first to last.
    """

    sources: Sources
    frame: Frame
    field: str = ""
    unit: str = ""
    steps: tuple[Record, ...] = ()


def to_table(stored: StoredSources) -> tuple[np.ndarray, dict[str, np.ndarray]]:
    """Points in the CRS's units with Z in metres, and the columns.

    Sources that were read from version 1 are written in it, since they lack what version 2 adds.
    """
    sources, unit = stored.sources, stored.frame.metres_per_unit
    model = {
        "format": FORMAT,
        "version": sources.falloff,
        "kernel": _KERNELS[sources.falloff],
        "count": len(sources),
        "sums": _sums(sources),
        **{name: getattr(sources, name) for name in _SETTINGS},
        "bounds": sources.bounds,
        "field": stored.field,
        "unit": stored.unit,
        "crs": stored.frame.wkt,
        "steps": plain_steps(stored.steps),
    }
    columns = {name: getattr(sources, name) for name in SOURCE_COLUMNS}
    if sources.falloff > 1:
        model |= {name: getattr(sources, name) for name in _SINCE_VERSION_2}
        stations = np.full((len(sources), len(_STATION_COLUMNS)), np.nan)
        stations[: len(sources.stations)] = sources.stations
        columns |= {"power": sources.power, **dict(zip(_STATION_COLUMNS, stations.T))}
    if sources.dipoles:
        directions = sources.dipoles.field, sources.dipoles.magnetisation
        model |= {name: each.nodes.tolist() for name, each in zip(_SINCE_VERSION_3, directions)}
    models = np.full(len(sources), None, object)
    models[0] = json.dumps(model)
    return sources.points / (unit, unit, 1), {**columns, MODEL_COLUMN: models}


def from_table(
    xyz: np.ndarray, numbers: Mapping[str, np.ndarray], models: Iterable[Any]
) -> StoredSources:
    """`numbers` are those of `NUMBER_COLUMNS` that the layer has."""
    model = _parse_model([text for text in models if isinstance(text, str) and text])
    try:
        frame = frame_of(model["crs"])
        unit, (strength, layer, reach) = (
            frame.metres_per_unit,
            map(numbers.__getitem__, SOURCE_COLUMNS),
        )
        west, south, east, north = map(float, model["bounds"])
        settings: dict[str, Any] = {name: float(model[name]) for name in _SETTINGS}
        sources = Sources(
            easting=xyz[:, 0] * unit,
            northing=xyz[:, 1] * unit,
            upward=xyz[:, 2],
            strength=strength,
            layer=np.nan_to_num(layer, nan=-1).astype(int),
            reach=reach,
            bounds=(west, south, east, north),
            **settings,
            **(_added_in_version_2(model, numbers) if model["version"] > 1 else {}),
        )
        count, sums = int(model["count"]), [float(each) for each in model["sums"]]
        steps = parsed_steps(model.get("steps"))
        stored = StoredSources(sources, frame, str(model["field"]), str(model["unit"]), steps)
        if not (sources.depth > 0 and all(math.isfinite(model[name]) for name in _SETTINGS)):
            raise ValueError
    except (KeyError, TypeError, ValueError):
        raise not_sources() from None
    if len(sources) != count:
        raise InputError(
            tr(
                "The layer holds {found:,} of the fit's {count:,} sources, and they only make "
                "sense together. Clear its filter and selection, or fit again.",
                found=len(sources),
                count=count,
            )
        )
    found = _sums(sources)
    same = len(sums) == len(found) and np.allclose(found, sums, rtol=1e-9, atol=0)
    if not same or (sources.power < 0).any():
        raise InputError(
            tr(
                "The sources were moved, reprojected or edited. Use the original layer, or fit "
                "again."
            )
        )
    return stored


def _sums(sources: Sources) -> list[float]:
    """Enough to notice an edit, whatever the order of the rows."""
    west, south = sources.bounds[:2]
    columns = (sources.easting - west, sources.northing - south, sources.upward, sources.strength)
    added = (sources.power, *sources.stations.T) if sources.falloff > 1 else ()
    return [float(np.abs(each).sum()) for each in (*columns, sources.layer, sources.reach, *added)]


def _added_in_version_2(model: dict[str, Any], numbers: Mapping[str, np.ndarray]) -> dict[str, Any]:
    stations = np.column_stack([numbers[name] for name in _STATION_COLUMNS])
    (east, north), (by_east, by_north) = (map(float, model[name]) for name in ("centre", "slopes"))
    density, detail = float(model["density"]), float(model["detail"])
    if not np.isfinite([east, north, by_east, by_north, detail]).all() or detail < 0:
        raise ValueError
    if density not in (SPARSE, DENSE):
        raise ValueError
    return {
        "falloff": int(model["version"]),
        "dipoles": _added_in_version_3(model) if model["version"] > 2 else None,
        "centre": (east, north),
        "slopes": (by_east, by_north),
        "background_given": bool(model["background_given"]),
        "density": density,
        "detail": detail,
        "power": numbers["power"],
        "stations": stations[~np.isnan(stations).all(axis=1)],
    }


def _added_in_version_3(model: dict[str, Any]) -> Dipoles:
    west, south, east, north = map(float, model["bounds"])
    directions = []
    for name in _SINCE_VERSION_3:
        nodes = np.array(model[name], float)
        square = nodes.ndim == 3 and nodes.shape == (len(nodes), len(nodes), 3)
        if not (square and west < east and south < north):
            raise ValueError
        if not np.allclose(np.linalg.norm(nodes, axis=2), 1):
            raise ValueError
        directions.append(DirectionMap(nodes, (west, south, east, north)))
    return Dipoles(*directions)


def _parse_model(texts: list[str]) -> dict[str, Any]:
    if len(texts) != 1:
        raise InputError(
            tr(
                "The layer is not one whole set of sources: {count} rows describe a fit, and "
                "exactly one must. Clear its filter and selection, or fit again.",
                count=len(texts),
            )
        )
    try:
        model = json.loads(texts[0])
        recognised, newer = model["format"] == FORMAT, model["version"] > FORMAT_VERSION
    except (KeyError, TypeError, ValueError, RecursionError):
        raise not_sources() from None
    if not recognised:
        raise not_sources()
    if newer:
        raise InputError(
            tr(
                "These sources are in format version {found}, and this Lodeline reads up to "
                "version {known}. Update Lodeline.",
                found=model["version"],
                known=FORMAT_VERSION,
            )
        )
    return dict(model)


def not_sources() -> InputError:
    return InputError(
        tr(
            "This is not a layer of fitted sources. Choose the “Fitted sources” output of "
            "“Gridding by equivalent sources”."
        )
    )


def write_sources(path: str | Path, stored: StoredSources, progress: Progress = silent) -> None:
    xyz, columns = to_table(stored)
    write_points(path, xyz, stored.frame, columns, f"{FORMAT} {stored.sources.falloff}", progress)


def read_sources(path: str | Path, table: str | None = None) -> StoredSources:
    """Open a GeoPackage of fitted sources. `table` is needed only if it holds several."""
    try:
        found = find_table(path, table)
        present = column_names(found)[0]
        names = [name for name in NUMBER_COLUMNS if name in present]
        parts = list(read_rows(found, [*names, MODEL_COLUMN]))
        xyz = np.concatenate([part.xyz for part in parts])
        numbers = {
            name: np.concatenate([np.array(part.columns[index], float) for part in parts])
            for index, name in enumerate(names)
        }
    except (NotPlainPoints, ValueError):
        raise not_sources() from None
    return from_table(xyz, numbers, (text for part in parts for text in part.columns[-1]))
