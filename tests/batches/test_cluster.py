"""A batch on a Dask cluster of this machine's loopback interface."""

import os
import sys

import pytest
from support import run, write_case, write_pack
from table_support import HEADER, as_csv, building, command, read_csv

from seisclause.batches import inventories, running

distributed = pytest.importorskip("distributed", reason="needs the extra [dask]")

LOCAL = {"host": "127.0.0.1", "dashboard_address": None, "scheduler_kwargs": {"dashboard_address": "127.0.0.1:0"}}


def test_the_same_output_with_a_worker_lost_on_the_way(tmp_path, capsys, monkeypatch):
    rows = [building(id=n, W=-1 if n % 37 == 0 else 500 + n, T_dyn=0.1 + n / 500) + [f"school {n}"] for n in range(400)]
    (tmp_path / "in.csv").write_text(as_csv([[*HEADER, "name"], *rows]))
    monkeypatch.setattr(inventories, "FLAT_CHUNK", 10)
    arguments = ["batch", "--code", "building-2006", tmp_path / "in.csv", "--carry", "--output"]
    here = command(capsys, *arguments, tmp_path / "here.csv")
    with distributed.LocalCluster(n_workers=2, threads_per_worker=1, **LOCAL) as cluster:
        stopped = []

        def stop_one(outcomes, tally, counted=running.counted):
            for number, table in enumerate(counted(outcomes, tally)):
                if number == 8:
                    holders = {
                        worker.name
                        for worker in cluster.scheduler.workers.values()
                        if worker.has_what or worker.processing
                    }
                    stopped.append(cluster.workers[min(holders)].process.process)
                    cluster.sync(stopped[0].kill)
                yield table

        monkeypatch.setattr(running, "counted", stop_one)
        there = command(capsys, *arguments, tmp_path / "there.csv", "--scheduler", cluster.scheduler_address)
        assert not stopped[0].is_alive()
    assert there[:2] == here[:2]
    assert (tmp_path / "there.csv").read_bytes() == (tmp_path / "here.csv").read_bytes()


@pytest.fixture(scope="module")
def cluster():
    with distributed.LocalCluster(n_workers=1, threads_per_worker=1, **LOCAL) as started:
        yield started


@pytest.fixture
def records(tmp_path, monkeypatch):
    """A command whose pack and files are named from a folder that is not the workers'."""
    monkeypatch.chdir(tmp_path)
    rules = "inputs: {f: {type: file}, k: {unit: ''}}\nrules: {a: {unit: g, formula: k * read_record(file = f).pga}}"
    write_pack(tmp_path / "own", rules)
    for peak in (1, 2):
        (tmp_path / f"{peak}.txt").write_text(f"t (s),a (g)\n0,0\n0.01,{peak / 10}\n")
    write_case(tmp_path / "common.yaml", "own", {"f": "1.txt"})
    (tmp_path / "in.csv").write_text("id,k\nA,3\n")
    return ["batch", "in.csv", "--code", "own", "--common", "common.yaml", "--values", "a", "--output", "out.csv"]


@pytest.mark.parametrize("table", ["id,f,k\nA,,3\nB,.\\2.txt,2\n", "id,k\nA,3\nB,4\n"])
def test_no_path_travels_and_workers_need_no_file(cluster, records, table, tmp_path, monkeypatch):
    def submit(client, load, task, whole=distributed.Client.submit, **options):
        assert b"pathlib" not in task, "one system cannot load another's paths"
        if (tmp_path / "own").exists():
            (tmp_path / "own").rename(tmp_path / "gone")
        return whole(client, load, task, **options)

    (tmp_path / "in.csv").write_text(table)
    monkeypatch.setattr(distributed.Client, "submit", submit)
    assert run(*records, "--scheduler", cluster.scheduler_address).status == 0
    assert [float(row["a [g]"]) for row in read_csv("out.csv")] == pytest.approx([0.3, 0.4])


def test_a_scheduler_without_the_package_is_named(cluster, records, monkeypatch):
    def lacking(*_):
        raise ModuleNotFoundError("No module named 'seisclause'")

    monkeypatch.setattr(distributed.Client, "run_on_scheduler", lacking)
    ran = run(*records, "--scheduler", cluster.scheduler_address)
    assert ran.status == 2 and f"scheduler at {cluster.scheduler_address} lacks seisclause" in ran.err


@pytest.mark.parametrize(("joins_late", "said"), [(False, "worker at tcp://127.0.0.1"), (True, "could not finish")])
def test_a_worker_without_the_package_stops_the_run(cluster, records, monkeypatch, joins_late, said):
    if joins_late:
        monkeypatch.setattr("seisclause.batches.cluster._require_package", lambda *_: None)
    with distributed.Client(cluster, set_as_default=False) as client:
        client.run(lambda: sys.modules.update({"seisclause.batches.cluster": None}))
        ran = run(*records, "--scheduler", cluster.scheduler_address)
        client.run(lambda: sys.modules.pop("seisclause.batches.cluster"))
    assert ran.status == 2 and said in ran.err and not os.path.exists("out.csv")
