"""Rough ground, and its terrain correction summed prism by prism."""

import itertools

import numpy as np


def rough_ground(chance, shape, relief):
    k = np.hypot(*np.meshgrid(*map(np.fft.fftfreq, shape), indexing="ij")) + 0.004
    heights = np.fft.ifft2(np.fft.fft2(chance.normal(size=shape)) / k**2).real
    return (heights - heights.min()) * relief / np.ptp(heights)


def prism_sum(dem, station):
    """Nagy's formula, for 2,670 kg/m³."""
    east, north = dem.places(*np.indices(dem.values.shape))
    rise, total = np.abs(dem.values - station[2]), 0
    for i, j, k in itertools.product((0, 1), repeat=3):
        x = east + (i - 0.5) * dem.steps[1] - station[0] + 1e-4
        y = north + (j - 0.5) * dem.steps[0] - station[1] + 1e-4
        z = k * rise
        r = np.sqrt(x * x + y * y + z * z)
        logs = x * np.arcsinh(y / np.hypot(x, z)) + y * np.arcsinh(x / np.hypot(y, z))
        total = total + (-1) ** (i + j + k) * (logs - z * np.arctan2(x * y, z * r))
    return 6.6743e-6 * 2670 * np.nansum(total)
