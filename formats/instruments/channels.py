"""What a column of an instrument's file holds."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum, auto


class CellKind(Enum):
    NUMBER = auto()
    WHOLE = auto()
    TEXT = auto()
    DATE = auto()  # left as text, since the whole column shows whether days or months come first
    CLOCK = auto()  # becomes seconds of the day


@dataclass(frozen=True)
class Channel:
    name: str
    unit: str = ""
    kind: CellKind = CellKind.NUMBER
    needed: bool = False  # a row without it is no reading


DATE = Channel("date", kind=CellKind.DATE, needed=True)
CLOCK = Channel("clock", kind=CellKind.CLOCK, needed=True)
LATITUDE, LONGITUDE, HEIGHT = (
    Channel("latitude", "°"),
    Channel("longitude", "°"),
    Channel("height", "m"),
)


def text(name: str) -> Channel:
    return Channel(name, kind=CellKind.TEXT)


def whole(name: str, unit: str = "") -> Channel:
    return Channel(name, unit, CellKind.WHOLE)
