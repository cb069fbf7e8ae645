"""Changes of datum that the user chose, in place of PROJ's own choice.

Called from `coordinates.py` only, inside its threads.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import pyproj

# A transformer, and the direction to run it in.
Leg = tuple[pyproj.Transformer, str]


@dataclass(frozen=True)
class DatumTransformation:
    """How to go from one CRS to another, as in a QGIS project's list of transformations.

    It also serves any other pair of CRSs on the same two datums, in either direction.

    Attributes
    ----------
    source, target : str
        The two CRSs, as WKT or codes.
    pipeline : str
        A PROJ pipeline that takes and gives X then Y, in those CRSs' units.
    """

    source: str
    target: str
    pipeline: str


def horizontal(crs: str | int) -> pyproj.CRS:
    parsed = pyproj.CRS(crs)
    return parsed.sub_crs_list[0] if parsed.is_compound else parsed


def transformer(source: pyproj.CRS, target: pyproj.CRS) -> pyproj.Transformer:
    return pyproj.Transformer.from_crs(source, target, always_xy=True)


def route(
    source: pyproj.CRS, target: pyproj.CRS, chosen: Sequence[DatumTransformation]
) -> list[Leg]:
    """The steps from `source` to `target`, through the chosen transformation that applies."""
    if chosen and not _same_datum(source, target):
        ways = [
            (*ends, each.pipeline, direction)
            for each in chosen
            for ends, direction in (
                ((horizontal(each.source), horizontal(each.target)), "FORWARD"),
                ((horizontal(each.target), horizontal(each.source)), "INVERSE"),
            )
        ]
        exact = [way for way in ways if _same_datum(way[0], source) and _same_datum(way[1], target)]
        # Degrees are worked in a projection on WGS 84. Going there by way of the map's datum puts
        # the results where the map shows the input.
        world = pyproj.CRS(4326)
        by_the_map = [
            way
            for way in ways
            if (way[3] == "FORWARD" and _same_datum(way[0], source) and _same_datum(world, target))
            or (way[3] == "INVERSE" and _same_datum(way[1], target) and _same_datum(world, source))
        ]
        for start, end, pipeline, direction in (exact or by_the_map)[:1]:
            return [
                (transformer(source, start), "FORWARD"),
                (pyproj.Transformer.from_pipeline(pipeline), direction),
                (transformer(end, target), "FORWARD"),
            ]
    return [(transformer(source, target), "FORWARD")]


def _same_datum(first: pyproj.CRS, second: pyproj.CRS) -> bool:
    bases = first.geodetic_crs, second.geodetic_crs
    if bases[0] is None or bases[1] is None:
        return False
    if bases[0].equals(bases[1], ignore_axis_order=True):
        return True
    return bool(bases[0].datum == bases[1].datum)  # as for the 2D and the 3D form of one CRS
