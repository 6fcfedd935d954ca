"""Sends one request. This one uses the standard library; the plugin has another, of QGIS's network classes."""

from __future__ import annotations

import http.client
import urllib.error
import urllib.request
from collections.abc import Mapping
from typing import Any, NamedTuple
from urllib.parse import urlsplit

from ...core.support.cancelling import checkpoint, patiently
from ...core.support.errors import BuiltupError
from ...core.support.messages import tr
from ...version import __version__

USER_AGENT = f"builtup/{__version__}"
MAX_REPLY_BYTES = 20 * 2**20
REPLY_SECONDS = 60.0


class Request(NamedTuple):
    """It is a POST if it has a body."""

    address: str
    body: bytes | None = None
    headers: Mapping[str, str] = {}


class Reply(NamedTuple):
    """The names of the `headers` are in lower case."""

    status: int
    headers: Mapping[str, str]
    body: bytes


class NoReply(Exception):
    """The connection failed, was cut or timed out."""


class Transport:
    def send(self, request: Request) -> Reply:
        """Return the reply, whatever its status, without following a redirection. It can be cancelled."""
        try:
            return patiently(lambda: _exchange(request), REPLY_SECONDS)
        except TimeoutError:
            raise timed_out() from None
        except (OSError, http.client.HTTPException) as error:
            raise NoReply(getattr(error, "reason", None) or error) from None

    def proxy_for(self, address: str) -> Mapping[str, str]:
        """Return GDAL's `proxy` and `proxyuserpwd` for an address, as far as they are set."""
        parts = urlsplit(address)
        proxy = urllib.request.getproxies().get(parts.scheme)
        return {"proxy": "" if urllib.request.proxy_bypass(parts.netloc) else proxy} if proxy else {}


def timed_out() -> NoReply:
    return NoReply(tr("no answer in time"))


def too_large() -> BuiltupError:
    return BuiltupError(
        tr("The catalogue's reply is past the limit of {limit} MB; check CATALOGUE.", limit=MAX_REPLY_BYTES >> 20)
    )


class _StayHere(urllib.request.HTTPRedirectHandler):
    def http_error_302(self, *_: Any, **__: Any) -> None:
        return None

    http_error_301 = http_error_303 = http_error_307 = http_error_308 = http_error_302


def _exchange(request: Request) -> Reply:
    prepared = urllib.request.Request(request.address, request.body, {"User-Agent": USER_AGENT, **request.headers})
    try:
        response = urllib.request.build_opener(_StayHere).open(prepared, timeout=REPLY_SECONDS)
    except urllib.error.HTTPError as error:
        response = error
    with response:
        body = bytearray()
        while piece := response.read1(2**16):
            checkpoint()
            body += piece
            if len(body) > MAX_REPLY_BYTES:
                raise too_large()
        return Reply(response.getcode(), {name.lower(): value for name, value in response.headers.items()}, bytes(body))
