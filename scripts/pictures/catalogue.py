"""Every picture, by its file's name. A method's is named after its page."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from PIL import Image

from . import methods
from .desktop import GRAVITY, MAGNETICS, screenshot

PICTURES: dict[str, Callable[[], Image.Image]] = {
    "import": methods.bouguer_anomaly,
    "instruments": methods.diurnal_correction,
    "gravimeters": methods.drift_curves,
    "levelling": methods.levelling,
    "reduce": methods.level_grid,
    "pole": methods.pole,
    "magnetisation": methods.magnetisation,
    "transform": methods.filters,
    "separate": methods.separation,
    "locate": methods.located_sources,
    "bodies": methods.fitted_blocks,
    "weigh": methods.weighed_anomaly,
    "model": methods.forward_model,
    "overview": partial(screenshot, GRAVITY, "overview"),
    "opening": partial(screenshot, GRAVITY, "import"),
    "workbench": partial(screenshot, GRAVITY, "filter"),
    "tutorial-level": partial(screenshot, GRAVITY, "level"),
    "tutorial-regional": partial(screenshot, GRAVITY, "regional"),
    "tutorial-weigh": partial(screenshot, GRAVITY, "weigh"),
    "tutorial-tilt": partial(screenshot, MAGNETICS, "tilt"),
    "tutorial-remanence": partial(screenshot, MAGNETICS, "remanence"),
    "maps": partial(screenshot, MAGNETICS, "sheet"),
}
