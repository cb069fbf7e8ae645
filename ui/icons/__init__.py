"""An icon for the plugin, and one for each group of algorithms."""

from __future__ import annotations

from pathlib import Path


def icon_path(name: str) -> str:
    return str(Path(__file__).with_name(f"{name}.svg"))
