"""What fitted dipoles can give besides the anomaly that was measured."""

from __future__ import annotations

from dataclasses import replace
from enum import IntEnum

import numpy as np

from ...i18n import tr
from ..data import Sources
from ..directions import UP, DirectionMap
from ..errors import InputError
from ..summation.kernels import Dipoles, Kernel


class FieldForm(IntEnum):
    """The field as it was measured, its reduction to the pole, or the anomalous vector's size."""

    MEASURED = 0
    POLE = 1
    AMPLITUDE = 2


def kernels_of(sources: Sources, form: FieldForm) -> list[Kernel]:
    """One for each sum that a form takes. The amplitude takes three, and the last is vertical.

    Raises
    ------
    InputError
        If the form needs dipoles, and the sources are masses.
    """
    if FieldForm(form) is FieldForm.MEASURED:
        return [sources.kernel]
    if sources.dipoles is None:
        raise InputError(
            tr(
                "These sources are masses, which give only the field as it was measured. For the "
                "pole or the amplitude, fit dipoles with “Reduce points to the pole (RTP)”."
            )
        )
    if FieldForm(form) is FieldForm.POLE:
        return [Dipoles(UP, UP)]
    return [replace(sources.dipoles, field=DirectionMap.uniform(axis)) for axis in np.eye(3)]
