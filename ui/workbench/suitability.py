"""Which of the project's rasters a tool should start with. Only names and headers are read."""

from __future__ import annotations

import re
from enum import IntEnum
from typing import Any

from ...algorithms.inputs.grids import stored_band
from ...api import Grid
from ...api.data import units
from ...api.importing.tags import grid_of_band
from ...api.support.lost_mass import MODES, PART, REGIONAL, RESIDUAL, mass_loss
from ...numerics.errors import InputError

# Whole words in a name, in Lodeline's languages, for a grid whose header does not say what it is.
_GRAVITY = re.compile(r"\b(bouguer|grav\w*|free air|isostatic\w*|cba|faa)\b")
_MAGNETIC = re.compile(r"\b(mag|magn[eé]t\w*|aeromag\w*|tmi|rtp|total field)\b")
_NO_FIELD = re.compile(
    r"\b(dem|dtm|dsm|mde|mdt|mnt|srtm\w*|lidar|el[eé]v\w*|topo\w*|terrain|terreno|relief|relieve"
    r"|altitudes?|heights?|bathy\w*|hillshade|slope|ortho\w*)\b"
)
_DOUBT = re.compile(r"\b(uncertainty|incertidumbre|incertitude)\b")
_REGIONAL = re.compile(r"^r[eé]gionale?\b")
_COLOURS = ("multibandcolor", "paletted", "singlebandcolordata")  # QGIS's renderers of pictures


class Suitability(IntEnum):
    NONE = 0  # never chosen, except by the user
    DERIVED = 1
    UNKNOWN = 2
    FIELD = 3
    BEST = 4


def header_of(layer: Any, band: int = 1) -> Grid | None:
    """None if it cannot be read. A tool says why when it reads the rest."""
    try:
        return grid_of_band(stored_band(layer, band), "", layer.name()) if layer else None
    except InputError:
        return None


def to_filter(layer: Any) -> Suitability:
    """Or to separate: a whole field, before anything that was made from it."""
    if (grid := _field(layer)) is None:
        return Suitability.NONE
    if grid.surface or mass_loss(grid.steps) or _part(grid) or units.is_not_a_field(grid.unit):
        return Suitability.DERIVED
    return Suitability.FIELD if _kind(grid) else Suitability.UNKNOWN


def to_weigh(layer: Any) -> Suitability:
    """Or to locate: gravity that has all its mass, and best without its regional plane."""
    grid = _field(layer)
    if grid is None or _kind(grid) == units.MAGNETIC or units.is_not_a_field(grid.unit):
        return Suitability.NONE
    if grid.surface or mass_loss(grid.steps):
        return Suitability.DERIVED
    if _part(grid) == RESIDUAL:
        return Suitability.BEST
    return Suitability.FIELD if _kind(grid) else Suitability.UNKNOWN


def _field(layer: Any) -> Grid | None:
    """None for heights, pictures, uncertainties and regionals."""
    if not layer.isValid() or (grid := header_of(layer)) is None:
        return None
    words = _words(grid)
    if _part(grid) in (REGIONAL, MODES) or _DOUBT.search(words):
        return None
    if _REGIONAL.search(words) and not grid.steps:
        return None
    if grid.kind:
        return grid
    is_picture = layer.renderer() is not None and layer.renderer().type() in _COLOURS
    is_named_otherwise = _NO_FIELD.search(words) and not _kind(grid)
    return None if is_picture or is_named_otherwise or units.is_not_a_field(grid.unit) else grid


def _words(grid: Grid) -> str:
    return re.sub(r"[\W\d_]+", " ", grid.name.lower())


def _kind(grid: Grid) -> str:
    named = ((units.GRAVITY, _GRAVITY), (units.MAGNETIC, _MAGNETIC))
    return grid.kind or next((kind for kind, words in named if words.search(_words(grid))), "")


def _part(grid: Grid) -> str:
    """Of the last separation that it went through."""
    parts = [str(step.settings[PART]) for step in grid.steps if PART in step.settings]
    return parts[-1] if parts else ""
