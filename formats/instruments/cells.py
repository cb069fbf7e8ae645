"""A line into cells, and cells into numbers."""

from __future__ import annotations

import csv
import re
from collections.abc import Sequence

import numpy as np

from ..numbers import tidied
from ..surveys.cells import NULLS

_LARGEST = 1e30  # beyond it, a number is a dummy
_LARGEST_WHOLE = 2**53
_NUMBER = re.compile(r"[+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?")
_NOT_IN_NUMBERS = re.compile(r"[^0-9.eE+\- ]")


def is_number(cell: str) -> bool:
    return bool(_NUMBER.fullmatch(cell.replace(",", ".")))


def delimiter_of(line: str) -> str:
    """Empty means blanks. A few commas are decimal marks, or part of a name."""
    return next((mark for mark in "\t;," if line.count(mark) >= len(line.split()) / 1.25), "")


def first_row(top: Sequence[str], width: int) -> str:
    """The first line that is no title, which has under half as many values as a row."""
    for line in top:
        if sum(map(bool, split(line, delimiter_of(line)))) > width / 2:
            return line
    return ""


def split(line: str, delimiter: str) -> list[str]:
    if not delimiter:
        return line.split()
    if '"' not in line:
        return line.split(delimiter)
    try:
        return next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
    except csv.Error:
        return []


def numbers(cells: Sequence[str], decimal_comma: bool = False) -> tuple[np.ndarray, np.ndarray]:
    """NaN for no value; and where a cell holds something else."""
    if decimal_comma:
        cells = [cell.replace(",", ".") for cell in cells]
    try:
        if _NOT_IN_NUMBERS.search("".join(cells)):
            raise ValueError
        values: np.ndarray = np.fromiter(map(float, cells), float)
        bad: np.ndarray = np.zeros(len(cells), bool)
    except ValueError:
        read = {cell: _number(cell.strip()) for cell in set(cells)}
        bad = np.array([read[cell] is None for cell in cells])
        values = np.array([read[cell] for cell in cells], float)
    values[~(np.abs(values) < _LARGEST)] = np.nan
    return values, bad


def _number(cell: str) -> float | None:
    """NaN for no value, and None for something else."""
    if _NUMBER.fullmatch(cell):
        return float(cell)
    cell = "" if cell in NULLS else tidied(cell).replace("D", "E")  # Fortran's exponent
    return float(cell or "nan") if not cell or _NUMBER.fullmatch(cell) else None


def integers(values: np.ndarray) -> np.ndarray:
    """Masked where there is no value. Left as they are, if some are not whole after all."""
    missing = np.isnan(values)
    known = values[~missing]
    if not len(known) or (known % 1).any() or np.abs(known).max() > _LARGEST_WHOLE:
        return values
    found = np.where(missing, 0, values).astype(np.int64)
    return np.ma.masked_array(found, missing) if missing.any() else found
