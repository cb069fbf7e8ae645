"""Line numbers as messages give them."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

_MOST_LISTED = 20


def listed(lines: Sequence[int] | np.ndarray) -> str:
    return ", ".join(map(str, lines[:_MOST_LISTED])) + ", …" * (len(lines) > _MOST_LISTED)
