"""What the plugin adds to QGIS's start, and how soon the workbench answers, in the real desktop."""

from __future__ import annotations

import tempfile
import zipfile
from pathlib import Path

import numpy as np
from measuring import Profile, build, helper_of_tests

from lodeline.api import Grid, GridLayout, write_grid

desktop = helper_of_tests("desktop")

SIZES = (250, 2000, 10_000)


def write_field(path: Path, cells: int) -> None:
    """Sixty point masses from 0.3 to 8 km deep under 50 km, with noise."""
    chance, axis = np.random.default_rng(0), np.linspace(0, 50, cells, dtype=np.float32)
    values = 0.01 * chance.standard_normal((cells, cells), np.float32)
    for depth in np.geomspace(0.3, 8, 60, dtype=np.float32):
        east, north = chance.uniform(0, 50, 2).astype(np.float32)
        squares = (axis - east) ** 2 + (axis[:, None] - north) ** 2 + depth**2
        values += float(chance.normal() * depth**3.5) / (squares * np.sqrt(squares))
    layout = GridLayout(5e5, 5.05e6, 50_000 / cells, cells, cells)
    write_grid(path, Grid(layout, values), "EPSG:32633", "mGal")


def play(script: str, folder: Path, profile: Profile) -> list[str]:
    seen = desktop.run_desktop(Path(__file__).with_name(script), folder, profile=profile)
    return desktop.outcome(seen, "measure")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        with zipfile.ZipFile(build(folder)) as archive:
            archive.extractall(folder / "profile" / "plugins")
        profile = Profile(folder / "profile", plugin=None, enabled=False)
        profile.environment.pop("PYTHONDONTWRITEBYTECODE", None)
        for label in ("First start, with compiling", *["Later start"] * 4):
            print(f"{label}:", *play("start_session.py", folder, profile))
        for cells in SIZES:
            write_field(folder / f"{cells:05}.tif", cells)
        print(*play("slider_session.py", folder, profile), sep="\n")
