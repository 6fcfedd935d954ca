"""Asks a server for JSON, and tries again a bounded number of times."""

from __future__ import annotations

import json
import re
from contextlib import suppress
from typing import Any
from urllib.parse import urlsplit

from ...core.support.cancelling import pause
from ...core.support.errors import BuiltupError
from ...core.support.log import Log
from ...core.support.messages import tr
from .addresses import on_same_server
from .transport import NoReply, Reply, Request, Transport

ATTEMPTS = 5
FIRST_WAIT, _LONGEST_WAIT = 0.5, 60.0  # seconds
_MOST_REDIRECTIONS = 4


class Refused(BuiltupError):
    """Asking again would not help."""

    status = 0


def is_passing(status: int) -> bool:
    return status in (408, 429) or (status >= 500 and status != 501)


def back_off(failures: int) -> float:
    return float(FIRST_WAIT * 2 ** (failures - 1))


def ask(transport: Transport, request: Request, log: Log) -> dict[str, Any]:
    host = urlsplit(request.address).netloc
    for attempt in range(1, ATTEMPTS + 1):
        wait = back_off(attempt)
        try:
            reply = _followed(transport, request)
        except NoReply as error:
            reason = str(error)[:200]
        else:
            if reply.status == 200 and (answer := _as_object(reply.body)) is not None:
                return answer
            if reply.status != 200 and not is_passing(reply.status):
                raise _refusal(request.address, reply.status)
            reason = tr("its reply is no JSON") if reply.status == 200 else f"HTTP {reply.status}"
            wait = min(max(wait, _asked_wait(reply)), _LONGEST_WAIT)
        if attempt < ATTEMPTS:
            log.note(tr("{host} did not answer ({reason}); trying again.", host=host, reason=reason))
            pause(wait)
    raise BuiltupError(
        tr(
            "{host} cannot be reached ({reason}); check the internet connection, the proxy and CATALOGUE, or try "
            "later.",
            host=host,
            reason=reason,
        )
    )


def _followed(transport: Transport, request: Request) -> Reply:
    reply = transport.send(request)
    for _ in range(_MOST_REDIRECTIONS):
        if reply.status not in (301, 302, 303, 307, 308):
            break
        address = on_same_server(reply.headers.get("location"), request.address)
        if not address:
            raise leads_elsewhere(reply.headers.get("location"))
        request = request._replace(address=address, body=None if reply.status == 303 else request.body)
        reply = transport.send(request)
    return reply


def leads_elsewhere(link: object) -> BuiltupError:
    return BuiltupError(
        tr(
            "The catalogue leads on to another server, {link}, which is not followed; check CATALOGUE.",
            link=ascii(str(link).partition("?")[0][:100]),
        )
    )


def _refusal(address: str, status: int) -> Refused:
    error = Refused(
        tr(
            "{address} refuses the request (HTTP {status}); set CATALOGUE to the root of an open STAC API.",
            address=address[:200],
            status=status,
        )
    )
    error.status = status
    return error


def _as_object(body: bytes) -> dict[str, Any] | None:
    with suppress(ValueError, RecursionError):
        answer = json.loads(body)
        return answer if isinstance(answer, dict) else None
    return None


def _asked_wait(reply: Reply) -> float:
    """Planetary Computer says it in words."""
    header = re.fullmatch(r"\s*([0-9]{1,6})\s*", reply.headers.get("retry-after", ""))
    found = header or re.search(r"again in ([0-9]{1,6}) second", reply.body[:1000].decode("latin-1"))
    return float(found[1]) if found else 0.0
