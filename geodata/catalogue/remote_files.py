"""Reads ranges of bytes from a file on a server."""

from __future__ import annotations

import re

from ...core.support.errors import BuiltupError
from ...core.support.messages import tr
from .addresses import file_address
from .http_client import HttpClient, Patience, Unreadable
from .tokens import Tokens, no_token
from .transport import Reply, Request, TooLarge

_HEAD_BYTES = 2**14  # holds the list of blocks of a Landsat or Sentinel-2 scene
_MAX_REFUSALS = 3
_MAX_PARTS = 1_000
_MAX_EMPTY_REPLIES = 3


class RemoteFile:
    """A file on a server, read with HTTP range requests.

    `is_suspect` marks a file that failed in an earlier run. It gets one attempt, and its failure never ends the run.
    """

    def __init__(
        self,
        client: HttpClient,
        tokens: Tokens,
        url: str,
        collection: str,
        *,
        is_suspect: bool = False,
        patience: Patience = Patience.FULL,
    ) -> None:
        self.client = client
        self._tokens = tokens
        self._url = url
        self._collection = collection
        self._usual_patience = patience
        self._patience = Patience.NONE if is_suspect else patience
        self._size: int | None = None
        self._recent = 0, b""

    async def read_ahead(self, start: int, length: int) -> bytes:
        """Return a few bytes, and keep those that follow for the next call."""
        first, recent = self._recent
        if not first <= start <= start + length <= first + len(recent):
            first = start
            recent = await self.read(start, max(length, _HEAD_BYTES))
            self._recent = first, recent
        return recent[start - first : start - first + length]

    def forget(self) -> None:
        """Free the bytes that `read_ahead` has kept."""
        self._recent = 0, b""

    async def read(self, start: int, length: int) -> bytes:
        """Return the bytes from `start` on, which are fewer than `length` only at the end of the file.

        A server may send less than was asked for, and is then asked for the rest.
        """
        data = bytearray()
        empty_replies = 0
        for _ in range(_MAX_PARTS):
            part, is_last = await self._read_part(start + len(data), length - len(data))
            data += part
            empty_replies += not part
            if is_last or len(data) == length or empty_replies == _MAX_EMPTY_REPLIES:
                return bytes(data)
        raise Unreadable(tr("the server does not send parts of a file"))

    async def _read_part(self, start: int, length: int) -> tuple[bytes, bool]:
        """Return what one request brings, and whether the file is known to end there."""
        headers = {"Range": f"bytes={start}-{start + length - 1}", "Accept-Encoding": "identity"}
        try:
            reply = await self._ask(headers)
        except TooLarge:
            raise Unreadable(tr("the server does not send parts of a file")) from None
        except BuiltupError as error:
            if self._patience is Patience.FULL:
                raise
            raise Unreadable(getattr(error, "reason", "") or tr("it failed in an earlier run")) from None
        self._patience = self._usual_patience
        if reply.status == 200:
            return reply.body[start : start + length], "content-length" in reply.headers
        if reply.status == 416:  # the range begins past the end
            return b"", True
        if reply.status != 206:
            raise Unreadable(f"HTTP {reply.status}", status=reply.status)
        found = re.fullmatch(r"bytes (\d{1,19})-\d+/(?:(\d{1,19})|\*)", reply.headers.get("content-range", ""))
        size = int(found[2]) if found and found[2] else self._size
        if not found or int(found[1]) != start or self._size not in (None, size):
            raise Unreadable(tr("the server sends other bytes than were asked for"))
        self._size = size
        return reply.body[:length], size is not None and start + len(reply.body) >= size

    async def _ask(self, headers: dict[str, str]) -> Reply:
        for _ in range(_MAX_REFUSALS):
            signed = await self._tokens.signed(self._url, self._collection, self._patience)
            reply = await self.client.ask(Request(signed, None, headers), _redirection, self._patience)
            if not self._tokens.is_to_blame(signed, self._url, reply.status):
                return reply
            self._tokens.forget(signed, self._url)
        if signed == self._url:
            raise no_token()
        return reply


def _redirection(link: object, base: str) -> str:
    """Return a redirect's URL. It may lead to another server, but not to a local network or from https to http."""
    url = file_address(link, base, base)
    if not url or (base.lower().startswith("https") and not url.lower().startswith("https")):
        raise Unreadable(tr("its files are not at an open http(s) URL"))
    return url
