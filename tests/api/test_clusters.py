"""Tiles on a real Dask cluster, which each test starts for itself on loopback."""

import os
import shutil
import socket
import sys

import numpy as np
import pytest

from helpers.clusters import cluster
from helpers.compilations import Heard, in_tiles, lines, write_lines
from helpers.fields import scattered
from lodeline import api
from lodeline.api.reduce.compilation import executors, shelving, tiles
from lodeline.formats.compilation.geopackage import GeoPackagePoints


@pytest.fixture(scope="module", autouse=True)
def _several_parts():
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(shelving, "_PART", 40_000)
        yield


@pytest.fixture(scope="module")
def file(tmp_path_factory):
    return write_lines(tmp_path_factory.mktemp("lines") / "lines.gpkg", *lines())


@pytest.fixture(scope="module")
def here(file, tmp_path_factory):
    return in_tiles(file, tmp_path_factory.mktemp("work"))


def test_two_workers_give_the_same_grid(file, here, tmp_path, monkeypatch):
    # Neither is left to this process.
    monkeypatch.setattr(GeoPackagePoints, "read", None)
    monkeypatch.setattr(tiles, "fit_tile", None)
    heard = Heard()
    with cluster(tmp_path / "cluster") as dask:
        there = in_tiles(file, tmp_path / "work", scheduler=dask.address, listener=heard)
        small = api.reduce_points(scattered(), scheduler=dask.address, listener=heard, warn=str)
    assert heard.facts["Workers of the Dask cluster"] == "2"
    assert np.array_equal(there.grid.values, here.grid.values, equal_nan=True)
    assert there.record == here.record
    assert "the cluster is not used" in heard.facts["Tiles"]
    alone = api.reduce_points(scattered(), warn=str)
    assert np.array_equal(small.grid.values, alone.grid.values, equal_nan=True)


def test_a_worker_stopped_in_the_middle_of_a_tile_changes_nothing(file, here, tmp_path):
    from distributed import Client

    lost = []
    with cluster(tmp_path / "cluster") as dask, Client(dask.address, set_as_default=False) as eye:

        def stop_a_busy_worker(_):
            done = list(tmp_path.glob("work/*/tile-*-misfits.npz"))
            if done and not lost:
                busy = eye.run(lambda dask_worker: dask_worker.state.executing_count)
                processes = eye.run(os.getpid)
                lost.extend([processes[worker] for worker in busy if busy[worker]][:1])
                for worker in dask.workers:
                    if worker.pid in lost:
                        worker.kill()

        there = in_tiles(
            file, tmp_path / "work", scheduler=dask.address, progress=stop_a_busy_worker
        )
        assert len(eye.nthreads()) == len(lost) == 1
    assert np.array_equal(there.grid.values, here.grid.values, equal_nan=True)


def test_a_scheduler_that_stops_is_named_and_the_work_is_kept(file, tmp_path):
    with cluster(tmp_path / "cluster", workers=1) as dask:

        def stop(_):
            if list(tmp_path.glob("work/*/readings-*.npz")):
                dask.scheduler.kill()

        with pytest.raises(api.InputError, match=f"{dask.address} stopped answering"):
            in_tiles(file, tmp_path / "work", scheduler=dask.address, progress=stop)
    assert list(tmp_path.glob("work/*/readings-*.npz"))


def test_a_worker_without_lodeline_says_so(file, tmp_path):
    refused = pytest.raises(api.InputError, match=r"cannot load Lodeline.*on every worker")
    with cluster(tmp_path / "cluster", workers=1, with_lodeline=False) as dask, refused:
        in_tiles(file, tmp_path / "work", scheduler=dask.address)


def test_a_worker_with_another_version_or_no_input_says_so(file, tmp_path, monkeypatch):
    with cluster(tmp_path / "cluster", workers=1) as dask:
        with monkeypatch.context() as patch:
            patch.setattr(executors, "VERSION", "99.0")
            with pytest.raises(api.InputError, match=r"Install version 99\.0 on every worker"):
                in_tiles(file, tmp_path / "work", scheduler=dask.address)

        class Hiding(Heard):
            def fact(self, label, value):
                if label.startswith("Work folder"):
                    os.unlink(copy)

        copy = shutil.copy(file.points.path, tmp_path)
        stations = api.open_stations(copy, "tmi", "z")
        with pytest.raises(api.InputError, match="a worker cannot see it"):
            in_tiles(stations, tmp_path / "work", scheduler=dask.address, listener=Hiding())


def test_a_cluster_without_workers_is_not_waited_for_for_ever(file, tmp_path, monkeypatch):
    monkeypatch.setattr(executors, "_WAITING_FOR_WORKERS", 0)
    refused = pytest.raises(api.InputError, match="has no workers")
    with cluster(tmp_path / "cluster", workers=0) as dask, refused:
        in_tiles(file, tmp_path / "work", scheduler=dask.address)


@pytest.mark.parametrize("listening", [False, True])
def test_no_scheduler_at_the_address(listening, monkeypatch):
    monkeypatch.setattr(executors, "_CONNECTING", 0.5)
    with socket.socket() as own:
        own.bind(("127.0.0.1", 0))
        if listening:
            own.listen()
        address = f"tcp://127.0.0.1:{own.getsockname()[1]}"
        with pytest.raises(api.InputError, match=f"No Dask scheduler answers at {address}"):
            api.reduce_points(scattered(), scheduler=address)


@pytest.mark.parametrize("address", ["cluster", "http://127.0.0.1:8787/status", "tcp://:1", "8786"])
def test_what_is_no_address(address):
    with pytest.raises(api.InputError, match="is not a scheduler's address"):
        api.reduce_points(scattered(), scheduler=address)


def test_dask_is_needed_only_with_a_scheduler(monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    assert api.reduce_points(scattered(), scheduler=" ", warn=str).fit_rms < 0.01
    with pytest.raises(api.InputError, match="Install the package “distributed”"):
        api.reduce_points(scattered(), scheduler="tcp://127.0.0.1:1")
