"""Filters that change the direction of the main field and of the magnetisation."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...i18n import tr
from ...numerics.errors import InputError
from ...numerics.fourier import magnetic
from ...numerics.fourier.differential import Nodes
from ...numerics.fourier.magnetic import Directions, angles_of
from ...numerics.fourier.pipeline import Filter, Spectrum
from ..data import units
from ..data.grids import Grid
from ..public import public
from ..support.directions import (
    WIDEST_WITH_ONE_DIRECTION,
    GivenAngles,
    MainField,
    Site,
    directions_at,
)
from ..support.fields import warn_if_no_field
from ..support.run import Options, Unpack
from .filtering import Filtering


@dataclass(frozen=True, eq=False)
class _GridDirections:
    """With each declination as a bearing in the working CRS."""

    middle: Directions
    nodes: Nodes
    at_nodes: list[Directions]


@public
def reduce_to_pole(
    grid: Grid,
    inclination: float | None = None,
    declination: float | None = None,
    *,
    date: object = None,
    mag_inclination: float | None = None,
    mag_declination: float | None = None,
    max_gain: float | None = None,
    **options: Unpack[Options],
) -> Grid:
    """The total-field anomaly as if the main field and the magnetisation were vertical.

    The response is 1 / (Θf Θm), with Θ = sin I + i cos I cos(D − θ) for a wave along θ. At low
    latitude it is held back where noise would win. After Blakely (1995), chapter 12.

    Parameters
    ----------
    grid : Grid
        A level total-field anomaly. One that is known to be gravity is refused.
    inclination, declination : float
        Of the main field, in degrees: positive down, and clockwise from true north.
    date : str, float or datetime.date
        Or the survey's date, for IGRF-14's direction, which is followed across the grid.
    mag_inclination, mag_declination : float
        Of the whole magnetisation, if it has remanence.
    max_gain : float
        A fixed limit of 1 or more, instead of one that follows the noise.
    """
    work = Filtering("reducetopole", grid, options)
    unit = _magnetic_unit(work)
    found = _directions(work, (inclination, declination), date, (mag_inclination, mag_declination))
    spectrum, chosen = _pole_filters(work, found, max_gain)
    title = tr("{name} at the pole", name=work.name)
    return work.blended(spectrum, found.nodes, chosen, title, unit=unit, kind=units.MAGNETIC)


@public
def reduce_to_equator(
    grid: Grid,
    inclination: float | None = None,
    declination: float | None = None,
    *,
    date: object = None,
    mag_inclination: float | None = None,
    mag_declination: float | None = None,
    **options: Unpack[Options],
) -> Grid:
    """The total-field anomaly as if both were level, along the declination.

    It is stable at any latitude. Bodies show as lows. The parameters are those of `reduce_to_pole`.
    """
    work = Filtering("reducetoequator", grid, options)
    unit = _magnetic_unit(work)
    remanent = mag_inclination, mag_declination
    found = _directions(work, (inclination, declination), date, remanent, to_equator=True)
    chosen = [magnetic.reduction_to_equator(each) for each in found.at_nodes]
    title = tr("{name} at the equator", name=work.name)
    spectrum = work.spectrum(kernel=found.middle.kernel)
    return work.blended(spectrum, found.nodes, chosen, title, unit=unit, kind=units.MAGNETIC)


@public
def pseudogravity(
    grid: Grid,
    inclination: float | None = None,
    declination: float | None = None,
    *,
    date: object = None,
    mag_inclination: float | None = None,
    mag_declination: float | None = None,
    density: float = 100.0,
    magnetisation: float = 1.0,
    max_gain: float | None = None,
    **options: Unpack[Options],
) -> Grid:
    """The gravity, in mGal, of the magnetic bodies if their density followed their magnetisation.

    By Poisson's relation, the response is the pole's times Gρ / (M |k| μ₀/4π).

    Parameters
    ----------
    grid : Grid
        A level total-field anomaly in nT.
    density, magnetisation : float
        A contrast in kg/m³, and the magnetisation that goes with it in A/m. They only scale.
    inclination, declination, date, mag_inclination, mag_declination, max_gain
        As for `reduce_to_pole`.
    """
    work = Filtering("pseudogravity", grid, options)
    if units.is_not_a_field(_magnetic_unit(work)):
        raise _not_magnetic(work)
    density = work.setting("density", density)
    magnetisation = work.setting("magnetisation", magnetisation)
    if not (density and magnetisation):
        raise InputError(tr("The density or the magnetisation is zero. Give any other value."))
    found = _directions(work, (inclination, declination), date, (mag_inclination, mag_declination))
    spectrum, poles = _pole_filters(work, found, max_gain)
    nanotesla = units.nanotesla_in(work.plane.source.unit) or 1
    chosen = [magnetic.pseudogravity(pole, density * nanotesla, magnetisation) for pole in poles]
    title = tr("Pseudogravity of {name}", name=work.name)
    return work.blended(spectrum, found.nodes, chosen, title, unit="mGal", kind=units.GRAVITY)


def _magnetic_unit(work: Filtering) -> str:
    source = work.plane.source
    if source.kind == units.GRAVITY:
        raise _not_magnetic(work)
    warn_if_no_field(source.unit, work)
    if not source.unit:
        work.tell(tr("Unit of the values"), "nT " + tr("(assumed)"))
    return source.unit or "nT"


def _not_magnetic(work: Filtering) -> InputError:
    return InputError(
        tr(
            "The values are in {unit}, and this needs a total-field anomaly. Choose a magnetic "
            "grid, or set the unit of the values.",
            unit=work.plane.unit,
        )
    )


def _directions(
    work: Filtering,
    field: GivenAngles,
    date: object,
    remanent: GivenAngles,
    to_equator: bool = False,
) -> _GridDirections:
    plane, grid = work.plane, work.plane.grid
    last = np.array(grid.values.shape) - 1
    place = np.array([*grid.places(*last / 2), plane.source.height or 0.0])
    site = Site(plane.frame, plane.compass, place)
    middle = directions_at(site, field, date, remanent, work)
    single = _GridDirections(middle, Nodes(*last[:, None] / 2), [middle])
    if date is None:
        if grid.size > WIDEST_WITH_ONE_DIRECTION:
            work.warn(
                tr(
                    "The main field turns across so wide a grid, and one direction is only a mean. "
                    "Give the date instead of its angles, to follow it."
                )
            )
        return single
    corners = grid.places(*(last[:, None] * np.indices((2, 2)).reshape(2, -1)))
    main = MainField(site, date, *corners, work)
    nodes = Nodes.following(main.at, grid, to_equator)
    if len(nodes) == 1:
        work.tell(tr("Main field"), tr("one direction, since it hardly turns across the grid"))
        return single
    work.expect(len(nodes))
    places = nodes.places(grid)
    fields = magnetisations = [angles_of(vector) for vector in main.at(*places).T]
    if remanent != (None, None):
        dip, azimuth = middle.magnetisation[0], site.compass.azimuth(middle.magnetisation[1])
        magnetisations = [(dip, site.frame.compass(*at).bearing(azimuth)) for at in zip(*places)]
    work.tell(
        tr("Main field"),
        tr(
            "followed across the grid with {count} directions, at inclinations from {low:.1f}° to "
            "{high:.1f}°",
            count=len(nodes),
            low=min(fields)[0],
            high=max(fields)[0],
        ),
    )
    return _GridDirections(middle, nodes, list(map(Directions, fields, magnetisations)))


def _pole_filters(
    work: Filtering, found: _GridDirections, max_gain: float | None
) -> tuple[Spectrum, list[Filter]]:
    if work.number("max_gain", max_gain, least=1) is not None:
        max_gain = work.setting("max_gain", max_gain)
    spectrum = work.spectrum(kernel=found.middle.kernel)
    if max_gain is None and any(each.unstable for each in found.at_nodes):
        work.tell(tr("Low latitude"), tr("the gain is held back where noise would win"))
    return spectrum, magnetic.reductions_to_pole(spectrum, found.at_nodes, max_gain, work.pulse)
