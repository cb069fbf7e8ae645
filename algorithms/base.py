"""What every algorithm shares: its identity, and turning faults into clear messages."""

from __future__ import annotations

import gc
from collections.abc import Iterator
from contextlib import contextmanager
from html import escape
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingException, QgsProcessingOutputDefinition
from qgis.PyQt.QtGui import QIcon

from ..i18n import tr, translated
from .compat import OPTIONAL
from .crs import outlive_this_thread
from .faults import FORESEEN, message_for
from .outputs.look import Styler
from .threads import keep_thread_state

if TYPE_CHECKING:
    from .job import Job


class Algorithm(QgsProcessingAlgorithm):
    """A subclass in a group's folder is in the toolbox. QGIS must start without NumPy."""

    ID: str
    GROUP: str
    FUNCTION: str  # its name in `lodeline.api`
    TAGS: str  # what a geophysicist would search for, in English, with commas between

    def __init__(self, icon: str, styler: Styler) -> None:
        super().__init__()
        self._icon, self._styler = icon, styler

    def declare(self) -> list[Any]:
        """The parameters, and the outputs that are not files."""
        raise NotImplementedError

    def paragraphs(self) -> list[str]:
        """The help: what it does, when to use it, an example."""
        raise NotImplementedError

    def work(self, job: Job) -> None:
        """Read the inputs, call the function, and hand its products to `job.outputs`."""
        raise NotImplementedError

    def createInstance(self) -> Algorithm:
        return type(self)(self._icon, self._styler)

    def name(self) -> str:
        return self.ID

    def tags(self) -> list[str]:
        """In English too, since terms such as RTP are typed in every language."""
        both = f"{translated(self.TAGS)},{self.TAGS}".split(",")
        return list(dict.fromkeys(tag.strip() for tag in both))

    def groupId(self) -> str:
        return self.GROUP

    def group(self) -> str:
        names = {
            "import": tr("Import"),
            "correct": tr("Correct"),
            "reduce": tr("Reduce"),
            "transform": tr("Transform"),
            "separate": tr("Separate"),
            "locate": tr("Locate"),
            "weigh": tr("Weigh"),
            "model": tr("Model"),
        }
        return names[self.GROUP]

    def icon(self) -> QIcon:
        return QIcon(self._icon)

    def svgIconPath(self) -> str:
        return self._icon

    def shortHelpString(self) -> str:
        return "\n".join(escape(paragraph, quote=False) for paragraph in self.paragraphs())

    def initAlgorithm(self, config: Any = None) -> None:
        """A model's output is optional only if its step's is, so a step may ask for that."""
        for item in self.declare():
            if isinstance(item, QgsProcessingOutputDefinition):
                self.addOutput(item)
                continue
            if item.isDestination() and (config or {}).get("OPTIONAL_OUTPUTS"):
                item.setFlags(item.flags() | OPTIONAL)
            self.addParameter(item)
        # The Results Viewer lists a report under its output's description.
        if (report := self.outputDefinition("REPORT")) is not None:
            report.setDescription(tr("{algorithm}: report", algorithm=self.displayName()))

    def processAlgorithm(
        self, parameters: dict[str, Any], context: Any, feedback: Any
    ) -> dict[str, Any]:
        keep_thread_state()
        try:
            with _no_collecting():
                from .job import Job

            job = Job(self, parameters, context, feedback)
            with job.delivering(self._styler):
                self.work(job)
            return job.results
        except FORESEEN as error:
            message = message_for(error)
        finally:
            outlive_this_thread()
        # Raised out here, so that the log shows no chain of Python exceptions.
        raise QgsProcessingException(message)


@contextmanager
def _no_collecting() -> Iterator[None]:
    """An import makes many objects and no garbage, and each search goes through all of PyQGIS."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()
