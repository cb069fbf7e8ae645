"""Tell the log what was taken for the field's level and slope."""

from __future__ import annotations

import math

from ...i18n import tr
from ...numerics.background import Background
from .run import Run

_METRES_IN_KM = 1000


def tell_background(background: Background, unit: str, run: Run) -> None:
    """`unit` is as it is shown. An estimate comes with one standard deviation."""
    if background.given:
        run.tell(tr("Background"), f"{background.level:.8g} {unit}")
        return
    run.tell(
        tr("Background"),
        tr(
            "{level:.8g} ± {doubt:.2g} {unit} at the middle (chosen)",
            level=background.level,
            doubt=background.level_doubt,
            unit=unit,
        ),
    )
    if not background.slope_doubt:
        return
    run.tell(
        tr("Regional slope"),
        tr(
            "{slope:.3g} ± {doubt:.2g} {unit}/km (chosen)",
            slope=math.hypot(*background.slopes) * _METRES_IN_KM,
            doubt=background.slope_doubt * _METRES_IN_KM,
            unit=unit,
        ),
    )
