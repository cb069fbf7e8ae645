"""Numbers held as text, and tables as people save them."""

import gzip

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from lodeline.api import InputError
from lodeline.formats.numbers import NumberColumn, placeholders
from lodeline.formats.text_table import TextTable

NAN = np.nan
CLEAN = "x,y,höhe,g\n500100.5,5000200,12.25,-3.5\n500300,5000400.75,14,2\n"
VALUES = [[500100.5, 500300], [5000200, 5000400.75], [12.25, 14], [-3.5, 2]]


def numbers(*parts):
    column = NumberColumn("g")
    for part in parts:
        column.extend(part)
    return column.finish()


@pytest.mark.parametrize(
    ("texts", "expected"),
    [
        ([" 1.5 ", "−2e3", "+.5"], [1.5, -2000, 0.5]),
        (["1,5", "1.234,5", "1,234"], [1.5, 1234.5, 1.234]),
        (["1,234.5", "1,234"], [1234.5, 1234]),
        (["979 812.25", "5'000"], [979812.25, 5000]),
        (["(1.5)", "2.25-", "－３．５"], [-1.5, -2.25, -3.5]),
        (["1.234", "2.500"], [1.234, 2.5]),
        (["", "n/a", "*", None, "nan", "inf", "1_0", "-1e32", 4], [*[NAN] * 8, 4]),
    ],
)
def test_text_is_read_as_its_writer_meant(texts, expected):
    np.testing.assert_array_equal(numbers(texts), expected)


def test_a_comma_that_could_mean_two_things_is_refused():
    with pytest.raises(InputError, match="“1,234” could be read in two ways"):
        numbers(["1,234", "12"])


@given(st.lists(st.floats(-1e12, 1e12), min_size=1), st.integers(0, 5))
def test_printed_numbers_come_back_however_they_are_split(values, cut):
    texts = [repr(value) for value in values]
    assert numbers(texts[:cut], texts[cut:]).tolist() == values


def test_a_placeholder_counts_only_far_from_the_readings():
    assert placeholders(np.array([1.0, -9999, 3])).tolist() == [False, True, False]
    assert not placeholders(np.array([9000.0, 9999, 11_000])).any()


@pytest.mark.parametrize(
    "content",
    [
        CLEAN.encode("utf-8-sig"),
        CLEAN.encode("utf-16"),
        CLEAN.encode("cp1252"),
        CLEAN.replace("\n", "\r").encode(),
        CLEAN.replace(",", ";").replace(".", ",").encode(),
        CLEAN.replace(",", "\t").encode(),
        CLEAN.replace(",", "   ").encode(),
        f"Survey of May\n\n# {CLEAN}\n,,,\n".encode(),
        CLEAN.upper().encode(),
    ],
)
def test_saved_forms_read_like_the_clean_one(tmp_path, content):
    (tmp_path / "t.csv").write_bytes(content)
    (tmp_path / "t.csv.gz").write_bytes(gzip.compress(content))
    for name in ("t.csv", "t.csv.gz"):
        columns = TextTable(tmp_path / name, "g").read(["x", "y", "höhe", "g"])[1]
        np.testing.assert_array_equal(columns, VALUES)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "no header row"),
        (CLEAN + "1,5,2,3,4\n", "Line 4 .* has 5 values"),
        (CLEAN + "1,5\n", "Line 4 .* has 2 values"),
        ("x,g,g\n1,2,3\n", "2 columns are named"),
    ],
)
def test_broken_tables_are_refused(tmp_path, content, message):
    (tmp_path / "t.csv").write_text(content, encoding="utf-8")
    with pytest.raises(InputError, match=message):
        TextTable(tmp_path / "t.csv", "g").read(["g"])
