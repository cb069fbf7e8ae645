"""Runs inside the QGIS desktop: the time from a move of the slider to the painted pictures."""

from __future__ import annotations

import importlib
import time
from collections.abc import Callable
from functools import partial
from typing import Any

from qgis.core import QgsProject, QgsRasterLayer
from qgis.PyQt.QtCore import QTimer
from qgis.utils import iface

desktop = importlib.import_module("helpers.in_desktop")


def seconds_for(tool: Any, act: Callable[[], object]) -> float:
    start = time.perf_counter()
    act()
    desktop.until(lambda: tool.shown is not None and not tool.busy, 200)
    tool.repaint()
    return time.perf_counter() - start


def one_grid(tool: Any, layer: Any) -> list[str]:
    ticks, clock = [time.perf_counter()], QTimer()
    clock.timeout.connect(lambda: ticks.append(time.perf_counter()))
    clock.start(5)
    first = seconds_for(tool, lambda: QgsProject.instance().addMapLayer(layer))
    lines, slider = [f"{layer.width()}² cells: first preview in {first:.2f} s"], tool.slider.slider
    for number in (*range(1, tool.method.count()), 0):
        chosen = seconds_for(tool, partial(tool.method.setCurrentIndex, number))
        notches = [round(slider.maximum() * eighth / 8) for eighth in range(9)]
        moves = [seconds_for(tool, partial(slider.setValue, notch)) for notch in notches]
        name = tool.method.currentText()
        lines.append(f"  {name}: chosen in {chosen:.2f} s; slowest move {max(moves):.3f} s")
    frozen = max(later - earlier for earlier, later in zip(ticks, ticks[1:]))
    return [*lines, f"  QGIS stood still for {frozen:.2f} s at most"]


def one_grid_filtered(tool: Any) -> list[str]:
    """The draft follows the slider, and the full result comes when it rests."""
    ticks, clock, lines = [time.perf_counter()], QTimer(), []
    clock.timeout.connect(lambda: ticks.append(time.perf_counter()))
    clock.start(5)
    for kind, control in ((0, "height"), (1, "depth"), (2, "order"), (10, "band_from")):
        seconds_for(tool, partial(tool.kind.setCurrentIndex, kind))
        slider, drafts = tool.controls.sliders[control].slider, []
        for notch in range(11, 60, 10):
            before, start = tool.shown, time.perf_counter()
            slider.setValue(notch)
            desktop.until(lambda: tool.shown is not before)  # noqa: B023
            iface.mapCanvas().viewport().repaint()
            drafts.append(time.perf_counter() - start)
        full = seconds_for(tool, lambda: None)
        rest = "stays a draft" if tool.shown.is_draft else f"in full after {full:.2f} s"
        name = tool.kind.currentText()
        lines.append(f"  Filter, {name}: slowest move {max(drafts):.3f} s; {rest}")
    frozen = max(later - earlier for earlier, later in zip(ticks, ticks[1:]))
    return [*lines, f"  QGIS stood still for {frozen:.2f} s at most"]


def measure() -> list[str]:
    menu, lines = desktop.start_lodeline().menu, []
    # The map's own drawing is not the workbench's time.
    iface.mapCanvas().setRenderFlag(False)
    start = time.perf_counter()
    menu.toggle.trigger()
    lines.append(f"The dock opens in {time.perf_counter() - start:.2f} s")
    for path in sorted(desktop.FOLDER.glob("*.tif")):
        QgsProject.instance().removeAllMapLayers()
        lines += one_grid(menu.workbench.separate, QgsRasterLayer(str(path), path.stem))
        menu.workbench.tabs.setCurrentWidget(menu.workbench.filter)
        lines += one_grid_filtered(menu.workbench.filter)
        menu.workbench.tabs.setCurrentWidget(menu.workbench.separate)
    return lines


desktop.play(measure)
