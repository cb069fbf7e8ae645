#!/usr/bin/python3
"""Write docs/api.md from the docstrings of `lodeline.api`."""

from __future__ import annotations

import inspect
import re
from collections.abc import Iterator
from enum import Enum
from types import FunctionType
from typing import Any

from headless import ROOT, import_checkout

_TOP = "# API reference\n\nGenerated from the docstrings by `scripts/write_api_reference.py`."
# By the start of the module's name. The first that fits is taken, and the last fits all.
_SECTIONS = {
    "Objects": (
        "api.data",
        "formats.datums",
        "formats.provenance",
        "formats.rasters",
        "numerics.data",
        "numerics.errors",
    ),
    "Import and files": ("api.importing", "formats.sources"),
    "Correct": ("api.correct",),
    "Reduce": (
        "api.reduce.points",
        "api.reduce.magnetics",
        "api.reduce.products",
        "api.reduce.grids",
        "api.reduce.prof",
    ),
    "Transform": ("api.transform",),
    "Separate": ("api.separate",),
    "Locate": ("api.locate",),
    "Weigh": ("api.weigh",),
    "Model": ("api.model",),
    "The fit on bare arrays": ("",),
}
_HEADING = re.compile(r"^(\w[\w ]*)\n-{3,}\n", re.MULTILINE)


def api_reference() -> str:
    import_checkout()
    from lodeline import api

    items = [getattr(api, name) for name in vars(api)["__all__"]]
    sections: dict[str, list[Any]] = {title: [] for title in _SECTIONS}
    for item in sorted(filter(callable, items), key=lambda i: (inspect.isclass(i), i.__name__)):
        module = item.__module__.removeprefix("lodeline.")
        sections[next(t for t, starts in _SECTIONS.items() if module.startswith(starts))].append(
            item
        )
    blocks = [_TOP, *_prose(api)]
    for title, members in sections.items():
        blocks += [f"## {title}", *(block for item in members for block in _entry(item))]
    return "\n\n".join([*blocks, f"`SAMPLE_CRS` is `{api.SAMPLE_CRS}`, the sample survey's.\n"])


def _entry(item: Any) -> Iterator[str]:
    yield f"### {item.__name__}"
    if not inspect.isclass(item):
        yield f"`{_signature(item)}`"
    yield from _prose(item)
    if inspect.isclass(item) and issubclass(item, Enum):
        yield ", ".join(f"`{option.name}`" for option in item)
    elif inspect.isclass(item) and item.__module__.startswith("lodeline.api"):
        for name, member in vars(item).items():
            if name[0] != "_" and isinstance(member, (FunctionType, classmethod)):
                yield f"**`{item.__name__}.{_signature(getattr(item, name))}`**"
                yield from _prose(getattr(item, name))


def _signature(function: Any) -> str:
    """Without the annotations, which the docstring gives in words."""
    parts = []
    for name, parameter in inspect.signature(function).parameters.items():
        if parameter.kind is parameter.KEYWORD_ONLY and "*" not in parts:
            parts.append("*")
        if parameter.kind is parameter.VAR_KEYWORD:
            parts.append(f"**{name}")
        elif (default := parameter.default) is not parameter.empty:
            named = f"Quantity.{default.name}" if isinstance(default, Enum) else repr(default)
            parts.append(f"{name}={'…' if callable(default) else named}")
        elif name != "self":
            parts.append(name)
    return f"{function.__name__}({', '.join(parts)})"


def _prose(item: Any) -> Iterator[str]:
    """A NumPy docstring as Markdown."""
    if not item.__doc__:
        raise ValueError(f"{item.__name__} has no docstring")
    summary, *parts = _HEADING.split(inspect.cleandoc(item.__doc__))
    yield summary.strip().replace("::\n", ":\n")
    for heading, body in zip(parts[::2], parts[1::2]):
        if heading not in ("Parameters", "Attributes", "Returns", "Raises"):
            yield body.strip()
            continue
        lines = []
        for entry in re.split(r"\n(?=\S)", body.strip()):
            head, _, text = entry.partition("\n")
            name, _, kind = head.partition(" : ")
            lead = "" if heading in ("Parameters", "Attributes") else f"{heading} "
            typed = f" ({kind})" if kind else ""
            lines.append(f"- {lead}`{name}`{typed}: {' '.join(text.split())}".rstrip(": "))
        yield "\n".join(lines)


if __name__ == "__main__":
    (ROOT / "docs" / "api.md").write_text(api_reference(), encoding="utf-8")
