"""Start the QGIS desktop under Xvfb, with a script of scenes from tests/plugin."""

import json
import subprocess
from pathlib import Path

import pytest
from headless import Profile

from . import ROOT


def run_desktop(script, folder, *options, profile=None):
    """What each scene gave. Screenshots stay in `folder`; see pytest's --basetemp."""
    environment = (profile or Profile(folder / "profile")).environment | {
        "QT_QPA_PLATFORM": "xcb",
        "LODELINE_DESKTOP_FOLDER": str(folder),
    }
    script = ROOT / "tests" / "plugin" / script
    paths = [
        str(each) for each in (ROOT / "tests", Path(pytest.__file__).parents[1], script.parent)
    ]
    # An error that reached QGIS would wait in a dialog for ever.
    (folder / "start.py").write_text(
        f"import os, sys, traceback\nsys.path += {paths!r}\n"
        f"try:\n    import {script.stem}\n"
        "except Exception:\n    traceback.print_exc(file=sys.__stderr__)\n    os._exit(1)\n"
    )
    # QGIS would otherwise try to fetch fonts and news.
    (folder / "offline.ini").write_text(
        "[fonts]\ndownloadMissingFonts=false\n[core]\nNewsFeed\\httpsfeedqgisorg\\disabled=true\n"
        "[app]\nnews-feed\\items\\httpsfeedqgisorg\\disabled=true\n"
    )
    screen = ["xvfb-run", "-a", "-s", "-screen 0 1500x1000x24"]
    command = [*screen, "qgis", "--nologo", "--noversioncheck", *options]
    command += ["--code", folder / "start.py"]
    command += ["--globalsettingsfile", folder / "offline.ini"]
    done = subprocess.run(command, env=environment, capture_output=True, text=True)
    seen = folder / "seen.json"
    return {
        "output": done.stderr[-5000:],
        **(json.loads(seen.read_text()) if seen.exists() else {}),
    }


def outcome(seen, scene):
    assert scene in seen, f"QGIS stopped before the end of this scene:\n{seen['output']}"
    assert not seen[scene]["failure"], seen[scene]["failure"]
    return seen[scene]["value"]
