"""What the map's menu does to a raster layer."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

from qgis.core import QgsApplication, QgsProject
from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QInputDialog

from ...algorithms.outputs.contours import trace_contours
from ...algorithms.outputs.grid_styles import grid_style
from ...algorithms.outputs.look import Look, Style
from ...api.data.units import stated
from ...i18n import tr
from ...numerics.errors import InputError
from ...numerics.progress import Progress
from ..message_bar import warn
from ..optional import optional
from . import colours
from .arranging import put_over
from .dressing import dress
from .overlays import contour_layer, hillshade_layer
from .sampling import CellSample, SampleTask
from .sheet import make_sheet
from .smoothing import set_smooth
from .sun import set_sun, sun_of
from .sun_dialog import SunDialog

_UNLIMITED = 0  # milliseconds to wait


class MapCommands:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._tasks: list[SampleTask] = []
        self._wanted: dict[tuple[str, str], SampleTask] = {}  # the last, by layer and purpose
        self.sun_dialog: SunDialog | None = None

    @property
    def busy(self) -> bool:
        return bool(self._tasks)

    def shut_down(self) -> None:
        """Waits, since a task would go on to use code that is being unloaded."""
        self._wanted.clear()
        for task in list(self._tasks):
            task.cancel()
            if not sip.isdeleted(task):
                task.waitForFinished(_UNLIMITED)
        self._close_sun_dialog()

    def present(self, layer: Any) -> None:
        self._with_style(layer, "colours", colours.present_grid)

    def recolour(self, layer: Any, look: Look | None = None, linear: bool | None = None) -> None:
        """What is not given stays as it is."""
        linear = colours.is_linear(layer) if linear is None else linear
        colour = partial(colours.colour, linear=linear)
        self._with_style(layer, "colours", colour, look or colours.ramp_of(layer), linear)

    def ask_for_unit(self, layer: Any) -> None:
        """Many files do not state it."""
        unit, accepted = QInputDialog.getText(
            self._iface.mainWindow(),
            "Lodeline",
            tr("Unit to show, such as mGal or nT. No value is converted."),
            text=stated(colours.unit_of(layer)),
        )
        if accepted and not sip.isdeleted(layer):
            layer.setCustomProperty(colours.UNIT, unit.strip())
            if colours.ramp_of(layer) is None:
                self.recolour(layer)

    def smooth(self, layer: Any, smooth: bool) -> None:
        set_smooth(layer, smooth)

    def shade(self, layer: Any, shines: bool) -> None:
        def light(layer: Any, style: Style, band: int) -> None:
            set_sun(layer, shines=True, slope=style.slope)

        set_sun(layer, shines=shines)
        self._wanted.pop((layer.id(), "sun"), None)
        if shines:
            self._with_style(layer, "sun", light)

    def move_sun(self, layer: Any) -> None:
        if not sun_of(layer).shines:
            self.shade(layer, True)
        self._close_sun_dialog()
        self.sun_dialog = SunDialog(layer, self._iface.mainWindow())
        self.sun_dialog.show()
        # In a corner of the map, which it is there to show.
        canvas = self._iface.mapCanvas()
        corner = canvas.mapToGlobal(canvas.rect().topRight())
        self.sun_dialog.move(corner.x() - self.sun_dialog.width(), corner.y())

    def add_hillshade(self, layer: Any) -> None:
        def add(layer: Any, style: Style, band: int) -> None:
            set_sun(layer, shines=False, slope=style.slope)
            put_over(hillshade_layer(layer), layer)

        self._with_style(layer, "sun", add)

    def add_contours(self, layer: Any) -> None:
        name = layer.name()

        def trace(sample: CellSample, progress: Progress) -> tuple[Any, ...]:
            interval, lines = trace_contours(sample.values, sample.box, progress)
            if not lines:
                raise InputError(tr("“{name}” is flat, so it has no contours.", name=name))
            return interval, lines, stated(sample.unit)

        def add(layer: Any, *traced: Any) -> None:
            put_over(contour_layer(layer, *traced), layer)

        self._start(layer, "contours", trace, add)

    def open_sheet(self, layer: Any) -> None:
        self._iface.openLayoutDesigner(make_sheet(layer, self._iface.mapCanvas()))

    def _with_style(
        self,
        layer: Any,
        purpose: str,
        use: Callable[[Any, Style, int], None],
        look: Look | None = None,
        linear: bool = False,
    ) -> None:
        def measure(sample: CellSample, progress: Progress) -> tuple[Any, ...]:
            chosen = look or sample.look
            style = grid_style(sample.values, chosen, sample.unit, not linear, sample.step)
            return style, sample.band

        def use_and_unfold(layer: Any, style: Style, band: int) -> None:
            use(layer, style, band)
            _unfold(layer)

        self._start(layer, purpose, measure, use_and_unfold if purpose == "colours" else use)

    def _start(
        self,
        layer: Any,
        purpose: str,
        work: Callable[[CellSample, Progress], tuple[Any, ...]],
        use: Callable[..., None],
    ) -> None:
        """`use` gets the layer and what `work` gave, unless the layer or the wish has gone."""
        task, key = SampleTask(layer, work), (layer.id(), purpose)

        def end(completed: bool) -> None:
            self._tasks.remove(task)
            if self._wanted.get(key) is not task:
                return
            del self._wanted[key]
            if completed and (found := QgsProject.instance().mapLayer(key[0])) is not None:
                self._use(task, partial(use, found))

        task.taskCompleted.connect(partial(end, True))
        task.taskTerminated.connect(partial(end, False))
        self._tasks.append(task)
        self._wanted[key] = task
        QgsApplication.taskManager().addTask(task)

    def _use(self, task: SampleTask, use: Callable[..., None]) -> None:
        with optional(self._iface):
            if task.fault:
                raise RuntimeError(task.fault)
            if task.refusal:
                warn(self._iface, task.refusal)
            else:
                use(*task.result)
                QgsProject.instance().setDirty(True)

    def _close_sun_dialog(self) -> None:
        if self.sun_dialog is not None:
            sip.delete(self.sun_dialog)
            self.sun_dialog = None


def _unfold(layer: Any) -> None:
    """So that its colour bar shows."""
    dress(layer)
    if (node := QgsProject.instance().layerTreeRoot().findLayer(layer.id())) is not None:
        node.setExpanded(False)  # the panel hears only of a change
        node.setExpanded(True)
