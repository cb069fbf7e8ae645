"""Osborne fitted whole and in tiles. It leaves a picture of the vertical derivative in build/."""

from __future__ import annotations

import tempfile
from pathlib import Path
from unittest.mock import patch

import numpy as np
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle
from measuring import ROOT
from surveys import OSBORNE_CRS, osborne

from lodeline import api
from lodeline.api.reduce.compilation import tiles
from lodeline.numerics.compilation.planning import TilePlan
from lodeline.numerics.compilation.stitching import stitched_fit

LIMITS_GB = (0.7, 0.65, 0.6, 0.55)
HEIGHT, CELL = 500.0, 50.0
PICTURE = ROOT / "build" / "tiling.png"
# The colours end at this quantile of the derivative's size, so that a faint seam would show.
_CLIP = 0.8


def fitted(
    file: api.StationFile, limit: float | None
) -> tuple[api.ReducedStations, TilePlan | None]:
    with patch.object(tiles, "stitched_fit", wraps=stitched_fit) as stitching:
        folder = Path(file.points.path).parent
        result = api.reduce_points(
            file, HEIGHT, cell_size=CELL, quantity="up", memory_gb=limit, work_folder=folder
        )
    return result, stitching.call_args.args[3] if stitching.called else None


def on_borders(grid: api.Grid, plan: TilePlan) -> np.ndarray:
    """Whether each cell lies where tiles share the sources."""
    cells = np.dstack(grid.coordinates()).reshape(-1, 2)
    shares = [tile.shares(cells, plan.recipe.blend) for tile in plan.tiles]
    return (np.max(shares, axis=0) < 1).reshape(grid.values.shape)


def draw(whole: api.Grid, tiled: api.Grid, plan: TilePlan) -> None:
    figure = Figure((18, 9), layout="constrained")
    most = float(np.nanquantile(np.abs(whole.values), _CLIP))
    x, y = whole.coordinates()
    extent = x.min(), x.max(), y.min(), y.max()
    change = np.subtract(tiled.values, whole.values)
    maps = {"Whole": whole.values, "Tiled": tiled.values, "Difference": change}
    for axes, (title, values) in zip(figure.subplots(1, 3), maps.items()):
        image = axes.imshow(values, "RdBu_r", vmin=-most, vmax=most, extent=extent)
        axes.set(title=title, xlim=extent[:2], ylim=extent[2:])
    for tile in plan.tiles:
        west, south, east, north = tile.core.bounds(plan.recipe.blocking)
        axes.add_patch(Rectangle((west, south), east - west, north - south, fill=False, ls=":"))
    figure.colorbar(image, label="Upward derivative (nT/m)")
    PICTURE.parent.mkdir(exist_ok=True)
    figure.savefig(PICTURE)
    print(f"  Drawn in {PICTURE}")


def main(folder: Path) -> None:
    training, held = osborne()
    columns = {"z": training[2], "value": training[3]}
    api.write_table(folder / "lines.gpkg", api.Table(training[:2].T, columns, OSBORNE_CRS))
    file = api.open_stations(folder / "lines.gpkg", "value", "z", unit="nT")

    def held_out(result: api.ReducedStations) -> float:
        misses = api.predict(result.sources.sources, *held[:3]) - held[3]
        return float(np.sqrt(np.mean(misses**2)))

    whole, _ = fitted(file, None)
    error = held_out(whole)
    print(f"Whole, at {whole.depth_used:g} m: held out {error:.2f} nT")
    for limit in LIMITS_GB:
        tiled, plan = fitted(file, limit)
        assert plan is not None
        print(
            f"In {limit} GB, at {tiled.depth_used:g} m: {len(plan.tiles)} tiles, "
            f"held out {held_out(tiled) - error:+.2f} nT"
        )
        if len(plan.tiles) > 1:
            difference = np.abs(np.subtract(tiled.grid.values, whole.grid.values))
            border = on_borders(whole.grid, plan)
            scale = np.nanmedian(np.abs(whole.grid.values))
            near, far = (np.nanmedian(difference[each]) / scale for each in (border, ~border))
            print(f"  The derivative's median change: {near:.1%} at borders, {far:.1%} elsewhere")
            draw(whole.grid, tiled.grid, plan)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as work:
        main(Path(work))
