"""Searches, chooses and fetches. A scene that fails gives way to the next best."""

from __future__ import annotations

import datetime
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing, contextmanager
from functools import partial

import numpy as np

from ...core.spectra import quality
from ...core.spectra.bands import THERMAL
from ...core.support.arrays import Bools
from ...core.support.errors import BuiltupError, NothingToMap
from ...core.support.log import Log
from ...core.support.messages import tr
from ...geodata.catalogue.fetcher import Fetcher, Loss, Task
from ...geodata.catalogue.items import QUALITY
from ...geodata.catalogue.outline import Outline
from ...geodata.catalogue.remote_rasters import Crop, crop_of, values_at
from ...geodata.catalogue.search import Catalogue
from ...geodata.catalogue.tokens import Tokens
from ...geodata.catalogue.transport import Transport
from ...geodata.results.outputs import PathLike
from ...geodata.vectors.features import Features
from ..engine.collection import Remarks
from ..engine.settings import Reading
from ..engine.tables import Row
from ..engine.tiles import Runner
from .candidates import Candidate, Sight, candidates_among
from .choosing import Choice
from .copying import Copier
from .store import HAS_MARGIN, Store
from .wanted import Wanted

_SEARCHING, _JUDGING = 0.01, 0.01  # of the progress that is left, for each year and each round


class Downloader:
    def __init__(
        self,
        wanted: Wanted,
        outline: Outline,
        store: Store,
        catalogue: Catalogue,
        fetcher: Fetcher,
        runner: Runner,
        surroundings: Features | None = None,
    ) -> None:
        """The scenes are chosen for the `outline`. Their stacks hold the `surroundings` if given, or else just that."""
        self._kept = surroundings or outline.area
        self.wanted, self.outline, self._store, self._catalogue = wanted, outline, store, catalogue
        self._fetcher, self._log = fetcher, runner.monitor
        reading = Reading(area=self._kept, cloud_flags=wanted.cloud_flags)
        self._copier = Copier(fetcher, store, wanted, reading, runner, {HAS_MARGIN: "yes"} if surroundings else {})
        self._found: dict[int, list[Candidate]] = {}

    @property
    def candidates(self) -> list[Candidate]:
        return [each for year in sorted(self._found) for each in self._found[year]]

    def rows(self) -> list[Row]:
        return [each.row() for each in self.candidates]

    def search(
        self, year: int, start: datetime.date = datetime.date.min, end: datetime.date = datetime.date.max
    ) -> list[Candidate]:
        """A year at a time, as longer searches time out."""
        if year not in self._found:
            start, end = max(start, datetime.date(year, 1, 1)), min(end, datetime.date(year, 12, 31))
            items = self._catalogue.search(self.outline.boxes(), start, end, self.wanted.max_cloud)
            self._found[year] = candidates_among(items, self.outline, self.wanted)
            self._log.note(tr("Scenes found for {year}: {count}.", year=year, count=len(items)))
            self._log.stage(_SEARCHING)(1)
        return self._found[year]

    def choice(self, year: int, candidates: Sequence[Candidate], days: float = 365) -> Choice:
        return Choice(year, candidates, self.wanted.per_year, min(days, 30.4 * len(self.wanted.month_numbers)))

    def obtain(self, choices: Sequence[Choice], share: float) -> None:
        """Give the chosen candidates their year and their stack. The choices have no candidate in common."""
        crops: dict[Candidate, dict[str, Crop]] = {}
        while missing := {each: choice.year for choice in choices for each in choice.best() if not each.stack}:
            if unjudged := [each for each in missing if not each.is_judged]:
                self._judge(unjudged)
            elif held := [each for each in missing if each not in crops and self._store.holds(each.item)]:
                self._log.note(tr("Scenes that are in the folder already: {count}.", count=len(held)))
                for each in held:
                    each.year, each.stack = missing[each], self._store.path_of(each.item)
            elif unopened := [each for each in missing if each not in crops]:
                crops.update(self._open(unopened))
            else:
                self._fetch(missing, crops, share)

    def nothing_usable(self, period: str, years: Iterable[int]) -> BuiltupError:
        flaws = Counter(each.flaw for year in years for each in self._found.get(year, ()) if each.flaw)
        name = self.wanted.collection.label
        if not flaws:
            return BuiltupError(
                tr(
                    "The catalogue has no {name} scene of the area for {period}; choose other dates, or raise "
                    "MAX_CLOUD.",
                    name=name,
                    period=period,
                )
            )
        return BuiltupError(
            tr(
                "No {name} scene for {period} can be used ({reasons}); choose other dates or settings, or try later.",
                name=name,
                period=period,
                reasons="; ".join(f"{count} x {flaw}" for flaw, count in flaws.most_common(3)),
            )
        )

    def _judge(self, candidates: Sequence[Candidate]) -> None:
        meanings = quality.meanings(self.wanted.collection.coding, tuple(self.wanted.cloud_flags))

        def take(candidate: Candidate, found: tuple[np.ndarray, Bools]) -> None:
            meant = meanings[found[0]]
            covered = found[1] & (meant != quality.FILL)
            sight = Sight(covered, covered & (meant & quality.FLAGGED == 0))
            self._store.remember(candidate.item, sight)
            candidate.judge(sight)

        for each in candidates:
            if sight := self._store.sight_of(each.item):
                each.judge(sight)
        work = partial(values_at, outline=self.outline)
        if tasks := [Task(each.item, QUALITY, work, partial(take, each)) for each in candidates if not each.is_judged]:
            self._log.note(tr("Looking at the clouds over the area."))
            self._skip(candidates, self._fetcher.run(tasks))
            self._store.save()
        self._log.stage(_JUDGING)(1)

    def _open(self, candidates: Sequence[Candidate]) -> dict[Candidate, dict[str, Crop]]:
        crops: dict[Candidate, dict[str, Crop]] = {each: {} for each in candidates}
        work = partial(crop_of, wanted=self._kept)
        tasks = {
            Task(c.item, role, work, partial(crops[c].__setitem__, role)): c for c in crops for role in c.item.files
        }
        vital = {task: each for task, each in tasks.items() if task.role not in THERMAL}
        for suspect in (True, False):  # a file that failed in an earlier run is tried first, and alone
            now = [t for t, c in vital.items() if not c.flaw and self._store.is_suspect(t.item, t.role) == suspect]
            self._skip(candidates, self._fetcher.run(now))
        for name, loss in self._fetcher.run([t for t, c in tasks.items() if t not in vital and not c.flaw]).items():
            self._log.warn(
                f"{name}: " + tr("The {role} band is left out: {reason}", role=loss.role, reason=loss.reason)
            )
        return crops

    def _fetch(self, years: dict[Candidate, int], crops: dict[Candidate, dict[str, Crop]], share: float) -> None:
        total = sum(sum(crop.pieces.values()) for each in years for crop in crops[each].values())
        self._log.note(tr("Scenes to fetch: {count}, about {size:,.1f} MB.", count=len(years), size=total / 1e6))
        advance, remarks, done = self._log.stage(share), Remarks(), 0

        def count_bytes(size: int) -> None:
            nonlocal done
            done += size
            advance(done / max(total, 1))

        for each in sorted(years, key=lambda each: each.item.date):
            try:
                self._skip([each], self._copier.copy(each.item, crops[each], count_bytes, own := Log()))
            except NothingToMap:
                each.flaw = tr("it has no clear pixel in the area")
            if each.flaw:
                continue
            each.year, each.stack = years[each], self._store.path_of(each.item)
            remarks.add(each.item.id, own)
            self._log.note(
                tr("{name}: {share:.0%} of the area is clear.", name=each.item.id, share=each.sight.clear.mean())
            )
        remarks.tell(self._log)

    def _skip(self, candidates: Sequence[Candidate], lost: dict[str, Loss]) -> None:
        for each in candidates:
            if loss := lost.get(each.item.id):
                each.flaw = tr("it cannot be read: {reason}", reason=loss.reason)
                self._log.warn(tr("{name} is left out: {reason}", name=each.item.id, reason=loss.reason + "."))
                self._store.suspect(each.item, loss.role)


@contextmanager
def open_downloader(
    wanted: Wanted,
    outline: Outline,
    folder: PathLike,
    transport: Transport | None,
    runner: Runner,
    *,
    surroundings: Features | None = None,
) -> Iterator[Downloader]:
    transport, log, store = transport or Transport(), runner.monitor, Store(folder, outline, wanted.cloud_flags)
    log.note(tr("Searching {address}, which is sent the bounds of the area.", address=wanted.catalogue))
    catalogue = Catalogue(wanted.catalogue, wanted.collection, wanted.collection_id, transport, log)
    with closing(Fetcher(transport, Tokens(wanted.catalogue, transport, log))) as fetcher:
        yield Downloader(wanted, outline, store, catalogue, fetcher, runner, surroundings)
