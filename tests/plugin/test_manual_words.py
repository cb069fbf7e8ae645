"""The manual uses the field's terms, and names only what a reader can find."""

import re

import pytest
from qgis.core import QgsApplication

from helpers import ROOT

GENERATED = ("api.md", "reference.md")
PAGES = {
    page.name: " ".join(page.read_text("utf-8").split())
    for page in (ROOT / "README.md", *ROOT.glob("docs/*.md"))
    if page.name not in GENERATED
}


@pytest.mark.parametrize(
    ("page", "terms"),
    [
        ("README.md", "equivalent sources,gridding,upward continuation,RTP,levelling,Bouguer"),
        ("transform.md", "analytic signal,RTP,upward continuation,tilt angle,power spectrum"),
        ("reduce.md", "gridding,equivalent sources,cross-validation,outlier"),
        ("import.md", "complete Bouguer anomaly,terrain correction,IGRF"),
        ("instruments.md", "diurnal correction,base station"),
        ("levelling.md", "microlevelling,heading error,lag"),
    ],
)
def test_a_page_has_the_terms_that_people_search_for(page, terms):
    assert [term for term in terms.split(",") if term.lower() not in PAGES[page].lower()] == []


def test_every_path_through_the_toolbox_exists(plugin):
    algorithms = QgsApplication.processingRegistry().providerById("lodeline").algorithms()
    known = {each.group() for each in algorithms}
    known |= {f"{each.group()} ▸ {each.displayName()}" for each in algorithms}
    paths = {path for text in PAGES.values() for path in re.findall(r"\*Lodeline ▸ (.*?)\*", text)}
    assert len(paths) > 10
    assert paths - known == set()


def test_no_page_points_outside_the_repository():
    assert [name for name, text in PAGES.items() if "../shared" in text] == []
