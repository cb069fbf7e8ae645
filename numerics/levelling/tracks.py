"""Cut a survey's track into lines, by their names or by its turns."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..progress import Progress, silent

_FEWEST_STEPS = 3
# Chords are lengthened until half of them bend less than this from the next: past a GPS's jitter.
_STEADY = np.radians(8)
_MOST_CHORDS = 2000  # that are looked at to judge that
# A line may stray so far from its direction, in the wind or round a tree.
_ASTRAY = np.radians(25)
_MOST_DIRECTIONS = 6
# Of a usual line's length. A shorter run is a turn, or in the main direction a swerve or a hover.
_SHORT_ACROSS, _SHORT_ALONG = 0.2, 0.03
# Of a usual line's length: a longer gap or swerve ends a line.
_LONGEST_GAP = 0.15
# A step so many times the usual one is a gap.
_GAP_STEPS = 8
_MOST_SWERVES = 8  # short runs that may lie between two parts of a line
# Seconds, and usual intervals. After a longer pause the instrument may have another level.
_PAUSE, _PAUSE_INTERVALS = 120.0, 20
# Of a named line's extent: going back so far is another pass.
_RETREAT = 0.25
# Rows in random order step a third of the line's extent on average, and a track far less.
_SHUFFLED = 0.15
_FEWEST_TO_JUDGE = 12


@dataclass(frozen=True, eq=False)
class LinePass:
    """One pass along a line.

    Attributes
    ----------
    rows : ndarray of int
        Its readings, in the order of travel.
    along : ndarray
        Their distances from its start, in metres. They never fall.
    direction : ndarray, shape (2,)
        The unit vector of travel.
    directed : bool
        False if the rows were in no order, so that travel may have been the other way.
    """

    rows: np.ndarray
    along: np.ndarray
    direction: np.ndarray
    directed: bool = True

    @property
    def length(self) -> float:
        return float(self.along[-1])


def named_lines(
    plan: np.ndarray, names: np.ndarray, seconds: np.ndarray | None, progress: Progress = silent
) -> list[LinePass]:
    """The passes along each line, in the order in which they were made.

    `plan` (n, 2) is in the order of reading, and `names` (n,) numbers each reading's line. A name
    has several passes if its track pauses, leaps or turns back.
    """
    order = np.argsort(names, kind="stable")
    groups = np.split(order, np.flatnonzero(np.diff(names[order])) + 1)
    lines = []
    for done, rows in enumerate(groups):
        progress(done / len(groups))
        along = plan[rows] @ _axis(plan[rows])
        usual_step = np.median(np.abs(np.diff(along))) if len(rows) >= _FEWEST_TO_JUDGE else 0
        if usual_step > _SHUFFLED * np.ptp(along):
            lines.append(_line(plan, rows[np.argsort(along)], directed=False))
            continue
        steps = _lengths(np.diff(plan[rows], axis=0))
        breaks = _gaps(steps) & (steps > _LONGEST_GAP * np.ptp(along))
        breaks |= _pauses(seconds, rows)
        for part in np.split(rows, np.flatnonzero(breaks) + 1):
            passes = np.split(part, _reversals(plan[part]))
            lines += [_line(plan, each) for each in passes]
    return sorted((each for each in lines if _is_line(each)), key=lambda each: each.rows.min())


def found_lines(
    plan: np.ndarray, seconds: np.ndarray | None, progress: Progress = silent
) -> list[LinePass]:
    """The straight runs of a track (n, 2), which is in the order of reading. The rest are turns."""
    # A slow GPS gives several readings one place.
    firsts = np.flatnonzero(np.append(True, np.diff(plan, axis=0).any(axis=1)))
    track, ends = plan[firsts], np.append(firsts[1:], len(plan))
    reach = _steady_reach(track)
    if not reach:
        return []
    steps = _lengths(np.diff(track, axis=0))
    courses = _courses(track, reach, steps, progress)
    pauses = _pauses(seconds, firsts)
    courses[pauses | _gaps(steps)] = -1
    edges = np.flatnonzero(np.diff(courses, prepend=-2, append=-2))
    starts, stops = edges[:-1], edges[1:]
    straight = (courses[starts] >= 0) & (stops - starts >= _FEWEST_STEPS)
    runs = np.column_stack([starts, stops])[straight]
    if not len(runs):
        return []
    runs = _rejoined(runs, track, courses, pauses)
    shortest = np.where(courses[runs[:, 0]] < 2, _SHORT_ALONG, _SHORT_ACROSS)
    spans = _spans(runs, track)
    lines: list[LinePass] = []
    for start, stop in runs[spans >= shortest * _usual(spans)]:
        progress(1)
        taken = lines[-1].rows[-1] + 1 if lines else 0
        lines.append(_line(plan, np.arange(max(firsts[start], taken), ends[stop])))
    return list(filter(_is_line, lines))


def main_direction(lines: list[LinePass]) -> np.ndarray:
    """The unit vector along which, one way or the other, most of the survey runs."""
    directions = np.array([line.direction for line in lines])
    angle = _commonest(np.arctan2(*directions.T[::-1]), np.array([line.length for line in lines]))
    return np.array([np.cos(angle), np.sin(angle)])


def runs_along(directions: np.ndarray, axis: np.ndarray) -> np.ndarray:
    """Which unit vectors (..., 2) are parallel to `axis`, one way or the other."""
    return np.abs((directions * axis).sum(axis=-1)) > np.cos(_ASTRAY)


def _line(plan: np.ndarray, rows: np.ndarray, directed: bool = True) -> LinePass:
    """Distance is summed over chords, since jitter would lengthen the sum of single steps."""
    track = plan[rows]
    axis = _axis(track)
    axis = axis if (track[-1] - track[0]) @ axis >= 0 else -axis
    reach = _steady_reach(track) or len(track)
    chords = _chords(track, 2 * reach)
    forward = np.einsum("ni,ni->n", np.diff(track, axis=0), chords)
    along = np.cumsum(np.append(0, forward / np.maximum(_lengths(chords), np.finfo(float).tiny)))
    return LinePass(rows, np.maximum.accumulate(along), axis, directed)


def _is_line(line: LinePass) -> bool:
    return len(line.rows) > _FEWEST_STEPS and line.length > 0


def _axis(track: np.ndarray) -> np.ndarray:
    centred = track - track.mean(axis=0)
    return np.linalg.eigh(np.einsum("ni,nj->ij", centred, centred))[1][:, -1]


def _lengths(vectors: np.ndarray) -> np.ndarray:
    return np.hypot(vectors[:, 0], vectors[:, 1])


def _gaps(steps: np.ndarray) -> np.ndarray:
    return steps > _GAP_STEPS * (np.median(steps[steps > 0]) if steps.any() else 0)


def _pauses(seconds: np.ndarray | None, rows: np.ndarray) -> np.ndarray:
    if seconds is None or len(rows) < 2:
        return np.zeros(len(rows) - 1, bool)
    intervals = np.diff(seconds[rows])
    return intervals > max(_PAUSE, _PAUSE_INTERVALS * np.median(intervals))


def _reversals(track: np.ndarray) -> list[int]:
    """Where the track turns back for good."""
    along = track @ _axis(track)
    limit, found, start = _RETREAT * np.ptp(along), [], 0
    if not limit:
        return []
    along = along * np.sign(along[np.argmax(np.abs(along - along[0]) > limit)] - along[0])
    while (back := np.maximum.accumulate(along[start:]) - along[start:] > limit).any():
        start += int(np.argmax(along[start : start + np.argmax(back)]))
        found.append(start + 1)
        along = -along
    return found


def _chords(track: np.ndarray, reach: int) -> np.ndarray:
    """For each step, the vector across about `reach` steps around it."""
    steps = np.arange(len(track) - 1)
    ahead = np.minimum(steps + 1 + reach // 2, len(track) - 1)
    return track[ahead] - track[np.maximum(steps - reach // 2, 0)]


def _steady_reach(track: np.ndarray) -> int:
    """The fewest steps over which the track keeps its direction, or 0 if it never does."""
    reach = 1
    while 2 * reach < len(track):
        starts = np.arange(0, len(track) - 2 * reach, len(track) // _MOST_CHORDS + 1)
        first, middle, last = (track[starts + each * reach] @ [1, 1j] for each in range(3))
        bends = (last - middle) * np.conj(middle - first)
        if np.median(np.where(bends == 0, np.pi, np.abs(np.angle(bends)))) < _STEADY:
            return reach
        reach *= 2
    return 0


def _commonest(angles: np.ndarray, weights: np.ndarray) -> float:
    """Of directions in radians, either way being the same."""
    counts = np.bincount(np.degrees(angles).round().astype(int) % 180, weights, 180)
    degrees = np.radians(np.arange(180))
    nearness = np.maximum(np.abs(np.cos(degrees[:, None] - degrees)) - np.cos(_ASTRAY), 0)
    peak = degrees[np.argmax(nearness @ counts)]
    near = np.abs(np.cos(angles - peak)) > np.cos(_ASTRAY)
    return float(np.angle(np.sum(weights[near] * np.exp(2j * angles[near]))) / 2)


def _courses(track: np.ndarray, reach: int, steps: np.ndarray, progress: Progress) -> np.ndarray:
    """For each step, 0 or 1 along or against the commonest direction, 2 or 3 the next; or -1."""
    angles = np.arctan2(*_chords(track, reach).T[::-1])
    weights = np.minimum(steps, np.median(steps))
    courses = np.full(len(steps), -1)
    for rank in range(_MOST_DIRECTIONS):
        progress(rank / _MOST_DIRECTIONS)
        if not (free := courses < 0).any():
            break
        cosines = np.cos(angles - _commonest(angles[free], weights[free]))
        taken = free & (np.abs(cosines) > np.cos(_ASTRAY))
        courses[taken] = 2 * rank + (cosines[taken] < 0)
    return courses


def _spans(runs: np.ndarray, track: np.ndarray) -> np.ndarray:
    return _lengths(track[runs[:, 1]] - track[runs[:, 0]])


def _usual(spans: np.ndarray) -> float:
    """Half of all the distance is in longer runs."""
    ranked = np.sort(spans)
    return float(ranked[np.searchsorted(np.cumsum(ranked), ranked.sum() / 2)])


def _rejoined(
    runs: np.ndarray, track: np.ndarray, courses: np.ndarray, pauses: np.ndarray
) -> np.ndarray:
    """Runs that go on as before after a gap or a swerve are one line."""
    spans = _spans(runs, track)
    # Swerves shorten the runs, so the lines' length is judged by the longest.
    longest_gap = _LONGEST_GAP * np.quantile(spans, 0.95)
    joined = [list(runs[0])]
    for start, stop in runs[1:]:
        for back in range(min(_MOST_SWERVES, len(joined)), 0, -1):
            first, last = joined[-back]
            if courses[first] != courses[start]:
                continue
            if _lengths(track[last : start + 1] - track[last]).max() < longest_gap:
                so_far, onward = track[last] - track[first], track[stop] - track[last]
                ahead = so_far @ onward > np.cos(_ASTRAY) * np.hypot(*so_far) * np.hypot(*onward)
                if ahead and not pauses[last:start].any():
                    joined[-back:] = [[first, stop]]
                    break
        else:
            joined.append([start, stop])
    return np.array(joined)
