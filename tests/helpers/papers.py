"""Figures from the papers' tables."""

import numpy as np

from lodeline.numerics.forward.bodies import Body, direction, total_field
from lodeline.numerics.forward.shapes import Prism

# Kara, Table 1: a cylinder 60 m under x = 200 m, with gravity in units of 0.0001 mGal.
KARA_X = np.arange(0, 401, 20.0)
KARA_Z, *_columns = (
    np.array(row.split(), float)
    for row in (
        "10 10 6 -6 -15 -20 -24 -23 -20 -10 10 18 25 30 33 28 0 -8 -14 -18 -20",
        "261 315 369 402 459 578 784 1248 2095 2890 "
        "2395 2017 1615 1290 1036 831 559 391 278 206 161",
        "231 279 344 434 559 740 1006 1397 1934 2515 "
        "2794 2515 1934 1397 1006 740 559 434 344 279 231",
        "230 280 344 433 559 740 1006 1397 1935 2514 "
        "2794 2516 1932 1402 1003 736 559 434 345 280 232",
    )
)
KARA_OBSERVED, KARA_REAL, KARA_CALCULATED = (column / 1e4 for column in _columns)

# Nakatsuka (1981), Table 1: top, bottom, magnetisation, inclination, declination. Lengths are in
# cells. The paper prints no positions, so the centres and sides that follow are ours.
NAKATSUKA_BLOCKS = {
    "A": (2, 7, 20, 30, -45, 20, 33, 4, 3),
    "B": (3, 7, 40, 72, 5, 27, 34, 3, 3),
    "C": (1, 7, 20, 60, 10, 33, 32, 3, 4),
    "D": (5, 15, 10, 60, 0, 20, 26, 6, 5),
    "E": (3, 15, 10, 65, 20, 27, 27, 4, 5),
    "F": (3, 15, 10, 65, 20, 34, 26, 5, 4),
    "G": (4, 10, 25, 60, 10, 19, 19, 4, 4),
    "H": (2, 10, 15, 80, 60, 25, 20, 3, 5),
    "J": (1, 5, 20, -50, -100, 30, 21, 3, 3),
    "K": (5, 10, 15, 40, 0, 35, 19, 4, 4),
}


def ten_blocks(x, y, z, spread=1.0):
    """With cells of 100 m. A `spread` of 3 puts some under the edges, as in case 3."""
    bodies = []
    for top, bottom, size, *angles, east, north, width, length in NAKATSUKA_BLOCKS.values():
        east, north = (26.5 + spread * (each - 26.5) for each in (east, north))
        sides = east - width / 2, east + width / 2, north - length / 2, north + length / 2
        box = Prism.box(*(100 * each for each in (*sides, -bottom, -top)))
        bodies.append(Body(box, 0, tuple(size / 10 * direction(*angles))))
    return total_field(bodies, x, y, z, 65, 20)


def two_hills(slope):
    """53 by 53 nodes, and heights whose steepest slope is `slope` degrees."""
    x, y = np.meshgrid(np.arange(50, 5300, 100.0), np.arange(5250, 0, -100.0))
    width = 1000 if slope < 30 else 480
    z = sum(
        np.exp(-((x - a) ** 2 + (y - b) ** 2) / 2 / width**2)
        for a, b in ((1800, 3300), (3500, 2000))
    )
    return x, y, z * np.tan(np.radians(slope)) / np.hypot(*np.gradient(z, 100)).max()
