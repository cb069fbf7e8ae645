"""Grids and points from fitted sources."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from ...formats.coordinates import Frame
from ...formats.provenance import Record
from ...formats.sources import StoredSources, not_sources
from ...i18n import tr
from ...numerics.data import GridLayout, NorthUpGrid
from ...numerics.equivalent.deviations import predict_uncertainty, uncertainty_grid
from ...numerics.equivalent.forms import FieldForm, kernels_of
from ...numerics.equivalent.prediction import (
    Quantity,
    predict,
    predict_grid,
    uncovered_surface_error,
)
from ...numerics.equivalent.uncertainty import require_uncertainty
from ...numerics.layout import Bounds
from ...numerics.progress import Progress, stages
from ...reports.maps import Cells
from ...reports.page import Page, Story
from ...reports.reduction import GridPicture, grid_report
from ..data import units
from ..data.grids import Grid
from ..data.results import Result
from ..data.stations import Stations
from ..data.tables import Table
from ..public import public
from ..support.placing import place
from ..support.run import Choice, Options, Run, Unpack
from ..support.targets import Extent, Target, TargetHeights

# To find out before a fit whether a surface meets the survey, it is tried at so many stations,
# and on a net of so many points each way, since a small one could lie between them.
_STATIONS_TRIED, _NET_TRIED = 50_000, 300
# With up to so many sources the uncertainty takes a few seconds, and a report shows it unasked.
QUICK_UNCERTAINTY = 30_000


@public
@dataclass(frozen=True, eq=False)
class Gridded(Result):
    """A grid with a report.

    Attributes
    ----------
    grid : Grid
        The product.
    uncertainty : Grid or None
        One standard deviation of it, if that was asked for.
    """

    grid: Grid
    uncertainty: Grid | None = None


@dataclass(frozen=True)
class Product:
    """What to compute: `sign` times `along`, which is in terms of the CRS's X and Y."""

    along: Quantity
    sign: int
    name: str
    unit: str
    form: FieldForm


@dataclass(frozen=True)
class GridTarget:
    layout: GridLayout
    heights: TargetHeights
    max_distance: float | None


@dataclass(frozen=True, eq=False)
class ComputedGrid:
    """A grid of fitted sources, with what its report needs."""

    grid: Grid
    uncertainty: Grid | None
    story: Story
    layout: GridLayout
    deviations: Callable[[Progress], np.ndarray] | None  # if it is known, or quick to work out

    def page(self, progress: Progress) -> Page:
        picture = self.picture(progress)
        return grid_report(self.story, picture.cells, picture.deviations, picture.unit)

    def picture(self, progress: Progress) -> GridPicture:
        def cells(values: np.ndarray) -> Cells:
            return Cells.thinned(self.layout.easting, self.layout.northing[:, None], values)

        kriging, drawing = stages(progress, 0.6)
        deviations = cells(self.deviations(kriging)) if self.deviations else None
        drawing(0)
        field = cells(np.asarray(self.grid.values))
        return GridPicture(self.story.grid_label, field, deviations, units.shown(self.grid.unit))


@public
def sources_to_grid(
    sources: StoredSources,
    target_height: float | None = None,
    *,
    quantity: Choice = "field",
    target_surface: Grid | None = None,
    target_clearance: float | None = None,
    cell_size: float | None = None,
    extent: Extent | None = None,
    max_distance: float | None = None,
    uncertainty: bool = False,
    form: Choice = "measured",
    **options: Unpack[Options],
) -> Gridded:
    """The field of fitted sources, or a derivative of it, on a level or draped grid.

    Parameters
    ----------
    sources : StoredSources
        From `reduce_points` or `read_sources`.
    target_height, quantity, target_surface, target_clearance, cell_size, extent, max_distance
        As for `reduce_points`.
    uncertainty : bool
        Also give one standard deviation of each cell. Sources of format version 1 cannot.
    form : {"measured", "pole", "amplitude"}
        The last two need the dipoles of `reduce_magnetics`.
    """
    run = Run("sourcestogrid", **options)
    stored = adopted(sources, run)
    fitted = stored.sources
    if uncertainty:
        require_uncertainty(fitted)
    wanted = Target(target_height, target_surface, target_clearance, cell_size, extent)
    defaults = fitted.bounds, fitted.cell_size, fitted.height
    under_stations = fitted.points[fitted.reach > 0]
    target = choose_target(wanted, max_distance, stored.frame, defaults, under_stations, run)
    computing = run.step(0.05, 1, tr("Computing the grid"))
    made = computed_grid(stored, target, quantity, uncertainty, run, computing, form)
    return Gridded(run.record(), made.page, made.grid, made.uncertainty)


@public
def sources_to_points(
    sources: StoredSources,
    stations: Stations,
    quantity: Choice = "field",
    form: Choice = "measured",
    **options: Unpack[Options],
) -> Table:
    """The field of fitted sources, or a derivative of it, at any points with heights.

    Parameters
    ----------
    sources : StoredSources
        From `reduce_points` or `read_sources`.
    stations : Stations
        Where to compute, in any CRS. Their values are not used.
    quantity, form
        As for `sources_to_grid`.

    Returns
    -------
    Table
        A row for each station, with predicted, which is NaN among the sources; and uncertainty,
        one standard deviation of it without a reading's noise.
    """
    run = Run("sourcestopoints", **options)
    stored = adopted(sources, run)
    reading = run.step(0, 0.2, tr("Reading the points"))
    points = place(stations, run, reading, stored.frame, values=False)
    product = choose_product(stored, quantity, run, form)
    where = points.easting, points.northing, points.upward
    computing = run.step(0.2, 0.5, tr("Computing the field"))
    values = product.sign * predict(
        stored.sources, *where, product.along, computing, run.warn, product.form
    )
    title = tr("{name}, predicted", name=product.name)
    deviations = np.full(len(values), np.nan)
    if stored.sources.has_uncertainty:
        heights = np.where(np.isnan(values), np.nan, points.upward)
        kriging = run.step(0.5, 1, tr("Computing the uncertainty"))
        deviations = predict_uncertainty(
            stored.sources, *where[:2], heights, product.along, kriging, product.form
        )
        tell_uncertainty(deviations, product.unit, run)
    else:
        run.tell(tr("Uncertainty"), tr("none: the sources are in format version 1"))
    columns = {"predicted": values, "uncertainty": deviations}
    return points.table(title, columns, dict.fromkeys(columns, product.unit), run)


def adopted(stored: StoredSources, run: Run) -> StoredSources:
    """Checked, and told to the log."""
    if not isinstance(stored, StoredSources):
        raise not_sources()
    run.tell(tr("CRS"), stored.frame.name or tr("none"))
    run.tell(
        tr("Sources"),
        tr(
            "{count:,}, fitted to “{field}” at depth {depth:g} m with damping {damping:g}",
            count=len(stored.sources),
            field=stored.field,
            depth=stored.sources.depth,
            damping=stored.sources.damping,
        ),
    )
    return replace(stored, frame=run.adopt(stored.frame))


def choose_product(
    stored: StoredSources, wanted: Choice, run: Run, form: Choice = FieldForm.MEASURED
) -> Product:
    quantity, field = run.choice("quantity", Quantity, wanted), stored.field or tr("Field")
    form = run.choice("form", FieldForm, form)
    kernels_of(stored.sources, form)
    if stored.sources.dipoles:
        run.settings["form"] = form.name.lower()
    field = (
        field,
        tr("{name} at the pole", name=field),
        tr("Amplitude of {name}", name=field),
    )[form]
    name = (
        field,
        tr("East derivative of {field}", field=field),
        tr("North derivative of {field}", field=field),
        tr("Upward derivative of {field}", field=field),
        tr("Downward derivative of {field}", field=field),
    )[quantity]
    unit = stored.unit if quantity is Quantity.FIELD else f"{units.shown(stored.unit)}/m"
    run.settings["quantity"] = quantity.name.lower()
    run.tell(tr("Quantity"), f"{name} ({units.shown(unit)})")
    if quantity not in (Quantity.EAST, Quantity.NORTH):
        return Product(quantity, 1, name, unit, form)
    compass = stored.frame.compass(*stored.sources.points[0, :2])
    x, y = compass.grid_axis(90 if quantity is Quantity.EAST else 0)
    return Product(Quantity.EAST if x else Quantity.NORTH, x + y, name, unit, form)


def choose_target(
    wanted: Target,
    max_distance: float | None,
    frame: Frame,
    defaults: tuple[Bounds, float, float],
    stations: np.ndarray,
    run: Run,
) -> GridTarget:
    """Checks all that needs no fit. The defaults are the bounds, the cell size and the height."""
    bounds, cell_size, height = defaults
    max_distance = run.positive("max_distance", max_distance)
    layout = wanted.layout(frame, bounds, cell_size, run)
    heights = wanted.heights(frame, height, run)
    axes = np.linspace(bounds[:2], bounds[2:], _NET_TRIED).T
    net = np.dstack(np.meshgrid(*axes)).reshape(-1, 2)
    tried = np.vstack([stations[:: max(1, len(stations) // _STATIONS_TRIED), :2], net])
    if np.isnan(heights.at(tried[:, 0], tried[:, 1])).all():
        raise uncovered_surface_error()
    return GridTarget(layout, heights, max_distance)


def computed_grid(
    stored: StoredSources,
    target: GridTarget,
    quantity: Choice,
    uncertainty: bool,
    run: Run,
    progress: Progress,
    form: Choice = FieldForm.MEASURED,
) -> ComputedGrid:
    """`stored.steps` are those before this run."""
    sources, product = stored.sources, choose_product(stored, quantity, run, form)
    layout, upward = target.layout, target.heights.upward
    summing, kriging = stages(progress, 0.3 if uncertainty else 1)
    values = predict_grid(
        sources, layout, upward, product.along, target.max_distance, summing, run.warn, product.form
    ).values
    values *= product.sign

    def deviations(share: Progress) -> np.ndarray:
        if known is not None:
            return known
        return uncertainty_grid(
            sources, NorthUpGrid(layout, values), upward, product.along, share, product.form
        )

    known = None
    if uncertainty:
        run.listener.stage(tr("Computing the uncertainty"))
        known = deviations(kriging)
        tell_uncertainty(known, product.unit, run)
    run.settings["field"] = stored.field
    for name in ("depth", "damping", "background"):
        run.settings[name] = float(getattr(sources, name))
    steps: tuple[Record, ...] = (*stored.steps, run.record())
    grid = target.heights.grid(
        layout, values, product.name, crs=stored.frame.wkt, unit=product.unit, steps=steps
    )
    label = f"{product.name} ({units.shown(product.unit)})"
    quick = sources.has_uncertainty and len(sources) <= QUICK_UNCERTAINTY
    return ComputedGrid(
        grid=grid,
        uncertainty=None if known is None else uncertainty_of(grid, known),
        story=run.story(grid.name, units.shown(stored.unit), label),
        layout=layout,
        deviations=deviations if uncertainty or quick else None,
    )


def uncertainty_of(grid: Grid, deviations: np.ndarray) -> Grid:
    """On the same cells, in the same unit."""
    return replace(grid, values=deviations, name=tr("Uncertainty of {name}", name=grid.name))


def tell_uncertainty(deviations: np.ndarray, unit: str, run: Run) -> None:
    known = deviations[np.isfinite(deviations)]
    if len(known):
        run.tell(
            tr("Uncertainty"),
            tr(
                "{usual:.2g} {unit} at the median, {worst:.2g} at most",
                usual=float(np.median(known)),
                worst=float(known.max()),
                unit=units.shown(unit),
            ),
        )
