"""Runs inside the QGIS desktop: loads and starts the plugin, as QGIS does when it starts."""

from __future__ import annotations

import importlib
import time

desktop = importlib.import_module("helpers.in_desktop")


def measure() -> list[str]:
    start = time.perf_counter()
    desktop.start_lodeline()
    return [f"{time.perf_counter() - start:.3f} s"]


desktop.play(measure, start=False)
