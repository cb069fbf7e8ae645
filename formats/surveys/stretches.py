"""A table's lines in stretches. Most are plain rows, which are split many at a time."""

from __future__ import annotations

import itertools
import operator
import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from .layout import RECORD, SUMMARY, Layout
from .splitting import Splitter

# Anything but numbers and blanks, or a minus sign that touches the number before it.
NOT_BARE_NUMBERS = re.compile(r"[^\d\s.,*eE+-]|-(?<=\d-)")
_TOUCHING = re.compile(r"-(?<=\d-)\d*\.\d")
# A number, or a name that is neither a Geosoft record nor the label of a total.
_PLAIN_START = re.compile(
    rf"\s*(?:[-+.]?\d|(?!{RECORD.pattern}$|{SUMMARY.pattern}\b)[^\W\d_])", re.IGNORECASE
)


class Stretch(NamedTuple):
    first: int  # the number of its first line
    lines: Iterable[str]
    cells: list[str]  # row after row; empty if each line needs a look of its own


def stretches(lines: Iterator[str], layout: Layout, most_lines: int) -> Iterator[Stretch]:
    """Each must be used up before the next is asked for."""
    splitter, first = layout.splitter, layout.first + 1
    yield Stretch(1, list(itertools.islice(lines, layout.first)), [])
    while block := list(itertools.islice(lines, most_lines)):
        # A quoted cell may run on into the next block.
        if splitter.strict or layout.promised is not None or '"' in "".join(block):
            yield Stretch(first, itertools.chain(block, lines), [])
            return
        plain = _are_plain(block, splitter.delimiter, len(layout.names))
        edges = [0, *map(int, np.flatnonzero(plain[1:] != plain[:-1]) + 1), len(block)]
        for start, end in zip(edges, edges[1:]):
            part = block[start:end]
            yield Stretch(first + start, part, _cells(part, splitter) if plain[start] else [])
        first += len(block)


def _are_plain(lines: Sequence[str], delimiter: str, width: int) -> np.ndarray:
    if delimiter == " ":
        widths = np.fromiter(map(len, map(str.split, lines)), int)
    else:
        widths = np.fromiter(map(str.count, lines, itertools.repeat(delimiter)), int) + 1
    plain = widths == width
    if not "".join(map(operator.itemgetter(0), lines)).isdecimal():
        plain &= np.fromiter(map(bool, map(_PLAIN_START.match, lines)), bool)
    plain[-1] &= lines[-1].endswith("\n")  # or the file may be cut short
    return plain


def _cells(lines: Sequence[str], splitter: Splitter) -> list[str]:
    text = "".join(lines)
    if splitter.delimiter != " ":
        return text[:-1].replace("\n", splitter.delimiter).split(splitter.delimiter)
    # In aligned columns a name may hold a blank, and make up the count for an empty cell.
    doubtful = NOT_BARE_NUMBERS if splitter.spans else _TOUCHING
    return [] if doubtful.search(text) else text.split()
