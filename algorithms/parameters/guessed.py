"""The field parameters that are guessed if they are left empty. They are known by their names."""

from __future__ import annotations

# In the order in which they are guessed: a column that holds the values is no height.
ROLES = {
    "VALUE_FIELD": "value",
    "BASE_VALUE_FIELD": "value",
    "READING_FIELD": "reading",
    "HEIGHT_FIELD": "height",
    "LINE_FIELD": "line",
    "TIME_FIELD": "time",
    "BASE_TIME_FIELD": "time",
    "DATE_FIELD": "date",
}
# The parameters that give the same thing in another way.
ALTERNATIVES = {
    "HEIGHT_FIELD": ("CONSTANT_HEIGHT", "DEM", "CLEARANCE", "TOPOGRAPHY"),
    "DATE_FIELD": ("DATE",),
    "LINE_FIELD": ("TOPOGRAPHY",),
}
