"""The three methods of reducegrid: errors on the drapes, and a 1,000 × 1,000 grid."""

from __future__ import annotations

import tempfile
from pathlib import Path

import numpy as np
from measuring import Bench, Run, values_of
from surveys import CRS, ORIGIN

from lodeline.api import Grid, GridLayout, write_grid
from lodeline.numerics.forward.bodies import Body, direction, total_field
from lodeline.numerics.forward.shapes import Sphere

METHODS = ("equivalent sources", "vertical dipoles", "normal dipoles")
SEEDS = 5


def reduce(bench: Bench, name: str, true: np.ndarray, **settings: object) -> tuple[float, Run]:
    inputs = {
        "INPUT": bench.folder / f"{name}.tif",
        "SURFACE": bench.folder / f"{name}-surface.tif",
    }
    run = bench.run("reducegrid", **inputs, OUTPUT=bench.folder / "out.tif", **settings)
    misfit = values_of(bench.folder / "out.tif") - true
    return float(100 * np.sqrt(np.mean(misfit**2)) / true.std()), run


def drapes(bench: Bench) -> None:
    ways: dict[str, dict[str, object]] = {name: {"METHOD": i} for i, name in enumerate(METHODS)}
    plain = {"TREAT_EDGES": "false", "BACKGROUND": 0}
    ways |= {f"{name}, plain": ways[name] | plain for name in METHODS[1:]}
    found: dict[tuple[str, str], list[tuple[float, Run]]] = {}
    for seed in range(SEEDS):
        bench.write_cases(seed)
        true = values_of(bench.folder / "drape-answer.tif")
        for name in ("drape18", "drape38"):
            for way, settings in ways.items():
                result = reduce(bench, name, true, TARGET_HEIGHT=700, **settings)
                found.setdefault((name, way), []).append(result)
    for (name, way), ((first, run), *others) in found.items():
        worst = max(first, *(error for error, _ in others))
        iterations = run.results["ITERATIONS"]
        print(f"{name}, {way}: {first:.2f} % in {iterations} iterations; worst seed {worst:.2f} %")


def large(bench: Bench) -> None:
    """50 km of 38° slopes over 150 magnetised spheres, some only three cells deep."""
    layout, random = GridLayout(ORIGIN[0], ORIGIN[1], 50, 1000, 1000), np.random.default_rng(0)
    x, y = np.meshgrid(layout.easting, layout.northing)
    z = np.sin(x / 900) * np.cos(y / 1100) + 0.1 * np.sin(x / 200 + y / 300) + 1.1
    z *= np.tan(np.radians(38)) / np.hypot(*np.gradient(z, 50)).max()
    centres = ORIGIN + random.uniform((4e3, -46e3, -1500), (46e3, -4e3, -150), (150, 3))
    bodies = [
        Body(Sphere(centre, -centre[2] / 2), 0, tuple(3 * direction(65, 20))) for centre in centres
    ]
    observed = total_field(bodies, x, y, z, 65, 20) + random.normal(0, 0.1, x.shape)
    for name, values in (("large", observed), ("large-surface", z)):
        write_grid(bench.folder / f"{name}.tif", Grid(layout, values), CRS)
    top = float(np.ceil(z.max()))
    drape = {"TARGET_SURFACE": bench.folder / "large-surface.tif", "TARGET_CLEARANCE": 30}
    targets: list[tuple[str, np.ndarray, dict[str, object]]] = [
        ("a level", np.array(top), {"TARGET_HEIGHT": top}),
        ("30 m higher", z + 30, drape),
    ]
    for place, upward, target in targets:
        true = total_field(bodies, x, y, upward, 65, 20)
        for method, name in enumerate(METHODS):
            report = bench.folder / "report.html"
            error, run = reduce(bench, "large", true, METHOD=method, REPORT=report, **target)
            print(
                f"1,000 × 1,000 to {place}, {name}: {run.seconds:.0f} s, "
                f"{run.peak_gb:.2f} GB, {error:.2f} %"
            )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(Path(folder))
        large(bench)
        drapes(bench)
