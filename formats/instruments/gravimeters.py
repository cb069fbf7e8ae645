"""The columns that every gravimeter's file gives."""

from __future__ import annotations

from .channels import CellKind, Channel
from .clock import join_date_and_clock
from .source import Dump

STATION = Channel("station", kind=CellKind.TEXT, needed=True)
READING = Channel("reading", "mGal", needed=True)
TIDE, SD = Channel("tide", "mGal"), Channel("sd", "mGal")
INSTRUMENT_HEIGHT = Channel("instrument_height", "m")
TILT_X, TILT_Y = Channel("tilt_x", "arcsec"), Channel("tilt_y", "arcsec")

_ORDER = "station time reading tide tide_applied sd meter line instrument_height"


def in_common_form(dump: Dump, has_places: bool) -> Dump:
    join_date_and_clock(dump)
    dump.lead_with(*_ORDER.split(), "latitude", "longitude", "height")
    dump.axes = ("longitude", "latitude") if has_places else ()
    dump.keeps_unplaced = True
    return dump
