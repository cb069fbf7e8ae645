"""Group readings by a lattice, so that a group does not depend on readings far from it.

What a tile learns of a sharp anomaly changes with where its edges fall. With these groups, a part
of a survey learns what the whole survey would.
"""

from __future__ import annotations

import numpy as np

from ..blocks import tiles
from ..neighbours import kd_tree

# A cell with more readings is halved, which leaves about 140 in the usual one.
_MOST = 200
# A cell with fewer cannot judge its sources, and its readings join the nearest groups.
_FEWEST = 50
# Places are numbered along each axis with so many bits, in steps of this share of the spacing.
_BITS, _STEP = 26, 1 / 16


def lattice_groups(plan: np.ndarray, origin: np.ndarray, spacing: float) -> list[np.ndarray]:
    """Compact groups of indices into points (n, 2), with each point in one.

    The cells are halved across each axis in turn. `origin` and `spacing` fix them, in metres.
    """
    keys = _interleaved((plan - origin) / (_STEP * spacing))
    order = np.argsort(keys, kind="stable")
    cells = np.split(order, _cuts(keys[order]))
    group = np.full(len(plan), -1)
    for number, cell in enumerate(cells):
        group[cell] = number if len(cell) >= _FEWEST else -1
    placed, left = np.flatnonzero(group >= 0), np.flatnonzero(group < 0)
    if len(placed) and len(left):
        group[left] = group[placed[kd_tree(plan[placed]).query(plan[left])[1]]]
    order = np.argsort(group, kind="stable")
    groups = np.split(order, np.flatnonzero(np.diff(group[order])) + 1)
    return [part for members in groups for part in _small_enough(plan, members)]


def _interleaved(steps: np.ndarray) -> np.ndarray:
    """Morton's keys. The origin is a third of the way along, and so on no large cell's edge."""
    whole = np.clip(steps + 2**_BITS // 3, 0, 2**_BITS - 1).astype(np.int64)
    bits = np.arange(8, dtype=np.int64)
    spread_byte = (((np.arange(256)[:, None] >> bits) & 1) << 2 * bits).sum(axis=1)
    spread = np.zeros_like(whole)
    for at in range(0, _BITS, 8):
        spread |= spread_byte[(whole >> at) & 255] << 2 * at
    return spread[:, 0] << 1 | spread[:, 1]


def _cuts(keys: np.ndarray) -> list[int]:
    """Where sorted keys pass from one cell to the next."""
    cuts, pending = [], [(0, len(keys))]
    while pending:
        start, stop = pending.pop()
        first, last = int(keys[start]), int(keys[stop - 1])
        if stop - start > _MOST and first != last:
            bit = (first ^ last).bit_length() - 1
            cuts.append(cut := int(np.searchsorted(keys, last >> bit << bit)))
            pending += [(start, cut), (cut, stop)]
    return sorted(cuts)


def _small_enough(plan: np.ndarray, members: np.ndarray) -> list[np.ndarray]:
    if len(members) <= _MOST + _FEWEST:
        return [members]
    return [members[tile[tile >= 0]] for tile in tiles(plan[members], _MOST)]
