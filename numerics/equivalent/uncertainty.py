"""One standard deviation of the fitted field, from the model that was fitted.

The strengths are independent, with known variances, so the error of the field at a point is that
of kriging. Solving with every reading would take too long, and leaving some out can only raise the
error. So it is worked out from two selections, and the lesser counts. The readings around a point,
with the rest in blocks, suit points near the ground. An even sample of the whole survey keeps the
heights that the blocks average away, which tell how the field changes upward.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...i18n import tr
from ..blocks import block_numbers
from ..data import Sources
from ..errors import InputError
from ..layered.layers import variance_per_power
from ..layered.tiling import thinned
from ..parallel import WORKERS, each
from ..progress import Progress, stages
from .forms import FieldForm
from .kriging import Kriging, beyond_sources
from .pyramid import Pyramid
from .targets import Floor, floors_of

# Points share one solution within squares of this side, in spacings of the first layer's sources.
# The cost of one goes as the cube of its area.
_SQUARE = 12
# In depths: how far beyond the readings that feel a layer its sources are taken.
_SOURCE_MARGIN = 1.3
# The readings in the even sample. More come closer to the whole fit, at a cost for every point.
_MOST_IN_SAMPLE = 1500
# The sample feels the deepest layers, up to so many sources. The rest are noise to it.
_MOST_SOURCES_FELT = 12_000
# An error under this share of the first layer's variance is decided by the nearest readings, and
# the sample is not tried. More would save time, and leave steps in the map.
_LOCAL_SHARE = 0.05
# The pole and the amplitude hang on the deep layers, whose powers rest on few degrees of freedom.
# Widened by this, about 95 % of their errors on synthetic ground lie within two deviations.
_UNSURE_POWERS = 1.3
# Bounds the memory of the matrices.
_POINTS_AT_ONCE = 500


def deviations_at(
    sources: Sources,
    points: np.ndarray,
    axis: int | None,
    progress: Progress,
    form: FieldForm = FieldForm.MEASURED,
) -> np.ndarray:
    """One standard deviation of the field at points (n, 3), or of its derivative along an axis.

    Raises
    ------
    InputError
        If the sources are of format version 1, which does not hold what is needed.
    """
    require_uncertainty(sources)
    if not len(points):
        return np.empty(0)
    preparing, nearby, afar = stages(progress, 0.05, 0.7)
    survey = _KeptSurvey(sources, floors_of(sources))
    pyramid = survey.pyramid(preparing)
    square = np.floor((points[:, :2] - sources.centre) / survey.side)
    number = block_numbers(square, 1.0)
    order = np.argsort(number, kind="stable")
    # `floor` is the least that the sample could leave, from the layers that it does not feel.
    variance, unmodelled, floor, first = np.empty((4, len(points)))

    def from_around(members: np.ndarray) -> None:
        middle = sources.centre + (square[members[0]] + 0.5) * survey.side
        kriging = survey.kriging_around(middle, pyramid)
        for part in _in_parts(members):
            raised, unmodelled[part], whole = beyond_sources(
                sources, survey.floors, points[part], axis, form
            )
            variance[part] = kriging.variances(raised, axis, form)
            floor[part], first[part] = whole[: survey.unfelt].sum(axis=0), whole[0]

    each(from_around, np.split(order, np.flatnonzero(np.diff(number[order])) + 1), nearby)
    hopeful = np.flatnonzero(np.maximum(floor, _LOCAL_SHARE * first) < variance)
    if len(hopeful):
        whole_survey = survey.kriging_of_sample()

        def from_sample(part: np.ndarray) -> None:
            raised = beyond_sources(sources, survey.floors, points[part], axis, form)[0]
            found = whole_survey.variances(raised, axis, form) + floor[part]
            variance[part] = np.minimum(variance[part], found)

        each(from_sample, _in_parts(hopeful), afar)
    return np.sqrt(variance + unmodelled) * (1 if form == FieldForm.MEASURED else _UNSURE_POWERS)


def require_uncertainty(sources: Sources) -> None:
    """Refuse sources that cannot give their uncertainty."""
    if not sources.has_uncertainty:
        raise InputError(
            tr(
                "These sources are in format version 1, which holds no uncertainty. Fit the "
                "stations again, or leave the uncertainty out."
            )
        )


def _in_parts(members: np.ndarray) -> list[np.ndarray]:
    return np.array_split(members, (len(members) - 1) // _POINTS_AT_ONCE + 1)


@dataclass(frozen=True, eq=False)
class _KeptSurvey:
    """The stations that were kept with the sources, and the two ways to select from them."""

    sources: Sources
    floors: list[Floor]

    @property
    def side(self) -> float:
        return _SQUARE * self.sources.depth / self.sources.density

    @cached_property
    def unfelt(self) -> int:
        """How many layers are noise to the sample."""
        from_each_down = np.cumsum([len(floor.points) for floor in self.floors[::-1]])
        return int((from_each_down > _MOST_SOURCES_FELT).sum())

    @cached_property
    def _layer_variances(self) -> np.ndarray:
        plan = self.sources.stations[:, :2]
        under = [floor.members[floor.tree.query(plan, workers=WORKERS)[1]] for floor in self.floors]
        per_power = variance_per_power(self.sources.kernel, self.sources.density)
        return per_power * self.sources.power[np.column_stack(under)]

    def pyramid(self, progress: Progress) -> Pyramid:
        points, noise = self.sources.stations[:, :3], self.sources.stations[:, 3] ** 2
        origin = np.array(self.sources.centre)
        return Pyramid(points, noise, self._layer_variances, origin, self.side / _SQUARE, progress)

    def kriging_around(self, middle: np.ndarray, pyramid: Pyramid) -> Kriging:
        readings, noise, counts = pyramid.around(middle, self.side)
        offsets = np.abs(readings[:, :2] - middle).max(axis=1)
        felt = []
        for floor, count in zip(self.floors, counts):
            radius = offsets[:count].max(initial=self.side / 2) + _SOURCE_MARGIN * floor.depth
            near = floor.tree.query_ball_point(middle, radius, p=np.inf)
            felt.append((count, np.array(near, int)))
        return Kriging(self.sources, self.floors, readings, noise, felt)

    def kriging_of_sample(self) -> Kriging:
        stations = self.sources.stations
        chosen, _ = thinned(stations, _MOST_IN_SAMPLE, self.side / _SQUARE / 2)
        noise = stations[chosen, 3] ** 2 + self._layer_variances[chosen, : self.unfelt].sum(axis=1)
        felt = [
            (len(chosen), np.arange(len(floor.points) if index >= self.unfelt else 0))
            for index, floor in enumerate(self.floors)
        ]
        return Kriging(self.sources, self.floors, stations[chosen, :3], noise, felt)
