"""A batch on a Dask cluster of this machine's loopback interface."""

import pytest
from table_support import HEADER, as_csv, building, command

from seisclause.batches import inventories, running

distributed = pytest.importorskip("distributed", reason="needs the extra [dask]")


def test_the_same_output_with_a_worker_lost_on_the_way(tmp_path, capsys, monkeypatch):
    rows = [building(id=n, W=-1 if n % 37 == 0 else 500 + n, T_dyn=0.1 + n / 500) for n in range(400)]
    (tmp_path / "in.csv").write_text(as_csv([HEADER, *rows]))
    monkeypatch.setattr(inventories, "FLAT_CHUNK", 10)
    arguments = ["batch", "--code", "building-2006", tmp_path / "in.csv", "--output"]
    here = command(capsys, *arguments, tmp_path / "here.csv")
    local = {"host": "127.0.0.1", "dashboard_address": None, "scheduler_kwargs": {"dashboard_address": "127.0.0.1:0"}}
    with distributed.LocalCluster(n_workers=2, threads_per_worker=1, **local) as cluster:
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
