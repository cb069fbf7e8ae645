"""lodeline:reducepoints"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...i18n import tr
from .. import parameters as declare
from ..base import Algorithm
from . import station_fit

if TYPE_CHECKING:
    from ...api import StationFile
    from ..job import Job


class ReducePointsAlgorithm(Algorithm):
    ID = "reducepoints"
    FUNCTION = "reduce_points"
    TAGS = (
        "gridding,equivalent sources,equivalent layer,interpolation,"
        "reduce stations to a level grid,cross-validation,outliers,uncertainty,gravity,magnetic,"
        "drape"
    )
    GROUP = "reduce"

    def displayName(self) -> str:
        return tr("Gridding by equivalent sources")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Turns gravity or magnetic readings taken at uneven heights into the field on a "
                "level grid, or on a surface of your choice. Use it before any filter or depth "
                "estimate: they all assume level data."
            ),
            tr(
                "It fits a regional plane and equivalent sources, point masses under the terrain, "
                "then computes their field. Leave the other settings empty and it chooses them by "
                "cross-validation; the log and the report say what it chose. Scattered stations "
                "and flight lines both work. A survey that would pass the memory limit, such as a "
                "national compilation, is fitted in tiles."
            ),
            tr(
                "Example: run “Make a sample survey”. Choose its stations here, with the value "
                "field bouguer and the height field height, and press Run."
            ),
            tr(
                "Save the fitted sources to make more grids without fitting again. Save the "
                "residuals to see which stations are outliers, and the uncertainty to see how far "
                "each cell can be trusted."
            ),
        ]

    def declare(self) -> list[Any]:
        return [
            *station_fit.readings(),
            *station_fit.settings(),
            declare.text(
                "SCHEDULER",
                tr("Dask scheduler"),
                tr(
                    "Its address, such as tcp://127.0.0.1:8786, to fit any tiles on a cluster that "
                    "you trust. Empty means this computer."
                ),
                advanced=True,
            ),
            declare.folder(
                "WORK_FOLDER",
                tr("Work folder"),
                tr(
                    "Finished tiles are kept here until the grid is made, so that a run can "
                    "resume. On a cluster, every worker must see it. Empty means your cache."
                ),
            ),
            declare.grid_output("OUTPUT", tr("Reduced grid")),
            *station_fit.outputs(),
        ]

    def work(self, job: Job) -> None:
        station_fit.run(job, _left_on_disk(job))


def _left_on_disk(job: Job) -> StationFile | None:
    """The input's file, if its readings are best read a part at a time."""
    from ...api.reduce.compilation.choosing import is_read_in_parts

    count, gigabytes = job.count("INPUT"), job.number("MEMORY_LIMIT")
    in_parts = is_read_in_parts(count, gigabytes, every_misfit=job.outputs.wants("RESIDUALS"))
    return job.station_file() if in_parts else None
