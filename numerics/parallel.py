"""Run NumPy work on several cores."""

from __future__ import annotations

import ctypes
import itertools
import os
import threading
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import contextmanager
from functools import cache
from typing import Any, TypeVar

import numpy as np
import scipy.linalg

from .progress import Progress, silent

Item = TypeVar("Item")
Result = TypeVar("Result")
Other = TypeVar("Other")

_CORES = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
# Beyond a few threads the interpreter lock is the limit.
_MOST_WORKERS = 4
WORKERS = min(_CORES, _MOST_WORKERS)


def each(
    work: Callable[[Item], Result], items: Sequence[Item], progress: Progress = silent
) -> list[Result]:
    """Apply a function to every item, on up to `WORKERS` threads.

    Parameters
    ----------
    work : callable
        Takes one item. Threads gain only while it is in code that releases the interpreter lock,
        as NumPy's loops do. An exception stops the remaining work, and is raised here.
    items : sequence
    progress : callable, optional
        Called only from the calling thread.

    Returns
    -------
    list
        The results, in the order of the items.
    """
    if len(items) == 1:
        progress(0)
        with single_threaded_blas():
            return [work(items[0])]
    results: list[Any] = [None] * len(items)
    # The first item is kept for the calling thread. Otherwise the others might take them all, and
    # work that reports its own progress from there would never be heard, nor cancelled.
    shared_tickets = itertools.count(1)
    stop = threading.Event()

    def drain(tickets: Iterator[int], report: Progress) -> None:
        try:
            while not stop.is_set() and (index := next(tickets)) < len(items):
                report(index / len(items))
                results[index] = work(items[index])
        except BaseException:
            stop.set()
            raise

    with single_threaded_blas(), _helpers() as pool:
        other_threads = min(WORKERS, len(items)) - 1
        futures = [pool.submit(drain, shared_tickets, silent) for _ in range(other_threads)]
        try:
            drain(itertools.chain([0], shared_tickets), progress)
        finally:
            # A helper that is still busy elsewhere is not waited for, so uses may nest.
            started = [future for future in futures if not future.cancel()]
            wait(started)
        for future in started:
            future.result()
    return results


def together(first: Callable[[], Result], second: Callable[[], Other]) -> tuple[Result, Other]:
    """Do two unrelated jobs at once, so that each uses the cores that the other leaves idle.

    The first runs in the calling thread, and is the only one that may report progress. So the
    second should be the shorter.
    """
    jobs: list[Callable[[], Any]] = [first, second]
    one, other = each(lambda job: job(), jobs)
    return one, other


_pool_lock = threading.Lock()
_pool_shares: list[ThreadPoolExecutor] = []  # the one pool, once for each of its users


@contextmanager
def _helpers() -> Iterator[ThreadPoolExecutor]:
    """The threads that all work in hand shares. More would each keep freed memory of their own."""
    with _pool_lock:
        pool = _pool_shares[0] if _pool_shares else ThreadPoolExecutor(max(WORKERS - 1, 1))
        _pool_shares.append(pool)
    try:
        yield pool
    finally:
        with _pool_lock:
            _pool_shares.pop()
            last = not _pool_shares
        if last:
            pool.shutdown()


_blas_lock = threading.Lock()
_blas_users = 0
_blas_threads: list[int] = []


@contextmanager
def single_threaded_blas() -> Iterator[None]:
    """Hold OpenBLAS to one thread, as a context or a decorator. Uses may nest and overlap.

    Its own threads spin against ours, and make small products several times slower.
    """
    global _blas_users
    with _blas_lock:
        if _blas_users == 0:
            _blas_threads[:] = [read() for read, _ in _openblas_controls()]
            for _, write in _openblas_controls():
                write(1)
        _blas_users += 1
    try:
        yield
    finally:
        with _blas_lock:
            _blas_users -= 1
            if _blas_users == 0:
                for (_, write), threads in zip(_openblas_controls(), _blas_threads):
                    write(threads)


@cache
def _openblas_controls() -> list[tuple[Callable[[], int], Callable[[int], None]]]:
    """Getters and setters of the thread count. QGIS's installers do not bring threadpoolctl."""
    controls: list[tuple[Callable[[], int], Callable[[int], None]]] = []
    for package, name in ((np.linalg, "_umath_linalg"), (scipy.linalg, "_flapack")):
        try:
            library = ctypes.CDLL(getattr(package, name).__file__)
        except (AttributeError, OSError):
            continue
        for prefix, suffix in itertools.product(("", "scipy_"), ("", "64_")):
            pattern = f"{prefix}openblas_{{}}_num_threads{suffix}"
            if hasattr(library, pattern.format("set")):
                controls.append((library[pattern.format("get")], library[pattern.format("set")]))
    return controls
