"""lodeline:magneticanomaly"""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any

from ...i18n import tr
from .. import parameters as declare
from ..base import Algorithm

if TYPE_CHECKING:
    from ..job import Job


class MagneticAnomalyAlgorithm(Algorithm):
    ID = "magneticanomaly"
    FUNCTION = "magnetic_anomaly"
    TAGS = "IGRF,main field,total field,inclination,declination,TMI,reference field"
    GROUP = "import"

    def displayName(self) -> str:
        return tr("IGRF removal (magnetic anomaly)")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Removes the Earth's main field, by IAGA's IGRF-14, for each reading's place, "
                "height and date. Use it first, on total-field readings that are already free of "
                "the diurnal variation."
            ),
            tr(
                "Example: choose airborne readings in nT with their heights, give the date as "
                "1990-07-15, and press Run. The log gives the inclination and declination too."
            ),
        ]

    def declare(self) -> list[Any]:
        return [
            declare.points("INPUT", tr("Readings"), tr("In any CRS that is tied to the Earth.")),
            declare.field(
                "VALUE_FIELD", tr("Total field (nT)"), tr("As measured, near 50,000 nT."), False
            ),
            declare.field(
                "HEIGHT_FIELD",
                tr("Height field (empty: the points' Z)"),
                tr(
                    "The height of each point above one datum, such as sea level; not above the "
                    "ground."
                ),
            ),
            declare.date(tr("Date of the survey")),
            declare.field(
                "DATE_FIELD",
                tr("Or a field of dates"),
                tr("Dates, decimal years, spreadsheet serials, or numbers such as 19900715."),
            ),
            declare.constant_height(),
            declare.height_unit(),
            declare.memory_limit(),
            declare.sink(
                "OUTPUT",
                tr("Readings with anomalies"),
                tr("The input with igrf and anomaly, in nT."),
            ),
            declare.result("INCLINATION", tr("Inclination of the main field (°)")),
            declare.result("DECLINATION", tr("Declination of the main field (°)")),
            declare.result("INTENSITY", tr("Intensity of the main field (nT)")),
        ]

    def work(self, job: Job) -> None:
        job.refuse_both("DATE", "DATE_FIELD")
        stations, rows = job.stations()
        table = job.call(stations).table
        named = replace(table, name=f"{rows.source.sourceName()}: {table.name}")
        job.outputs.extended("OUTPUT", rows, named, job.outputs.by_value(table, "anomaly"))
