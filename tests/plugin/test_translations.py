import pytest
import translations
from headless import Profile
from qgis.PyQt.QtCore import QTranslator

from helpers import ROOT
from lodeline import i18n


def compiled(path):
    catalogue = QTranslator()
    assert catalogue.load(str(path))
    return lambda text: catalogue.translate(i18n.CONTEXT, text.encode())


@pytest.mark.parametrize("language", ["es", "fr"])
def test_catalogue_is_complete_and_compiled(plugin, language):
    """If not, run scripts/translations.py and translate what it lists."""
    path = ROOT / "i18n" / f"lodeline_{language}.ts"
    written, translate = translations.read_catalogue(path), compiled(path.with_suffix(".qm"))
    assert written.keys() == translations.texts().keys()
    for text, translation in written.items():
        assert translate(text) == translation.text, text
        assert translations.placeholders(translation.text) == translations.placeholders(text)


def test_the_script_keeps_translations_and_leaves_new_or_broken_ones_in_english(plugin, tmp_path):
    for folder in ("i18n", "ui"):
        (tmp_path / folder).mkdir()
    (tmp_path / "ui" / "a.py").write_text('tr("Grid"), tr("New <&>"), tr("{count:,} cells")')
    entries = {"Grid": "Gitter", "{count:,} cells": "{anzahl} Zellen", "Gone": "Weg"}
    messages = "".join(
        f"<message><source>{text}</source><translation>{german}</translation></message>"
        for text, german in entries.items()
    )
    path = tmp_path / "i18n" / "lodeline_de.ts"
    path.write_text(f"<TS><context>{messages}</context></TS>")
    translations.main([], tmp_path)
    assert list(translations.read_catalogue(path)) == ["Grid", "New <&>", "{count:,} cells"]
    translate = compiled(path.with_suffix(".qm"))
    assert [translate(text) for text in (*entries, "New <&>")] == ["Gitter", "", "", ""]


def speaking(folder, locale):
    profile = Profile(folder, plugin=None)
    (settings,) = folder.glob("profiles/default/QGIS/QGIS*.ini")
    with settings.open("a") as file:
        file.write(f"\n[locale]\noverrideFlag=true\nuserLocale={locale}\n")
    return profile


@pytest.mark.parametrize("locale", ["es_MX", "fr"])
def test_installed_plugin_speaks_the_language(tmp_path, installed, locale):
    known = translations.read_catalogue(ROOT / "i18n" / f"lodeline_{locale[:2]}.ts")
    # As if a newer version had added a text.
    code = installed / "plugins" / "lodeline" / "api" / "model" / "sample.py"
    code.write_text(code.read_text().replace('tell(tr("Stations")', 'tell(tr("Brand new")'))
    profile = speaking(installed, locale)
    done = profile.run("lodeline:samplesurvey", {"OUTPUT": tmp_path / "stations.gpkg"})
    assert "Brand new: 1\N{NO-BREAK SPACE}9" in done.stdout, done.stdout + done.stderr
    listed = profile.ask("list")
    for title in ("Make a sample survey", "Gravity stations to bodies and masses"):
        assert known[title].text in listed
        assert title not in listed
    assert "lodeline:gravitytobodies" in listed
