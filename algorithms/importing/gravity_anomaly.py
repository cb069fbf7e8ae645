"""lodeline:gravityanomaly"""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterEnum

from ...i18n import tr
from .. import parameters as declare
from ..base import Algorithm

if TYPE_CHECKING:
    from ..job import Job


class GravityAnomalyAlgorithm(Algorithm):
    ID = "gravityanomaly"
    FUNCTION = "gravity_anomaly"
    TAGS = (
        "Bouguer anomaly,complete Bouguer,free-air,free air,terrain correction,normal gravity,"
        "Bullard,latitude correction,gravity reduction"
    )
    GROUP = "import"

    def displayName(self) -> str:
        return tr("Bouguer and free-air anomalies")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Turns observed gravity on land into the free-air and Bouguer anomalies, and with "
                "a DEM the terrain correction and the complete Bouguer anomaly. Use it first, on "
                "readings that are already free of drift and tides."
            ),
            tr("The DEM should share the stations' datum of heights, and reach well beyond them."),
            tr(
                "Example: choose stations with absolute gravity in mGal and heights above sea "
                "level, and press Run. Then grid the field “bouguer” with “Gridding by equivalent "
                "sources”."
            ),
        ]

    def declare(self) -> list[Any]:
        ellipsoids = ["GRS 80", "WGS 84", "GRS 67", "International 1930"]
        return [
            declare.points("INPUT", tr("Stations"), tr("In any CRS that is tied to the Earth.")),
            declare.field(
                "VALUE_FIELD",
                tr("Observed gravity field (mGal)"),
                tr("Absolute values in µm/s², Gal or m/s² are known by their size."),
                False,
            ),
            declare.field(
                "HEIGHT_FIELD",
                tr("Height field (empty: the points' Z)"),
                tr(
                    "The height of each point above one datum, such as sea level; not above the "
                    "ground."
                ),
            ),
            declare.needed(
                "DENSITY",
                tr("Density of the rock (kg/m³)"),
                tr("Between the stations and the datum."),
                2670,
                least=0,
            ),
            *declare.raster(
                "DEM", tr("DEM for the terrain correction"), tr("Ground heights, in any CRS.")
            ),
            declare.choice(
                "ELLIPSOID",
                tr("Normal gravity"),
                ellipsoids,
                tr("The older ones are for matching older surveys."),
                True,
            ),
            declare.switch(
                "CAP",
                tr("Spherical cap"),
                tr("If off, the Bouguer anomaly uses the plain slab."),
                True,
                True,
            ),
            declare.switch(
                "ATMOSPHERE",
                tr("Atmospheric correction"),
                tr("Adds about 0.87 mGal at sea level."),
                False,
                True,
            ),
            declare.needed(
                "TERRAIN_RADIUS",
                tr("Radius of the terrain correction (m)"),
                tr("Or as far as the DEM reaches."),
                166_735,
                True,
                0,
            ),
            declare.switch(
                "CURVED",
                tr("Curve the far terrain with the Earth"),
                tr("Matters beyond some tens of kilometres."),
                False,
                True,
            ),
            declare.switch(
                "ON_DEM",
                tr("Put the stations on the DEM, for the terrain"),
                tr("For a coarse DEM, where a station would stand in a pit or on a pillar."),
                False,
                True,
            ),
            declare.explained(
                QgsProcessingParameterEnum(
                    "BELOW_SEA_LEVEL",
                    tr("Ground of the DEM below sea level"),
                    [tr("Automatic"), tr("Sea"), tr("Dry land")],
                    defaultValue=0,
                    optional=True,
                ),
                tr(
                    "Automatic takes it as sea where it reaches the DEM's edge, unless stations "
                    "stand down there."
                ),
                advanced=True,
            ),
            declare.number(
                "WATER_DENSITY",
                tr("Density of the sea (kg/m³)"),
                tr("For the terrain correction. Empty means 1030."),
                advanced=True,
                least=0,
            ),
            declare.constant_height(),
            declare.height_unit(),
            declare.memory_limit(),
            declare.sink(
                "OUTPUT",
                tr("Stations with anomalies"),
                tr(
                    "The input with normal, free_air, slab, cap and bouguer; and with a DEM, "
                    "terrain and complete."
                ),
            ),
        ]

    def work(self, job: Job) -> None:
        stations, rows = job.stations()
        table = job.call(stations)
        style = job.outputs.by_value(table, "complete" if job.given("DEM") else "bouguer")
        named = replace(table, name=f"{rows.source.sourceName()}: {table.name}")
        job.outputs.extended("OUTPUT", rows, named, style)
