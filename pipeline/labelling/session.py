"""A labelling session: the reference points of a map, the current point, and the area estimate so far."""

from __future__ import annotations

import os
from collections.abc import Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import ExitStack, closing
from typing import NamedTuple

from osgeo import osr

from ...core.assessing import growth_labels
from ...core.assessing.stratified import points_for
from ...core.support.errors import BuiltupError
from ...core.support.messages import tr
from ...geodata.files.draft_folder import inside, new_earlier
from ...geodata.files.outputs import PathLike, as_write_error, same_file, side_files
from ...geodata.products.scratch import scratch_space
from ...geodata.rasters.gdal_calls import crs_from, same_crs
from ...geodata.rasters.header import read_header
from ...geodata.results.labelling_form import label_names
from ...geodata.results.map_bands import year_of_map
from ...geodata.results.maps import BuiltupMap
from ...geodata.results.years import YearRaster, holds_years
from ...geodata.styles.legends import listed_years
from ...geodata.styles.saving import style_path
from ...geodata.vectors.drawn_points import DrawnPoints, are_drawn
from ...geodata.vectors.features import load
from ...geodata.vectors.kept_strata import kept_strata_of, strata_path
from ...geodata.vectors.point_labels import LabelledPoint, read_points, save_label
from ..assessing.accuracy import assess_accuracy
from ..assessing.reach_of_points import misfit_of, misfit_of_design, share_in_strata
from ..assessing.reference_points import draw_sample
from ..assessing.result import AccuracyResult
from ..city.folder import CityFolder
from ..city.older_folders import stacks_of
from ..city.record import read_record
from ..city.recorded_settings import image_files_in, reading_in
from ..engine.collection import listed
from ..engine.monitor import Quiet
from ..engine.settings import ImageOptions
from ..engine.tiles import Runner
from .views import PointView, PointViews, pixel_corners

DEFAULT_COUNT = 300
_AHEAD = 2  # points that are read while the user looks at this one


class Inputs(NamedTuple):
    """The files that a labelling session works on.

    `map` is a map or a raster of years, and `images` are its images, which `reading` says how to read. The file of
    `points` need not exist yet. `study` is the city's folder, if the map is that of a study.
    """

    map: str
    images: Sequence[str]
    points: str
    reading: ImageOptions = ImageOptions()
    study: CityFolder | None = None

    @classmethod
    def of_city(cls, path: PathLike) -> Inputs:
        """Return the inputs in an output folder of `city`: its result, and the images that it was made from."""
        folder = CityFolder(path)
        result = folder.require_map()
        record = read_record(folder)
        if record and (files := image_files_in(record, folder)):
            return cls(result, files.paths, folder.points, reading_in(record, folder), folder)
        return cls(result, list(stacks_of(folder, result)), folder.points, study=folder if folder.is_study else None)

    @classmethod
    def of_map(cls, path: PathLike, images: Sequence[PathLike] = (), folder: PathLike | None = None) -> Inputs:
        """Return the inputs for a map and its images. The points are kept in a file beside the map."""
        beside = CityFolder(os.path.dirname(os.path.abspath(path)))
        if beside.is_study and same_file(os.fspath(path), beside.present_map() or "") and not (images or folder):
            return cls.of_city(beside.path)
        found = listed(images, folder) if images or folder else []
        return cls(os.fspath(path), found, os.path.splitext(path)[0] + "_points.gpkg")


def put_points_away(inputs: Inputs) -> str:
    """Move the points, with their labels and their strata, into a sub-folder, so that a new set can be drawn."""
    folder = os.path.dirname(os.path.abspath(inputs.points))
    earlier = inside(folder, new_earlier(folder))
    paths = [inputs.points, *side_files(inputs.points), strata_path(inputs.points), style_path(inputs.points)]
    for path in filter(os.path.isfile, paths):
        with as_write_error(path):
            os.makedirs(earlier, exist_ok=True)
            os.rename(path, os.path.join(earlier, os.path.basename(path)))
    return earlier


class Progress(NamedTuple):
    """The area estimate from the points that are labelled so far.

    `margin` is half the 95% interval, in hectares. `more_points` is how many more must be labelled to reach the target
    margin.
    """

    hectares: float | None
    margin: float | None
    more_points: int | None


class Session:
    """Leads the user through the reference points of a map, and saves each label at once.

    It draws the points if their file does not exist yet. `misfit` says why they cannot assess the whole map, if they
    are for other years or another outline. Close it when done.
    """

    def __init__(self, inputs: Inputs, *, count: int = DEFAULT_COUNT) -> None:
        self.inputs = inputs
        self.log = Quiet()
        header = read_header(inputs.map)
        if not os.path.exists(inputs.points):
            draw_sample(inputs.map, inputs.points, count=count, monitor=self.log)
        features = load(inputs.points)
        kept = kept_strata_of(features)
        self.grid = read_header(kept.path).grid if kept else header.grid
        if not are_drawn(features) or not same_crs(features.crs, self.grid.crs):
            raise BuiltupError(
                tr(
                    "{path} holds no points that were drawn from this map; rename the file, or move it to another "
                    "folder.",
                    path=inputs.points,
                )
            )
        drawn = DrawnPoints.of(features)
        self.period = (drawn.first, drawn.last) if drawn.first and drawn.last else None
        self.names = label_names(self.period)
        with closing((YearRaster if holds_years(inputs.map) else BuiltupMap)(inputs.map, Quiet())) as mapped:
            self._map_years = mapped.years if isinstance(mapped, YearRaster) else []
            share = share_in_strata(kept, mapped, Runner(Quiet())) if kept else None
        labelled = [year for year in (drawn.first, drawn.last) if year]
        self.misfit = misfit_of_design(labelled, share, self._map_years)
        self.points: list[LabelledPoint] = read_points(inputs.points)
        self.index = self._next_unlabelled(-1)

        years: list[float] = [drawn.last or year_of_map(header, None) or 0]
        if self.period:
            own = listed_years(header.metadata)
            shown_years = {*self.period, *(year for year in own if self.period[0] < year < self.period[1])}
            years = sorted(shown_years)
        # One thread opens, reads and closes the images, since GDAL's handles and the scratch space belong to it.
        self._reader = ThreadPoolExecutor(1, "builtup")
        self._opened = ExitStack()
        self._views = self._reader.submit(self._open_images, years, header.metadata)
        self._read: dict[int, Future[PointView]] = {}

    @property
    def current(self) -> LabelledPoint:
        return self.points[self.index]

    @property
    def labelled(self) -> int:
        """The number of points that have a label."""
        return sum(point.label is not None for point in self.points)

    def view(self) -> Future[PointView]:
        """Return what the images show of the current point, and start reading the next ones."""
        wanted = [self.index]
        for _ in range(_AHEAD):
            wanted.append(self._next_unlabelled(wanted[-1]))
        for index in self._read.keys() - {*wanted, self.index - 1}:
            self._read.pop(index).cancel()
        for index in wanted:
            if index not in self._read:
                self._read[index] = self._reader.submit(self._view_of, self.points[index])
        return self._read[self.index]

    def label(self, value: int) -> None:
        """Save the current point's label, and go on to the next point that has none."""
        if value not in self.names and value != growth_labels.CANNOT_TELL:
            raise ValueError(f"{value} is not one of the labels {list(self.names)}")
        save_label(self.inputs.points, point := self.current._replace(label=value))
        self.points[self.index] = point
        self.index = self._next_unlabelled(self.index)

    def note(self, text: str) -> None:
        """Save a note on the current point."""
        if text.strip() != self.current.note:
            save_label(self.inputs.points, point := self.current._replace(note=text.strip()))
            self.points[self.index] = point

    def step(self, by: int) -> None:
        """Move forward by this many points, or back if it is negative, and stop at the first or last point."""
        self.index = min(max(self.index + by, 0), len(self.points) - 1)

    def add_points(self, count: int) -> None:
        """Draw `count` more points, and go to the first point that has no label."""
        draw_sample(self.inputs.map, self.inputs.points, count=count, points=self.inputs.points, monitor=Quiet())
        self.points = read_points(self.inputs.points)
        self.index = self._next_unlabelled(-1)

    def assess(self, report: PathLike | None = None) -> AccuracyResult:
        """Assess the map against the points that are labelled so far, and write the `report` if given."""
        return assess_accuracy(self.inputs.map, report, reference=self.inputs.points, monitor=Quiet())

    def progress(self, wanted_share: float) -> Progress:
        """Return the estimate so far. `wanted_share` is the target half interval, as a share of the estimate."""
        result = self.assess()
        if misfit := misfit_of(result, self._map_years):
            raise BuiltupError(misfit)
        hectares = result.adjusted_ha
        margin = result.adjusted_ha_ci
        if not (hectares and margin):
            return Progress(hectares, None, None)
        more_points = max(points_for(wanted_share * hectares, margin, self.labelled) - self.labelled, 0)
        return Progress(hectares, margin, more_points)

    def outline(self) -> list[list[float]]:
        """Return the corners of the current point's pixel, in the map's coordinates."""
        return list(pixel_corners(self.grid, self.current.x, self.current.y).tolist())

    def links(self) -> dict[str, str]:
        """Return the URLs of high-resolution imagery of the current point, by the name of the service."""
        if not self.grid.crs or crs_from(self.grid.crs).IsLocal():
            return {}
        onto = osr.CoordinateTransformation(crs_from(self.grid.crs), crs_from("EPSG:4326"))
        longitude, latitude, _ = onto.TransformPoint(self.current.x, self.current.y)
        return {
            "Esri Wayback": f"https://livingatlas.arcgis.com/wayback/#mapCenter={longitude:.6f},{latitude:.6f},18",
            "Google Earth": f"https://earth.google.com/web/@{latitude:.6f},{longitude:.6f},0a,400d,35y,0h,0t,0r",
        }

    def close(self) -> None:
        for future in self._read.values():
            future.cancel()
        self._reader.submit(self._opened.close)
        self._reader.shutdown()

    def _next_unlabelled(self, after: int) -> int:
        """Return the index of the next point without a label or, if all are labelled, of the next point."""
        order = [*range(after + 1, len(self.points)), *range(after + 1)]
        return next((i for i in order if self.points[i].label is None), min(after + 1, len(self.points) - 1))

    def _open_images(self, years: Sequence[float], metadata: dict[str, str]) -> PointViews:
        self._opened.enter_context(scratch_space())
        views = closing(PointViews(self.inputs.images, self.inputs.reading, self.grid, years, metadata, self.log))
        return self._opened.enter_context(views)

    def _view_of(self, point: LabelledPoint) -> PointView:
        return self._views.result().at(point.x, point.y)
