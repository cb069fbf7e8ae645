"""The code keeps to spellings that Qt 6 accepts, judged by the Qt 5 classes that it uses."""

import ast
import importlib

import pytest

from helpers import ROOT

GONE_MODULES = ("PyQt5", "PyQt6", "sip", "qgis.PyQt.Qt", "qgis.PyQt.QtWebKit")
GONE_CLASSES = {"QRegExp", "QRegExpValidator", "QDesktopWidget", "QTextCodec", "QMatrix", "qApp"}
GONE_METHODS = {
    *("exec_", "print_", "setMargin", "toTime_t", "fromTime_t", "delta", "posF", "globalX"),
    *("globalY", "localPos", "screenPos", "windowPos", "byteCount", "setResizeMode", "desktop"),
    *("setTabStopWidth", "initFrom", "setAutoCompletion", "setBackgroundColor", "setTextColor"),
}
# Where the two versions are told apart on purpose.
GUARDED = {"compat.py"}


def imported(tree):
    return {
        name.asname or name.name: getattr(importlib.import_module(node.module), name.name, None)
        for node in ast.walk(tree)
        if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("qgis")
        for name in node.names
    }


def is_enum_member(value):
    return isinstance(value, int) and type(value) not in (int, bool)


def faults(source):
    tree = ast.parse(source)
    known = imported(tree)
    bases = [
        known.get(getattr(base, "id", ""))
        for node in ast.walk(tree)
        if isinstance(node, ast.ClassDef)
        for base in node.bases
    ]
    for node in ast.walk(tree):
        if isinstance(node, (ast.Import, ast.ImportFrom)):
            names = [name.name for name in node.names]
            for module in [node.module or ""] if isinstance(node, ast.ImportFrom) else names:
                if module in GONE_MODULES or module.partition(".")[0] in GONE_MODULES:
                    yield module
            yield from GONE_CLASSES.intersection(names)
        elif isinstance(node, ast.Attribute):
            name, spelt = getattr(node.value, "id", ""), ast.unparse(node)
            owners = bases if name == "self" else [known.get(name)]
            unscoped = any(is_enum_member(getattr(owner, node.attr, None)) for owner in owners)
            if unscoped or node.attr in GONE_METHODS or spelt.endswith("etrics().width"):
                yield spelt


@pytest.mark.parametrize(
    ("source", "fault"),
    [
        ("from qgis.PyQt.QtCore import Qt\nQt.AlignLeft", "Qt.AlignLeft"),
        ("from qgis.core import QgsTask\nQgsTask.CanCancel", "QgsTask.CanCancel"),
        ("from qgis.PyQt.QtWidgets import QFrame\nclass A(QFrame): a = self.Box", "self.Box"),
        ("from PyQt5.QtCore import QObject", "PyQt5.QtCore"),
        ("from qgis.PyQt.QtCore import QRegExp", "QRegExp"),
        ("dialog.exec_()", "dialog.exec_"),
        ("painter.fontMetrics().width('a')", "painter.fontMetrics().width"),
    ],
)
def test_the_check_knows_the_old_spellings(source, fault):
    assert list(faults(source)) == [fault]


def test_the_plugin_has_none_of_them():
    paths = [*ROOT.glob("*.py"), *ROOT.glob("algorithms/**/*.py"), *ROOT.glob("ui/**/*.py")]
    found = {
        f"{path.relative_to(ROOT)}: {fault}"
        for path in paths
        if path.name not in GUARDED
        for fault in faults(path.read_text(encoding="utf-8"))
    }
    assert len(paths) > 50
    assert not found
