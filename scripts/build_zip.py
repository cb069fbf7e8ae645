"""Build the ZIP that QGIS's plugin manager installs: build_zip.py [FOLDER], by default dist/."""

from __future__ import annotations

import configparser
import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
_FOLDERS = ("algorithms", "api", "formats", "i18n", "models", "numerics", "reports", "ui")
_SUFFIXES = (".py", ".svg", ".qm", ".js", ".csv", ".model3")


def build(folder: Path) -> Path:
    metadata = configparser.ConfigParser(interpolation=None)
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    files = [
        *ROOT.glob("*.py"),
        *(ROOT / name for name in ("metadata.txt", "LICENSE", "README.md")),
    ]
    files += [f for name in _FOLDERS for f in (ROOT / name).rglob("*") if f.suffix in _SUFFIXES]
    folder.mkdir(parents=True, exist_ok=True)
    path = folder / f"lodeline-{metadata['general']['version']}.zip"
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for file in sorted(files):
            archive.write(file, "lodeline" / file.relative_to(ROOT))
    return path


if __name__ == "__main__":
    print(build(Path(sys.argv[1]) if len(sys.argv) > 1 else ROOT / "dist"))
