"""The power spectrum, averaged in rings."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .pipeline import Spectrum

_MOST_TERMS = 2_000_000
_MOST_RINGS = 600


@dataclass(frozen=True, eq=False)
class Radial:
    wavenumber: np.ndarray  # radians per metre
    power: np.ndarray  # density, in the values' unit² × m²


def ring_width(size: float, cell: float) -> float:
    return max(2 * np.pi / size, np.pi / cell / _MOST_RINGS)


class Rings:
    """A spectrum's terms in rings up to the Nyquist wavenumber; a share of them, if many."""

    def __init__(self, spectrum: Spectrum) -> None:
        grid, step = spectrum.grid, int(np.sqrt(spectrum.terms.size / _MOST_TERMS)) + 1
        part = slice(None, None, step)
        east, north, total = spectrum.wavenumbers(part, part)
        highest = np.pi / float(grid.steps.max())
        width = ring_width(grid.size, float(grid.steps.max()))
        ring = np.rint(total / width).astype(int)
        kept = (ring > 0) & (total <= highest)
        self.east, self.north, self.total = east[kept], north[kept], total[kept]
        self.ring = (np.cumsum(np.bincount(ring[kept]) > 0) - 1)[ring[kept]]
        area = grid.size**2 / grid.values.size / np.count_nonzero(np.isfinite(grid.values))
        self.power = np.square(np.abs(spectrum.terms[part, part][kept]), dtype=float) * area

    def means(self, values: np.ndarray, weights: np.ndarray | None = None) -> np.ndarray:
        weights = np.ones(len(values)) if weights is None else weights
        return np.bincount(self.ring, values * weights) / (np.bincount(self.ring, weights) + 1e-300)

    def radial(self) -> Radial:
        power = self.means(self.power)
        return Radial(self.means(self.total), np.maximum(power, 1e-30 * power.max() + 1e-300))
