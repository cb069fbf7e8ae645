"""Jobs that only read: they use an algorithm's parameters and readers, and write nothing."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback

from ...numerics.progress import Progress
from ..job import Job


class ReadingJob(Job):
    def __init__(self, algorithm: str, parameters: dict[str, Any], progress: Progress) -> None:
        found = QgsApplication.processingRegistry().algorithmById(f"lodeline:{algorithm}")
        super().__init__(found, parameters, QgsProcessingContext(), QgsProcessingFeedback())
        self._report = progress

    def progress(self, fraction: float) -> None:
        self._report(fraction)
