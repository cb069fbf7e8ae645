"""One self-contained HTML page. Everything put on it is escaped."""

from __future__ import annotations

import base64
import io
import json
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from html import escape
from pathlib import Path
from typing import Any

from ..i18n import tr
from ..version import VERSION

_CSS = """
body { font: 15px/1.5 sans-serif; color: #222; background: #fff; max-width: 62em;
       margin: 2em auto; padding: 0 1em; }
h1 { font-size: 1.6em; } h2 { font-size: 1.2em; margin-top: 1.8em; border-bottom: 1px solid #ccc; }
table { border-collapse: collapse; } th, td { text-align: left; padding: .2em 1.4em .2em 0; }
tr + tr td { border-top: 1px solid #eee; } img { display: block; margin: auto; max-width: 100%; }
.warning { background: #fff4d6; border-left: 4px solid #e0a000; padding: .5em .8em; }
footer { margin-top: 3em; color: #777; font-size: .85em; }
"""


@dataclass(frozen=True)
class Story:
    """What the caller knows of a run, in words."""

    title: str
    grid_label: str
    unit: str  # of the readings
    facts: Sequence[tuple[str, str]]
    warnings: Sequence[str]


class Page:
    def __init__(self, title: str, warnings: Iterable[str] = ()) -> None:
        self._title = escape(title)
        self._parts: list[str] = []
        for warning in warnings:
            self.warning(warning)

    def heading(self, text: str) -> None:
        self._parts.append(f"<h2>{escape(text)}</h2>")

    def paragraph(self, text: str) -> None:
        self._parts.append(f"<p>{escape(text)}</p>")

    def warning(self, text: str) -> None:
        self._parts.append(f'<p class="warning">{escape(text)}</p>')

    def table(self, rows: Iterable[Sequence[str]], header: Sequence[str] = ()) -> None:
        def line(cells: Sequence[str], tag: str) -> str:
            return "<tr>" + "".join(f"<{tag}>{escape(cell)}</{tag}>" for cell in cells) + "</tr>"

        lines = [line(header, "th")] if header else []
        self._parts += ["<table>", *lines, *(line(row, "td") for row in rows), "</table>"]

    def parameters(self, facts: Iterable[tuple[str, str]]) -> None:
        self.heading(tr("Parameters"))
        self.table(facts)

    def figure(
        self, description: str, inches: tuple[float, float], draw: Callable[[Any], None]
    ) -> None:
        try:
            from matplotlib.figure import Figure
        except ImportError:
            self.warning(tr("Install the Python package matplotlib to see this figure."))
            return
        figure = Figure(figsize=inches, constrained_layout=True)
        draw(figure)
        image = io.BytesIO()
        figure.savefig(
            image, format="png", dpi=100, bbox_inches="tight", metadata={"Software": None}
        )
        data = base64.b64encode(image.getvalue()).decode()
        self._parts.append(f'<img alt="{escape(description)}" src="data:image/png;base64,{data}">')

    def applet(self, script: str, data: object) -> None:
        """One of this package's own scripts, which reads `data` as JSON and builds its own view."""
        text = json.dumps(data, allow_nan=False, separators=(",", ":")).replace("<", "\\u003c")
        code = Path(__file__).with_name(script).read_text(encoding="utf-8")
        self._parts += [
            f'<div id="view"></div><script type="application/json" id="data">{text}</script>',
            f"<script>{code}</script>",
        ]

    def html(self) -> str:
        return "\n".join(
            [
                '<!DOCTYPE html>\n<html><head><meta charset="utf-8">',
                '<meta name="viewport" content="width=device-width, initial-scale=1">',
                f"<title>{self._title}</title><style>{_CSS}</style></head><body>",
                f"<h1>{self._title}</h1>",
                *self._parts,
                f"<footer>Lodeline {VERSION}</footer></body></html>\n",
            ]
        )


def plain(text: str) -> str:
    """For a figure's label: matplotlib would read what lies between dollar signs as a formula."""
    return text.replace("$", r"\$")
