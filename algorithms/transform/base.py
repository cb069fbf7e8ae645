"""What the transforms share: one grid in, and one out on the same cells."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from ...i18n import tr
from ...numerics.progress import Progress
from .. import parameters as declare
from ..base import Algorithm
from ..job import Job

if TYPE_CHECKING:
    import numpy as np

    from ..inputs.planes import InputPlane


@dataclass(frozen=True, eq=False)
class Transformed:
    values: np.ndarray  # on the raster's own cells
    title: str
    unit: str


class Transform(Algorithm):
    GROUP = "transform"
    BYTES_PER_CELL = 30

    def own_parameters(self) -> list[Any]:
        raise NotImplementedError

    def apply(self, job: Job, plane: InputPlane, progress: Progress) -> Transformed:
        raise NotImplementedError

    def declare(self) -> list[Any]:
        return [
            *declare.level_grid(self.own_parameters()),
            declare.grid_output("OUTPUT", tr("Transformed grid")),
            declare.report(tr("The maps before and after, and the parameters."), by_default=False),
        ]

    def work(self, job: Job) -> dict[str, Any]:
        from ..inputs.planes import InputPlane

        plane = InputPlane(
            job, self.BYTES_PER_CELL, job.step(0, 0.12, tr("Reading the grid")), True
        )
        result = self.apply(job, plane, job.step(0.12, 0.85, tr("Filtering")))
        writing = job.step(0.85, 0.97, tr("Writing the results"))
        plane.deliver("OUTPUT", result.values, result.title, result.unit, writing)
        if job.outputs.wants("REPORT"):
            from ...reports.pairs import pair_report

            before = plane.thinned(plane.values), f"{plane.name} ({plane.unit})"
            after = plane.thinned(result.values), f"{result.title} ({result.unit})"
            job.outputs.page(
                "REPORT", pair_report(job.story(result.title, plane.unit), before, after)
            )
        return {}
