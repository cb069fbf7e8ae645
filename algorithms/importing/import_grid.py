"""lodeline:importgrid"""

from __future__ import annotations

from pathlib import Path
from typing import Any

from ...i18n import grouped, tr
from .. import parameters as declare
from ..base import Algorithm
from ..job import Job
from ..outputs.look import Look


class ImportGrid(Algorithm):
    ID = "importgrid"
    GROUP = "import"

    def displayName(self) -> str:
        return tr("Import a grid")

    def tags(self) -> list[str]:
        return tr("Geosoft,grd,Surfer,GXF,ER Mapper,ers,netCDF,Oasis montaj").split(",")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Makes a GeoTIFF from a Geosoft, Surfer, GXF, ER Mapper, netCDF or Esri ASCII "
                "grid, with its dummies as nodata and its nodes at the centres of the cells. Use "
                "it for grids that QGIS cannot open, or opens without their CRS."
            ),
            tr(
                "Example: choose a Geosoft .grd with its .xml or .gi file beside it, and press "
                "Run. The CRS is read from those."
            ),
        ]

    def declare(self) -> list[Any]:
        return [
            declare.input_file(tr("The grid. Its format is judged by its content.")),
            declare.file_crs(),
            declare.units(),
            declare.text(
                "VARIABLE",
                tr("Variable of a netCDF file (VARIABLE)"),
                tr("Needed only if there are several."),
                True,
            ),
            declare.memory_limit(),
            declare.grid_output("OUTPUT", tr("Imported grid")),
        ]

    def work(self, job: Job) -> dict[str, Any]:
        import numpy as np

        from ...formats.coordinates import choose_frame, labelled_frame
        from ...formats.grids.reading import read_grid
        from ...formats.rasters.band import Labels
        from ...formats.rasters.lattice import Lattice
        from ..inputs.grids import blank_placeholders

        path = Path(job.read("File", "INPUT"))
        job.tell(tr("File"), path.name)
        grid = read_grid(
            path, job.text("VARIABLE"), job.memory_limit(), job.step(0, 0.6, tr("Reading the file"))
        )
        blank_placeholders(job, grid.values)
        bands, rows, columns = grid.values.shape
        lattice = Lattice(rows, columns, grid.transform, job.crs("CRS") or grid.crs)
        stated, used = labelled_frame(grid.crs).name, labelled_frame(lattice.crs).name
        if not lattice.crs:
            job.warn(
                tr("The file does not say its CRS, so the layer has none. Set CRS to give it one.")
            )
        elif stated != used:
            if stated:
                job.warn(
                    tr(
                        "The file says {stated}, but is labelled {used} as you asked. Nothing is "
                        "reprojected.",
                        stated=stated,
                        used=used,
                    )
                )
            choose_frame(
                *lattice.at(np.array([rows / 2]), np.array([columns / 2])),
                lattice.crs,
                warn=lambda _: None,
            )
        job.tell(tr("Format"), grid.form)
        job.tell(tr("Grid"), tr("{columns:,} columns, {rows:,} rows", columns=columns, rows=rows))
        job.tell(tr("CRS"), used or tr("none"))
        job.tell(tr("Cells with no value"), grouped(np.count_nonzero(np.isnan(grid.values))))
        names = [f"{path.stem} {number}" for number in range(1, bands + 1)] if bands > 1 else []
        labels = Labels(path.stem, job.unit() or grid.unit, {"FILE": path.name}, names)
        job.outputs.grid(
            "OUTPUT",
            grid.values,
            lattice,
            labels,
            Look.ANOMALY,
            job.step(0.6, 1, tr("Writing the results")),
        )
        return {}
