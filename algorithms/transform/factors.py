"""A grid's radial spectrum and its fitted lines, told to the user."""

from __future__ import annotations

import numpy as np

from ...i18n import grouped, tr
from ...numerics.fourier.pipeline import Spectrum
from ...numerics.fourier.radial import Radial, Rings
from ...numerics.progress import Progress
from ...numerics.separation.spectral import Factors, factorise
from ..inputs.planes import InputPlane
from ..job import Job


def factorised(job: Job, plane: InputPlane, progress: Progress) -> tuple[Spectrum, Radial, Factors]:
    given = job.positive("BREAK_WAVELENGTH")
    spectrum = Spectrum(plane.grid, progress)
    radial = Rings(spectrum).radial()
    factors = factorise(radial, given)
    job.numbers["BREAK_USED"] = job.setting(
        "BREAK_WAVELENGTH", round(2 * np.pi / factors.crossing, 2)
    )
    for name, segment in (("DEEP_DEPTH", factors.deep), ("SHALLOW_DEPTH", factors.shallow)):
        job.numbers[name] = segment.depth
        job.tell(job.algorithm.outputDefinition(name).description(), grouped(segment.depth))
    if factors.deep.depth < 1.3 * factors.shallow.depth:
        job.warn(tr("The spectrum has no clear break, so its two depths mean little."))
    return spectrum, radial, factors
