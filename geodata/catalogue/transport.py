"""HTTP requests and their errors, and the default way to send them. In QGIS, its own network classes do that."""

from __future__ import annotations

import re
import threading
from collections.abc import Mapping
from concurrent.futures import Future, InvalidStateError
from contextlib import suppress
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple
from urllib.parse import urlsplit

from ...core.support.cancelling import cancellable
from ...core.support.errors import BuiltupError, Cancelled
from ...core.support.messages import tr
from ...version import __version__

if TYPE_CHECKING:
    from .session import Session

MOST_AT_A_TIME = 16
USER_AGENT = f"builtup/{__version__}"
MAX_REPLY_BYTES = 20 * 2**20
REPLY_SECONDS = 60.0  # for the whole reply of a catalogue, which may be slow to search
STALL_SECONDS = 20.0  # with no byte of an image arriving
_PIXELS_SECONDS = 900.0  # for a whole part of an image


class Request(NamedTuple):
    """An HTTP request to the URL `address`. It is a POST if it has a body, and otherwise a GET."""

    address: str
    body: bytes | None = None
    headers: Mapping[str, str] = {}

    @property
    def time_limits(self) -> tuple[float, float]:
        """The two timeouts in seconds: for a pause with no byte arriving, and for the whole reply."""
        return (STALL_SECONDS, _PIXELS_SECONDS) if "Range" in self.headers else (REPLY_SECONDS, REPLY_SECONDS)


class Reply(NamedTuple):
    """An HTTP response. The names of the `headers` are in lower case."""

    status: int
    headers: Mapping[str, str]
    body: bytes


class NoReply(Exception):
    """The connection was cut or timed out or, if it `is_unreachable`, could not be made at all."""

    def __init__(self, reason: object, *, is_unreachable: bool = False) -> None:
        super().__init__(re.sub(r"\?\S+", "", str(reason))[:200])  # a query may hold a token
        self.is_unreachable = is_unreachable


class Blocked(BuiltupError):
    """The user's own network blocks the request, so retrying would not help."""


class TooLarge(BuiltupError):
    """A reply is larger than `MAX_REPLY_BYTES`."""


class Transport:
    """Sends HTTP requests, each on its own thread, and reuses their connections."""

    def start(self, request: Request) -> Future[Reply]:
        """Begin a request, and return its future reply. Cancelling the future abandons the request."""
        future: Future[Reply] = Future()

        def check() -> None:
            if future.cancelled():
                raise Cancelled

        def finish() -> None:
            with suppress(InvalidStateError), cancellable(check):
                try:
                    reply = self.send(request)
                except Exception as error:
                    future.set_exception(error)
                else:
                    future.set_result(reply)

        threading.Thread(target=finish, name="builtup", daemon=True).start()
        return future

    def wait(self, woken: threading.Event, seconds: float) -> None:
        """Let the requests go on until `woken` is set, or for at most some seconds."""
        woken.wait(seconds)

    def send(self, request: Request) -> Reply:
        """Return the reply, whatever its status, without following a redirection. Any thread may call it."""
        return self._session.exchange(request)

    def close(self) -> None:
        """Close the connections that were kept open. A later request opens new ones."""
        if "_session" in vars(self):
            self._session.close()

    @cached_property
    def _session(self) -> Session:
        from .session import Session  # only this transport needs `requests`

        return Session()


def timed_out() -> NoReply:
    """Return the error for a request that timed out."""
    return NoReply(tr("no answer in time"))


def cut_short() -> NoReply:
    """Return the error for a connection that closed before the reply was complete."""
    return NoReply(tr("the connection was cut"))


def too_large() -> BuiltupError:
    """Return the error for a reply that is larger than `MAX_REPLY_BYTES`."""
    return TooLarge(
        tr("The catalogue's reply is past the limit of {limit} MB; check CATALOGUE.", limit=MAX_REPLY_BYTES >> 20)
    )


def untrusted(url: str, reason: object) -> Blocked:
    """Return the error for a server whose TLS certificate is not trusted."""
    return Blocked(
        tr(
            "The certificate of {host} is not trusted ({reason}). A proxy or an antivirus program may be inspecting "
            "the connection; add its certificate to the system's, or in QGIS under Options > Authentication.",
            host=urlsplit(url).netloc,
            reason=reason,
        )
    )


def proxy_wants_login() -> Blocked:
    """Return the error for a proxy that needs a valid user name and password."""
    return Blocked(
        tr("The proxy wants a user name and a password, or refuses those it got; set them in the proxy settings.")
    )


def proxy_failed(url: str, reason: object) -> NoReply:
    """Return the error for a proxy that cannot connect to a server."""
    text = tr("the proxy gives no connection to {host}: {reason}", host=urlsplit(url).netloc, reason=reason)
    return NoReply(text, is_unreachable=True)
