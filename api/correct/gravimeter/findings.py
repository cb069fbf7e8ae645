"""What the adjustment found, in words."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass

import numpy as np

from ....i18n import tr
from ....numerics.errors import InputError
from ....numerics.gravimetry.adjustment import Adjusted, Finding
from ....numerics.gravimetry.network import Effect, GravityNetwork, NetworkFit, Term
from ....numerics.gravimetry.noise import ENOUGH_FREEDOM, USUAL_NOISE
from ....numerics.gravimetry.occupations import Occupations
from ....reports.network import order_names
from ...support.run import Run
from ...support.times import time_text
from . import columns
from .bases import KnownGravity
from .field_book import FieldBook
from .names import listed

MOST_LOOPS, MOST_OCCUPATIONS = 1_000, 50_000
_MOST_WARNINGS = 10  # of faults; the report has them all
_MOST_RIVALS = 3
_NOISY = 0.1  # mGal; no working land gravimeter repeats or bends so badly


@dataclass(frozen=True, eq=False)
class Itinerary:
    """The names and times that go with a network's numbers."""

    book: FieldBook
    visits: Occupations
    network: GravityNetwork

    def when(self, occupation: int) -> str:
        text = time_text(self.book.seconds[self.visits.first[occupation]], self.book.dated)
        return f"{text[:10]} {text[11:16]} UTC" if self.book.dated else text[:-3]

    def visit(self, occupation: int) -> str:
        station = self.book.stations[self.network.station[occupation]]
        loop = self.book.loops[self.network.loop[occupation]]
        return tr(
            "“{station}” at {time} in loop “{loop}”",
            station=station,
            time=self.when(occupation),
            loop=loop,
        )

    def loops(self, loops: np.ndarray) -> str:
        return listed(self.book.loops[loop] for loop in loops)


def require_adjustable(trip: Itinerary, known: KnownGravity, run: Run) -> None:
    network, book = trip.network, trip.book
    if network.loops > MOST_LOOPS or len(network.value) > MOST_OCCUPATIONS:
        raise InputError(
            tr(
                "There are {loops:,} loops and {count:,} occupations, and the limits are "
                "{most_loops:,} and {most:,}. Check “{name}”, or adjust the survey in parts that "
                "share bases.",
                loops=network.loops,
                count=len(network.value),
                most_loops=MOST_LOOPS,
                most=MOST_OCCUPATIONS,
                name=run.label("loop_field"),
            )
        )
    # As when the hours of several meters or days are mixed in one loop.
    together = (
        (np.diff(book.seconds) == 0) & (np.diff(book.loop) == 0) & (np.diff(book.station) != 0)
    )
    if together.any():
        at = trip.visits.of_reading[together.argmax() + 1]
        run.warn(
            tr(
                "Two stations were read at the same moment, first {visit}. Check the times, "
                "“{loop}” and “{meter}”.",
                visit=trip.visit(at),
                loop=run.label("loop_field"),
                meter=run.label("meter_field"),
            )
        )
    if len(untied := network.untied_loops()):
        stations = dict.fromkeys(map(int, network.station[np.isin(network.loop, untied)]))
        message = tr(
            "Loop {loops} is not tied in: none of its stations is a base, or is linked to one by "
            "another loop. They are {stations}. Check their spelling, give one of them in "
            "“{bases}”, or filter those readings out.",
            loops=trip.loops(untied),
            stations=listed(book.stations[at] for at in stations),
            bases=run.label("bases"),
        )
        if known.unread:
            message += " " + tr("No reading is at the base {bases}.", bases=listed(known.unread))
        raise InputError(message)


def describe(finding: Finding, trip: Itinerary) -> str:
    first, *rivals = finding.terms
    if first.effect is Effect.BASE:
        text = tr(
            "The ties put the base “{base}” {size:+.3f} mGal from its given value. It is held "
            "there all the same, which bends the network. Correct it, give it an error, or "
            "remove it.",
            base=trip.book.stations[first.index],
            size=finding.size,
        )
    elif first.effect is Effect.TARE:
        text = tr(
            "A tare of {size:+.3f} mGal came before {visit}.",
            size=finding.size,
            visit=trip.visit(first.index),
        )
    else:
        text = tr(
            "A bad occupation: {visit} is {size:+.3f} mGal off.",
            size=finding.size,
            visit=trip.visit(first.index),
        )
    if first.effect is not Effect.BASE and not rivals:
        return f"{text} " + (
            tr("It is allowed for.") if first.effect is Effect.TARE else tr("It is left out.")
        )
    if not rivals:
        return text
    others = "; ".join(_rival(term, trip) for term in rivals[:_MOST_RIVALS])
    return f"{text} " + tr(
        "The ties cannot tell that from: {others}. The stations' errors carry the doubt.",
        others=others + "; …" * (len(rivals) > _MOST_RIVALS),
    )


def _rival(term: Term, trip: Itinerary) -> str:
    if term.effect is Effect.BASE:
        return tr("a wrong value for “{base}”", base=trip.book.stations[term.index])
    if term.effect is Effect.DRIFT:
        return tr("a curved drift")
    if term.effect is Effect.TARE:
        return tr("a tare before {visit}", visit=trip.visit(term.index))
    return tr("a bad occupation of {visit}", visit=trip.visit(term.index))


def tell_outcome(found: Adjusted, trip: Itinerary, run: Run) -> float:
    """Gives the noise of one occupation, in mGal."""
    fit, book, network = found.fit, trip.book, trip.network
    orders = ", ".join(
        tr("{order} (loops: {count:,})", order=order, count=count)
        for order, count in sorted(Counter(order_names(fit)).items())
    )
    run.tell(tr("Order of the drift"), orders)
    run.tell(tr("Repeats left over as checks"), f"{fit.freedom:.0f}")
    noise = float(np.median(fit.weight**-0.5))
    run.tell(tr("Noise of one occupation"), f"{noise:.4f} mGal")
    for meter, name in enumerate(book.meters if len(book.meters) > 1 else ()):
        own = np.median(fit.weight[network.meter == meter] ** -0.5)
        run.tell(tr("Noise of “{meter}”", meter=name), f"{own:.4f} mGal")
    _warn_of_scales(found, book, run)

    for finding in found.findings[:_MOST_WARNINGS]:
        run.warn(describe(finding, trip))
    if (more := len(found.findings) - _MOST_WARNINGS) > 0:
        run.warn(tr("There are {count:,} more faults. See the report.", count=more))
    if len(found.open_loops):
        run.warn(
            tr(
                "No repeat shows the drift of loop {loops}. It is taken as none, and the stations' "
                "errors allow for a usual one. End each loop at a station that is known.",
                loops=trip.loops(found.open_loops),
            )
        )
    if len(bent := np.flatnonzero(_bends(fit) > _NOISY)):
        run.warn(
            tr(
                "The drift of loop {loops} strays from a straight line by over {size:g} mGal. "
                "Look at its curve in the report, and check the meter.",
                loops=trip.loops(bent),
                size=_NOISY,
            )
        )
    if len(found.lowered_loops):
        run.warn(
            tr(
                "Loop {loops} has too few repeats for that order of drift, and gets a lower one.",
                loops=trip.loops(found.lowered_loops),
            )
        )
    if round(fit.freedom) < ENOUGH_FREEDOM:
        run.warn(
            tr(
                "Too few stations were read again to measure the noise or to find faults. The "
                "errors rest on a usual {noise:g} mGal for each occupation.",
                noise=USUAL_NOISE,
            )
        )
    if noise > _NOISY:
        message = tr(
            "Repeats differ by about {noise:.2f} mGal, far more than a gravimeter's noise. Check "
            "the drift curves, the stations' names, the loops and the scale table.",
            noise=noise,
        )
        if columns.usual_column(book.table, columns.LINE) and "line_field" not in run.settings:
            message += " " + tr(
                "If each line has its own station numbers, set “{name}”.",
                name=run.label("line_field"),
            )
        run.warn(message)
    return noise


def _bends(fit: NetworkFit) -> np.ndarray:
    """How far each loop's drift strays from the line between its ends."""
    network, bends = fit.network, []
    for loop in range(network.loops):
        hours = network.hours[network.rows(loop)]
        drift = fit.drift(loop, hours)
        bends.append(np.abs(drift - drift[-1] * (network.phase(loop, hours) + 1) / 2).max())
    return np.array(bends)


def _warn_of_scales(found: Adjusted, book: FieldBook, run: Run) -> None:
    fit = found.fit
    if all(term.effect is not Effect.SCALE for term in fit.terms):
        run.tell(tr("Scale of the meters"), tr("as read; the errors do not cover a wrong one"))
    for term, error in zip(fit.terms, fit.size_errors):
        if term.effect is Effect.SCALE:
            name = book.meters[term.index]
            run.warn(
                tr(
                    "The readings of {meter} were multiplied by {scale:.5f} ± {error:.5f}, to fit "
                    "the bases or the other meters. If those are in doubt, set “{name}” to never.",
                    meter=f"“{name}”" if name else tr("the meter"),
                    scale=fit.meters.scale[term.index],
                    error=error,
                    name=run.label("calibrate"),
                )
            )
