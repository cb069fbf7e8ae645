"""lodeline:edges"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...i18n import tr
from ...numerics.progress import Progress, portion
from .. import parameters as declare
from ..job import Job
from .base import Transform, Transformed

if TYPE_CHECKING:
    from ..inputs.planes import InputPlane


class EdgeMap(Transform):
    ID = "edges"
    BYTES_PER_CELL = 36

    def displayName(self) -> str:
        return tr("Edges: tilt and gradients")

    def tags(self) -> list[str]:
        return tr("tilt,horizontal gradient,total gradient,analytic signal,contact").split(",")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Shows the outlines of bodies. The tilt is positive over a body and crosses zero "
                "near its edge, for strong and weak bodies alike. The horizontal gradient peaks "
                "over edges. The total gradient depends little on the direction of magnetisation. "
                "Use it to map contacts and faults."
            ),
            tr(
                "Example: reduce a magnetic grid to the pole, choose it here with “Tilt”, and "
                "trace the zero contour."
            ),
        ]

    def own_parameters(self) -> list[Any]:
        return [declare.choice("METHOD", tr("Method"), _names(), tr("The tilt is in degrees."))]

    def apply(self, job: Job, plane: InputPlane, progress: Progress) -> Transformed:
        from ...numerics.fourier.filters import Edges, edge_map
        from ...numerics.fourier.pipeline import Spectrum

        method = Edges(job.option("METHOD"))
        spectrum = Spectrum(plane.grid, portion(progress, 0, 0.4))
        values = edge_map(spectrum, method, plane.back, portion(progress, 0.4, 1))
        title = tr("{method} of {name}", method=_names()[method], name=plane.name)
        return Transformed(values, title, "°" if method == Edges.TILT else f"{plane.unit}/m")


def _names() -> list[str]:
    return [tr("Tilt"), tr("Horizontal gradient"), tr("Total gradient")]
