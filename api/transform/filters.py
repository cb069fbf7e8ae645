"""Filters that suit gravity and magnetics alike.

Below, k is the wavenumber in radians per metre, and the grid's spectrum is multiplied by the
response. After Blakely (1995), Potential Theory in Gravity and Magnetic Applications, chapter 12.
"""

from __future__ import annotations

import math
from enum import IntEnum

import numpy as np

from ...i18n import tr
from ...numerics.errors import InputError
from ...numerics.fourier import filters
from ...numerics.fourier.pipeline import Spectrum
from ...numerics.fourier.radial import Rings
from ...numerics.rounding import significant
from ..data.grids import Grid
from ..public import public
from ..support.lost_mass import record_input
from ..support.run import Choice, Options, Unpack
from .filtering import Filtering

# A gain of e³⁰ is 1e13, at which rounding alone swamps the field.
_MOST_LOG_GAIN = 30
_MOST_ORDER = 6
# Twice the shortest wavelength that a grid can hold.
_USUAL_CUT_IN_CELLS = 4
# Degrees each side. A wider wedge would hold most directions, and so choose none.
_WIDEST_WEDGE = 60
_EDGES_BYTES_PER_CELL = 36


class Direction(IntEnum):
    DOWN = 0
    UP = 1
    EAST = 2
    NORTH = 3
    AZIMUTH = 4


class Action(IntEnum):
    KEEP = 0
    REMOVE = 1


@public
def continuation(
    grid: Grid, distance: float = 100.0, cutoff: float | None = None, **options: Unpack[Options]
) -> Grid:
    """The field on a higher or lower level. The response is exp(−|k| · distance).

    Parameters
    ----------
    grid : Grid
        Level, in any CRS. Holes stay holes, as in every filter.
    distance : float
        Metres up. Negative goes down, and holds only above the sources.
    cutoff : float
        Going down, the shortest wavelength kept, in metres. By default where noise takes over.
    """
    work = Filtering("continuation", grid, options)
    distance, cutoff = work.setting("distance", distance), work.positive("cutoff", cutoff)
    level = work.plane.source.height
    height = None if level is None else level + distance
    spectrum = work.spectrum(abs(distance), filter_only=distance >= 0)
    if distance >= 0:
        title = tr("{name} up {distance:g} m", name=work.name, distance=distance)
        return work.result(spectrum, filters.upward_continuation(distance), title, height=height)
    safe, falls = filters.downward_cutoff(Rings(spectrum).radial(), -distance)
    limit = 2 * np.pi / work.setting("cutoff", cutoff, significant(2 * np.pi / safe, 3))
    if cutoff and limit * -distance > _MOST_LOG_GAIN:
        raise InputError(
            tr("That cut would amplify noise beyond all use. Raise it, or leave it empty.")
        )
    if not falls:
        work.warn(
            tr(
                "The data cannot carry the field that far down: it may be below the sources. The "
                "result is only a smoothed guess."
            )
        )
    title = tr("{name} down {distance:g} m", name=work.name, distance=-distance)
    return work.result(
        spectrum, filters.downward_continuation(-distance, limit), title, height=height
    )


@public
def derivative(
    grid: Grid,
    direction: Choice = "down",
    order: float = 1.0,
    azimuth: float | None = None,
    **options: Unpack[Options],
) -> Grid:
    """The field's change per metre. The response is |k|ⁿ down, and (i k·u)ⁿ along a level u.

    Parameters
    ----------
    grid : Grid
        Level, in any CRS.
    direction : {"down", "up", "east", "north", "azimuth"}
        Down is positive over a peak. East and north are the grid's.
    order : float
        Up to 6. Downward it may be a fraction.
    azimuth : float
        Degrees clockwise from true north, with the direction "azimuth".
    """
    work = Filtering("derivative", grid, options)
    record_input(work.plane.source.name, work)
    way, order = work.option("direction", Direction, direction), work.setting("order", order)
    if not 0 < order <= _MOST_ORDER or (way != Direction.DOWN and order % 1):
        raise InputError(tr("Give a whole order from 1 to 6, or downward any above 0 up to 6."))
    if (azimuth is not None) != (way == Direction.AZIMUTH):
        raise InputError(
            tr("An azimuth goes with the direction “Along the azimuth”. Set both, or neither.")
        )
    plane, turn = work.plane, 0.0 if azimuth is None else work.setting("azimuth", azimuth)
    spectrum = work.spectrum(filter_only=True)
    if way in (Direction.DOWN, Direction.UP):
        values = work.filtered(spectrum, filters.vertical_derivative(order, up=way == Direction.UP))
    elif way == Direction.AZIMUTH:
        values = _horizontal(work, spectrum, plane.true_bearing(turn), int(order))
    else:
        bearing = plane.grid_bearing(90 if way == Direction.EAST else 0)
        values = _horizontal(work, spectrum, bearing, int(order))
    names = [tr("down"), tr("up"), tr("east"), tr("north"), f"{turn:g}°"]
    title = tr("{name}, derivative {order:g} {way}", name=work.name, order=order, way=names[way])
    power = {1.0: "", 2.0: "²", 3.0: "³"}.get(order, f"^{order:g}")
    return plane.product(values, title, unit=f"{plane.unit}/m{power}")


def _horizontal(
    work: Filtering, spectrum: Spectrum, bearing: np.ndarray | float, order: int
) -> np.ndarray:
    if np.ndim(bearing) == 0:
        return work.filtered(spectrum, filters.horizontal_derivative(float(bearing), order))
    # North turns across the grid, so each cell has its own mix of the mixed derivatives.
    angle, total = np.radians(bearing), np.zeros(np.shape(bearing))
    for east in range(order + 1):
        share = math.comb(order, east) * np.sin(angle) ** east * np.cos(angle) ** (order - east)
        mixed = filters.mixed_derivative(east, order - east)
        total += share * work.filtered(spectrum, mixed, last=False)
    return total


@public
def edges(grid: Grid, method: Choice = "tilt", **options: Unpack[Options]) -> Grid:
    """The outlines of bodies, from the derivatives east (x), north (y) and down (z).

    Parameters
    ----------
    grid : Grid
        Level, in any CRS.
    method : {"tilt", "horizontal_gradient", "total_gradient"}
        atan(z / √(x² + y²)) in degrees; √(x² + y²); or √(x² + y² + z²).
    """
    work = Filtering("edges", grid, options, _EDGES_BYTES_PER_CELL)
    record_input(work.plane.source.name, work)
    chosen, plane = work.option("method", filters.Edges, method), work.plane
    values = filters.edge_map(work.spectrum(), chosen, plane.back, work.step(0.7, 1))
    names = [tr("Tilt"), tr("Horizontal gradient"), tr("Total gradient")]
    title = tr("{method} of {name}", method=names[chosen], name=work.name)
    unit = "°" if chosen == filters.Edges.TILT else f"{plane.unit}/m"
    return plane.product(values, title, unit=unit)


@public
def band_filter(
    grid: Grid,
    min_wavelength: float | None = None,
    max_wavelength: float | None = None,
    *,
    shape: Choice = "butterworth",
    order: float = 8.0,
    azimuth: float | None = None,
    action: Choice = "keep",
    width: float = 20.0,
    **options: Unpack[Options],
) -> Grid:
    """Keep the wavelengths between two limits, and perhaps only those of one strike.

    Parameters
    ----------
    grid : Grid
        Level, in any CRS.
    min_wavelength, max_wavelength : float
        In metres; half the amplitude passes at each. With neither and no strike, what is under
        four cells long is removed.
    shape : {"butterworth", "gaussian", "cosine"}
        Of the cut.
    order : float
        Of the Butterworth filter, from 1.
    azimuth : float
        The strike of features, in degrees clockwise from true north.
    action : {"keep", "remove"}
        What happens to the features along that strike.
    width : float
        Degrees each side of the strike at which half the amplitude passes.
    """
    work = Filtering("bandfilter", grid, options)
    record_input(work.plane.source.name, work)
    shortest = work.positive("min_wavelength", min_wavelength)
    longest = work.positive("max_wavelength", max_wavelength)
    cell = float(work.plane.grid.steps.min())
    if shortest or (longest is None and azimuth is None):
        usual = _USUAL_CUT_IN_CELLS * significant(cell, 3)
        shortest = work.setting("min_wavelength", shortest, usual)
    if longest and work.setting("max_wavelength", longest) <= (shortest or 0):
        raise InputError(tr("The longest wavelength must be above the shortest. Swap them."))
    if (limit := longest or shortest) and limit < cell:
        raise InputError(
            tr("{limit:g} m is less than a cell. Give wavelengths in metres.", limit=limit)
        )
    cut = work.option("shape", filters.RollOff, shape)
    work.number("order", order, least=1)
    sharpness = work.setting("order", order) if cut == filters.RollOff.BUTTERWORTH else 0
    chosen = filters.band_pass(shortest, longest, cut, sharpness)
    if azimuth is not None:
        if not 0 < (width := work.setting("width", width)) <= _WIDEST_WEDGE:
            raise InputError(tr("The angle each side must be above 0 and at most 60. Change it."))
        strike = work.plane.compass.bearing(work.setting("azimuth", azimuth))
        remove = work.option("action", Action, action) == Action.REMOVE
        chosen = filters.directional(chosen, strike, width, remove)
    spectrum = work.spectrum(reach=(limit or 0) / 4, filter_only=True)
    return work.result(spectrum, chosen, tr("{name}, filtered", name=work.name))
