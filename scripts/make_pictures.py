#!/usr/bin/env python3
"""Make the manual's pictures in docs/pictures/, from surveys that Lodeline makes up.

Usage: .venv/bin/python scripts/make_pictures.py [NAME...]. With no name, all of them. Those of
the QGIS window need Xvfb.
"""

from __future__ import annotations

import argparse
import sys

from headless import ROOT, import_checkout

FOLDER = ROOT / "docs" / "pictures"


def main() -> None:
    import_checkout()
    sys.path.append(str(ROOT / "tests"))  # for its made-up data and its drivers of the desktop
    from pictures.catalogue import PICTURES
    from pictures.images import save_small

    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help=", ".join(PICTURES))
    names = parser.parse_args().names or list(PICTURES)
    if unknown := [name for name in names if name not in PICTURES]:
        parser.error(f"no such picture: {', '.join(unknown)}. Choose from {', '.join(PICTURES)}")
    FOLDER.mkdir(exist_ok=True)
    for name in names:
        path = FOLDER / f"{name}.png"
        save_small(PICTURES[name](), path)
        print(f"{path.relative_to(ROOT)}: {path.stat().st_size / 1000:.0f} kB", flush=True)


if __name__ == "__main__":
    main()
