"""Update the catalogues in i18n/ from the code and the models, and compile them.

Usage: translations.py [LANGUAGE...]. With none, every language that has a catalogue; a new code,
such as de, starts one. Compiling needs Qt's lrelease (on Debian: qttools5-dev-tools).
"""

from __future__ import annotations

import ast
import shutil
import string
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[1]
_FOLDERS = ("algorithms", "api", "formats", "i18n", "numerics", "reports", "ui")
_MODEL_TEXT = ("model_name", "description", "component_description")


def texts(root: Path = ROOT) -> dict[str, str]:
    """Every visible text, and the first file that has it."""
    found: dict[str, str] = {}
    paths = sorted(path for folder in _FOLDERS for path in (root / folder).rglob("*.py"))
    for path in paths + sorted((root / "models").glob("*.model3")):
        for text in _in_code(path) if path.suffix == ".py" else _in_model(path):
            found.setdefault(text, path.relative_to(root).as_posix())
    return found


def _in_code(path: Path) -> Iterator[str]:
    nodes = list(ast.walk(ast.parse(path.read_text(encoding="utf-8"))))
    for node in nodes:
        if isinstance(node, ast.Assign) and getattr(node.targets[0], "id", "") == "TAGS":
            yield ast.literal_eval(node.value)
    calls = [n for n in nodes if isinstance(n, ast.Call) and getattr(n.func, "id", "") == "tr"]
    for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
        yield ast.literal_eval(call.args[0])


def _in_model(path: Path) -> Iterator[str]:
    model = ElementTree.parse(path).getroot()
    # An input's box carries its id, and shows its description instead.
    parts = [part for part in model if part.get("name") != "parameters"]
    options = [each for part in parts for each in part.iter() if each.get("name") in _MODEL_TEXT]
    for option in options + model.findall("Option[@name='help']/Option"):
        yield from option.get("value", "").splitlines()


def read_catalogue(path: Path) -> dict[str, ElementTree.Element]:
    """Each text's <translation>."""
    messages = ElementTree.parse(path).iter("message") if path.exists() else ()
    return {
        message.findtext("source", ""): translation
        for message in messages
        if (translation := message.find("translation")) is not None
    }


def placeholders(text: str) -> set[tuple[str, str | None]] | None:
    """With their formats. None if the braces are broken."""
    try:
        parts = list(string.Formatter().parse(text))
    except ValueError:
        return None
    return {(name, spec) for _, name, spec, _ in parts if name is not None}


def update(path: Path, wanted: dict[str, str]) -> list[str]:
    """Gives the texts that still need a translator."""
    known, language = read_catalogue(path), path.stem.partition("_")[2]
    catalogue = ElementTree.Element("TS", version="2.1", language=language, sourcelanguage="en")
    context, unfinished = ElementTree.SubElement(catalogue, "context"), []
    ElementTree.SubElement(context, "name").text = "Lodeline"
    for text, file in wanted.items():
        message = ElementTree.SubElement(context, "message")
        # With no line number, or every edit of the code would change the catalogues.
        ElementTree.SubElement(message, "location", filename=f"../{file}")
        ElementTree.SubElement(message, "source").text = text
        message.append(translation := known.get(text, ElementTree.Element("translation")))
        if not translation.text or placeholders(translation.text) != placeholders(text):
            translation.set("type", "unfinished")
        if translation.get("type") == "unfinished":
            unfinished.append(text)
    ElementTree.indent(catalogue)
    head = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    path.write_text(f"{head}{ElementTree.tostring(catalogue, 'unicode')}\n", encoding="utf-8")
    return unfinished


def compile_catalogue(path: Path) -> None:
    """What is unfinished is left out, and so shows in English."""
    places = ["/usr/lib/qt5/bin/lrelease", "/usr/lib/qt6/bin/lrelease", "lrelease"]
    lrelease = next(filter(None, map(shutil.which, places)), None)
    if lrelease is None:
        sys.exit("Qt's lrelease is missing. On Debian, run scripts/setup --dev.")
    subprocess.run([lrelease, "-silent", "-nounfinished", path], check=True)


def main(languages: list[str], root: Path = ROOT) -> None:
    folder, wanted = root / "i18n", texts(root)
    for path in [folder / f"lodeline_{code}.ts" for code in languages] or folder.glob("*.ts"):
        unfinished = update(path, wanted)
        compile_catalogue(path)
        print(f"{path.name}: {len(wanted) - len(unfinished)} of {len(wanted)} translated")
        for text in unfinished[:20]:
            print(f"  {text[:100]}")


if __name__ == "__main__":
    main(sys.argv[1:])
