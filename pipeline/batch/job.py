"""Maps every product in a folder, on this machine or on a Dask cluster."""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from ...core.methods.catalogue import DEFAULT_METHOD, method_named
from ...core.methods.method import no_samples
from ...core.support.errors import BuiltupError
from ...core.support.messages import tr
from ...geodata.files.outputs import Outputs, PathLike
from ...geodata.products.folders import find_products
from ...geodata.vectors.features import load, path_of
from ..engine.monitor import Monitor, Part, monitored
from ..engine.tables import Row, write_csv
from ..engine.tiles import Tiling
from ..mapping.plan import Extras, Plan
from .cluster import run_on_cluster
from .one_product import Job, failed_row, finished_row, run_job

SUMMARY = "summary.csv"


@dataclass(frozen=True)
class BatchResult:
    """What `map_folder` returns.

    `table` is the path of the CSV summary, and `rows` are its rows, as dictionaries. `mapped`, `skipped` and `failed`
    are numbers of products. A product is skipped if an earlier run mapped it with the same settings.
    """

    output_folder: str
    table: str
    rows: Sequence[Row]
    mapped: int
    skipped: int
    failed: int


@monitored
def map_folder(
    folder: PathLike,
    output_folder: PathLike,
    method: str = DEFAULT_METHOD,
    table: PathLike | None = None,
    scheduler: str | None = None,
    *,
    monitor: Monitor | None = None,
    tiling: Tiling | None = None,
    **options: Any,
) -> BatchResult:
    """Map every download and multi-band raster in `folder` and its sub-folders.

    Writes one map for each to `output_folder` and a table of their areas, and returns the table's rows and the counts.
    A product that fails gets a row with the cause, and the others go on. Run it again to resume: products that were
    mapped with the same settings are skipped.

    - `method`: "auto", "zha", "xu", "baem", "pc2" or "ocsvm".
    - `table`: the path of the CSV table; by default summary.csv in `output_folder`.
    - `scheduler`: the address of a Dask scheduler whose workers see the same paths. By default the work is done on this
      machine.
    - `options`: those of `map_builtup`, except its further outputs, such as `score` and `report`.

    `monitor` receives messages and progress and can cancel the job, and `tiling` sets the tile size and threads.
    """
    log = monitor or Monitor()
    plan = _portable(Plan.of(method_named(method), options))
    if plan.method.needs_samples and plan.training.samples is None:
        raise no_samples()
    place = os.path.abspath(output_folder)
    jobs = [Job.of(product, place, plan) for product in find_products(os.path.abspath(folder))]
    table = os.fspath(table or os.path.join(place, SUMMARY))
    layers = (plan.reading.area, plan.reading.fit_area, plan.training.samples, plan.training.dense_samples)
    with Outputs([*(job.path for job in jobs), *map(path_of, layers)]) as outputs:
        outputs.check_folder(place)
        outputs.reserve(table)
        rows = {}

        def take(job: Job, row: Row) -> None:
            rows[job.name] = row
            text = f"{len(rows)}/{len(jobs)} {job.name}: {_outcome(row)} {row['message']}"
            (log.warn if row["message"] else log.note)(text.strip())

        for job in jobs:
            log.check()
            if row := finished_row(job):
                take(job, row)
        left = [job for job in jobs if job.name not in rows]
        if scheduler and left:
            run_on_cluster(scheduler, left, take, log, run=run_job, failed=failed_row)
        else:
            for index, job in enumerate(left):
                part = Part(log, 1 / (len(left) - index))
                take(job, run_job(job, part, tiling))
                part.progress(1.0)
        ordered = [rows[job.name] for job in jobs]
        write_csv(outputs, table, ordered)
    counts = [sum(row["status"] == status for row in ordered) for status in ("mapped", "skipped", "failed")]
    result = BatchResult(place, table, ordered, *counts)
    _log_summary(result, log)
    return result


def _portable(plan: Plan) -> Plan:
    """Return the plan with its layers loaded, so that workers need neither the layers' files nor QGIS."""
    if plan.extras != Extras():
        raise BuiltupError(tr("A batch writes only maps; run the method on a product for its other outputs."))

    def loaded(settings: Any, *names: str) -> Any:
        layers = {name: load(getattr(settings, name)) for name in names if getattr(settings, name)}
        return replace(settings, **layers)

    return plan._replace(
        reading=loaded(plan.reading, "area", "fit_area"), training=loaded(plan.training, "samples", "dense_samples")
    )


def _outcome(row: Row) -> str:
    return {"mapped": tr("mapped."), "skipped": tr("finished earlier."), "failed": tr("failed.")}[row["status"]]


def _log_summary(result: BatchResult, log: Monitor) -> None:
    text = tr(
        "Mapped: {mapped}. Finished earlier: {skipped}. Failed: {failed}. The areas and messages are in {table}.",
        mapped=result.mapped,
        skipped=result.skipped,
        failed=result.failed,
        table=result.table,
    )
    (log.warn if result.failed else log.note)(text)
