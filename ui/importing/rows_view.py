"""A file's first rows, with what each column is taken for under its name."""

from __future__ import annotations

import datetime
from collections.abc import Mapping
from typing import Any

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QAbstractItemView, QTableWidget, QTableWidgetItem

from ...api.data.guessing import FirstRows
from ...api.importing.preview import SHOWN_ROWS

_TINT = 45  # of 255: enough to mark a column in a light theme or a dark one
_LONGEST_CELL = 40  # letters


class RowsView(QTableWidget):
    def __init__(self) -> None:
        super().__init__()
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.setSelectionMode(QAbstractItemView.SelectionMode.NoSelection)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.setWordWrap(False)
        self.verticalHeader().hide()
        self.verticalHeader().setMinimumSectionSize(0)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 4)

    def show_rows(self, rows: FirstRows, uses: Mapping[str, str], digits: int) -> None:
        """`uses` has, by column, what it is taken for."""
        self.clear()
        self.setColumnCount(len(rows.columns))
        self.setRowCount(min(SHOWN_ROWS, max(map(len, rows.columns.values()), default=0)))
        tint = QColor(self.palette().highlight().color())
        tint.setAlpha(_TINT)
        for place, (name, cells) in enumerate(rows.columns.items()):
            title = QTableWidgetItem(f"{name}\n{uses.get(name, '')}" if uses else name)
            font = title.font()
            font.setBold(name in uses)
            title.setFont(font)
            self.setHorizontalHeaderItem(place, title)
            for row, cell in enumerate(cells[:SHOWN_ROWS]):
                item = QTableWidgetItem(_shown(cell, digits))
                item.setTextAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
                if name in uses:
                    item.setBackground(tint)
                self.setItem(row, place, item)
        self.resizeColumnsToContents()


def _shown(cell: Any, digits: int) -> str:
    if cell is None or cell != cell:
        return ""
    if isinstance(cell, datetime.datetime):
        return cell.isoformat(" ", "milliseconds").removesuffix(".000")
    return f"{cell:.{digits}g}" if isinstance(cell, float) else str(cell)[:_LONGEST_CELL]
