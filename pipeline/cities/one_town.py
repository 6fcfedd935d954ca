"""Makes the study of one town among many, or finds it finished. Either way its outcome comes from its record."""

from __future__ import annotations

import hashlib
import os
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import NamedTuple

from ...core.support.cancelling import cancellable
from ...core.support.errors import BuiltupError, Cancelled, CannotWrite
from ...core.support.messages import tr
from ...geodata.catalogue.http_client import Unanswered
from ...geodata.catalogue.transport import Transport
from ...geodata.files.draft_folder import inside
from ...geodata.products.scratch import scratch_space
from ..city.folder import CityFolder
from ..city.host import Host
from ..city.making import Copies, Run, make_study, opened_study
from ..city.record import read_record
from ..city.settings import ImageFiles, Settings
from ..engine.monitor import Monitor, Quiet
from ..engine.record import as_plain
from ..engine.tiles import Runner, Tiling

DONE = "done"
FAILED = "failed"


@dataclass(frozen=True)
class TownJob:
    """All that is needed to make one town's study, on any machine."""

    folder: str
    settings: Settings
    host: Host

    @classmethod
    def of(cls, folder: str, settings: Settings, host: Host) -> TownJob:
        """Return the job, with a key of its settings and files by which a later run knows that it is done."""
        files = [*settings.growth.grids, *(settings.source.paths if isinstance(settings.source, ImageFiles) else ())]
        sizes = [(os.path.basename(path), os.path.isfile(path) and os.path.getsize(path)) for path in files]
        without_paths = replace(settings, growth=replace(settings.growth, population_rasters=None))
        if isinstance(settings.source, ImageFiles):
            without_paths = replace(without_paths, source=ImageFiles((), None, settings.source.dates))
        facts = repr((as_plain(without_paths), settings.area and settings.area.digest, sizes))
        return cls(folder, replace(settings, key=hashlib.sha256(facts.encode()).hexdigest()), host)


class Outcome(NamedTuple):
    """What became of a town. `cause` says why it failed. After an outage or a full disk, others would fail too."""

    status: str
    figures: Mapping[str, float | None] = {}
    warnings: Sequence[str] = ()
    cause: str = ""
    is_general: bool = False


def finished(job: TownJob) -> Outcome | None:
    """Return the outcome of a town whose folder holds the whole study that this job would make, or an update of it."""
    folder = CityFolder(job.folder)
    with suppress(BuiltupError):
        record = read_record(folder)
        if record is None or record.settings.get("key") != job.settings.key:
            return None
        is_whole = all(os.path.isfile(inside(folder.path, name)) for name in record.results)
        if is_whole and record.settings.get("years") == list(job.settings.years):
            figures = {name: value for name, value in record.figures.items() if isinstance(value, (int, float))}
            return Outcome(DONE, {**figures, "image_count": len(record.images)}, record.warnings)
    return None


def failed(job: TownJob, cause: str) -> Outcome:
    """Return the outcome of a town that could not be made."""
    return Outcome(FAILED, cause=cause)


def run_town(
    job: TownJob, monitor: Monitor | None = None, tiling: Tiling | None = None, transport: Transport | None = None
) -> Outcome:
    """Make one town's study. Any error except a cancel becomes its outcome."""
    runner = Runner(monitor or Quiet(), tiling)
    try:
        if not (job.settings.area and job.settings.area.features):
            raise BuiltupError(tr("It has no polygon, and no single point."))
        with cancellable(runner.monitor.check), scratch_space(), opened_study(CityFolder(job.folder), runner) as old:
            make_study(job.settings, old, Run(runner, job.host, transport, Copies(), None))
    except Cancelled:
        raise
    except BuiltupError as error:
        return Outcome(FAILED, cause=str(error), is_general=isinstance(error, (Unanswered, CannotWrite)))
    except Exception as error:  # one town must not stop the rest
        return failed(job, repr(error))
    return finished(job) or failed(job, job.folder)
