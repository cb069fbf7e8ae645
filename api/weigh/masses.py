"""Weigh a grid, or each polygon on it."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

import numpy as np

from ...i18n import tr
from ...numerics.errors import InputError, Warn
from ...numerics.locating.excess_mass import FEWEST_CELLS, Weighed, weigh
from ...numerics.locating.patch import circle_share, square_share
from ...numerics.locating.sampling import GridSampler
from ...numerics.locating.scales import spread_of
from ...numerics.locating.search import Findings, find_bodies
from ...numerics.polygons import cells_inside
from ...numerics.progress import Progress, portion
from ...reports.masses import in_tonnes, mass_report
from ..data.features import Features
from ..data.grids import Grid
from ..data.results import Result
from ..data.tables import Table
from ..public import public
from ..support.drawings import Drawn, drawn_parts, in_cells
from ..support.gravity import (
    USUAL_DENSITY,
    Gravity,
    as_gravity,
    checked_contrast,
    checked_density,
    record_background,
)
from ..support.ground import GROUND_UNITS, Ground, grid_height
from ..support.notes import note
from ..support.planes import Plane
from ..support.run import Options, Run, Unpack, covers_nothing
from .areas import around_bodies, whole_grid
from .doubts import AreaSource, about_areas, doubts_of, tell_doubts
from .rock import rock_of

MOST_AREAS = 1000
_BYTES_PER_CELL = 90
_UNITS = {
    **dict.fromkeys(("mass_kg", "error_kg", "raw_kg", "leaked_kg", "quick_kg", "total_kg"), "kg"),
    "tonnes": "t",
    "volume": "m³",
    "least_kg": "kg",
    "depth": "m",
    "depth_error": "m",
}


@public
@dataclass(frozen=True, eq=False)
class ExcessMass(Result):
    """The masses under some areas, summed.

    Attributes
    ----------
    areas : Features
        Each area with its own mass_kg, error_kg, depth, background, doubt and more.
    excess_mass, uncertainty : float
        In kg. A deficit is negative. The uncertainty is one standard deviation.
    raw_mass : float
        The plain integral, in kg.
    quick_mass : float or None
        By the half-width formula, in kg.
    total_mass, tonnage, volume : float or None
        In kg, tonnes and m³, if there is a density contrast.
    correction, depth_used, background_used : float
        Of the heaviest area: the factor for missing flanks, metres, and the grid's unit.
    least_mass : float or None
        In kg. Where the data cannot fix the heaviest area's mass, the least that they require.
    """

    areas: Features
    excess_mass: float
    uncertainty: float
    raw_mass: float
    quick_mass: float | None
    total_mass: float | None
    tonnage: float | None
    volume: float | None
    correction: float
    depth_used: float
    background_used: float
    least_mass: float | None = None


@public
def excess_mass(
    grid: Grid,
    area: Features | None = None,
    bodies: Table | None = None,
    *,
    depth: float | None = None,
    background: float | None = None,
    density_contrast: float | None = None,
    host_density: float = USUAL_DENSITY,
    height: float | None = None,
    dem: Grid | None = None,
    **options: Unpack[Options],
) -> ExcessMass:
    """Weigh what causes a gravity anomaly, by Gauss's theorem: M = ∫ g dA / 2πG.

    The flanks that lie outside the area are allowed for, and so are those of its neighbours.

    Parameters
    ----------
    grid : Grid
        Level gravity, from before any filter. With no unit, mGal is assumed; magnetics are refused.
    area : Features
        Polygons, each weighed by itself. By default the whole grid.
    bodies : Table
        Or the centres from `cluster_poles`, each of which is given an area.
    depth : float
        Of the centre of mass below the grid, in metres. By default estimated.
    background : float
        The field far from the anomalies, in the grid's unit. By default an estimated plane.
    density_contrast, host_density : float
        In kg/m³, for the total mass and the volume.
    height : float
        Of the grid, in metres. By default the one that it records.
    dem : Grid
        Ground heights, in any CRS, for depths below the ground.
    """
    run = Run("excessmass", **options)
    contrast, depth = checked_contrast(density_contrast, run), run.positive("depth", depth)
    run.number("host_density", checked_density("host_density", host_density, run), least=0)
    host = run.setting("host_density", host_density) if contrast else 0.0
    run.refuse_both(area=area, bodies=bodies)
    plane = Plane(grid, run, _BYTES_PER_CELL, run.step(0, 0.05, tr("Reading the grid")))
    gravity, model = as_gravity(plane, background, run), None
    level = grid_height(plane, height, run)
    ground = Ground(dem, plane.frame, level, run)
    if bodies is not None:
        area, places = around_bodies(bodies, plane, run)
        if len(places):
            spread_of(gravity.grid)
            sampler = GridSampler(gravity.grid, gravity.background)
            refining = run.step(0.05, 0.75, tr("Refining"))
            model = find_bodies(sampler, places, progress=refining), places
    parts = drawn_parts("area", area, plane.frame, run)
    weighing = run.step(0.75 if model else 0.05, 1, tr("Weighing"))
    source = AreaSource.BODIES if model else AreaSource.DRAWN
    if area is None:
        source = AreaSource.WHOLE_GRID
        area, found = (
            whole_grid(plane.lattice),
            {0: weigh(gravity.grid, None, depth, gravity.background, weighing)},
        )
    else:
        found = _weigh_each(parts, len(area), gravity, depth, model, run, weighing)
    doubts = {place: doubts_of(weighed, source, gravity.grid) for place, weighed in found.items()}
    tell_doubts(doubts, len(area) > 1, run)
    turned: dict[int, str] = {}  # the areas whose contrast changed its sign
    rows = {
        place: _row(weighed, gravity, contrast, host, partial(turned.__setitem__, place))
        for place, weighed in found.items()
    }
    _tell_signs(turned, len(rows), source, run)
    first = next(iter(rows.values()))
    columns: dict[str, np.ndarray] = {name: np.full(len(area), np.nan) for name in first}
    for place, row in rows.items():
        for name, value in row.items():
            columns[name][place] = value
    sums = {name: float(np.nansum(columns[name])) for name in _UNITS}
    known = {name: total for name, total in sums.items() if np.isfinite(first[name])}
    centres = np.array([weighed.centre for weighed in found.values()]) + (0, 0, level or 0)
    for name, values in ground.columns(centres).items():
        columns[name] = np.full(len(area), np.nan)
        columns[name][list(found)] = values
    codes = [[doubt.code for doubt in doubts.get(place, ())] for place in range(len(area))]
    columns["doubt"] = np.array([", ".join(own) for own in codes])
    heaviest_place = max(rows, key=lambda place: abs(rows[place]["mass_kg"]))
    heaviest, under_it = rows[heaviest_place], found[heaviest_place]
    depth_used = run.setting("depth", depth, heaviest["depth"])
    background_used = record_background(under_it.background, gravity.unit, run, gravity.mgal)
    run.tell(tr("Excess mass"), f"{in_tonnes(sums['mass_kg'])} ± {in_tonnes(sums['error_kg'])}")
    if contrast:
        run.tell(tr("Total mass"), in_tonnes(sums["total_kg"]))

    title, steps = (
        tr("Excess mass under {name}", name=plane.name),
        (*plane.source.steps, run.record()),
    )
    own = dict(area.columns) if bodies is not None else {}
    units = {**_UNITS, **(GROUND_UNITS if "ground" in columns else {}), "background": gravity.unit}
    listed = [(place + 1, found[place], rows[place]) for place in rows]
    story = run.story(title, gravity.unit)
    return ExcessMass(
        record=run.record(),
        draw=lambda progress: mass_report(story, gravity.grid, listed, progress),
        areas=Features(area.shapes, own | columns, area.crs, title, units, steps, area.ids),
        excess_mass=sums["mass_kg"],
        uncertainty=sums["error_kg"],
        raw_mass=sums["raw_kg"],
        quick_mass=known.get("quick_kg"),
        total_mass=known.get("total_kg"),
        tonnage=known.get("tonnes"),
        volume=known.get("volume"),
        correction=heaviest["correction"],
        depth_used=depth_used,
        background_used=background_used,
        least_mass=None if np.isnan(under_it.least) else under_it.least,
    )


def require_few_areas(count: int) -> None:
    if count > MOST_AREAS:
        raise InputError(tr("There are over {most:,} areas. Select some of them.", most=MOST_AREAS))


def _weigh_each(
    parts: list[Drawn],
    count: int,
    gravity: Gravity,
    depth: float | None,
    model: tuple[Findings, np.ndarray] | None,
    run: Run,
    progress: Progress,
) -> dict[int, Weighed]:
    """By each area's place among the `count` features."""
    require_few_areas(count)
    grid = gravity.grid
    covered, known = np.zeros(grid.values.shape, bool), np.isfinite(grid.values)
    found, overlap, missed = {}, False, []
    for place in range(count):
        polygons = [in_cells(part, grid) for part in parts if part.row == place]
        inside = cells_inside(polygons, grid.values.shape, run.pulse)
        overlap |= bool((covered & inside).any())
        covered |= inside
        if np.count_nonzero(inside & known) >= FEWEST_CELLS:
            share = portion(progress, place / count, (place + 1) / count)
            body = model and (model[0], model[1][place, :2])
            found[place] = weigh(grid, inside, depth, gravity.background, share, body)
        else:
            missed.append(str(place + 1))
    if not (covered & known).any():
        raise covers_nothing(run.label("area"))
    few = tr(
        "Areas with under {least} cells are not weighed: {areas}. Draw them larger.",
        least=FEWEST_CELLS,
        areas=", ".join(missed),
    )
    if not found:
        raise InputError(few)
    if missed:
        run.warn(few)
    if overlap:
        run.warn(tr("Some areas overlap, so the sums count their mass twice."))
    return found


def _tell_signs(turned: dict[int, str], count: int, source: AreaSource, run: Run) -> None:
    """One contrast cannot suit masses of both signs, nor bodies that were yet to be found."""
    if not turned:
        return
    text = next(iter(turned.values()))
    if len(turned) == count and source is not AreaSource.BODIES:
        run.warn(text)
    else:
        note(about_areas(list(turned), text) if count > 1 else text, run)


def _row(
    weighed: Weighed, gravity: Gravity, contrast: float | None, host: float, warn: Warn
) -> dict[str, float]:
    excess, depth, width = weighed.excess, weighed.depth, np.sqrt(weighed.area)
    total, volume = rock_of(excess, contrast, host, warn) if contrast else (np.nan, np.nan)
    return {
        "mass_kg": excess,
        "error_kg": weighed.uncertainty,
        "raw_kg": weighed.raw,
        "leaked_kg": weighed.leaked,
        "quick_kg": weighed.quick,
        "total_kg": total,
        "tonnes": total / 1000,
        "volume": volume,
        "depth": depth,
        "background": weighed.background.level / gravity.mgal,
        "correction": 1 / weighed.share,
        "share": weighed.share,
        "by_circle": circle_share(width / np.sqrt(np.pi), depth),
        "by_square": square_share(width, depth),
        "closed": float(weighed.closed),
        "depth_error": weighed.depth_error,
        "least_kg": weighed.least,
    }
