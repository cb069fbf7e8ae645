"""Misses and errors of `magnetisation` on made surveys, and its time for a million readings."""

from __future__ import annotations

import time

import numpy as np
from measuring import helper_of_tests

SEEDS = range(300, 342)
COUNTRY_ROCK = (0.01, 0.02)  # in turn, for two seeds each
READINGS = 1_000_000


def main() -> None:
    made = helper_of_tests("remanent")
    rows = []
    for seed in SEEDS:
        found, miss, _ = made.estimated(made.survey(seed, country=COUNTRY_ROCK[seed // 2 % 2]))
        rows.append((miss, found.angle_error, made.SHAPES[seed % len(made.SHAPES)] == "lens"))
    misses, errors, dipping = np.array(rows).T
    for name, own in (("upright", dipping == 0), ("dipping", dipping == 1)):
        miss, error = misses[own], errors[own]
        print(
            f"{own.sum()} {name} bodies: median {np.median(miss):.1f}°, worst {miss.max():.1f}°; "
            f"{np.sum(miss < 8)} within 8°, {np.sum(miss < error)} within the error and "
            f"{np.sum(miss < 2 * error)} within twice that"
        )

    large, generator = made.survey(0, country=0), np.random.default_rng(0)
    plan = generator.uniform(-made.SIDE / 2, made.SIDE / 2, (READINGS, 2))
    large.points = np.column_stack([plan, np.full(READINGS, 150.0)])
    cube = made.boxes_of("cube", generator)
    large.values = made.field_of(cube, large.points, large.field, large.magnetisation)
    start = time.process_time()
    made.estimated(large)
    print(f"{READINGS:,} readings: {time.process_time() - start:.1f} s of processor time")


if __name__ == "__main__":
    main()
