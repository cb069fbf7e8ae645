"""Where lines cross, and what each read there."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..neighbours import kd_tree
from .tracks import LinePass, runs_along


@dataclass(frozen=True, eq=False)
class Crossings:
    """For each crossing, its two `lines` (n, 2) by number, and the distance `along` each."""

    lines: np.ndarray
    along: np.ndarray

    def __len__(self) -> int:
        return len(self.lines)

    def read(self, lines: list[LinePass], column: np.ndarray) -> np.ndarray:
        """A column of the readings, interpolated along both lines (n, 2)."""
        found = np.zeros(self.along.shape)
        for number in np.unique(self.lines):
            line, here = lines[number], self.lines == number
            found[here] = np.interp(self.along[here], line.along, column[line.rows])
        return found


def find_crossings(
    plan: np.ndarray, lines: list[LinePass], step: float, main: np.ndarray
) -> Crossings:
    """Lines are taken as straight over `step` metres. One along `main` comes before its tie."""
    pieces = []
    places = plan[:, 0] + 1j * plan[:, 1]
    for number, line in enumerate(lines):
        along = np.linspace(0, line.length, int(line.length / step) + 2)
        corners = np.interp(along, line.along, places[line.rows])
        owner = np.full(len(along) - 1, number)
        pieces.append((corners[:-1], np.diff(corners), along[:-1], np.diff(along), owner))
    start, span, along, length, owner = (np.concatenate(column) for column in zip(*pieces))
    middle = start + span / 2
    tree = kd_tree(np.column_stack([middle.real, middle.imag]))
    pairs = tree.query_pairs(step, output_type="ndarray")
    directions = np.array([line.direction for line in lines])[owner]
    pairs = pairs[~runs_along(*directions[pairs.T])]
    swapped = runs_along(directions[pairs[:, 1]], main)
    pairs[swapped] = pairs[swapped, ::-1]

    one, other = pairs.T
    apart, turn = start[other] - start[one], _cross(span[one], span[other])
    with np.errstate(divide="ignore", invalid="ignore"):
        shares = np.column_stack([_cross(apart, span[other]), _cross(apart, span[one])])
        shares /= turn[:, None]
    # Rounding must not lose a crossing at a piece's end. Its twin is dropped below.
    met = (np.abs(shares - 0.5) < 0.5 + 1e-6).all(axis=1)
    pairs, distances = pairs[met], (along[pairs] + shares * length[pairs])[met]
    order = np.lexsort((distances[:, 0], *owner[pairs].T[::-1]))
    keys = np.column_stack([owner[pairs], distances[:, 0] / step])[order]
    distinct = order[np.abs(np.diff(keys, axis=0, prepend=-np.inf)).max(axis=1) > 0.5]
    return Crossings(owner[pairs[distinct]], distances[distinct])


def _cross(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    return (np.conj(first) * second).imag
