"""lodeline:importgrid"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...i18n import tr
from .. import parameters as declare
from ..base import Algorithm

if TYPE_CHECKING:
    from ..job import Job


class ImportGridAlgorithm(Algorithm):
    ID = "importgrid"
    FUNCTION = "read_grid"
    TAGS = "Geosoft,grd,Surfer,GXF,ER Mapper,ers,netCDF,Oasis montaj,ZMap,GMT,ICGEM,gdf,XYZ"
    GROUP = "import"

    def displayName(self) -> str:
        return tr("Import a grid")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Makes a GeoTIFF from a Geosoft, Surfer, GXF, ER Mapper, ZMap, netCDF, GMT, ICGEM "
                "or Esri ASCII grid, or from XYZ columns with a row for each node. Dummies become "
                "nodata, and nodes the centres of the cells. Use "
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
                tr("Variable of a netCDF file, or column (VARIABLE)"),
                tr("Needed only if there are several."),
                True,
            ),
            declare.memory_limit(),
            declare.grid_output("OUTPUT", tr("Imported grid")),
        ]

    def work(self, job: Job) -> None:
        job.outputs.grid("OUTPUT", job.call(job.read("File", "INPUT"), unit=job.unit()))
