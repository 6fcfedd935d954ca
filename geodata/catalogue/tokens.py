"""The anonymous tokens that Planetary Computer's files need. They are kept only in memory."""

from __future__ import annotations

import datetime
import math
import re
import time
from typing import NamedTuple
from urllib.parse import parse_qs, quote, urlsplit

from ...core.support.errors import BuiltupError
from ...core.support.messages import tr
from .addresses import Origin
from .asking import Line, Patience, Refused
from .loop import Slots
from .transport import Request

_STAC, _SAS = "/api/stac/v1", "/api/sas/v1/token/"
_SPARE_SECONDS = 60
_SHORTEST_LIFE = 10  # seconds; without it, a wrong system clock would cause a token request for every file


class _Token(NamedTuple):
    query: str
    renew_at: float


class Tokens:
    """Fetches an access token for each collection, and renews it before it expires."""

    def __init__(self, root: str, line: Line) -> None:
        self._root, self._line, self._one_at_a_time = root, line, Slots(1)
        self._tokens: dict[str, _Token] = {}

    async def signed(self, url: str, collection: str, patience: Patience) -> str:
        """Return the URL with a token added, if it is on the catalogue's own server or in Azure's storage."""
        origin, query = Origin.of(url), urlsplit(url).query
        is_azure = origin and origin.scheme == "https" and origin.host.endswith(".blob.core.windows.net")
        is_trusted = is_azure or origin == Origin.of(self._root)
        if not (self._root.endswith(_STAC) and is_trusted) or parse_qs(query).keys() & {"st", "se", "sp", "sig"}:
            return url
        with self._one_at_a_time.turn() as turn:
            await turn
            known = self._tokens.get(collection)
            if not known or time.time() > known.renew_at:
                known = await self._new(collection, patience)
                self._tokens[collection] = known
        token = known.query
        return f"{url}{'&' if query else '?'}{token}" if token else url

    def forget(self, signed: str) -> None:
        """Drop the token of a signed URL that was refused, unless it has been renewed since."""
        self._tokens = {
            key: each for key, each in self._tokens.items() if not (each.query and signed.endswith(each.query))
        }

    async def _new(self, collection: str, patience: Patience) -> _Token:
        url = self._root.removesuffix(_STAC) + _SAS + quote(collection, safe="")
        try:
            reply = await self._line.json(Request(url), patience)
        except Refused as error:
            if error.status != 404:
                raise
            return _Token("", math.inf)  # another service with the same paths
        query = reply.get("token")
        if not isinstance(query, str) or not re.fullmatch(r"[\w%&=.~:+/,-]{1,4000}", query, re.ASCII):
            raise BuiltupError(tr("The catalogue gave no usable token for its files; try later."))
        try:
            expiry = datetime.datetime.fromisoformat(str(reply.get("msft:expiry"))[:19] + "+00:00").timestamp()
        except ValueError:
            expiry = math.inf  # it is renewed when the server refuses it
        return _Token(query, max(expiry - _SPARE_SECONDS, time.time() + _SHORTEST_LIFE))
