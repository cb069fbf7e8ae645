"""What the separations share: a regional and a residual that add up to the input."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...i18n import tr
from ...numerics.progress import Progress, portion
from .. import parameters as declare
from ..base import Algorithm
from ..job import Job

if TYPE_CHECKING:
    import numpy as np

    from ..inputs.planes import InputPlane


class Separation(Algorithm):
    GROUP = "separate"
    BYTES_PER_CELL = 38
    GRID_OPTIONAL = False

    def own_parameters(self) -> list[Any]:
        raise NotImplementedError

    def regional(self, job: Job, plane: InputPlane, progress: Progress) -> np.ndarray:
        """On the cells of `plane.grid`."""
        raise NotImplementedError

    def declare(self) -> list[Any]:
        own = self.own_parameters()
        inputs = [each for each in own if not declare.is_output(each)]
        return [
            *declare.level_grid(inputs, self.GRID_OPTIONAL),
            *declare.regional_and_residual(by_default=True),
            *filter(declare.is_output, own),
            declare.report(tr("The regional and the residual side by side."), True),
        ]

    def work(self, job: Job) -> dict[str, Any]:
        from ..inputs.planes import InputPlane

        plane = InputPlane(job, self.BYTES_PER_CELL, job.step(0, 0.1, tr("Reading the grid")))
        regional = self.regional(job, plane, job.step(0.1, 0.8, tr("Separating")))
        deliver_separation(job, plane, regional, job.step(0.8, 1, tr("Writing the results")))
        return job.numbers


def deliver_separation(
    job: Job, plane: InputPlane, regional: np.ndarray, progress: Progress
) -> None:
    import numpy as np

    from ...reports.pairs import pair_report

    regional = plane.back(regional)
    regional[np.isnan(plane.values)] = np.nan
    residual = plane.values - regional
    titles = tr("Regional of {name}", name=plane.name), tr("Residual of {name}", name=plane.name)
    plane.deliver("REGIONAL", regional, titles[0], plane.unit, portion(progress, 0, 0.3))
    plane.deliver("RESIDUAL", residual, titles[1], plane.unit, portion(progress, 0.3, 0.6))
    if job.outputs.wants("REPORT"):
        left = plane.thinned(regional), tr("Regional ({unit})", unit=plane.unit)
        right = plane.thinned(residual), tr("Residual ({unit})", unit=plane.unit)
        story = job.story(f"{job.algorithm.displayName()}: {plane.name}", plane.unit)
        job.outputs.page("REPORT", pair_report(story, left, right, job.sections))
