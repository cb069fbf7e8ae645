"""The models in `models/`, as entries of the toolbox in the user's language."""

from __future__ import annotations

from html import escape
from pathlib import Path

from qgis.core import QgsProcessingModelAlgorithm
from qgis.PyQt.QtGui import QIcon

from ..i18n import tr, translated

MODEL_FILES = sorted((Path(__file__).parents[1] / "models").glob("*.model3"))


class ShippedModel(QgsProcessingModelAlgorithm):
    """Its id is its file's name, so that it is the same in every language."""

    def __init__(self, path: Path, icon: str) -> None:
        super().__init__()
        self._path, self._icon = path, icon
        self.fromFile(str(path))
        self.setSourceFilePath("")
        self._title, notes = super().name(), self.helpContent()
        for parameter in self.parameterDefinitions():
            parameter.setDescription(translated(parameter.description()))
            parameter.setHelp(translated(notes.get(parameter.name(), "")))
        for output in self.outputDefinitions():
            output.setDescription(translated(output.description()))

    def editable_copy(self) -> QgsProcessingModelAlgorithm:
        """In the user's language. With no path, so that saving cannot overwrite the original."""
        model = QgsProcessingModelAlgorithm()
        model.fromFile(str(self._path))
        model.setSourceFilePath("")
        model.setName(self.displayName())
        for child in map(model.childAlgorithm, model.childAlgorithms()):
            child.setDescription(translated(child.description()))
            # The Modeler labels an output's box with its key.
            outputs = {}
            for output in child.modelOutputs().values():
                output.setDescription(translated(output.description()))
                outputs[output.description()] = output
            child.setModelOutputs(outputs)
        for name in model.parameterComponents():
            model.parameterDefinition(name).setDescription(
                self.parameterDefinition(name).description()
            )
        model.updateDestinationParameters()
        return model

    def createInstance(self) -> ShippedModel:
        return ShippedModel(self._path, self._icon)

    def name(self) -> str:
        return self._path.stem

    def displayName(self) -> str:
        return translated(self._title)

    def tags(self) -> list[str]:
        """Those of its steps, so that a search for a method also finds the models that use it."""
        steps = (child.algorithm() for child in self.childAlgorithms().values())
        own = (step for step in steps if step and step.provider().id() == "lodeline")
        return sorted({tag for step in own for tag in step.tags()})

    def groupId(self) -> str:
        return "workflows"

    def group(self) -> str:
        return tr("Workflows")

    def icon(self) -> QIcon:
        return QIcon(self._icon)

    def svgIconPath(self) -> str:
        return self._icon

    def shortHelpString(self) -> str:
        paragraphs = [translated(each) for each in self.helpContent()["ALG_DESC"].splitlines()]
        paragraphs.append(tr("To change its steps, right-click it and choose “Edit a copy”."))
        return "\n".join(escape(paragraph, quote=False) for paragraph in paragraphs)
