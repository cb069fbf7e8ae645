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
    return lines


desktop.play(measure)
