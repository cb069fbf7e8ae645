"""Who hears of a method's work as it goes. Light to import: QGIS loads it at start."""

from __future__ import annotations

from enum import IntEnum


class Listener:
    """This one names things as Python does, and prints nothing. A dialog has its own words."""

    def label(self, name: str) -> str:
        """What the user calls a parameter."""
        return name

    def option(self, name: str, chosen: IntEnum) -> str:
        return chosen.name.lower()

    def offers(self, name: str) -> bool:
        """Whether a message may send the user to that parameter."""
        return False

    def fact(self, label: str, value: str) -> None:
        """Something was found or chosen."""

    def stage(self, text: str) -> None:
        """Another part of the work begins."""
