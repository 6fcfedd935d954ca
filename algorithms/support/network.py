"""Requests through QGIS's network manager, with its proxy and its certificates."""

from __future__ import annotations

import time
from collections.abc import Mapping
from typing import Any

from qgis.core import QgsNetworkAccessManager
from qgis.PyQt.QtCore import QEventLoop, QTimer, QUrl
from qgis.PyQt.QtNetwork import QNetworkProxy, QNetworkProxyQuery, QNetworkReply, QNetworkRequest

from ...core.support.cancelling import POLL_SECONDS, checkpoint
from ...geodata.catalogue import transport
from ...geodata.catalogue.transport import NoReply, Reply, Request, Transport

_Attribute, _Proxy = QNetworkRequest.Attribute, QNetworkProxy.ProxyType


class QgisTransport(Transport):
    """`QgsBlockingNetworkRequest` would follow a redirection to anywhere, and take a reply of any size."""

    def send(self, request: Request) -> Reply:
        manager, prepared = QgsNetworkAccessManager.instance(), _prepared(request)
        reply = manager.get(prepared) if request.body is None else manager.post(prepared, request.body)
        try:
            body, status = _body(reply), reply.attribute(_Attribute.HttpStatusCodeAttribute)
            if not status or (status == 200 and reply.error() != QNetworkReply.NetworkError.NoError):
                raise NoReply(reply.errorString())
            pairs = ([bytes(each).decode("latin-1") for each in pair] for pair in reply.rawHeaderPairs())
            return Reply(int(status), {name.lower(): value for name, value in pairs}, body)
        finally:
            reply.abort()
            reply.deleteLater()

    def proxy_for(self, address: str) -> Mapping[str, str]:
        """QGIS gives GDAL its proxy only once a layer is made, and then without the hosts that are excluded."""
        manager = QgsNetworkAccessManager.instance()
        proxy = manager.proxyFactory().queryProxy(QNetworkProxyQuery(QUrl(address)))[0]
        if not proxy.hostName():
            return {"proxy": ""} if manager.fallbackProxy().hostName() else {}
        scheme = "socks5h" if proxy.type() == _Proxy.Socks5Proxy else "http"
        login = {"proxyuserpwd": f"{proxy.user()}:{proxy.password()}", "proxyauth": "ANY"} if proxy.user() else {}
        return {"proxy": f"{scheme}://{proxy.hostName()}:{proxy.port()}", **login}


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


def _body(reply: Any) -> bytes:
    body, loop, timer, end = bytearray(), QEventLoop(), QTimer(), time.monotonic() + transport.REPLY_SECONDS
    for signal in (reply.finished, reply.readyRead, timer.timeout):
        signal.connect(loop.quit)
    timer.start(int(1000 * POLL_SECONDS))
    while True:
        is_finished = reply.isFinished()
        body += bytes(reply.readAll()) if reply.isOpen() else b""
        if len(body) > transport.MAX_REPLY_BYTES:
            raise transport.too_large()
        if is_finished:
            return bytes(body)
        checkpoint()
        if time.monotonic() > end:
            raise transport.timed_out()
        loop.exec(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
