import os
import socket
import subprocess
import sys

import pytest
from tools import ROOT


@pytest.fixture
def cluster(tmp_path):
    """A scheduler on loopback. It yields its address, and a function that starts a worker without QGIS."""
    if not os.path.exists("/proc/self"):
        pytest.skip("Dask needs /proc, which a chroot and Wine lack")
    from distributed import Client

    site = tmp_path / "site"
    site.mkdir()
    (site / "builtup").symlink_to(ROOT)
    (site / "qgis.py").write_text("raise ImportError('a worker has no QGIS')")
    with socket.socket() as free:
        free.bind(("127.0.0.1", 0))
        port = free.getsockname()[1]
    address = f"tcp://127.0.0.1:{port}"
    processes = []

    def start(*words, path=site):
        command = [
            sys.executable,
            "-m",
            "dask",
            *words,
            "--host",
            "127.0.0.1",
            "--no-dashboard",
            "--dashboard-address",
            "127.0.0.1:0",
        ]
        processes.append(subprocess.Popen(command, env={**os.environ, "PYTHONPATH": str(path)}, cwd=tmp_path))

    def worker(**options):
        start("worker", address, "--nthreads", "1", "--no-nanny", **options)
        with Client(address, timeout=60, set_as_default=False) as client:
            client.wait_for_workers(len(processes) - 1, timeout=60)
        return processes[-1]

    start("scheduler", "--port", str(port))
    yield address, worker
    for process in processes:
        process.kill()
        process.wait()
