"""lodeline:magneticanomaly"""

from __future__ import annotations

from typing import Any

from ...i18n import tr
from ...numerics.errors import InputError
from .. import parameters as declare
from ..base import Algorithm
from ..job import Job


class MagneticAnomaly(Algorithm):
    ID = "magneticanomaly"
    GROUP = "import"

    def displayName(self) -> str:
        return tr("Magnetic anomaly from the total field")

    def tags(self) -> list[str]:
        return tr("IGRF,main field,total field,inclination,declination").split(",")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Removes the Earth's main field, by IAGA's IGRF-14, for each reading's place, "
                "height and date. Use it first, on total-field readings that are already free of "
                "the daily variation."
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
                tr("Dates, decimal years or numbers such as 19900715."),
            ),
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

    def work(self, job: Job) -> dict[str, Any]:
        import numpy as np

        from ...numerics.corrections.igrf import field_angles, main_field
        from ..inputs.earth import given_year, read_on_earth, years_of
        from .added import deliver_added

        job.refuse_both("DATE", "DATE_FIELD")
        if not (job.given("DATE") or job.given("DATE_FIELD")):
            raise InputError(tr("Give the date of the survey, or a field of dates."))
        year = given_year(job) if job.given("DATE") else None
        points = read_on_earth(job, job.step(0, 0.3, tr("Reading the points")))
        years = years_of(job, points) if year is None else year
        field = main_field(
            points.easting, points.northing, points.upward, years, job.step(0.3, 0.6, "IGRF-14")
        )
        strength = np.linalg.norm(field, axis=0)
        anomaly, mean = points.column("VALUE_FIELD") - strength, field.mean(axis=1)
        if abs(np.median(anomaly)) > 0.2 * strength.mean():
            job.warn(
                tr(
                    "The readings are far from the main field of {strength:,.0f} nT. They may be "
                    "anomalies already, or in another unit.",
                    strength=strength.mean(),
                )
            )
        numbers = dict(
            zip(
                ("INCLINATION", "DECLINATION", "INTENSITY"),
                map(float, (*field_angles(mean), strength.mean())),
            )
        )
        for name, value in numbers.items():
            job.tell(self.outputDefinition(name).description(), f"{value:.2f}")
        deliver_added(
            job,
            points,
            {"igrf": strength, "anomaly": anomaly},
            "anomaly",
            tr("Magnetic anomaly"),
            "nT",
            job.step(0.6, 1, tr("Writing the results")),
        )
        return numbers
