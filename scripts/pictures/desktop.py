"""The pictures of the QGIS window. Each sitting at it is played once."""

from __future__ import annotations

import tempfile
from functools import cache
from pathlib import Path

from headless import ROOT
from PIL import Image

from helpers.desktop import outcome, run_desktop, scenes

GRAVITY = Path(__file__).with_name("gravity_sitting.py")
MAGNETICS = ROOT / "tests" / "plugin" / "magnetics_tutorial_session.py"
_SCREEN = "1120x700"  # small, so that its lettering can be read on a page


def screenshot(sitting: Path, name: str) -> Image.Image:
    return _screenshots(sitting)[name]


@cache
def _screenshots(sitting: Path) -> dict[str, Image.Image]:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        seen = run_desktop(sitting, folder, screen=_SCREEN)
        for _, scene in scenes(sitting):
            outcome(seen, scene)
        return {path.stem: Image.open(path).convert("RGB") for path in folder.glob("*.png")}
