"""lodeline:observedgravity"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...i18n import tr
from ...numerics.errors import InputError
from .. import parameters as declare
from ..base import Algorithm
from ..in_models import later_steps
from ..outputs.look import Look, Style

if TYPE_CHECKING:
    from ..job import Job

_TABLES = ("BASES", "POSITIONS", "SCALE_TABLE")


class ObservedGravityAlgorithm(Algorithm):
    ID = "observedgravity"
    FUNCTION = "observed_gravity"
    TAGS = (
        "drift correction,tide correction,Earth tide,network adjustment,observed gravity,"
        "gravimeter,loop,base,tare,outlier,field book,calibration,Longman,Scintrex,CG-5,CG-6,"
        "Burris,LaCoste"
    )
    GROUP = "correct"

    def displayName(self) -> str:
        return tr("Drift, tide and network adjustment")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Turns a relative gravimeter's readings into the gravity of each station, with its "
                "error. It corrects for the Earth tide and the instrument's height, then fits the "
                "drift of every loop and ties all the loops to the bases at once."
            ),
            tr(
                "Fields are found by their usual names, and the log says which. The report shows "
                "the drift, the ties and the residuals, and names outliers and tares. The limits "
                "are 500,000 readings, 50,000 occupations and 1,000 loops."
            ),
            tr(
                "Example: open a CG-5 dump with “Import a survey”, choose it here, and press Run. "
                "For absolute values, add a table of bases with the fields station and gravity. "
                "Add the stations' positions, and go on to “Bouguer and free-air anomalies”."
            ),
        ]

    def declare(self) -> list[Any]:
        usual = tr("Empty means found by its name.")

        def table(name: str, label: str, help_text: str, optional: bool = True) -> Any:
            return declare.features(name, label, help_text, declare.TABLES, optional)

        def field(name: str, label: str, help_text: str = usual, of: str = "INPUT") -> Any:
            return declare.field(name, label, help_text, advanced=True, of=of)

        return [
            table(
                "INPUT",
                tr("Readings"),
                tr("Points or a table: an imported dump, or a field book with a row a reading."),
                optional=False,
            ),
            table(
                "BASES",
                tr("Bases"),
                tr(
                    "Fields station and gravity (mGal), and perhaps error. Empty means that the "
                    "first station is 0."
                ),
            ),
            table(
                "POSITIONS",
                tr("Positions"),
                tr("Points with heights, joined by station name. Empty means the readings' own."),
            ),
            table(
                "SCALE_TABLE",
                tr("Scale table"),
                tr(
                    "For readings in counter units: fields counter, value (mGal) and factor; and "
                    "meter, if there are several."
                ),
            ),
            declare.choice(
                "TIDE",
                tr("Earth tide"),
                [
                    tr("Automatic"),
                    tr("Keep the meter's"),
                    tr("Longman's, in place of the meter's"),
                    tr("None, not even the meter's"),
                ],
                tr("Automatic keeps the meter's if it applied one, and otherwise adds Longman's."),
            ),
            declare.number(
                "UTC_OFFSET",
                tr("Hours that the clock was ahead of UTC"),
                tr("Such as 2, or -7, for a field book in local time. Only the tide needs it."),
                least=-14,
            ),
            declare.whole(
                "DRIFT_ORDER",
                tr("Order of the drift"),
                tr("0 is none, and 1 a straight line. Empty means a line, or a curve if needed."),
                0,
                6,
            ),
            field("STATION_FIELD", tr("Station field")),
            field(
                "TIME_FIELD",
                tr("Time field"),
                tr("A date and time, a clock beside a field “date”, or such as time_minutes."),
            ),
            field("READING_FIELD", tr("Reading field")),
            field(
                "LOOP_FIELD",
                tr("Loop field"),
                tr("Each loop has its own drift. Empty means that a pause of 8 hours starts one."),
            ),
            field("METER_FIELD", tr("Meter field")),
            field(
                "INSTRUMENT_HEIGHT_FIELD",
                tr("Instrument height field (m)"),
                tr("Of the sensor above the station's mark. Empty means found by its name."),
            ),
            field(
                "LINE_FIELD",
                tr("Line field, if station numbers repeat on each line"),
                tr("Stations are then named line/station, also among the bases and positions."),
            ),
            field("BASE_STATION_FIELD", tr("Bases: station field"), of="BASES"),
            field("BASE_VALUE_FIELD", tr("Bases: gravity field"), of="BASES"),
            field("POSITION_STATION_FIELD", tr("Positions: station field"), of="POSITIONS"),
            field(
                "HEIGHT_FIELD",
                tr("Positions: height field"),
                tr("Empty means found by its name, or else the points' Z."),
                of="POSITIONS",
            ),
            declare.needed(
                "GRADIENT",
                tr("Vertical gradient (mGal/m)"),
                tr("The fall of gravity with the instrument's height."),
                0.3086,
                True,
                0,
            ),
            declare.choice(
                "CALIBRATE",
                tr("Fit the meters' scales"),
                [tr("Where clearly needed"), tr("Never"), tr("Always")],
                tr("That needs two bases of different gravity, or another meter."),
                True,
            ),
            declare.switch(
                "ROBUST",
                tr("Leave out bad occupations, and allow for tares"),
                tr("The log and the report name each."),
                True,
                True,
            ),
            declare.sink(
                "OUTPUT",
                tr("Observed gravity"),
                tr("A row for each station, with station, gravity, error and height."),
            ),
            declare.sink(
                "OCCUPATIONS",
                tr("Occupations"),
                tr("A row for each visit to a station, with its corrections and its residual."),
                optional=True,
            ),
            declare.report(tr("The faults, the drift curves, the ties and the residuals."), True),
            declare.result("NOISE_RMS", tr("Noise of one occupation (mGal)")),
            declare.result("FAULTS", tr("Faults found")),
        ]

    def work(self, job: Job) -> None:
        from ...api.correct.gravimeter.field_book import require_few_readings

        def read(name: str) -> Any:
            source = job.source(name)
            require_few_readings(job.count(name))
            return job.table(name, [], source.fields().names(), points=False)[0]

        readings = read("INPUT")
        found = job.call(
            readings, **{name.lower(): read(name) for name in filter(job.given, _TABLES)}
        )
        # The next step would only say that a field is missing.
        later = later_steps(self, job.context, "lodeline:gravityanomaly")
        heights = [link.staticValue() for step in later for link in step.get("HEIGHT_FIELD", [])]
        lacks_heights = "height" in heights and "height" not in found.table.columns
        if lacks_heights or (later and found.table.points is None):
            raise InputError(
                tr(
                    "The stations lack places or heights, which anomalies need. Give “{name}”.",
                    name=job.label("POSITIONS"),
                )
            )
        job.outputs.table("OUTPUT", found.table, job.outputs.by_value(found.table, "gravity"))
        style = Style(Look.RESIDUALS, fields=("score", "suspect"))
        job.outputs.table("OCCUPATIONS", found.occupations, style)
