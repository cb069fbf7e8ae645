"""Read a sample of a raster and work on it in a task, so that a huge one holds nothing up."""

from __future__ import annotations

import traceback
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from qgis.core import QgsRasterBlockFeedback, QgsTask

from ...algorithms.inputs.grids import stored_band
from ...algorithms.outputs.grid_styles import SAMPLE_SIDE, usual_look
from ...algorithms.outputs.look import Look
from ...api.data.grids import Grid
from ...api.importing.tags import grid_of_band
from ...i18n import tr
from ...numerics.errors import Cancelled, InputError
from ...numerics.progress import Progress
from .cells import read_cells
from .colours import band_of, unit_of


@dataclass(frozen=True, eq=False)
class CellSample:
    values: np.ndarray
    step: float  # the grid's cells between two of these
    box: tuple[float, float, float, float]
    band: int
    unit: str
    look: Look


def described(layer: Any) -> Grid | None:
    """What its file's header says of it, if it has one that can be read."""
    if layer.providerType() != "gdal":
        return None
    try:
        return grid_of_band(stored_band(layer, band_of(layer)), "", layer.name())
    except InputError:
        return None


class SampleTask(QgsTask):
    """It reads its own copy of the provider, so the layer may be removed meanwhile."""

    def __init__(self, layer: Any, work: Callable[[CellSample, Progress], Any]) -> None:
        super().__init__(tr("Reading “{name}”", name=layer.name()), QgsTask.Flag.CanCancel)
        self.result: Any = None
        self.refusal = self.fault = ""
        self._work, self._name, self._feedback = work, layer.name(), QgsRasterBlockFeedback()
        own, band, grid = layer.dataProvider(), band_of(layer), described(layer)
        self._provider = own.clone()
        self._provider.enableProviderResampling(False)
        self._provider.setUseSourceNoDataValue(band, own.useSourceNoDataValue(band))
        self._provider.setUserNoDataValue(band, own.userNoDataValues(band))
        self._sample = CellSample(
            values=np.empty((0, 0)),
            step=max(1, max(own.xSize(), own.ySize()) / SAMPLE_SIDE),
            box=_edges(own.extent()),
            band=band,
            unit=unit_of(layer) or (grid.unit if grid else ""),
            look=usual_look(grid) if grid else Look.ANOMALY,
        )

    def cancel(self) -> None:
        self._feedback.cancel()
        super().cancel()

    def run(self) -> bool:
        try:
            self.result = self._work(self._read(), self._progress)
        except Cancelled:
            return False
        except InputError as error:
            self.refusal = str(error)
        except Exception:
            self.fault = traceback.format_exc()
        return not self.isCanceled()

    def _read(self) -> CellSample:
        provider, sample = self._provider, self._sample
        rows, columns = (
            max(1, round(n / sample.step)) for n in (provider.ySize(), provider.xSize())
        )
        values = read_cells(
            provider, sample.band, provider.extent(), (rows, columns), self._feedback
        )
        self._progress(0)
        if np.isnan(values).all():
            raise InputError(
                tr("“{name}” has no values. Check its band and its no-data value.", name=self._name)
            )
        return replace(sample, values=values)

    def _progress(self, fraction: float) -> None:
        if self.isCanceled():
            raise Cancelled
        self.setProgress(100 * fraction)


def _edges(extent: Any) -> tuple[float, float, float, float]:
    return extent.xMinimum(), extent.yMinimum(), extent.xMaximum(), extent.yMaximum()
