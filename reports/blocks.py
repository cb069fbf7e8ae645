"""Report sections on blocks that were fitted to stations."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ..i18n import grouped, tr
from ..numerics.data import PlaneGrid
from ..numerics.rounding import significant
from .maps import Cells, draw_anomaly
from .page import Page
from .palette import ANOMALY

_PREFIXES = ((1e9, "G"), (1e6, "M"), (1e3, "k"), (1.0, ""))
_KG_IN_TONNE = _METRES_IN_KM = 1000
# This share of a map's cells is off its scale, or one spike would take all the colours.
_OFF_SCALE = 0.001


def with_error(value: float, error: float) -> str:
    """To two figures of the error, or to whole numbers."""
    if math.isnan(value):
        return "–"
    if math.isnan(error) or error <= 0:
        return grouped(value)
    style = f",.{max(0, 1 - math.floor(math.log10(error)))}f"
    return f"{grouped(value, style)} ± {grouped(error, style)}"


def _with_prefix(value: float, error: float, unit: str) -> str:
    if math.isnan(value):
        return "–"
    scale, prefix = next((each for each in _PREFIXES if abs(value) >= each[0]), _PREFIXES[-1])
    return f"{with_error(value / scale, error / scale)} {prefix}{unit}"


def add_blocks(page: Page, centres: np.ndarray, columns: Mapping[str, np.ndarray]) -> None:
    if not len(centres):
        return
    rows = [dict(zip(columns, values)) for values in zip(*columns.values())]
    page.heading(tr("Bodies"))
    _table(page, [_place_and_amount(row, centre) for row, centre in zip(rows, centres)])
    page.paragraph(
        tr(
            "Each ± is one standard deviation. Depths are of the centre, below the stations. A "
            "significance under 4 could be country rock."
        )
    )
    page.heading(tr("Shapes"))
    _table(page, list(map(_shape, rows)))
    page.paragraph(
        tr(
            "Length is along the strike, and width down the dip. Their errors hold only if the "
            "body is like a block."
        )
    )
    if any(row["contrast_from"] == "assumed" for row in rows):
        page.paragraph(
            tr(
                "Where the contrast is assumed, so are the sizes: a smaller body of greater "
                "contrast fits as well. Give the contrast to fix them."
            )
        )


def _table(page: Page, rows: Sequence[Mapping[str, str]]) -> None:
    """Without the columns that no row has anything in."""
    header = [name for name in rows[0] if any(row[name] != "–" for row in rows)]
    page.table(([row[name] for name in header] for row in rows), header)


def _place_and_amount(row: Mapping[str, Any], centre: np.ndarray) -> dict[str, str]:
    cells = {
        "": str(row["body"]),
        tr("Easting (km)"): f"{centre[0] / _METRES_IN_KM:.3f}",
        tr("Northing (km)"): f"{centre[1] / _METRES_IN_KM:.3f}",
        tr("Depth (m)"): with_error(row["depth"], row["depth_error"]),
    }
    if "depth_below_ground" in row:
        cells[tr("Below the ground (m)")] = with_error(
            row["depth_below_ground"], row["depth_error"]
        )
    if "moment" in row:
        cells[tr("Moment")] = _with_prefix(row["moment"], row["moment_error"], "A·m²")
    else:
        tonnes = row["mass_kg"] / _KG_IN_TONNE, row["error_kg"] / _KG_IN_TONNE
        cells[tr("Excess mass")] = _with_prefix(*tonnes, "t")
        cells[tr("Tonnage")] = _with_prefix(row["tonnage"], row["tonnage_error"], "t")
    return cells | {tr("Significance"): grouped(row["significance"], ",.1f")}


def _shape(row: Mapping[str, Any]) -> dict[str, str]:
    sources = {"given": tr("given"), "fitted": tr("fitted"), "assumed": tr("assumed")}
    if "moment" in row:
        label, contrast = tr("Magnetisation (A/m)"), row["magnetisation"]
    else:
        label, contrast = tr("Contrast (kg/m³)"), row["density"]
    is_given = row["contrast_from"] == "given"
    stated = grouped(contrast, ",g") if is_given else with_error(contrast, row["contrast_error"])
    measures = {
        "length": tr("Length (m)"),
        "width": tr("Width (m)"),
        "thickness": tr("Thickness (m)"),
        "strike": tr("Strike (°)"),
        "dip": tr("Dip (°)"),
    }
    return {
        "": str(row["body"]),
        label: f"{stated} ({sources[row['contrast_from']]})",
        **{title: with_error(row[name], row[f"{name}_error"]) for name, title in measures.items()},
        tr("Towards (°)"): with_error(row["dip_azimuth"], 0),
    }


def add_station_fit(
    page: Page,
    grids: Sequence[PlaneGrid],
    solids: Sequence[np.ndarray],
    suspects: np.ndarray,
    unit: str,
) -> None:
    """`grids` are the observed and the fitted anomaly, and what is left over."""
    maps = [Cells.of_plane(grid, grid.values) for grid in grids]
    titles = tr("Observed"), tr("Fitted"), tr("Left over")
    common, own = _even_breaks(grids[0].values), _even_breaks(grids[2].values)

    def draw(figure: Any) -> None:
        panels = figure.subplots(1, 3)
        for axes, title, cells, breaks in zip(panels, titles, maps, (common, common, own)):
            draw_anomaly(figure, axes, cells, unit, breaks)
            axes.set_title(title)
            axes.locator_params(nbins=4)
            axes.set(xlim=axes.get_xlim(), ylim=axes.get_ylim())  # a block may reach far out
        for number, faces in enumerate(solids, 1):
            outlines = np.concatenate([faces, faces[:, :1]], axis=1)[..., :2] / _METRES_IN_KM
            panels[1].plot(*outlines.T, color="black", linewidth=0.5)
            corners = outlines.reshape(-1, 2)
            panels[1].annotate(str(number), corners[corners.sum(axis=1).argmax()])
        panels[2].plot(*suspects[:, :2].T / _METRES_IN_KM, "kx", markersize=4)

    page.heading(tr("Fit to the field"))
    page.paragraph(
        tr(
            "The regional plane is taken off. What is left over has a scale of its own, and should "
            "look the same over a body as around it. Crosses are suspect stations."
        )
    )
    page.figure(tr("Fit to the field"), (13, maps[0].inches(3.3)[1] + 0.6), draw)


def _even_breaks(values: np.ndarray) -> tuple[float, ...]:
    """About zero. Equal areas would spend the colours on the ground between the bodies."""
    reach = significant(float(np.nanquantile(np.abs(values), 1 - _OFF_SCALE)) or 1.0)
    return tuple(map(float, reach * np.linspace(-1, 1, len(ANOMALY))))
