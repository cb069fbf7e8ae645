"""Lower the fill's energy u·(a² − ∇²)(b² − ∇²)u by a few conjugate gradients."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass

import numpy as np

from ..parallel import each
from ..progress import Progress, portion, silent

# Small strips stay in the processor's cache. But each is solved with its neighbours held fixed, so
# very thin ones would converge poorly.
_STRIP_CELLS, _LEAST_STRIP_ROWS = 100_000, 16
# Of the squared residual, relative to its start. Single precision could not go much further.
_TOLERANCE = 1e-12
# A stencil lists the centre, up, down, left and right. These are their mirror images.
_OPPOSITE = (0, 2, 1, 4, 3)


@dataclass(frozen=True)
class Energy:
    """The operator (a² − ∇²)(b² − ∇²), with the five-point Laplacian.

    Lengths are in units of a cell's shorter side.

    Attributes
    ----------
    by_row, by_column : float
        One over the square of the step to the next row, and to the next column.
    tension_squared, decay_squared : float
        a² and b².
    """

    by_row: float
    by_column: float
    tension_squared: float
    decay_squared: float

    @classmethod
    def on_cells(cls, steps: np.ndarray, *, tension: float, decay: float) -> Energy:
        """From the row and column `steps` (2,) in m, and a and b in 1/m."""
        unit = float(steps.min())
        by_row, by_column = (unit / steps) ** 2
        return cls(
            by_row=float(by_row),
            by_column=float(by_column),
            tension_squared=(tension * unit) ** 2,
            decay_squared=(decay * unit) ** 2,
        )

    def helmholtz(self, constant: float, centre: np.ndarray, *around: np.ndarray) -> np.ndarray:
        """(constant − ∇²)u, from u at some cells and at those up, down, left and right of them."""
        up, down, left, right = around
        result = (constant + 2 * self.by_row + 2 * self.by_column) * centre
        for weight, pair in ((self.by_row, up + down), (self.by_column, left + right)):
            pair *= weight
            result -= pair
        return result


def relax_band(
    canvas: np.ndarray, band: np.ndarray, energy: Energy, iterations: int, progress: Progress
) -> None:
    """Lower the energy in place, by changing only the listed cells.

    Parameters
    ----------
    canvas : array (rows, columns)
        Contiguous, and taken as periodic.
    band : int array (n,)
        The flat indices of the cells that may change.
    energy : Energy
        The operator, for this canvas's cells.
    iterations : int
        The most conjugate-gradient steps to take.
    progress : callable
        Takes the fraction done.
    """
    if not len(band):
        return
    band = np.sort(band, kind="stable")
    # The operator is two Helmholtz passes. The second reads the band's stencil, so the first must
    # be computed on all of that: the halo.
    band_stencil = _periodic_stencil(band, canvas.shape)
    # Each part is all but in order, which a stable sort makes use of.
    touched = np.sort(np.concatenate(band_stencil), kind="stable")
    halo = touched[np.append(True, touched[1:] != touched[:-1])]

    # Neighbours by their place in short arrays: ones as large as the canvas are slow to get.
    in_halo = [np.searchsorted(halo, cells) for cells in band_stencil]
    # Cells outside the band point one past its end, where `operator` puts a zero.
    in_band = np.full((len(_OPPOSITE), len(halo)), len(band))
    for side, opposite in enumerate(_OPPOSITE):
        in_band[side, in_halo[opposite]] = np.arange(len(band))

    def gradient(values: np.ndarray, stencil: Iterable[np.ndarray]) -> np.ndarray:
        on_halo = energy.helmholtz(energy.decay_squared, *map(values.take, stencil))
        return energy.helmholtz(energy.tension_squared, *map(on_halo.take, in_halo))

    def operator(direction: np.ndarray) -> np.ndarray:
        return gradient(np.append(direction, direction.dtype.type(0)), in_band)

    flat = canvas.reshape(-1)
    residual = -gradient(flat, _periodic_stencil(halo, canvas.shape))
    flat[band] += _conjugate_gradients(operator, residual, iterations, progress)


def _periodic_stencil(cells: np.ndarray, shape: tuple[int, ...]) -> list[np.ndarray]:
    rows, width = shape
    size = rows * width
    left, right = cells - 1, cells + 1
    left[cells % width == 0] += width
    right[right % width == 0] -= width
    up, down = cells - width, cells + width
    up[up < 0] += size
    down[down >= size] -= size
    return [cells, up, down, left, right]


def relax_strips(
    canvas: np.ndarray, known: np.ndarray, energy: Energy, iterations: int, progress: Progress
) -> None:
    """Lower the energy in place, by changing every unknown cell, a strip of rows at a time.

    For many small holes, this is quicker than `relax_band`.

    Parameters
    ----------
    canvas : array (rows, columns)
        Taken as periodic, except that each row's end joins the start of the next.
    known : bool array (rows, columns)
        The cells to keep.
    energy : Energy
        The operator, for this canvas's cells.
    iterations : int
        The most conjugate-gradient steps to take in each strip.
    progress : callable
        Takes the fraction done.
    """
    rows, width = canvas.shape
    step = max(_LEAST_STRIP_ROWS, _STRIP_CELLS // width)
    stencil_starts = (width, 0, 2 * width, width - 1, width + 1)

    def gradient(values: np.ndarray) -> np.ndarray:
        """Of whole rows, end to end. Each pass uses up a row at either side."""
        for constant in (energy.decay_squared, energy.tension_squared):
            length = len(values) - 2 * width
            stencil = [values[start : start + length] for start in stencil_starts]
            values = energy.helmholtz(constant, *stencil)
        return values

    def relax(first: int) -> None:
        last = min(first + step, rows)
        values = canvas.take(np.arange(first - 2, last + 2), axis=0, mode="wrap").ravel()
        free = (~known[first:last]).ravel().astype(canvas.dtype)
        padded = np.zeros_like(values)

        def operator(direction: np.ndarray) -> np.ndarray:
            padded[2 * width : -2 * width] = direction
            return gradient(padded) * free

        residual = -gradient(values) * free
        change = _conjugate_gradients(operator, residual, iterations, silent)
        canvas[first:last] += change.reshape(-1, width)

    # Alternate strips, so that no thread reads what another writes. The first goes alone, since it
    # borders the last.
    firsts = range(0, rows, step)
    turns = (firsts[:1], firsts[2::2], firsts[1::2])
    for done, turn in enumerate(turns):
        each(relax, turn, portion(progress, done / len(turns), (done + 1) / len(turns)))


def _conjugate_gradients(
    operator: Callable[[np.ndarray], np.ndarray],
    residual: np.ndarray,
    iterations: int,
    progress: Progress,
) -> np.ndarray:
    """Approach the x for which operator(x) = residual, which is overwritten."""
    # Scaled, so that the sums of squares fit in single precision.
    scale = float(np.abs(residual).max(initial=0)) or 1.0
    residual /= scale
    direction = residual.copy()
    solution = np.zeros_like(residual)
    squared_norm = _dot(residual, residual)
    converged = _TOLERANCE * squared_norm
    for done in range(iterations):
        progress(done / iterations)
        image = operator(direction)
        curvature = _dot(direction, image)
        if squared_norm <= converged or curvature <= 0:
            break
        step = squared_norm / curvature
        solution += step * direction
        image *= step
        residual -= image
        previous, squared_norm = squared_norm, _dot(residual, residual)
        direction *= squared_norm / previous
        direction += residual
    return solution * scale


def _dot(first: np.ndarray, second: np.ndarray) -> float:
    return float(np.einsum("i,i", first, second))
