"""An office's network on 127.0.0.1: a proxy that wants a password, and a server with a certificate of its own.

`OfficeCases` must hold for every transport. A subclass gives the fixtures `fetch`, `use_proxy` and `trust`.
"""

import base64
import select
import shutil
import socket
import socketserver
import subprocess
import threading
import uuid
from contextlib import contextmanager, suppress
from urllib.parse import urlsplit

import pytest
from builtup.geodata.catalogue import http_client, transport
from stac_server import CUT, STALL, closed_port, serving

USER = "ana"
PASSWORD = "p@ss word"


class _ProxyHandler(socketserver.StreamRequestHandler):
    rbufsize = 0

    def handle(self):
        head = []
        while (line := self.rfile.readline()).strip():
            head.append(line)
        if not head:
            return
        method, target, _ = head[0].decode().split()
        if base64.b64encode(f"{USER}:{PASSWORD}".encode()) not in b"".join(head):
            return self.refuse(b'407 Login\r\nProxy-Authenticate: Basic realm="office"', head)
        address = urlsplit(f"//{target}" if method == "CONNECT" else target)
        if address.hostname != "127.0.0.1" or address.port in self.server.forbidden:
            return self.refuse(b"403 Forbidden", head)
        self.server.reached.add(address.port)
        with socket.create_connection(("127.0.0.1", address.port)) as far, suppress(OSError):
            if method == "CONNECT":
                self.wfile.write(b"HTTP/1.1 200 OK\r\n\r\n")
            else:
                far.sendall(b"".join([*head, b"\r\n"]))
            while ready := select.select([self.connection, far], [], [], 30)[0]:
                if not (data := ready[0].recv(2**16)):
                    return
                (self.connection if ready[0] is far else far).sendall(data)

    def refuse(self, status, head):
        lengths = [int(line.split(b":")[1]) for line in head if line.lower().startswith(b"content-length")]
        self.rfile.read(sum(lengths))
        self.wfile.write(b"HTTP/1.1 " + status + b"\r\nContent-Length: 0\r\nConnection: close\r\n\r\n")


@contextmanager
def proxying():
    """Yield a proxy. It notes the ports that it has `reached`, and refuses the `forbidden` ones."""
    with socketserver.ThreadingTCPServer(("127.0.0.1", 0), _ProxyHandler, bind_and_activate=False) as proxy:
        proxy.daemon_threads = True
        proxy.request_queue_size = 64
        proxy.reached = set()
        proxy.forbidden = set()
        proxy.server_bind()
        proxy.server_activate()
        proxy.port = proxy.server_address[1]
        threading.Thread(target=proxy.serve_forever, args=(0.01,), daemon=True).start()
        try:
            yield proxy
        finally:
            proxy.shutdown()


def make_certificate(folder, name="IP:127.0.0.1"):
    """Return the files of a new certificate that signs itself, and of its key."""
    if not shutil.which("openssl"):
        pytest.skip("openssl is not installed")
    files = folder / "certificate.pem", folder / "key.pem"
    (folder / "openssl.cnf").write_text(
        f"[req]\ndistinguished_name=name\nx509_extensions=more\nprompt=no\n[name]\nCN={uuid.uuid4().hex}\n[more]\n"
        f"subjectAltName={name}\nbasicConstraints=critical,CA:TRUE\nsubjectKeyIdentifier=hash\n"
        "keyUsage=digitalSignature,keyEncipherment,keyCertSign\n"
    )
    command = ["openssl", "req", "-x509", "-newkey", "rsa:2048", "-nodes", "-days", "2", "-config", "openssl.cnf"]
    subprocess.run([*command, "-out", files[0], "-keyout", files[1]], cwd=folder, check=True, capture_output=True)
    return files


class OfficeCases:
    """`fetch(root)` downloads 2020 and returns the number of images. It raises an `Exception` with the message."""

    @pytest.fixture
    def certificate(self, tmp_path):
        return make_certificate(tmp_path)

    @pytest.fixture
    def images(self, server, certificate):
        """The images lie on a second server, behind TLS, at addresses that hold a secret."""
        with serving(certificate) as images:
            server.items.append(images.add("2020-06-01"))
            for asset in server.items[0]["assets"].values():
                asset["href"] += "?" + images.token
            yield images

    @pytest.fixture
    def proxy(self):
        with proxying() as proxy:
            yield proxy

    def test_the_images_pass_the_proxy_with_its_password_and_the_trusted_certificate(
        self, fetch, server, images, proxy, use_proxy, trust, certificate
    ):
        trust(certificate[0])
        use_proxy(proxy.port, USER, PASSWORD)
        assert fetch(server.root) == 1
        assert proxy.reached == {server.server_port, images.server_port}

    def test_a_certificate_that_is_not_trusted_is_named_at_once(self, fetch, server, images):
        with pytest.raises(Exception, match=f"certificate of 127.0.0.1:{images.server_port} is not trusted") as caught:
            fetch(server.root)
        assert "secret" not in str(caught.value) and images.connections == 1 and not images.requests

    def test_a_trusted_certificate_of_another_host_is_refused(self, fetch, trust, tmp_path):
        certificate = make_certificate(tmp_path, "DNS:elsewhere.invalid")
        trust(certificate[0])
        with serving(certificate) as catalogue, pytest.raises(Exception, match="is not trusted"):
            fetch(catalogue.root)

    @pytest.mark.parametrize("is_encrypted", [False, True])
    def test_a_wrong_password_is_named(self, fetch, server, images, proxy, use_proxy, is_encrypted):
        use_proxy(proxy.port, USER, "wrong")
        with pytest.raises(Exception, match="proxy wants a user name and a password"):
            fetch((images if is_encrypted else server).root)

    def test_a_proxy_that_is_not_there_is_named(self, fetch, server, use_proxy):
        use_proxy(closed_port(), USER, PASSWORD)
        with pytest.raises(Exception, match="the proxy gives no connection"):
            fetch(server.root)

    def test_a_proxy_that_forbids_the_images_is_named(self, fetch, server, images, proxy, use_proxy):
        proxy.forbidden.add(images.server_port)
        use_proxy(proxy.port, USER, PASSWORD)
        with pytest.raises(Exception, match=rf":{images.server_port} cannot be reached \(.*[Pp]roxy") as caught:
            fetch(server.root)
        assert "secret" not in str(caught.value)

    @pytest.mark.parametrize("place", ["search", "red"])
    @pytest.mark.parametrize("fault", [429, CUT, STALL])
    def test_a_passing_fault_is_outlasted(self, fetch, server, monkeypatch, place, fault):
        for name in ("REPLY_SECONDS", "STALL_SECONDS"):
            monkeypatch.setattr(transport, name, 1)
        server.add("2020-06-01")
        server.fail(place, fault, times=1)
        assert fetch(server.root) == 1

    def test_a_login_that_is_asked_for_among_many_requests_costs_only_those_scenes(self, fetch, server):
        for month in range(1, 7):
            server.add(f"2020-0{month}-01")
        server.fail("/[345]/[^q]", (401, b"", {"WWW-Authenticate": 'Basic realm="images"'}))
        assert fetch(server.root) == 3

    def test_a_reply_past_the_limit_is_refused(self, fetch, server):
        server.fail("v1", lambda _: b" " * 2**25)
        with pytest.raises(Exception, match="past the limit"):
            fetch(server.root)

    def test_sixteen_requests_are_under_way_at_a_time_on_few_connections(self, fetch, trust, tmp_path):
        """The bands come only once so many are asked for. The host has a name, and TLS, as real ones do."""
        certificate = make_certificate(tmp_path, "DNS:localhost")
        is_full = threading.Event()
        trust(certificate[0])

        def hold_bands(path, first_byte):
            if first_byte is not None and "qa_pixel" not in path:
                if server.at_a_time == http_client.MOST_AT_A_TIME:
                    is_full.set()
                is_full.wait(10)

        with serving(certificate) as server:
            server.origin = server.origin.replace("127.0.0.1", "localhost")
            server.before_reply = hold_bands
            for month in range(1, 7):
                server.add(f"2020-0{month}-01")
            assert fetch(server.root.replace("127.0.0.1", "localhost")) == 6
        assert server.most_at_a_time == http_client.MOST_AT_A_TIME and server.connections < len(server.requests) / 2
