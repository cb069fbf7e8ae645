"""Fill the field parameters that a run leaves empty, and say so in its log.

An empty parameter that has a meaning of its own keeps it: the points' Z, a DEM, or one line.
"""

from __future__ import annotations

from typing import Any

from ...api.data.guessing import FirstRows, Guess
from ...i18n import tr
from ...numerics.errors import InputError
from ..parameters.guessed import ROLES
from ..parameters.surveys import UNITS
from .guesses import (
    DIURNAL,
    GRAVIMETER,
    LayerStart,
    guess_field,
    guessed_fields,
    is_given_otherwise,
    layer_start,
    unit_option,
)
from .table import field_name

# Their functions find their columns and log them. They lack only what the user said on import.
_FIND_THEIR_OWN = (DIURNAL, GRAVIMETER)
_EMPTY_IS_ONE_LINE = ("reduceprofile",)


def fill_empty_fields(dialog: Any) -> None:
    """In the parameters of a `Dialog`."""
    starts: dict[str, LayerStart] = {}
    for definition in guessed_fields(dialog.algorithm):
        name, parent = definition.name(), definition.parentLayerParameterName()
        if dialog.given(name) or is_given_otherwise(dialog.algorithm, name, dialog.given):
            continue
        # One that cannot be opened is refused when it is read.
        source = dialog.read("Source", parent) if dialog.given(parent) else None
        if source is None:
            continue
        if parent not in starts:
            starts[parent] = layer_start(source, dialog.read("VectorLayer", parent))
        if not (name == "HEIGHT_FIELD" and starts[parent].has_z):
            _fill(dialog, name, starts[parent].rows, source, _taken(dialog, parent, source))


def _fill(dialog: Any, name: str, rows: FirstRows, source: Any, taken: list[str]) -> None:
    algorithm, role = dialog.algorithm.name(), ROLES[name]
    guess = guess_field(algorithm, name, rows, taken)
    if algorithm in _FIND_THEIR_OWN:
        if guess.name and guess.name == rows.said("value" if role == "reading" else role):
            dialog.parameters[name] = guess.name
    elif role == "line" and algorithm in _EMPTY_IS_ONE_LINE:
        _mention_lines(dialog, name, guess, source)
    elif guess.name:
        dialog.parameters[name] = guess.name
        dialog.fact(dialog.label(name), guess.told())
        if guess.doubt:
            dialog.warn(guess.doubt)
        if name == "VALUE_FIELD":
            _fill_unit(dialog, rows, guess.name)
    elif role == "value":
        raise InputError(
            tr(
                "No one field of “{layer}” is named like the values. Choose it as “{name}”, "
                "among: {fields}.",
                layer=source.sourceName(),
                name=dialog.label(name),
                fields=", ".join(rows.columns),
            )
        )


def _fill_unit(dialog: Any, rows: FirstRows, value_field: str) -> None:
    """A unit that the field states is read with it."""
    if not dialog.offers("UNITS") or dialog.given("UNITS") or rows.stated_unit(value_field):
        return
    option = unit_option(rows, value_field, len(dialog.definition("UNITS").options()))
    if option is not None:
        dialog.parameters["UNITS"] = option
        dialog.fact(dialog.label("UNITS"), Guess(UNITS[option]).told())


def _mention_lines(dialog: Any, name: str, guess: Guess, source: Any) -> None:
    if guess.name and len(source.uniqueValues(source.fields().lookupField(guess.name), 2)) > 1:
        dialog.warn(
            tr(
                "All the points are taken as one line. If “{field}” names their lines, choose it "
                "as “{name}”.",
                field=guess.name,
                name=dialog.label(name),
            )
        )


def _taken(dialog: Any, parent: str, source: Any) -> list[str]:
    """The fields of that layer that other parameters name."""
    fields = (each for each in dialog.algorithm.parameterDefinitions() if each.type() == "field")
    names = [each.name() for each in fields if each.parentLayerParameterName() == parent]
    return [field_name(source, dialog.read("String", name)) for name in names if dialog.given(name)]
