"""The power spectrum, averaged in rings."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .pipeline import Spectrum

# A larger spectrum is thinned evenly. More terms would steady the inner rings, and cost memory.
_MOST_TERMS = 2_000_000
# More would resolve longer wavelengths on a large grid, with fewer terms in each ring.
_MOST_RINGS = 600
# The least power, as a share of the greatest. It is near the square of rounding error, and keeps
# logarithms finite.
_POWER_FLOOR = 1e-30
_TINY = 1e-300  # against 0 / 0 and ln 0


@dataclass(frozen=True, eq=False)
class RadialPower:
    """A radially averaged power spectrum.

    Attributes
    ----------
    wavenumber : array (rings,)
        Each ring's mean, increasing, in rad/m.
    power : array (rings,)
        The spectral density, above zero, in the grid's unit² × m². That of white noise is its
        variance times a cell's area.
    """

    wavenumber: np.ndarray
    power: np.ndarray


def ring_width(size: float, cell: float) -> float:
    """Give the width of a spectrum's rings: the grid's fundamental, unless that makes too many.

    Parameters
    ----------
    size, cell : float
        The widths of the grid and of a cell, in m.

    Returns
    -------
    float
        In rad/m.
    """
    fundamental, nyquist = 2 * np.pi / size, np.pi / cell
    return max(fundamental, nyquist / _MOST_RINGS)


class Rings:
    """A spectrum's terms, sorted into rings of wavenumber up to the Nyquist wavenumber.

    Parameters
    ----------
    spectrum : Spectrum
        If it has very many terms, an even share of them is used.

    Attributes
    ----------
    east, north, total : arrays (terms,)
        The wavenumbers, in rad/m.
    ring : int array (terms,)
        Each term's ring. The ring at zero and empty rings are not counted.
    power : array (terms,)
        |term|² × a cell's area / the number of cells with values, in the grid's unit² × m².
    """

    def __init__(self, spectrum: Spectrum) -> None:
        grid = spectrum.grid
        step = int(np.sqrt(spectrum.terms.size / _MOST_TERMS)) + 1
        part = slice(None, None, step)
        east, north, total = spectrum.wavenumbers(rows=part, columns=part)

        cell = float(grid.steps.max())
        ring = np.rint(total / ring_width(grid.size, cell)).astype(int)
        kept = (ring > 0) & (total <= np.pi / cell)
        self.east, self.north, self.total = east[kept], north[kept], total[kept]
        occupied = np.bincount(ring[kept]) > 0
        renumbered = np.cumsum(occupied) - 1
        self.ring = renumbered[ring[kept]]

        cell_area = grid.size**2 / grid.values.size
        to_density = cell_area / np.count_nonzero(np.isfinite(grid.values))
        self.power = np.square(np.abs(spectrum.terms[part, part][kept]), dtype=float) * to_density

    def means(self, values: np.ndarray, weights: np.ndarray | None = None) -> np.ndarray:
        """Average `values` (terms,) in each ring, with `weights` (terms,) if given."""
        if weights is None:
            weights = np.ones(len(values))
        return np.bincount(self.ring, values * weights) / (np.bincount(self.ring, weights) + _TINY)

    def radial(self) -> RadialPower:
        """Give the mean wavenumber and the mean power of each ring."""
        power = self.means(self.power)
        floor = _POWER_FLOOR * power.max() + _TINY
        return RadialPower(wavenumber=self.means(self.total), power=np.maximum(power, floor))
