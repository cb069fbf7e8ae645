#!/usr/bin/python3
"""Write docs/reference.md from the algorithms' own declarations."""

from __future__ import annotations

import tempfile
from collections.abc import Iterable, Iterator
from typing import Any

from headless import ROOT, running_qgis

_GROUPS = (
    *("import", "correct", "reduce", "transform", "separate", "locate", "weigh", "model"),
    "workflows",
)
_TOP = """# Parameter reference

Generated from the code by `scripts/write_reference.py`. Lengths are metres in any CRS.
Brackets mark what may be left out, † what is under *Advanced* in the dialog, and → an output."""
# For the groups whose methods are not all on a page of their name.
_PAGES = {
    "import": "[Import](import.md) and [Instruments](instruments.md)",
    "correct": "[Gravimeters](gravimeters.md), "
    "[Diurnal correction](instruments.md#diurnal-correction) and [Levelling](levelling.md)",
    "reduce": "[Gridding](reduce.md) and [RTP from points](pole.md)",
    "locate": "[Locate](locate.md), [Fit bodies](bodies.md) and "
    "[Direction of magnetisation](magnetisation.md)",
}


def reference(algorithms: Iterable[Any]) -> str:
    own = [each for each in algorithms if each.groupId() in _GROUPS]
    lines, group = [_TOP], ""
    for algorithm in sorted(own, key=lambda each: (_GROUPS.index(each.groupId()), each.name())):
        if group != (group := algorithm.groupId()):
            pages = _PAGES.get(group, f"[{algorithm.group()}]({group}.md)")
            lines += ["", f"## {algorithm.group()}", "", f"Methods and limits: {pages}."]
        lines += ["", f"### {algorithm.displayName()}", "", f"`{algorithm.id()}`", ""]
        lines += ["| Name | Label | Meaning |", "|---|---|---|", *_rows(algorithm)]
    return "\n".join([*lines, ""])


def _rows(algorithm: Any) -> Iterator[str]:
    from lodeline.algorithms.compat import ADVANCED

    for parameter in algorithm.parameterDefinitions():
        name, default, meaning = (
            f"`{parameter.name()}`",
            parameter.defaultValue(),
            [parameter.help()],
        )
        if parameter.type() == "enum":
            meaning.append(
                "; ".join(f"{n} {each}" for n, each in enumerate(parameter.options())) + "."
            )
        if isinstance(default, (int, float)):
            meaning.append(f"Default: {str(default).lower().removesuffix('.0')}.")
        name = f"[{name}]" if parameter.checkValueIsAcceptable(None) else name
        label = parameter.description() + " †" * bool(parameter.flags() & ADVANCED)
        yield f"| {'→ ' * parameter.isDestination()}{name} | {label} | {' '.join(meaning)} |"
    for output in algorithm.outputDefinitions():
        if not algorithm.parameterDefinition(output.name()):
            yield f"| → `{output.name()}` | {output.description()} | |"


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder, running_qgis(folder) as provider:
        text = reference(provider.algorithms())
        (ROOT / "docs" / "reference.md").write_text(text, encoding="utf-8")
