"""Points with columns: what a survey file holds, and what the point methods give."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ...formats.coordinates import Frame, labelled_frame, vertical_unit
from ...formats.datums import DatumTransformation
from ...formats.numbers import NumberColumn, placeholders
from ...formats.provenance import Record
from ...formats.rasters.surface import RasterSurface
from ...formats.stated_units import FIELD_UNITS, METRES_IN, unit_in_name
from ...i18n import tr
from ...numerics.errors import InputError, not_one_of, require_finite
from ...numerics.progress import Progress, silent
from ..public import public
from .column_units import ColumnUnits
from .grids import Grid, as_grid
from .guessing import SAMPLED_ROWS, FirstRows, Guess, Wanted, guess_height, guess_unit, guess_value
from .stations import Check, Origin, Stations, are_named, number_checks


@dataclass(frozen=True, eq=False)
class _Heights:
    metres: np.ndarray
    source: str = ""
    checks: Sequence[Check] = ()
    warnings: Sequence[str] = ()


@public
@dataclass(frozen=True, eq=False)
class Table:
    """Rows of values, usually at points. `table["depth"]` is a column.

    `pandas.DataFrame(table.columns)` makes a data frame of it.

    Attributes
    ----------
    points : array (rows, 2) or (rows, 3), or None
        X, Y and perhaps Z, in the units of `crs`.
    columns : dict of arrays
        By name.
    crs : str
        As WKT or a code. Empty means plain metres.
    name : str
        For titles.
    units : dict
        The unit of each column that has one.
    steps : tuple of Record
        The methods that made it, first to last.
    skipped : int
        Lines of the file that were not rows.
    """

    points: np.ndarray | None
    columns: Mapping[str, np.ndarray]
    crs: str = ""
    name: str = ""
    units: Mapping[str, str] = field(default_factory=dict)
    steps: tuple[Record, ...] = ()
    skipped: int = 0
    # For a column that is numbers already, the first text in it that was none.
    unread: Mapping[str, str] = field(default_factory=dict, repr=False)

    def __len__(self) -> int:
        first = next(iter(self.columns.values()), ()) if self.points is None else self.points
        return len(first)

    def __getitem__(self, name: str) -> np.ndarray:
        return self.columns[spelt(name, self.columns)]

    @property
    def xyz(self) -> np.ndarray:
        """With NaN for what the points lack."""
        xyz = np.full((len(self), 3), np.nan)
        if self.points is not None:
            xyz[:, : np.shape(self.points)[1]] = self.points
        return xyz

    def numbers(self, name: str) -> np.ndarray:
        """A column as floats. Text is read with either decimal mark, and the rest is NaN."""
        return as_numbers(name, self[name])[0]

    def unit_of(self, name: str) -> str:
        """A column's unit: from `units`, or else from its name, as in elev_ft. Empty if unknown."""
        name = spelt(name, self.columns)
        return self.units.get(name) or unit_in_name(name, (*METRES_IN, *FIELD_UNITS))

    def first_rows(self) -> FirstRows:
        """What the columns' uses are guessed from."""
        starts = {name: values[:SAMPLED_ROWS] for name, values in self.columns.items()}
        cells = {name: np.ma.asarray(start).tolist() for name, start in starts.items()}
        return FirstRows(cells, self.units, self.steps)

    def stations(
        self,
        value: str | None = None,
        height: str | None = None,
        error: str | None = None,
        *,
        wanted: str = "anomaly",
        unit: str = "",
        height_unit: str | None = None,
        constant_height: float | None = None,
        dem: Grid | None = None,
        clearance: float = 0.0,
        line: str | None = None,
        distance: str | None = None,
        distance_unit: str | None = None,
        date: str | None = None,
        transformations: Sequence[DatumTransformation] = (),
        progress: Progress = silent,
    ) -> Stations:
        """Say which column is which.

        Parameters
        ----------
        value, height, error, line, distance, date : str
            Names of columns. With no `height` and no `dem`, the heights are the points' Z. With no
            `value`, or with no heights at all, the column is guessed and the method's log says
            which; "" means none.
        wanted : str
            What a guessed `value` should hold: "anomaly", "gravity_anomaly", "magnetic_anomaly",
            "observed_gravity" or "total_field".
        unit : str
            Of the values. Empty means the one that the column states.
        height_unit, distance_unit : {"m", "km", "ft", "us_ft", "mi", "cm"}
            By default Z is in the CRS's vertical unit, and a column in the one that it states, or
            else in metres.
        constant_height : float
            One height for all the points, in metres, as on flat ground.
        dem : Grid
            Ground heights, for points that have none.
        clearance : float
            Of the sensor above the DEM, in metres.
        transformations, progress
            As for the methods.
        """
        if not len(self):
            raise InputError(tr("The layer has no points. Check its selection and filter."))
        if height and dem is not None:
            raise InputError(tr("Give the heights by a column or by a DEM, not by both."))
        if constant_height is not None and (height or dem is not None):
            raise InputError(tr("Give one height for all, or a column or a DEM; not both."))
        xyz, checks, stated = self.xyz, [], ColumnUnits(self.units)
        lacks_heights = dem is None and constant_height is None and np.isnan(xyz[:, 2]).all()
        given = (value, height, error, line, distance, date)
        of_values, of_heights = self._guesses(
            _wanted(wanted), given, value is None, height is None and lacks_heights
        )
        if line:
            checks.append((are_named(self._labels(line)), tr("line name in “{field}”", field=line)))
        if date:
            checks.append((are_named(self._labels(date)), tr("date in “{field}”", field=date)))
        numbers = {}
        for name in filter(None, dict.fromkeys((value, height, error, distance))):
            numbers[name], unread = as_numbers(name, self[name])
            checks += number_checks(name, numbers[name], unread or self.unread.get(name, ""))
        if dem is not None:
            frame = Frame(self.crs, transformations=transformations)
            heights = self._dem_heights(as_grid(dem), clearance, frame, progress)
        elif constant_height is not None:
            require_finite(tr("The height"), constant_height)
            source = tr("{height:g} m for all", height=constant_height)
            heights = _Heights(np.full(len(self), float(constant_height)), source)
        elif of_heights.name:
            heights = self._guessed_heights(of_heights, height_unit)
        else:
            factor = stated.metres(height and spelt(height, self.columns), height_unit)
            heights = self._own_heights(height, numbers[height] if height else None, factor)
        along = None
        if distance:
            factor = stated.metres(spelt(distance, self.columns), distance_unit)
            along = numbers[distance] * (factor or 1)
        spelling = spelt(value, self.columns) if value else ""
        stations = Stations(
            easting=xyz[:, 0],
            northing=xyz[:, 1],
            upward=heights.metres,
            value=numbers[value] if value else np.full(len(self), np.nan),
            error=numbers[error] if error else None,
            crs=self.crs,
            unit=stated.of_values(spelling, unit),
            name=spelling,
            steps=self.steps,
            line=self._labels(line) if line else None,
            distance=along,
            date=self._labels(date) if date else None,
            origin=Origin(
                table=self.name,
                rows=len(self),
                checks=checks,
                heights=heights.source,
                height_checks=heights.checks,
                height_warnings=heights.warnings,
                from_dem=dem is not None,
                facts=stated.facts,
                warnings=stated.warnings,
            ),
        )
        return self._with_guessed_values(stations, of_values, unit) if of_values.name else stations

    def _guesses(
        self, wanted: Wanted, given: Iterable[str | None], of_values: bool, of_heights: bool
    ) -> tuple[Guess, Guess]:
        if not (of_values or of_heights):
            return Guess(), Guess()
        rows, taken = self.first_rows(), [spelt(name, self.columns) for name in given if name]
        value = guess_value(rows, wanted, taken) if of_values else Guess()
        return value, guess_height(rows, wanted, [*taken, value.name]) if of_heights else Guess()

    def _with_guessed_values(self, stations: Stations, guess: Guess, unit: str) -> Stations:
        """With no check of their own, so that a method that needs no values loses no row."""
        facts = [(tr("Value field"), guess.told())]
        if not unit and (unit := guess_unit(self.first_rows(), guess.name)):
            told = unit if self.unit_of(guess.name) else Guess(unit).told()
            facts.append((tr("Unit of “{field}”", field=guess.name), told))
        origin = stations.origin and replace(
            stations.origin, value_facts=facts, value_warnings=[guess.doubt] * bool(guess.doubt)
        )
        values = self.numbers(guess.name)
        return replace(stations, value=values, unit=unit, name=guess.name, origin=origin)

    def _guessed_heights(self, guess: Guess, unit: str | None) -> _Heights:
        stated, (column, unread) = ColumnUnits(self.units), as_numbers(guess.name, self[guess.name])
        heights = self._own_heights(guess.name, column, stated.metres(guess.name, unit))
        return _Heights(
            heights.metres,
            Guess(heights.source).told(),
            number_checks(guess.name, column, unread),
            [*heights.warnings, *stated.warnings, *[guess.doubt] * bool(guess.doubt)],
        )

    def _labels(self, name: str) -> list[Any]:
        return list(np.ma.asarray(self[name]).tolist())

    def _dem_heights(
        self, dem: Grid, clearance: float, frame: Frame, progress: Progress
    ) -> _Heights:
        require_finite(tr("The clearance"), clearance)
        surface = RasterSurface(dem.values, dem.lattice, dem.unit, frame, clearance, progress)
        metres = surface(*self.xyz.T[:2])
        return _Heights(
            metres,
            source=tr("“{raster}” + {clearance:g} m", raster=dem.title, clearance=clearance),
            checks=[(np.isfinite(metres), tr("height in the DEM"))],
            warnings=[one_lacks_a_crs(dem.title)] * (bool(dem.crs) != bool(self.crs)),
        )

    def _own_heights(
        self, name: str | None, column: np.ndarray | None, factor: float | None
    ) -> _Heights:
        heights, checks, warnings = self.xyz[:, 2] if column is None else column, [], []
        if column is None:
            known = np.isfinite(heights) & ~placeholders(heights)
            checks.append((known, tr("Z value")))
            if not heights[known].any():
                warnings.append(
                    tr("Every point's Z is 0. If the heights are in a field, choose it.")
                )
            factor = factor or vertical_unit(self.crs)
        own = labelled_frame(self.crs)
        if factor is None and not own.in_degrees and own.metres_per_unit != 1:
            warnings.append(
                tr(
                    "The CRS is not in metres, but the heights are taken as metres. If they are "
                    "feet, set the unit of the points' heights."
                )
            )
        source = tr("field “{field}”", field=name) if name else tr("the points' Z")
        if factor in (None, 1):
            return _Heights(heights, source, checks, warnings)
        return _Heights(heights * factor, f"{source} × {factor:.7g}", checks, warnings)


def _wanted(name: str) -> Wanted:
    if str(name).upper() not in Wanted.__members__:
        raise not_one_of("wanted", name, [each.name.lower() for each in Wanted])
    return Wanted[name.upper()]


def spelt(name: str, names: Iterable[str]) -> str:
    """As `names` spell it. Case does not matter."""
    names = list(names)
    found = [name] if name in names else [each for each in names if each.lower() == name.lower()]
    if not found:
        raise InputError(
            tr(
                "The layer has no field “{field}”. Choose one of: {fields}.",
                field=name,
                fields=", ".join(names),
            )
        )
    return found[0]


def as_numbers(name: str, values: Any) -> tuple[np.ndarray, str]:
    """And the first text that is no number."""
    if isinstance(values, np.ndarray) and values.dtype.kind in "fiub":
        return np.ma.filled(values.astype(float, copy=False), np.nan), ""
    column = NumberColumn(name)
    column.extend([each.item() if isinstance(each, np.generic) else each for each in values])
    return column.finish(), column.first_unread or ""


def one_lacks_a_crs(layer: str) -> str:
    return tr(
        "Only one of “{layer}” and the survey has a CRS, so they are taken to share it.",
        layer=layer,
    )
