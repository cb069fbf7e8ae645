"""Numbers from a column that may hold text, nulls and placeholders."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ..i18n import tr
from ..numerics.errors import InputError
from ..numerics.progress import Progress, silent

_PLACEHOLDERS = (-9999, -99999, -999999, -32767, -32768, 9999, 99999, 999999, -999.25, -9999.99)
_TYPOGRAPHY = str.maketrans({"\u2212": "-", "\u2013": "-", "\u00a0": " ", "\u202f": " "})
_TYPOGRAPHY |= {code + 0xFEE0: chr(code) for code in range(0x21, 0x7F)}  # full-width forms
# As accountants write negatives: (1.5) and 1.5-
_NEGATIVE = re.compile(r"\(([\d.,]+)\)|([\d.,]+)-")
_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?", re.IGNORECASE)
_PLAIN = re.compile(r"[0-9.eE+\- ]*")
_GROUP_GAP = re.compile(r"(?<=\d)[ '\u2019](?=\d{3}(?!\d))")
_COMMA_GROUPS = re.compile(r"[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?")
_POINT_GROUPS = re.compile(r"[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?")


def tidied(text: str) -> str:
    """With plain signs and digits, and no spaces between the thousands."""
    tidy = _GROUP_GAP.sub("", text.translate(_TYPOGRAPHY).strip())
    negative = _NEGATIVE.fullmatch(tidy)
    return f"-{negative[1] or negative[2]}" if negative else tidy


class NumberColumn:
    """Collects a column part by part, since a comma's meaning depends on the whole column."""

    def __init__(self, name: str) -> None:
        self.name = name
        self._parts: list[np.ndarray] = []
        self._size = 0
        self._texts: dict[int, str] = {}
        self.first_unread: str | None = None

    def extend(self, values: Sequence[object] | np.ndarray) -> None:
        """Numbers, text or None."""
        if isinstance(values, np.ndarray) and values.dtype == float:
            self._parts.append(values)
            self._size += len(values)
            return
        kinds = set(map(type, values))
        if kinds == {str} and self._extend_plain(list(map(str, values))):
            return
        if not kinds <= {float, int, bool, type(None)}:
            for index, value in enumerate(values):
                if isinstance(value, str):
                    self._texts[self._size + index] = tidied(value)
            values = [value if isinstance(value, (float, int)) else None for value in values]
        self._parts.append(np.array(values, float))
        self._size += len(values)

    def _extend_plain(self, texts: list[str]) -> bool:
        """The quick way, for texts that are all plain numbers and clearly so."""
        dotted = (index for index, text in enumerate(texts) if "." in text)
        joined = "".join(texts)
        proof = next((i for i in dotted if not _POINT_GROUPS.fullmatch(texts[i].strip())), None)
        if not _PLAIN.fullmatch(joined) or (proof is None and "." in joined):
            return False
        try:
            self._parts.append(np.array(texts, float))
        except ValueError:
            return False
        if proof is not None:
            self._texts[self._size + proof] = texts[proof].strip()
        self._size += len(texts)
        return True

    def finish(self, progress: Progress = silent) -> np.ndarray:
        """NaN for whatever is no number."""
        progress(0)
        numbers = np.concatenate([np.empty(0), *self._parts])
        texts = list(self._texts.values())
        comma_is_decimal = self._comma_is_decimal(texts)
        grouped = _POINT_GROUPS if comma_is_decimal else _COMMA_GROUPS
        for index, text in zip(self._texts, texts):
            if index % 20_000 == 0:
                progress(index / self._size)
            if grouped.fullmatch(text):
                text = text.replace("." if comma_is_decimal else ",", "")
            if comma_is_decimal:
                text = text.replace(",", ".")
            if _NUMBER.fullmatch(text):
                numbers[index] = float(text)
            elif text and self.first_unread is None:
                self.first_unread = self._texts[index]
        numbers[~(np.abs(numbers) < 1e30)] = np.nan
        return numbers

    def _comma_is_decimal(self, texts: list[str]) -> bool:
        with_comma = [text for text in texts if "," in text and re.fullmatch(r"[\d.,eE+-]+", text)]
        if not with_comma:
            return False
        comma = any(not _COMMA_GROUPS.fullmatch(text) for text in with_comma)
        point = any(
            "." in t and t.strip("+-.")[:1].isdigit() and not _POINT_GROUPS.fullmatch(t)
            for t in texts
        )
        point |= any(text.count(",") > 1 and _COMMA_GROUPS.fullmatch(text) for text in with_comma)
        unsure = [t for t in texts if _COMMA_GROUPS.fullmatch(t) or _POINT_GROUPS.fullmatch(t)]
        if comma != point or not unsure:
            return comma or not point
        raise InputError(
            tr(
                "In “{field}”, the value “{value}” could be read in two ways: the mark may set "
                "off decimals or thousands. Convert the column to numbers, or write it with "
                "decimal points only.",
                field=self.name,
                value=unsure[0],
            )
        )


def placeholders(numbers: np.ndarray) -> np.ndarray:
    """Where a column holds a usual code for "no reading", far outside its other values."""
    # Being far outside the rest, one would be the least or the greatest.
    if (
        not numbers.size
        or not np.isin(
            [np.fmin.reduce(numbers, None), np.fmax.reduce(numbers, None)], _PLACEHOLDERS
        ).any()
    ):
        return np.zeros(numbers.shape, bool)
    coded = np.isin(numbers, _PLACEHOLDERS)
    if not coded.any():
        return coded
    rest = numbers[~coded & np.isfinite(numbers)]
    if not len(rest):
        return coded
    low, high = rest.min(), rest.max()
    return coded & ((numbers < low - (high - low) / 4) | (numbers > high + (high - low) / 4))
