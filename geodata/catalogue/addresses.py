"""Decides which of the URLs in a catalogue's replies may be opened."""

from __future__ import annotations

import ipaddress
import re
import socket
from contextlib import suppress
from typing import NamedTuple
from urllib.parse import urljoin, urlsplit

_WEB_URL = re.compile(r"https?://[\w.\[\]:-]+([/?][!-\[\]-~]*)?", re.ASCII | re.IGNORECASE)
_PORTS = {"http": 80, "https": 443}


class Origin(NamedTuple):
    """The scheme, host and port of a URL, which together identify its server."""

    scheme: str
    host: str
    port: int

    @classmethod
    def of(cls, url: str) -> Origin | None:
        """Return the origin of a plain http(s) URL, which every library parses in the same way; otherwise None."""
        with suppress(ValueError):
            parts = urlsplit(url)
            if _WEB_URL.fullmatch(url) and parts.hostname:
                return cls(parts.scheme, parts.hostname, parts.port or _PORTS[parts.scheme])
        return None

    @property
    def is_private(self) -> bool:
        """Whether the host is this machine or on a local network, judged by its name without a DNS lookup."""
        host = self.host.rstrip(".")
        with suppress(OSError):
            host = socket.inet_ntoa(socket.inet_aton(host))  # 0x7f.1 is also an IP address
        try:
            ip = ipaddress.ip_address(host)
        except ValueError:
            return "." not in host or host.endswith((".localhost", ".local", ".internal"))
        return not (getattr(ip, "ipv4_mapped", None) or ip).is_global


def resolved(link: object, base: str) -> str:
    """Return a link as an absolute http(s) URL, or an empty string if it is not one."""
    with suppress(ValueError):
        url = urljoin(base, link.replace(" ", "%20")) if isinstance(link, str) and link else ""
        return url if Origin.of(url) else ""
    return ""


def on_same_server(link: object, base: str) -> str:
    """Return the URL of a link if it stays on the server of `base`, and otherwise an empty string.

    A link never changes from https to http.
    """
    url = resolved(link, base)
    here = Origin.of(base)
    there = Origin.of(url)
    if here and there and here.host == there.host and {here[::2], there[::2]} == set(_PORTS.items()):
        return urlsplit(url)._replace(scheme="https", netloc=there.host).geturl()
    return url if here == there else ""


def file_address(link: object, base: str, catalogue: str) -> str:
    """Return the URL of an image, or an empty string. A public catalogue may not point into a local network."""
    url = resolved(link, base)
    here = Origin.of(catalogue)
    there = Origin.of(url)
    return url if here and there and (here.is_private or not there.is_private) else ""
