"""Lodeline: gravity and magnetic surveys in QGIS. For use without QGIS, see `lodeline.api`."""

# SPDX-License-Identifier: GPL-2.0-or-later

from __future__ import annotations

import sys
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .plugin import LodelinePlugin

# When QGIS unloads a plugin, it forgets only the modules that an import statement named. Those
# loaded by importlib would be left over, with classes that derive from the unloaded ones.
for _left_over in [name for name in sys.modules if name.startswith(f"{__name__}.")]:
    del sys.modules[_left_over]


def classFactory(iface: Any) -> LodelinePlugin:
    from .plugin import LodelinePlugin

    return LodelinePlugin(iface)
