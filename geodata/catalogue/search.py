"""Searches a STAC API, page by page."""

from __future__ import annotations

import datetime
import json
import re
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any, NamedTuple
from urllib.parse import urlencode

from ...core.support.errors import BuiltupError
from ...core.support.log import Log
from ...core.support.messages import tr
from .addresses import Origin, on_same_server
from .http_client import HttpClient, Patience, Unanswered, leads_elsewhere
from .items import Archive, Item, as_dict, essentials, link_of, links_of, parse
from .loop import Slots
from .outline import Box
from .stored_searches import StoredSearches
from .transport import Request

PLANETARY_COMPUTER = "https://planetarycomputer.microsoft.com/api/stac/v1"
MAX_PAGES = 200  # of one year
_MAX_ITEMS = 10_000  # of one year
_PAGE = 100  # Earth Search fails on much larger ones
_SEARCHES_AT_A_TIME = 4  # they are hard work for the service
_HEADER = re.compile(r"(?!host:|content-|transfer-|connection:|proxy-)[\w-]{1,80}:[ -~]{0,2000}", re.I | re.ASCII)


def checked_root(url: str) -> str:
    """Return the root URL of a STAC API. Raises `BuiltupError` unless it is a plain http(s) URL."""
    root = url.strip().rstrip("/").removesuffix("/search")
    if not Origin.of(root) or "?" in root:
        raise BuiltupError(tr("CATALOGUE must be the plain http(s) URL of a STAC API, with no password or query."))
    return root


class _Service(NamedTuple):
    """What a catalogue's landing page says of it."""

    can_query: bool
    can_post: bool
    collections: list[str]


class Catalogue:
    """A STAC API in which to search for the scenes of one archive.

    `collection` is the collection id to search, if it is not one of the archive's usual ids.
    """

    def __init__(
        self, root: str, archive: Archive, collection: str | None, client: HttpClient, stored: StoredSearches, log: Log
    ) -> None:
        self.root = root
        self._archive = archive
        self._collection = collection
        self._client = client
        self._stored = stored
        self._log = log
        self._searches = Slots(_SEARCHES_AT_A_TIME)
        self._landing = Slots(1)
        self._service: _Service | None = None
        self._is_down = False

    async def search(
        self,
        boxes: Sequence[Box],
        start: datetime.date,
        end: datetime.date,
        most_cloud: float,
        *,
        is_enough: Callable[[list[Item]], bool],
    ) -> list[Item]:
        """Return the scenes in the boxes between two dates, each once. The server may ignore any condition.

        A stored search of a past period is used if its scenes are enough. Archives add scenes even years later.
        """
        terms = [self.root, self._archive.label, self._collection, boxes, str(start), str(end), float(most_cloud)]
        stored = self._stored.load(terms)
        known = self._items(stored.features, start, end) if stored else []
        is_past = stored is not None and stored.is_final(end)
        if is_past and is_enough(known):
            return known
        patience = Patience.NONE if is_past else Patience.LITTLE if stored else Patience.FULL
        try:
            with self._searches.turn() as turn:
                await turn
                if stored and self._is_down:
                    raise Unanswered
                features, is_complete = await self._features(boxes, start, end, most_cloud, patience)
        except BuiltupError as error:
            if not stored or not (is_past or isinstance(error, Unanswered)):
                raise
            self._is_down = True
            self._tell_of_stored(stored.day, start.year, is_past=is_past)
            return known
        if stored and is_past:  # one short reply must not take scenes out of a study
            found_again = {str(as_dict(each).get("id")) for each in features}
            features += [each for each in stored.features if str(as_dict(each).get("id")) not in found_again]
        items = self._items(features, start, end)
        # A URL with a query may hold a token, which must never be saved to a file, and would soon expire.
        if is_complete and not any("?" in url for item in items for url in item.files.values()):
            self._stored.save(terms, features)
        return items

    def _tell_of_stored(self, day: datetime.date, year: int, *, is_past: bool) -> None:
        if is_past:
            self._log.announce(tr("The catalogue does not answer, so the stored searches are used."))
        else:
            self._log.warn(
                tr(
                    "The catalogue does not answer, so the search of {day} is used for {year}; newer scenes are "
                    "missing. Run this again later.",
                    day=day,
                    year=year,
                )
            )

    async def plain_items(self, collection: str, boxes: Sequence[Box], first_year: int, last_year: int) -> list[Any]:
        """Return the items of any collection as the catalogue sends them. No failing request is tried again."""
        service = await self._described(Patience.NONE)
        features: list[Any] = []
        for box in boxes:
            terms: dict[str, Any] = {"collections": [collection], "bbox": list(box), "limit": _PAGE}
            terms["datetime"] = f"{first_year}-01-01T00:00:00Z/{last_year}-12-31T23:59:59Z"
            await self._add_pages(features, terms, service, Patience.NONE, as_dict)
        return features

    def _items(self, features: Sequence[Any], start: datetime.date, end: datetime.date) -> list[Item]:
        found: dict[str, Item] = {}
        for feature in features:
            if (item := parse(feature, self._archive, self.root)) and start <= item.date <= end:
                found.setdefault(item.id, item)
        return list(found.values())

    async def _described(self, patience: Patience) -> _Service:
        with self._landing.turn() as turn:
            await turn
            if self._is_down and patience is Patience.NONE:  # the searches that waited for their turn fail at once
                raise Unanswered
            if not self._service:
                self._log.announce(tr("Searching {url}. The bounds of the area are sent to it.", url=self.root))
                self._service = self._service_of(await self._client.json(Request(self.root), patience))
            return self._service

    def _service_of(self, landing: dict[str, Any]) -> _Service:
        standards = str(landing.get("conformsTo"))
        searches = links_of(landing, "search")
        if not searches and "item-search" not in standards:
            raise BuiltupError(tr("{url} is not a STAC API that can be searched; check CATALOGUE.", url=self.root))
        children = {str(link.get("href")).rstrip("/").rpartition("/")[2] for link in links_of(landing, "child")}
        usual = [name for name in self._archive.collections if name in children] or list(self._archive.collections)
        return _Service(
            can_query="item-search#query" in standards,  # a server without it may answer with no items
            can_post=not searches or any(link.get("method") != "GET" for link in searches),
            collections=[self._collection] if self._collection else usual,
        )

    async def _features(
        self, boxes: Sequence[Box], start: datetime.date, end: datetime.date, most_cloud: float, patience: Patience
    ) -> tuple[list[Any], bool]:
        """Return what the catalogue sends, and whether that is all."""
        service = await self._described(patience)
        is_complete = True
        features: list[Any] = []
        for box in boxes:
            terms: dict[str, Any] = {"collections": service.collections, "bbox": list(box), "limit": _PAGE}
            terms["datetime"] = f"{start}T00:00:00Z/{end}T23:59:59Z"
            if service.can_query and service.can_post and most_cloud < 100:
                terms["query"] = {"eo:cloud_cover": {"lte": most_cloud}}
            is_complete &= await self._add_pages(
                features, terms, service, patience, partial(essentials, archive=self._archive)
            )
        return features, is_complete

    async def _add_pages(
        self,
        features: list[Any],
        terms: dict[str, Any],
        service: _Service,
        patience: Patience,
        keep: Callable[[Any], Any],
    ) -> bool:
        request = _post(f"{self.root}/search", terms, {})
        if not service.can_post:
            flat = {key: ",".join(map(str, v)) if isinstance(v, list) else v for key, v in terms.items()}
            request = Request(f"{self.root}/search?{urlencode(flat)}")
        asked: list[Request] = []
        while request not in asked:
            if len(asked) == MAX_PAGES:
                raise _too_many_results()
            asked.append(request)
            page = await self._client.json(request, patience)
            if not isinstance(page.get("features"), list):
                raise BuiltupError(tr("The catalogue's reply holds no list of scenes; check CATALOGUE, or try later."))
            features += map(keep, page["features"])
            if len(features) > _MAX_ITEMS:
                raise _too_many_results()
            if not (page["features"] and (link := link_of(page, "next"))):
                return True
            request = _next_page_request(link, request, terms)
        self._log.warn(
            tr("The catalogue's pages go round in a circle, so some scenes may be missing. Run this again later.")
        )
        return False


def _next_page_request(link: dict[str, Any], last: Request, terms: dict[str, Any]) -> Request:
    url = on_same_server(link.get("href"), last.address)
    if not url:
        raise leads_elsewhere(link.get("href"))
    headers = {
        key: str(value) for key, value in as_dict(link.get("headers")).items() if _HEADER.fullmatch(f"{key}:{value}")
    }
    if str(link.get("method")).upper() != "POST":
        return Request(url, None, headers)
    body = as_dict(link.get("body"))
    return _post(url, {**terms, **body} if link.get("merge") or not body else body, headers)


def _post(url: str, body: dict[str, Any], headers: dict[str, str]) -> Request:
    return Request(url, json.dumps(body).encode(), {**headers, "Content-Type": "application/json"})


def _too_many_results() -> BuiltupError:
    return BuiltupError(
        tr(
            "The catalogue sends more than {pages} pages or {items:,} scenes for one year; use a smaller area.",
            pages=MAX_PAGES,
            items=_MAX_ITEMS,
        )
    )
