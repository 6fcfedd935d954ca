"""Sends HTTP requests with the standard library. Inside QGIS, another transport uses QGIS's network classes."""

from __future__ import annotations

import base64
import http.client
import re
import socket
import ssl
import threading
import time
import urllib.request
from collections import defaultdict
from collections.abc import Mapping
from concurrent.futures import Future, InvalidStateError
from contextlib import suppress
from functools import cached_property
from typing import NamedTuple
from urllib.parse import SplitResult, unquote, urlsplit

from ...core.support.cancelling import cancellable, checkpoint
from ...core.support.errors import BuiltupError, Cancelled
from ...core.support.messages import tr
from ...version import __version__

USER_AGENT = f"builtup/{__version__}"
MAX_REPLY_BYTES = 20 * 2**20
REPLY_SECONDS = 60.0  # for the whole reply of a catalogue, which may be slow to search
STALL_SECONDS, _PIXELS_SECONDS = 20.0, 900.0  # for a part of an image: with no byte arriving, and in all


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
        return self._connections.exchange(request)

    def close(self) -> None:
        """Close the connections that were kept open. A later request opens new ones."""
        self._connections.close()

    @cached_property
    def _connections(self) -> _Connections:
        return _Connections()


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


class _Connections:
    """Keeps connections open between requests, as a new encrypted one costs two more round trips."""

    def __init__(self) -> None:
        self._idle: dict[tuple[str, str], list[http.client.HTTPConnection]] = defaultdict(list)

    def exchange(self, request: Request) -> Reply:
        parts = urlsplit(request.address)
        idle, proxy = self._idle[parts[:2]], _proxy_for(parts)
        with suppress(IndexError, NoReply):  # there is none, or the server has closed it meanwhile
            return self._send_on(idle.pop(), request, proxy)
        return self._send_on(self._connect(request, proxy), request, proxy)

    def close(self) -> None:
        for idle in list(self._idle.values()):
            while idle:
                idle.pop().close()

    @cached_property
    def _context(self) -> ssl.SSLContext:
        return ssl.create_default_context()

    def _connect(self, request: Request, proxy: SplitResult | None) -> http.client.HTTPConnection:
        parts, seconds = urlsplit(request.address), request.time_limits[0]
        place = f"{proxy.hostname}:{proxy.port or 80}" if proxy else parts.netloc
        connection = http.client.HTTPConnection(place, timeout=seconds)
        if parts.scheme == "https":
            connection = http.client.HTTPSConnection(place, timeout=seconds, context=self._context)
            if proxy:
                connection.set_tunnel(parts.netloc, headers=_login(proxy))
        try:
            connection.connect()
        except (OSError, http.client.HTTPException) as error:
            connection.close()
            if isinstance(error, ssl.SSLCertVerificationError):
                raise untrusted(request.address, error.verify_message) from None
            if "Tunnel connection failed: 407" in str(error):
                raise proxy_wants_login() from None
            if isinstance(error, (ssl.SSLError, ConnectionResetError)):
                raise NoReply(error) from None
            raise proxy_failed(request.address, error) if proxy else NoReply(error, is_unreachable=True) from None
        return connection

    def _send_on(self, connection: http.client.HTTPConnection, request: Request, proxy: SplitResult | None) -> Reply:
        parts, (stall, whole), is_kept = urlsplit(request.address), request.time_limits, False
        target, headers = parts._replace(scheme="", netloc="").geturl() or "/", {"User-Agent": USER_AGENT}
        if proxy and parts.scheme == "http":
            target, headers = request.address, {**headers, **_login(proxy)}
        end, method = time.monotonic() + whole, "GET" if request.body is None else "POST"
        try:
            connection.sock.settimeout(stall)
            connection.request(method, target, request.body, {**headers, **request.headers})
            with connection.getresponse() as response:
                body = _body(response, end)
                is_kept = not response.will_close
            return Reply(response.status, {name.lower(): value for name, value in response.getheaders()}, body)
        except socket.timeout:
            raise timed_out() from None
        except (OSError, http.client.HTTPException):
            raise cut_short() from None
        finally:
            if is_kept:
                self._idle[parts[:2]].append(connection)
            else:
                connection.close()


def _body(response: http.client.HTTPResponse, end: float) -> bytes:
    body = bytearray()
    while piece := response.read1(2**18):
        checkpoint()
        body += piece
        if len(body) > MAX_REPLY_BYTES:
            raise too_large()
        if time.monotonic() > end:
            raise timed_out()
    if response.length:
        raise cut_short()
    return bytes(body)


def _proxy_for(parts: SplitResult) -> SplitResult | None:
    """Return the system's proxy for a URL: from the environment or, on Windows and macOS, from the settings."""
    proxy = urllib.request.getproxies().get(parts.scheme)
    if not proxy or urllib.request.proxy_bypass(parts.netloc):
        return None
    return urlsplit(proxy if "://" in proxy else f"http://{proxy}")


def _login(proxy: SplitResult) -> dict[str, str]:
    if not proxy.username:
        return {}
    pair = f"{unquote(proxy.username)}:{unquote(proxy.password or '')}"
    return {"Proxy-Authorization": "Basic " + base64.b64encode(pair.encode()).decode()}
