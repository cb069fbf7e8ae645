"""lodeline:levellines"""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any

from ...i18n import tr
from .. import parameters as declare
from ..base import Algorithm

if TYPE_CHECKING:
    from ..job import Job


class LevelLinesAlgorithm(Algorithm):
    ID = "levellines"
    FUNCTION = "level_lines"
    TAGS = (
        "levelling,leveling,microlevelling,microleveling,tie lines,crossovers,stripes,"
        "heading error,lag,drone,UAV,airborne,aeromagnetic"
    )
    GROUP = "correct"

    def displayName(self) -> str:
        return tr("Levelling of survey lines")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Takes the stripes out of a survey that was flown, sailed or walked in lines: "
                "each line's offset and drift, the heading error and the lag. Use it after the "
                "diurnal correction, and before gridding."
            ),
            tr(
                "The errors are fitted together with the field itself, so lines and ties need not "
                "cross at one height, and spikes do not pull them. With no ties it takes out only "
                "what changes from line to line, as microlevelling does. With no line field it "
                "finds the lines from the track, and marks the turns."
            ),
            tr(
                "Example: import a drone's file with “Import a survey”, choose the layer and its "
                "total field, and press Run. Look at the report, then grid the field “levelled” "
                "with “Gridding by equivalent sources”."
            ),
        ]

    def declare(self) -> list[Any]:
        return [
            declare.points(
                "INPUT", tr("Readings"), tr("With times, or in the order in which they were read.")
            ),
            declare.field(
                "VALUE_FIELD",
                tr("Value field"),
                tr("A total field or an anomaly. Level each sensor by itself."),
                optional=False,
            ),
            declare.field(
                "HEIGHT_FIELD",
                tr("Height field (empty: the points' Z)"),
                tr("Above one datum, such as sea level. With no heights, the survey is level."),
            ),
            declare.field(
                "LINE_FIELD",
                tr("Line field"),
                tr("The name of each line and tie. Empty means found from the track."),
            ),
            declare.field(
                "TIME_FIELD",
                tr("Time"),
                tr("Empty means found by its name, or else that the rows are in order."),
            ),
            declare.number(
                "LAG",
                tr("Lag (s)"),
                tr(
                    "Positive if each reading belongs behind its point. It needs times. Empty "
                    "means estimated, and applied if significant; 0 means none."
                ),
            ),
            declare.number(
                "LAG_DISTANCE",
                tr("Lag as a distance (m)"),
                tr("Instead of seconds, as for a towed sensor or readings with no times."),
                advanced=True,
            ),
            declare.height_unit(),
            declare.working_crs(),
            declare.sink(
                "OUTPUT",
                tr("Levelled readings"),
                tr("The input with correction, levelled, level_error, track, turn and spike."),
            ),
            declare.sink(
                "CROSSOVERS",
                tr("Crossovers"),
                tr("Where lines cross, with the misties before and after."),
                optional=True,
            ),
            declare.report(
                tr("The vertical derivative before and after, and the correction as a map."), True
            ),
            declare.result("LINES", tr("Lines levelled")),
            declare.result("CORRECTION_RMS", tr("RMS of the line errors removed")),
            declare.result("LAG_USED", tr("Lag used (s)")),
            declare.result("LAG_DISTANCE_USED", tr("Lag used (m)")),
        ]

    def work(self, job: Job) -> None:
        from ...api.support.times import time_fields

        settings = ("VALUE_FIELD", "HEIGHT_FIELD", "LINE_FIELD", "TIME_FIELD")
        fields = {name.lower(): job.field(name) for name in settings if job.given(name)}
        numbers = [fields[name] for name in ("value_field", "height_field") if name in fields]
        texts = time_fields(job.source("INPUT").fields().names(), fields.get("time_field"))
        texts += [fields["line_field"]] if "line_field" in fields else []
        survey, rows = job.table("INPUT", numbers, list(dict.fromkeys(texts)))
        found = job.call(survey, **fields, height_unit=job.length_units()["height_unit"])
        table = replace(found.table, name=f"{rows.source.sourceName()}: {found.table.name}")
        job.outputs.extended("OUTPUT", rows, table, job.outputs.by_value(table, "levelled"))
        style = job.outputs.by_value(found.crossovers, "mistie_after")
        job.outputs.table("CROSSOVERS", found.crossovers, style)
