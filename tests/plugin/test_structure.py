"""Rules that the source must keep."""

import ast
import re
import string
import subprocess
import sys

import tomllib

from helpers import ROOT
from lodeline.version import VERSION

BASE = {"numerics", "i18n", "version"}
MAY_IMPORT = {
    "i18n": set(),
    "numerics": {"i18n", "numpy", "scipy"},
    "formats": BASE | {"numpy", "scipy", "pyproj", "rasterio", "osgeo"},
    "reports": BASE | {"numpy", "matplotlib"},
    "algorithms": BASE | {"formats", "reports", "numpy", "qgis"},
    "ui": BASE | {"algorithms", "reports", "qgis", "processing"},
}


def nodes(kind):
    for part in MAY_IMPORT:
        for path in (ROOT / part).rglob("*.py"):
            tree = ast.parse(path.read_text(encoding="utf-8"), feature_version=(3, 9))
            yield from ((path.relative_to(ROOT), n) for n in ast.walk(tree) if isinstance(n, kind))


def test_imports_point_one_way():
    for path, node in nodes((ast.Import, ast.ImportFrom)):
        level = getattr(node, "level", 0)
        if 0 < level < len(path.parts):
            continue
        names = [node.module] if getattr(node, "module", None) else [n.name for n in node.names]
        tops = {name.partition(".")[0] for name in names}
        tops -= set() if level else sys.stdlib_module_names
        assert tops <= MAY_IMPORT[path.parts[0]], f"{path}:{node.lineno}"


def test_translated_text_is_literal_and_its_placeholders_are_filled():
    calls = [(p, n) for p, n in nodes(ast.Call) if getattr(n.func, "id", "") == "tr"]
    assert calls
    for path, call in calls:
        assert isinstance(call.args[0], ast.Constant), f"{path}:{call.lineno}"
        wanted = {name for _, name, _, _ in string.Formatter().parse(call.args[0].value) if name}
        assert wanted == {keyword.arg for keyword in call.keywords}, f"{path}:{call.lineno}"


def test_the_wheel_lists_every_part_that_needs_no_qgis():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
    packages = {
        ".".join(["lodeline", *path.parent.relative_to(ROOT).parts])
        for part in MAY_IMPORT.keys() - {"algorithms", "ui"}
        for path in (ROOT / part).rglob("__init__.py")
    }
    assert set(project["tool"]["setuptools"]["packages"]) == {"lodeline", *packages}
    assert project["project"]["version"] == VERSION


def test_loading_the_plugin_imports_nothing_heavy(profile):
    code = """
import sys
from qgis.core import QgsApplication
application, before = QgsApplication([], False), set(sys.modules)
import lodeline
plugin = lodeline.classFactory(None)
plugin.initGui()
print(sorted({"numpy", "scipy", "matplotlib", "pyproj", "rasterio"} & set(sys.modules) - before))
for step in (plugin.unload, plugin.initGui, plugin.unload):
    step()
    print(bool(application.processingRegistry().algorithmById("lodeline:reducepoints")))
"""
    environment = {**profile.environment, "PYTHONPATH": profile.environment["QGIS_PLUGINPATH"]}
    done = subprocess.run(
        [sys.executable, "-c", code], env=environment, capture_output=True, text=True
    )
    assert done.stdout.split() == ["[]", "False", "True", "False"], done.stderr


def test_the_manual_has_no_dead_links():
    for page in (ROOT / "README.md", *ROOT.glob("docs/*.md")):
        for file, anchor in re.findall(r"\]\(([^)#:]*)#?([^):]*)\)", page.read_text("utf-8")):
            target = page.parent / file if file else page
            assert target.exists(), f"{page.name}: {file}"
            if anchor:
                titles = re.findall(r"^#+ (.*)", target.read_text("utf-8").lower(), re.MULTILINE)
                anchors = [re.sub(r"[^\w -]", "", title).replace(" ", "-") for title in titles]
                assert anchor in anchors, f"{page.name}: {file}#{anchor}"
