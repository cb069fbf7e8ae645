"""Where a run's outputs go: checked before the work, and put in place only when all are whole."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import QgsVectorFileWriter

from ...formats.staging import Staging, would_lose_input, wrong_format
from ...i18n import tr
from ...numerics.errors import InputError
from .guards import TableAddress, file_address, layer_addresses, sink_address
from .look import RASTER_DRIVERS

# "memory:", "ogr:dbname=…", "postgres://…"; a Windows drive has only one letter.
_PROVIDER_PREFIX = re.compile(r"\w{2,}:")


@dataclass(frozen=True)
class Destination:
    label: str
    kind: str  # QGIS's name for the type of the parameter
    address: str  # a file's path, or what a provider is to make
    open_sink: Callable[..., tuple[Any, str]] | None = None  # for a provider
    linked: bool = False  # a later step of a model reads it


def goes_to_provider(address: str) -> bool:
    return address == "TEMPORARY_OUTPUT" or bool(_PROVIDER_PREFIX.match(address))


def reserve(
    destinations: dict[str, Destination], layers: Sequence[Any], staging: Staging
) -> dict[str, Path]:
    """Refuse what cannot be written, or would replace an input. Gives each file's staged path."""
    staged: dict[str, Path] = {}
    taken: list[TableAddress] = []
    for name, each in destinations.items():
        address = sink_address(each.address) if each.open_sink else file_address(each.address)
        if address and any(map(address.overlaps, taken)):
            raise InputError(
                tr("Two outputs are both named {path}. Give each its own file.", path=each.address)
            )
        taken += [address] if address else []
        if each.open_sink is None:
            _require_format(each)
            staged[name] = staging.reserve(each.address)
        elif address and any(address.overlaps(a) for la in layers for a in layer_addresses(la)):
            raise would_lose_input(each.address)
    return staged


def _require_format(destination: Destination) -> None:
    suffix = Path(destination.address).suffix
    if destination.kind == "sink" and not QgsVectorFileWriter.driverForExtension(suffix):
        raise wrong_format(destination.address, ".gpkg")
    if destination.kind == "rasterDestination" and suffix.lower() not in RASTER_DRIVERS:
        raise wrong_format(destination.address, ".tif")
