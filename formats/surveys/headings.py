"""Headings such as “Line 12” that are damaged. The rows below one must not join the line above."""

from __future__ import annotations

import difflib
import re
from collections.abc import Sequence

from ...i18n import tr
from ...numerics.errors import Warn
from .line_numbers import listed

MOST_HEADING_CELLS = 3  # one more than it has, for a stray blank
_ONE_LETTER_WRONG = 0.66  # as difflib scores a word of three


def is_like_a_heading(cells: Sequence[str]) -> bool:
    """For a line that is neither a row nor a sound heading."""
    words = " ".join(cells).lower().split()
    if not 0 < len(words) <= MOST_HEADING_CELLS:
        return False
    word = re.sub(r"\d+$", "", words[0])
    kinds = ["line", "tie"] if len(word) <= len("tie") else ["line"]
    return bool(difflib.get_close_matches(word, kinds, 1, _ONE_LETTER_WRONG))


def warn_of_headings(lines: Sequence[int], warn: Warn) -> None:
    if lines:
        warn(
            tr(
                "Lines {lines} may be damaged headings, so the readings below them have no value "
                "in “line”. Write each as: line 12.",
                lines=listed(lines),
            )
        )
