"""lodeline:diurnal"""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any

from ...i18n import tr
from .. import parameters as declare
from ..base import Algorithm

if TYPE_CHECKING:
    from ...api import Table
    from ..inputs.table import LayerRows
    from ..job import Job


class DiurnalAlgorithm(Algorithm):
    ID = "diurnal"
    FUNCTION = "diurnal_correction"
    TAGS = "diurnal correction,daily variation,base station,observatory,magnetometer,spikes"
    GROUP = "correct"

    def displayName(self) -> str:
        return tr("Diurnal correction")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Removes the diurnal (daily) variation: subtracts from each magnetic reading what "
                "a base station or an observatory saw at that moment, less a datum. Use it first, "
                "before the main field is removed. Both layers may span several days."
            ),
            tr(
                "The base is rid of spikes, and interpolated in time. A reading with no base "
                "record near it gets NULL, and the log counts it."
            ),
            tr(
                "Example: import a rover's file and its base station's with “Import a survey”, "
                "choose the two layers, and press Run. Look at the report, then use the field "
                "“corrected” in “IGRF removal (magnetic anomaly)”."
            ),
        ]

    def declare(self) -> list[Any]:
        value = tr("In nT. Empty means found by its name.")
        time = tr(
            "A date and time, or a time of day beside a field of dates. Empty means found by its "
            "name."
        )
        return [
            declare.features(
                "INPUT", tr("Readings"), tr("Each with a total field and a time."), declare.TABLES
            ),
            declare.field("VALUE_FIELD", tr("Total field"), value),
            declare.field("TIME_FIELD", tr("Time"), time),
            declare.features(
                "BASE",
                tr("Base station or observatory"),
                tr("A table of times and total fields."),
                declare.TABLES,
            ),
            declare.field("BASE_VALUE_FIELD", tr("Total field at the base"), value, of="BASE"),
            declare.field("BASE_TIME_FIELD", tr("Time at the base"), time, of="BASE"),
            declare.number(
                "DATUM",
                tr("Datum (nT)"),
                tr(
                    "The base's level that counts as no variation. Empty means its median. Give "
                    "the same one to runs that will be joined."
                ),
            ),
            declare.number(
                "UTC_OFFSET",
                tr("Hours that the readings' times are ahead of UTC"),
                tr("Such as 2, or -7. Leave it empty if both layers' times are in one zone."),
                least=-14,
            ),
            declare.number(
                "BASE_UTC_OFFSET",
                tr("Hours that the base's times are ahead of UTC"),
                tr("An observatory's are in UTC."),
                advanced=True,
                least=-14,
            ),
            declare.number(
                "MAX_GAP",
                tr("Longest gap in the base to bridge (minutes)"),
                tr("Empty means 10, or three of its usual intervals, up to 120."),
                advanced=True,
                least=0,
            ),
            declare.number(
                "SPIKE_LIMIT",
                tr("Least spike (nT)"),
                tr(
                    "A base record farther than this from its neighbours' median is left out. "
                    "Empty means judged from their scatter; 0 keeps every record."
                ),
                advanced=True,
                least=0,
            ),
            declare.sink(
                "OUTPUT",
                tr("Corrected readings"),
                tr("The input with diurnal and corrected, in nT."),
            ),
            declare.report(tr("The base and the survey, day by day."), by_default=True),
            declare.result("DATUM", tr("Datum (nT)")),
            declare.result("UNCOVERED", tr("Readings with no base record")),
            declare.result("SPIKES", tr("Spikes left out")),
        ]

    def work(self, job: Job) -> None:
        survey, rows, fields = _read(job, "INPUT", "")
        base, _, base_fields = _read(job, "BASE", "BASE_")
        table = job.call(survey, base, **fields, **base_fields).table
        named = replace(table, name=f"{rows.source.sourceName()}: {table.name}")
        job.outputs.extended("OUTPUT", rows, named, job.outputs.by_value(table, "corrected"))


def _read(job: Job, layer: str, prefix: str) -> tuple[Table, LayerRows, dict[str, Any]]:
    """With just the fields that are needed, and the settings that name them."""
    from ...api.correct.total_fields import no_total_field, total_field_name
    from ...api.support.times import time_fields

    source, settings = job.source(layer), (f"{prefix}VALUE_FIELD", f"{prefix}TIME_FIELD")
    names = source.fields().names()
    value, time = (job.field(each) if job.given(each) else None for each in settings)
    if not (value := total_field_name(names, value)):
        raise no_total_field(source.sourceName(), job.label(settings[0]), names)
    # With no field named like a time, all are read, so that the message can list them.
    table, rows = job.table(layer, [value], time_fields(names, time) or names, points=False)
    return table, rows, dict(zip(map(str.lower, settings), (value, time)))
