"""Send Lodeline's text through Qt, with the catalogue for QGIS's language if there is one."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication, QgsSettings
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

from .. import i18n


class Translation:
    def __init__(self) -> None:
        self._catalogue = QTranslator()

    def install(self, desktop: bool) -> None:
        folder, locale = str(Path(i18n.__file__).parent), QgsApplication.locale()
        if desktop:
            # It notes there the language that it started in, even one given with --lang.
            locale = QgsSettings().value("locale/userLocale", locale)
        if found := self._catalogue.load(f"lodeline_{locale}", folder):
            QCoreApplication.installTranslator(self._catalogue)
        # As bytes, because PyQt 5 would otherwise accept only ASCII.
        i18n.use_translator(
            lambda text: QCoreApplication.translate(i18n.CONTEXT, text.encode()),
            "\N{NO-BREAK SPACE}" if found else ",",
        )

    def remove(self) -> None:
        QCoreApplication.removeTranslator(self._catalogue)
        i18n.use_translator(str)
