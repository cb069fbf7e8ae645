"""Harmonica's half of the comparison. Runs in Harmonica's own environment, and prints JSON."""

from __future__ import annotations

import json
import sys
import time

import harmonica
import numpy as np
import verde


def fit(coordinates: tuple[np.ndarray, ...], values: np.ndarray) -> harmonica.EquivalentSourcesGB:
    sources = harmonica.EquivalentSourcesGB(
        depth=300, damping=1, block_size=100, window_size=3000, random_state=0
    )
    return sources.fit(coordinates, values)


def main(training_file: str, held_out_file: str) -> None:
    training, held_out = np.load(training_file), np.load(held_out_file)
    reducer = verde.BlockReduce("mean", spacing=50, drop_coords=False)
    coordinates, values = reducer.filter(tuple(training[:3]), training[3])
    nodes = verde.grid_coordinates(verde.get_region(coordinates[:2]), spacing=50, extra_coords=500)
    # Numba compiles on first use, which is not Harmonica's work on this survey.
    few = tuple(axis[::70] for axis in coordinates)
    fit(few, values[::70]).predict(few)

    start = time.perf_counter()
    sources = fit(coordinates, values)
    fitted = time.perf_counter()
    sources.predict(nodes)
    gridded = time.perf_counter()
    errors = sources.predict(tuple(held_out[:3])) - held_out[3]
    figures = {"fit": fitted - start, "grid": gridded - fitted, "rms": np.sqrt(np.mean(errors**2))}
    print(json.dumps({**figures, "version": harmonica.__version__}))


if __name__ == "__main__":
    main(*sys.argv[1:])
