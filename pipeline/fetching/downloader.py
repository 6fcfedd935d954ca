"""Searches for scenes, chooses among them and downloads them. A scene that fails is replaced by the next best."""

from __future__ import annotations

import datetime
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing, contextmanager

from ...core.support.errors import BuiltupError, NothingToMap
from ...core.support.log import Log
from ...core.support.messages import tr
from ...geodata.catalogue.http_client import HttpClient, Unanswered
from ...geodata.catalogue.items import Item
from ...geodata.catalogue.loop import Slots
from ...geodata.catalogue.outline import Outline
from ...geodata.catalogue.remote_rasters import Crop
from ...geodata.catalogue.search import Catalogue
from ...geodata.catalogue.stored_searches import StoredSearches
from ...geodata.catalogue.transport import Transport
from ...geodata.files.disk_space import check_space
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
from .scene_files import Lost, SceneFiles, thermal_left_out
from .store import HAS_MARGIN, Store

_SEARCHING = 0.01  # of the progress that is left, for each year
_JUDGING = 0.01  # the same, for each round of cloud masks
_SCENES_AT_A_TIME = 6  # enough to keep the connection busy, and few enough that a stopped run loses little work
# On disk, for each pixel and date. Only a study, which asks for the surroundings too, keeps a cache.
_STACK_BYTES = 14
_CACHE_BYTES = 8  # of which 7 are free again when the run ends


class Downloader:
    """Finds, chooses and downloads the scenes that a query asks for."""

    def __init__(
        self,
        query: SceneQuery,
        outline: Outline,
        store: Store,
        client: HttpClient,
        runner: Runner,
        surroundings: Features | None,
        *,
        searches_again: bool,
    ) -> None:
        """The scenes are chosen for the `outline`. Their stacks cover the `surroundings` instead, if given.

        If it `searches_again`, a stored search that found too few scenes is repeated.
        """
        self._searches_again = searches_again
        self.query = query
        self.outline = outline
        self._store = store
        self._loop = client.loop
        self._log = runner.monitor
        self._kept = surroundings or outline.area
        self._bytes_a_pixel = _STACK_BYTES + (_CACHE_BYTES if surroundings else 0)
        searches = StoredSearches(store.searches)
        self._catalogue = Catalogue(query.catalogue, query.collection, query.collection_id, client, searches, self._log)
        self._files = SceneFiles(client, query, store, self._log)
        reading = ImageOptions(area=self._kept, cloud_flags=query.cloud_flags)
        metadata = {HAS_MARGIN: "yes"} if surroundings else {}
        self._copier = Copier(client.loop, store, query, reading, runner.tiling, metadata)
        self._found: dict[int, list[Candidate]] = {}

    @property
    def candidates(self) -> list[Candidate]:
        return [each for year in sorted(self._found) for each in self._found[year]]

    def rows(self) -> list[Row]:
        """Return the table of scenes, with a row for each one that was found."""
        return [each.row() for each in self.candidates]

    def search(
        self, years: Sequence[int], start: datetime.date = datetime.date.min, end: datetime.date = datetime.date.max
    ) -> dict[int, list[Candidate]]:
        """Return the candidates of each year. Each year is searched separately, as longer searches time out."""

        async def search(year: int) -> None:
            first = max(start, datetime.date(year, 1, 1))
            last = min(end, datetime.date(year, 12, 31))
            boxes = self.outline.boxes()
            items = await self._catalogue.search(boxes, first, last, self.query.max_cloud, is_enough=self._is_enough)
            self._found[year] = candidates_among(items, self.outline, self.query)
            self._log.note(tr("Scenes found for {year}: {count}.", year=year, count=len(items)))
            self._log.stage(_SEARCHING)(1)

        searches = self._loop.gather(search(year) for year in years if year not in self._found)
        self._loop.run(searches)
        return {year: self._found[year] for year in years}

    def choice(self, year: int, candidates: Sequence[Candidate], days: float = 365) -> Choice:
        """Return the choice among a year's candidates, to be spread over a period of at most `days`."""
        return Choice(year, candidates, self.query.per_year, min(days, 30.4 * len(self.query.month_numbers)))

    def settle(self, choices: Sequence[Choice]) -> None:
        """Read the cloud masks of as many candidates as it takes to make each choice final."""
        try:
            self._loop.run(self._loop.gather(map(self._settle, choices)))
        finally:
            self._store.save()

    def obtain(self, choices: Sequence[Choice], share: float) -> None:
        """Download the chosen scenes that the store does not have, and set each one's `year` and `stack`.

        The choices must have no candidate in common. `share` is this step's part of the remaining progress.
        """
        crops: dict[Candidate, dict[str, Crop]] = {}

        async def open_files(scene: Candidate) -> None:
            crops[scene] = await self._files.crops(scene, self._kept)

        while missing := {each: choice.year for choice in choices for each in choice.best() if not each.stack}:
            if not all(each.is_judged for each in missing):
                self.settle(choices)
            elif held := [each for each in missing if each not in crops and self._store.holds(each.item)]:
                self._log.announce(tr("Scenes that are in the folder already: {count}.", count=len(held)))
                for each in held:
                    each.year = missing[each]
                    each.stack = self._store.path_of(each.item)
                self._add_thermal_bands([each for each in held if self._store.lacks_thermal(each.item)])
            elif unopened := [each for each in missing if each not in crops]:
                self._loop.run(self._loop.gather(map(open_files, unopened)))
            else:
                self._fetch(missing, crops, share)

    def nothing_usable(self, period: str, years: Iterable[int]) -> BuiltupError:
        """Return the error for a period without a usable scene, with the most common reasons."""
        unusable = [each for year in years for each in self._found.get(year, ()) if each.flaw]
        flaws = Counter(each.flaw for each in unusable)
        reasons = "; ".join(f"{count} x {flaw}" for flaw, count in flaws.most_common(3))
        name = self.query.collection.label
        if unusable and all(each.is_lost for each in unusable):
            return BuiltupError(
                tr(
                    "The {name} scenes for {period} cannot be fetched ({reasons}); check the connection and CATALOGUE, "
                    "or try later.",
                    name=name,
                    period=period,
                    reasons=reasons,
                )
            )
        if not flaws:
            return BuiltupError(
                tr(
                    "The catalogue has no {name} scene of the area for {period}; "
                    "choose other dates, or raise MAX_CLOUD.",
                    name=name,
                    period=period,
                )
            )
        return BuiltupError(
            tr(
                "No {name} scene for {period} can be used ({reasons}); choose other dates or settings, or try later.",
                name=name,
                period=period,
                reasons=reasons,
            )
        )

    def _is_enough(self, items: Sequence[Item]) -> bool:
        """Return whether the scenes of a stored search can fill their year."""
        if not self._searches_again:
            return True
        candidates = candidates_among(items, self.outline, self.query)
        self._judge_from_store(candidates)
        usable = [each for each in candidates if not (each.flaw or each.is_spare or self._store.has_failed(each.item))]
        return len(usable) >= self.query.per_year

    def _judge_from_store(self, candidates: Sequence[Candidate]) -> None:
        for each in candidates:
            if not (each.is_judged or each.flaw) and (cloud_view := self._store.cloud_view_of(each.item)):
                each.judge(cloud_view)

    async def _settle(self, choice: Choice) -> None:
        self._judge_from_store(choice.candidates)
        while unjudged := [each for each in choice.best() if not each.is_judged]:
            self._log.note(tr("Looking at the clouds over the area."))
            await self._loop.gather(self._files.judge(each, self.outline) for each in unjudged)
            self._log.stage(_JUDGING)(1)

    def _add_thermal_bands(self, scenes: Sequence[Candidate]) -> None:
        """Fetch again the scenes whose thermal band failed in an earlier run. If that fails, their stacks stay."""

        async def fetch(scene: Candidate) -> None:
            with slots.turn() as turn:
                await turn
                try:
                    crops = await self._files.crops_with_thermal(scene, self._kept)
                    await self._copier.copy(scene.item, crops, lambda _: None, self._log)
                except (Lost, Unanswered) as error:
                    self._log.warn(thermal_left_out(scene.item, error))

        slots = Slots(_SCENES_AT_A_TIME)
        self._loop.run(self._loop.gather(map(fetch, scenes)))

    def _fetch(self, years: dict[Candidate, int], crops: dict[Candidate, dict[str, Crop]], share: float) -> None:
        total = sum(sum(crop.pieces.values()) for each in years for crop in crops[each].values())
        pixels = sum(
            max((sum(p.size for p in crop.pieces) for crop in crops[each].values()), default=0) for each in years
        )
        check_space(self._store.folder, pixels * self._bytes_a_pixel)
        self._log.announce(tr("Scenes to fetch: {count}, about {size:,.1f} MB.", count=len(years), size=total / 1e6))
        advance = self._log.stage(share)
        remarks = Remarks()
        done = 0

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
                scene.year = years[scene]
                scene.stack = self._store.path_of(scene.item)
                remarks.add(scene.item.id, own)
                clear = scene.cloud_view.clear.mean()
                self._log.note(tr("{name}: {share:.0%} of the area is clear.", name=scene.item.id, share=clear))

        slots = Slots(_SCENES_AT_A_TIME)
        copies = self._loop.gather(map(copy, sorted(years, key=lambda each: each.item.date)))
        self._loop.run(copies)
        remarks.tell(self._log)


@contextmanager
def open_downloader(
    query: SceneQuery,
    outline: Outline,
    folder: PathLike,
    transport: Transport | None,
    runner: Runner,
    *,
    surroundings: Features | None = None,
    searches_again: bool = True,
) -> Iterator[Downloader]:
    """Yield a downloader that writes into `folder`, and close its connections afterwards.

    The caller must hold the folder's lock.
    """
    store = Store(folder, outline, query.cloud_flags)
    with closing(transport or Transport()) as opened:
        client = HttpClient(opened, runner.monitor)
        yield Downloader(query, outline, store, client, runner, surroundings, searches_again=searches_again)
