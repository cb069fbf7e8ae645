"""Reduce one or many profiles to one level."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from ...i18n import tr
from ..data import Profile
from ..errors import InputError, Warn, python_warning, require_finite
from ..parallel import each
from ..progress import Progress, portion, silent
from ..rounding import just_above
from .cylinders import FEW_STATIONS, Row, fit_row, place_row
from .line import Line, prepare
from .search import Arrangement, Trial, search

# More lines than this share one choice, which is quicker and keeps them level with each other.
_MOST_SEARCHES = 12


@dataclass(frozen=True, eq=False)
class ReducedLine:
    profile: Profile
    reduced: np.ndarray  # on the level, over each station
    predicted: np.ndarray  # at each station
    line: Line
    row: Row
    choice: Trial
    tried: list[Trial]


def reduce_profiles(
    profiles: Mapping[str, Profile],
    level: float | None = None,
    depth: float | None = None,
    damping: float | None = None,
    background: float | None = None,
    arrangement: Arrangement = Arrangement.AUTOMATIC,
    progress: Progress = silent,
    warn: Warn = python_warning,
) -> tuple[float, dict[str, ReducedLine]]:
    """The level, and the lines by name. Among several, one that is too short is left out."""
    require_finite(tr("The target height"), level)
    require_finite(tr("The depth"), depth, positive=True)
    require_finite(tr("The background"), background)
    require_finite(tr("The damping"), damping, negative=False)
    lines = _usable(profiles, background, portion(progress, 0, 0.15), warn)
    heights = np.concatenate([profiles[name].upward for name in lines])
    if level is None:
        spacing = min(line.spacing for line in lines.values())
        level = just_above(float(heights.max()), max(float(np.ptp(heights)), spacing))
    for name, line in lines.items():
        _check_level(profiles[name], line, level)

    groups = [[name] for name in lines] if len(lines) <= _MOST_SEARCHES else [list(lines)]
    choices: dict[str, tuple[Trial, list[Trial]]] = {}
    for done, names in enumerate(groups):
        share = portion(progress, *(0.15 + 0.35 * (done + n) / len(groups) for n in (0, 1)))
        found = search([lines[name] for name in names], level, depth, damping, arrangement, share)
        choices |= dict.fromkeys(names, found)
    fitting = portion(progress, 0.5, 1)

    def reduce(name: str) -> ReducedLine:
        profile, line, (choice, tried) = profiles[name], lines[name], choices[name]
        share = fitting if len(lines) == 1 else silent
        result = _reduce_line(profile, line, level, choice, tried, share)
        if damping is None and len(line.readings) <= FEW_STATIONS:
            # The paper has no damping. It is dropped if that changes less than the fit can tell.
            plain = _reduce_line(profile, line, level, replace(choice, damping=0), tried, silent)
            if np.abs(plain.reduced - result.reduced).max() < choice.error:
                return plain
        return result

    results = dict(zip(lines, each(reduce, list(lines), fitting)))
    _advise(list(results.values()), level, warn)
    return level, results


def _reduce_line(
    profile: Profile,
    line: Line,
    level: float,
    choice: Trial,
    tried: list[Trial],
    progress: Progress,
) -> ReducedLine:
    row = place_row(line.readings.points, choice.depth, None if choice.follows else level)
    strengths = fit_row(row, line.readings, choice.damping, progress)
    reduced, predicted = (
        row.field(np.column_stack([profile.distance, upward]), strengths)
        + line.background_at(profile.distance)
        for upward in (np.full(len(profile), level), profile.upward)
    )
    return ReducedLine(profile, reduced, predicted, line, row, choice, tried)


def _usable(
    profiles: Mapping[str, Profile], background: float | None, progress: Progress, warn: Warn
) -> dict[str, Line]:
    lines, faults = {}, {}
    for done, (name, profile) in enumerate(profiles.items()):
        progress(done / len(profiles))
        try:
            lines[name] = prepare(profile, background)
        except InputError as error:
            faults[name] = error
    for name, fault in list(faults.items())[:1]:
        if not lines:
            raise fault
        warn(
            tr(
                "{count:,} lines were left out, the first being “{name}”. {reason}",
                count=len(faults),
                name=name,
                reason=fault,
            )
        )
    return lines


def _check_level(profile: Profile, line: Line, level: float) -> None:
    if (rise := level - float(profile.upward.max())) > 100 * line.length:
        raise InputError(
            tr("The target level is {rise:,.0f} m above a short profile. Lower it.", rise=rise)
        )
    if (drop := float(profile.upward.max()) - level) > line.length / 2:
        raise InputError(
            tr(
                "The target level is {drop:,.0f} m below the highest station, too far for a "
                "profile {length:,.0f} m long. Raise it, or leave it empty.",
                drop=drop,
                length=line.length,
            )
        )


def _advise(results: list[ReducedLine], level: float, warn: Warn) -> None:
    gaps = [(float(np.abs(r.profile.upward - level).max()), r.line.spacing) for r in results]
    difference, spacing = max(gaps, key=lambda pair: pair[0] / pair[1])
    if spacing < difference / 2:
        warn(
            tr(
                "Kara's spacing rule is not met: stations are {spacing:.3g} m apart, under half "
                "their greatest distance from the level ({difference:,.0f} m). An undamped fit is "
                "then unstable; with the damping left empty, this is only advice.",
                spacing=spacing,
                difference=difference,
            )
        )
    if bent := sum(r.profile.wander > 0.04 * r.line.length for r in results):
        warn(
            tr(
                "{count:,} lines stray far from straight, and the method takes them as straight. "
                "Split them at their bends with a line field.",
                count=bent,
            )
        )
    poor = [r for r in results if r.choice.error > 0.25 * np.std(r.profile.value) > 0]
    if poor:
        warn(
            tr(
                "On {count:,} of {total:,} lines the cylinders predict left-out stations poorly. "
                "The readings may be noisy or sparse, or the level may cut through the bodies.",
                count=len(poor),
                total=len(results),
            )
        )
