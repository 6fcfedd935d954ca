"""Searches, chooses and fetches. A scene that fails gives way to the next best."""

from __future__ import annotations

import datetime
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing, contextmanager

from ...core.support.errors import BuiltupError, NothingToMap
from ...core.support.log import Log
from ...core.support.messages import tr
from ...geodata.catalogue.asking import Line
from ...geodata.catalogue.loop import Slots
from ...geodata.catalogue.outline import Outline
from ...geodata.catalogue.remote_rasters import Crop
from ...geodata.catalogue.search import Catalogue
from ...geodata.catalogue.stored_searches import StoredSearches
from ...geodata.catalogue.transport import Transport
from ...geodata.files.outputs import PathLike
from ...geodata.vectors.features import Features
from ..engine.collection import Remarks
from ..engine.settings import ImageOptions
from ..engine.tables import Row
from ..engine.tiles import Runner
from .candidates import Candidate, candidates_among
from .choosing import Choice
from .copying import Copier
from .query import SceneQuery
from .scene_files import SceneFiles
from .store import HAS_MARGIN, Store

_SEARCHING, _JUDGING = 0.01, 0.01  # of the progress that is left, for each year and each round
_SCENES_AT_A_TIME = 6  # enough to keep the line busy, and few enough that a run which stops has finished most


class Downloader:
    def __init__(
        self,
        wanted: SceneQuery,
        outline: Outline,
        store: Store,
        line: Line,
        runner: Runner,
        surroundings: Features | None,
    ) -> None:
        """The scenes are chosen for the `outline`. Their stacks hold the `surroundings` if given, or else just that."""
        self.wanted, self.outline, self._store = wanted, outline, store
        self._loop, self._log, self._kept = line.loop, runner.monitor, surroundings or outline.area
        searches = StoredSearches(store.searches)
        self._catalogue = Catalogue(
            wanted.catalogue, wanted.collection, wanted.collection_id, line, searches, self._log
        )
        self._files = SceneFiles(line, wanted, store, self._log)
        reading = ImageOptions(area=self._kept, cloud_flags=wanted.cloud_flags)
        metadata = {HAS_MARGIN: "yes"} if surroundings else {}
        self._copier = Copier(line.loop, store, wanted, reading, runner.tiling, metadata)
        self._found: dict[int, list[Candidate]] = {}

    @property
    def candidates(self) -> list[Candidate]:
        return [each for year in sorted(self._found) for each in self._found[year]]

    def rows(self) -> list[Row]:
        return [each.row() for each in self.candidates]

    def search(
        self, years: Sequence[int], start: datetime.date = datetime.date.min, end: datetime.date = datetime.date.max
    ) -> dict[int, list[Candidate]]:
        """Return the candidates of each year. Each has a search of its own, as longer ones time out."""

        async def search(year: int) -> None:
            first, last = max(start, datetime.date(year, 1, 1)), min(end, datetime.date(year, 12, 31))
            items = await self._catalogue.search(self.outline.boxes(), first, last, self.wanted.max_cloud)
            self._found[year] = candidates_among(items, self.outline, self.wanted)
            self._log.note(tr("Scenes found for {year}: {count}.", year=year, count=len(items)))
            self._log.stage(_SEARCHING)(1)

        self._loop.run(self._loop.gather(search(year) for year in years if year not in self._found))
        return {year: self._found[year] for year in years}

    def choice(self, year: int, candidates: Sequence[Candidate], days: float = 365) -> Choice:
        return Choice(year, candidates, self.wanted.per_year, min(days, 30.4 * len(self.wanted.month_numbers)))

    def settle(self, choices: Sequence[Choice]) -> None:
        """Look at the clouds of so many candidates that each choice is final."""
        try:
            self._loop.run(self._loop.gather(map(self._settle, choices)))
        finally:
            self._store.save()

    def obtain(self, choices: Sequence[Choice], share: float) -> None:
        """Give the chosen candidates their year and their stack. The choices have no candidate in common."""
        crops: dict[Candidate, dict[str, Crop]] = {}

        async def open_files(scene: Candidate) -> None:
            crops[scene] = await self._files.crops(scene, self._kept)

        while missing := {each: choice.year for choice in choices for each in choice.best() if not each.stack}:
            if not all(each.is_judged for each in missing):
                self.settle(choices)
            elif held := [each for each in missing if each not in crops and self._store.holds(each.item)]:
                self._log.note(tr("Scenes that are in the folder already: {count}.", count=len(held)))
                for each in held:
                    each.year, each.stack = missing[each], self._store.path_of(each.item)
            elif unopened := [each for each in missing if each not in crops]:
                self._loop.run(self._loop.gather(map(open_files, unopened)))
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

    async def _settle(self, choice: Choice) -> None:
        for each in choice.candidates:
            if not (each.is_judged or each.flaw) and (sight := self._store.sight_of(each.item)):
                each.judge(sight)
        while unjudged := [each for each in choice.best() if not each.is_judged]:
            self._log.note(tr("Looking at the clouds over the area."))
            await self._loop.gather(self._files.judge(each, self.outline) for each in unjudged)
            self._log.stage(_JUDGING)(1)

    def _fetch(self, years: dict[Candidate, int], crops: dict[Candidate, dict[str, Crop]], share: float) -> None:
        total = sum(sum(crop.pieces.values()) for each in years for crop in crops[each].values())
        self._log.note(tr("Scenes to fetch: {count}, about {size:,.1f} MB.", count=len(years), size=total / 1e6))
        advance, remarks, done = self._log.stage(share), Remarks(), 0

        def count_bytes(size: int) -> None:
            nonlocal done
            done += size
            advance(done / max(total, 1))

        async def copy(scene: Candidate) -> None:
            with slots.turn() as turn, self._files.skipping(scene):
                await turn
                try:
                    await self._copier.copy(scene.item, crops.pop(scene), count_bytes, own := Log())
                except NothingToMap:
                    scene.flaw = tr("it has no clear pixel in the area")
                    return
                scene.year, scene.stack = years[scene], self._store.path_of(scene.item)
                remarks.add(scene.item.id, own)
                clear = scene.sight.clear.mean()
                self._log.note(tr("{name}: {share:.0%} of the area is clear.", name=scene.item.id, share=clear))

        slots = Slots(_SCENES_AT_A_TIME)
        self._loop.run(self._loop.gather(map(copy, sorted(years, key=lambda each: each.item.date))))
        remarks.tell(self._log)


@contextmanager
def open_downloader(
    wanted: SceneQuery,
    outline: Outline,
    folder: PathLike,
    transport: Transport | None,
    runner: Runner,
    *,
    surroundings: Features | None = None,
) -> Iterator[Downloader]:
    """The caller holds the folder's lock."""
    store = Store(folder, outline, wanted.cloud_flags)
    with closing(transport or Transport()) as opened:
        yield Downloader(wanted, outline, store, Line(opened, runner.monitor), runner, surroundings)
