"""What the separations share: a regional and a residual that add up to the input."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...i18n import tr
from .. import parameters as declare
from ..base import Algorithm

if TYPE_CHECKING:
    from ..job import Job


class SeparationAlgorithm(Algorithm):
    GROUP = "separate"
    GRID_OPTIONAL = False

    def own_parameters(self) -> list[Any]:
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

    def work(self, job: Job) -> None:
        deliver_separation(job, job.call(job.grid()))


def deliver_separation(job: Job, separation: Any) -> None:
    job.outputs.grid("REGIONAL", separation.regional)
    job.outputs.grid("RESIDUAL", separation.residual)
