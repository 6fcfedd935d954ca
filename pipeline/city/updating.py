"""Makes a city's study again from its record."""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import replace

from ...core.support.errors import BuiltupError
from ...core.support.messages import tr
from ...geodata.catalogue.transport import Transport
from ...geodata.files.outputs import PathLike
from ...geodata.vectors.features import Vector
from ..engine.collection import listed
from ..engine.monitor import Monitor, monitored
from ..engine.settings import CorrectionOptions
from ..engine.tiles import Runner, Tiling
from . import older_folders
from .folder import CityFolder
from .host import Host
from .making import CityResult, Copies, Run, make_study, opened_study
from .recorded_settings import settings_in
from .settings import ImageFiles, Settings, years_of_study


@monitored
def update_study(
    study: PathLike,
    output: PathLike | None = None,
    table: PathLike | None = None,
    report: PathLike | None = None,
    *,
    years: str | float | Sequence[float] | None = None,
    corrections: Vector | None = None,
    value_field: str | None = None,
    title: str | None = None,
    transport: Transport | None = None,
    host: Host | None = None,
    monitor: Monitor | None = None,
    tiling: Tiling | None = None,
) -> CityResult:
    """Make the study in a city's folder again, with its own settings, its corrections and its labelled points.

    Returns the same as `map_city`. It uses the network only for images that the folder lacks, such as those of new
    years. After an error or a cancel, the folder holds the old study untouched.

    - `study`: the folder that `map_city` made. It may have been moved.
    - `years`: other years to report. The populations keep the years that they were given for.
    - `corrections`, `value_field`: a new round of corrections, which adds to the earlier ones. A layer that was given
      before replaces its own round.
    - `title`: another name for the city.

    The other arguments are as in `map_city`.
    """
    runner = Runner(monitor, tiling)
    folder = CityFolder(study)
    if not os.path.isdir(folder.path):
        raise folder.not_a_study()
    new_corrections = CorrectionOptions(corrections, value_field).loaded()
    with opened_study(folder, runner) as old:
        settings = settings_in(old.record, folder) if old.record else older_folders.settings_of(folder, runner.monitor)
        earlier = settings.years or (old.record.years if old.record else ())
        asked = years_of_study(years, settings.source) if years else earlier
        same_images = sorted(asked) == sorted(earlier)
        if not same_images:
            settings = _with_added_files(settings.for_years(asked, earlier))
        _check_files(settings)
        copies = Copies(output, table, report)
        run = Run(runner, host or Host(), transport, copies, new_corrections, same_images, searches_again=False)
        return make_study(replace(settings, title=title or settings.title), old, run)


def _with_added_files(settings: Settings) -> Settings:
    """Return the settings with the images that were added to their folder, as new years may need them."""
    files = settings.source
    if not (isinstance(files, ImageFiles) and files.folder and os.path.isdir(files.folder)) or files.dates:
        return settings
    paths = list(dict.fromkeys(map(os.path.abspath, listed(files.paths, files.folder))))
    return replace(settings, source=replace(files, paths=paths))


def _check_files(settings: Settings) -> None:
    for path in settings.source.paths if isinstance(settings.source, ImageFiles) else ():
        if not os.path.exists(path):
            raise BuiltupError(
                tr(
                    "The study's image {path} is missing; put it back, or run 'Map a city and its growth' with the "
                    "images where they are now.",
                    path=path,
                )
            )
