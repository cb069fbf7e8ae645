import json
import re
import subprocess
from pathlib import Path

import numpy as np
from headless import Profile

from helpers.rasters import read_raster


def test_dialogs_and_batch_mode_in_the_real_desktop(tmp_path):
    """Leaves screenshots in its folder; see pytest's --basetemp."""
    environment = Profile(tmp_path / "profile").environment
    environment |= {"QT_QPA_PLATFORM": "xcb", "LODELINE_DESKTOP_FOLDER": str(tmp_path)}
    script = Path(__file__).with_name("desktop_session.py")
    # QGIS would otherwise try to fetch fonts and news.
    (tmp_path / "offline.ini").write_text(
        "[fonts]\ndownloadMissingFonts=false\n[core]\nNewsFeed\\httpsfeedqgisorg\\disabled=true\n"
        "[app]\nnews-feed\\items\\httpsfeedqgisorg\\disabled=true\n"
    )
    screen = ["xvfb-run", "-a", "-s", "-screen 0 1500x1000x24", "timeout", "400"]
    command = [*screen, "qgis", "--nologo", "--noversioncheck", "--code", script]
    command += ["--globalsettingsfile", tmp_path / "offline.ini"]
    done = subprocess.run(command, env=environment, capture_output=True, text=True)
    assert (tmp_path / "seen.json").exists(), done.stderr
    seen = json.loads((tmp_path / "seen.json").read_text())
    assert "failure" not in seen, seen["failure"]
    assert {re.sub(r"\d+", "N", name): style for name, (style, _) in seen.items()} == {
        "Sample stations": "graduatedSymbol",
        "Sample terrain": "singlebandpseudocolor",
        "True bodies": "categorizedSymbol",
        "bouguer at N m": "singlebandpseudocolor",
        "Sources of bouguer": "RuleRenderer",
        "Residuals of bouguer": "RuleRenderer",
        "Downward derivative of bouguer at N m": "singlebandpseudocolor",
        "bouguer, predicted": "graduatedSymbol",
        "Modelled gravity N m above Sample terrain": "singlebandpseudocolor",
        "Modelled gravity N m above Sample terrain at N m": "singlebandpseudocolor",
        "bouguer at N m, derivative N down": "singlebandpseudocolor",
        "Regional of bouguer at N m": "singlebandpseudocolor",
        "Residual of bouguer at N m": "singlebandpseudocolor",
        "Correlations of bouguer at N m": None,
        "Euler solutions of bouguer at N m": "RuleRenderer",
        "Poles of bouguer at N m": "RuleRenderer",
        "Bodies under bouguer at N m": "RuleRenderer",
        "Shapes under bouguer at N m": "RuleRenderer",
        "Excess mass under bouguer at N m": "categorizedSymbol",
        "Traverse": "singleSymbol",
        "bouguer at N.N m": "graduatedSymbol",
    }
    assert "Damping:" in seen["Residuals of bouguer"][1]
    low, high = (read_raster(tmp_path / f"batch-{height}.tif").values for height in (2100, 2600))
    assert np.nanstd(high) < 0.8 * np.nanstd(low)
