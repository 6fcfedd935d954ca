"""Sends HTTP requests outside QGIS, with `requests` for the connections, the proxies and TLS."""

from __future__ import annotations

import ssl
import time
from collections.abc import Iterator
from functools import cache
from typing import Any
from urllib.parse import urlsplit

import requests
from urllib3.connection import CertificateError
from urllib3.exceptions import NewConnectionError, ReadTimeoutError
from urllib3.util.ssl_ import create_urllib3_context

from ...core.support.cancelling import checkpoint
from . import transport
from .transport import NoReply, Reply, Request

_PIECE_BYTES = 2**16


class Session:
    """Keeps connections open between requests. Any thread may use it."""

    def __init__(self) -> None:
        self._adapter = _Adapter(pool_maxsize=transport.MOST_AT_A_TIME)
        self._settings_for = cache(_settings_for)  # reading them takes longer than a request on a fast line

    def exchange(self, request: Request) -> Reply:
        """Return the reply, whatever its status. A redirect is not followed."""
        method = "GET" if request.body is None else "POST"
        headers = {"User-Agent": transport.USER_AGENT, **request.headers}
        prepared = requests.Request(method, request.address, headers, data=request.body).prepare()
        prepared.url = request.address  # `requests` would change the escapes of a signed URL
        stall_seconds, whole_seconds = request.time_limits
        deadline = time.monotonic() + whole_seconds
        settings = self._settings_for(*urlsplit(request.address)[:2])
        try:
            with self._adapter.send(prepared, timeout=stall_seconds, **settings) as response:
                body = _body(response, deadline)
        except requests.RequestException as error:
            raise _failure(error, request.address) from None
        except OSError as error:  # the environment names a file of certificates that is not there
            raise transport.untrusted(request.address, error) from None
        return Reply(response.status_code, dict(response.headers.lower_items()), body)

    def close(self) -> None:
        self._adapter.close()


class _Adapter(requests.adapters.HTTPAdapter):
    """Trusts the system's certificates too, among which an office puts that of its proxy."""

    def init_poolmanager(self, *sizes: Any, **settings: Any) -> None:
        self._context = create_urllib3_context()
        self._context.load_default_certs()
        super().init_poolmanager(*sizes, ssl_context=self._context, **settings)

    def proxy_manager_for(self, proxy: str, **settings: Any) -> Any:
        return super().proxy_manager_for(proxy, ssl_context=self._context, **settings)


def _settings_for(scheme: str, server: str) -> dict[str, Any]:
    """Return the proxies and the certificates that the environment or the system's settings give for a server."""
    settings = requests.Session().merge_environment_settings(f"{scheme}://{server}", {}, True, None, None)
    return dict(settings)


def _body(response: requests.Response, deadline: float) -> bytes:
    response.raw.enforce_content_length = True  # the default only from urllib3 2
    body = bytearray()
    for piece in response.iter_content(_PIECE_BYTES):
        checkpoint()
        body += piece
        if len(body) > transport.MAX_REPLY_BYTES:
            raise transport.too_large()
        if time.monotonic() > deadline:
            raise transport.timed_out()
    return bytes(body)


def _failure(error: requests.RequestException, url: str) -> Exception:
    """Return our own error, which names the cause and says whether another try may help."""
    causes = list(_causes(error))
    for cause in causes:
        if isinstance(cause, (ssl.SSLCertVerificationError, CertificateError)):
            return transport.untrusted(url, getattr(cause, "verify_message", cause))
        if "Tunnel connection failed: 407" in str(cause):  # `http.client` gives the status only as text
            return transport.proxy_wants_login()
    if isinstance(error, requests.exceptions.ProxyError):
        return transport.proxy_failed(url, causes[-1])
    if isinstance(error, requests.ConnectTimeout) or any(isinstance(each, NewConnectionError) for each in causes):
        return NoReply(causes[-1], is_unreachable=True)
    if any(isinstance(each, ReadTimeoutError) for each in causes):
        return transport.timed_out()
    return NoReply(causes[-1]) if isinstance(error, requests.exceptions.SSLError) else transport.cut_short()


def _causes(error: BaseException | None) -> Iterator[BaseException]:
    while error is not None:
        yield error
        error = error.__cause__ or error.__context__
