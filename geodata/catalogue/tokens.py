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
from .http_client import HttpClient, Patience, Refused, back_off, unanswered
from .loop import Slots
from .transport import Request

_STAC = "/api/stac/v1"
_SAS = "/api/sas/v1/token/"
_ATTEMPTS = 3  # Planetary Computer sometimes answers 404
_SPARE_SECONDS = 60
_SHORTEST_LIFE = 10  # seconds; without it, a wrong system clock would cause a token request for every file


class _Token(NamedTuple):
    query: str
    renew_at: float


class Tokens:
    """Fetches an access token for each collection, and renews it before it expires."""

    def __init__(self, root: str, client: HttpClient) -> None:
        self._root = root
        self._client = client
        self._one_at_a_time = Slots(1)
        self._tokens: dict[str, _Token] = {}
        self._is_open_to_all = False  # a file has loaded without a token

    async def signed(self, url: str, collection: str, patience: Patience) -> str:
        """Return the URL with a token added, if it is on the catalogue's own server or in Azure's storage."""
        if not self._takes_a_token(url):
            return url
        with self._one_at_a_time.turn() as turn:
            await turn
            known = self._tokens.get(collection)
            if not known or time.time() > known.renew_at:
                known = await self._new(collection, patience)
                self._tokens[collection] = known
        token = known.query
        return f"{url}{'&' if urlsplit(url).query else '?'}{token}" if token else url

    def is_to_blame(self, signed: str, url: str, status: int) -> bool:
        """Return whether the status of a reply means that its token has expired, or that one was missing."""
        if signed != url:
            return status in (401, 403)
        if not self._takes_a_token(url):
            return False
        self._is_open_to_all |= status in (200, 206)
        return not self._is_open_to_all and (status in (401, 403, 409) or (status == 404 and _is_azure(url)))

    def forget(self, signed: str, url: str) -> None:
        """Drop the token with which a URL was refused, or the lack of one, unless it has been renewed since."""
        refused = signed[len(url) + 1 :]
        self._tokens = {key: each for key, each in self._tokens.items() if each.query != refused}

    def _takes_a_token(self, url: str) -> bool:
        is_trusted = _is_azure(url) or Origin.of(url) == Origin.of(self._root)
        is_signed = parse_qs(urlsplit(url).query).keys() & {"st", "se", "sp", "sig"}
        return self._root.endswith(_STAC) and is_trusted and not is_signed

    async def _new(self, collection: str, patience: Patience) -> _Token:
        url = self._root.removesuffix(_STAC) + _SAS + quote(collection, safe="")
        for failures in range(1, 1 + (_ATTEMPTS if patience is Patience.FULL else 1)):
            try:
                reply = await self._client.json(Request(url), patience)
                break
            except Refused as error:
                if error.status != 404:
                    raise
            if patience is Patience.FULL and failures < _ATTEMPTS:
                await self._client.loop.sleep(back_off(failures))
        else:
            return _Token("", math.inf)  # it may be another service with the same paths, whose files need none
        query = reply.get("token")
        if not isinstance(query, str) or not re.fullmatch(r"[\w%&=.~:+/,-]{1,4000}", query, re.ASCII):
            raise BuiltupError(tr("The catalogue gave no usable token for its files; try later."))
        try:
            expiry = datetime.datetime.fromisoformat(str(reply.get("msft:expiry"))[:19] + "+00:00").timestamp()
        except ValueError:
            expiry = math.inf  # it is renewed when the server refuses it
        return _Token(query, max(expiry - _SPARE_SECONDS, time.time() + _SHORTEST_LIFE))


def no_token() -> BuiltupError:
    """Return the error for files that need a token, while the catalogue gives none."""
    text = tr(
        "The catalogue's token service is not working (HTTP 404), which is not your fault. Run this again later, into "
        "the same folder: what is finished is kept."
    )
    return unanswered(text, tr("the catalogue gives no token"))


def _is_azure(url: str) -> bool:
    origin = Origin.of(url)
    return origin is not None and origin.scheme == "https" and origin.host.endswith(".blob.core.windows.net")
