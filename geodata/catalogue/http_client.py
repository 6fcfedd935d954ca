"""Sends many requests at a time, and retries them through an outage of a few minutes."""

from __future__ import annotations

import itertools
import json
import re
import time
from collections import defaultdict
from contextlib import ExitStack, suppress
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import Any, Callable
from urllib.parse import urlsplit

from ...core.support.errors import BuiltupError
from ...core.support.log import Log
from ...core.support.messages import tr
from .addresses import on_same_server
from .loop import Awaited, Loop, Slots
from .transport import MOST_AT_A_TIME, NoReply, Reply, Request, Transport, proxy_wants_login

FIRST_WAIT = 0.5  # seconds
LONGEST_WAIT = 15.0  # seconds
PATIENCE = 300.0  # seconds
_FEW_ATTEMPTS = 3
_FAILURES_WHILE_UP = 3  # a file is given up after failing this many times in a row while another file loads
_MAX_REDIRECTS = 4


class Patience(Enum):
    """How long a failing request is retried: not at all, a few times, or for `PATIENCE` seconds."""

    NONE = auto()  # for a file that failed in an earlier run
    LITTLE = auto()  # where there is something to fall back on
    FULL = auto()


class Refused(BuiltupError):
    """The catalogue refused a request. `status` is the HTTP status."""

    status = 0


class Unanswered(BuiltupError):
    """A server cannot be reached, or stays busy. `reason` is the cause, without the rest of the message."""

    reason = ""


class Unreadable(Exception):
    """One file cannot be read, so its scene is skipped and the run goes on. `status` is the HTTP status, or 0."""

    def __init__(self, reason: str, *, status: int = 0, is_transient: bool = False) -> None:
        super().__init__(reason)
        self.status = status
        self.is_transient = is_transient


@dataclass
class _Host:
    """The state of one server. `recent_urls` are the last two files that loaded, used to test whether it is up."""

    has_answered: bool = False
    not_before: float = 0.0
    quiet_until: float = 0.0
    recent_urls: list[str] = field(default_factory=list)
    first_contact: Slots = field(default_factory=lambda: Slots(1))


class HttpClient:
    """The network connection of a job, through which all its requests go. Its coroutines run in its `loop`."""

    def __init__(self, transport: Transport, log: Log) -> None:
        self.loop = Loop(transport.wait)
        self._transport = transport
        self._log = log
        self._slots = Slots(MOST_AT_A_TIME)
        self._hosts: dict[str, _Host] = defaultdict(_Host)

    async def json(self, request: Request, patience: Patience = Patience.FULL) -> dict[str, Any]:
        """Send a request to a catalogue, and return its reply as a JSON object."""
        for failures in range(1, _FEW_ATTEMPTS + 1):
            reply = await self.ask(request, _on_same_server, patience)
            if reply.status != 200:
                raise _refusal(request.address, reply.status)
            with suppress(ValueError, RecursionError):
                if isinstance(answer := json.loads(reply.body), dict):
                    return answer
            if patience is Patience.NONE:
                break
            await self.loop.sleep(back_off(failures))
        raise unanswered(
            tr(
                "The reply of {host} is not JSON; check CATALOGUE, and whether your network wants you to log in first.",
                host=urlsplit(request.address).netloc,
            ),
            tr("its reply is not JSON"),
        )

    async def ask(self, request: Request, follow: Callable[[object, str], str], patience: Patience) -> Reply:
        """Send a request, retry it after transient errors, and return the reply.

        `follow` turns the location of a redirect into the URL to request next.
        """
        name = urlsplit(request.address).netloc
        failures_while_up = 0
        host = self._hosts[name]
        # A request that waits for its next attempt keeps its slot, or a busy server would only get more of them.
        with self._slots.turn() as turn:
            await turn
            end = time.monotonic() + PATIENCE
            for failures in itertools.count(1):
                await self.loop.sleep(min(host.not_before, end) - time.monotonic())
                try:
                    reply = await self._followed(request, follow, host)
                    if not is_transient(reply.status):
                        _remember(host, request, reply)
                        return reply
                    reason = f"HTTP {reply.status}"
                    retry_after = _retry_after(reply)
                    status = reply.status
                except NoReply as error:
                    reason = str(error)
                    retry_after = 0
                    status = 0
                    # If the host has answered before, this is an outage of the host or of the user's connection.
                    if error.is_unreachable and not host.has_answered:
                        patience = Patience.NONE if failures >= _FEW_ATTEMPTS else patience
                        if patience is Patience.NONE:
                            raise _unreachable(name, reason) from None
                has_tried_enough = patience is Patience.NONE or (
                    patience is Patience.LITTLE and failures >= _FEW_ATTEMPTS
                )
                if has_tried_enough or time.monotonic() >= end:
                    raise _busy(name, reason, has_status=bool(status))
                if "Range" in request.headers and status != 429 and not retry_after and failures > 1:
                    failures_while_up = failures_while_up + 1 if await self._is_up(host, request, follow) else 0
                    if failures_while_up == _FAILURES_WHILE_UP:
                        raise Unreadable(reason, status=status, is_transient=True)
                if patience is Patience.FULL:
                    host.not_before = max(host.not_before, time.monotonic() + retry_after)
                    await self._count_down(name, reason, max(retry_after, back_off(failures)), end)
                else:
                    await self.loop.sleep(back_off(failures))
        raise AssertionError

    async def _count_down(self, name: str, reason: str, seconds: float, end: float) -> None:
        host = self._hosts[name]
        due = min(time.monotonic() + seconds, end)
        while (now := time.monotonic()) < due:
            if now >= host.quiet_until:  # log one message for all the waiting requests
                host.quiet_until = min(due, now + LONGEST_WAIT)
                self._log.announce(
                    tr(
                        "{host} does not answer ({reason}). The next try is in {wait:.0f} s, and the last in {left}.",
                        host=name,
                        reason=reason,
                        wait=max(due - now, 1),
                        left="{}:{:02}".format(*divmod(round(end - now), 60)),
                    )
                )
            await self.loop.sleep(min(due - now, LONGEST_WAIT))

    async def _is_up(self, host: _Host, failing: Request, follow: Callable[[object, str], str]) -> bool:
        for url in [each for each in host.recent_urls if _path(each) != _path(failing.address)][:1]:
            with suppress(NoReply):
                reply = await self._followed(Request(url, None, {"Range": "bytes=0-1"}), follow, host)
                return not is_transient(reply.status)
        return False

    async def _followed(self, request: Request, follow: Callable[[object, str], str], host: _Host) -> Reply:
        with ExitStack() as held:
            # The first request goes alone, or QGIS would ask sixteen times for a password or about a certificate.
            if not host.has_answered:
                await held.enter_context(host.first_contact.turn())
            if host.has_answered:
                held.close()
            reply = await self._sent(request)
            host.has_answered = True
        for _ in range(_MAX_REDIRECTS):
            if reply.status not in (301, 302, 303, 307, 308):
                break
            url = follow(reply.headers.get("location"), request.address)
            request = request._replace(address=url, body=None if reply.status == 303 else request.body)
            reply = await self._sent(request)
        return reply

    async def _sent(self, request: Request) -> Reply:
        future = self._transport.start(request)
        try:
            reply = await Awaited(future)
        finally:
            future.cancel()
        if reply.status == 407:
            raise proxy_wants_login()
        return reply


def is_transient(status: int) -> bool:
    """Return whether an HTTP status is a temporary error, so that the request is worth retrying."""
    return status in (408, 429) or (status >= 500 and status != 501)


def leads_elsewhere(link: object) -> BuiltupError:
    """Return the error for a catalogue link that points to another server."""
    return BuiltupError(
        tr(
            "The catalogue links to another server, {link}, and the link is not followed; check CATALOGUE.",
            link=ascii(str(link).partition("?")[0][:100]),
        )
    )


def _on_same_server(link: object, base: str) -> str:
    if url := on_same_server(link, base):
        return url
    raise leads_elsewhere(link)


def back_off(failures: int) -> float:
    """Return the seconds to wait after so many failures in a row."""
    return float(min(FIRST_WAIT * 2 ** min(failures - 1, 20), LONGEST_WAIT))


def _path(url: str) -> str:
    return url.partition("?")[0]


def _remember(host: _Host, request: Request, reply: Reply) -> None:
    if reply.status == 206:
        others = [each for each in host.recent_urls if _path(each) != _path(request.address)]
        host.recent_urls = [request.address, *others[:1]]


def unanswered(text: str, reason: str) -> Unanswered:
    """Return the error for a service that is down, with its message and its short reason."""
    error = Unanswered(text)
    error.reason = reason
    return error


def _unreachable(host: str, reason: str) -> Unanswered:
    text = tr(
        "{host} cannot be reached ({reason}); check the internet connection, the proxy and CATALOGUE, or try later.",
        host=host,
        reason=reason,
    )
    return unanswered(text, reason)


def _busy(host: str, reason: str, *, has_status: bool) -> Unanswered:
    if has_status:
        text = tr(
            "{host} is busy or down ({reason}), which is not your fault. Run this again later, into the same "
            "folder: what is finished is kept.",
            host=host,
            reason=reason,
        )
    else:
        text = tr(
            "{host} has stopped answering ({reason}); it is busy, or the connection is lost. Run this again later, "
            "into the same folder: what is finished is kept.",
            host=host,
            reason=reason,
        )
    return unanswered(text, reason)


def _refusal(url: str, status: int) -> Refused:
    error = Refused(
        tr(
            "{url} refuses the request (HTTP {status}); set CATALOGUE to the root of an open STAC API.",
            url=_path(url)[:200],
            status=status,
        )
    )
    error.status = status
    return error


def _retry_after(reply: Reply) -> float:
    """Return the seconds that the server asks us to wait. Planetary Computer gives them in the reply's text."""
    header = re.fullmatch(r"\s*([0-9]{1,6})\s*", reply.headers.get("retry-after", ""))
    found = header or re.search(r"again in ([0-9]{1,6}) second", reply.body[:1000].decode("latin-1"))
    return float(found[1]) if found else 0.0
