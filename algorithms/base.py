"""What every algorithm shares: its identity, and turning faults into clear messages."""

from __future__ import annotations

from html import escape
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingException, QgsProcessingOutputDefinition
from qgis.PyQt.QtGui import QIcon

from ..i18n import tr
from .crs import outlive_this_thread
from .faults import FORESEEN, message_for
from .job import Job
from .outputs.look import Styler
from .threads import keep_thread_state


class Algorithm(QgsProcessingAlgorithm):
    """Subclasses import NumPy and SciPy inside `work`, so that QGIS starts without them."""

    ID: str
    GROUP: str

    def __init__(self, icon: str, styler: Styler) -> None:
        super().__init__()
        self._icon, self._styler = icon, styler

    def declare(self) -> list[Any]:
        """The parameters, and the outputs that are not files."""
        raise NotImplementedError

    def paragraphs(self) -> list[str]:
        """The help: what it does, when to use it, an example."""
        raise NotImplementedError

    def work(self, job: Job) -> dict[str, Any]:
        """Returns the outputs that are not files."""
        raise NotImplementedError

    def createInstance(self) -> Algorithm:
        return type(self)(self._icon, self._styler)

    def name(self) -> str:
        return self.ID

    def groupId(self) -> str:
        return self.GROUP

    def group(self) -> str:
        names = {
            "import": tr("Import"),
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
        for item in self.declare():
            if isinstance(item, QgsProcessingOutputDefinition):
                self.addOutput(item)
            else:
                self.addParameter(item)

    def processAlgorithm(
        self, parameters: dict[str, Any], context: Any, feedback: Any
    ) -> dict[str, Any]:
        keep_thread_state()
        try:
            from .outputs.delivery import Delivery

            job = Job(self, parameters, context, feedback)
            with Delivery(job, self._styler) as job.outputs:
                numbers = self.work(job)
                job.progress(1)
            return {**job.outputs.results, **numbers}
        except FORESEEN as error:
            message = message_for(error)
        finally:
            outlive_this_thread()
        # Raised out here, so that the log shows no chain of Python exceptions.
        raise QgsProcessingException(message)
