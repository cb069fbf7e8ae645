"""Make Qt's worker threads safe for libraries that remember Python's state for a thread.

Python makes that state when Qt's thread calls in, and frees it when the call returns. Extensions
built with pybind11, such as SciPy's FFT, keep a pointer to it. When Qt gives the same thread its
next task, the pointer dangles and QGIS crashes.
"""

from __future__ import annotations

import ctypes
import threading

_this_thread = threading.local()


def keep_thread_state() -> None:
    """One hold that is never released, at the cost of a few hundred bytes for each thread."""
    if not getattr(_this_thread, "kept", False):
        ctypes.pythonapi.PyGILState_Ensure()
        _this_thread.kept = True
