"""Runs jobs on an existing Dask cluster. It never starts one: in QGIS that would open new windows."""

from __future__ import annotations

import pkgutil
import queue
import sysconfig
from collections.abc import Sequence
from contextlib import suppress
from typing import Any, Callable, TypeVar

from ...core.support.cancelling import POLL_SECONDS
from ...core.support.errors import BuiltupError
from ...core.support.installing import missing_package
from ...core.support.log import Log
from ...core.support.messages import tr
from ...version import __version__
from ..engine.monitor import Monitor
from ..engine.tiles import Runner, Tiling

Job = TypeVar("Job")
Outcome = TypeVar("Outcome")

_CONNECT_SECONDS = 10
_VERSIONS: dict[str, tuple[Any, ...]] = {
    "Python": (sysconfig.get_python_version,),
    "Dask": (pkgutil.resolve_name, "distributed:__version__"),
}


def run_on_cluster(
    address: str,
    jobs: Sequence[Job],
    take: Callable[[Job, Outcome], None],
    log: Monitor,
    *,
    run: Callable[[Job, None, Tiling], Outcome],
    failed: Callable[[Job, str], Outcome],
) -> None:
    """Call `run` with each job on the Dask cluster at `address`, and pass its outcome to `take`.

    If a worker dies, Dask gives its jobs to the other workers. `failed` makes the outcome of a job that none finishes.
    """
    advance = log.stage(1.0)
    with Runner(log).run_cancellable(lambda: _connect(address)) as client:
        _check_workers(client, log)
        if not client.nthreads():
            log.warn(tr("The cluster has no workers yet, so the batch waits; start some with 'dask worker'."))
        finished: queue.SimpleQueue[tuple[Job, Any]] = queue.SimpleQueue()
        # Dask runs a job on each of a worker's threads, so each job uses only one thread.
        futures = [client.submit(run, job, None, Tiling(threads=1), pure=False) for job in jobs]
        for job, future in zip(jobs, futures):
            future.add_done_callback(lambda done, job=job: finished.put((job, done)))
        count = 0
        while count < len(jobs):
            advance(count / len(jobs))
            with suppress(queue.Empty):
                job, future = finished.get(timeout=POLL_SECONDS)
                take(job, _outcome(job, future, failed))
                count += 1
        advance(1.0)


def _outcome(job: Job, future: Any, failed: Callable[[Job, str], Outcome]) -> Outcome:
    try:
        return future.result()
    except Exception as error:  # such as the death of every worker that tried it, or of the scheduler
        return failed(job, tr("The cluster could not finish it ({reason}); run the batch again.", reason=repr(error)))


def _connect(address: str) -> Any:
    try:
        from distributed import Client
    except ImportError:
        raise missing_package("Dask", "distributed", "python3-distributed") from None
    try:
        client = Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise BuiltupError(
            tr(
                "No Dask scheduler answers at {address} ({reason}); "
                "start one with 'dask scheduler', or leave SCHEDULER empty.",
                address=address,
                reason=error,
            )
        ) from None
    return client


def _check_workers(client: Any, log: Log) -> None:
    """Check that the workers have this version of the plugin, and warn if their Python or Dask differs.

    Only names are sent. A function would be sent as bytecode, which kills a worker of another Python version.
    """

    def reported(name: str) -> set[str]:
        return set(map(str, client.run(pkgutil.resolve_name, name).values()))

    try:
        reported("builtup.pipeline:__name__")
        versions = reported("builtup:__version__")
    except Exception as error:
        versions = {repr(error)}
    if versions - {__version__}:
        raise BuiltupError(
            tr(
                "A worker lacks builtup {version} with GDAL (it reports {found}); install them on every machine.",
                version=__version__,
                found=", ".join(sorted(versions - {__version__})),
            )
        )
    for package, (function, *arguments) in _VERSIONS.items():
        own = function(*arguments)
        if others := set(client.run(function, *arguments).values()) - {own}:
            log.warn(
                tr(
                    "A worker has {package} {found}, and this machine {own}; if jobs fail, "
                    "install the same version on every machine.",
                    package=package,
                    found=", ".join(sorted(others)),
                    own=own,
                )
            )
