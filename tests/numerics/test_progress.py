import pytest

from lodeline.numerics.progress import converging, equal_stages, stages


def reported(split, *arguments):
    """What the job's callback sees when each stage starts and ends."""
    seen = []
    for stage in split(seen.append, *arguments):
        stage(0)
        stage(1)
    return seen


def test_stages_cover_the_job_end_to_end():
    assert reported(stages, 0.2, 0.7) == pytest.approx([0, 0.2, 0.2, 0.7, 0.7, 1])
    assert reported(equal_stages, 2) == [0, 0.5, 0.5, 1]
    assert reported(equal_stages, 0) == []


def test_a_solver_is_half_done_after_half_the_decades():
    assert converging(0.1, first=1, now=1e-2, goal=1e-4) == pytest.approx(0.5)


@pytest.mark.parametrize(("now", "goal"), [(1, 1e-4), (5, 1e-4), (0.5, 0), (0.5, 1)])
def test_a_solver_that_stalls_or_diverges_still_moves_the_bar(now, goal):
    assert 0.3 < converging(0.3, first=1, now=now, goal=goal) < 0.4
