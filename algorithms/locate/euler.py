"""lodeline:euler"""

from __future__ import annotations

from typing import Any

from ...i18n import tr
from ...numerics.errors import InputError
from .. import parameters as declare
from ..base import Algorithm
from ..job import Job


class EulerDeconvolution(Algorithm):
    ID = "euler"
    GROUP = "locate"

    def displayName(self) -> str:
        return tr("Euler deconvolution")

    def tags(self) -> list[str]:
        return tr("depth,structural index,gravity,magnetic,3D,sources").split(",")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Solves Euler's equation for a source in each window of a gravity or magnetic "
                "grid, and keeps the solutions that are well determined. Use it for the depth of "
                "contacts, dykes and compact bodies, and to check the poles."
            ),
            tr(
                "The structural index is 3 for a magnetic sphere, 2 for a pipe, 1 for a dyke or "
                "the edge of a sill, and 0 for a contact. For gravity it is one less, but never "
                "below 0. Too high an index gives too great a depth."
            ),
            tr(
                "Example: choose a level magnetic grid and an index of 1 to trace dykes and their "
                "depths."
            ),
        ]

    def declare(self) -> list[Any]:
        own = [
            declare.grid_height(),
            declare.number(
                "STRUCTURAL_INDEX",
                tr("Structural index"),
                tr("From 0 to 4. Empty means the one that the best windows suggest."),
                least=0,
            ),
            declare.number(
                "WINDOW",
                tr("Window width (m)"),
                tr("Empty means two or three times the depth of the sources."),
                least=0,
            ),
            declare.needed(
                "MAX_ERROR",
                tr("Greatest depth error (%)"),
                tr("Less certain solutions are dropped."),
                5,
                True,
                0,
            ),
            declare.whole(
                "MAX_SOLUTIONS",
                tr("Most solutions written"),
                tr("Beyond this, the surest are kept."),
                1,
                400_000,
                50_000,
                True,
            ),
            declare.lift(),
        ]
        return [
            *declare.level_grid(own),
            declare.sink(
                "OUTPUT", tr("Euler solutions"), tr("3D points, with their depth and its error.")
            ),
            declare.report(tr("A 3D chart of the solutions."), False),
            declare.result("INDEX_USED", tr("Structural index used")),
            declare.result("WINDOW_USED", tr("Window width used (m)")),
        ]

    def work(self, job: Job) -> dict[str, Any]:
        import numpy as np

        from ...numerics.locating.euler import Euler
        from ...numerics.locating.scales import spread_of
        from ...reports.chart import Cloud, chart_report
        from ..inputs.gravity import grid_height, lift_of
        from ..inputs.planes import InputPlane
        from ..outputs.located import write_located
        from ..outputs.look import Look

        if not 0 <= (job.number("STRUCTURAL_INDEX") or 0) <= 4:
            raise InputError(tr("Give a structural index from 0 to 4, or none."))
        job.positive("MAX_ERROR")
        plane = InputPlane(job, 160, job.step(0, 0.05, tr("Reading the grid")))
        spread_of(plane.grid)
        height, lift = grid_height(job, plane), lift_of(job, plane.grid)
        euler = Euler(
            plane.grid, job.positive("WINDOW"), lift, job.step(0.05, 0.3, tr("Filtering"))
        )
        window, solving = job.setting("WINDOW", round(euler.window, 3)), tr("Solving")
        likely = None
        if not job.given("STRUCTURAL_INDEX"):
            likely = euler.likely_index(job.step(0.3, 0.4, solving))
            if likely is None:
                likely = 1
                job.warn(tr("The grid shows no structural index, so 1 is used. Give your own."))
        index, most = job.setting("STRUCTURAL_INDEX", likely), int(job.setting("MAX_SOLUTIONS"))
        found = euler.solve(
            index, job.setting("MAX_ERROR") / 100, most, job.step(0.4, 0.9, solving)
        )
        count = len(found.depth)
        job.tell(tr("Solutions"), tr("{kept:,} kept of {all:,}", kept=count, all=found.windows))
        if not count:
            job.warn(
                tr("No solution is sure enough. Try a wider window, or allow a greater error.")
            )
        points = np.column_stack([found.easting, found.northing, height - found.depth])
        columns = {
            "depth": found.depth,
            "depth_error": found.depth_error,
            "background": found.background,
            "index": np.full(count, index),
        }
        title = tr("Euler solutions of {name}", name=plane.name)
        write_located(
            job,
            points,
            plane.frame,
            plane.raster.lattice.crs,
            columns,
            title,
            Look.DEPTHS,
            job.step(0.9, 0.97, tr("Writing the results")),
        )
        if job.outputs.wants("REPORT"):
            cloud = Cloud(title, points, np.full(count, ""))
            job.outputs.page(
                "REPORT", chart_report(job.story(title, plane.unit), [cloud], plane.grid, height)
            )
        return {"INDEX_USED": index, "WINDOW_USED": window}
