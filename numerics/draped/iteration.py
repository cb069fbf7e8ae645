"""Solve a sheet's integral equation: by the papers' iteration, for as long as that converges."""

from __future__ import annotations

from collections import deque
from dataclasses import dataclass

import numpy as np

from ...i18n import tr
from ..errors import InputError
from ..progress import Progress, portion
from .sheet import Sheet

_MOST_ITERATIONS = 120
# An iteration that leaves more of the misfit than this is diverging, or as good as.
_SLOWEST = 0.8
_DIRECTIONS_KEPT = 20


@dataclass(frozen=True)
class Convergence:
    changes: list[float]  # the RMS of each iteration's change to μ; first, of the starting μ
    switched_at: int | None  # the first iteration of the least-residual solver


def solve(
    sheet: Sheet, values: np.ndarray, tolerance: float, progress: Progress
) -> tuple[np.ndarray, Convergence]:
    """Nakatsuka's equation (15), until the RMS misfit is within `tolerance`.

    It diverges on slopes beyond about 45°. The same steps are then made orthogonal to each other
    (generalised conjugate residuals), so that the misfit cannot grow.
    """
    others = sheet.on_itself(portion(progress, 0, 0.15))
    density, misfit, size = np.zeros(len(values)), values.copy(), _rms(values)
    start, done, switched_at = size, 0.0, None
    changes: list[float] = []
    earlier: deque[tuple[np.ndarray, np.ndarray]] = deque(maxlen=_DIRECTIONS_KEPT)
    while size > tolerance:
        if len(changes) == _MOST_ITERATIONS:
            raise InputError(
                tr(
                    "The dipole layer had not settled after {count} iterations: the surface is "
                    "too steep or rough for it. Use equivalent sources, or smooth the surface.",
                    count=len(changes),
                )
            )
        reached = max(np.log(start / size) / np.log(start / tolerance), done + 0.02 * (1 - done))
        report, done = portion(progress, 0.15 + 0.85 * done, 0.15 + 0.85 * reached), reached
        step = misfit / sheet.jump
        field = misfit + others.field(step, report) + sheet.own_field(step)
        if switched_at is None and _rms(misfit - field) > _SLOWEST * size:
            switched_at = len(changes)
        if switched_at is not None:
            for old_step, old_field in earlier:
                overlap = np.einsum("i,i", field, old_field)
                step, field = step - overlap * old_step, field - overlap * old_field
            length = _rms(field) * np.sqrt(len(field))
            earlier.append(
                ((step / length).astype(np.float32), (field / length).astype(np.float32))
            )
            share = np.einsum("i,i", misfit, field) / length**2
            step, field = share * step, share * field
        density += step
        misfit -= field
        size = _rms(misfit)
        changes.append(_rms(step * sheet.to_paper))
    return density, Convergence(changes, switched_at)


def _rms(values: np.ndarray) -> float:
    return float(np.sqrt(np.mean(values**2)))
