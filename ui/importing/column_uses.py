"""What the Import dialog takes each column for, and in what unit."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...algorithms.parameters import HEIGHT_UNITS, UNITS
from ...api import Record
from ...api.data.guessing import NO_COLUMN, guess_unit, unit_of_title
from ...api.importing.preview import FilePreview
from ...api.importing.roles import guess_roles
from ...i18n import tr
from .guessed_choice import GuessedChoice

_AXES, _ROLES = ("x", "y"), ("value", "height", "line", "time")
_NO_UNIT = -1


class ColumnUses(QObject):
    axes_changed = pyqtSignal()  # the file must be read again
    changed = pyqtSignal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.labels = {
            "x": tr("X or longitude"),
            "y": tr("Y or latitude"),
            "value": tr("Value"),
            "height": tr("Height"),
            "line": tr("Line"),
            "time": tr("Time"),
            "unit": tr("Unit of the values"),
            "height_unit": tr("Unit of the heights"),
        }
        self.choices = {name: GuessedChoice() for name in self.labels}
        self.doubts: list[str] = []
        for name, choice in self.choices.items():
            choice.picked.connect(self.axes_changed if name in _AXES else self.changed)

    def forget(self) -> None:
        for choice in self.choices.values():
            choice.pick = None

    def show(self, preview: FilePreview, file_name: str) -> None:
        self.doubts = []
        if preview.is_grid:
            for name in self.choices.keys() - {"unit"}:
                self.choices[name].offer({}, None)
            self._offer_unit("unit", UNITS, preview.unit or unit_of_title(file_name))
            return
        columns = {name: name for name in preview.rows.columns}
        for axis, found in zip(_AXES, (*preview.axes, "", "")):
            self.choices[axis].offer(
                {"": tr("Automatic") if found else tr("None"), **columns}, found
            )
        said = {f"{role}_column": self.choices[role].pick or "" for role in _ROLES}
        rows = replace(preview.rows, steps=[*preview.rows.steps, Record("importsurvey", said)])
        for role, guess in guess_roles(rows).items():
            self.choices[role].offer({NO_COLUMN: tr("None"), **columns}, guess.name)
            self.doubts += [guess.doubt] * bool(guess.doubt)
        value, height = self._column("value"), self._column("height")
        self._offer_unit("unit", UNITS, value and guess_unit(rows, value))
        self._offer_unit("height_unit", HEIGHT_UNITS, height and (rows.stated_unit(height) or "m"))
        self.choices["unit"].setEnabled(bool(value))
        self.choices["height_unit"].setEnabled(bool(height))

    def by_column(self) -> dict[str, str]:
        """In words, for the columns that have a use."""
        words = {**self.labels, "x": "X", "y": "Y"}
        found: dict[str, list[str]] = {}
        for name in (*_AXES, *_ROLES):
            if column := self._column(name):
                found.setdefault(column, []).append(words[name])
        return {column: ", ".join(uses) for column, uses in found.items()}

    def axes(self) -> dict[str, str]:
        """The user's picks, as keywords of the reader."""
        return {f"{axis}_column": pick for axis in _AXES if (pick := self.choices[axis].pick)}

    def parameters(self, is_grid: bool) -> dict[str, Any]:
        """The user's picks, and the unit that is shown. The rest would be guessed alike again."""
        found: dict[str, Any] = {}
        unit, height_unit = self.choices["unit"], self.choices["height_unit"]
        if unit.isEnabled() and unit.currentData() not in (None, _NO_UNIT):
            found["UNITS"] = unit.currentData()
        if is_grid:
            return found
        if height_unit.isEnabled() and height_unit.pick not in (None, _NO_UNIT):
            found["HEIGHT_UNIT"] = height_unit.pick
        picks = {f"{role.upper()}_COLUMN": self.choices[role].pick for role in _ROLES}
        return found | {name: pick for name, pick in picks.items() if pick}

    def _column(self, name: str) -> str:
        column = self.choices[name].currentData()
        return "" if column in (None, NO_COLUMN) else str(column)

    def _offer_unit(self, name: str, units: tuple[str, ...], guess: str) -> None:
        """One that the file states may be none of those that can be given."""
        other = guess if guess and guess not in units else tr("Not stated")
        chosen = units.index(guess) if guess in units else _NO_UNIT
        self.choices[name].setEnabled(True)
        self.choices[name].offer({_NO_UNIT: other, **dict(enumerate(units))}, chosen)
