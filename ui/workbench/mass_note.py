"""A note under a chosen grid that has lost mass, with a button for the grid that has not."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtWidgets import QVBoxLayout, QWidget

from ...api.support.lost_mass import MassLoss, mass_loss
from ...i18n import tr
from .layers import GridChooser
from .message import plain_label
from .suitability import header_of
from .tool import button


def _steps(layer: Any, band: int = 1) -> tuple[Any, ...]:
    header = header_of(layer, band)
    return header.steps if header else ()


class MassNote(QWidget):
    """It is hidden while it has nothing to say."""

    def __init__(self, grid: GridChooser) -> None:
        super().__init__()
        self._grid = grid
        self._loss: MassLoss | None = None
        self.text = plain_label()
        self.use = button(tr("Use the grid from before that step"), "", self._use_whole)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.text)
        layout.addWidget(self.use)
        grid.changed.connect(self._examine)
        listed = grid.layers.model()
        for signal in (listed.rowsInserted, listed.rowsRemoved, listed.dataChanged):
            signal.connect(self._offer)
        self._examine()

    def warning(self) -> str:
        """In the algorithms' own words. Empty if the grid is fit to weigh."""
        return self._loss.warning() if self._loss else ""

    def take_separation(self, residual: Any, whole: Any, band: int) -> None:
        """Choose the residual if it is fit to weigh, or else the grid that it was made from."""
        if whole is None or mass_loss(_steps(residual)) is None:
            self._grid.setLayer(residual)
            return
        self._grid.choose(whole, band)
        self._examine()
        if self._loss is None:
            self._say(
                tr(
                    "The grid from before the separation is chosen, since that regional takes "
                    "mass away from the residual. A regional plane is fitted here anyway."
                )
            )

    def _examine(self) -> None:
        self._loss = mass_loss(_steps(self._grid.layer(), self._grid.band()))
        self._say(f"⚠ {self.warning()}" if self._loss else "")
        self._offer()

    def _say(self, text: str) -> None:
        self.text.setText(text)
        self.setHidden(not text)

    def _offer(self) -> None:
        self.use.setHidden(self._whole() is None)

    def _whole(self) -> Any:
        """The layer that the step worked on. Which band it took of several is not recorded."""
        if self._loss is None:
            return None
        listed = map(self._grid.layers.layer, range(self._grid.layers.count()))
        named = [each for each in listed if each and each.name() == self._loss.before]
        fit = [
            each for each in named if each.bandCount() == 1 and _steps(each) == self._loss.earlier
        ]
        return fit[0] if len(fit) == 1 else None

    def _use_whole(self) -> None:
        if (whole := self._whole()) is not None:
            self._grid.setLayer(whole)
            self._grid.picked.emit()
