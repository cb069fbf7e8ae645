"""Rules that the source must keep."""

import ast
import collections
import graphlib
import re
import string
import subprocess
import sys

import tomllib

from helpers import ROOT
from lodeline.version import VERSION

BASE = {"numerics", "i18n", "version"}
OPTIONAL = {"xarray", "distributed", "typing_extensions"}
MAY_IMPORT = {
    "i18n": set(),
    "numerics": {"i18n", "numpy", "scipy"},
    "formats": BASE | {"numpy", "scipy", "pyproj", "rasterio", "osgeo", "pyarrow"},
    "reports": BASE | {"numpy", "matplotlib"},
    "api": BASE | {"formats", "reports", "numpy", "scipy"} | OPTIONAL,
    "algorithms": BASE | {"api", "formats", "reports", "numpy", "qgis", "osgeo"},
    "ui": BASE | {"algorithms", "api", "reports", "numpy", "qgis", "processing"},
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


def imports_by_module():
    """Wherever they stand, even inside a function or only for the type checker."""
    found = collections.defaultdict(set)
    for path, node in nodes(ast.ImportFrom):
        if node.level:
            base = path.parents[node.level - 1].joinpath(*(node.module or "").split("."))
            for name in node.names:
                places = (f"{base / name.name}.py", f"{base / name.name}/__init__.py")
                places += (f"{base}.py", f"{base}/__init__.py")
                found[path.as_posix()].add(next(p for p in places if (ROOT / p).is_file()))
    return found


def test_no_circle_of_imports():
    found = imports_by_module()
    # The one import that is made by name.
    for twin in ("with_gdal", "with_rasterio"):
        found["formats/rasters/library.py"].add(f"formats/rasters/{twin}.py")
    assert len(found) > 200
    graphlib.TopologicalSorter(found).prepare()


def test_only_the_algorithms_themselves_know_the_job():
    users = {
        path for path, imported in imports_by_module().items() if "algorithms/job.py" in imported
    }
    helpers = tuple(f"algorithms/{name}/" for name in ("inputs", "outputs", "parameters"))
    assert "algorithms/base.py" in users
    assert not [path for path in users if path.startswith((*helpers, "ui/"))]


def test_each_name_is_one_class():
    names = collections.Counter(node.name for _, node in nodes(ast.ClassDef))
    assert [name for name, count in names.items() if count > 1 and name[0] != "_"] == []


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
    for page in (*ROOT.glob("*.md"), *ROOT.glob("docs/*.md")):
        for file, anchor in re.findall(r"\]\(([^)#:]*)#?([^):]*)\)", page.read_text("utf-8")):
            target = page.parent / file if file else page
            assert target.exists(), f"{page.name}: {file}"
            if anchor:
                titles = re.findall(r"^#+ (.*)", target.read_text("utf-8").lower(), re.MULTILINE)
                anchors = [re.sub(r"[^\w -]", "", title).replace(" ", "-") for title in titles]
                assert anchor in anchors, f"{page.name}: {file}#{anchor}"
