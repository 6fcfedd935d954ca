"""One product of a batch: what to do, whether it is done, and its row of the summary."""

from __future__ import annotations

import hashlib
import os
from contextlib import suppress
from typing import NamedTuple

from ...core.support.errors import BuiltupError, Cancelled
from ...geodata.products.folders import MAP_ENDING, Found
from ...geodata.products.scratch import scratch_space
from ...geodata.rasters.header import read_header
from ...geodata.results import provenance
from ...geodata.vectors.features import load
from ...version import __version__
from ..engine.monitor import Monitor
from ..engine.tables import Row
from ..engine.tiles import Runner, Tiling
from ..mapping.making import map_image
from ..mapping.plan import Plan

_FIGURES = ("builtup_pixels", "valid_pixels", "builtup_ha", "valid_ha", "threshold")


class Job(NamedTuple):
    """The work of mapping one product, in a form that can be sent to a worker.

    `key` is a hash that changes with the settings, the layers' contents, the product's files and the plugin's version.
    """

    name: str
    path: str
    output: str
    plan: Plan
    key: str

    @classmethod
    def of(cls, product: Found, folder: str, plan: Plan) -> Job:
        """Return the job that maps a product into `folder`."""
        layers = (plan.reading.area, plan.reading.fit_area, plan.training.samples, plan.training.dense_samples)
        contents = [layer and load(layer).digest for layer in layers]
        facts = (
            __version__,
            plan.method.name,
            plan.method.fingerprint,
            plan.parameters(),
            contents,
            [*map(_size_and_mtime, product.files)],
        )
        output = os.path.join(folder, product.name + MAP_ENDING)
        return cls(product.name, product.path, output, plan, hashlib.sha256(repr(facts).encode()).hexdigest())


def _size_and_mtime(path: str) -> tuple[int, int] | None:
    with suppress(OSError):
        return os.path.getsize(path), int(os.path.getmtime(path))
    return None


def failed_row(job: Job, cause: str) -> Row:
    """Return the summary row of a job that failed."""
    return {
        "product": job.name,
        "status": "failed",
        "date": None,
        **dict.fromkeys(_FIGURES),
        "map": None,
        "message": cause,
        "source": job.path,
    }


def finished_row(job: Job, status: str = "skipped") -> Row | None:
    """Return the summary row from the metadata of the job's map, or None if no job with this key has made it."""
    if not os.path.isfile(job.output):
        return None
    try:
        header = read_header(job.output)
    except BuiltupError:
        return None
    result = provenance.result_of(header)
    if result.get("job") != job.key:
        return None
    found = {"status": status, "date": provenance.date_of(header), "map": os.path.basename(job.output)}
    return {**failed_row(job, " ".join(result["warnings"])), **found, **{name: result[name] for name in _FIGURES}}


def run_job(job: Job, monitor: Monitor | None = None, tiling: Tiling | None = None) -> Row:
    """Map one product, and return its summary row. Any error except a cancel becomes a failed row."""
    try:
        with scratch_space():
            map_image(job.path, job.output, job.plan, Runner(monitor, tiling), job.key)
    except Cancelled:
        raise
    except BuiltupError as error:
        return failed_row(job, str(error))
    except Exception as error:  # one broken product must not stop the rest of the batch
        return failed_row(job, repr(error))
    return finished_row(job, "mapped") or failed_row(job, job.output)
