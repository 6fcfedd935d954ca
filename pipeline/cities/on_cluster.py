"""Runs the towns on a Dask cluster, of which only a few fetch images at a time."""

from __future__ import annotations

import hashlib
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from typing import Callable

from ..batch.cluster import run_on_cluster
from ..city.host import Host
from ..engine.monitor import Monitor
from .one_town import Outcome, TownJob, failed, run_town

MOST_FETCHING = 3  # towns, each with up to 16 requests at a time


class ClusterHost(Host):
    """Lets a worker fetch only while it holds one of the few leases that the scheduler has for a catalogue."""

    @contextmanager
    def fetching(self, catalogue: str) -> Iterator[None]:
        from distributed import Semaphore

        # The lease of a worker that dies runs out by itself.
        with Semaphore(MOST_FETCHING, "builtup-" + hashlib.sha256(catalogue.encode()).hexdigest()[:12]):
            yield


def run_towns_on_cluster(
    address: str, jobs: Sequence[TownJob], take: Callable[[TownJob, Outcome], None], log: Monitor
) -> None:
    """Make each town as a task of the cluster at `address`, and pass its outcome to `take`."""
    run_on_cluster(address, [replace(job, host=ClusterHost()) for job in jobs], take, log, run=run_town, failed=failed)
