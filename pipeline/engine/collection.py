"""Several images that are open for one job: listed, checked, and put on one grid."""

from __future__ import annotations

import math
import os
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from dataclasses import dataclass, replace
from typing import Union

from ...core.methods.auto.view import step_for
from ...core.spectra.bands import REFLECTIVE, THERMAL, all_roles
from ...core.support.errors import BuiltupError
from ...core.support.log import Log
from ...core.support.messages import tr
from ...geodata.files.outputs import PathLike, same_file
from ...geodata.imagery.dates_in_file import each_date
from ...geodata.imagery.in_words import images_in_words
from ...geodata.imagery.many import Images
from ...geodata.imagery.reader import finest_grid
from ...geodata.products.folders import find_products
from ...geodata.rasters.grid import Grid, Window
from ...geodata.rasters.ground import Ground
from ...geodata.rasters.source import VITAL, Source
from ...geodata.vectors.features import Features, load
from ...geodata.vectors.placement import Placement, no_overlap, outline_of
from .monitor import Monitor, Part
from .scene import Scene, haze_of
from .settings import ImageOptions
from .tiles import Runner

Paths = Union[PathLike, Sequence[PathLike], None]
MAX_IMAGES = 1_000
_TILE_BYTES = 220 * 2**20  # of all threads together
_LISTED_NAMES = 3
_MIN_MARGIN = 64  # around the area, in pixels of 30 m
_MIN_SIDE = 512  # of the surroundings, in pixels of 30 m
_FINEST_SCALE = 3


def by_date(paths: Sequence[str], *, of_temperature: bool = False) -> list[str]:
    """Return the images, with a file that holds several dates split into one image for each date."""
    images = [image for path in paths for image in each_date(path, of_temperature=of_temperature)]
    if len(images) > MAX_IMAGES:
        raise BuiltupError(tr("Give from 1 to {limit:,} images, in IMAGES or as a FOLDER.", limit=MAX_IMAGES))
    return images


def listed(
    images: Paths, folder: PathLike | None = None, output: PathLike = "", *, of_temperature: bool = False
) -> list[str]:
    """Return the paths of the given images, followed by those in the folder in order of name.

    A file in the folder that is the `output` of an earlier run is left out. With `of_temperature`, the folder's
    rasters of temperature count too.
    """
    given: Sequence[PathLike] = [images] if isinstance(images, (str, os.PathLike)) else images or []
    found = [each.path for each in find_products(os.fspath(folder), of_temperature=of_temperature)] if folder else []
    paths = [*(os.fspath(path) for path in given), *(path for path in found if not same_file(path, os.fspath(output)))]
    if not 0 < len(paths) <= MAX_IMAGES:
        raise BuiltupError(tr("Give from 1 to {limit:,} images, in IMAGES or as a FOLDER.", limit=MAX_IMAGES))
    return paths


class Remarks:
    """Collects the warnings of several images, so that a warning which many share is logged only once."""

    def __init__(self) -> None:
        self._names: dict[str, list[str]] = defaultdict(list)

    def add(self, name: str, log: Log) -> None:
        self.add_texts(name, log.warnings)

    def add_texts(self, name: str, warnings: Sequence[str]) -> None:
        for text in warnings:
            self._names[text].append(name)

    def tell(self, log: Log) -> None:
        """Log each warning once, with the names of the images that it concerns."""
        for text, names in self._names.items():
            log.warn(f"{in_short(sorted(names))}: {text}")


def in_short(names: Sequence[str]) -> str:
    """Return a few image names as a list, or many as the first name and a count."""
    if len(names) <= _LISTED_NAMES:
        return ", ".join(names)
    return tr("{first} and {count} more images", first=names[0], count=len(names) - 1)


@dataclass
class Collection:
    """Several open images on one grid.

    `places` holds each image's index among the paths that were given. `scene` has the common grid and the area.
    Statistics come from the land within `margin` pixels of the area.
    """

    images: Images
    places: list[int]
    scene: Scene
    margin: int = 0

    @property
    def surroundings(self) -> Window:
        """The window of the area together with its margin."""
        return self.scene.extent.grown(self.margin).overlap(self.images.grid.window)

    def is_near_area(self, window: Window) -> bool:
        return self.scene.area is None or self.scene.area.touches(window.grown(self.margin))

    @property
    def sources(self) -> list[Source]:
        return [member.source for member in self.images.members]

    def scene_of(self, index: int, monitor: Monitor, *, threads: int = 0) -> Scene:
        """Return one of the images as a scene of its own. With 0 `threads` it uses as many as the job does."""
        member = self.images.members[index]
        whole = self.scene
        reading = whole.reading
        if self.margin and reading.fit_area is None:
            reading = replace(reading, fit_area=outline_of(self.surroundings, self.images.grid))
        tiling = replace(whole.runner.tiling, threads=threads or whole.runner.tiling.threads)
        return Scene(member.source, member, reading, Runner(monitor, tiling))

    def windows(self, halo: int, bytes_per_image: int) -> list[Window]:
        """Return tiles small enough that each thread can hold `bytes_per_image` for each pixel of every image.

        It may also lower the runner's number of threads.
        """
        runner = self.scene.runner
        extent = self.scene.extent
        images = self.images
        depth = bytes_per_image * max(len(images.touching(block)) for block in extent.split(1024, 1024)) + 100
        runner.threads = max(1, min(runner.threads, _TILE_BYTES // (depth * 2**15)))
        pixels = max(_TILE_BYTES // (depth * runner.threads), 2**12)
        if images.reads_whole_rows and not images.has_caches and not halo:  # or each strip is decoded for every tile
            strips = extent.split(max(1, min(runner.tiling.rows, pixels // extent.columns)), extent.columns)
            return list(strips)
        rows = min(runner.tiling.rows, 256 if pixels >= 2**16 else 128)
        columns = min(runner.tiling.columns_for(halo), 1 << (pixels // rows).bit_length() - 1)
        return replace(runner.tiling, rows=rows, columns=columns).windows(extent, images.panel_columns)


@contextmanager
def open_collection(
    paths: Sequence[str],
    needed: Sequence[str],
    reading: ImageOptions,
    runner: Runner,
    *,
    as_series: bool = False,
    is_checked: bool = False,
    of_temperature: bool = False,
) -> Iterator[Collection]:
    """Open the images that overlap the area, with the `needed` bands or, if none are named, those that all have.

    The grid is that of the first image. For a series it is that of the first image whose pixels are nearest to 30 m,
    and the land around the area is read too: neither the order of the images nor the outline should change the result.
    Images that the job has opened before (`is_checked`) are not described again in the log. With `of_temperature`,
    a thermal band is enough, and the other `needed` bands are read only if all the images have them.
    """
    if reading.pansharpen:
        raise BuiltupError(tr("Several images cannot be sharpened together; prepare each one first."))
    area = None if reading.area is None else load(reading.area)
    reading = replace(reading, area=area)
    own_log = Part(runner.monitor, 0.05) if is_checked else runner.monitor
    found = _usable(paths, ["thermal"] if of_temperature else needed, reading, area, own_log)
    if as_series:
        unlikeness = {grid: _unlike_landsat(grid) for grid in {grid for _, grid in found.values()}}
        leader = min(found, key=lambda place: unlikeness[found[place][1]])
        if leader != next(iter(found)):
            name = found[leader][0].name
            runner.monitor.note(tr("The result is on the grid of {name}, whose pixels are nearest to 30 m.", name=name))
        found = {leader: found[leader], **found}
    sources, grids = zip(*found.values())
    roles = needed or _shared_roles(sources, runner.monitor)
    if of_temperature and not all(set(needed) <= source.bands.keys() for source in sources):
        roles = ["thermal"]
    with closing(Images(sources, grids, roles, reading.flags, runner.threads)) as images:
        name = in_short([source.name for source in sources])
        dates = sorted(source.date for source in sources if source.date)
        files = (*paths, *(file for source in sources for file in source.files))
        whole = replace(sources[0], name=name, date=dates[len(dates) // 2] if dates else "", files=files)
        collection = Collection(images, list(found), Scene(whole, images.members[0], reading, runner))
        if not of_temperature:
            understood = images_in_words(sources, roles, collection.scene.ground, bool(reading.flags))
            runner.monitor.read(name, understood)
        if as_series and area:
            collection.margin = _margin(collection.scene)
        if reading.dark_object and len(roles) > 1:
            remarks = Remarks()
            for index, member in enumerate(images.members):
                log = Part(runner.monitor, 0.1 / len(sources))
                member.image.subtract(haze_of(collection.scene_of(index, log)))
                remarks.add(member.source.name, log)
            remarks.tell(runner.monitor)
        yield collection


def _unlike_landsat(grid: Grid) -> float:
    """Return how far a grid's pixel size is from 30 m, which is 0 for about 30 m. Finer pixels win a tie."""
    ground = Ground.of(grid)
    step = step_for(ground.pixel_size) if ground else 1
    return round(abs(math.log(step)), 1) + 0.01 * (step < 1)


def _margin(scene: Scene) -> int:
    scale = min(max(step_for(max(scene.pixel_sides)), 1), _FINEST_SCALE)
    margin = max(_MIN_MARGIN * scale, (_MIN_SIDE * scale - math.sqrt(scene.extent.size)) / 2)
    return math.ceil(margin)


def _usable(
    paths: Sequence[str], needed: Sequence[str], reading: ImageOptions, area: Features | None, log: Monitor
) -> dict[int, tuple[Source, Grid]]:
    found = {}
    remarks = Remarks()
    errors = []
    seen = set()
    main = "thermal" if list(needed) == ["thermal"] else "nir"
    for place, path in enumerate(paths):
        own = Part(log, 0.05 / len(paths))
        try:
            source = reading.source(path, own) if main == "nir" else reading.temperature(path, own)
            source.require(needed or VITAL)
            reflective = [band for role, band in source.bands.items() if role in REFLECTIVE]
            grid = finest_grid(reflective or [source.bands[main]])
        except BuiltupError as error:
            errors.append(error)
            log.warn(tr("{name} is left out: {reason}", name=os.path.basename(path.rstrip("/\\")), reason=error))
            continue
        own.progress(1.0)
        placed = Placement(area, grid) if area else None
        identity = os.path.realpath(source.bands[main].path), source.bands[main].number
        if placed and not placed.placed and placed.outside:
            log.note(tr("{name} misses the area, and is skipped.", name=source.name))
        elif identity in seen:
            log.note(tr("{name} is given twice, and counts once.", name=source.name))
        else:
            if reading.flags and "quality" in source.absent:
                own.warn(source.absent["quality"])
            log.note(f"{source.name}: " + " ".join(own.notes).removeprefix(f"{source.name}: "))
            remarks.add(source.name, own)
            found[place] = source, grid
            seen.add(identity)
    if not found:
        raise no_overlap(area.name) if area and len(errors) < len(paths) else errors[0]
    remarks.tell(log)
    return found


def _shared_roles(sources: Sequence[Source], log: Log) -> list[str]:
    """Return the bands that all images have. Temperature must be in kelvin, as raw counts differ between sensors."""
    shared = []
    for role in all_roles({role for source in sources for role in source.bands}):
        unit = sources[0].bands[role].unit if role in sources[0].bands else None
        lacking = [s.name for s in sources if role not in s.bands or (role in THERMAL and s.bands[role].unit != unit)]
        if lacking:
            say = log.note if role in THERMAL else log.warn
            say(tr("The {role} band is left out, as {name} does not have it.", role=role, name=lacking[0]))
        else:
            shared.append(role)
    return shared
