"""The direction of an anomaly's total magnetisation."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...formats.compass import Compass
from ...i18n import tr
from ...numerics.background import plane_through
from ...numerics.blocks import WeightedReadings
from ...numerics.equivalent.survey import examine
from ...numerics.errors import InputError
from ...numerics.forward.bodies import direction
from ...numerics.fourier.magnetic import Angles, angles_of
from ...numerics.locating.footprint import Footprint
from ...numerics.magnetisation import doubts, thinning
from ...numerics.magnetisation.dipoles import degrees_between
from ...numerics.magnetisation.estimate import Estimate, estimate_direction
from ...numerics.magnetisation.fitting import Fitter
from ...numerics.parallel import single_threaded_blas
from ...numerics.polygons import inside
from ...numerics.progress import Progress
from ...reports.magnetisation import FoundDirection, magnetisation_report
from ...reports.page import Page
from ..data.features import Features
from ..data.results import Result
from ..data.stations import Stations
from ..public import public
from ..support.directions import Site, directions_at
from ..support.drawings import drawn_parts
from ..support.fields import require_magnetic
from ..support.placing import Placed, place
from ..support.run import Options, Run, Unpack, covers_nothing

# With fewer, nothing is left to tell a dipole and a plane from the country rock.
_FEWEST_READINGS = 40
# Over the greatest value. What a plane leaves of them is then only rounding.
_FLAT = 1e-10
# An endless body explains up to 0.7 of a compact one's variance, and over 0.95 of a dyke's.
_TWO_DIMENSIONAL = 0.85
# A dipole has about this share of its squared anomaly beyond an edge that is 0.6 depths away.
_MOST_UNSEEN = 0.12
# With less of the variance explained, the anomaly is one among others.
_LEAST_EXPLAINED = 0.5
# In degrees. Two directions closer than the first reduce to the pole much alike. An error over the
# second tells little more than normal from reversed. The third is how far off a dyke's direction is
# as a rule, since its part along the strike is unknown.
_DISTINCT, _LOOSE, _UNDECIDED = 30.0, 20.0, 45.0
# A direction within so many errors of another cannot be told from it.
_ERRORS = 2


@public
@dataclass(frozen=True, eq=False)
class MagnetisationDirection(Result):
    """The direction of the induced and the remanent magnetisation together.

    Attributes
    ----------
    mag_inclination, mag_declination : float
        In degrees: positive down, and clockwise from true north.
    angle_error : float
        The RMS angle to the true direction, in degrees.
    angle_from_field : float
        To the main field, in degrees. Over twice the error, it shows remanence.
    explained : float
        The share of the anomaly's variance that this one direction explains.
    decided : bool
        False if the data cannot fix the direction. A warning then says why.
    """

    mag_inclination: float
    mag_declination: float
    angle_error: float
    angle_from_field: float
    explained: float
    decided: bool


@public
def magnetisation_direction(
    stations: Stations,
    area: Features | None = None,
    *,
    inclination: float | None = None,
    declination: float | None = None,
    date: object = None,
    **options: Unpack[Options],
) -> MagnetisationDirection:
    """Estimate the direction of the total magnetisation of the strongest anomaly in an area.

    The readings are fitted, at their own heights, by a plane and a few positive dipoles that share
    one direction, with the country rock as correlated error. After Reis and others (2020).

    Parameters
    ----------
    stations : Stations
        A total-field anomaly, in any CRS. Remove no regional.
    area : Features
        Polygons that together hold one anomaly, with its flanks. By default all the stations count.
    inclination, declination, date
        Of the main field, as for `reduce_to_pole`.
    """
    run = Run("magnetisation", **options)
    angles = run.number("inclination", inclination), run.number("declination", declination)
    placed = place(stations, run, run.step(0, 0.05, tr("Reading the stations")))
    require_magnetic(stations)
    readings, spacing = _readings_in(area, placed, run)
    middle = readings.points.mean(axis=0)
    compass = placed.frame.compass(*middle[:2])
    main = directions_at(Site(placed.frame, compass, middle), angles, date, (None, None), run).field

    with single_threaded_blas():
        fitting = run.step(0.2, 0.8, tr("Fitting the dipoles"))
        centred = replace(readings, points=readings.points - middle)
        fitter = Fitter(thinning.thinned(centred), direction(*main), run.pulse)
        found = estimate_direction(fitter, fitting)
        if not found.stands_out:
            raise _no_anomaly()
        run.step(0.8, 1, tr("Checking the direction"))
        anomaly = found.dipoles.anomaly(fitter.points, fitter.field)
        explained = max(1 - float(found.misfit.var() / (found.misfit + anomaly).var()), 0)
        error, doubt = _judged(found, fitter, centred, spacing, explained, compass)
    dip, azimuth = _from_true_north(angles_of(found.direction), compass)
    from_field = degrees_between(found.direction, fitter.field)
    run.tell(tr("Readings fitted"), str(len(anomaly)))
    run.tell(tr("Dipoles"), str(len(found.dipoles)))
    run.tell(tr("Share of the field explained"), f"{explained:.0%}")
    _tell_direction((dip, azimuth), error, from_field, doubt, run)

    def draw(progress: Progress) -> Page:
        fitted = found.dipoles.anomaly(centred.points, fitter.field)
        plane = _plane_at(centred.points, fitter.points, fitter.values - anomaly - found.misfit)
        observed = readings.values - plane
        columns = np.column_stack([observed, fitted, observed - fitted])
        maps = Footprint(readings.points, spacing).maps(columns)
        progress(0.3)
        finding = FoundDirection((dip, azimuth), error, _from_true_north(main, compass), from_field)
        story = run.story(tr("Magnetisation of {name}", name=stations.title), "nT")
        return magnetisation_report(story, finding, maps, found.dipoles.places + middle)

    numbers = dip, azimuth, error, from_field, explained
    return MagnetisationDirection(run.record(), draw, *numbers, decided=not doubt)


def _readings_in(area: Features | None, placed: Placed, run: Run) -> tuple[WeightedReadings, float]:
    """Averaged in small cubes, and without spikes; and their spacing."""
    if parts := drawn_parts("area", area, placed.frame, run):
        polygons, seeking = [part.rings for part in parts], run.step(0.05, 0.1)
        kept = inside(polygons, placed.easting, placed.northing, seeking)
        if not kept.any():
            raise covers_nothing(run.label("area"))
        places = {"easting": placed.easting[kept], "northing": placed.northing[kept]}
        placed = Placed(placed.given, placed.frame, placed.rows[kept], **places)
    _require_enough(len(placed.rows))
    survey = examine(placed.readings(), run.step(0.1, 0.15), run.warn)
    readings = thinning.cube_means(survey.readings, run.step(0.15, 0.2))
    _require_enough(len(readings))
    spikes = thinning.spikes(readings)
    readings = readings.take(~spikes)
    run.tell(tr("Spikes left out"), str(int(spikes.sum())))
    if np.std(readings.values - plane_through(readings)) <= _FLAT * np.abs(readings.values).max():
        raise _no_anomaly()
    return readings, max(survey.pattern.spacing, thinning.cube_side(readings.points))


def _require_enough(count: int) -> None:
    if count < _FEWEST_READINGS:
        raise InputError(
            tr(
                "Too few places with readings: {count}, and a direction needs at least {least}. "
                "Draw a wider area, or check the layer's selection and filter.",
                count=count,
                least=_FEWEST_READINGS,
            )
        )


def _no_anomaly() -> InputError:
    return InputError(
        tr(
            "No anomaly stands out from the regional and the noise, so there is no direction to "
            "find. Draw an area around one anomaly, or choose another field."
        )
    )


def _judged(
    found: Estimate,
    fitter: Fitter,
    readings: WeightedReadings,
    spacing: float,
    explained: float,
    compass: Compass,
) -> tuple[float, str]:
    """The error, widened if need be; and why the data cannot decide, if they cannot."""
    strike, share = doubts.two_dimensional(fitter, found.dipoles)
    if share > _TWO_DIMENSIONAL:
        return max(found.error, _UNDECIDED), tr(
            "The anomaly is two-dimensional, striking {strike:.0f}°, and magnetisation along the "
            "strike makes no field. Take in an end of the body, if the survey has one.",
            strike=compass.azimuth(strike) % 180,
        )
    if (apart := doubts.second_direction(fitter, found.dipoles)) > _DISTINCT:
        return max(found.error, apart / 2), tr(
            "Two bodies whose directions are {angle:.0f}° apart fit far better than one. Draw an "
            "area around each in turn.",
            angle=apart,
        )
    if explained < _LEAST_EXPLAINED:
        return max(found.error, _LOOSE), tr(
            "One body explains under half of the field. Draw an area around a single anomaly."
        )
    footprint, depths = Footprint(readings.points, spacing), fitter.depths(found.dipoles.places)
    if doubts.unseen_share(readings, footprint, found.dipoles, depths) > _MOST_UNSEEN:
        return max(found.error, _LOOSE), tr(
            "The edge of the area or of the survey cuts the anomaly. Take in its high, its low and "
            "their flanks."
        )
    if found.error > _LOOSE:
        return found.error, tr(
            "The anomaly is too faint or too uneven beside its surroundings. Try an area that "
            "holds fewer other anomalies."
        )
    return found.error, ""


def _from_true_north(angles: Angles, compass: Compass) -> Angles:
    dip, bearing = angles
    return dip, float((compass.azimuth(bearing) + 180) % 360 - 180)


def _tell_direction(angles: Angles, error: float, from_field: float, doubt: str, run: Run) -> None:
    dip, azimuth = angles
    run.tell(tr("Inclination of the magnetisation (°)"), f"{dip:.1f}")
    run.tell(tr("Declination of the magnetisation (°)"), f"{azimuth:.1f}")
    run.tell(tr("Error of the direction (°)"), f"{error:.1f}")
    run.tell(tr("Angle from the main field (°)"), f"{from_field:.1f}")
    if doubt:
        run.warn(tr("The data cannot decide the direction.") + " " + doubt)
        return
    is_remanent = from_field > _ERRORS * error
    run.tell(tr("Remanence"), tr("yes") if is_remanent else tr("none that the data can show"))
    if 90 - abs(dip) < _ERRORS * error:
        run.warn(
            tr(
                "The direction is so near the vertical that the data cannot decide its "
                "declination. That does no harm in a reduction to the pole."
            )
        )


def _plane_at(points: np.ndarray, known: np.ndarray, values: np.ndarray) -> np.ndarray:
    """The plane that has `values` at the `known` points."""
    terms = np.column_stack([np.ones(len(known)), known[:, :2]])
    level, east, north = np.linalg.lstsq(terms, values, rcond=None)[0]
    return level + east * points[:, 0] + north * points[:, 1]
