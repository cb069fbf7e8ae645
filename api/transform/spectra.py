"""A grid's radial spectrum, and the depths that it shows."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...i18n import grouped, tr
from ...numerics.fourier.pipeline import Spectrum
from ...numerics.fourier.radial import RadialPower, Rings
from ...numerics.progress import Progress
from ...numerics.separation.spectral import SpectralFactors, factorise, local_depths
from ...reports.page import Page
from ...reports.spectra import add_spectrum
from ..data.grids import Grid
from ..data.results import Result
from ..data.tables import Table
from ..public import public
from ..support.run import Options, Run, Unpack
from .filtering import Filtering

# Two depths nearer than this ratio are one population, cut in two by the fit.
_LEAST_DEPTH_RATIO = 1.3


@public
@dataclass(frozen=True, eq=False)
class RadialSpectrum(Result):
    """Power in rings of wavenumber.

    Attributes
    ----------
    table : Table
        A row for each ring: wavenumber (rad/m), wavelength (m), power, ln_power, depth and segment.
    deep_depth, shallow_depth : float
        Of the two populations of sources, in metres below the grid.
    break_used : float
        The wavelength between them, in metres.
    """

    table: Table
    deep_depth: float
    shallow_depth: float
    break_used: float


@public
def radial_spectrum(
    grid: Grid, break_wavelength: float | None = None, **options: Unpack[Options]
) -> RadialSpectrum:
    """The mean depths of deep and shallow sources, from ln(power) = constant − 2 |k| · depth.

    After Spector and Grant (1970), Geophysics 35, 293–302.

    Parameters
    ----------
    grid : Grid
        Level, in any CRS.
    break_wavelength : float
        In metres. By default where the fitted lines cross.
    """
    work = Filtering("spectrum", grid, options)
    given = work.positive("break_wavelength", break_wavelength)
    radial, factors, used = factorised(work.spectrum(), given, work)
    k = radial.wavenumber
    segment = (k > factors.crossing).astype(int) + (k > factors.noise_from)
    columns = {
        "wavenumber": k,
        "wavelength": 2 * np.pi / k,
        "power": radial.power,
        "ln_power": np.log(radial.power),
        "depth": local_depths(radial),
        "segment": np.array(["deep", "shallow", "noise"])[segment],
    }
    title, record = tr("Spectrum of {name}", name=work.name), work.record()
    known = {"wavenumber": "rad/m", "wavelength": "m", "depth": "m"}
    table = Table(None, columns, name=title, units=known, steps=(*work.plane.source.steps, record))

    def draw(_: Progress) -> Page:
        page = Page(title, record.warnings)
        add_spectrum(page, radial, factors)
        page.parameters(record.facts)
        return page

    return RadialSpectrum(record, draw, table, factors.deep.depth, factors.shallow.depth, used)


def factorised(
    spectrum: Spectrum, given: float | None, run: Run
) -> tuple[RadialPower, SpectralFactors, float]:
    """And the wavelength of the break."""
    radial = Rings(spectrum).radial()
    factors = factorise(radial, given)
    used = run.setting("break_wavelength", given, round(2 * np.pi / factors.crossing, 2))
    run.tell(tr("Depth of the deep sources (m)"), grouped(factors.deep.depth))
    run.tell(tr("Depth of the shallow sources (m)"), grouped(factors.shallow.depth))
    if factors.deep.depth < _LEAST_DEPTH_RATIO * factors.shallow.depth:
        run.warn(tr("The spectrum has no clear break, so its two depths mean little."))
    return radial, factors, used
