"""One run of an algorithm: read its layers, call its function in the API, and write the results."""

from __future__ import annotations

import inspect
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProcessingOutputNumber

from .. import api
from ..api.support.run import Options
from ..formats import sources as source_files
from ..formats.coordinates import Frame
from ..formats.staging import Staging
from ..i18n import tr
from ..numerics.equivalent.budget import require_room_for_readings
from ..numerics.errors import InputError, needs, require_finite
from ..numerics.memory import memory_limit
from . import in_models
from .crs import chosen_transformations, crs_of, wkt_of
from .dialog import Dialog
from .inputs.charted import read_charted
from .inputs.drawings import read_features, typed_features
from .inputs.files import files_of
from .inputs.grids import grid_of
from .inputs.table import (
    LayerRows,
    field_name,
    plain_value,
    read_table,
    require_points,
    row_count,
    table_behind,
)
from .outputs.delivery import Delivery
from .outputs.destinations import Destination, goes_to_provider
from .outputs.look import Styler
from .outputs.presenting import unqueue
from .parameters import DISTANCE_UNITS, HEIGHT_UNITS, UNITS
from .parameters.kinds import lists_files

# Shares of the progress bar at which reading ends, and the method.
_READ, _COMPUTED = 0.06, 0.88
_LAYER_READERS = {"source": "VectorLayer", "raster": "RasterLayer", "multilayer": "LayerList"}


class Job(Dialog):
    outputs: Delivery

    def __init__(
        self, algorithm: Any, parameters: dict[str, Any], context: Any, feedback: Any
    ) -> None:
        self._linked: set[str] = set()
        if in_models.runs_in_a_model(context):
            self._linked = in_models.linked_outputs(algorithm, context)
            parameters = in_models.completed(algorithm, parameters, context, self._linked)
        super().__init__(algorithm, parameters, context, feedback)
        self.numbers: dict[str, Any] = {}  # the outputs that are not files
        self.results: dict[str, Any] = {}  # all of them, once they are written
        self._crs_names_input: bool | None = None

    @contextmanager
    def delivering(self, styler: Styler) -> Iterator[None]:
        """The outputs are checked on entry, and written on a clean exit."""
        destinations, layers = self._destinations(), self._input_layers()
        files = {path for layer in layers for path in files_of(layer)}
        files |= {self.read("File", "INPUT")} if self._input_is_a_file() else set()
        files |= set(self.files("MORE_FILES"))
        try:
            with Staging(files) as staging:
                method = self.algorithm.displayName()
                self.outputs = Delivery(
                    destinations, layers, staging, self.context, styler, self.warn, method
                )
                yield
                writing = self.step(_COMPUTED, 1, tr("Writing the results"))
                self.results = {**self.outputs.write(self.abstract(), writing), **self.numbers}
        except BaseException:
            unqueue(self.context, [each.address for each in destinations.values()])
            raise
        finally:
            # Left to the garbage collector, QGIS's objects would go late and in any thread.
            if outputs := vars(self).pop("outputs", None):
                outputs.release()

    def call(self, *inputs: Any, function: str = "", **more: Any) -> Any:
        """Call the algorithm's function. Its other parameters are filled from those of their name.

        A result's report goes to REPORT, and its numbers to the outputs of their names.
        """
        method: Callable[..., Any] = getattr(api, function or self.algorithm.FUNCTION)
        names = list(inspect.signature(method).parameters)[len(inputs) :]
        wanted = [name for name in names if name not in more and self.given(name.upper())]
        settings = {name: self._argument(name.upper()) for name in wanted}
        result = method(*inputs, **settings, **{**self.options(), **more})
        if isinstance(result, api.Result):
            self.outputs.page("REPORT", result.draw)
        for output in self.algorithm.outputDefinitions():
            name = output.name()
            if isinstance(output, QgsProcessingOutputNumber) and hasattr(result, name.lower()):
                self.numbers[name] = np.asarray(getattr(result, name.lower())).item()
        return result

    def options(self) -> Options:
        return {
            "working_crs": "" if self._crs_names_input else self.crs("CRS"),
            "memory_gb": self.number("MEMORY_LIMIT"),
            "transformations": self._transformations(),
            "progress": self.step(_READ, _COMPUTED),
            "warn": self.warn,
            "listener": self,
        }

    def files(self, name: str) -> list[str]:
        return list(filter(None, self.read("FileList", name))) if self.given(name) else []

    def unit(self) -> str:
        choice = self.choice("UNITS")
        return "" if choice is None else UNITS[choice]

    def grid(self, name: str = "INPUT") -> api.Grid:
        band = "BAND" if name == "INPUT" else f"{name}_BAND"
        number = self.read("Int", band) if self.given(band) else 1
        layer = self.read("RasterLayer", name)
        grid = grid_of(layer, number, self.label(name))
        grid = replace(grid, crs=self._crs_of(grid.crs))
        if name == "INPUT":
            self.outputs.names.set_source(grid.name, layer)
        return grid.with_unit(self.unit()) if self.unit() and name in ("INPUT", "GRID") else grid

    def source(self, name: str) -> Any:
        if (source := self.read("Source", name)) is None:
            raise InputError(
                tr("“{name}” could not be opened. Choose a layer.", name=self.label(name))
            )
        return source

    def count(self, name: str) -> int:
        """Of the rows that the algorithm is given, before any is read."""
        source, layer = self.source(name), self.read("VectorLayer", name)
        counted = layer is not None and not self._narrowed(name)
        return row_count(layer) if counted else int(source.featureCount())

    def features(self, name: str) -> api.Features:
        """With all of the layer's fields."""
        source = self.source(name)
        crs, fields = self._crs_of(wkt_of(source.sourceCrs())), source.fields().names()
        return read_features(source, crs, fields, self.label(name), self.step(0, _READ))

    def drawing(self, name: str, kind: str, grid: api.Grid | api.Stations) -> api.Features | None:
        """The layer `name`, or the text NAME_WKT in the grid's CRS."""
        self.refuse_both(name, typed := f"{name}_WKT")
        if self.given(typed):
            return typed_features(self.text(typed), kind, grid.crs, self.label(typed))
        return self.features(name) if self.given(name) else None

    def table(
        self, name: str, numbers: Sequence[str], texts: Sequence[str] = (), points: bool = True
    ) -> tuple[api.Table, LayerRows]:
        """With those of the named fields that the layer has."""
        source = self.source(name)
        if points:
            require_points(source)
        present = source.fields().names()
        return read_table(
            source,
            self.read("VectorLayer", name),
            self._crs_of(wkt_of(source.sourceCrs())),
            [field for field in numbers if field in present],
            [field for field in texts if field in present],
            self.step(0, _READ, tr("Reading the points")),
            whole=not self._narrowed(name),
        )

    def stations(
        self, name: str = "INPUT", dem_heights: bool = True
    ) -> tuple[api.Stations, LayerRows]:
        """From a layer, and whichever of the parameters for fields and heights are set."""
        # With no clearance to go with it, a DEM is for the terrain and not for the heights.
        from_dem = dem_heights and self.given("DEM") and self.offers("CLEARANCE")
        if from_dem:
            self.refuse_both("HEIGHT_FIELD", "DEM")
        elif self.number("CLEARANCE"):
            raise needs(self.label("CLEARANCE"), self.label("DEM"))
        for other in ("HEIGHT_FIELD", "DEM") if from_dem else ("HEIGHT_FIELD",):
            self.refuse_both(other, "CONSTANT_HEIGHT")
        gigabytes = self.number("MEMORY_LIMIT")
        require_finite(tr("The memory limit"), gigabytes, positive=True)
        require_room_for_readings(self.count(name), memory_limit(gigabytes))
        numbers = self._fields("value", "height", "error", "distance")
        texts = self._fields("line", "date")
        # A profile with distances and heights of its own needs no coordinates.
        mapped = from_dem or "distance" not in numbers
        table, rows = self.table(name, list(numbers.values()), list(texts.values()), mapped)
        stations = table.stations(
            **numbers,
            **texts,
            **self.length_units(),
            unit=self.unit(),
            constant_height=self.number("CONSTANT_HEIGHT"),
            dem=self.grid("DEM") if from_dem else None,
            clearance=self.number("CLEARANCE") or 0.0,
            transformations=self._transformations(),
            progress=self.step(_READ, _READ),
        )
        return stations, rows

    def station_file(self) -> api.StationFile | None:
        """The input as its GeoPackage, if that alone gives what `stations` would."""
        source, layer = self.source("INPUT"), self.read("VectorLayer", "INPUT")
        table = table_behind(layer)
        if not table or layer.subsetString() or self._narrowed("INPUT"):
            return None
        if self.given("DEM") or self.number("CLEARANCE"):
            return None
        require_points(source)
        self.refuse_both("HEIGHT_FIELD", "CONSTANT_HEIGHT")
        return api.open_stations(
            table.path,
            **self._fields("value", "height", "error"),
            layer=table.name,
            crs=self._crs_of(wkt_of(source.sourceCrs())),
            unit=self.unit(),
            height_unit=self.length_units()["height_unit"],
            constant_height=self.number("CONSTANT_HEIGHT"),
        )

    def length_units(self) -> dict[str, Any]:
        height, distance = self.choice("HEIGHT_UNIT"), self.choice("DISTANCE_UNIT")
        return {
            "height_unit": None if height is None else HEIGHT_UNITS[height],
            "distance_unit": None if distance is None else DISTANCE_UNITS[distance],
        }

    def sources(self) -> api.StoredSources:
        numbers, model = source_files.NUMBER_COLUMNS, source_files.MODEL_COLUMN
        present = set(self.source("SOURCES").fields().names())
        if not {*source_files.SOURCE_COLUMNS, model} <= present:
            raise source_files.not_sources()
        table, _ = self.table("SOURCES", numbers, [model])
        columns = {name: table[name] for name in numbers if name in present}
        stored = source_files.from_table(table.xyz, columns, table[model])
        return replace(stored, unit=self.unit() or stored.unit)

    def charted(self, name: str) -> list[api.Table | api.Features]:
        reading = self.step(0, _READ, tr("Reading the layers"))
        found = read_charted(self.read("LayerList", name), self.context, reading)
        return [replace(layer, crs=self._crs_of(layer.crs)) for layer, _ in found]

    def rows(self, name: str, features: api.Features) -> LayerRows:
        """The layer that `features` were read from."""
        return LayerRows(self.source(name), np.array(features.ids))

    def field(self, name: str) -> str:
        """As its layer spells it."""
        layer = self.definition(name).parentLayerParameterName()
        return field_name(self.source(layer), self.read("String", name))

    def _narrowed(self, name: str) -> bool:
        """Whether the dialog passes on only some of the layer's rows."""
        given = self.value(name)
        return isinstance(given, QgsProcessingFeatureSourceDefinition) and bool(
            given.selectedFeaturesOnly
            or given.featureLimit >= 0
            or getattr(given, "filterExpression", "")
        )

    def _fields(self, *roles: str) -> dict[str, Any]:
        names = {role: f"{role.upper()}_FIELD" for role in roles}
        return {role: self.field(name) for role, name in names.items() if self.given(name)}

    def _argument(self, name: str) -> Any:
        readers: dict[str, Callable[[str], Any]] = {
            "number": self.number,
            "enum": self.choice,
            "boolean": partial(self.read, "Bool"),
            "string": self._text_or_date,
            "field": partial(self.read, "String"),
            "file": partial(self.read, "File"),
            "crs": self.crs,
            "raster": self.grid,
            "source": self.features,
            "extent": lambda name: partial(self._extent, name),
        }
        return readers[self.definition(name).type()](name)

    def _text_or_date(self, name: str) -> str:
        return str(plain_value(self.value(name))) if name == "DATE" else self.text(name)

    def _extent(self, name: str, frame: Frame) -> tuple[float, float, float, float]:
        box = self.read("Extent", name, crs_of(frame.wkt, frame.authority))
        return box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()

    def _crs_of(self, own: str) -> str:
        """If the first input has no CRS, the parameter CRS names it, and any other with none."""
        if self._crs_names_input is None:
            self._crs_names_input = not own
        return own or (self.crs("CRS") if self._crs_names_input else "")

    def _transformations(self) -> list[api.DatumTransformation]:
        chosen = chosen_transformations(self.context.transformContext())
        return [api.DatumTransformation(*each) for each in chosen]

    def _given_of_type(self, *types: str) -> list[Any]:
        definitions = self.algorithm.parameterDefinitions()
        return [each for each in definitions if each.type() in types and self.given(each.name())]

    def _input_is_a_file(self) -> bool:
        return any(each.name() == "INPUT" for each in self._given_of_type("file"))

    def _input_layers(self) -> list[Any]:
        given = [each for each in self._given_of_type(*_LAYER_READERS) if not lists_files(each)]
        found = [self.read(_LAYER_READERS[each.type()], each.name()) for each in given]
        listed = [each if isinstance(each, list) else [each] for each in found]
        return [layer for layers in listed for layer in layers if layer is not None]

    def _destinations(self) -> dict[str, Destination]:
        found = {}
        for output in self._given_of_type("sink", "rasterDestination", "fileDestination"):
            name, kind, given = output.name(), output.type(), self.value(output.name())
            address = str(given.sink.staticValue() or "") if hasattr(given, "sink") else str(given)
            if kind == "sink" and goes_to_provider(address):
                open_sink = partial(self.read, "Sink", name)
                found[name] = Destination(output.description(), kind, address, open_sink)
            else:
                path = self.read("FileOutput" if kind == "fileDestination" else "OutputLayer", name)
                found[name] = Destination(
                    output.description(), kind, path, None, name in self._linked
                )
        return found
