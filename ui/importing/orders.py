"""One file to import, with the parameters of its algorithm."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ...api.importing.preview import FilePreview


@dataclass(eq=False)
class Order:
    path: Path
    preview: FilePreview | None = None  # None until the file has been looked at
    parameters: dict[str, Any] = field(default_factory=dict)
    as_grid: bool | None = None  # None leaves it to the content
    is_settled: bool = False  # the user has had their say on its CRS
