"""The fields that a layer's sources may have."""

from __future__ import annotations

import numpy as np

from ..directions import DirectionMap
from ..summation.kernel import squared_distances
from ..summation.kernels import MASSES, Dipoles, Kernel

__all__ = ["LINE_MASSES", "MASSES", "Kernel", "dipoles"]


class _LineMasses(Kernel):
    """The pull of an endless line. It is only ever summed directly, and has no derivatives."""

    on_profile = True

    def matrix(
        self,
        targets: np.ndarray,
        sources: np.ndarray,
        axis: int | None = None,
        dtype: type = np.float64,
    ) -> np.ndarray:
        return (targets[:, 2, None] - sources[:, 2]) / squared_distances(targets, sources)


LINE_MASSES = _LineMasses()


def dipoles(field: np.ndarray, magnetisation: np.ndarray) -> Dipoles:
    """The total-field anomaly of dipoles, for two unit vectors (east, north, up)."""
    return Dipoles(DirectionMap.uniform(field), DirectionMap.uniform(magnetisation))
