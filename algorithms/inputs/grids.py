"""Raster parameters: as a grid of values, or as heights at any points."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...formats.coordinates import Frame
from ...formats.numbers import placeholders
from ...formats.rasters.band import BandInfo
from ...formats.rasters.lattice import Lattice, describe, read_band
from ...formats.rasters.surface import RasterSurface
from ...i18n import tr
from ...numerics.errors import InputError
from ...numerics.progress import Progress
from ..job import Job, wkt_of
from .frames import warn_if_one_lacks_a_crs


@dataclass(frozen=True)
class RasterInput:
    """Opened but not yet read, so that its size can be checked first."""

    name: str
    path: str
    band: int
    info: BandInfo
    lattice: Lattice

    def unit(self, job: Job) -> str:
        return job.unit() or self.info.unit or tr("input units")

    @property
    def height(self) -> float | None:
        """Of the level that it lies on, if Lodeline made it."""
        try:
            height = float(self.info.tags.get("LODELINE_TARGET_HEIGHT", "nan"))
        except ValueError:
            return None
        return height if np.isfinite(height) else None

    def values(self, job: Job, progress: Progress, single: bool = False) -> np.ndarray:
        values = read_band(
            self.path, self.band, self.info, progress, np.float32 if single else np.float64
        )
        return self.checked(job, values)

    def checked(self, job: Job, values: np.ndarray) -> np.ndarray:
        blank_placeholders(job, values)
        if np.isnan(values).all():
            raise InputError(
                tr(
                    "Every cell of “{raster}” is nodata. Choose another band or grid.",
                    raster=self.name,
                )
            )
        return values


def blank_placeholders(job: Job, values: np.ndarray) -> None:
    if (coded := placeholders(values)).any():
        job.warn(
            tr(
                "{count:,} cells hold {code:g}, and are taken as nodata.",
                count=int(coded.sum()),
                code=values[coded][0],
            )
        )
        values[coded] = np.nan


def open_raster(job: Job, name: str) -> RasterInput:
    layer = job.read("RasterLayer", name)
    if layer is None or layer.providerType() != "gdal":
        raise InputError(
            tr(
                "“{name}” must be a raster file. Export the layer to a GeoTIFF.",
                name=job.label(name),
            )
        )
    band_name = "BAND" if name == "INPUT" else f"{name}_BAND"
    band = job.read("Int", band_name) if job.given(band_name) else 1
    info = describe(layer.source(), band)
    crs = wkt_of(layer.crs()) or (job.crs("CRS") if name == "INPUT" else "")
    lattice = Lattice(info.rows, info.columns, info.transform, crs)
    # Between the steps of a model, a grid is named after the output that it came from.
    nameless = layer.name() in ("OUTPUT", "REGIONAL", "RESIDUAL") and info.description
    return RasterInput(
        info.description if nameless else layer.name(), layer.source(), band, info, lattice
    )


def read_surface(job: Job, name: str, clearance: str, frame: Frame) -> RasterSurface:
    raster, above = open_raster(job, name), job.number(clearance) or 0.0
    warn_if_one_lacks_a_crs(job, raster.name, raster.lattice.crs, frame)
    job.tell(
        job.label(name), tr("“{raster}” + {clearance:g} m", raster=raster.name, clearance=above)
    )
    return RasterSurface(
        raster.path, frame, raster.band, above, raster.lattice.crs, lambda _: job.progress(0)
    )
