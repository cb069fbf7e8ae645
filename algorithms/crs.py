"""QGIS's CRS objects, kept whole across threads.

QGIS caches each CRS together with the thread that first made it. When Qt retires that thread,
after 30 s idle, QGIS empties the cached object, and with it every layer's copy: they still say
that they are valid, but have no definition. An object that is out of the cache is left alone.
"""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication, QgsCoordinateReferenceSystem
from qgis.PyQt.QtCore import QThread

_WKT = QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED


def outlive_this_thread() -> None:
    """Call at the end of work that may have made a CRS."""
    if QThread.currentThread() != QgsApplication.instance().thread():
        QgsCoordinateReferenceSystem.invalidateCache()


def whole(crs: Any) -> Any:
    """The same CRS, made again if it has lost its definition, as other providers' outputs do."""
    if not crs.isValid() or crs.toWkt(_WKT):
        return crs
    QgsCoordinateReferenceSystem.invalidateCache()
    remade = QgsCoordinateReferenceSystem(crs.authid())
    return remade if remade.isValid() else QgsCoordinateReferenceSystem.fromProj(crs.toProj())


def wkt_of(crs: Any) -> str:
    """Empty for no CRS, and for the stand-ins that GeoPackage uses for none."""
    if not crs.isValid() or crs.description().startswith("Undefined"):
        return ""
    wkt = str(whole(crs).toWkt(_WKT))
    return "" if '["Undefined ' in wkt[:30] else wkt


def crs_of(wkt: str, authority: tuple[str, str] | None = None) -> Any:
    if authority and (crs := QgsCoordinateReferenceSystem(":".join(authority))).isValid():
        return whole(crs)
    return whole(QgsCoordinateReferenceSystem.fromWkt(wkt))


def chosen_transformations(transform_context: Any) -> list[tuple[str, str, str]]:
    """A project's changes of datum: the two CRSs as WKT, and PROJ's pipeline."""
    found = []
    for keys, pipeline in transform_context.coordinateOperations().items():
        source, target = (wkt_of(QgsCoordinateReferenceSystem(key)) for key in keys)
        if source and target and pipeline:
            found.append((source, target, str(pipeline)))
    return found
