"""lodeline:derivative"""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any

from ...i18n import tr
from ...numerics.errors import InputError
from ...numerics.progress import Progress, portion
from .. import parameters as declare
from ..job import Job
from .base import Transform, Transformed

if TYPE_CHECKING:
    from ..inputs.planes import InputPlane


class Derivative(Transform):
    ID = "derivative"

    def displayName(self) -> str:
        return tr("Derivative")

    def tags(self) -> list[str]:
        return tr("vertical,horizontal,gradient,1VD,2VD,second vertical derivative").split(",")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Gives the rate of change of the field, per metre, in any direction and of any "
                "order. Vertical derivatives sharpen shallow bodies; horizontal ones peak over "
                "contacts. Each order amplifies noise. Use it to tell close bodies apart."
            ),
            tr(
                "Example: choose a Bouguer grid, the direction “Down” and the order 2 for the "
                "second vertical derivative, which shows where the residual anomalies are."
            ),
        ]

    def own_parameters(self) -> list[Any]:
        directions = [tr("Down"), tr("Up"), tr("East"), tr("North"), tr("Along the azimuth")]
        return [
            declare.choice(
                "DIRECTION", tr("Direction"), directions, tr("Down is positive over a peak.")
            ),
            declare.number("AZIMUTH", tr("Azimuth (°)"), tr("Clockwise from true north.")),
            declare.needed(
                "ORDER", tr("Order"), tr("Up to 6. Downward it may be a fraction."), 1, least=0
            ),
        ]

    def apply(self, job: Job, plane: InputPlane, progress: Progress) -> Transformed:
        import numpy as np

        from ...numerics.fourier.filters import (
            horizontal_derivative,
            mixed_derivative,
            vertical_derivative,
        )
        from ...numerics.fourier.pipeline import Filter, Spectrum

        way, order = job.option("DIRECTION"), job.setting("ORDER")
        if not 0 < order <= 6 or (way and order % 1):
            raise InputError(tr("Give a whole order from 1 to 6, or downward any above 0 up to 6."))
        if job.given("AZIMUTH") != (way == 4):
            raise InputError(
                tr("An azimuth goes with the direction “Along the azimuth”. Set both, or neither.")
            )
        turn = job.setting("AZIMUTH") if way == 4 else 90 * (way == 2)
        spectrum = Spectrum(plane.grid, portion(progress, 0, 0.65))

        def filtered(chosen: Filter) -> np.ndarray:
            return plane.back(
                spectrum.filtered(chosen, portion(progress, 0.65, 1), last=not plane.curved)
            )

        if way < 2:
            values = filtered(vertical_derivative(order, up=way == 1))
        elif not plane.curved:
            north = plane.north if way == 4 else float(plane.own_north())
            values = filtered(horizontal_derivative(north + turn, int(order)))
        else:
            # North turns across the grid, so each cell has its own mix of the mixed derivatives.
            angle = np.radians(plane.own_north() + turn)
            values = sum(
                math.comb(int(order), east)
                * np.sin(angle) ** east
                * np.cos(angle) ** (order - east)
                * filtered(mixed_derivative(east, int(order) - east))
                for east in range(int(order) + 1)
            )
        names = [tr("down"), tr("up"), tr("east"), tr("north"), f"{turn:g}°"]
        title = tr(
            "{name}, derivative {order:g} {way}", name=plane.name, order=order, way=names[way]
        )
        return Transformed(
            values,
            title,
            f"{plane.unit}/m" + {1.0: "", 2.0: "²", 3.0: "³"}.get(order, f"^{order:g}"),
        )
