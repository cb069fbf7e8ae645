"""Which Earth tide the readings get, so that they get it once; and whether the clock was right."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np

from ....i18n import tr
from ....numerics.errors import InputError
from ....numerics.gravimetry.adjustment import Adjusted
from ....numerics.gravimetry.occupations import Occupations
from ....numerics.gravimetry.tide import tide_correction
from ....numerics.gravimetry.trials import favoured_change
from ...support.run import Run
from ...support.times import HOUR
from . import columns
from .field_book import FieldBook
from .names import names_in

_AGREES = 0.005  # mGal RMS; makers' versions of Longman's formulas differ by less
_ZONES = np.setdiff1d(np.arange(-28, 29), 0) / 2  # hours by which a clock may be out
_LEAST_ZONE_ERROR = 1.0  # hours; ocean loading alone can shift the tide by half of that
_ZONE_ODDS = 0.05  # of each, beforehand: among so many, one will fit a few ties by chance
_YES = re.compile(r"1([.,]0*)?|true|t|yes|y|on|s[ií]|verdadero|oui|vrai", re.IGNORECASE)
_NO = re.compile(r"-?0([.,]0*)?|false|f|no|n|off|falso|non|faux", re.IGNORECASE)


class EarthTide(IntEnum):
    AUTOMATIC = 0
    METER = 1
    LONGMAN = 2
    NONE = 3


@dataclass(frozen=True, eq=False)
class TidePlan:
    """Corrections for each reading, in mGal."""

    included: np.ndarray  # in the reading already
    wanted: np.ndarray
    summary: str
    # What the correction would be if the readings were not as they seem, and the words for that.
    otherwise: np.ndarray | None = None
    otherwise_warning: str = ""

    @property
    def correction(self) -> np.ndarray:
        return self.wanted - self.included


def _are_yes(flags: np.ndarray, field: str) -> np.ndarray:
    """A word taken for “no” by mistake would apply the tide twice."""
    words = sorted(set(flags.tolist()) - {""})
    if unknown := [word for word in words if not (_YES.fullmatch(word) or _NO.fullmatch(word))]:
        raise InputError(
            tr("“{field}” holds “{value}”. Write 1 or 0.", field=field, value=unknown[0])
        )
    return np.isin(flags, list(filter(_YES.fullmatch, words)))


class Tides:
    def __init__(
        self, book: FieldBook, degrees: np.ndarray | None, height: np.ndarray, run: Run
    ) -> None:
        """`degrees` and `height` are the stations'."""
        self._book, self._run, self._degrees = book, run, degrees
        self._height = np.nan_to_num(height)
        self.longman = np.full(len(book.rows), np.nan)
        self.computable = book.dated and degrees is not None
        if self.computable:
            self.longman = self._computed(book.station, book.seconds)
        self.own = book.mgal(columns.TIDE)
        # A meter whose correction is off writes zeros.
        is_on = np.bincount(book.loop, np.nan_to_num(self.own) != 0)[book.loop] > 0
        # A gap in the column is no sign that this one reading went uncorrected.
        self.own = np.where(is_on, np.where(np.isnan(self.own), self.longman, self.own), np.nan)
        columns.warn_of_words(book.table, columns.usual_column(book.table, columns.TIDE), run)
        self._has_own = np.isfinite(self.own)
        self._stated, self._applied = np.zeros(len(book.rows), bool), self._has_own
        if field := columns.usual_column(book.table, columns.TIDE_APPLIED):
            flags = np.array(names_in(book.table[field]), str)[book.rows]
            self._stated = flags != ""
            self._applied = np.where(self._stated, _are_yes(flags, field), self._has_own)

    def _computed(self, station: np.ndarray, seconds: np.ndarray) -> np.ndarray:
        assert self._degrees is not None  # nosec B101
        longitude, latitude = self._degrees[station].T
        return tide_correction(longitude, latitude, self._height[station], seconds)

    def plan(self, mode: EarthTide) -> TidePlan:
        run, applied, own = self._run, self._applied, np.nan_to_num(self.own)
        unknown = applied & ~self._has_own
        if unknown.any() and mode in (EarthTide.LONGMAN, EarthTide.NONE):
            raise InputError(
                tr(
                    "The readings include a tide, but no field “tide” says how much, so it cannot "
                    "be taken out. Set “{name}” to keep the meter's.",
                    name=run.label("tide"),
                )
            )
        included = own * applied
        if mode is EarthTide.NONE:
            plan = TidePlan(included, 0 * own, tr("none"))
        elif mode is EarthTide.LONGMAN:
            if not self.computable:
                raise InputError(self._why_not())
            plan = TidePlan(included, self.longman, tr("Longman's"))
        elif mode is EarthTide.METER or applied.all() or not self.computable:
            plan = TidePlan(included, own, tr("the meter's"))
            if not (covered := applied | self._has_own).all():
                lacking = tr(
                    "{count:,} readings have no tide correction.", count=int((~covered).sum())
                )
                run.warn(lacking if mode is EarthTide.METER else f"{lacking} {self._why_not()}")
                plan = plan if covered.any() else replace(plan, summary=tr("none"))
        else:
            both = tr("the meter's where it applied one, and Longman's elsewhere")
            return TidePlan(
                included,
                np.where(applied, own, self.longman),
                both if applied.any() else tr("Longman's"),
                otherwise=0 * own,
                otherwise_warning=tr(
                    "The ties are clearly better with no tide correction, so the readings seem to "
                    "be corrected already, and none was added. If they are not, check the clock's "
                    "zone, and set “{name}” to Longman's.",
                    name=run.label("tide"),
                ),
            )
        if not (guessed := self._has_own & ~self._stated).any():
            return plan
        run.tell(
            tr("The field of tides"),
            tr("taken as included in the readings, unless the ties deny it"),
        )
        return replace(
            plan,
            otherwise=plan.correction + own * guessed,
            otherwise_warning=tr(
                "The ties show that the readings do not include their field of tides, and they "
                "were treated so. A field “tide_applied”, of 1 or 0, would settle it."
            ),
        )

    def _why_not(self) -> str:
        if not self._book.dated:
            return tr("Longman's tide needs the date of each reading. Add a field “date”.")
        return tr(
            "Longman's tide needs to know where the survey is. Give “{name}”, in a CRS.",
            name=self._run.label("positions"),
        )

    def reconsidered(self, plan: TidePlan, visits: Occupations, found: Adjusted) -> TidePlan:
        """The other reading of the table, if the ties clearly favour it."""
        if plan.otherwise is None:
            return plan
        if self._judge(plan, visits, found) != 0:
            return plan
        self._run.warn(plan.otherwise_warning)
        if plan.otherwise.any() or self._has_own.any():
            return TidePlan(plan.wanted - plan.otherwise, plan.wanted, plan.summary)
        return TidePlan(plan.included, plan.included, tr("none"))

    def _judge(self, plan: TidePlan, visits: Occupations, found: Adjusted) -> int | None:
        """0 if the ties favour the plan's other correction; or 1 more than the index of a zone."""
        other = plan.correction if plan.otherwise is None else plan.otherwise
        changes, odds = visits.mean(other - plan.correction)[:, None], np.ones(1)
        if self.computable and plan.wanted.any() and self._has_own[self._applied].all():
            zones = self._in_other_zones(visits) - visits.mean(plan.wanted)[:, None]
            changes, odds = np.hstack([changes, zones]), np.r_[1, _ZONE_ODDS + 0 * _ZONES]
        return favoured_change(found, changes, odds)

    def _in_other_zones(self, visits: Occupations) -> np.ndarray:
        station, seconds = self._book.station[visits.first], visits.mean(self._book.seconds)
        return np.column_stack([self._computed(station, seconds - h * HOUR) for h in _ZONES])

    def check_clock(self, plan: TidePlan, visits: Occupations, found: Adjusted) -> None:
        """Against the meter's own tide, and against the ties."""
        if not self.computable:
            return
        if self._has_own.any() and self._differs_from_meter(visits):
            return
        choice = self._judge(plan, visits, found)
        if choice and abs(_ZONES[choice - 1]) >= _LEAST_ZONE_ERROR:
            self._run.warn(
                tr(
                    "The time zone looks wrong: the ties are clearly better if the clock was "
                    "about {hours:+g} hours from UTC. Check the zone and the sign of the "
                    "longitude, then set “{offset}”, and “{tide}” to Longman's.",
                    hours=self._offset() + _ZONES[choice - 1],
                    offset=self._run.label("utc_offset"),
                    tide=self._run.label("tide"),
                )
            )

    def _offset(self) -> float:
        return float(self._run.settings.get("utc_offset", 0.0))

    def _differs_from_meter(self, visits: Occupations) -> bool:
        run, gap = self._run, (self.longman - self.own)[self._has_own]
        run.tell(tr("Longman's tide less the meter's, at most"), f"{np.abs(gap).max():.4f} mGal")
        if np.sqrt(np.mean(gap**2)) <= _AGREES:
            return False
        gaps = self._in_other_zones(visits) - visits.mean(self.own)[:, None]
        gaps = gaps[np.isfinite(gaps[:, 0])]
        misfits = np.sqrt(np.mean(gaps**2, axis=0)) if len(gaps) else np.array([np.inf])
        if misfits.min() <= _AGREES:
            run.warn(
                tr(
                    "The time zone looks wrong: the meter's own tide is that of a clock {hours:+g} "
                    "hours from UTC. If the meter was right, set “{offset}” to that. If not, set "
                    "“{tide}” to Longman's.",
                    hours=self._offset() + _ZONES[misfits.argmin()],
                    offset=run.label("utc_offset"),
                    tide=run.label("tide"),
                )
            )
        else:
            run.warn(
                tr(
                    "The meter's tide is up to {size:.3f} mGal from Longman's. Check the date, the "
                    "time zone and the place that were set in it. If they were wrong, set “{tide}” "
                    "to Longman's.",
                    size=np.abs(gap).max(),
                    tide=run.label("tide"),
                )
            )
        return True
