"""lodeline:importsurvey"""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any

from ...i18n import tr
from ...numerics.errors import InputError
from .. import parameters as declare
from ..base import Algorithm
from ..job import Job
from ..outputs.look import Look, Style


class ImportSurvey(Algorithm):
    ID = "importsurvey"
    GROUP = "import"

    def displayName(self) -> str:
        return tr("Import a survey")

    def tags(self) -> list[str]:
        return tr("CSV,XYZ,Geosoft,UBC,xlsx,text,table,stations,lines").split(",")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Makes points from a table of readings: CSV and other delimited or fixed-width "
                "text, Geosoft XYZ, UBC observations or xlsx, packed or not. Use it instead of "
                "adding the file as a layer: it copes with title rows, units, decimal commas, "
                "dummies, and degrees with minutes and seconds."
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
            declare.sink("OUTPUT", tr("Imported points"), tr("With every column of the file.")),
            declare.result("ROWS", tr("Rows imported")),
            declare.result("SKIPPED", tr("Lines skipped")),
        ]

    def work(self, job: Job) -> dict[str, Any]:
        from ...formats.coordinates import labelled_frame
        from ...formats.surveys.options import Options
        from ...formats.surveys.reading import read_survey
        from ..outputs.layers import write_new_points

        path, widths = Path(job.read("File", "INPUT")), job.text("WIDTHS")
        if widths and not re.fullmatch(r"([1-9][0-9]{0,2}([\s,;]+|$)){2,}", widths):
            raise InputError(
                tr("WIDTHS is “{value}”. Give whole numbers, such as 8 10 10 7.", value=widths)
            )
        options = Options(
            crs=job.crs("CRS"),
            x_column=job.text("X_COLUMN"),
            y_column=job.text("Y_COLUMN"),
            encoding=job.text("ENCODING"),
            delimiter=("", ",", ";", "\t", " ", "|")[job.choice("DELIMITER") or 0],
            decimal=("", ".", ",")[job.choice("DECIMAL") or 0],
            widths=tuple(map(int, re.findall(r"\d+", widths))),
            header_line=job.read("Int", "HEADER_LINE") if job.given("HEADER_LINE") else None,
            dummy=job.text("DUMMY"),
            member=job.text("MEMBER"),
        )
        job.tell(tr("File"), path.name)
        survey = read_survey(path, options, job.step(0, 0.6, tr("Reading the file")), job.warn)
        frame = labelled_frame(survey.crs)
        for fact in (*survey.facts, (tr("CRS"), frame.name or tr("none"))):
            job.tell(*fact)
        write_new_points(
            job,
            "OUTPUT",
            survey.points,
            frame,
            survey.columns,
            job.step(0.6, 1, tr("Writing the results")),
        )
        job.outputs.present("OUTPUT", path.name.partition(".")[0] or path.name, Style(Look.PLAIN))
        return {"ROWS": len(survey.points), "SKIPPED": survey.skipped}
