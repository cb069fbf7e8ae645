"""Find the points nearest to others."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree


def kd_tree(points: np.ndarray) -> cKDTree:
    """A k-d tree of points (n, d). It is left unbalanced, which makes it quicker to build."""
    return cKDTree(points, balanced_tree=False, compact_nodes=False)
