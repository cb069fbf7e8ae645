"""The curves along a drawn line."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from ...algorithms.inputs.drawings import typed_features
from ...api import DatumTransformation, Grid
from ...api.data import units
from ...api.data.features import LINE
from ...api.previews.profile import profile_preview
from ...api.previews.separation import Previewed
from ...i18n import tr
from ...numerics.progress import Progress
from ...reports.listener import Listener
from .colouring import listed


@dataclass(frozen=True)
class Section:
    columns: dict[str, list[float]]  # distance and observed; regional and residual, if known
    places: list[list[float]]  # X and Y in the grid's CRS
    unit: str


class _Labels(Listener):
    def label(self, name: str) -> str:
        return {"lines": tr("Lines"), "regional": tr("Regional")}.get(name, name)


def section_along(
    open_grid: Callable[[], Grid],
    wkt: str,
    regional: Callable[[], Grid] | Previewed | None,
    datums: Sequence[DatumTransformation],
    progress: Progress,
) -> Section:
    grid = open_grid()
    table = profile_preview(
        grid,
        typed_features(wkt, LINE, grid.crs, tr("Lines")),
        regional() if callable(regional) else regional,
        transformations=datums,
        progress=progress,
        warn=lambda _: None,
        listener=_Labels(),
    )
    curves = {name: listed(values) for name, values in table.columns.items() if name != "line"}
    return Section(curves, listed(table.xyz[:, :2]), units.shown(grid.unit))
