"""A preview of a separation, ready to draw."""

from __future__ import annotations

from dataclasses import dataclass

from ...api.previews.separation import Previewed, SeparationPreview
from ...numerics.progress import Progress
from .colouring import Picture, listed, picture_of
from .methods import SliderMethod


@dataclass(frozen=True, eq=False)
class Separated:
    method: SliderMethod
    preview: Previewed
    pictures: tuple[Picture, Picture]  # of the regional and the residual
    curves: dict[str, tuple[list[float], list[float]]]


def separated_by(
    live: SeparationPreview, method: SliderMethod, value: float | None, progress: Progress
) -> Separated:
    """With no `value`, the algorithm's own choice."""
    fixed = {name.lower(): each for name, each in method.fixed.items()}
    preview = live.separate(method.parameter.lower(), value, fixed, progress)
    grid, regional = live.plane.grid, preview.regional.values
    pictures = picture_of(grid, regional), picture_of(grid, grid.values - regional)
    curves = {name: (listed(x), listed(y)) for name, (x, y) in preview.curves.items()}
    return Separated(method, preview, pictures, curves)
