"""Run NumPy work on several cores."""

from __future__ import annotations

import ctypes
import itertools
import os
import threading
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from functools import cache
from typing import Any, TypeVar

import numpy as np
import scipy.linalg

from .progress import Progress, silent

Item = TypeVar("Item")
Result = TypeVar("Result")

_CORES = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
# Beyond a few threads the interpreter lock is the limit.
WORKERS = min(_CORES, 4)


def each(
    work: Callable[[Item], Result], items: Sequence[Item], progress: Progress = silent
) -> list[Result]:
    """`work` on every item, in order. Only the calling thread reports progress."""
    results: list[Any] = [None] * len(items)
    tickets = itertools.count()
    stop = threading.Event()

    def drain(report: Progress) -> None:
        try:
            while not stop.is_set() and (index := next(tickets)) < len(items):
                report(index / len(items))
                results[index] = work(items[index])
        except BaseException:
            stop.set()
            raise

    with single_threaded_blas(), ThreadPoolExecutor(WORKERS) as pool:
        helpers = [pool.submit(drain, silent) for _ in range(min(WORKERS, len(items)) - 1)]
        drain(progress)
        for helper in helpers:
            helper.result()
    return results


_blas_lock = threading.Lock()
_blas_users = 0
_blas_threads: list[int] = []


@contextmanager
def single_threaded_blas() -> Iterator[None]:
    """OpenBLAS's own threads spin against ours, and make small products several times slower."""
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
