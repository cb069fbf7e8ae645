"""Figures as images: taken from reports, joined, and saved small."""

from __future__ import annotations

import base64
import io
import re
from collections.abc import Callable
from html import escape
from pathlib import Path
from typing import Any

import matplotlib
from PIL import Image, features

from lodeline.numerics.progress import silent
from lodeline.reports.page import Page

# Larger than in a report, since a page of the manual is some 800 pixels wide.
_LETTERING = {"font.size": 12, "axes.titlesize": 13}
_COLOURS = 256  # as many as a palette holds
_MOST_BYTES = 145_000


def from_report(result: Any, *descriptions: str) -> Image.Image:
    """The first figure of each description, one above another."""
    with matplotlib.rc_context(_LETTERING):
        page = result.draw(silent)
    return stacked([_figure_of(page, each) for each in descriptions])


def drawn(inches: tuple[float, float], draw: Callable[[Any], None]) -> Image.Image:
    """As a report would have it."""
    page = Page("")
    with matplotlib.rc_context(_LETTERING):
        page.figure("", inches, draw)
    return _figure_of(page, "")


def stacked(images: list[Image.Image]) -> Image.Image:
    width, top = max(each.width for each in images), 0
    whole = Image.new("RGB", (width, sum(each.height for each in images)), "white")
    for image in images:
        whole.paste(image, ((width - image.width) // 2, top))
        top += image.height
    return whole


def save_small(image: Image.Image, path: Path) -> None:
    """With the smoother palette if that is small enough. Dithering would not compress."""
    smooth = [Image.Quantize.LIBIMAGEQUANT] if features.check("libimagequant") else []
    for method in (*smooth, Image.Quantize.FASTOCTREE):
        few = image.convert("RGB").quantize(_COLOURS, method, dither=Image.Dither.NONE)
        few.save(path, optimize=True)
        if path.stat().st_size <= _MOST_BYTES:
            return


def _figure_of(page: Page, description: str) -> Image.Image:
    start = f'<img alt="{escape(description)}" src="data:image/png;base64,'
    if (found := re.search(re.escape(start) + '([^"]*)', page.html())) is None:
        raise LookupError(f"The report has no figure “{description}”")
    return Image.open(io.BytesIO(base64.b64decode(found[1])))
