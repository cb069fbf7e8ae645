"""lodeline:regionalemd"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...i18n import tr
from ...numerics.errors import InputError
from ...numerics.progress import Progress, portion
from .. import parameters as declare
from ..job import Job
from .base import Separation

if TYPE_CHECKING:
    import numpy as np

    from ..inputs.planes import InputPlane


class RegionalModes(Separation):
    ID = "regionalemd"
    BYTES_PER_CELL = 300

    def displayName(self) -> str:
        return tr("Regional by empirical modes")

    def tags(self) -> list[str]:
        return tr("regional,residual,EMD,BEMD,empirical mode decomposition,sifting").split(",")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Sifts the grid into modes, from the finest to the broadest, at scales that its "
                "own peaks and troughs set. The fine modes are the residual, and the rest the "
                "regional. It assumes no spectrum and no shape, so use it "
                "when neither a break nor a trend is clear."
            ),
            tr(
                "Example: choose a Bouguer grid, save the modes too, and look through their bands. "
                "Then give the number of modes that are local, and run again."
            ),
        ]

    def own_parameters(self) -> list[Any]:
        return [
            declare.whole(
                "LOCAL_MODES",
                tr("Modes in the residual"),
                tr("Empty means those finer than a fifth of the grid."),
                1,
                12,
            ),
            declare.number(
                "LOCAL_SCALE",
                tr("Or the broadest scale in the residual (m)"),
                tr("Modes up to this scale are the residual; always the finest one."),
                True,
                0,
            ),
            declare.grid_output("MODES", tr("Modes"), optional=True, by_default=False),
        ]

    def regional(self, job: Job, plane: InputPlane, progress: Progress) -> np.ndarray:
        import numpy as np

        from ...numerics.separation.modes import decompose

        job.refuse_both("LOCAL_MODES", "LOCAL_SCALE")
        scale = job.positive("LOCAL_SCALE") and job.setting("LOCAL_SCALE")
        modes = decompose(plane.grid, portion(progress, 0, 0.9))
        job.tell(
            tr("Scales of the modes (m)"), ", ".join(f"{window:.0f}" for window in modes.windows)
        )
        local = int(job.setting("LOCAL_MODES", modes.count_up_to(scale) if scale else modes.local))
        if local > len(modes.windows):
            raise InputError(
                tr(
                    "This grid has only {count} modes. Give that many or fewer.",
                    count=len(modes.windows),
                )
            )
        if job.outputs.wants("MODES"):
            bands = np.array([plane.back(band) for band in modes.bands])
            names = [
                tr("Mode {n}, {scale:.0f} m", n=n, scale=w) for n, w in enumerate(modes.windows, 1)
            ]
            title = tr("Modes of {name}", name=plane.name)
            plane.deliver(
                "MODES",
                bands,
                title,
                plane.unit,
                portion(progress, 0.9, 1),
                [*names, tr("Residue")],
            )
        return modes.regional(local)
