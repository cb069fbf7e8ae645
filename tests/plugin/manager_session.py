"""Runs inside a QGIS desktop that lacks Lodeline: installs the ZIP, in French, and removes it."""

import sys

import pyplugin_installer
from qgis.core import QgsApplication
from qgis.utils import iface, plugins

from helpers.at_workbench import DEEP, DENSE, LIGHT, opened, settle
from helpers.in_desktop import FOLDER, play, shoot


def provider():
    return QgsApplication.processingRegistry().providerById("lodeline")


def install():
    assert provider() is None
    pyplugin_installer.instance().installFromZipFile(str(next(FOLDER.glob("*.zip"))))
    assert sys.modules["lodeline"].__file__.startswith(QgsApplication.qgisSettingsDirPath())
    assert "lodeline.numerics.data" not in sys.modules
    return [each.name() for each in provider().algorithms()]


def workbench():
    for tab in ("separate", "weigh", "sources"):
        tool, _ = opened(tab, (DENSE, LIGHT, DEEP))
        settle(tool)
        shoot(iface.mainWindow(), tab)
        assert tool.width() <= tool.parent().width(), f"{tab} is cut off"
    dock = plugins["lodeline"].menu.workbench
    assert dock.separate.add.text() != "Add to the project"
    return dock.width()


def uninstall():
    pyplugin_installer.instance().uninstallPlugin("lodeline", quiet=True)
    assert provider() is None
    assert "lodeline" not in plugins


play(install, workbench, uninstall, start=False)
