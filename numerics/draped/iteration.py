"""Solve a sheet's integral equation: by the papers' iteration, for as long as that converges."""

from __future__ import annotations

from collections import deque
from dataclasses import dataclass

import numpy as np

from ...i18n import tr
from ..errors import InputError
from ..progress import Progress, converging, portion, stages
from .sheet import Sheet

# Bounds the time spent on a surface that is too rough for the method.
_MOST_ITERATIONS = 120
# An iteration that leaves more of the misfit than this is diverging, or as good as.
_SLOWEST = 0.8
# More directions converge in fewer iterations, and each takes 8 bytes a cell.
_DIRECTIONS_KEPT = 20

# A change to the density, and the field that it makes on the sheet.
_Direction = tuple[np.ndarray, np.ndarray]


@dataclass(frozen=True)
class Convergence:
    """How the iteration for a layer's density went, as in Nakatsuka's figure 4.

    Attributes
    ----------
    changes : list of float
        The RMS of each iteration's change to the density μ, in the data's unit. The first is that
        of the starting μ.
    switched_at : int or None
        The first iteration by generalised conjugate residuals, if they were needed.
    """

    changes: list[float]
    switched_at: int | None


def solve(
    sheet: Sheet, values: np.ndarray, tolerance: float, progress: Progress
) -> tuple[np.ndarray, Convergence]:
    """Find the density of dipoles whose field on the sheet is the one observed.

    With K σ the integral over the sheet, Nakatsuka's equation (15) is the iteration::

        σ ← σ + (values − jump · σ − K σ) / jump

    It diverges on slopes beyond about 45°. The fields of the same steps are then made orthogonal
    to each other (generalised conjugate residuals), so that the misfit cannot grow.

    Parameters
    ----------
    sheet : Sheet
    values : ndarray, shape (cells,)
        The field at the cells that have a value, with the background taken out.
    tolerance : float
        The RMS misfit at which to stop, in the data's unit.

    Returns
    -------
    density : ndarray, shape (cells,)
        σ, in the data's unit.
    convergence : Convergence

    Raises
    ------
    InputError
        If the iteration does not settle.

    References
    ----------
    Nakatsuka, T. (1981). Reduction of magnetic anomalies to and from an arbitrary surface.

    Eisenstat, S. C., Elman, H. C. and Schultz, M. H. (1983). Variational iterative methods for
    nonsymmetric systems of linear equations. SIAM Journal on Numerical Analysis 20, 345–357.
    """
    preparing, iterating = stages(progress, 0.15)
    other_cells = sheet.on_itself(preparing)
    density = np.zeros(len(values))
    misfit = values.copy()
    first_rms = rms = _rms(misfit)
    changes: list[float] = []
    switched_at = None
    earlier: deque[_Direction] = deque(maxlen=_DIRECTIONS_KEPT)
    done = 0.0
    while rms > tolerance:
        if len(changes) == _MOST_ITERATIONS:
            raise InputError(
                tr(
                    "The dipole layer had not settled after {count} iterations: the surface is "
                    "too steep or rough for it. Use equivalent sources, or smooth the surface.",
                    count=len(changes),
                )
            )
        reached = converging(done, first_rms, rms, tolerance)
        share = portion(iterating, done, reached)
        done = reached

        step = misfit / sheet.jump
        # The step's own jump makes just the misfit.
        field = misfit + other_cells.field(step, share) + sheet.own_field(step)
        if switched_at is None and _rms(misfit - field) > _SLOWEST * rms:
            switched_at = len(changes)
        if switched_at is not None:
            step, field = _conjugate_residual_step(step, field, misfit, earlier)
        density += step
        misfit -= field
        rms = _rms(misfit)
        changes.append(_rms(step * sheet.per_sloping_area))
    return density, Convergence(changes, switched_at)


def _conjugate_residual_step(
    step: np.ndarray, field: np.ndarray, misfit: np.ndarray, earlier: deque[_Direction]
) -> _Direction:
    """Made orthogonal to the `earlier` ones, which it joins, and scaled for the least misfit."""
    for earlier_step, earlier_field in earlier:
        overlap = np.einsum("i,i", field, earlier_field)
        step = step - overlap * earlier_step
        field = field - overlap * earlier_field
    norm = _rms(field) * np.sqrt(len(field))
    earlier.append(((step / norm).astype(np.float32), (field / norm).astype(np.float32)))
    length = np.einsum("i,i", misfit, field) / norm**2
    return length * step, length * field


def _rms(values: np.ndarray) -> float:
    return float(np.sqrt(np.mean(values**2)))
