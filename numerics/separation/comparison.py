"""Every automatic separation of one grid."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...i18n import tr
from ..data import PlaneGrid
from ..errors import InputError, Warn
from ..fourier.filters import Window, averaging, upward, usual_radius, vertical_derivative
from ..fourier.pipeline import Spectrum
from ..fourier.radial import Rings
from ..progress import Progress, portion
from .modes import decompose
from .optimum import optimum_curve
from .polynomial import polynomial_regional
from .spectral import factorise


@dataclass(frozen=True, eq=False)
class Comparison:
    grid: PlaneGrid
    second_derivative: np.ndarray
    plane: np.ndarray
    regionals: dict[str, tuple[str, np.ndarray]]  # by method: its setting in words, and its map


def compare(grid: PlaneGrid, progress: Progress, warn: Warn) -> Comparison:
    spectrum = Spectrum(grid, portion(progress, 0, 0.1), grid.size / 10)
    second = spectrum.filtered(vertical_derivative(2), portion(progress, 0.1, 0.12))
    plane = polynomial_regional(grid, 1, False, None, portion(progress, 0.12, 0.14))
    cubic = polynomial_regional(grid, 3, True, None, portion(progress, 0.14, 0.2))
    regionals = {tr("Polynomial"): (tr("order 3, robust"), cubic)}
    filters = {}
    try:
        factors = factorise(Rings(spectrum).radial())
        setting = tr("break at {wavelength:,.0f} m", wavelength=2 * np.pi / factors.crossing)
        filters[tr("Spectral factorisation")] = setting, factors.regional()
    except InputError as error:
        warn(str(error))
    height, radius = optimum_curve(spectrum, portion(progress, 0.2, 0.5)).best, usual_radius(grid)
    filters[tr("Upward continuation")] = (
        tr("optimum height {height:g} m", height=height),
        upward(height),
    )
    names = tr("Griffin's ring"), tr("Moving average"), tr("Gaussian")
    for name, window in zip(names, Window):
        filters[name] = tr("radius {radius:g} m", radius=radius), averaging(window, radius)
    for done, (name, (setting, chosen)) in enumerate(filters.items()):
        share = portion(progress, 0.5 + 0.02 * done, 0.52 + 0.02 * done)
        regionals[name] = setting, spectrum.filtered(chosen, share)
    del spectrum
    modes = decompose(grid, portion(progress, 0.6, 1))
    setting = tr("the finest {count} in the residual", count=modes.local)
    regionals[tr("Empirical modes")] = setting, modes.regional(modes.local)
    return Comparison(grid, second, plane, regionals)
