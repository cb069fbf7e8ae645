"""Write a run's products. Each method does nothing if its output was not asked for."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsProcessingUtils, QgsRasterLayer

from ...api.data.features import Features
from ...api.data.grids import Grid
from ...api.data.results import Draw
from ...api.data.tables import Table
from ...api.data.units import shown
from ...formats.coordinates import labelled_frame
from ...formats.geopackage.writing import copy_with_columns, unused_name, write_points
from ...formats.provenance import Provenance, write_provenance
from ...formats.staging import Staging, cannot_write
from ...i18n import tr
from ...numerics.errors import Warn
from ...numerics.parallel import together
from ...numerics.progress import Progress, portion, silent
from ..in_models import STANDS_FOR
from ..inputs.table import PROVENANCE, LayerRows
from . import presenting, rasters
from .destinations import Destination, reserve
from .grid_styles import grid_style, usual_look
from .guards import sink_address
from .layers import fill, write_file
from .look import REPORT_FILE, Look, Style, Styler
from .naming import RunNames
from .rows import FeatureRows, extended_rows, polygon_rows, table_rows


@dataclass(frozen=True)
class _Layer:
    title: str
    style: Style
    provenance: Provenance
    rows: Callable[[], FeatureRows]
    in_bulk: Callable[[Path, str, Progress], None] | None = None  # to a GeoPackage


class Delivery:
    def __init__(
        self,
        destinations: dict[str, Destination],
        layers: Sequence[Any],
        staging: Staging,
        context: Any,
        styler: Styler,
        warn: Warn,
        method: str = "",
    ) -> None:
        """`layers` are the inputs, and `method` is the algorithm's title."""
        self.names = RunNames(method, list(destinations))
        self._destinations, self._context = dict(destinations), context
        self._styler, self._warn = styler, warn
        self._staged = reserve(destinations, layers, staging)
        self._queue: dict[str, Callable[[Progress], None]] = {}
        self._abstract = ""
        self._results: dict[str, str] = {}

    by_value = staticmethod(presenting.by_value)

    def wants(self, name: str) -> bool:
        return name in self._destinations

    def file_suffix(self, name: str) -> str:
        return self._staged[name].suffix.lower() if name in self._staged else ""

    def grid(self, name: str, grid: Grid, look: Look | None = None) -> None:
        """With no `look`, the one that suits what the grid holds."""
        if self.wants(name):
            self._queue[name] = partial(self._write_grid, name, grid, look or usual_look(grid))

    def grid_and_uncertainty(self, grid: Grid, uncertainty: Grid | None) -> None:
        """As OUTPUT and UNCERTAINTY."""
        self.grid("OUTPUT", grid)
        if uncertainty is not None:
            self.grid("UNCERTAINTY", uncertainty, Look.UNCERTAINTY)

    def page(self, name: str, draw: Draw) -> None:
        def write(progress: Progress) -> None:
            self._staged[name].write_text(draw(progress).html(), encoding="utf-8")

        self._queue[name] = write

    def table(self, name: str, table: Table, style: Style) -> None:
        def in_bulk(path: Path, abstract: str, progress: Progress) -> None:
            points, frame = np.asarray(table.points), labelled_frame(table.crs)
            write_points(path, points, frame, table.columns, abstract, progress)

        known, rows = Provenance(table.units, table.steps), partial(table_rows, table)
        layer = _Layer(table.name, style, known, rows, None if table.points is None else in_bulk)
        self._queue[name] = partial(self._write_layer, name, layer)

    def located(self, name: str, table: Table, look: Look) -> None:
        """Points underground, coloured by depth."""
        self.table(name, table, presenting.by_depth(table, look))

    def polygons(self, name: str, features: Features, style: Style) -> None:
        rows = partial(polygon_rows, features, solid=style.look is Look.SOLIDS)
        layer = _Layer(features.name, style, Provenance(features.units, features.steps), rows)
        self._queue[name] = partial(self._write_layer, name, layer)

    def extended(self, name: str, own: LayerRows, added: Table | Features, style: Style) -> None:
        """The input's rows with the columns of `added`, numbered where the input had the name."""
        if not self.wants(name):
            return
        names = self._new_names(own, added.columns)
        columns = {names[column]: values for column, values in added.columns.items()}
        known = {**own.provenance.units, **{names[c]: unit for c, unit in added.units.items()}}

        def in_bulk(path: Path, abstract: str, progress: Progress) -> None:
            if own.bulk:
                copy_with_columns(path, own.bulk, own.ids, columns, abstract, progress)

        layer = _Layer(
            title=added.name,
            style=replace(style, fields=tuple(names[field] for field in style.fields)),
            provenance=Provenance(known, added.steps),
            rows=partial(extended_rows, own, columns),
            in_bulk=in_bulk if own.bulk else None,
        )
        self._queue[name] = partial(self._write_layer, name, layer)

    def write(self, abstract: str, progress: Progress) -> dict[str, str]:
        """A database's table cannot be staged, so it comes last, when Cancel no longer counts."""
        self._abstract = abstract
        names = list(filter(self.wants, self._queue))
        self._results = {name: self._destinations[name].address for name in names}
        tables = [n for n in names if n not in self._staged and sink_address(self._results[n])]
        others = [name for name in names if name not in tables]
        for done, name in enumerate(others):
            self._queue[name](portion(progress, done / len(others), (done + 1) / len(others)))
        progress(1)
        for name in tables:
            self._queue[name](silent)
        unmade = [each.address for name, each in self._destinations.items() if name not in names]
        presenting.unqueue(self._context, unmade)
        return self._results

    def release(self) -> None:
        self._queue.clear()

    def _new_names(self, own: LayerRows, columns: Mapping[str, Any]) -> dict[str, str]:
        taken = {field.lower() for field in own.source.fields().names()}
        names = {column: unused_name(column, taken) for column in columns}
        for old, new in names.items():
            if new != old:
                self._warn(
                    tr(
                        "The input has a field “{old}”, so the new one is “{new}”.",
                        old=old,
                        new=new,
                    )
                )
        return names

    def _write_grid(self, name: str, grid: Grid, look: Look, progress: Progress) -> None:
        staged, destination = self._staged[name], self._destinations[name]
        _, style = together(
            partial(self._write_raster, name, grid, progress),
            lambda: grid_style(np.asarray(grid.band(1).values), look, shown(grid.unit)),
        )
        rasters.save_style(staged, Path(destination.address), style, self._styler, self._warn)
        self._present(name, grid.name, style)

    def _write_raster(self, name: str, grid: Grid, progress: Progress) -> None:
        staged, destination = self._staged[name], self._destinations[name]
        if rasters.is_geotiff(staged):
            rasters.write_grid(staged, grid, progress)
            return
        whole = Path(QgsProcessingUtils.generateTempFilename(f"{name}.tif"))
        rasters.write_grid(whole, grid, progress, overviews=False)
        rasters.convert(whole, staged)
        if destination.linked:
            copy = QgsRasterLayer(str(whole), grid.name)
            copy.setCustomProperty(STANDS_FOR, destination.address)
            self._context.temporaryLayerStore().addMapLayer(copy)

    def _write_layer(self, name: str, layer: _Layer, progress: Progress) -> None:
        destination = self._destinations[name]
        if destination.open_sink:
            self._results[name] = self._to_provider(destination, layer, progress)
            self._present(name, layer.title, layer.style, layer.provenance)
            return
        staged, is_geopackage = self._staged[name], self.file_suffix(name) == ".gpkg"
        if is_geopackage and layer.in_bulk:
            layer.in_bulk(staged, self._abstract, progress)
        else:
            address = Path(destination.address)
            write_file(staged, address, layer.rows(), self._context, progress, self._warn)
        write_provenance(staged, layer.provenance)
        if destination.linked and not is_geopackage:
            open_sink = partial(QgsProcessingUtils.createFeatureSink, "memory:", self._context)
            copy = Destination(destination.label, destination.kind, "memory:", open_sink)
            key = self._to_provider(copy, layer, progress)
            stored = self._context.temporaryLayerStore().mapLayer(key)
            stored.setCustomProperty(STANDS_FOR, destination.address)
        self._present(name, layer.title, layer.style)

    def _to_provider(self, destination: Destination, layer: _Layer, progress: Progress) -> str:
        """Gives the id or the source of the new layer."""
        rows, table = layer.rows(), sink_address(destination.address)
        assert destination.open_sink  # nosec B101
        sink, key = destination.open_sink(rows.fields, rows.kind, rows.crs)
        complaint = fill(sink, rows, progress)
        del sink  # closes it
        if complaint:
            raise cannot_write(destination.address, OSError(complaint))
        if (in_memory := self._context.temporaryLayerStore().mapLayer(key)) is not None:
            in_memory.setName(layer.title)
            in_memory.setCrs(rows.crs)  # or QGIS labels one that has none as WGS 84
            in_memory.setCustomProperty(PROVENANCE, layer.provenance.text())
        if table and table.table and table.database.endswith(".gpkg"):
            with suppress(OSError):  # a busy file keeps its rows, and the layer its provenance
                write_provenance(Path(table.database), layer.provenance, table.table)
        return str(key)

    def _report_kept_with(self, name: str) -> str:
        """A temporary one goes with the run's first layer."""
        report = self._results.get("REPORT", "")
        is_first = name == next(each for each in self._destinations if each in self._results)
        return report if is_first and report.startswith(QgsProcessingUtils.tempFolder()) else ""

    def _present(
        self, name: str, title: str, style: Style, known: Provenance | None = None
    ) -> None:
        styler, abstract, report = self._styler, self._abstract, self._report_kept_with(name)

        def finish(layer: Any) -> None:
            styler(layer, style)
            metadata = layer.metadata()
            metadata.setAbstract(abstract)
            layer.setMetadata(metadata)
            if report:
                layer.setProperty(REPORT_FILE, report)
            if known:
                layer.setCustomProperty(PROVENANCE, known.text())

        plain_names = ("", name, self._destinations[name].label)
        address = self._results[name]
        clears_map = style.look in (Look.LOCATED, Look.WEIGHED)
        presenting.on_load(
            self._context, name, address, title, plain_names, finish, self.names, clears_map
        )
