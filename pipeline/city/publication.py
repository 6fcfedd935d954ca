"""Replaces the study in a folder with its draft, as one. Nothing that the user made or changed is overwritten."""

from __future__ import annotations

import os
import re
from collections.abc import Collection, Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field

from ...core.support.log import Log
from ...core.support.messages import tr
from ...geodata.files.draft_folder import (
    DraftFolder,
    drafts_left_in,
    finish_publishing,
    inside,
    name_inside,
    new_earlier,
)
from ...geodata.files.outputs import as_write_error, side_files
from ...geodata.results.yearly_maps import not_ours
from ...geodata.styles.saving import is_own_style
from ...geodata.vectors.kept_strata import strata_path
from . import older_folders
from .folder import INPUTS, RECORD, CityFolder
from .inputs import is_same_input
from .record import Record, hash_of
from .recorded_settings import inputs_in

_ACCURACY_COMMAND = "builtup:accuracy"


def recover(folder: CityFolder, log: Log) -> None:
    """Put the folder right after a run that was killed. The caller must hold its lock.

    A run deletes only what it made itself, so what the other left is moved aside.
    """
    for draft in drafts_left_in(folder.path):
        if finish_publishing(folder.path, draft):
            log.announce(tr("An earlier run was stopped while it replaced the study; that is finished now."))
            target = inside(folder.path, new_earlier(folder.path))
        else:
            target = os.path.join(folder.cache, "unfinished" + draft)
        with suppress(OSError):  # it does no harm where it is
            os.makedirs(os.path.dirname(target), exist_ok=True)
            os.rename(os.path.join(folder.path, draft), target)


class OldStudy:
    """The study that a folder holds: which of its files are ours, and whether they are still as we wrote them."""

    def __init__(self, folder: CityFolder, record: Record | None) -> None:
        self.folder = folder
        self.record = record
        self.inputs = inputs_in(record, folder) if record else []
        # Without a record there are no hashes, so no file is known to be unchanged.
        self.results = dict(record.results) if record else dict.fromkeys(older_folders.results_in(folder), "")

    def refuse_foreign(self, paths: Iterable[str]) -> None:
        """Raise an error if a run would have to replace a file that is not a result of ours."""
        for path in paths:
            if os.path.lexists(path) and name_inside(self.folder.path, path) not in self.results:
                raise not_ours(path)

    def is_unchanged(self, name: str) -> bool:
        """Return whether a file is a result that is known to be as we wrote it."""
        with suppress(OSError):
            return bool(self.results.get(name)) and hash_of(inside(self.folder.path, name)) == self.results[name]
        return False


@dataclass
class Publication:
    """What happens to each file, by its name, when a draft replaces the study.

    `new` files move in, and `results` has the hashes of those that the record lists. Of the old files, the `replaced`
    ones are dropped, and those that are `put_away` go to the sub-folder `earlier`. `changed` are those among them that
    the user made or edited.
    """

    old: OldStudy
    earlier: str
    new: list[str] = field(default_factory=list)
    results: dict[str, str] = field(default_factory=dict)
    replaced: list[str] = field(default_factory=list)
    put_away: list[str] = field(default_factory=list)
    changed: list[str] = field(default_factory=list)

    @classmethod
    def plan(cls, old: OldStudy, draft: DraftFolder, main_map: str, inputs: Collection[str], log: Log) -> Publication:
        """Decide on every file of the draft and of the old study. `inputs` are the copies that the new study uses."""
        plan = cls(old, new_earlier(old.folder.path))
        folder = old.folder
        kept_beside = {os.path.basename(path) for path in (folder.corrections, strata_path(folder.points))}
        for name in draft.names():
            if name.startswith(f"{INPUTS}/") or name in kept_beside:
                plan._add_input(name, inside(draft.path, name))
            else:
                plan._add_result(name, inside(draft.path, name), log)
        for name in (*old.results, *old.inputs):
            if os.path.isfile(inside(folder.path, name)) and name not in (*plan.new, *inputs, RECORD):
                plan._drop(name)
        is_same_map = old.results.get(main_map) == plan.results[main_map]
        plan.put_away += [name for name in _accuracy_reports(folder, is_same_map) if name not in plan.put_away]
        return plan

    def carry_out(self, draft: DraftFolder) -> None:
        """Move all the files, with the draft's record last."""
        replaced = [*([RECORD] if self.old.record else []), *self._with_side_files(self.replaced)]
        put_away = [
            (name, f"{self.earlier}/{name}") for name in self._with_side_files(self.put_away) if name not in replaced
        ]
        draft.publish([*self.new, RECORD], replaced=replaced, put_away=put_away)

    def tell(self, log: Log) -> None:
        """Say which files were put away."""
        earlier = inside(self.old.folder.path, self.earlier)
        if moved := [name for name in self.put_away if name not in self.changed and not name.endswith(".qml")]:
            log.announce(
                tr("Results of an earlier run were moved to {folder}: {names}.", folder=earlier, names=", ".join(moved))
            )
        if self.changed:
            log.warn(
                tr(
                    "These files were changed after the last run, so they were moved to {folder}, and not "
                    "overwritten: {names}. Look there for your changes.",
                    folder=earlier,
                    names=", ".join(self.changed),
                )
            )
        if os.path.basename(self.old.folder.project) in self.changed:
            log.warn(tr("To go on with your own project, move it back into the study's folder under another name."))

    def _add_input(self, name: str, drafted: str) -> None:
        present = inside(self.old.folder.path, name)
        stem, tif, ending = name.rpartition(".tif")
        is_side_file = bool(tif and ending)  # such as the class names, which go with their raster
        if is_side_file and stem + tif not in self.new:
            return
        if os.path.lexists(present) and not is_side_file:
            if is_same_input(present, drafted):
                return
            self.put_away.append(name)
        self.new.append(name)

    def _add_result(self, name: str, drafted: str, log: Log) -> None:
        present = inside(self.old.folder.path, name)
        if self.old.is_unchanged(name):
            self.replaced.append(name)
        elif name.endswith(".qml") and os.path.lexists(present) and not is_own_style(present):
            return  # the user's own style stays with the layer
        elif present == self.old.folder.project and os.path.lexists(present) and name not in self.old.results:
            log.warn(tr("You have changed {path}, so it is kept as it is; delete it to get a new one.", path=present))
            return
        elif os.path.lexists(present):
            self._drop(name)
        self.new.append(name)
        with as_write_error(present):
            self.results[name] = hash_of(drafted)

    def _drop(self, name: str) -> None:
        """Put an old file away. A style that the user has saved stays."""
        if name.endswith(".qml") and not is_own_style(inside(self.old.folder.path, name)):
            return
        self.put_away.append(name)
        if self.old.results.get(name) != "" and name not in self.old.inputs and not self.old.is_unchanged(name):
            self.changed.append(name)

    def _with_side_files(self, names: Sequence[str]) -> list[str]:
        """Add the statistics and overviews of the files, which would otherwise show the old pixels."""
        folder = self.old.folder.path
        sides = [name_inside(folder, side) for name in names for side in side_files(inside(folder, name))]
        return list(dict.fromkeys([*names, *filter(None, sides)]))


def _accuracy_reports(folder: CityFolder, is_same_map: bool) -> list[str]:
    """Return the reports in the folder that assess an older map of the study, or use fewer labels than it has now."""
    old_map = os.path.basename(folder.present_map() or "")
    labelled = os.path.getmtime(folder.points) if os.path.isfile(folder.points) else 0
    names = []
    for name in sorted(os.listdir(folder.path)):
        path = os.path.join(folder.path, name)
        if old_map and name.lower().endswith((".html", ".htm")) and os.path.isfile(path):
            with suppress(OSError), open(path, encoding="utf-8", errors="replace") as file:
                command = file.read().partition(f"qgis_process run {_ACCURACY_COMMAND} ")[2]
                is_of_the_study = old_map in command or re.search(r"builtup_\d{4}", command)
                if is_of_the_study and (not is_same_map or os.path.getmtime(path) < labelled):
                    names.append(name)
    return names
