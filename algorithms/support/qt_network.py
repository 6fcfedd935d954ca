"""Requests through Qt's network managers, many at a time, on the thread that asks for them."""

from __future__ import annotations

import threading
import time
from concurrent.futures import Future
from typing import Any, Callable

from qgis.PyQt.QtCore import QEventLoop, QTimer, QUrl
from qgis.PyQt.QtNetwork import QNetworkProxyQuery, QNetworkReply, QNetworkRequest

from ...geodata.catalogue import transport
from ...geodata.catalogue.transport import NoReply, Reply, Request, Transport

_Attribute = QNetworkRequest.Attribute
_Error = QNetworkReply.NetworkError
_CUT = (
    *(_Error.RemoteHostClosedError, _Error.OperationCanceledError, _Error.TemporaryNetworkFailureError),
    *(_Error.TimeoutError, _Error.ProxyConnectionClosedError, _Error.SslHandshakeFailedError),
)
_OF_PROXY = (_Error.ProxyConnectionRefusedError, _Error.ProxyNotFoundError, _Error.ProxyTimeoutError)
_OF_FIRST_HOP = (_Error.ConnectionRefusedError, _Error.HostNotFoundError)
_CONNECTIONS = 6  # of one manager to one server
_GLANCE_SECONDS = 0.02  # what another thread has finished is noticed after at most this


class QtTransport(Transport):
    """Sends requests through Qt's network managers, many at a time.

    One manager opens only six connections to a server, so there are several. `main_manager` returns that of the calling
    thread, and `new_manager` makes another with the same settings.
    """

    def __init__(self, main_manager: Callable[[], Any], new_manager: Callable[[], Any]) -> None:
        self._main_manager = main_manager
        self._new_manager = new_manager
        self._managers: list[Any] = []
        self._open: list[_Exchange] = []
        self._doubted_servers: set[str] = set()

    def start(self, request: Request) -> Future[Reply]:
        self._sweep()
        prepared = _prepared(request)
        manager = self._manager_for(prepared.url().authority())
        reply = manager.get(prepared) if request.body is None else manager.post(prepared, request.body)
        self._open.append(_Exchange(request, reply, manager))
        return self._open[-1].future

    def wait(self, woken: threading.Event, seconds: float) -> None:
        events = QEventLoop()
        timer = QTimer()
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
        self._managers.clear()

    def _manager_for(self, server: str) -> Any:
        """Return the first manager with a free connection.

        A user may accept a doubtful certificate. That server keeps to the main manager, or each would ask again.
        """
        self._managers = self._managers or [self._main_manager()]
        if server in self._doubted_servers:
            return self._managers[0]
        for manager in self._managers:
            if sum(each.manager is manager for each in self._open) < _CONNECTIONS:
                return manager
        self._managers.append(self._new_manager())
        return self._managers[-1]

    def _sweep(self) -> None:
        for each in [each for each in self._open if each.future.done()]:
            self._open.remove(each)
            if each.ssl_error:
                self._doubted_servers.add(each.server)
            each.end()


class _Exchange:
    def __init__(self, request: Request, reply: Any, manager: Any) -> None:
        self._request = request
        self._reply = reply
        self.manager = manager
        self.server = reply.request().url().authority()
        self.future: Future[Reply] = Future()
        self.on_finished: Callable[[], None] = lambda: None
        self._body = bytearray()
        self.ssl_error = ""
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
        self.ssl_error = errors[0].errorString() if errors else ""

    def _whole_reply(self) -> Reply | None:
        reply = self._reply
        now = time.monotonic()
        (stall, whole) = self._request.time_limits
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
        error = self._reply.error()
        text = self._reply.errorString()
        address = self._request.address
        if (
            self.ssl_error
            and not has_status
            and error in (_Error.SslHandshakeFailedError, _Error.OperationCanceledError)
        ):
            return transport.untrusted(address, self.ssl_error)
        if error == _Error.ProxyAuthenticationRequiredError:
            return transport.proxy_wants_login()
        if error in _OF_PROXY or (error in _OF_FIRST_HOP and _has_proxy(self._reply)):
            return transport.proxy_failed(address, text)
        return transport.cut_short() if has_status else NoReply(text, is_unreachable=error not in _CUT)


def _has_proxy(reply: Any) -> bool:
    manager = reply.manager()
    factory = manager.proxyFactory()
    proxy_host = (factory.queryProxy(QNetworkProxyQuery(reply.url()))[0] if factory else manager.proxy()).hostName()
    return bool(proxy_host)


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
