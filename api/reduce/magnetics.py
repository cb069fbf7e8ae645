"""Magnetic readings to the total field, the field at the pole and the amplitude."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...i18n import tr
from ...numerics.directions import DirectionMap
from ...numerics.equivalent.forms import FieldForm
from ...numerics.equivalent.prediction import Quantity
from ...numerics.forward.bodies import direction
from ...numerics.progress import Progress, equal_stages, stages
from ...numerics.summation.kernels import Dipoles
from ...reports.page import Page
from ...reports.reduction import add_amplitude, add_pole
from ..data import units
from ..data.grids import Grid
from ..data.stations import Stations
from ..public import public
from ..support.directions import (
    WIDEST_WITH_ONE_DIRECTION,
    GivenAngles,
    MainField,
    Site,
    directions_at,
)
from ..support.fields import require_magnetic
from ..support.run import Choice, Options, Run, Unpack
from ..support.targets import Extent, Target
from .fitting import FitSettings, ReadySurvey, ready_survey
from .points import ReducedStations
from .products import ComputedGrid, computed_grid

# Straight lines between this many nodes each way follow IGRF within 0.1° across 2,000 km.
_NODES = 9
# In degrees. A main field that turns less across the survey is taken as uniform, which is quicker;
# the pole then errs by under 1 %.
_LEAST_TURN = 0.25
# In nT. The Earth's field is stronger than this everywhere, and no survey's mean anomaly is.
_WEAKEST_MAIN_FIELD = 20_000


@public
@dataclass(frozen=True, eq=False)
class ReducedMagnetics(ReducedStations):
    """Magnetic readings reduced to grids. `grid` is the total field; see `ReducedStations`.

    Attributes
    ----------
    pole : Grid or None
        The anomaly as if the main field and the magnetisation were vertical.
    amplitude : Grid or None
        The size of the anomalous vector.
    pole_uncertainty : Grid or None
        One standard deviation of `pole`, if the directions are right.
    """

    pole: Grid | None
    amplitude: Grid | None
    pole_uncertainty: Grid | None


@public
def reduce_magnetics(
    stations: Stations,
    inclination: float | None = None,
    declination: float | None = None,
    *,
    date: object = None,
    mag_inclination: float | None = None,
    mag_declination: float | None = None,
    target_height: float | None = None,
    target_surface: Grid | None = None,
    target_clearance: float | None = None,
    cell_size: float | None = None,
    extent: Extent | None = None,
    max_distance: float | None = None,
    quantity: Choice = "field",
    depth: float | None = None,
    damping: float | None = None,
    background: float | None = None,
    robust: bool = True,
    pole: bool = True,
    amplitude: bool = True,
    uncertainty: bool = False,
    pole_uncertainty: bool = False,
    **options: Unpack[Options],
) -> ReducedMagnetics:
    """Reduce a total-field anomaly to the pole (RTP) straight from draped points.

    It fits layers of dipoles under the terrain, and computes their field with both directions
    turned vertical. After Silva (1986), Geophysics 51, 369–382.

    Parameters
    ----------
    stations : Stations
        Of a total-field anomaly, scattered or on lines, in any CRS.
    inclination, declination : float
        Of the main field, in degrees: positive down, and clockwise from true north.
    date : str, float or datetime.date
        Or the survey's date, for IGRF-14's direction at each place.
    mag_inclination, mag_declination : float
        Of the whole magnetisation, if it has remanence.
    target_height, target_surface, target_clearance, cell_size, extent, max_distance
        As for `reduce_points`.
    quantity, depth, damping, robust, uncertainty
        Likewise. The quantity holds for every grid.
    background : float
        The level that no source makes. By default zero, unless the readings demand another.
    pole, amplitude, pole_uncertainty : bool
        Whether to give each.
    """
    run = Run("reducemagnetics", **options)
    settings = FitSettings(depth, damping, background, robust).checked(run)
    run.choice("quantity", Quantity, quantity)
    wanted = Target(target_height, target_surface, target_clearance, cell_size, extent)
    ready = ready_survey(_as_magnetic(stations, run), wanted, max_distance, run)
    _warn_of_main_field(ready, run)
    remanent = mag_inclination, mag_declination
    dipoles = _dipoles(ready, (inclination, declination), date, remanent, run)

    # Each form that is wanted, and whether with its uncertainty.
    forms = {FieldForm.MEASURED: uncertainty}
    if pole or pole_uncertainty:
        forms[FieldForm.POLE] = pole_uncertainty
    if amplitude:
        forms[FieldForm.AMPLITUDE] = False
    until = 0.6 if any(forms.values()) else 0.8
    fitted = ready.fitted(settings, run, until, dipoles)
    shares = equal_stages(run.step(until, 1, tr("Computing the grids")), len(forms))
    made = {
        form: computed_grid(fitted.stored, ready.target, quantity, doubted, run, share, form)
        for (form, doubted), share in zip(forms.items(), shares)
    }
    run.settings.pop("form", None)

    def draw(progress: Progress) -> Page:
        mapping, at_pole, listing = stages(progress, 0.4, 0.8)
        page = made[FieldForm.MEASURED].page(mapping)
        if FieldForm.POLE in made:
            add_pole(page, made[FieldForm.POLE].picture(at_pole))
        if FieldForm.AMPLITUDE in made:
            add_amplitude(
                page, replace(made[FieldForm.AMPLITUDE], deviations=None).picture(listing)
            )
        return fitted.with_stations(page, listing)

    return ReducedMagnetics(
        **{**fitted.products(made[FieldForm.MEASURED], run), "draw": draw},
        pole=_grid(made.get(FieldForm.POLE)),
        amplitude=_grid(made.get(FieldForm.AMPLITUDE)),
        pole_uncertainty=made[FieldForm.POLE].uncertainty if pole_uncertainty else None,
    )


def _grid(made: ComputedGrid | None) -> Grid | None:
    return made.grid if made else None


def _as_magnetic(stations: Stations, run: Run) -> Stations:
    if not isinstance(stations, Stations):
        return stations  # `place` says what is wrong
    require_magnetic(stations)
    if not stations.unit:
        run.tell(tr("Unit of the values"), "nT " + tr("(assumed)"))
    return replace(stations, unit=stations.unit or "nT")


def _warn_of_main_field(ready: ReadySurvey, run: Run) -> None:
    nanotesla = units.nanotesla_in(ready.points.given.unit) or 1
    if nanotesla * np.median(ready.survey.readings.values) > _WEAKEST_MAIN_FIELD:
        run.warn(
            tr(
                "The readings still hold the main field, so its slope will be taken for geology. "
                "On a survey over a few kilometres wide, take it out first with “IGRF removal "
                "(magnetic anomaly)”."
            )
        )


def _dipoles(
    ready: ReadySurvey, angles: GivenAngles, date: object, remanent: GivenAngles, run: Run
) -> Dipoles:
    frame, bounds = ready.points.frame, ready.survey.bounds
    corners = np.reshape(bounds, (2, 2))
    middle = np.append(corners.mean(axis=0), np.median(ready.survey.readings.points[:, 2]))
    site = Site(frame, frame.compass(*middle[:2]), middle)
    found = directions_at(site, angles, date, remanent, run)
    field = DirectionMap.uniform(direction(*found.field))
    if date is not None:
        east, north = np.meshgrid(*np.linspace(corners[0], corners[1], _NODES).T, indexing="ij")
        nodes = np.moveaxis(MainField(site, date, east, north, run).at(east, north), 0, -1)
        turn = float(np.degrees(np.arccos(min((nodes @ field.middle).min(), 1))))
        if turn > _LEAST_TURN:
            field = DirectionMap(nodes, bounds)
            run.tell(tr("Main field"), tr("varies, by up to {turn:.2g}°", turn=turn))
    elif np.ptp(corners, axis=0).max() > WIDEST_WITH_ONE_DIRECTION:
        run.warn(
            tr("The main field turns across so wide a survey. Give the date instead of the angles.")
        )
    if remanent == (None, None):
        return Dipoles(field, field)
    return Dipoles(field, DirectionMap.uniform(direction(*found.magnetisation)))
