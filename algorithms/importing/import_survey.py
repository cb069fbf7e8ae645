"""lodeline:importsurvey"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...i18n import tr
from .. import parameters as declare
from ..base import Algorithm
from ..in_models import later_steps
from ..outputs.look import Look, Style

if TYPE_CHECKING:
    from ..job import Job


class ImportSurveyAlgorithm(Algorithm):
    ID = "importsurvey"
    FUNCTION = "read_survey"
    TAGS = (
        "CSV,XYZ,Geosoft,UBC,xlsx,xls,ods,text,table,stations,lines,Scintrex,CG-5,CG-6,Burris,GEM,"
        "Geometrics,MagArrow,SENSYS,MagDrone,IAGA,GDF2,MGD77,netCDF"
    )
    GROUP = "import"

    def displayName(self) -> str:
        return tr("Import a survey")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Makes points from a table of readings: CSV and other delimited or fixed-width "
                "text, Geosoft XYZ, UBC observations, or an xlsx, xls or ods workbook, packed or "
                "not. Use it instead of "
                "adding the file as a layer: it copes with title rows, units, decimal commas, "
                "dummies, and degrees with minutes and seconds."
            ),
            tr(
                "It also reads instruments' own files: Scintrex CG-5 and CG-6, ZLS Burris, GEM, "
                "Geometrics .stn and MagArrow, and SENSYS MagDrone; and IAGA-2002, ASEG-GDF2, "
                "MGD77 and netCDF points. Their fields get units, and “time” is in UTC. One with "
                "no coordinates, such as a base station's, becomes a table."
            ),
            tr(
                "The coordinates are found by their names. The log counts the lines that were "
                "skipped, and lists the first ones. Where a file could be read in two ways, the "
                "message says which parameter settles it."
            ),
            tr(
                "Example: choose a Geosoft XYZ export, set the CRS of its X and Y, and press Run. "
                "Each point keeps its line number."
            ),
        ]

    def declare(self) -> list[Any]:
        found = tr("Empty means judged from the file.")
        column = tr("Its name or its number. Empty means found by its name.")
        delimiters = [
            tr("Automatic"),
            tr("Comma"),
            tr("Semicolon"),
            tr("Tab"),
            tr("Blanks"),
            tr("Bar"),
        ]
        return [
            declare.input_file(
                tr("A table with at most 20 million lines. It may be packed by gzip, xz or zip.")
            ),
            declare.file_crs(),
            declare.text("X_COLUMN", tr("Easting or longitude column (X_COLUMN)"), column),
            declare.text("Y_COLUMN", tr("Northing or latitude column (Y_COLUMN)"), column),
            declare.choice(
                "DELIMITER",
                tr("Delimiter (DELIMITER)"),
                delimiters,
                tr("What lies between the values."),
                True,
            ),
            declare.choice(
                "DECIMAL",
                tr("Decimal mark (DECIMAL)"),
                [tr("Automatic"), tr("Point"), tr("Comma")],
                tr("The other mark may set off thousands."),
                True,
            ),
            declare.text(
                "WIDTHS",
                tr("Widths of fixed columns (WIDTHS)"),
                tr("Such as 8 10 10 7. Needed only where the columns touch."),
                True,
            ),
            declare.whole(
                "HEADER_LINE",
                tr("Line of the header (HEADER_LINE)"),
                tr("0 if there is none. Empty means judged from the file."),
                0,
                1000,
                advanced=True,
            ),
            declare.text(
                "DUMMY",
                tr("Codes for no value (DUMMY)"),
                tr("Besides * and those that the file declares, such as -999."),
                True,
            ),
            declare.text("ENCODING", tr("Encoding (ENCODING)"), found, True),
            declare.text(
                "MEMBER",
                tr("Sheet, or file in the ZIP (MEMBER)"),
                tr("Needed only if there are several."),
                True,
            ),
            declare.files(
                "MORE_FILES",
                tr("More files (MORE_FILES)"),
                tr("Such as other days'. Their rows follow, and the field “file” names each."),
            ),
            declare.number(
                "UTC_OFFSET",
                tr("Hours that the instrument's clock was ahead of UTC (UTC_OFFSET)"),
                tr("Such as 2, or -7. Empty means as the instrument's file says, or else 0."),
                least=-14,
            ),
            *declare.column_roles(),
            declare.sink("OUTPUT", tr("Imported points"), tr("With every column of the file.")),
            declare.result("ROWS", tr("Rows imported")),
            declare.result("SKIPPED", tr("Lines skipped")),
        ]

    def work(self, job: Job) -> None:
        from ...api.importing.reading import offset_not_used

        # A field book's clock is then set right by the next step.
        later = later_steps(self, job.context, "lodeline:observedgravity")
        passed_on = any(
            link.parameterName() or link.staticValue()
            for step in later
            for link in step.get("UTC_OFFSET", [])
        )

        def warn(message: str) -> None:
            if not (passed_on and offset_not_used() in message):
                job.warn(message)

        table = job.call(
            job.read("File", "INPUT"),
            more_files=job.files("MORE_FILES"),
            unit=job.unit(),
            height_unit=job.length_units()["height_unit"],
            warn=warn,
        )
        job.outputs.table("OUTPUT", table, Style(Look.PLAIN))
        job.numbers["ROWS"] = len(table)
