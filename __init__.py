"""Lodeline: gravity and magnetic surveys in QGIS. For use without QGIS, see `lodeline.api`."""

# SPDX-License-Identifier: GPL-2.0-or-later

from __future__ import annotations

from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .plugin import LodelinePlugin


def classFactory(iface: Any) -> LodelinePlugin:
    from .plugin import LodelinePlugin

    return LodelinePlugin(iface)
