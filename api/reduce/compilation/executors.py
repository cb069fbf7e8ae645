"""Where the steps of a tiled fit are run: in this process, or on a Dask cluster."""

from __future__ import annotations

import asyncio
import operator
import pickle  # nosec B403
import re
import time
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from functools import partial
from typing import Any, Protocol

from ....i18n import tr
from ....numerics.errors import InputError
from ....numerics.progress import Progress, equal_stages, silent
from ....version import VERSION
from ...support.run import Run

# It can be pickled, and leaves its result in the work folder. To run it twice does no harm.
Task = Callable[[Progress], None]

_ADDRESS = re.compile(r"((tcp|tls)://)?([\w.-]+|\[[0-9a-fA-F:]+\]):\d{1,5}")
# In seconds. To connect cannot be cancelled, and a scheduler that is there answers at once.
_CONNECTING = 5.0
# A lost worker's replacement may take this long to start.
_WAITING_FOR_WORKERS = 120.0
# Between looks at the tasks, and between questions to the scheduler.
_GLANCE, _ROLL_CALL = 0.05, 2.0


class Executor(Protocol):
    def run(self, tasks: Sequence[Task], progress: Progress) -> None:
        """In any order. It returns when all are done, and raises what any of them raises."""


class InProcess:
    """One task after another. Each uses all the cores."""

    def run(self, tasks: Sequence[Task], progress: Progress) -> None:
        for task, share in zip(tasks, equal_stages(progress, len(tasks))):
            share(0)
            task(share)


class OnDask:
    """Dask gives out the tasks, and gives those of a lost worker to another."""

    def __init__(self, client: Any, address: str) -> None:
        self._client, self._address = client, address

    def run(self, tasks: Sequence[Task], progress: Progress) -> None:
        futures = [self._submitted(task) for task in tasks]
        pending, called, manned = futures, time.monotonic(), time.monotonic()
        try:
            while pending := [future for future in pending if not self._finished(future)]:
                progress(1 - len(pending) / len(futures))
                time.sleep(_GLANCE)
                if time.monotonic() > called + _ROLL_CALL:
                    called = time.monotonic()
                    manned = called if self.workers() else manned
                    if called > manned + _WAITING_FOR_WORKERS:
                        raise self._no_workers()
        finally:
            # Dask then drops whatever has not begun.
            for future in futures:
                future.release()

    def workers(self) -> int:
        try:
            if self._client.status == "running":
                return len(self._client.nthreads(callback_timeout=_CONNECTING))
        except (OSError, TimeoutError, asyncio.TimeoutError):
            pass
        raise self._lost()

    def _submitted(self, task: Task) -> Any:
        """As bytes, so that the scheduler needs no Lodeline, and a worker without it can say so."""
        packed = pickle.dumps(partial(_on_a_worker, VERSION, task))
        unpacked = self._client.submit(pickle.loads, packed, pure=False)
        return self._client.submit(operator.methodcaller("__call__"), unpacked, pure=False)

    def _finished(self, future: Any) -> bool:
        from distributed import KilledWorker

        if not future.done():
            return False
        if future.cancelled():
            raise self._lost()
        if future.status != "error":
            return True
        error = future.exception()
        if isinstance(error, (KilledWorker, MemoryError)):
            raise InputError(
                tr(
                    "Workers died on one tile, perhaps for want of memory. Give each worker one "
                    "thread, and set the memory limit below a worker's own."
                )
            )
        if isinstance(error, ImportError):
            raise InputError(
                tr(
                    "A worker cannot load Lodeline: {reason}. Install version {version} on every "
                    "worker.",
                    reason=error,
                    version=VERSION,
                )
            )
        raise error

    def _lost(self) -> InputError:
        return InputError(
            tr(
                "The Dask scheduler at {address} stopped answering. Start it, and run again: the "
                "finished tiles are kept.",
                address=self._address,
            )
        )

    def _no_workers(self) -> InputError:
        return InputError(
            tr(
                "The Dask scheduler at {address} has no workers. Start some, and run again.",
                address=self._address,
            )
        )


def _on_a_worker(version: str, task: Task) -> None:
    if version != VERSION:
        raise InputError(
            tr(
                "A worker has Lodeline {found}. Install version {version} on every worker.",
                found=VERSION,
                version=version,
            )
        )
    task(silent)


@contextmanager
def executor_for(scheduler: str | None, run: Run) -> Iterator[Executor]:
    """The cluster is reached now, so that a wrong address is found before any work is done."""
    address = str(scheduler or "").strip()
    if not address:
        yield InProcess()
        return
    with _connected(address) as client:
        cluster = OnDask(client, address)
        workers = cluster.workers()
        run.listener.fact(tr("Workers of the Dask cluster"), str(workers))
        if not workers:
            run.listener.stage(tr("Waiting for workers"))
        yield cluster


def _connected(address: str) -> Any:
    if not _ADDRESS.fullmatch(address):
        raise InputError(
            tr(
                "“{address}” is not a scheduler's address. Give it as the scheduler prints it, "
                "such as tcp://127.0.0.1:8786, or leave it empty.",
                address=address,
            )
        )
    try:
        from distributed import Client
    except ImportError:
        raise InputError(
            tr(
                "A scheduler needs Dask, which this Python lacks. Install the package "
                "“distributed”, or leave the scheduler empty to work on this computer."
            )
        ) from None
    try:
        # In a thread, since a notebook's own already runs an event loop.
        with ThreadPoolExecutor(1) as thread:
            thread.submit(asyncio.run, _greet(address)).result()
        return Client(address, timeout=_CONNECTING, set_as_default=False, name="lodeline")
    except Exception as error:  # each of Dask's transports has errors of its own
        raise InputError(
            tr(
                "No Dask scheduler answers at {address}: {reason}. Start it and check the "
                "address, or leave the scheduler empty to work on this computer.",
                address=address,
                reason=str(error) or type(error).__name__,
            )
        ) from None


async def _greet(address: str) -> None:
    """A client would wait for ever on a port that is open and silent, such as a dead tunnel's."""
    from distributed import Security
    from distributed.comm import connect

    security = Security().get_connection_args("client")
    greeting = connect(address, timeout=_CONNECTING / 2, **security)
    (await asyncio.wait_for(greeting, _CONNECTING)).abort()
