"""Coordinate systems: find one in which distances are true, and move points into it."""

from __future__ import annotations

import functools
import re
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from typing import Any, TypeVar, cast

import numpy as np
import pyproj
from pyproj.crs.coordinate_operation import UTMConversion
from pyproj.crs.crs import ProjectedCRS
from pyproj.database import query_crs_info
from pyproj.enums import PJType

from ..i18n import tr
from ..numerics.errors import InputError, Warn, python_warning
from ..numerics.parallel import each
from ..numerics.progress import Progress, silent
from .compass import Compass
from .datums import DatumTransformation, horizontal, route, transformer

Function = TypeVar("Function", bound=Callable[..., Any])

# A projection that stretches distances by more than this is replaced. Web Mercator usually does.
_MOST_STRETCH = 0.005
_POINTS_AT_ONCE = 250_000
_COMPASS_STEP = 1e-4  # degrees: about 10 m


def _in_own_thread(function: Function) -> Function:
    """pyproj keeps a context per thread. It dangles when Qt reuses one, and crashes QGIS."""

    @functools.wraps(function)
    def wrapper(*args: Any, **kwargs: Any) -> Any:
        with ThreadPoolExecutor(1) as thread:
            try:
                return thread.submit(function, *args, **kwargs).result()
            except pyproj.exceptions.ProjError as error:
                raise InputError(
                    tr("The CRS cannot be used: {reason}. Set another CRS.", reason=error)
                ) from None

    return cast(Function, wrapper)


@dataclass(frozen=True)
class Frame:
    """Where the work is done: a CRS's coordinates, scaled to metres. No WKT means no CRS."""

    wkt: str = ""
    name: str = ""
    metres_per_unit: float = 1.0
    authority: tuple[str, str] | None = None
    in_degrees: bool = False  # then it can label a file, but no work can be done in it
    transformations: Sequence[DatumTransformation] = ()

    def enter(
        self, x: np.ndarray, y: np.ndarray, crs: str, progress: Progress = silent
    ) -> tuple[np.ndarray, np.ndarray]:
        """Coordinates in `crs` to easting and northing in metres."""
        x, y = transform(x, y, crs, self.wkt, progress, self.transformations)
        return x * self.metres_per_unit, y * self.metres_per_unit

    def leave(
        self, easting: np.ndarray, northing: np.ndarray, crs: str, progress: Progress = silent
    ) -> tuple[np.ndarray, np.ndarray]:
        x, y = easting / self.metres_per_unit, northing / self.metres_per_unit
        return transform(x, y, self.wkt, crs, progress, self.transformations)

    def compass(self, easting: float, northing: float) -> Compass:
        return compass_at(self.wkt, easting / self.metres_per_unit, northing / self.metres_per_unit)


def frame_of(crs: str | None) -> Frame:
    """The frame of a projected CRS, given as WKT or a code such as "EPSG:32610"."""
    frame = labelled_frame(crs)
    if frame.in_degrees:
        raise InputError(tr("{crs} is in degrees. Give a projected CRS.", crs=frame.name))
    return frame


@_in_own_thread
def labelled_frame(crs: str | None) -> Frame:
    """Of any CRS, even one in degrees."""
    return _frame(horizontal(crs)) if crs else Frame()


@_in_own_thread
def vertical_unit(crs: str) -> float | None:
    """Metres in one unit of height, if the CRS says. Negative for a depth axis."""
    for axis in pyproj.CRS(crs).axis_info if crs else []:
        if axis.direction in ("up", "down"):
            return float(axis.unit_conversion_factor) * (1 if axis.direction == "up" else -1)
    return None


@_in_own_thread
def compass_at(crs: str, x: float, y: float) -> Compass:
    """X is east and Y north in a CRS that is not tied to the Earth."""
    parsed = horizontal(crs) if crs else None
    if parsed is None or parsed.geodetic_crs is None:
        return Compass()
    longitude, latitude = transformer(parsed, pyproj.CRS(4326)).transform(x, y)
    step = np.array([-_COMPASS_STEP, _COMPASS_STEP])
    project = transformer(pyproj.CRS(4326), parsed).transform
    north = project(np.full(2, longitude), np.clip(latitude + step, -90, 90))
    east = project(longitude + step, np.full(2, latitude))
    directions = {axis.direction for axis in parsed.axis_info[:2]}
    # Both axes of a polar projection are said to run south, or both north.
    turned = len(directions) == 2 and bool(directions & {"west", "south"})
    # Across the 180th meridian a step east in degrees would seem to run west.
    eastward = np.array([1.0, 0.0]) if parsed.is_geographic else np.diff(east)[:, 0]
    return Compass.measured(eastward, np.diff(north)[:, 0], turned)


@_in_own_thread
def as_wkt(crs: str) -> str:
    return crs if not crs or "[" in crs else str(pyproj.CRS(crs).to_wkt())


@_in_own_thread
def projjson_as_wkt(crs: dict[str, Any]) -> str:
    return str(pyproj.CRS.from_json_dict(crs).to_wkt())


@_in_own_thread
def recognised(description: str) -> str:
    """WKT for a code, WKT, a PROJ string or a CRS's exact name. Empty if there is no such CRS."""
    try:
        crs = pyproj.CRS(description)
    except pyproj.exceptions.CRSError:
        return ""
    # PROJ would take a name that is only somewhat alike.
    if not re.search(r"[\[+]|^EPSG:", description) and crs.name.lower() != description.lower():
        return ""
    code = crs.to_epsg(min_confidence=70)
    return str((pyproj.CRS(code) if code else crs).to_wkt())


@functools.cache
@_in_own_thread
def geographic_codes() -> dict[str, int]:
    """EPSG's geographic CRSs, by their names in capitals and with nothing between the words."""
    found = query_crs_info("EPSG", [PJType.GEOGRAPHIC_2D_CRS])
    return {re.sub(r"[\W_]", "", each.name.upper()): int(each.code) for each in found}


@_in_own_thread
def utm_on(geographic_code: int, zone: int, hemisphere: str) -> str:
    base = pyproj.CRS(geographic_code)
    name = f"{base.name} / UTM zone {zone}{hemisphere}"
    crs = ProjectedCRS(UTMConversion(str(zone), hemisphere), name, geodetic_crs=base)
    return recognised(crs.to_wkt())


@_in_own_thread
def is_on_earth(crs: str) -> bool:
    """False for no CRS, and for a mine or site grid."""
    return bool(crs) and horizontal(crs).geodetic_crs is not None


def choose_frame(
    x: np.ndarray, y: np.ndarray, crs: str, wanted: str = "", warn: Warn = python_warning
) -> Frame:
    """`wanted` if given; else `crs` if it keeps distances true; else a projection that does."""
    step = max(1, len(x) // 1000)
    x, y = x[::step], y[::step]
    if not crs and not wanted:
        warn(tr("The layer has no CRS, so its coordinates are taken as metres."))
        return Frame()
    frame, stretch = _choose(x, y, crs or wanted, wanted if crs else "")
    if stretch > 2 * _MOST_STRETCH:
        warn(
            tr(
                "{crs} changes distances by up to {stretch:.1%} over this survey.",
                crs=frame.name,
                stretch=stretch,
            )
        )
    return frame


@_in_own_thread
def _choose(x: np.ndarray, y: np.ndarray, crs: str, wanted: str) -> tuple[Frame, float]:
    source = horizontal(crs)
    if source.geodetic_crs is None:  # a mine or site grid
        return _frame(source), 0.0
    if source.is_geocentric:
        raise InputError(tr("The layer's CRS is geocentric. Reproject the layer first."))
    longitude, latitude = transformer(source, pyproj.CRS(4326)).transform(x, y)
    placed = (np.abs(latitude) <= 90) & (np.abs(longitude) <= 360)
    if not placed.all():
        raise InputError(
            tr(
                "The coordinates ({x:.9g}, {y:.9g}) are impossible in the layer's CRS, {crs}. "
                "Set the right CRS on the layer, and check that X and Y are not swapped.",
                x=x[~placed][0],
                y=y[~placed][0],
                crs=source.name,
            )
        )
    fitting = _fitting_projection(longitude, latitude)
    best = _stretch(fitting, longitude, latitude)
    chosen = horizontal(wanted) if wanted else source
    stretch = _stretch(chosen, longitude, latitude) if chosen.is_projected else np.inf
    if wanted and stretch > max(10 * _MOST_STRETCH, 2 * best):
        raise InputError(
            tr(
                "Distances in {crs} are not true metres over this survey. Choose a local "
                "projection such as {fitting}, or leave the CRS empty.",
                crs=chosen.name,
                fitting=_frame(fitting).name,
            )
        )
    if wanted or stretch <= max(_MOST_STRETCH, 2 * best):
        return _frame(chosen), stretch
    return _frame(fitting), best


def _fitting_projection(longitude: np.ndarray, latitude: np.ndarray) -> pyproj.CRS:
    # The mean direction, so that a survey across the 180th meridian has its centre inside it.
    east = float(np.degrees(np.angle(np.exp(1j * np.radians(longitude)).mean())))
    north = float(latitude.mean())
    if abs(north) < 80:
        utm = pyproj.CRS((32600 if north >= 0 else 32700) + int((east + 180) // 6) % 60 + 1)
        if _stretch(utm, longitude, latitude) <= _MOST_STRETCH:
            return utm
    centre = {"lat_0": round(north, 1), "lon_0": round(east, 1)}
    description = pyproj.CRS.from_dict({"proj": "stere", "datum": "WGS84", **centre}).to_json_dict()
    name = "WGS 84 / stereographic at {lat_0}, {lon_0}".format(**centre)
    return pyproj.CRS.from_json_dict({**description, "name": name})


def _stretch(crs: pyproj.CRS, longitude: np.ndarray, latitude: np.ndarray) -> float:
    """The greatest relative error of a short step, measured, since formulas miss Web Mercator's."""
    project, earth = transformer(pyproj.CRS(4326), crs), pyproj.Geod(ellps="WGS84")
    here, ones, worst = (
        np.array(project.transform(longitude, latitude)),
        np.ones(len(latitude)),
        0.0,
    )
    for azimuth in (0, 45, 90):
        there = np.array(
            project.transform(*earth.fwd(longitude, latitude, azimuth * ones, ones)[:2])
        )
        if not (np.isfinite(here).all() and np.isfinite(there).all()):
            return np.inf
        steps = np.hypot(*(there - here)) * crs.axis_info[0].unit_conversion_factor
        worst = max(worst, float(np.quantile(np.abs(steps - 1), 0.99)))
    return worst


def transform(
    x: np.ndarray,
    y: np.ndarray,
    source: str,
    target: str,
    progress: Progress = silent,
    chosen: Sequence[DatumTransformation] = (),
) -> tuple[np.ndarray, np.ndarray]:
    """NaN where a point has no place in `target`. With either CRS missing, nothing moves."""
    if not source or not target or not len(x) or _same(source, target):
        return x, y

    @_in_own_thread
    def part(start: int) -> np.ndarray:
        places = x[start : start + _POINTS_AT_ONCE], y[start : start + _POINTS_AT_ONCE]
        for step, direction in route(horizontal(source), horizontal(target), chosen):
            places = step.transform(*places, direction=direction)
        # For one point, pyproj gives plain numbers.
        return np.reshape(places, (2, -1))

    moved = np.hstack(each(part, range(0, len(x), _POINTS_AT_ONCE), progress))
    moved[:, ~np.isfinite(moved).all(axis=0)] = np.nan
    return moved[0], moved[1]


@_in_own_thread
def _same(first: str, second: str) -> bool:
    return horizontal(first).equals(horizontal(second), ignore_axis_order=True)


def _frame(crs: pyproj.CRS) -> Frame:
    authority = crs.to_authority(min_confidence=90)
    name = f"{crs.name} ({':'.join(authority)})" if authority else crs.name
    unit = float(crs.axis_info[0].unit_conversion_factor)
    return Frame(crs.to_wkt(), name, unit, authority, crs.is_geographic)


@_in_own_thread
def as_wkt1(crs: str) -> str:
    """Empty if that older form cannot state the CRS, or would change it."""
    parsed = pyproj.CRS(crs)
    try:
        text = parsed.to_wkt("WKT1_GDAL")
    except pyproj.exceptions.CRSError:
        return ""
    # WKT1 may leave out the order of the axes, but then the CRS's code still tells it.
    has_code = "id" in parsed.to_json_dict()
    return text if text and (has_code or parsed.equals(text, ignore_axis_order=True)) else ""
