"""Requests through one of Qt's network managers, many at a time, on the thread that asks for them."""

from __future__ import annotations

import threading
import time
from collections import Counter
from concurrent.futures import Future
from typing import Any, Callable

from qgis.PyQt.QtCore import QEventLoop, QTimer, QUrl
from qgis.PyQt.QtNetwork import QNetworkProxyQuery, QNetworkReply, QNetworkRequest

from ...geodata.catalogue import transport
from ...geodata.catalogue.transport import NoReply, Reply, Request, Transport

_Attribute, _Error = QNetworkRequest.Attribute, QNetworkReply.NetworkError
_CUT = (
    *(_Error.RemoteHostClosedError, _Error.OperationCanceledError, _Error.TemporaryNetworkFailureError),
    *(_Error.TimeoutError, _Error.ProxyConnectionClosedError, _Error.SslHandshakeFailedError),
)
_OF_PROXY = (_Error.ProxyConnectionRefusedError, _Error.ProxyNotFoundError, _Error.ProxyTimeoutError)
_OF_FIRST_HOP = (_Error.ConnectionRefusedError, _Error.HostNotFoundError)
_GLANCE_SECONDS = 0.02  # what another thread has finished is noticed after at most this


class QtTransport(Transport):
    """Sends requests through a Qt network manager, many at a time.

    `manager` returns the network manager of the calling thread.
    """

    def __init__(self, manager: Callable[[], Any]) -> None:
        self._manager = manager
        self._open: list[_Exchange] = []

    def start(self, request: Request) -> Future[Reply]:
        self._sweep()
        prepared, manager = _prepared(request), self._manager()
        # Qt opens six connections for each name that a certificate must match, and tells names apart by their case.
        host, busy = prepared.url().host(), Counter(each.lane for each in self._open)
        lanes = "", host, host.upper() if prepared.url().scheme() == "https" else "unchecked"
        lane = min(lanes, key=busy.__getitem__)
        prepared.setPeerVerifyName(lane)
        reply = manager.get(prepared) if request.body is None else manager.post(prepared, request.body)
        self._open.append(_Exchange(request, reply, lane))
        return self._open[-1].future

    def wait(self, woken: threading.Event, seconds: float) -> None:
        events, timer = QEventLoop(), QTimer()
        timer.timeout.connect(events.quit)
        timer.start(round(1000 * min(seconds, _GLANCE_SECONDS)))
        for each in self._open:
            each.on_finished = events.quit
        events.exec(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
        timer.stop()
        for each in self._open:
            each.look()
        self._sweep()

    def close(self) -> None:
        for each in self._open:
            each.future.cancel()
        self._sweep()

    def _sweep(self) -> None:
        for each in [each for each in self._open if each.future.done()]:
            self._open.remove(each)
            each.end()


class _Exchange:
    def __init__(self, request: Request, reply: Any, lane: str) -> None:
        self._request, self._reply, self.lane = request, reply, lane
        self.future: Future[Reply] = Future()
        self.on_finished: Callable[[], None] = lambda: None
        self._body, self._ssl_error = bytearray(), ""
        self._began = self._heard = time.monotonic()
        reply.finished.connect(self._finished)
        reply.sslErrors.connect(self._on_ssl_errors)

    def look(self) -> None:
        """Take what has arrived, and finish the future if that is all."""
        if not self.future.done():
            try:
                if reply := self._whole_reply():
                    self.future.set_result(reply)
            except Exception as error:
                self.future.set_exception(error)

    def end(self) -> None:
        self._reply.finished.disconnect(self._finished)
        self._reply.sslErrors.disconnect(self._on_ssl_errors)
        self._reply.abort()
        self._reply.deleteLater()

    def _finished(self) -> None:
        self.on_finished()

    def _on_ssl_errors(self, errors: Any) -> None:
        self._ssl_error = errors[0].errorString() if errors else ""

    def _whole_reply(self) -> Reply | None:
        reply, now, (stall, whole) = self._reply, time.monotonic(), self._request.time_limits
        is_finished = reply.isFinished()
        if piece := bytes(reply.readAll()) if reply.isOpen() else b"":
            self._body += piece
            self._heard = now
        if len(self._body) > transport.MAX_REPLY_BYTES:
            raise transport.too_large()
        if not is_finished:
            if now > self._heard + stall or now > self._began + whole:
                raise transport.timed_out()
            return None
        status = reply.attribute(_Attribute.HttpStatusCodeAttribute)
        if not status or (status < 300 and reply.error() != _Error.NoError):
            raise self._failure(has_status=bool(status))
        pairs = ([bytes(each).decode("latin-1") for each in pair] for pair in reply.rawHeaderPairs())
        return Reply(int(status), {name.lower(): value for name, value in pairs}, bytes(self._body))

    def _failure(self, *, has_status: bool) -> Exception:
        error, text, address = self._reply.error(), self._reply.errorString(), self._request.address
        if (
            self._ssl_error
            and not has_status
            and error in (_Error.SslHandshakeFailedError, _Error.OperationCanceledError)
        ):
            return transport.untrusted(address, self._ssl_error)
        if error == _Error.ProxyAuthenticationRequiredError:
            return transport.proxy_wants_login()
        if error in _OF_PROXY or (error in _OF_FIRST_HOP and _has_proxy(self._reply)):
            return transport.proxy_failed(address, text)
        return transport.cut_short() if has_status else NoReply(text, is_unreachable=error not in _CUT)


def _has_proxy(reply: Any) -> bool:
    manager = reply.manager()
    factory = manager.proxyFactory()
    return bool((factory.queryProxy(QNetworkProxyQuery(reply.url()))[0] if factory else manager.proxy()).hostName())


def _prepared(request: Request) -> QNetworkRequest:
    prepared = QNetworkRequest(QUrl.fromEncoded(request.address.encode()))
    for name, value in request.headers.items():
        prepared.setRawHeader(name.encode(), value.encode())
    for attribute, setting in (
        (_Attribute.RedirectPolicyAttribute, QNetworkRequest.RedirectPolicy.ManualRedirectPolicy),
        (_Attribute.CacheLoadControlAttribute, QNetworkRequest.CacheLoadControl.AlwaysNetwork),
    ):
        prepared.setAttribute(attribute, getattr(setting, "value", setting))  # Qt 6 has enums, and Qt 5 numbers
    prepared.setAttribute(_Attribute.CacheSaveControlAttribute, False)  # or a token would be written to disk
    return prepared
