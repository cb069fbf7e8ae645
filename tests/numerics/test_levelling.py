"""Finding lines in a track, and where they cross."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from lodeline.numerics.levelling.crossings import find_crossings
from lodeline.numerics.levelling.lag import without_lag
from lodeline.numerics.levelling.nodes import line_spacing, spikes_in
from lodeline.numerics.levelling.tracks import found_lines, main_direction, named_lines


def plan_of(track):
    return np.column_stack([track.real, track.imag])


def drone(lines=8, step=1.0, square=False):
    """Lines of 300 m, 20 m apart, and which readings are on them."""
    parts = []
    for number in range(lines):
        way, run = (-1) ** number, np.arange(-150, 150, step)
        angles = np.arange(0, np.pi, step / 10)
        turn = (
            20j * angles / np.pi
            if square
            else 10 * way * np.sin(angles) + 10j * (1 - np.cos(angles))
        )
        parts += [way * run + 20j * number, way * 150 + 20j * number + turn]
    on_line = [np.full(len(part), number % 2 == 0) for number, part in enumerate(parts)]
    return np.concatenate(parts[:-1]), np.concatenate(on_line[:-1])


@given(st.floats(0, 360), st.sampled_from([0, 0.1, 0.5]), st.booleans(), st.sampled_from([1, 5]))
def test_lines_are_found_in_any_direction_through_jitter_and_a_slow_gps(
    angle, jitter, square, held
):
    track, on_line = drone(square=square)
    plan = plan_of(track * np.exp(1j * np.radians(angle)))
    plan = np.repeat(plan + np.random.default_rng(0).normal(0, jitter, plan.shape), held, axis=0)
    lines = found_lines(plan, None)
    assert [line.length for line in lines] == pytest.approx([300] * 8, abs=16)
    found = np.isin(np.arange(len(plan)), np.concatenate([line.rows for line in lines]))
    assert np.mean(found == np.repeat(on_line, held)) > 0.96
    assert line_spacing(plan, lines) == pytest.approx(20, abs=1.3)


@pytest.mark.parametrize("to_and_fro", [True, False])
def test_a_walked_grid_has_no_turns(to_and_fro):
    x, y = np.meshgrid(np.arange(0, 20, 0.25), np.arange(10.0))
    x[1::2] = x[1::2, :: -1 if to_and_fro else 1]
    lines = found_lines(plan_of((x + 1j * y).ravel()), None)
    assert [line.rows.tolist() for line in lines] == np.arange(800).reshape(10, 80).tolist()


def test_a_gap_or_a_swerve_does_not_end_a_line_but_a_pause_does():
    track = drone()[0]
    track[100:120] += 8j * np.sin(np.linspace(0, np.pi, 20))
    plan = plan_of(np.delete(track, np.s_[450:470]))
    seconds = np.arange(len(plan)) + 600.0 * (np.arange(len(plan)) > 800)
    assert len(found_lines(plan, None)) == 8
    assert len(found_lines(plan, seconds)) == 9


def test_scattered_points_have_no_lines():
    assert not found_lines(np.random.default_rng(0).uniform(0, 100, (500, 2)), None)


def test_a_name_used_again_is_another_pass():
    run = np.arange(100.0)
    track = np.concatenate([run, run[::-1] + 1j, run + 10j, run + 20j, run + 11j])
    lines = named_lines(plan_of(track), np.repeat([0, 0, 1, 2, 1], 100), None)
    assert [len(line.rows) for line in lines] == pytest.approx([100] * 5, abs=1)
    assert [round(line.direction[0]) for line in lines] == [1, -1, 1, 1, 1]


def test_shuffled_rows_are_put_in_order_with_no_direction():
    x = np.random.default_rng(0).permutation(100).astype(float)
    (line,) = named_lines(plan_of(x + 0j), np.zeros(100, int), None)
    assert not line.directed
    assert np.abs(np.diff(x[line.rows])).max() == 1


def test_each_crossing_is_found_once_even_at_a_reading():
    run = np.arange(101.0)
    track = np.concatenate([40 + 1j * run, run + 20j, run + 50j, run[::-1] + 72.5j])
    plan = plan_of(track)
    lines = named_lines(plan, np.repeat(np.arange(4), 101), None)
    crossings = find_crossings(plan, lines, 10.1, main_direction(lines))
    assert crossings.lines.tolist() == [[1, 0], [2, 0], [3, 0]]
    assert crossings.read(lines, plan[:, 1]) == pytest.approx(np.repeat([[20], [50], [72.5]], 2, 1))


def test_spikes_are_found_and_a_sharp_peak_is_not():
    x = np.arange(300.0)
    values = 500 / (1 + ((x - 150) / 3) ** 2) + np.random.default_rng(0).normal(0, 0.3, 300)
    values[[20, 70, 71]] += 30
    assert np.flatnonzero(spikes_in(values)).tolist() == [20, 70, 71]
    assert not spikes_in(np.round(np.sin(x / 50) * 3)).any()


def test_a_lag_is_undone():
    x = np.arange(200.0)
    (line,) = named_lines(plan_of(x + 0j), np.zeros(200, int), None)
    restored = without_lag(line, np.sin((x - 2.4) / 9), 2.4)
    assert restored[:-3] == pytest.approx(np.sin(x / 9)[:-3], abs=2e-3)
