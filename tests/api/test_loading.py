"""`lodeline.api` has every name, and imports only what is used."""

import importlib
import pkgutil
import subprocess
import sys

import pytest

from helpers import ROOT
from lodeline import api


def modules_after(code, tmp_path):
    (tmp_path / "lodeline").symlink_to(ROOT)
    script = f"import sys\n{code}\nprint(*sys.modules)"
    done = subprocess.run([sys.executable, "-c", script], cwd=tmp_path, capture_output=True)
    assert not done.returncode, done.stderr.decode()
    return set(done.stdout.decode().split())


def test_whatever_is_marked_public_is_in_the_api():
    marked = {}
    for found in pkgutil.walk_packages(api.__path__, "lodeline.api."):
        module = importlib.import_module(found.name)
        marked |= {name: getattr(module, name) for name in vars(module).get("__all__", [])}
    assert len(marked) > 50
    assert set(marked) <= set(api.__all__)
    assert all(getattr(api, name) is item for name, item in marked.items())


def test_a_star_and_dir_give_every_name():
    names = {}
    exec("from lodeline.api import *", names)
    assert set(names) - {"__builtins__"} == set(api.__all__) <= set(dir(api))
    assert {"InputError", "SAMPLE_CRS", "Grid", "continuation"} <= set(names)


def test_an_unknown_name_is_an_attribute_error():
    with pytest.raises(AttributeError, match="'lodeline.api' has no attribute 'continuatoin'"):
        _ = api.continuatoin


def test_the_names_are_listed_without_numpy(tmp_path):
    code = "from lodeline import api\nassert 'continuation' in dir(api)"
    assert "numpy" not in modules_after(code, tmp_path)


@pytest.mark.parametrize(
    ("name", "needless"),
    [
        ("continuation", {"scipy.ndimage", "lodeline.numerics.equivalent"}),
        ("reduce_points", {"lodeline.numerics.levelling"}),
    ],
)
def test_a_method_leaves_the_others_unloaded(name, needless, tmp_path):
    loaded = modules_after(f"from lodeline.api import {name}", tmp_path)
    slow = {"scipy.optimize", "scipy.interpolate", "matplotlib", "rasterio"}
    assert "numpy" in loaded
    assert not loaded & {*needless, *slow, "lodeline.api.locate", "lodeline.formats.instruments"}
