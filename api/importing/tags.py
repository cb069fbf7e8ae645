"""What a grid is, to and from a raster file's metadata."""

from __future__ import annotations

import json
import math
from urllib.parse import unquote

from ...formats.provenance import Record, Setting, parsed_json, parsed_steps, plain_steps
from ...formats.rasters.band import Labels
from ...formats.rasters.lattice import Lattice
from ...formats.rasters.stored import StoredBand
from ...version import VERSION
from ..data import units
from ..data.grids import Grid

_PREFIX = "LODELINE_"
STEPS_TAG = f"{_PREFIX}STEPS"  # JSON, percent-encoded where the format cannot hold it


def labels_of(grid: Grid) -> Labels:
    tags = {"VERSION": VERSION}
    if grid.steps:
        last = grid.steps[-1]
        tags["ALGORITHM"] = last.method
        tags |= {name.upper(): _text(value) for name, value in last.settings.items()}
        tags["STEPS"] = json.dumps(plain_steps(grid.steps))
    known = {"TARGET_HEIGHT": grid.height, "TARGET_SURFACE": grid.surface, "KIND": grid.kind}
    tags |= {name: _text(value) for name, value in known.items() if value not in (None, "")}
    unit = units.shown(grid.unit) if grid.steps else grid.unit
    prefixed = {_PREFIX + name: text for name, text in tags.items()}
    return Labels(grid.name, unit, {"UNITS": unit, **prefixed}, grid.bands)


def _text(value: Setting | None) -> str:
    return str(value).lower() if isinstance(value, bool) else str(value)


def grid_of_band(band: StoredBand, crs: str, name: str) -> Grid:
    """With its values still in the file."""
    info = band.info
    # netCDF puts a prefix of its own before ours.
    tags = {key.partition(_PREFIX)[2]: text for key, text in info.tags.items() if _PREFIX in key}
    history = tags.get("STEPS", "")
    steps = parsed_steps(parsed_json(unquote(history) if history.startswith("%") else history))
    if not steps and "ALGORITHM" in tags:  # version 0.1 recorded only the last one
        steps = (Record(tags["ALGORITHM"], version=tags.get("VERSION", "")),)
    kind = tags.get("KIND", "")
    return Grid(
        Lattice(info.rows, info.columns, info.transform, crs or info.crs),
        band,
        unit=units.stated(info.unit),
        kind=kind if kind in (units.GRAVITY, units.MAGNETIC) else "",
        height=_height(tags.get("TARGET_HEIGHT", "")),
        surface=tags.get("TARGET_SURFACE", ""),
        name=name,
        steps=steps,
    )


def _height(text: str) -> float | None:
    try:
        height = float(text)
    except ValueError:
        return None
    return height if math.isfinite(height) else None
