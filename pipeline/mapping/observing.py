"""Runs the network once on each image of a collection, and holds the observations in files while a job reads them."""

from __future__ import annotations

import math
import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import asdict, dataclass, replace
from itertools import groupby
from typing import Callable, NamedTuple

from ...core.growth.observations import LAYERS, Observation, is_clear, unobserved
from ...core.learning.network import STRIDE
from ...core.methods.auto.view import step_for
from ...core.methods.method import Model
from ...core.support.messages import tr
from ...geodata.files.disk_space import check_space
from ...geodata.files.outputs import Outputs
from ...geodata.products.scratch import temporary_folder
from ...geodata.rasters.grid import Window
from ...geodata.results.observation_files import WORKING, ObservationFile, observation_metadata, stored_facts
from ...geodata.results.raster_writer import RasterWriter
from ...geodata.vectors.features import load
from ..engine.collection import Collection
from ..engine.coverage import count
from ..engine.settings import SampleOptions
from .cache import Cache, Entry
from .dates import ImageFit, fit_images, observation_of, tell_fits, with_bands
from .screening import dates_without_a_vote

_OPEN_FILES = 120  # macOS allows a process 256
_SHARE = 0.84  # of the progress, if the network runs on every image
_SHARE_IF_CACHED = 0.3


class _Job(NamedTuple):
    image: int
    window: Window


class _Tile(NamedTuple):
    """One image's observation in a window, and how many of its clear pixels lie in the area."""

    job: _Job
    observation: Observation
    clear_in_area: int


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
    cache: Cache | None = None,
) -> Iterator[Observed]:
    """Run the network on each image, and yield the observations of the area and its surroundings.

    `years` and `dates` have the year that each image counts for, and its date for messages. The network does not run
    on an image that the `cache` has.
    """
    training = replace(training, samples=None if training.samples is None else load(training.samples))
    if cache:
        Outputs().check_folder(cache.folder)
    with ExitStack() as opened:
        # The user has chosen the cache's disk, and the system's may be too small for a long series.
        folder = opened.enter_context(temporary_folder(cache.folder if cache else None))
        observer = _Observer(collection, training, folder, cache)
        fits = observer.write_all()
        clear = [index for index in sorted(fits) if fits[index].is_clear]
        files = {}
        for number, index in enumerate(clear, 1):
            stays_open = number * collection.scene.runner.threads <= _OPEN_FILES
            files[index] = ObservationFile(observer.path_of(index), observer.places[index], stays_open=stays_open)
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


class _Observer:
    """Writes a working file for each image into a folder: from the cache if it can, and otherwise with the network.

    `places` are the windows of the grid that the files cover.
    """

    def __init__(self, collection: Collection, training: SampleOptions, folder: str, cache: Cache | None) -> None:
        self._collection = collection
        self._training = training
        self._folder = folder
        self._cache = cache
        self._members = collection.images.members
        self._reach = math.floor(_scale(collection) / 2)
        overlaps = [member.footprint.overlap(collection.surroundings) for member in self._members]
        self.places = [_on_stride(overlap, collection) for overlap in overlaps]
        self._entries: Sequence[Entry] = cache.entries(collection, training, self.places) if cache else []

    def path_of(self, index: int) -> str:
        return os.path.join(self._folder, f"{index}.tif")

    def write_all(self) -> dict[int, ImageFit]:
        """Write the file of each image that has a clear pixel, and return the fit of every image."""
        log = self._collection.scene.runner.monitor
        stored = [stored_facts(entry.path, entry.key) for entry in self._entries]
        fits = {index: ImageFit(**facts) for index, facts in enumerate(stored) if facts}
        missing = [index for index in range(len(self.places)) if index not in fits]
        cache_bytes = self._cache.bytes_a_pixel * sum(self.places[i].size for i in missing) if self._cache else 0
        check_space(self._folder, cache_bytes + LAYERS * sum(place.size for place in self.places))
        if fits:
            log.note(tr("Images whose probabilities are in the cache already: {count}.", count=len(fits)))
            clear = [index for index, fit in fits.items() if fit.is_clear]
            for batch, share in self._batches(clear, _SHARE_IF_CACHED * len(fits) / len(self.places)):
                self._restore(batch, share)
        for batch, share in self._batches(missing, _SHARE):
            models, new_fits = fit_images(self._collection, self._training, batch, share=0.2 * share)
            fits.update(new_fits)
            fits.update(self._observe(models, new_fits, 0.8 * share))
        return fits

    def _batches(self, indices: Sequence[int], share: float) -> Iterator[tuple[Sequence[int], float]]:
        """Yield the images in batches, each with its part of the progress that is then left. All take `share`."""
        advance = self._collection.scene.runner.monitor.stage(share)
        done = 0
        for batch in self._collection.images.in_batches(indices):
            yield batch, share * len(batch) / (len(indices) - share * done)
            done += len(batch)
        advance(bool(indices))

    def _observe(self, models: Mapping[int, Model], fits: Mapping[int, ImageFit], share: float) -> dict[int, ImageFit]:
        """Run the network, and return the fits, which now say whether the area itself was seen."""

        def read(index: int, window: Window) -> Observation:
            return observation_of(self._members[index], models[index], window, self.places[index], reach=self._reach)

        with self._tiles({index: model.halo for index, model in models.items()}, read, share) as images:
            return {index: self._write(index, fits[index], tiles) for index, tiles in images}

    def _write(self, index: int, fit: ImageFit, tiles: Iterable[_Tile]) -> ImageFit:
        """Write one image's working file and its file in the cache, and return its fit.

        A file in the cache gets its final name as soon as it is complete, so that a cancelled run keeps it.
        """
        member = self._members[index]
        entry = self._entries[index] if self._entries else None
        clear = 0
        with ExitStack() as opened:
            working = opened.enter_context(self._working_writer(index))
            if entry:
                outputs = opened.enter_context(Outputs())
                kept = RasterWriter(outputs, entry.path, member.grid, entry.content, 1, self.places[index])
                opened.enter_context(kept)
            for tile in tiles:
                layers = list(tile.observation)
                working.write(tile.job.window, layers)
                if entry:
                    kept.write(tile.job.window, layers[: len(entry.content.names)])
                clear += tile.clear_in_area
            fit = replace(fit, is_clear=clear > 0)
            if entry:
                kept.set_metadata(observation_metadata(member.source.name, entry.key, asdict(fit)))
        return fit

    def _restore(self, indices: Sequence[int], share: float) -> None:
        """Write the working files of images that are in the cache."""

        def read(index: int, window: Window) -> Observation:
            observation = files[index].read(window)
            if files[index].has_bands:
                return observation
            return with_bands(observation, self._members[index], window, reach=self._reach)

        files = {i: ObservationFile(self._entries[i].path, self.places[i], stays_open=False) for i in indices}
        with self._tiles(dict.fromkeys(indices, 0), read, share) as images:
            for index, tiles in images:
                with self._working_writer(index) as writer:
                    for tile in tiles:
                        writer.write(tile.job.window, list(tile.observation))

    @contextmanager
    def _tiles(
        self, halos: Mapping[int, int], read: Callable[[int, Window], Observation], share: float
    ) -> Iterator[Iterator[tuple[int, Iterable[_Tile]]]]:
        """Yield an iterator over the images whose `halos` are given, each with its index and its tiles."""
        scene = self._collection.scene

        def work(job: _Job) -> _Tile:
            if not self._collection.is_near_area(job.window):
                return _Tile(job, unobserved(job.window.shape), 0)
            observation = read(*job)
            return _Tile(job, observation, count(is_clear(observation), scene.inside(job.window)))

        jobs = [
            _Job(index, window)
            for index, halo in halos.items()
            for window in scene.runner.tiling.windows(self.places[index], self._members[index].panel_columns, halo)
        ]
        with scene.runner.results(jobs, work, share) as results:
            yield groupby((tile for _, tile in results), lambda tile: tile.job.image)

    @contextmanager
    def _working_writer(self, index: int) -> Iterator[RasterWriter]:
        member = self._members[index]
        outputs = Outputs(is_scratch=True)
        with outputs, RasterWriter(outputs, self.path_of(index), member.grid, WORKING, 1, self.places[index]) as writer:
            yield writer
        member.close()


def _scale(collection: Collection) -> float:
    return step_for(max(collection.scene.pixel_sides))


def _on_stride(window: Window, collection: Collection) -> Window:
    """Return the window grown to a corner of the network's stride, which is counted from the origin of the map.

    The network's result depends a little on where its stride falls, and must not depend on the outline.
    """
    rows, columns = (max(1, round(STRIDE * step_for(side))) for side in collection.scene.pixel_sides)
    left, top = (math.floor(each + 0.25) for each in collection.images.grid.to_pixels(0, 0))
    up = (window.top - top) % rows
    back = (window.left - left) % columns
    return Window(window.top - up, window.left - back, max(window.rows + up, 1), max(window.columns + back, 1))
