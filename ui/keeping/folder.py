"""The folder of a project's results, and the names of the files in it."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterable
from pathlib import Path
from typing import Any

# Windows allows 260 characters for a whole path, and Linux 255 bytes for a name.
_LONGEST_NAME = 80  # bytes
# Windows' devices, and how GeoPackage's own tables begin.
_RESERVED = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)($|\.)|gpkg|sqlite_|rtree_", re.IGNORECASE)


def results_folder(project: Any) -> Path | None:
    """None for a project that is unsaved, or is on a server and has no home folder."""
    if not project.fileName():
        return None
    storage = project.projectStorage()
    file = storage.filePath(project.fileName()) if storage else project.absoluteFilePath()
    if file:
        return Path(file).with_name(f"{Path(file).stem}_lodeline")
    home = project.presetHomePath()
    return Path(home, "lodeline") if home else None


def safe_name(title: str) -> str:
    """One that any system takes for a file, and GeoPackage for a table."""
    words = re.sub(r"[^\w.-]+", " ", title)
    shortened = words.encode()[:_LONGEST_NAME].decode(errors="ignore")
    name = shortened.strip(" .-") or "result"
    return f"_{name}" if _RESERVED.match(name) else name


def free_stem(folder: Path, title: str) -> Path:
    """A path without a suffix, which no file in `folder` has with any."""
    files = [file.name.casefold() for file in folder.iterdir()]
    name = safe_name(title)
    numbered = (f"{name} ({number})" for number in itertools.count(2))
    names = itertools.chain([name], numbered)
    return folder / next(each for each in names if not _is_taken(each, files))


def files_with_stem(stem: Path) -> list[Path]:
    return [file for file in stem.parent.iterdir() if file.name.startswith(f"{stem.name}.")]


def _is_taken(name: str, files: Iterable[str]) -> bool:
    return any(file.startswith(f"{name.casefold()}.") for file in files)
