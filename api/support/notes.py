"""What the user should know but can do nothing about. It is said plainly, and is no warning."""

from __future__ import annotations

from ...i18n import tr
from .run import Run


def note_label() -> str:
    return tr("Note")


def note(text: str, run: Run) -> None:
    run.tell(note_label(), text)
