"""Whether stations hold gravity or magnetics, in which unit, and along which directions."""

from __future__ import annotations

from dataclasses import dataclass

from ...i18n import tr
from ...numerics.forward.bodies import direction
from ...numerics.locating.physics import GRAVITY, Physics
from ..data import units
from ..data.stations import Stations
from ..model.forward import Field
from ..support.directions import GivenAngles, Site, directions_at
from ..support.fields import require_magnetic
from ..support.gravity import gravity_unit
from ..support.run import Choice, Run, origin


@dataclass(frozen=True, eq=False)
class Measured:
    physics: Physics
    unit: str  # of the values
    scale: float  # mGal or nT in one of those

    @property
    def magnetic(self) -> bool:
        return self.physics.main_field is not None


def measured_by(
    stations: Stations,
    field: Choice | None,
    site: Site,
    angles: GivenAngles,
    date: object,
    remanent: GivenAngles,
    run: Run,
) -> Measured:
    """With no `field`, the values say which it is; failing that, any angle or date does."""
    directed = any(each is not None for each in (*angles, date, *remanent))
    by_values = stations.kind == units.MAGNETIC if stations.kind else directed
    chosen = Field(by_values) if field is None else run.choice("field", Field, field)
    run.settings["magnetic"] = chosen == Field.MAGNETIC
    run.tell(run.label("field"), run.listener.option("field", chosen) + origin(field))
    if chosen == Field.GRAVITY:
        if directed:
            run.warn(tr("The values are gravity, so the magnetic directions are not used."))
        return Measured(GRAVITY, *gravity_unit(stations.unit, stations.kind, stations.title, run))
    require_magnetic(stations)
    is_known = units.kind_of(stations.unit) == units.MAGNETIC
    run.tell(tr("Unit of the values"), "nT" if is_known else "nT " + tr("(assumed)"))
    if angles[0] is not None and angles[1] is None:
        angles = angles[0], 0.0
    found = directions_at(site, angles, date, remanent, run)
    return Measured(Physics(direction(*found.magnetisation), direction(*found.field)), "nT", 1.0)
