"""The field's own terms find the right algorithm, in QGIS's locator and in its toolbox."""

import pytest
import translations
from qgis.core import QgsApplication, QgsFeedback, QgsLocatorContext
from qgis.gui import QgsProcessingToolboxProxyModel
from qgis.PyQt.QtCore import QCoreApplication, QModelIndex, QTranslator

from helpers import ROOT

# What is typed, and the algorithm that the locator should put first.
TERMS = {
    "RTP": "reducetopole",
    "reduction to the pole": "reducetopole",
    "analytic signal": "edges",
    "tilt": "edges",
    "upward continuation": "continuation",
    "downward continuation": "continuation",
    "vertical derivative": "derivative",
    "gridding": "reducepoints",
    "equivalent sources": "reducepoints",
    "cross-validation": "reducepoints",
    "Bouguer": "gravityanomaly",
    "terrain correction": "gravityanomaly",
    "drift": "observedgravity",
    "levelling": "levellines",
    "leveling": "levellines",
    "microlevelling": "levellines",
    "IGRF": "magneticanomaly",
    "diurnal": "diurnal",
    "Euler deconvolution": "euler",
    "outlier": "reducepoints",
    "tonnage": "excessmass",
    "forward model": "forwardmodel",
}
# Characters. The toolbox of a laptop cuts off longer names.
LONGEST_TITLE = 36


def algorithms():
    return QgsApplication.processingRegistry().providerById("lodeline").algorithms()


def in_locator(typed):
    """The score of each id, QGIS's own algorithms among them."""
    from processing.gui.AlgorithmLocatorFilter import AlgorithmLocatorFilter

    scores, locator = {}, AlgorithmLocatorFilter()
    locator.resultFetched.connect(lambda result: scores.update({result.userData: result.score}))
    locator.fetchResults(typed, QgsLocatorContext(), QgsFeedback())
    return scores


def in_toolbox(typed):
    proxy = QgsProcessingToolboxProxyModel()
    proxy.setFilterString(typed)

    def below(parent):
        for row in range(proxy.rowCount(parent)):
            index = proxy.index(row, 0, parent)
            if algorithm := proxy.toolboxModel().algorithmForIndex(proxy.mapToSource(index)):
                yield algorithm.id()
            yield from below(index)

    return set(below(QModelIndex()))


@pytest.mark.parametrize(("typed", "name"), TERMS.items())
def test_a_term_finds_its_algorithm_first(typed, name):
    scores = in_locator(typed)
    assert scores[f"lodeline:{name}"] == max(scores.values()), scores
    assert f"lodeline:{name}" in in_toolbox(typed)


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("RTP", "reducemagnetics"),
        ("RTP", "magneticstotilt"),
        ("drift", "gravimetertobouguer"),
        ("terrain correction", "gravimetertobouguer"),
        ("tonnage", "gravitytobodies"),
        ("gridding", "gravitytobodies"),
    ],
)
def test_a_term_finds_the_other_methods_and_the_models_that_use_it(typed, name):
    assert in_locator(typed)[f"lodeline:{name}"] >= 0.5
    assert f"lodeline:{name}" in in_toolbox(typed)


@pytest.mark.parametrize("language", ["es", "fr"])
def test_english_terms_are_found_in_other_languages(language):
    translator = QTranslator()
    assert translator.load(str(ROOT / "i18n" / f"lodeline_{language}.qm"))
    QCoreApplication.installTranslator(translator)
    try:
        assert "Workflows" not in {each.group() for each in algorithms()}
        for typed, name in TERMS.items():
            assert in_locator(typed)[f"lodeline:{name}"] >= 0.5, typed
            assert f"lodeline:{name}" in in_toolbox(typed), typed
    finally:
        QCoreApplication.removeTranslator(translator)


def test_tags_are_catalogued_and_keep_their_english(monkeypatch):
    pole = QgsApplication.processingRegistry().algorithmById("lodeline:reducetopole")
    assert pole.TAGS in translations.texts()
    monkeypatch.setattr("lodeline.i18n._translate", lambda _: "reducción al polo, RTP")
    assert pole.tags()[:3] == ["reducción al polo", "RTP", "magnetic"]


def test_titles_fit_a_narrow_toolbox():
    titles = [each.displayName() for each in algorithms() if each.groupId() != "workflows"]
    assert [title for title in titles if len(title) > LONGEST_TITLE] == []
