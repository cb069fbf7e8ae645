"""Keep layers in the project's folder of results, and say how it went."""

from __future__ import annotations

import errno
import os
from collections.abc import Collection, Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from qgis.core import QgsProject

from ...i18n import tr
from .copying import Copy, copy_layer
from .folder import files_with_stem, free_stem, results_folder
from .switching import switch_to

# Of a layer that was in use when it was copied. Each save would otherwise leave one more file.
_EARLIER_STEM = "lodelineEarlierStem"


@dataclass
class Kept:
    folder: Path | None
    copies: dict[str, Copy] = field(default_factory=dict)  # by layer id
    lost: bool = False  # whether a layer is still only temporary
    warnings: list[str] = field(default_factory=list)


def keep(layers: Iterable[Any], in_use: Collection[Any] = ()) -> Kept:
    """For a project that has been saved. Those `in_use` are copied, but go on as they are."""
    folder = results_folder(QgsProject.instance())
    if folder is None:
        return Kept(None, lost=True, warnings=[_no_folder()])
    kept = Kept(folder)
    reasons: dict[str, list[str]] = {}
    for layer in layers:
        try:
            copy = _copy_into(folder, layer)
        except OSError as error:
            reasons.setdefault(error.strerror or str(error), []).append(layer.name())
            continue
        kept.copies[layer.id()] = copy
        if copy.lost_filter:
            kept.warnings.append(_lost_filter(layer))
        if layer not in in_use:
            switch_to(layer, copy)
    kept.lost = bool(reasons)
    kept.warnings += [_not_kept(names, folder, reason) for reason, names in reasons.items()]
    return kept


def _copy_into(folder: Path, layer: Any) -> Copy:
    folder.mkdir(exist_ok=True)
    # Asked first, since GDAL would give the reason in the words of SQLite.
    if not os.access(folder, os.W_OK):
        raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
    earlier = Path(layer.property(_EARLIER_STEM) or "")
    is_new = earlier.parent != folder
    stem = free_stem(folder, layer.name()) if is_new else earlier
    try:
        copy = copy_layer(layer, stem)
    except OSError:
        if is_new:
            _remove_files(stem)
        raise
    layer.setProperty(_EARLIER_STEM, str(stem))
    return copy


def _remove_files(stem: Path) -> None:
    with suppress(OSError):
        for file in files_with_stem(stem):
            file.unlink()


def _no_folder() -> str:
    return tr(
        "Lodeline's layers are still temporary, because a project on a server has no folder. Set "
        "“Project home” in the project's properties, and save again."
    )


def _not_kept(names: list[str], folder: Path, reason: str) -> str:
    return tr(
        "Not saved: {layers}. Cannot write to {folder}: {reason}. Save the project in a folder "
        "that you can write to and that has room, or export the layers.",
        folder=folder,
        reason=reason,
        layers=", ".join(names),
    )


def _lost_filter(layer: Any) -> str:
    return tr(
        "“{layer}” is kept whole, without its filter {filter}, which a GeoPackage does not "
        "understand. Set the filter again.",
        layer=layer.name(),
        filter=layer.subsetString(),
    )
