"""A made-up survey to practise on."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...formats.coordinates import frame_of
from ...i18n import grouped, tr
from ...numerics import sample
from ...numerics.progress import Progress, silent
from ..data.features import Features, polygon
from ..data.grids import Grid
from ..data.stations import Stations
from ..data.tables import Table
from ..public import public
from ..support.run import Run

_MOST_SEED = 2**63


@public
@dataclass(frozen=True, eq=False)
class SampleSurvey(sample.MadeSurvey):
    """Gravity in mountains, over five known bodies.

    `true_field(easting, northing, upward)` is its Bouguer anomaly without noise, in mGal.

    Attributes
    ----------
    stations : Stations
        About 1,900, with noise and an arbitrary level.
    terrain : Grid
        Ground heights in metres.
    bodies : list
        Each has a `density` and a `mass`.
    blunders : array
        The rows of the three stations that are misread on purpose.
    table : Table
        The stations, with station, height, bouguer and error.
    outlines : Features
        The bodies, with top, bottom, density and mass_kg, ready for `forward_model`.
    """

    stations: Stations
    terrain: Grid  # type: ignore[assignment]
    table: Table
    outlines: Features


@public
def sample_survey(seed: int = 0, progress: Progress = silent, **options: Any) -> SampleSurvey:
    """Make up a survey of 8 km of mountains. Each seed gives other mountains, bodies and noise."""
    run = Run("samplesurvey", progress=progress, **options)
    run.whole("seed", seed, 0, _MOST_SEED)
    made, crs = sample.sample_survey(int(seed), run.progress), sample.SAMPLE_CRS
    own = made.stations
    run.settings["seed"] = int(seed)
    run.tell(tr("Seed"), str(seed))
    run.tell(tr("CRS"), frame_of(crs).name)
    run.tell(tr("Stations"), grouped(len(own)))
    run.tell(tr("Background"), f"{sample.BACKGROUND:g} mGal")
    run.tell(tr("Misread stations"), ", ".join(str(row + 1) for row in sorted(made.blunders)))
    steps = (run.record(),)

    columns = {
        "station": np.arange(1, len(own) + 1),
        "height": own.upward,
        "bouguer": own.value,
        "error": np.asarray(own.error),
    }
    units = {"height": "m", "bouguer": "mGal", "error": "mGal"}
    table = Table(own.points, columns, crs, tr("Sample stations"), units, steps)
    terrain = Grid(
        made.terrain.layout, made.terrain.values, crs, "m", name=tr("Sample terrain"), steps=steps
    )

    low, high = np.array([body.shape.box_corners for body in made.bodies]).swapaxes(0, 1)
    shapes = [
        [polygon(np.array([(w, s), (e, s), (e, n), (w, n), (w, s)]))]
        for (w, s, _), (e, n, _) in zip(low, high)
    ]
    density, mass = np.array([(body.density, body.mass) for body in made.bodies], float).T
    columns = {"top": high[:, 2], "bottom": low[:, 2], "density": density, "mass_kg": mass}
    units = {"top": "m", "bottom": "m", "density": "kg/m³", "mass_kg": "kg"}
    outlines = Features(shapes, columns, crs, tr("True bodies"), units, steps)
    stations = table.stations("bouguer", "height", "error")
    return SampleSurvey(stations, terrain, made.bodies, made.blunders, table, outlines)
