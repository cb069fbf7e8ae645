"""The fields of an algorithm's layers that nobody chose: for its dialog, and for a run."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Collection
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import QgsFeatureRequest, QgsProcessingFeatureSource, QgsWkbTypes

from ...api.correct.gravimeter import columns as book
from ...api.correct.total_fields import total_field_name
from ...api.data.guessing import (
    NO_COLUMN,
    SAMPLED_ROWS,
    FirstRows,
    Guess,
    Wanted,
    guess_height,
    guess_line,
    guess_unit,
    guess_value,
)
from ...api.data.tables import Table
from ..parameters.guessed import ALTERNATIVES, ROLES
from ..parameters.surveys import UNITS
from .table import every_feature, plain_value, provenance_of

DIURNAL, GRAVIMETER = "diurnal", "observedgravity"
# Any other algorithm takes any anomaly.
_WANTED = {
    "gravityanomaly": Wanted.OBSERVED_GRAVITY,
    GRAVIMETER: Wanted.OBSERVED_GRAVITY,
    "gravitytobodies": Wanted.GRAVITY_ANOMALY,
    "linestopole": Wanted.MAGNETIC_ANOMALY,
    "magneticanomaly": Wanted.TOTAL_FIELD,
    "magneticstotilt": Wanted.MAGNETIC_ANOMALY,
    "magnetisation": Wanted.MAGNETIC_ANOMALY,
    "reducemagnetics": Wanted.MAGNETIC_ANOMALY,
}


@dataclass(frozen=True, eq=False)
class LayerStart:
    rows: FirstRows
    has_z: bool
    z_is_zero: bool  # as where a 2D survey was saved with Z


def layer_start(source: Any, layer: Any) -> LayerStart:
    """`source` is the layer itself, or the part of it that a run reads."""
    request = QgsFeatureRequest().setLimit(SAMPLED_ROWS)
    is_part = isinstance(source, QgsProcessingFeatureSource)
    found = every_feature(source, request) if is_part else source.getFeatures(request)
    features = list(itertools.islice(found, SAMPLED_ROWS))
    cells = [feature.attributes() for feature in features]
    columns = {
        name: [plain_value(row[place]) for row in cells]
        for place, name in enumerate(source.fields().names())
    }
    z = np.array([each.geometry().vertexAt(0).z() for each in features if each.hasGeometry()])
    has_z = QgsWkbTypes.hasZ(source.wkbType()) or bool(np.isfinite(z).any())
    known = provenance_of(layer)
    return LayerStart(
        FirstRows(columns, known.units, known.steps), has_z, not np.nan_to_num(z).any()
    )


def guessed_fields(algorithm: Any) -> list[Any]:
    """Its definitions, in the order in which to guess them."""
    found = map(algorithm.parameterDefinition, ROLES)
    fields = [each for each in found if each is not None and each.type() == "field"]
    # There a line is part of each station's name, which only the user can know.
    return [f for f in fields if (algorithm.name(), f.name()) != (GRAVIMETER, "LINE_FIELD")]


def is_given_otherwise(algorithm: Any, name: str, given: Callable[[str], bool]) -> bool:
    """With no clearance to go with it, a DEM is for the terrain and not for the heights."""
    others = [each for each in ALTERNATIVES.get(name, ()) if algorithm.parameterDefinition(each)]
    return any(given(each) for each in others if each != "DEM" or "CLEARANCE" in others)


def guess_field(algorithm: str, name: str, rows: FirstRows, taken: Collection[str]) -> Guess:
    """`taken` are the fields that the algorithm's other parameters have."""
    role, wanted = ROLES[name], _WANTED.get(algorithm, Wanted.ANOMALY)
    if role == "reading" or (role == "value" and algorithm == DIURNAL):
        return _raw_reading(algorithm, rows)
    if role == "value":
        return guess_value(rows, wanted, taken)
    if role == "height":
        return guess_height(rows, wanted, taken)
    from ...api.importing.roles import guess_date, guess_time  # slow, and few jobs need them

    return {"line": guess_line, "time": guess_time, "date": guess_date}[role](rows)


def unit_option(rows: FirstRows, value_field: str, offered: int) -> int | None:
    """Among the first `offered` options of UNITS."""
    unit = guess_unit(rows, value_field) if value_field in rows.columns else ""
    return UNITS.index(unit) if unit in UNITS[:offered] else None


def _raw_reading(algorithm: str, rows: FirstRows) -> Guess:
    """Never a column that was corrected, which would be corrected twice."""
    if (said := rows.said("value")) not in ("", NO_COLUMN):
        return Guess(said)
    if algorithm == DIURNAL:
        return Guess(total_field_name(rows.columns, None))
    names_only = Table(None, dict.fromkeys(rows.columns, np.empty(0)))
    return Guess(book.usual_column(names_only, book.READING) or "")
