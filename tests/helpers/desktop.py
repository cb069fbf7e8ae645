"""Start the QGIS desktop under Xvfb, with a script of scenes from tests/plugin."""

import ast
import json
import os
import shutil
import subprocess
from pathlib import Path

import pytest
from headless import Profile

from . import ROOT

# Root could otherwise write in a read-only folder.
AS_A_USER = ["setpriv", "--bounding-set=-dac_override"] if os.geteuid() == 0 else []


def run_desktop(script, folder, *options, profile=None, screen="1500x1000"):
    """What each scene gave. Screenshots and stderr.txt stay in `folder`; see --basetemp."""
    temporary, seen = folder / "temporary", folder / "seen.json"
    temporary.mkdir()
    environment = (profile or Profile(folder / "profile")).environment | {
        "QT_QPA_PLATFORM": "xcb",
        "LODELINE_DESKTOP_FOLDER": str(folder),
        "TMPDIR": str(temporary),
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
    xvfb = ["xvfb-run", "-a", "-s", f"-screen 0 {screen}x24"]
    command = [*xvfb, *AS_A_USER, "qgis", "--nologo", "--noversioncheck", *options]
    command += ["--code", folder / "start.py"]
    command += ["--globalsettingsfile", folder / "offline.ini"]
    done = subprocess.run(command, env=environment, capture_output=True, text=True)
    (folder / "stderr.txt").write_text(done.stderr)
    # As QGIS does when it quits.
    shutil.rmtree(temporary)
    return {
        "status": done.returncode,
        "output": done.stderr[-5000:],
        **(json.loads(seen.read_text()) if seen.exists() else {}),
    }


def scenes(script):
    """The names that the script's last line plays."""
    played = ast.parse((ROOT / "tests" / "plugin" / script).read_text(encoding="utf-8")).body[-1]
    return [(script, scene.id) for scene in played.value.args]


def outcome(seen, scene):
    assert scene in seen, f"QGIS stopped before the end of this scene:\n{seen['output']}"
    assert not seen[scene]["failure"], seen[scene]["failure"]
    return seen[scene]["value"]
