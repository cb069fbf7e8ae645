"""Heights from a raster parameter."""

from __future__ import annotations

from ...formats.coordinates import Frame
from ...formats.rasters.surface import RasterSurface
from ...i18n import tr
from ...numerics.errors import InputError
from ..job import Job, wkt_of


def read_surface(job: Job, name: str, clearance: str, frame: Frame) -> RasterSurface:
    layer = job.read("RasterLayer", name)
    if layer is None or layer.providerType() != "gdal":
        raise InputError(
            tr(
                "“{name}” must be a raster file. Export the layer to a GeoTIFF.",
                name=job.label(name),
            )
        )
    crs = wkt_of(layer.crs())
    if bool(crs) != bool(frame.wkt):
        job.warn(
            tr(
                "Only one of “{raster}” and the survey has a CRS, so they are taken to share it.",
                raster=layer.name(),
            )
        )
    band = job.read("Int", f"{name}_BAND") if job.given(f"{name}_BAND") else 1
    above = job.number(clearance) or 0.0
    job.tell(
        job.label(name), tr("“{raster}” + {clearance:g} m", raster=layer.name(), clearance=above)
    )
    return RasterSurface(layer.source(), frame, band, above, crs, lambda _: job.progress(0))
