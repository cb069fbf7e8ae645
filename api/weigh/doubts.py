"""What is unsure about weighed areas, said once for each kind of doubt.

A doubt is a warning if the user can cure it or must not use the mass, and otherwise a note.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from enum import Enum, auto

import numpy as np

from ...i18n import tr
from ...numerics.data import PlaneGrid
from ...numerics.locating.excess_mass import Weighed
from ...reports.masses import in_tonnes
from ..support.notes import note
from ..support.run import Run

# An area that catches less of its anomaly leaves most of the mass to the model.
_LEAST_SHARE = 0.5
_MOST_LISTED = 12


class AreaSource(Enum):
    DRAWN = auto()
    WHOLE_GRID = auto()
    BODIES = auto()


@dataclass(frozen=True)
class Doubt:
    code: str  # in the column `doubt`
    text: str  # true of any area that has it
    is_warning: bool
    figure: str = ""  # of this area, for when it is the only one


def doubts_of(weighed: Weighed, source: AreaSource, grid: PlaneGrid) -> list[Doubt]:
    return [*_of_mass(weighed, source), *_of_outline(weighed, source, grid)]


def _of_mass(weighed: Weighed, source: AreaSource) -> Iterator[Doubt]:
    if weighed.mixed:
        text = tr(
            "Highs and lows cancel here. Check the background, or draw a polygon around each."
        )
        yield Doubt("mixed", text, is_warning=True)
    elif weighed.least == 0:
        text = tr(
            "Not even the sign is sure: the country rock and the noise could make this anomaly. "
            "Do not rely on the mass."
        )
        yield Doubt("sign_unsure", text, is_warning=True)
    elif weighed.undecided:
        least = ""
        if np.isfinite(weighed.least):
            least = tr("They require at least {mass}.", mass=in_tonnes(weighed.least))
        # The step that found the bodies has warned of it already.
        is_news = source is not AreaSource.BODIES
        yield Doubt("unfixed", tr("The data cannot fix this mass within a third."), is_news, least)


def _of_outline(weighed: Weighed, source: AreaSource, grid: PlaneGrid) -> Iterator[Doubt]:
    """A wider area is asked for only if the user drew this one, and the survey has room."""
    is_drawn = source is AreaSource.DRAWN
    is_cut_off = is_drawn and not weighed.closed and weighed.has_room
    if not weighed.closed:
        if is_cut_off:
            text = tr(
                "The anomaly is not closed: it is over half its peak at the edge. Use a wider area."
            )
        elif weighed.has_room:
            text = tr("The anomaly runs on beyond its area, which the fit allows for.")
        else:
            text = tr("The anomaly runs off the edge of the survey, so its far side is inferred.")
        yield Doubt("open", text, is_cut_off)
    if weighed.share < _LEAST_SHARE:
        # One call for a wider area is enough.
        is_curable = is_drawn and not is_cut_off and weighed.share_of_survey(grid) >= _LEAST_SHARE
        if is_curable:
            text = tr("Most of the mass is inferred from beyond the outline. Use a wider area.")
        else:
            text = tr("Under half of the anomaly is caught, so most of the mass is inferred.")
        factor = tr("The correction for missing flanks is ×{factor:.1f}.", factor=1 / weighed.share)
        yield Doubt("inferred", text, is_curable, factor)


def tell_doubts(doubts: Mapping[int, Sequence[Doubt]], numbered: bool, run: Run) -> None:
    """`doubts` are by each area's place."""
    alike: dict[str, dict[int, Doubt]] = {}
    for place, own in doubts.items():
        for doubt in own:
            alike.setdefault(doubt.text, {})[place] = doubt
    for text, sharing in alike.items():
        first = next(iter(sharing.values()))
        line = f"{text} {first.figure}".strip() if len(sharing) == 1 else text
        line = about_areas(list(sharing), line) if numbered else line
        if first.is_warning:
            run.warn(line)
        else:
            note(line, run)


def about_areas(places: Sequence[int], text: str) -> str:
    if len(places) == 1:
        return tr("Area {number}: {text}", number=places[0] + 1, text=text)
    numbers = ", ".join(str(place + 1) for place in places[:_MOST_LISTED])
    if len(places) > _MOST_LISTED:
        numbers = tr("{numbers} and {more} more", numbers=numbers, more=len(places) - _MOST_LISTED)
    return tr("Areas {numbers}: {text}", numbers=numbers, text=text)
