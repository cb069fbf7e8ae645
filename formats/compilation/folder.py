"""The folder in which a long fit keeps each finished step, so that it can resume."""

from __future__ import annotations

import hashlib
import os
import re
import secrets
import shutil
import time
import zipfile
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import IO, Any

import numpy as np

from ...i18n import tr
from ...numerics.errors import InputError
from ...numerics.memory import in_words
from ...version import VERSION
from ..staging import cannot_write

_DIGITS = 20  # of a fingerprint: enough that no two will ever be alike
_OWN_NAME = re.compile(rf"lodeline-[0-9a-f]{{{_DIGITS}}}")
# In seconds. A run that nobody has resumed in a fortnight was given up.
_ABANDONED_AFTER = 14 * 24 * 3600


def fingerprint(*facts: object) -> str:
    """A name for what was made from these arrays, and from these things as `repr` shows them."""
    digest = hashlib.sha256(VERSION.encode())
    for fact in facts:
        is_array = isinstance(fact, np.ndarray)
        digest.update(np.ascontiguousarray(fact).data if is_array else repr(fact).encode())
    return digest.hexdigest()[:_DIGITS]


@dataclass(frozen=True)
class WorkFolder:
    """Its files hold only arrays, and each appears whole or not at all."""

    path: Path

    @classmethod
    def open(cls, parent: str | Path | None, name: str, needed: float) -> WorkFolder:
        """The folder of a `fingerprint`, with room for so many bytes. It is made if need be."""
        path = Path(parent or _default_parent()).resolve() / f"lodeline-{name}"
        try:
            path.mkdir(parents=True, exist_ok=True)
            path.touch()
            if not parent:
                _remove_abandoned(path.parent)
            kept = sum(file.stat().st_size for file in path.iterdir())
            free = shutil.disk_usage(path).free
        except OSError as error:
            raise cannot_write(path.parent, error) from None
        if needed > free + kept:
            with suppress(OSError):
                path.rmdir()
            raise InputError(
                tr(
                    "This fit needs {needed} of disk in {folder}, which has {free}. Make room, or "
                    "choose another work folder.",
                    needed=in_words(needed),
                    folder=path.parent,
                    free=in_words(free + kept),
                )
            )
        return cls(path)

    def has(self, name: str) -> bool:
        return (self.path / f"{name}.npz").is_file()

    def save(self, name: str, arrays: Mapping[str, Any]) -> None:
        self._write(f"{name}.npz", lambda file: np.savez(file, **arrays))

    def load(self, name: str) -> dict[str, Any]:
        """What was saved as a plain number comes back as one."""
        with self._reading(), np.load(self.path / f"{name}.npz") as file:
            arrays = {key: file[key] for key in file.files}
        return {key: array if array.ndim else array.item() for key, array in arrays.items()}

    def save_rows(self, name: str, rows: np.ndarray) -> None:
        self._write(f"{name}.npy", lambda file: np.save(file, rows))

    def load_rows(self, name: str, wanted: slice) -> np.ndarray:
        """The rest of the file is not read."""
        with self._reading():
            return np.array(np.load(self.path / f"{name}.npy", mmap_mode="r")[wanted])

    def remove(self) -> None:
        shutil.rmtree(self.path, ignore_errors=True)

    def require(self) -> None:
        if not self.path.is_dir():
            raise InputError(
                tr(
                    "The work folder {folder} is gone, or a worker cannot see it. On a cluster, "
                    "choose a work folder that every machine has at the same path.",
                    folder=self.path,
                )
            )

    def _write(self, name: str, write: Callable[[IO[bytes]], None]) -> None:
        self.require()
        # Two workers may be given one task, if the first was taken for lost.
        partial = self.path / f"{secrets.token_hex(6)}.partial"
        try:
            with partial.open("wb") as file:
                write(file)
                file.flush()
                os.fsync(file.fileno())
            partial.replace(self.path / name)
        except OSError as error:
            partial.unlink(missing_ok=True)
            raise cannot_write(self.path, error) from None

    @contextmanager
    def _reading(self) -> Iterator[None]:
        self.require()
        try:
            yield
        except (OSError, ValueError, EOFError, zipfile.BadZipFile):
            raise InputError(
                tr(
                    "A file in the work folder is damaged or missing. Delete {folder}, and run "
                    "again.",
                    folder=self.path,
                )
            ) from None


def _default_parent() -> Path:
    """Not the system's temporary folder, which may be in memory, and is emptied at a restart."""
    cache = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA")
    return Path(cache or Path.home() / ".cache") / "lodeline" / "tiles"


def _remove_abandoned(parent: Path) -> None:
    for folder in parent.iterdir():
        with suppress(OSError):
            old = time.time() - folder.stat().st_mtime > _ABANDONED_AFTER
            if old and _OWN_NAME.fullmatch(folder.name):
                shutil.rmtree(folder)
