import re

import numpy as np
import pytest

from helpers.desktop import outcome, run_desktop
from helpers.rasters import read_raster


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("dialogs", False)


@pytest.fixture(scope="module")
def played(folder):
    return run_desktop("dialogs_session.py", folder)


def test_a_model_runs_from_its_dialog_and_opens_in_the_modeler(played):
    seen, level = outcome(played, "models"), "bouguer at N m"
    assert {re.sub(r"\d+", "N", name): style for name, style in seen.items()} == {
        "Sample stations": "graduatedSymbol",
        level: "singlebandpseudocolor",
        f"Regional of {level}": "singlebandpseudocolor",
        f"Residual of {level}": "singlebandpseudocolor",
        f"Bodies under Residual of {level}": "RuleRenderer",
        f"Shapes under Residual of {level}": "RuleRenderer",
        f"Excess mass under Residual of {level}": "categorizedSymbol",
    }


def test_dialogs_and_batch_mode_in_the_real_desktop(played, folder):
    seen = outcome(played, "dialogs")
    assert {re.sub(r"\d+", "N", name): style for name, (style, _) in seen.items()} == {
        "Sample stations": "graduatedSymbol",
        "Sample terrain": "singlebandpseudocolor",
        "True bodies": "categorizedSymbol",
        "bouguer at N m": "singlebandpseudocolor",
        "Sources of bouguer": "RuleRenderer",
        "Misfits of bouguer": "RuleRenderer",
        "Downward derivative of bouguer at N m": "singlebandpseudocolor",
        "bouguer, predicted": "graduatedSymbol",
        "Modelled gravity N m above Sample terrain": "singlebandpseudocolor",
        "At N m: Modelled gravity N m above Sample terrain": "singlebandpseudocolor",
        "Derivative N down: bouguer at N m": "singlebandpseudocolor",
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
    assert "Damping:" in seen["Misfits of bouguer"][1]
    low, high = (read_raster(folder / f"batch-{height}.tif").values for height in (2100, 2600))
    assert np.nanstd(high) < 0.8 * np.nanstd(low)
