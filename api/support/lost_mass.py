"""Which of the steps that made a field took mass away from it.

By Gauss's theorem a body's mass is the integral of its anomaly, which is the spectrum at zero
wavenumber. So a step keeps the mass only if it passes the longest wavelengths whole, from every
direction. Continuation, reduction, a low pass and a regional made by smoothing all do. So does
taking off a plane, since the methods fit a plane of their own. Every other residual has lost the
broad flanks of its anomalies, where most of the mass is, and no later step brings them back.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ...formats.provenance import Record
from ...i18n import tr
from .notes import note
from .run import Run

# Settings of a step: the name of what it worked on, and which of a separation's grids this is.
INPUT, PART = "input", "part"
# A setting of a run whose input was separated on purpose, so that the whole field would not do.
SEPARATED = "separated"
REGIONAL, RESIDUAL, MODES = "regional", "residual", "modes"

_SMOOTHINGS = (
    "regionalupward",
    "optimumheight",
    "regionalspectral",
    "regionalconvolution",
    "regionalemd",
)
_DERIVATIVES = ("derivative", "edges")
_REMOVE_STRIKE = 1  # the band filter's action


@dataclass(frozen=True)
class MassLoss:
    step: Record
    earlier: tuple[Record, ...]  # the steps of what it worked on

    @property
    def before(self) -> str:
        """The name of the grid or the column that it worked on. Empty if it is not known."""
        return str(self.step.settings.get(INPUT, ""))

    def cause(self) -> str:
        return tr(
            "The values went through “{step}”, which takes mass away, so masses and depths may be "
            "far out.",
            step=_title(self.step.method),
        )

    def warning(self) -> str:
        return f"{self.cause()} {self._cure()} " + tr("A regional plane is fitted here anyway.")

    def warning_of_depths(self) -> str:
        cause = tr(
            "The values went through “{step}”, which changes the shape of the anomalies, so the "
            "depths and a chosen index may be out.",
            step=_title(self.step.method),
        )
        return f"{cause} {self._cure()} " + tr("Each window fits a background anyway.")

    def _cure(self) -> str:
        if self.before:
            return tr("Use “{name}”, or its residual from a plane (order 1).", name=self.before)
        return tr("Use the values from before that step, or their residual from a plane (order 1).")


def record_input(name: str, run: Run) -> None:
    """For a step that may take mass away, so that a warning can name what to use instead."""
    if name:
        run.settings[INPUT] = name


def mass_loss(steps: Sequence[Record], column: str = "") -> MassLoss | None:
    """The first step that took mass away, if any did.

    A table keeps its old columns beside the new, so give the `column` in use: `Stations.name`.
    """
    return next(reversed(list(_losses(steps, column))), None)


def warn_of_lost_mass(steps: Sequence[Record], run: Run, column: str = "") -> None:
    """Once in a run, however many of its inputs have that history."""
    loss = mass_loss(steps, column)
    if loss and run.settings.get(SEPARATED):
        note(loss.cause(), run)
    elif loss and loss.warning() not in run.record().warnings:
        run.warn(loss.warning())


def warn_of_changed_shapes(steps: Sequence[Record], run: Run) -> None:
    """For Euler's equation, which a derivative obeys too, with a higher index."""
    if losses := [loss for loss in _losses(steps, "") if not _is_derivative(loss.step)]:
        run.warn(losses[-1].warning_of_depths())


def _losses(steps: Sequence[Record], column: str) -> Iterator[MassLoss]:
    """From the last step to the first, following the column that each one read."""
    for place, step in reversed(list(enumerate(steps))):
        # Grids from before the part was recorded are taken as residuals, which is what is weighed.
        part = str(step.settings.get(PART, RESIDUAL))
        if step.method == "regionalpolynomial" and PART not in step.settings and column:
            read = str(step.settings.get(INPUT, ""))
            # A new column is numbered if the layer had its name already.
            part = next((p for p in (REGIONAL, RESIDUAL) if column.lower().startswith(p)), "")
            if not part or column == read:
                continue
            column = read
        if _takes_mass(step, part):
            yield MassLoss(step, tuple(steps[:place]))
        column = str(step.settings.get("field", column))


def _takes_mass(step: Record, part: str) -> bool:
    settings = step.settings
    if step.method in _SMOOTHINGS:
        return part != REGIONAL
    # A fitted or drawn surface is not the field of the bodies, so neither part holds them whole.
    if step.method == "regionalgraphical":
        return True
    if step.method == "regionalpolynomial":
        return part == REGIONAL or settings.get("order", 1) not in (0, 1)
    if step.method == "bandfilter":
        band_is_short = "max_wavelength" in settings
        if "azimuth" not in settings:
            return band_is_short
        return not (band_is_short and settings.get("action") == _REMOVE_STRIKE)
    return _is_derivative(step)


def _is_derivative(step: Record) -> bool:
    """Fitted sources give one as any quantity but the field."""
    return step.method in _DERIVATIVES or step.settings.get("quantity", "field") != "field"


def _title(method: str) -> str:
    """As in the toolbox."""
    titles = {
        "regionalupward": tr("Regional by upward continuation"),
        "optimumheight": tr("Optimum height of continuation"),
        "regionalspectral": tr("Regional by spectral factorisation"),
        "regionalconvolution": tr("Regional by averaging"),
        "regionalemd": tr("Regional by empirical modes"),
        "regionalgraphical": tr("Regional from your drawing"),
        "regionalpolynomial": tr("Regional by polynomial"),
        "bandfilter": tr("Band-pass and directional filter"),
        "edges": tr("Tilt, analytic signal and edges"),
    }
    return titles.get(method) or tr("Vertical or horizontal derivative")
