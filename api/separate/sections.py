"""Observed, regional and residual along lines."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...formats.coordinates import Frame
from ...i18n import tr
from ...numerics.errors import InputError
from ...numerics.polygons import along, length_of
from ...reports.sections import section_report
from ..data import units
from ..data.features import Features
from ..data.grids import Grid, as_grid
from ..data.results import Result
from ..data.tables import Table
from ..public import public
from ..support.cells import cell_size_of, raster_frame, sampler, second_grid
from ..support.drawings import drawn_parts
from ..support.run import Options, Run, Unpack, covers_nothing

MOST_POINTS = 1_000_000


@public
@dataclass(frozen=True, eq=False)
class GridProfile(Result):
    """A grid's values along lines.

    Attributes
    ----------
    table : Table
        Points in the grid's CRS, with line, distance (m) and observed; and with a regional,
        regional and residual.
    """

    table: Table


@public
def grid_profile(
    grid: Grid,
    lines: Features,
    regional: Grid | None = None,
    step: float | None = None,
    **options: Unpack[Options],
) -> GridProfile:
    """Read a grid, and perhaps its regional, along lines by bilinear interpolation.

    Parameters
    ----------
    grid, regional : Grid
        Any cells and CRS will do.
    lines : Features
        Each is a profile.
    step : float
        In metres. By default one cell.
    """
    run, grid = Run("gridprofile", **options), as_grid(grid)
    frame = raster_frame(grid.lattice, run)
    drawn = drawn_lines(lines, frame, run)
    step = run.setting("step", run.positive("step", step), cell_size_of(grid.lattice, frame))
    if (total := sum(map(length_of, drawn))) / step > MOST_POINTS:
        raise InputError(
            tr(
                "That is over {most:,} points. Use a step of {step:.3g} m or more.",
                most=MOST_POINTS,
                step=1.01 * total / MOST_POINTS,  # so that it still does when rounded
            )
        )
    surfaces = {"observed": sampler(grid, frame, run)}
    if regional is not None:
        surfaces["regional"] = second_grid("regional", regional, frame, run)
    run.tell(tr("Unit of the values"), units.shown(grid.unit))

    reading, places, sections = run.step(0, 1, tr("Reading the grid")), [], []
    for number, line in enumerate(drawn, 1):
        reading(number / len(drawn))
        places.append(points := along(line, step))
        section = {
            "line": np.full(len(points), number),
            "distance": np.linspace(0, length_of(line), len(points)),
            **{name: surface.values(*points.T) for name, surface in surfaces.items()},
        }
        if regional is not None:
            section["residual"] = section["observed"] - section["regional"]
        sections.append(section)
    columns = {name: np.concatenate([each[name] for each in sections]) for name in sections[0]}
    if np.isnan(columns["observed"]).all():
        raise covers_nothing(run.label("lines"))
    if regional is not None and np.isnan(columns["residual"]).all():
        raise covers_nothing(run.label("regional"))

    easting, northing = np.vstack(places).T
    fields = [
        name for name in ("observed", "regional", "residual") if grid.unit and name in columns
    ]
    table = Table(
        np.column_stack(frame.leave(easting, northing, grid.lattice.crs)),
        columns,
        crs=grid.crs,
        name=tr("Profile of {name}", name=grid.title),
        units={"distance": "m", **dict.fromkeys(fields, grid.unit)},
        steps=(*grid.steps, run.record()),
    )
    story = run.story(table.name, units.shown(grid.unit))
    return GridProfile(
        run.record(), lambda progress: section_report(story, sections, progress), table
    )


def drawn_lines(lines: Features, frame: Frame, run: Run) -> list[np.ndarray]:
    runs = [part.rings[0] for part in drawn_parts("lines", lines, frame, run)]
    if not (runs := [line for line in runs if length_of(line) > 0]):
        raise InputError(tr("There is no line with any length. Choose a layer of lines."))
    return runs
