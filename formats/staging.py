"""Write outputs beside their destinations, and move them into place only when all are whole."""

from __future__ import annotations

import os
import secrets
import shutil
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from types import TracebackType

from ..i18n import tr
from ..numerics.errors import InputError

# What GDAL, QGIS, SQLite and Lodeline keep beside a file, and would wrongly apply to its
# replacement. These are added to the file's whole name.
_APPENDED = (".aux.xml", ".ovr", ".msk", "-wal", "-shm", "-journal", ".lodeline.json")
# The other files of a dataset, by its main file's suffix. These replace the suffix.
_PARTS = {
    ".shp": (".shx", ".dbf", ".cpg", ".prj", ".qix", ".sbn", ".sbx"),
    ".tab": (".dat", ".map", ".id"),
    ".mif": (".mid",),
    ".csv": (".csvt",),
    ".asc": (".prj",),
}
# The formats whose CRS is in a .prj file, which two of one stem would have to share.
WITH_PRJ = (".shp", ".asc", ".sdat", ".grd", ".bil", ".flt")
_RETIRED = ".retired"


class Staging:
    def __init__(self, inputs: Iterable[str | Path] = ()) -> None:
        self._inputs = [Path(path) for path in inputs]
        self._staged: dict[Path, Path] = {}
        self._stranded = False

    def __enter__(self) -> Staging:
        return self

    def __exit__(
        self, kind: type[BaseException] | None, error: BaseException | None, _: TracebackType | None
    ) -> None:
        try:
            if kind is None:
                self._commit()
        finally:
            # If an old file could not be put back, its only copy is in these folders.
            for staged in () if self._stranded else self._staged.values():
                shutil.rmtree(staged.parent, ignore_errors=True)

    def reserve(self, destination: str | Path) -> Path:
        """Check now that `destination` can be written. Returns the path to write instead."""
        path = Path(os.path.realpath(destination))
        self._refuse_inputs(_old_files(path))
        if any({*_dataset(path)} & {*_dataset(other)} for other in self._staged):
            raise InputError(
                tr("Two outputs are both named {path}. Give each its own file.", path=destination)
            )
        _refuse_shared_projection(path)
        # Not tempfile's folder: it is private, and on Windows the files made in it stay so.
        folder = path.parent / f".lodeline-{secrets.token_hex(6)}"
        try:
            if path.exists() and not path.is_file():
                raise OSError(0, tr("it is a folder or a device"))
            folder.mkdir(parents=True)
            self._staged[path] = folder / path.name
            for old in _old_files(path):
                _require_unlocked(old, folder)
        except OSError as error:
            raise cannot_write(destination, error) from None
        return self._staged[path]

    def _refuse_inputs(self, paths: Iterable[Path]) -> None:
        for path in paths:
            if any(other.exists() and path.samefile(other) for other in self._inputs):
                raise would_lose_input(path)

    def _moves(self) -> list[tuple[Path, Path]]:
        """Every old file out of the way, and then every new one into place."""
        retiring, arriving = {}, []
        for path, staged in self._staged.items():
            if not staged.exists():
                continue
            new = [(file, path.with_name(file.name)) for file in staged.parent.iterdir()]
            replaced = [place for _, place in new if place.exists()]
            self._refuse_inputs(replaced)
            (staged.parent / _RETIRED).mkdir()
            for old in (*_old_files(path), *replaced):
                retiring[old] = staged.parent / _RETIRED / old.name
            arriving += new
        return [*retiring.items(), *arriving]

    def _commit(self) -> None:
        done: list[tuple[Path, Path]] = []
        for source, target in self._moves():
            try:
                os.replace(source, target)
            except OSError as error:
                self._undo(done)
                raise cannot_write(source.name, error) from None
            done.append((source, target))

    def _undo(self, moves: list[tuple[Path, Path]]) -> None:
        for source, target in reversed(moves):
            try:
                os.replace(target, source)
            except OSError:
                self._stranded = True


def _dataset(path: Path) -> list[Path]:
    return [path, *(path.with_suffix(suffix) for suffix in _PARTS.get(path.suffix.lower(), ()))]


def _old_files(path: Path) -> list[Path]:
    appended = [Path(f"{path}{suffix}") for suffix in _APPENDED]
    # A CSV file has a projection of its own only if no other dataset claims it.
    if path.suffix.lower() == ".csv" and path.exists() and not namesakes(path, WITH_PRJ):
        appended.append(path.with_suffix(".prj"))
    return [file for file in (*_dataset(path), *appended) if file.is_file()]


def _refuse_shared_projection(path: Path) -> None:
    projection = path.with_suffix(".prj")
    # Beside an older form of this very dataset, the projection is not a CSV file's.
    claimants = WITH_PRJ if path.exists() else (*WITH_PRJ, ".csv")
    if projection in _old_files(path) and (owners := namesakes(path, claimants)):
        raise InputError(
            tr(
                "{file} belongs to {owner}, and would be replaced. Give the output another name.",
                file=projection.name,
                owner=owners[0].name,
            )
        )


def _require_unlocked(path: Path, spare_folder: Path) -> None:
    """Windows lets a file that is open elsewhere be written to, but not be replaced."""
    path.open("r+b").close()
    aside = spare_folder.with_name(f"{spare_folder.name}-{path.name}")
    os.replace(path, aside)
    os.replace(aside, path)


def namesakes(path: Path, suffixes: Iterable[str]) -> list[Path]:
    """Other datasets with the stem of `path`. They would share its style or projection file."""
    wanted = {f"{path.stem}{suffix}".lower() for suffix in suffixes} - {path.name.lower()}
    with suppress(OSError):
        return [file for file in path.parent.iterdir() if file.name.lower() in wanted]
    return []


def would_lose_input(path: str | Path) -> InputError:
    return InputError(
        tr("{path} is an input, and would be lost. Choose another output.", path=path)
    )


def cannot_write(path: str | Path, error: Exception) -> InputError:
    reason = getattr(error, "strerror", None) or error
    if isinstance(error, PermissionError):
        return InputError(
            tr(
                "Cannot write {path}: {reason}. Remove its layer from the project and close it in "
                "other programs, or choose another name or folder.",
                path=path,
                reason=reason,
            )
        )
    return InputError(
        tr(
            "Cannot write {path}: {reason}. Choose a folder that you can write to and that has "
            "room, and close the file in other programs.",
            path=path,
            reason=reason,
        )
    )


def wrong_format(path: str | Path, suffix: str) -> InputError:
    return InputError(
        tr(
            "Cannot write {path} in that format. End its name with {suffix}.",
            path=path,
            suffix=suffix,
        )
    )
