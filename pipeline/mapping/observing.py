"""Runs the network once on each image of a collection, and stores each image's observations in a file."""

from __future__ import annotations

import hashlib
import json
import math
import os
import re
import uuid
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import asdict, dataclass, replace
from itertools import groupby
from typing import NamedTuple

from ...core.growth.observations import Observation, is_clear, unobserved
from ...core.learning.network import STRIDE
from ...core.methods.auto.view import step_for
from ...core.methods.auto.weights import shipped_weights
from ...core.methods.method import Model
from ...core.support.messages import tr
from ...geodata.files.disk_space import check_space
from ...geodata.files.outputs import Outputs
from ...geodata.imagery.many import Member
from ...geodata.products.scratch import is_scratch, scratch_folder
from ...geodata.rasters.grid import Window
from ...geodata.results.observation_files import OBSERVATION, ObservationFile, observation_metadata, stored_facts
from ...geodata.results.raster_writer import RasterWriter
from ...geodata.vectors.features import load
from ...version import __version__
from ..engine.collection import Collection
from ..engine.coverage import count
from ..engine.record import parameters_of
from ..engine.settings import SampleOptions
from .dates import ImageFit, fit_images, observation_of, tell_fits
from .screening import dates_without_a_vote

_LONGEST_STEM = 100
_STORED_BYTES = 6  # for each pixel and date, once compressed
_OPEN_FILES = 120  # macOS allows a process 256


class _Entry(NamedTuple):
    """An image's observation file: its path, the window of the grid that it covers, and a hash of all its inputs."""

    path: str
    place: Window
    key: str


class _Job(NamedTuple):
    image: int
    window: Window


@dataclass(frozen=True)
class Observed:
    """The stored observations of a collection: each image's built-up probabilities and reflectance.

    `files` and `fits` are keyed by the index of each image that has a clear pixel in the area, and a vote.
    """

    collection: Collection
    files: dict[int, ObservationFile]
    fits: dict[int, ImageFit]

    @property
    def scale(self) -> float:
        """The number of pixels in 30 m."""
        return _scale(self.collection)


@contextmanager
def open_observed(
    collection: Collection,
    training: SampleOptions,
    *,
    years: Sequence[float],
    dates: Sequence[str],
    cache: str | None = None,
) -> Iterator[Observed]:
    """Run the network on each image, and yield the observations of the area and its surroundings.

    `years` and `dates` have the year that each image counts for, and its date for messages. Observations that are in
    the `cache` folder already are used again.
    """
    log = collection.scene.runner.monitor
    folder = cache or scratch_folder()
    training = replace(training, samples=None if training.samples is None else load(training.samples))
    names = _cache_names(collection)
    entries = [
        _entry(collection, index, training, folder, names[index] if cache else None) for index in range(len(names))
    ]
    stored = {index: stored_facts(entry.path, entry.key) for index, entry in enumerate(entries) if cache}
    fits = {index: ImageFit(**facts) for index, facts in stored.items() if facts}
    if fits:
        log.note(tr("Images whose probabilities are in the cache already: {count}.", count=len(fits)))
    missing = [index for index in range(len(entries)) if index not in fits]
    advance = log.stage(0.84)
    if missing:
        Outputs().check_folder(folder)
        check_space(folder, _STORED_BYTES * sum(entries[index].place.size for index in missing))
    for batch in collection.images.in_batches(missing):
        done = len(missing) - len(entries) + len(fits)
        share = 0.84 * len(batch) / (len(missing) - 0.84 * done)  # of the progress that is left
        models, new_fits = fit_images(collection, training, batch, share=0.2 * share)
        fits.update({**new_fits, **_observe(collection, entries, models, new_fits, 0.8 * share)})
    advance(bool(missing))
    clear = [index for index in sorted(fits) if fits[index].is_clear]
    with ExitStack() as opened:
        files = {}
        for number, index in enumerate(clear, 1):
            stays_open = number * collection.scene.runner.threads <= _OPEN_FILES
            files[index] = ObservationFile(entries[index].path, entries[index].place, stays_open=stays_open)
            opened.callback(files[index].close)
        left_out = dates_without_a_vote(
            collection,
            lambda index, window: files[index].read(window),
            {index: years[index] for index in clear},
            dict(enumerate(dates)),
            scale=_scale(collection),
            is_stored=True,
        )
        tell_fits(collection, training, fits, left_out)
        voting = [index for index in clear if index not in left_out]
        yield Observed(collection, {index: files[index] for index in voting}, {index: fits[index] for index in voting})


def _scale(collection: Collection) -> float:
    return step_for(max(collection.scene.pixel_sides))


def _cache_names(collection: Collection) -> list[str]:
    """Return a file name for each image. Images in different folders may have the same name."""
    names = []
    uses: Counter[str] = Counter()
    for source in collection.sources:
        stem = re.sub(r"[^\w.-]", "_", source.name.removesuffix(".tif"))[-_LONGEST_STEM:]
        uses[stem.casefold()] += 1
        repeat = uses[stem.casefold()]
        names.append(f"{stem}.observed.tif" if repeat == 1 else f"{stem}.observed{repeat}.tif")
    return names


def _entry(collection: Collection, index: int, training: SampleOptions, folder: str, name: str | None) -> _Entry:
    """Return an image's file. Only one that has a `name` is kept for later runs."""
    member = collection.images.members[index]
    reading = collection.scene.reading
    place = _on_stride(member.footprint.overlap(collection.surroundings), collection)
    if not name:
        return _Entry(os.path.join(folder, f"{index}.tif"), place, "")
    grid = member.grid.crop(place)
    # An archive stands for the files inside it, and a file of several dates for the image of each.
    stats = [os.stat(file) for file in member.source.files if os.path.isfile(file) and not is_scratch(file)]
    depends_on = [
        [__version__, shipped_weights().sha256],
        parameters_of(replace(reading, area=None), replace(training, samples=None)),
        [None if each is None else load(each).digest for each in (reading.area, training.samples)],
        [member.source.name, *((each.st_size, each.st_mtime_ns) for each in stats)] if stats else uuid.uuid4().hex,
        [grid.rows, grid.columns, [f"{term:.10g}" for term in grid.transform], grid.crs],
    ]
    return _Entry(os.path.join(folder, name), place, hashlib.sha256(json.dumps(depends_on).encode()).hexdigest())


def _on_stride(window: Window, collection: Collection) -> Window:
    """Return the window grown to a corner of the network's stride, which is counted from the origin of the map.

    The network's result depends a little on where its stride falls, and must not depend on the outline.
    """
    rows, columns = (max(1, round(STRIDE * step_for(side))) for side in collection.scene.pixel_sides)
    left, top = (math.floor(each + 0.25) for each in collection.images.grid.to_pixels(0, 0))
    up = (window.top - top) % rows
    back = (window.left - left) % columns
    return Window(window.top - up, window.left - back, max(window.rows + up, 1), max(window.columns + back, 1))


def _observe(
    collection: Collection, entries: Sequence[_Entry], models: dict[int, Model], fits: dict[int, ImageFit], share: float
) -> dict[int, ImageFit]:
    """Write a file for each of the `models`, and return their fits, which now say whether the area itself was seen."""
    scene = collection.scene
    members = collection.images.members
    reach = math.floor(_scale(collection) / 2)

    def work(job: _Job) -> tuple[Observation, int]:
        if not collection.is_near_area(job.window):
            return unobserved(job.window.shape), 0
        observation = observation_of(
            members[job.image], models[job.image], job.window, entries[job.image].place, reach=reach
        )
        return observation, count(is_clear(observation), scene.inside(job.window))

    jobs = [
        _Job(index, window)
        for index, model in models.items()
        for window in scene.runner.tiling.windows(entries[index].place, members[index].panel_columns, model.halo)
    ]
    seen = {}
    with scene.runner.results(jobs, work, share) as results:
        for index, tiles in groupby(results, lambda result: result[0].image):
            seen[index] = _write(members[index], entries[index], fits[index], tiles)
            members[index].close()
    return seen


def _write(
    member: Member, entry: _Entry, fit: ImageFit, tiles: Iterable[tuple[_Job, tuple[Observation, int]]]
) -> ImageFit:
    """Write one image's observations, and return its fit.

    Each file gets its final name as soon as it is complete, so that a cancelled run keeps its finished files.
    """
    clear = 0
    outputs = Outputs(is_scratch=not entry.key)
    with outputs, RasterWriter(outputs, entry.path, member.grid, OBSERVATION, 1, entry.place) as writer:
        for job, (observation, more) in tiles:
            writer.write(job.window, list(observation))
            clear += more
        fit = replace(fit, is_clear=clear > 0)
        writer.set_metadata(observation_metadata(member.source.name, entry.key, asdict(fit)))
    return fit
