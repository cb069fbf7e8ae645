import configparser
import subprocess
import sys
import zipfile

import pytest

from helpers import ROOT

CONTACTS = {
    "email": "maintainer@example.org",
    "repository": "https://example.org/lodeline",
    "tracker": "https://example.org/lodeline/issues?q=is%3Aopen",
    "homepage": "https://example.org/",
}


def build_zip(folder, **contacts):
    options = [f"--{key}={value}" for key, value in contacts.items()]
    command = [sys.executable, ROOT / "scripts" / "build_zip.py", folder, *options]
    return subprocess.run(command, capture_output=True, text=True)


def entries(text):
    """Read as the plugin directory does: with interpolation, and minding the case."""
    parser = configparser.ConfigParser()
    parser.optionxform = str
    parser.read_string(text)
    return dict(parser["general"])


def own_entries():
    return entries((ROOT / "metadata.txt").read_text(encoding="utf-8"))


def zipped_entries(done):
    with zipfile.ZipFile(done.stdout.strip()) as archive:
        assert archive.namelist().count("lodeline/metadata.txt") == 1
        return entries(archive.read("lodeline/metadata.txt").decode())


def test_the_contacts_go_into_the_zip_alone(tmp_path):
    before = own_entries()
    done = build_zip(tmp_path, **CONTACTS)
    assert (done.returncode, done.stderr) == (0, "")
    assert zipped_entries(done) == before | CONTACTS
    assert own_entries() == before


def test_missing_contacts_are_named_and_not_invented(tmp_path):
    done = build_zip(tmp_path, homepage=CONTACTS["homepage"])
    assert done.returncode == 0
    assert done.stderr.endswith("would reject it. Give --email, --repository, --tracker.\n")
    assert zipped_entries(done) == own_entries() | {"homepage": CONTACTS["homepage"]}


@pytest.mark.parametrize(
    ("key", "value"),
    [("email", "nobody"), ("tracker", "example.org"), ("homepage", "https://example.org\nname=x")],
)
def test_a_malformed_contact_is_refused(tmp_path, key, value):
    done = build_zip(tmp_path, **{key: value})
    assert done.returncode == 2
    assert f"argument --{key}: " in done.stderr
    assert "Give one" in done.stderr
    assert not list(tmp_path.iterdir())


def test_a_folder_that_cannot_be_made_is_explained(tmp_path):
    (tmp_path / "file").touch()
    done = build_zip(tmp_path / "file")
    assert done.returncode == 1
    assert done.stderr.startswith("Cannot write the ZIP")
