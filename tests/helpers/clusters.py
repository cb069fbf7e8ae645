"""A real Dask cluster on loopback, of processes that the test can stop."""

import json
import os
import subprocess
import sys
import time
from contextlib import contextmanager
from types import SimpleNamespace

from . import ROOT

LOOPBACK = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]


@contextmanager
def cluster(folder, workers=2, with_lodeline=True):
    """The scheduler never has Lodeline, since it must not need it."""
    from distributed import Client

    folder.mkdir(exist_ok=True)
    (folder / "path").mkdir()
    if with_lodeline:
        (folder / "path" / "lodeline").symlink_to(ROOT)
    described, processes = folder / "scheduler.json", []

    def start(program, *arguments, **environment):
        command = [sys.executable, "-m", f"distributed.cli.{program}", *LOOPBACK, *arguments]
        with (folder / f"{program}-{len(processes)}.log").open("w") as log:
            options = {"cwd": folder, "stderr": log, "env": os.environ | environment}
            processes.append(subprocess.Popen(command, **options))

    try:
        start("dask_scheduler", "--port", "0", "--scheduler-file", described, PYTHONPATH="")
        address = _address(described)
        for _ in range(workers):
            alone = ("--no-nanny", "--nthreads", "1", "--local-directory", folder)
            start("dask_worker", address, *alone, PYTHONPATH=str(folder / "path"))
        with Client(address, set_as_default=False) as client:
            if workers:
                client.wait_for_workers(workers, timeout=120)
        yield SimpleNamespace(address=address, scheduler=processes[0], workers=processes[1:])
    finally:
        for process in processes:
            process.kill()
            process.wait()


def _address(described):
    for _ in range(1200):
        try:
            return json.loads(described.read_text())["address"]
        except (OSError, ValueError):
            time.sleep(0.1)
    raise TimeoutError("the scheduler did not start")
