"""Searches a STAC API, page by page."""

from __future__ import annotations

import datetime
import json
import re
from collections.abc import Iterator, Sequence
from typing import Any
from urllib.parse import urlencode

from ...core.support.errors import BuiltupError
from ...core.support.log import Log
from ...core.support.messages import tr
from .addresses import Origin, on_same_server
from .asking import ask, leads_elsewhere
from .items import Archive, Item, as_dict, as_list, link_of, links_of, parse
from .outline import Box
from .transport import Request, Transport

PLANETARY_COMPUTER = "https://planetarycomputer.microsoft.com/api/stac/v1"
MAX_PAGES, _MAX_ITEMS = 200, 10_000  # of one year
_PAGE = 100  # Earth Search fails on much larger ones
_HEADER = re.compile(r"(?!host:|content-|transfer-|connection:|proxy-)[\w-]{1,80}:[ -~]{0,2000}", re.I | re.ASCII)


def checked_root(address: str) -> str:
    root = address.strip().rstrip("/").removesuffix("/search")
    if not Origin.of(root) or "?" in root:
        raise BuiltupError(tr("CATALOGUE must be the plain http(s) address of a STAC API, with no password or query."))
    return root


class Catalogue:
    """`collection` is the id to search, if it is none of the archive's usual ones."""

    def __init__(self, root: str, archive: Archive, collection: str | None, transport: Transport, log: Log) -> None:
        self.root, self._archive, self._transport, self._log = root, archive, transport, log
        landing = ask(transport, Request(root), log)
        standards, searches = str(landing.get("conformsTo")), links_of(landing, "search")
        if not searches and "item-search" not in standards:
            raise BuiltupError(tr("{address} is no STAC API that can be searched; check CATALOGUE.", address=root))
        self._can_query = "item-search#query" in standards  # a server without it may answer with no items
        self._can_post = not searches or any(link.get("method") != "GET" for link in searches)
        children = {str(link.get("href")).rstrip("/").rpartition("/")[2] for link in links_of(landing, "child")}
        usual = [name for name in archive.collections if name in children] or list(archive.collections)
        self._collections = [collection] if collection else usual

    def search(self, boxes: Sequence[Box], start: datetime.date, end: datetime.date, most_cloud: float) -> list[Item]:
        """Return each item once. The server may have ignored any of the conditions."""
        found: dict[str, Item] = {}
        for box in boxes:
            terms: dict[str, Any] = {"collections": self._collections, "bbox": list(box), "limit": _PAGE}
            terms["datetime"] = f"{start}T00:00:00Z/{end}T23:59:59Z"
            if self._can_query and self._can_post and most_cloud < 100:
                terms["query"] = {"eo:cloud_cover": {"lte": most_cloud}}
            for feature in self._features(terms):
                if (item := parse(feature, self._archive, self.root)) and start <= item.date <= end:
                    found.setdefault(item.id, item)
                if len(found) > _MAX_ITEMS:
                    raise _endless()
        return list(found.values())

    def _features(self, terms: dict[str, Any]) -> Iterator[Any]:
        request = _post(f"{self.root}/search", terms, {})
        if not self._can_post:
            flat = {key: ",".join(map(str, v)) if isinstance(v, list) else v for key, v in terms.items()}
            request = Request(f"{self.root}/search?{urlencode(flat)}")
        asked: list[Request] = []
        while request not in asked:
            if len(asked) == MAX_PAGES:
                raise _endless()
            asked.append(request)
            page = ask(self._transport, request, self._log)
            if not isinstance(page.get("features"), list):
                raise BuiltupError(tr("The catalogue's reply holds no list of scenes; check CATALOGUE, or try later."))
            yield from as_list(page["features"])
            if not (page["features"] and (link := link_of(page, "next"))):
                return
            request = _following(link, request, terms)
        self._log.warn(tr("The catalogue's pages go round in a circle, so some scenes may be missing."))


def _following(link: dict[str, Any], last: Request, terms: dict[str, Any]) -> Request:
    address = on_same_server(link.get("href"), last.address)
    if not address:
        raise leads_elsewhere(link.get("href"))
    headers = {
        key: str(value) for key, value in as_dict(link.get("headers")).items() if _HEADER.fullmatch(f"{key}:{value}")
    }
    if str(link.get("method")).upper() != "POST":
        return Request(address, None, headers)
    body = as_dict(link.get("body"))
    return _post(address, {**terms, **body} if link.get("merge") or not body else body, headers)


def _post(address: str, body: dict[str, Any], headers: dict[str, str]) -> Request:
    return Request(address, json.dumps(body).encode(), {**headers, "Content-Type": "application/json"})


def _endless() -> BuiltupError:
    return BuiltupError(
        tr(
            "The catalogue sends more than {pages} pages or {items:,} scenes for one year; use a smaller area.",
            pages=MAX_PAGES,
            items=_MAX_ITEMS,
        )
    )
