"""Which of the addresses that a catalogue names may be opened."""

from __future__ import annotations

import ipaddress
import re
import socket
from contextlib import suppress
from typing import NamedTuple
from urllib.parse import urljoin, urlsplit

_WEB_ADDRESS = re.compile(r"https?://[\w.\[\]:-]+([/?][!-\[\]-~]*)?", re.ASCII | re.IGNORECASE)
_PORTS = {"http": 80, "https": 443}


class Origin(NamedTuple):
    scheme: str
    host: str
    port: int

    @classmethod
    def of(cls, address: str) -> Origin | None:
        """Return None unless it is a plain http(s) address, which every library reads alike."""
        with suppress(ValueError):
            parts = urlsplit(address)
            if _WEB_ADDRESS.fullmatch(address) and parts.hostname:
                return cls(parts.scheme, parts.hostname, parts.port or _PORTS[parts.scheme])
        return None

    @property
    def is_private(self) -> bool:
        """Whether the host is, by its name alone, this machine or one of a local network."""
        host = self.host.rstrip(".")
        with suppress(OSError):
            host = socket.inet_ntoa(socket.inet_aton(host))  # 0x7f.1 is a number too
        try:
            address = ipaddress.ip_address(host)
        except ValueError:
            return "." not in host or host.endswith((".localhost", ".local", ".internal"))
        return not (getattr(address, "ipv4_mapped", None) or address).is_global


def resolved(link: object, base: str) -> str:
    """Return a link as a whole http(s) address, or an empty string."""
    with suppress(ValueError):
        address = urljoin(base, link.replace(" ", "%20")) if isinstance(link, str) and link else ""
        return address if Origin.of(address) else ""
    return ""


def on_same_server(link: object, base: str) -> str:
    """Return a link that stays on the server of `base`, and never drops its encryption; or an empty string."""
    address = resolved(link, base)
    here, there = Origin.of(base), Origin.of(address)
    if here and there and here.host == there.host and {here[::2], there[::2]} == set(_PORTS.items()):
        return urlsplit(address)._replace(scheme="https", netloc=there.host).geturl()
    return address if here == there else ""


def file_address(link: object, base: str, catalogue: str) -> str:
    """Return the address of an image, or an empty string. A public catalogue may not point into a local network."""
    address = resolved(link, base)
    here, there = Origin.of(catalogue), Origin.of(address)
    return address if here and there and (here.is_private or not there.is_private) else ""
