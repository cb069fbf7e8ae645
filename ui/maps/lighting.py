"""Sun shading, on plain arrays."""

from __future__ import annotations

import math

import numpy as np

from .sun import Sun

# The grid's usual slope is drawn as a hillside this steep, whatever its unit.
USUAL_STEEPNESS = 0.4
_EASED_FROM = 0.4  # steeper slopes grow only as their logarithm
# How far the deepest shadow goes to black, and the brightest light to white. The colour must show.
_DARKEST, _BRIGHTEST = 0.6, 0.6


def light_on(values: np.ndarray, east_step: float, north_step: float, sun: Sun) -> np.ndarray:
    """From −1 in shadow to 1 facing the sun. Level ground is 0, and keeps its colour.

    Rows run southwards. The steps between them and between columns are in the grid's cells.
    """
    scale = USUAL_STEEPNESS * sun.relief / sun.slope
    east = _differences(values.T).T * (scale / east_step)
    north = _differences(values) * (-scale / north_step)
    # A strong anomaly is a hundred times steeper than the rest, and would be all cliff.
    steepness = np.maximum(np.hypot(east, north), np.finfo(float).eps) / _EASED_FROM
    easing = np.log1p(steepness) / steepness
    east, north = east * easing, north * easing
    azimuth, elevation = math.radians(sun.azimuth), math.radians(sun.elevation)
    sunwards = east * math.sin(azimuth) + north * math.cos(azimuth)
    level = math.sin(elevation)
    lit = (level - math.cos(elevation) * sunwards) / np.sqrt(1 + east**2 + north**2)
    return np.clip((lit - level) / math.sin(math.radians(Sun.elevation)), -1, 1).astype(np.float32)


def _differences(values: np.ndarray) -> np.ndarray:
    """Down the rows: central, or one-sided beside a gap."""
    steps = np.diff(values, axis=0, prepend=np.nan, append=np.nan)
    known = np.isfinite(steps)
    steps[~known] = 0
    return (steps[:-1] + steps[1:]) / np.maximum(1, known[:-1].astype(int) + known[1:])


def stretched(values: np.ndarray, rows: np.ndarray, columns: np.ndarray) -> np.ndarray:
    """At fractional rows and columns, by cubic convolution."""
    for places in (columns, rows):
        values, whole = values.T, np.floor(places).astype(int)
        t = (places - whole).astype(np.float32)[:, None]
        weights = (
            -t * (1 - t) ** 2 / 2,
            1 + t * t * (3 * t - 5) / 2,
            t * (1 + 4 * t - 3 * t * t) / 2,
            -t * t * (1 - t) / 2,
        )
        taken = (values.take(whole + shift, axis=0, mode="clip") for shift in (-1, 0, 1, 2))
        values = np.sum([weight * each for weight, each in zip(weights, taken)], axis=0)
    return values


def shaded(pixels: np.ndarray, light: np.ndarray) -> np.ndarray:
    """Of premultiplied colours (rows, columns, 4), with the opacity last."""
    whiter = _BRIGHTEST * np.clip(light, 0, 1)
    kept, added = 1 - whiter + _DARKEST * np.clip(light, -1, 0), whiter * pixels[..., 3]
    result = pixels.copy()
    for channel in range(3):
        result[..., channel] = np.rint(pixels[..., channel] * kept + added)
    return result
