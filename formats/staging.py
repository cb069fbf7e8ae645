"""Write outputs beside their destinations, and move them into place only when all are whole."""

from __future__ import annotations

import os
import shutil
import tempfile
from collections.abc import Iterable
from pathlib import Path
from types import TracebackType

from ..i18n import tr
from ..numerics.errors import InputError

# What GDAL, QGIS and SQLite keep beside a file, and would wrongly apply to its replacement.
_STALE_SUFFIXES = (".aux.xml", ".ovr", ".msk", "-wal", "-shm", "-journal")
_STALE_SHAPEFILE_PARTS = (".prj", ".qix", ".sbn", ".sbx")


class Staging:
    def __init__(self, inputs: Iterable[str | Path] = ()) -> None:
        self._inputs = [Path(path) for path in inputs]
        self._staged: dict[Path, Path] = {}

    def __enter__(self) -> Staging:
        return self

    def __exit__(
        self, kind: type[BaseException] | None, error: BaseException | None, _: TracebackType | None
    ) -> None:
        try:
            if kind is None:
                self._commit()
        finally:
            for staged in self._staged.values():
                shutil.rmtree(staged.parent, ignore_errors=True)

    def reserve(self, destination: str | Path) -> Path:
        """Check now that `destination` can be written. Returns the path to write instead."""
        path = Path(os.path.realpath(destination))
        if path.exists() and any(other.exists() and path.samefile(other) for other in self._inputs):
            raise InputError(
                tr(
                    "{path} is an input, and would be lost. Choose another output.",
                    path=destination,
                )
            )
        if path in self._staged:
            raise InputError(
                tr("Two outputs are both named {path}. Give each its own file.", path=destination)
            )
        try:
            if path.exists():
                if not path.is_file():
                    raise OSError(0, tr("it is a folder or a device"))
                path.open("r+b").close()
            path.parent.mkdir(parents=True, exist_ok=True)
            staged = Path(tempfile.mkdtemp(prefix=".lodeline-", dir=path.parent)) / path.name
        except OSError as error:
            raise cannot_write(destination, error) from None
        self._staged[path] = staged
        return staged

    def _commit(self) -> None:
        for path, staged in self._staged.items():
            if not staged.exists():
                continue
            try:
                for suffix in _STALE_SUFFIXES:
                    Path(f"{path}{suffix}").unlink(missing_ok=True)
                for suffix in _STALE_SHAPEFILE_PARTS if path.suffix.lower() == ".shp" else ():
                    path.with_suffix(suffix).unlink(missing_ok=True)
                for written in staged.parent.iterdir():
                    written.replace(path.with_name(written.name))
            except OSError as error:
                raise cannot_write(path, error) from None


def cannot_write(path: str | Path, error: Exception) -> InputError:
    return InputError(
        tr(
            "Cannot write {path}: {reason}. Choose a folder that you can write to and that has "
            "room, and close the file in other programs.",
            path=path,
            reason=getattr(error, "strerror", None) or error,
        )
    )
