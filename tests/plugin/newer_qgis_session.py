"""Runs inside the QGIS desktop, with parts of it taken away, or changed to what QGIS 4 has."""

import sys
from contextlib import contextmanager
from types import SimpleNamespace

import processing
import pytest
from processing.gui.ProviderActions import ProviderContextMenuActions
from processing.modeler.ModelerDialog import ModelerDialog
from qgis import _3d, core, gui
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QApplication, QDockWidget
from qgis.utils import iface, unloadPlugin

from helpers.at_workbench import DENSE, LIGHT, opened, settle, turn_to
from helpers.in_desktop import (
    bar_messages,
    click,
    layer,
    logged_faults,
    pause,
    play,
    start_lodeline,
)

REGISTRY = QgsApplication.processingRegistry()


@contextmanager
def changed_qgis():
    """Lodeline is unloaded at the start, and must go without a trace at the end."""
    unloadPlugin("lodeline")
    QgsProject.instance().clear()
    bar_messages()
    entries = list(ProviderContextMenuActions.actions)
    with pytest.MonkeyPatch.context() as patch:
        yield patch
        assert unloadPlugin("lodeline")
    assert REGISTRY.providerById("lodeline") is None
    assert not has_menu()
    assert not iface.mainWindow().findChild(QDockWidget, "lodelineWorkbenchDock")
    assert ProviderContextMenuActions.actions == entries


def has_menu():
    return "Lodeline" in [each.text() for each in iface.pluginMenu().actions()]


def sample_survey():
    outputs = dict.fromkeys(("OUTPUT", "DEM", "BODIES"), "TEMPORARY_OUTPUT")
    processing.runAndLoadResults("lodeline:samplesurvey", outputs)
    assert QgsProject.instance().count() == 3
    assert "Seed" in layer("True bodies").metadata().abstract()


def refuse(*_):
    raise TypeError("not in this QGIS")


class ContextAction:
    """The constructor and the name of QGIS 4.4's QgsProcessingToolboxContextAction."""

    def __init__(self, name):
        self.actionName = lambda: name


class Designer(ModelerDialog):
    """Today's window, with the signal and the constructor of QGIS 4.4's."""

    modelUpdated = pyqtSignal()
    update_model = property()


def the_toolbox_and_modeler_of_4_4():
    entries = {}

    def register(provider, action):
        assert isinstance(action, ContextAction)
        entries[provider] = action

    registry = SimpleNamespace(
        registerProviderToolboxContextAction=register,
        deregisterProviderToolboxContextActions=entries.pop,
    )
    with changed_qgis() as patch:
        patch.setattr(gui, "QgsProcessingToolboxContextAction", ContextAction, raising=False)
        patch.setattr(gui, "QgsModelDesignerDialog", Designer)
        patch.setattr(ProviderContextMenuActions, "registerProviderContextMenuActions", refuse)
        patch.setitem(sys.modules, "processing.modeler.ModelerDialog", None)
        with pytest.MonkeyPatch.context() as at_start:
            at_start.setattr(gui.QgsGui, "processingGuiRegistry", lambda: registry)
            start_lodeline()
        entry = entries["lodeline"]
        assert entry.actionName() == "Edit a copy"
        assert not entry.icon().isNull()
        assert entry.isCompatibleWithAlgorithm("lodeline", "gravitytobodies")
        assert not entry.isCompatibleWithAlgorithm("lodeline", "reducepoints")
        assert not entry.isCompatibleWithAlgorithm("model", "gravitytobodies")
        entry.trigger(
            SimpleNamespace(providerId=lambda: "lodeline", algorithmName=lambda: "gravitytobodies")
        )
        pause(200)
        (editor,) = (w for w in QApplication.topLevelWidgets() if isinstance(w, Designer))
        assert editor.isVisible()
        assert editor.model().validate() == (True, [])
        refreshed = []
        REGISTRY.providerById("model").algorithmsLoaded.connect(lambda: refreshed.append(True))
        editor.modelUpdated.emit()
        assert refreshed
        editor.hide()
    assert not entries


def the_materials_of_4_2():
    with changed_qgis() as patch:
        patch.setattr(core, "QgsPhongMaterialSettings", _3d.QgsPhongMaterialSettings, raising=False)
        patch.delattr(_3d, "QgsPhongMaterialSettings")
        tool, _ = opened("sources", (DENSE, LIGHT), cells=80)
        click(tool.locate)
        settle(tool)
        assert layer("Bodies under Bouguer").renderer3D().type() == "rulebased"


class Unimportable:
    def __init__(self, module):
        self._module = module

    def find_spec(self, name, *_):
        if name == self._module:
            raise ImportError(f"{name} needs what this QGIS lacks")


def a_piece_that_cannot_be_imported():
    for piece in ("translation", "styles", "keeping.on_save", "modeler", "menu"):
        with changed_qgis() as patch:
            patch.setattr(sys, "meta_path", [Unimportable(f"lodeline.ui.{piece}"), *sys.meta_path])
            start_lodeline()
            (fault,) = logged_faults()
            assert piece in fault
            (message,) = bar_messages()
            assert "A part of Lodeline does not work" in message
            assert has_menu() == (piece != "menu")
            sample_survey()


def a_toolbox_that_refuses_the_entry():
    with changed_qgis() as patch:
        patch.setattr(ProviderContextMenuActions, "registerProviderContextMenuActions", refuse)
        turn_to("weigh")
        assert len(logged_faults()) == 1


def a_style_that_fails():
    with changed_qgis() as patch:
        patch.setattr(core, "QgsGraduatedSymbolRenderer", refuse)
        patch.setattr(core, "QgsColorRampShader", refuse)
        start_lodeline()
        sample_survey()
        assert logged_faults()
        assert layer("True bodies").renderer().type() == "categorizedSymbol"


def a_workbench_that_cannot_be_built():
    for spoil in (
        lambda patch: patch.setattr(gui, "QgsRangeSlider", refuse),
        lambda patch: patch.delattr(gui, "QgsRangeSlider"),
    ):
        with changed_qgis() as patch:
            spoil(patch)
            toggle = start_lodeline().menu.toggle
            toggle.trigger()
            assert not toggle.isChecked()
            assert len(faults := logged_faults()) == 1, faults
            assert not [w for w in QApplication.allWidgets() if type(w).__name__ == "GridChooser"]
            assert "A part of Lodeline does not work" in bar_messages()[0]
            sample_survey()


def pieces_that_cannot_be_removed():
    remove_entries = ProviderContextMenuActions.deregisterProviderContextMenuActions

    def remove_and_fail(entries):
        remove_entries(entries)
        refuse()

    with changed_qgis() as patch:
        patch.setattr(
            ProviderContextMenuActions, "deregisterProviderContextMenuActions", remove_and_fail
        )
        patch.setattr(turn_to("separate").runner, "shut_down", refuse)
    assert len(logged_faults()) == 2


play(
    the_toolbox_and_modeler_of_4_4,
    the_materials_of_4_2,
    a_piece_that_cannot_be_imported,
    a_toolbox_that_refuses_the_entry,
    a_style_that_fails,
    a_workbench_that_cannot_be_built,
    pieces_that_cannot_be_removed,
    start=False,
)
