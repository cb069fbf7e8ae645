import shutil
import subprocess
import zipfile

import pytest
from build_zip import build

from helpers import ROOT


@pytest.fixture(scope="session")
def repository(tmp_path_factory):
    """The working tree as a repository of its own, so that uncommitted work is tested too."""
    folder = tmp_path_factory.mktemp("repository") / "any-name"
    shutil.copytree(
        ROOT, folder, ignore=shutil.ignore_patterns(".git", ".venv", ".*_cache", "build")
    )
    for step in (["init"], ["add", "-A"], ["commit", "-m", "Copy"]):
        command = ["git", "-c", "user.name=test", "-c", "user.email=", *step]
        subprocess.run(command, cwd=folder, check=True, capture_output=True)
    return folder


@pytest.fixture(params=["zip", "clone"])
def installed(request, tmp_path, repository):
    """A folder for a profile, with the plugin in it as a user would have it."""
    if request.param == "zip":
        with zipfile.ZipFile(build(tmp_path)) as archive:
            archive.extractall(tmp_path / "plugins")
    else:
        subprocess.run(["git", "clone", repository, tmp_path / "plugins" / "lodeline"], check=True)
    return tmp_path
