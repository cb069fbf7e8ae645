"""Every algorithm's outputs on the sample survey, against those of an earlier commit.

Usage: benchmarks/run against_release COMMIT. Run it on one core, since threads reorder some sums.
"""

from __future__ import annotations

import json
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
from measuring import ROOT, Profile, helper_of_tests
from osgeo import gdal, ogr

# Of the range of the values. Anything less is rounding.
_SAME = 1e-9


def run_tree(plugin: Path, folder: Path) -> dict[str, dict[str, Any]]:
    profile = Profile(folder / "profile", plugin)

    def run(algorithm: str, parameters: dict[str, Any]) -> Any:
        done = profile.run(f"lodeline:{algorithm}", parameters, "--json")
        if done.returncode:
            sys.exit(f"{algorithm} failed in {plugin}:\n{done.stdout}{done.stderr}")
        return json.loads(done.stdout[done.stdout.index("{") :])["results"]

    return dict(helper_of_tests("every_algorithm").run_every_step(folder, run))


def contents(value: Any) -> dict[str, Any]:
    """Of a number, a raster or a layer, by part."""
    if str(value).endswith(".tif"):
        raster = gdal.Open(value)
        cells = np.frombuffer(raster.ReadRaster(buf_type=gdal.GDT_Float64))
        tags = {f"tag {key}": text for key, text in raster.GetMetadata().items()}
        place = {"transform": raster.GetGeoTransform(), "crs": raster.GetProjection()}
        title = raster.GetRasterBand(1).GetDescription()
        return {"cells": np.where(cells < -1e30, np.nan, cells), "title": title, **place, **tags}
    if str(value).endswith(".gpkg"):
        dataset = ogr.Open(value)
        features = list(dataset.GetLayer())
        shapes = [shape for each in features if (shape := each.GetGeometryRef())]
        columns = {name: [each[name] for each in features] for name in features[0].keys()}  # noqa: SIM118
        boxes = [(*shape.GetEnvelope3D(), shape.GetGeometryType()) for shape in shapes]
        return {**columns, "shapes": boxes}
    return {} if str(value).endswith(".html") else {"number": value}


def difference(old: Any, new: Any) -> float:
    """As a share of the greatest old value. Unlike texts, shapes or holes differ endlessly."""
    try:
        old, new = np.array(old, float), np.array(new, float)
    except (TypeError, ValueError):
        return 0 if old == new else np.inf
    if old.shape != new.shape or (np.isnan(old) != np.isnan(new)).any():
        return np.inf
    old, new = np.nan_to_num(old), np.nan_to_num(new)
    return float(np.abs(new - old).max(initial=0) / (np.abs(old).max(initial=0) or 1))


def differences(old: dict[str, Any], new: dict[str, Any]) -> Iterator[tuple[str, float, str]]:
    for output, value in old.items():
        found = contents(new.get(output))
        for part, before in contents(value).items():
            if part not in ("tag LODELINE_VERSION", "model"):
                texts = f"{before} → {found.get(part)}" if isinstance(before, str) else ""
                yield f"{output} {part}", difference(before, found.get(part)), texts


def main(commit: str) -> None:
    with tempfile.TemporaryDirectory() as name:
        old_code, old_run, new_run = (Path(name) / part for part in ("code", "old", "new"))
        archive = subprocess.run(
            ["git", "-C", ROOT, "archive", commit], capture_output=True, check=True
        )
        old_code.mkdir()
        subprocess.run(["tar", "-xC", old_code], input=archive.stdout, check=True)
        old, new = run_tree(old_code, old_run), run_tree(ROOT, new_run)
        for step in old:
            found = list(differences(old[step], new[step]))
            worst = max((size for _, size, texts in found if not texts), default=0)
            print(f"{step:10} {len(found):3} parts; the numbers differ by {worst:.1g}")
            for part, size, texts in found:
                if size > _SAME:
                    print(f"{'':10} {part}: {texts or f'{size:.1g}'}")


if __name__ == "__main__":
    main(sys.argv[1] if len(sys.argv) > 1 else sys.exit(__doc__))
