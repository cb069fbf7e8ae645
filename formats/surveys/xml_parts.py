"""Stream the XML parts of a workbook, within bounded memory."""

from __future__ import annotations

import zipfile
from collections.abc import Callable, Iterator, Mapping
from functools import partial
from typing import TypeVar
from xml.parsers import expat

from ...i18n import tr
from ...numerics.progress import Progress, silent
from .options import MOST_BYTES, too_large
from .sheet_cells import text_too_long

Element = tuple[str, dict[str, str], str]  # its name, its attributes and its text
Handler = Callable[[dict[str, str], str], None]
Found = TypeVar("Found")

DEEPEST = 100  # elements within elements; a real sheet has about ten
LONGEST_SILENCE = 20_000_000  # bytes that the parser may hold before it gives anything
_BYTES_AT_ONCE = 2**16


def chunks(archive: zipfile.ZipFile, part: str, progress: Progress) -> Iterator[bytes]:
    if (size := archive.getinfo(part).file_size) > MOST_BYTES:
        raise too_large()
    with archive.open(part) as stream:
        while data := stream.read(_BYTES_AT_ONCE):
            progress(stream.tell() / size)
            yield data


def new_parser() -> expat.XMLParserType:
    def refuse(*_: object) -> None:
        raise OSError(tr("it declares XML entities, as no spreadsheet does"))

    parser = expat.ParserCreate()
    parser.StartDoctypeDeclHandler = refuse
    return parser


def elements(
    archive: zipfile.ZipFile, part: str, names: set[str], progress: Progress = silent
) -> Iterator[Element]:
    """Those with these names, as each ends. None if the part is absent."""
    found: list[Element] = []

    def keep(name: str, attributes: dict[str, str], text: str) -> None:
        found.append((name, attributes, text))

    return parse(archive, part, {name: partial(keep, name) for name in names}, found, progress)


def parse(
    archive: zipfile.ZipFile,
    part: str,
    handlers: Mapping[str, Handler],
    found: list[Found],
    progress: Progress,
    take_rows: Callable[[bytes], bool] = lambda _: False,
) -> Iterator[Found]:
    """Call each element's handler as it ends, and yield what the handlers add to `found`.

    `take_rows` is first offered what follows a sheet's row. What it takes is not parsed.
    """
    if part not in archive.namelist():
        return
    above: list[dict[str, str]] = []
    parser = _parser(handlers, above)
    quiet, rest, after_row = 0, b"", False
    for data in chunks(archive, part, progress):
        rows, row_end, rest = (rest + data).rpartition(b"</row>")
        if not row_end:
            rows, rest = rest, b""
        if not (after_row and take_rows(rows + row_end)):
            parser.Parse(rows, False)
            before = len(found)
            parser.Parse(row_end, False)
            after_row = len(found) > before  # the tag might have stood in a comment
        quiet = 0 if found else quiet + len(data)
        if len(above) > DEEPEST:
            raise too_large()
        if quiet > LONGEST_SILENCE:
            raise text_too_long()
        yield from found
        found.clear()
    parser.Parse(rest, True)
    yield from found


def _parser(handlers: Mapping[str, Handler], above: list[dict[str, str]]) -> expat.XMLParserType:
    texts: list[str] = []

    def start(_: str, attributes: dict[str, str]) -> None:
        above.append(attributes)
        texts.clear()

    def end(name: str) -> None:
        attributes = above.pop()
        if handler := handlers.get(name) or handlers.get(name.partition(":")[2]):
            handler(attributes, "".join(texts))
        texts.clear()

    parser = new_parser()
    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler = texts.append
    return parser
