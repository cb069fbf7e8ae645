"""A job's outputs: checked before the work, and put in place only when all are whole."""

from __future__ import annotations

import re
from collections.abc import Collection
from dataclasses import replace
from pathlib import Path
from types import TracebackType
from typing import Any

import numpy as np
from qgis.core import (
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterRasterDestination,
    QgsRasterLayer,
    QgsVectorFileWriter,
)

from ...formats.rasters.band import Labels
from ...formats.rasters.lattice import Lattice, write_geotiff
from ...formats.staging import Staging
from ...i18n import tr
from ...numerics.errors import InputError
from ...numerics.progress import Progress
from ...reports.page import Page
from ...reports.palette import equal_area_breaks
from ...version import VERSION
from ..inputs.files import input_files
from ..job import Job
from .look import Look, Style, Styler

# "memory:", "ogr:dbname=…", "postgres://…"; a Windows drive has only one letter.
_PROVIDER_PREFIX = re.compile(r"\w{2,}:")


class _StyleOnLoad(QgsProcessingLayerPostProcessorInterface):
    # QGIS owns each one, but its Python half would be collected without this.
    waiting: set[_StyleOnLoad] = set()  # noqa: RUF012

    def __init__(self, styler: Styler, style: Style, abstract: str) -> None:
        super().__init__()
        self._styler, self._style, self._abstract = styler, style, abstract
        self.waiting.add(self)

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        self._styler(layer, self._style)
        metadata = layer.metadata()
        metadata.setAbstract(self._abstract)
        layer.setMetadata(metadata)
        self.waiting.discard(self)


class Delivery:
    def __init__(self, job: Job, styler: Styler) -> None:
        self._job, self._styler = job, styler
        self._staging = Staging(input_files(job))
        self.results: dict[str, str] = {}  # for a provider's sink, only once it is made
        self.staged: dict[str, Path] = {}
        self.sinks: set[str] = set()

    def __enter__(self) -> Delivery:
        try:
            for definition in self._job.algorithm.destinationParameterDefinitions():
                self._reserve(definition)
        except BaseException as error:
            self._staging.__exit__(type(error), error, None)
            raise
        return self

    def __exit__(
        self,
        kind: type[BaseException] | None,
        error: BaseException | None,
        trace: TracebackType | None,
    ) -> None:
        if kind is not None:
            self._unqueue(self.results.values())
        self._staging.__exit__(kind, error, trace)

    def wants(self, name: str) -> bool:
        return name in self.staged or name in self.sinks

    def skip(self, name: str) -> None:
        """Leave an optional output unmade."""
        self.sinks.discard(name)
        if self.staged.pop(name, None):
            self._unqueue([self.results.pop(name)])

    def _unqueue(self, destinations: Collection[str]) -> None:
        """Reading a destination queues it for loading, and these will not exist."""
        queued = self._job.context.layersToLoadOnCompletion()
        kept = {key: details for key, details in queued.items() if key not in destinations}
        self._job.context.setLayersToLoadOnCompletion(kept)

    def record(self) -> str:
        """What was done, for the description of each output."""
        made_by = f"Lodeline {VERSION}, {self._job.algorithm.displayName()}"
        return "\n".join([made_by, *(f"{label}: {value}" for label, value in self._job.facts)])

    def grid(
        self,
        name: str,
        values: np.ndarray,
        lattice: Lattice,
        labels: Labels,
        look: Look,
        progress: Progress,
    ) -> None:
        path = self.staged[name]
        tags = {"VERSION": VERSION, "ALGORITHM": self._job.algorithm.name(), **labels.tags}
        tags = {"UNITS": labels.unit, **{f"LODELINE_{key}": value for key, value in tags.items()}}
        write_geotiff(path, values, lattice, replace(labels, tags=tags), progress)
        style = Style(
            look, equal_area_breaks(values[0] if values.ndim == 3 else values), unit=labels.unit
        )
        # A style file beside the raster colours it however it is opened later.
        layer = QgsRasterLayer(str(path), "", "gdal", QgsRasterLayer.LayerOptions(False))
        self._styler(layer, style)
        layer.saveNamedStyle(str(path.with_suffix(".qml")))
        del layer
        Path(f"{path}.aux.xml").unlink(missing_ok=True)
        self.present(name, labels.description, style)

    def page(self, name: str, page: Page) -> None:
        self.staged[name].write_text(page.html(), encoding="utf-8")

    def present(self, name: str, title: str, style: Style) -> None:
        """Name an output for the next step of a model; name and style it if it is to be loaded."""
        context, destination = self._job.context, self.results[name]
        if (in_memory := context.temporaryLayerStore().mapLayer(destination)) is not None:
            in_memory.setName(title)
        if context.willLoadLayerOnCompletion(destination):
            details = context.layerToLoadOnCompletionDetails(destination)
            if details.name in ("", name, self._job.label(name)):
                details.name = title
            details.setPostProcessor(_StyleOnLoad(self._styler, style, self.record()))

    def _reserve(self, definition: Any) -> None:
        job, name = self._job, definition.name()
        if not job.given(name):
            return
        given = job.value(name)
        target = str(given.sink.staticValue() or "") if hasattr(given, "sink") else str(given)
        if isinstance(definition, QgsProcessingParameterFeatureSink):
            if target == "TEMPORARY_OUTPUT" or _PROVIDER_PREFIX.match(target):
                self.sinks.add(name)
                return
            path = job.read("OutputLayer", name)
            if not QgsVectorFileWriter.driverForExtension(Path(path).suffix):
                raise _wrong_format(path, ".gpkg")
        elif isinstance(definition, QgsProcessingParameterRasterDestination):
            path = job.read("OutputLayer", name)
            if Path(path).suffix.lower() not in (".tif", ".tiff"):
                raise _wrong_format(path, ".tif")
        else:
            path = job.read("FileOutput", name)
        self.results[name] = path
        self.staged[name] = self._staging.reserve(path)


def _wrong_format(path: str, suffix: str) -> InputError:
    return InputError(
        tr(
            "Cannot write {path} in that format. End its name with {suffix}.",
            path=path,
            suffix=suffix,
        )
    )
