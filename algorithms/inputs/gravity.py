"""What depths and masses need of a grid: its height, its unit, and the densities."""

from __future__ import annotations

from dataclasses import dataclass, replace

from ...i18n import tr
from ...numerics.data import PlaneGrid
from ...numerics.errors import InputError
from ...numerics.locating.scales import quieting_lift
from ...numerics.rounding import significant
from ..job import Job
from .planes import InputPlane

LEAST_DENSITY, MOST_DENSITY = 10, 25_000
_MGAL_IN = {
    **dict.fromkeys(("mgal", "mgals", "milligal", "milligals"), 1.0),
    **dict.fromkeys(("um/s2", "ums-2", "um/s/s", "gu", "g.u."), 0.1),
    **dict.fromkeys(("ugal", "microgal"), 0.001),
    **dict.fromkeys(("m/s2", "ms-2"), 1e5),
}
_SPELLINGS = str.maketrans({"µ": "u", "μ": "u", "²": "2", "^": "", " ": ""})


@dataclass(frozen=True, eq=False)
class Gravity:
    grid: PlaneGrid  # in mGal
    background: float | None  # in mGal
    unit: str  # the raster's
    mgal: float  # in one of those


def mgal_in(job: Job, unit: str) -> tuple[str, float]:
    """The unit's name, and its worth. One that is not gravity's is refused."""
    key = unit.lower().translate(_SPELLINGS)
    if key == "nt" or key.endswith(("/m", "/m2", "°")):
        raise InputError(
            tr(
                "The values are in {unit}, and this needs gravity. Choose a gravity anomaly, or "
                "set the unit of the values.",
                unit=unit,
            )
        )
    unit, origin = (unit, "") if key in _MGAL_IN else ("mGal", " " + tr("(assumed)"))
    job.tell(tr("Unit of the values"), unit + origin)
    return unit, _MGAL_IN.get(key, 1.0)


def read_gravity(job: Job, plane: InputPlane) -> Gravity:
    unit, mgal = mgal_in(job, plane.unit)
    grid = plane.grid if mgal == 1 else replace(plane.grid, values=plane.grid.values * mgal)
    background = job.number("BACKGROUND")
    return Gravity(grid, None if background is None else background * mgal, unit, mgal)


def grid_height(job: Job, plane: InputPlane) -> float:
    return job.setting("HEIGHT", plane.raster.height or 0.0)


def lift_of(job: Job, grid: PlaneGrid) -> float:
    lift = job.setting("LIFT", significant(min(quieting_lift(grid), grid.size / 5)))
    if not 0 <= lift <= grid.size / 4:
        raise InputError(
            tr("Continue up by 0 to {most:,.0f} m, or leave it empty.", most=grid.size / 4)
        )
    return lift


def density(job: Job, name: str) -> float | None:
    """In kg/m³. Zero is left to the caller."""
    value = job.number(name)
    if value and not LEAST_DENSITY <= abs(value) <= MOST_DENSITY:
        raise InputError(
            tr(
                "“{name}” is {value:g}. Give it in kg/m³: 2.67 g/cm³ is 2670.",
                name=job.label(name),
                value=value,
            )
        )
    return value


def density_contrast(job: Job) -> float | None:
    if (contrast := density(job, "DENSITY_CONTRAST")) == 0:
        raise InputError(tr("A density contrast of 0 causes no anomaly. Give another, or none."))
    return contrast and job.setting("DENSITY_CONTRAST")
