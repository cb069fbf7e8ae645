"""The report of profiles across a grid."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

import numpy as np

from ..i18n import tr
from ..numerics.progress import Progress
from .page import Page, Story, plain
from .palette import CURVES, curve_names

_MOST_SHOWN = 20


def section_report(
    story: Story, sections: Sequence[Mapping[str, np.ndarray]], progress: Progress
) -> Page:
    page = Page(story.title, story.warnings)
    if len(sections) > _MOST_SHOWN:
        page.paragraph(tr("Only the first {count} lines are drawn.", count=_MOST_SHOWN))
    for number, section in enumerate(sections[:_MOST_SHOWN], 1):
        progress((number - 1) / min(len(sections), _MOST_SHOWN))
        page.heading(title := tr("Profile {number}", number=number))
        page.figure(title, (10, 5), partial(_draw, section, plain(story.unit)))
    page.parameters(story.facts)
    return page


def _draw(section: Mapping[str, np.ndarray], unit: str, figure: Any) -> None:
    panels = figure.subplots(1 + ("residual" in section), sharex=True, squeeze=False)[:, 0]
    for name, label in curve_names().items():
        if name in section:
            axes = panels[int(name == "residual")]
            axes.plot(section["distance"], section[name], color=CURVES[name], label=label)
    for axes in panels:
        axes.set_ylabel(unit)
        axes.legend(frameon=False)
    panels[-1].set_xlabel(tr("Distance (m)"))
