"""The manual's pictures are those that scripts/make_pictures.py makes."""

import re

from pictures.catalogue import PICTURES

from helpers import ROOT

FOLDER = ROOT / "docs" / "pictures"
MADE = {FOLDER / f"{name}.png" for name in PICTURES}


def test_the_pages_show_the_script_s_pictures_and_no_others():
    shown = {
        page.parent / link
        for page in (*ROOT.glob("*.md"), *ROOT.glob("docs/*.md"))
        for link in re.findall(r"!\[[^\]]+\]\((.*?)\)", page.read_text("utf-8"))
    }
    assert shown == MADE


def test_each_is_there_and_small():
    assert set(FOLDER.iterdir()) == MADE
    sizes = [path.stat().st_size for path in MADE]
    assert max(sizes) < 150_000
    assert sum(sizes) < 2_500_000
