"""The folder of a city, which holds the results of one run, its images, and a cache."""

from __future__ import annotations

import datetime
import json
import os
import re
from collections.abc import Iterable
from contextlib import suppress
from itertools import count

from osgeo import ogr

from ...core.support.errors import BuiltupError
from ...core.support.log import Log
from ...core.support.messages import tr
from ...geodata.files.outputs import Outputs, PathLike, same_file, side_files
from ...geodata.rasters.grid import Grid
from ...geodata.results import provenance
from ...geodata.results.vector_writer import VectorWriter
from ...geodata.results.yearly_maps import FIRST_BUILT_UP, is_of_a_timeline, not_ours, without, yearly_maps_in
from ...geodata.results.years import losses_path
from ...geodata.styles.saving import has_own_style_inside, is_own_style, style_path
from ...geodata.vectors.corrections import Corrections
from ...geodata.vectors.features import load

_EARLIER, _KEPT_FIELD = "earlier", "built_in"


class CityFolder:
    """Names the files in a city's folder, and tells the plugin's results apart from the user's own files."""

    def __init__(self, path: PathLike) -> None:
        self.path = os.fspath(path)
        self.images, self.cache = os.path.join(path, "images"), os.path.join(path, "cache")
        self.years, self.doubt = os.path.join(path, FIRST_BUILT_UP), os.path.join(path, "doubtful.tif")
        self.table, self.report = os.path.join(path, "areas.csv"), os.path.join(path, "report.html")
        self.corrections = os.path.join(path, "kept_corrections.gpkg")
        self.points, self.project = os.path.join(path, "points.gpkg"), os.path.join(path, "project.qgz")
        self.study = os.path.join(path, "study")
        self.form = [os.path.join(self.study, name) for name in ("form.tif", "urban_extent.gpkg", "form.csv")]
        self.heat = [os.path.join(self.study, name) for name in ("heat.tif", "heat.csv")]
        self.replaced = os.path.join(self.study, "replaced.csv")
        self.zone_layer = os.path.join(self.study, "zones.gpkg")

    def picture(self, year: int) -> str:
        """Return the path of the satellite picture of a year."""
        return os.path.join(self.study, f"picture_{year}.tif")

    def pictures(self) -> dict[int, str]:
        """Return the pictures that the folder holds, by year, from the earliest on."""
        names = sorted(os.listdir(self.study)) if os.path.isdir(self.study) else []
        years = [int(found[1]) for name in names if (found := re.fullmatch(r"picture_(\d{4})\.tif", name))]
        return {year: self.picture(year) for year in years}

    def keep_corrections(self, corrections: Corrections, log: Log) -> None:
        """Save a copy of the corrections, for later runs that are given none."""
        features = corrections.features
        if not features.crs or same_file(features.path or self.path, self.corrections):
            return
        if os.path.exists(self.corrections) and not self._has_kept_corrections():
            log.warn(str(not_ours(self.corrections)))
            return
        with Outputs() as outputs:
            rows = [
                (feature.wkb, [value]) for feature, value in zip(features.features, corrections.values) if feature.wkb
            ]
            grid = Grid(1, 1, (0, 1, 0, 0, 0, -1), features.crs)
            VectorWriter(outputs, self.corrections, grid).write(ogr.wkbUnknown, {_KEPT_FIELD: float}, rows)

    def kept_corrections(self, log: Log) -> Corrections | None:
        """Return the corrections of an earlier run, which hold until the user deletes their file."""
        if not self._has_kept_corrections():
            return None
        log.warn(
            tr(
                "The corrections of an earlier run are applied again; delete {path} to drop them.",
                path=self.corrections,
            )
        )
        return Corrections.of(self.corrections, _KEPT_FIELD)

    def _has_kept_corrections(self) -> bool:
        with suppress(BuiltupError):
            return os.path.isfile(self.corrections) and load(self.corrections).has(_KEPT_FIELD)
        return False

    def own_results(self) -> list[str]:
        """Return the results that earlier runs left. A file counts only if both its name and its content are ours."""
        named = [self.years, losses_path(self.years), self.doubt, self.table, self.report, *yearly_maps_in(self.path)]
        named += [*self.form, *self.heat, self.replaced, self.zone_layer, *self.pictures().values()]
        return [path for path in named if os.path.isfile(path) and self._is_own(path)]

    def refuse_foreign(self, paths: Iterable[str]) -> None:
        """Raise an error if a run would overwrite a file that the plugin did not make."""
        for path in paths:
            if os.path.isfile(path) and not self._is_own(path):
                raise not_ours(path)

    def put_away(self, earlier: Iterable[str], written: Iterable[PathLike | None], log: Log) -> None:
        """Move those `earlier` results that were not `written` again into a new sub-folder."""
        stale = without(earlier, written)
        if not stale:
            return
        names = (f"{datetime.date.today()}_{number}" for number in count(1))
        target = next(p for p in (os.path.join(self.path, _EARLIER, name) for name in names) if not os.path.lexists(p))
        moved, stuck = [], []
        for path in stale:
            try:
                os.makedirs(target, exist_ok=True)
                for file in (
                    path,
                    *side_files(path),
                    *filter(is_own_style, [style_path(path)] * path.endswith(".tif")),
                ):
                    os.rename(file, os.path.join(target, os.path.basename(file)))
                moved.append(os.path.basename(path))
            except OSError:
                stuck.append(os.path.basename(path))
        if moved:
            log.note(
                tr("Results of an earlier run were moved to {folder}: {names}.", folder=target, names=", ".join(moved))
            )
        if stuck:
            log.warn(
                tr(
                    "These files are from an earlier run, and could not be moved away; do not use them with the new "
                    "results: {names}.",
                    names=", ".join(stuck),
                )
            )

    def _is_own(self, path: str) -> bool:
        if os.path.dirname(path) == self.study:
            return _is_of_a_study(path)
        if path in (self.table, self.report):
            with suppress(OSError), open(path, encoding="utf-8-sig", errors="replace") as file:
                return file.readline().startswith("zone,year,") if path == self.table else "builtup:city" in file.read()
            return False
        if is_of_a_timeline(path):
            return True
        # The map of a single year is made by `auto`, from stacks in this folder.
        with suppress(KeyError, TypeError, ValueError, OSError):
            metadata, stacks = provenance.metadata_of(path), os.listdir(self.images)
            names = [image["name"] for image in json.loads(metadata["BUILTUP_IMAGES"])]
            return metadata["BUILTUP_METHOD"] == "auto" and any(name in stack for name in names for stack in stacks)
        return False


def _is_of_a_study(path: str) -> bool:
    if path.endswith(".gpkg"):
        return has_own_style_inside(path)
    if path.endswith(".tif"):
        return provenance.metadata_of(path).get("BUILTUP_KIND") in ("form", "heat", "picture")
    with suppress(OSError), open(path, encoding="utf-8-sig", errors="replace") as file:
        return file.readline().startswith(("zone,year,since,", "zone,date,", "zone,class,"))
    return False
