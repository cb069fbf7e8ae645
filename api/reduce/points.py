"""Stations to a level grid."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from ...formats.sources import StoredSources
from ...i18n import tr
from ...numerics.equivalent.prediction import Quantity
from ..data.grids import Grid
from ..data.results import Result
from ..data.station_files import StationFile
from ..data.stations import Stations
from ..data.tables import Table
from ..public import public
from ..support.run import Choice, Options, Run, Unpack
from ..support.targets import Extent, Target
from .compilation.choosing import FitRequest, fit_within_memory
from .compilation.executors import executor_for
from .compilation.shelving import Workplace
from .fitting import FitSettings
from .products import computed_grid


@public
@dataclass(frozen=True, eq=False)
class ReducedStations(Result):
    """Stations reduced to a grid.

    Attributes
    ----------
    grid : Grid
        The field, or the quantity that was asked for.
    sources : StoredSources
        The whole fit, for more grids and points without fitting again.
    residuals : Table
        A row for each station, with predicted, residual, score and suspect. A file that was read
        in parts gives only the suspects and an even sample, with their row and value.
    depth_used, damping_used, background_used, cell_size_used : float
        The settings, whether given or chosen. A chosen background also has a slope, and this is
        its level in the survey's middle.
    fit_rms, cv_rms : float
        The misfit at the stations, and the error at held-out ones, in the values' unit.
    noise_rms : float
        The standard deviation of one reading.
    uncertainty : Grid or None
        One standard deviation of the grid, if that was asked for.
    """

    grid: Grid
    sources: StoredSources
    residuals: Table
    depth_used: float
    damping_used: float
    background_used: float
    cell_size_used: float
    fit_rms: float
    cv_rms: float
    noise_rms: float
    uncertainty: Grid | None


@public
def reduce_points(
    stations: Stations | StationFile,
    target_height: float | None = None,
    *,
    target_surface: Grid | None = None,
    target_clearance: float | None = None,
    cell_size: float | None = None,
    extent: Extent | None = None,
    max_distance: float | None = None,
    quantity: Choice = "field",
    depth: float | None = None,
    damping: float | None = None,
    background: float | None = None,
    robust: bool = True,
    uncertainty: bool = False,
    scheduler: str | None = None,
    work_folder: str | Path | None = None,
    **options: Unpack[Options],
) -> ReducedStations:
    """Reduce readings at uneven heights to a level or draped grid, by equivalent sources.

    It fits a plane and layers of point masses under the terrain; `Sources` has the formula.
    After Dampney (1969), Geophysics 34, 39–53. A fit that would pass `memory_gb` is made in tiles.

    Parameters
    ----------
    stations : Stations or StationFile
        Scattered or on lines, in any CRS.
    target_height : float
        Of the level, in metres. By default just above the highest station.
    target_surface : Grid
        Heights to drape the grid on, instead of a level.
    target_clearance : float
        Metres above that surface.
    cell_size : float
        In metres. By default a third of the station spacing, or a quarter of the line spacing.
    extent : (west, south, east, north)
        In the working CRS's units.
    max_distance : float
        Cells farther than this many metres from a station are NaN.
    quantity : {"field", "east", "north", "up", "down"}
        The field, or its derivative per metre. East and north are the grid's.
    depth : float
        Of the shallowest sources below the stations, in metres.
    damping : float
        No unit; usually 0.001 to 1.
    background : float
        The field far from the anomalies, in the values' unit. By default a level and a slope.
    robust : bool
        Whether blunders and spikes lose their weight. They are marked as suspect either way.
    uncertainty : bool
        Also give one standard deviation of each cell.
    scheduler : str
        The address of a Dask scheduler, whose workers then fit any tiles.
    work_folder : str or Path
        Where finished tiles are kept until the grid is made. By default, in the user's cache. Every
        worker must see it, and a StationFile, at the same path.
    """
    run = Run("reducepoints", **options)
    settings = FitSettings(depth, damping, background, robust).checked(run)
    run.choice("quantity", Quantity, quantity)
    wanted = Target(target_height, target_surface, target_clearance, cell_size, extent)
    until = 0.65 if uncertainty else 0.88
    with executor_for(scheduler, run) as executor:
        request = FitRequest(
            wanted, max_distance, settings, Workplace(executor, work_folder), until
        )
        fitted, folder = fit_within_memory(stations, request, run)
    computing = run.step(until, 1, tr("Computing the grid"))
    made = computed_grid(fitted.stored, fitted.ready.target, quantity, uncertainty, run, computing)
    if folder:
        folder.remove()
    return ReducedStations(**fitted.products(made, run))
