"""Build the ZIP that QGIS's plugin manager installs."""

from __future__ import annotations

import argparse
import configparser
import io
import re
import sys
import zipfile
from collections.abc import Mapping
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
_FOLDERS = ("algorithms", "api", "formats", "i18n", "models", "numerics", "reports", "ui")
_SUFFIXES = (".py", ".svg", ".qm", ".js", ".csv", ".model3")
# What plugins.qgis.org asks of the publisher, with the help for each option.
_CONTACTS = {
    "email": "the maintainer's address",
    "repository": "the URL of the source code",
    "tracker": "the URL for reports of bugs",
    "homepage": "the URL of the manual",
}


def build(folder: Path, contacts: Mapping[str, str] | None = None) -> Path:
    """`contacts` go into the ZIP's metadata.txt, and not into the checkout's."""
    metadata = _metadata(contacts or {})
    text = io.StringIO()
    metadata.write(text, space_around_delimiters=False)
    files = [*ROOT.glob("*.py"), ROOT / "LICENSE", ROOT / "README.md"]
    files += [f for name in _FOLDERS for f in (ROOT / name).rglob("*") if f.suffix in _SUFFIXES]
    folder.mkdir(parents=True, exist_ok=True)
    path = folder / f"lodeline-{metadata['general']['version']}.zip"
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for file in sorted(files):
            archive.write(file, "lodeline" / file.relative_to(ROOT))
        entry = zipfile.ZipInfo.from_file(ROOT / "metadata.txt", "lodeline/metadata.txt")
        archive.writestr(entry, text.getvalue())
    return path


class _Metadata(configparser.ConfigParser):
    def optionxform(self, optionstr: str) -> str:
        """The plugin directory minds the case of the keys."""
        return optionstr


def _metadata(contacts: Mapping[str, str]) -> configparser.ConfigParser:
    metadata = _Metadata(interpolation=None)
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    for key, value in contacts.items():
        # QGIS and the directory would take a single % for the start of a reference.
        metadata["general"][key] = value.replace("%", "%%")
    return metadata


def _email(text: str) -> str:
    if not re.fullmatch(r"[^@\s]+@[^@\s]+\.[^@\s]+", text):
        raise argparse.ArgumentTypeError(f"{text!r} is no address. Give one like name@example.org")
    return text


def _url(text: str) -> str:
    if not re.fullmatch(r"https?://[^/\s]+\S*", text):
        raise argparse.ArgumentTypeError(f"{text!r} is no URL. Give one that starts with https://")
    return text


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path, default=ROOT / "dist", help="dist/ if none")
    for key, meaning in _CONTACTS.items():
        parser.add_argument(f"--{key}", type=_email if key == "email" else _url, help=meaning)
    arguments = vars(parser.parse_args())
    contacts = {key: arguments[key] for key in _CONTACTS if arguments[key]}
    try:
        print(build(arguments["folder"], contacts))
    except OSError as error:
        sys.exit(f"Cannot write the ZIP: {error}. Give a folder that you can write to.")
    known = _metadata(contacts)["general"]
    if missing := [f"--{key}" for key in _CONTACTS if not known.get(key)]:
        rejected = "QGIS installs this ZIP, but plugins.qgis.org would reject it."
        print(rejected, f"Give {', '.join(missing)}.", file=sys.stderr)


if __name__ == "__main__":
    main()
