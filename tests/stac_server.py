"""A small STAC API on 127.0.0.1 that serves files too, and commits the faults that it is told to."""

import json
import re
import socket
import socketserver
import ssl
import threading
import uuid
from contextlib import contextmanager, nullcontext, suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qs, urlsplit

import numpy as np
from builtup.geodata.rasters.gdal_calls import crs_from
from files import CLEAR, UTM, level2_counts, write
from landscape import reflectance
from osgeo import gdal, osr

KEYS = ("blue", "green", "red", "nir08", "swir16", "swir22")
API = "/api/stac/v1"
CUT = "cut"
STALL = "stall"


def cog(values, on=UTM, block=128):
    plain, tiled = (f"/vsimem/{uuid.uuid4().hex}.tif" for _ in range(2))
    write(plain, values, on=on)
    gdal.Translate(
        tiled, plain, format="COG", creationOptions=["COMPRESS=DEFLATE", f"BLOCKSIZE={block}", "OVERVIEWS=NONE"]
    )
    file = gdal.VSIFOpenL(tiled, "rb")
    content = bytes(gdal.VSIFReadL(1, gdal.VSIStatL(tiled).size, file))
    gdal.VSIFCloseL(file)
    for path in (plain, tiled):
        gdal.Unlink(path)
    return content


def footprint(shape, on):
    corners = [
        gdal.ApplyGeoTransform(on[0], x * shape[1], y * shape[0]) for x, y in ((0, 0), (0, 1), (1, 1), (1, 0), (0, 0))
    ]
    ring = osr.CoordinateTransformation(crs_from(on[1]), crs_from("EPSG:4326")).TransformPoints(corners)
    return {"type": "Polygon", "coordinates": [[list(corner[:2]) for corner in ring]]}


class Server(ThreadingHTTPServer):
    """`requests` holds (path, query, body) of all so far. Files need the `token` unless it is empty."""

    request_queue_size = 64

    def __init__(self, certificate=None):
        """With the files of a certificate and its key, it speaks TLS."""
        super().__init__(("127.0.0.1", 0), _Handler)
        self.origin = f"http{'s' * bool(certificate)}://127.0.0.1:{self.server_port}"
        self.tls = None
        if certificate:
            self.tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
            self.tls.load_cert_chain(*certificate)
        self.connections = self.at_a_time = self.most_at_a_time = 0
        self.before_reply = lambda path, first_byte: None
        self.root = self.origin + API
        self.items = []
        self.files = {}
        self.requests = []
        self.landing = {"conformsTo": ["https://api.stacspec.org/v1.0.0/item-search"]}
        self.token = "sig=secret%2B0"
        self.expiry = "2099-01-01T00:00:00Z"
        self.sent = 0
        self.proxied = []
        self.faults = []
        self.lock = threading.Lock()
        self.closing = threading.Event()

    def server_bind(self):
        """`HTTPServer` would look its own name up."""
        socketserver.TCPServer.server_bind(self)
        self.server_port = self.server_address[1]

    def finish_request(self, request, client_address):
        with self.lock:
            self.connections += 1
        with self.tls.wrap_socket(request, server_side=True) if self.tls else nullcontext(request) as connection:
            super().finish_request(connection, client_address)

    def handle_error(self, request, client_address):
        """Clients hang up on purpose."""

    def fail(self, pattern, fault, times=10**6):
        """For requests such as "GET /files/a/red.tif". `fault` is a status, a body, CUT, STALL, or a function of the
        handler that returns one of those or None."""
        self.faults.append([re.compile(pattern), fault, times])

    def asked(self, words):
        return [each for each in self.requests if words in each[0]]

    def add(self, date, bands=None, quality=CLEAR, on=UTM, name=None, block=128, **properties):
        """Add a Landsat scene, and return its item."""
        bands = reflectance() if bands is None else bands
        name = name or f"LC08_{date}"
        counts = level2_counts(np.nan_to_num(bands, nan=-0.2))
        layers = {**dict(zip(KEYS, counts)), "qa_pixel": np.where(counts[0], quality, 1).astype(np.uint16)}
        item = {
            "type": "Feature",
            "stac_version": "1.0.0",
            "id": name,
            "collection": "landsat-c2-l2",
            "geometry": footprint(bands.shape[1:], on),
            "properties": {"datetime": f"{date}T10:00:00Z", "platform": "landsat-8", "eo:cloud_cover": 5, **properties},
            "links": [],
            "assets": {key: {"href": self.hold(key, cog(values, on, block))} for key, values in layers.items()},
        }
        self.items.append(item)
        return item

    def hold(self, key, content):
        """Serve a file of the next item, and return its address."""
        path = f"/files/{len(self.items)}/{key}.tif"
        self.files[path] = content
        return self.origin + path


class _Handler(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True

    def log_message(self, *_):
        pass

    def do_GET(self):
        server = self.server
        address = urlsplit(self.path)
        fault = None
        body = json.loads(self.rfile.read(int(self.headers.get("Content-Length") or 0)) or "{}")
        with server.lock:
            server.requests.append((address.path, address.query, body))
            server.proxied += [address.path] * bool(address.netloc)
            for entry in server.faults:
                if fault is None and entry[2] and entry[0].search(f"{self.command} {address.path}"):
                    fault = entry[1](self) if callable(entry[1]) else entry[1]
                    entry[2] = entry[2] - 1
            server.at_a_time += 1
            server.most_at_a_time = max(server.most_at_a_time, server.at_a_time)
        first_byte = re.match(r"bytes=(\d+)", self.headers.get("Range", ""))
        server.before_reply(address.path, first_byte and int(first_byte[1]))
        with server.lock:
            server.at_a_time -= 1
        self.close_connection |= fault in (STALL, CUT)
        if fault == STALL:
            server.closing.wait(60)
        elif isinstance(fault, tuple):
            self.reply(*fault)
        elif isinstance(fault, int):
            self.reply(fault, b"")
        elif fault not in (None, CUT):
            self.reply(200, fault)
        else:
            self.reply(*self.answer(address, body), is_cut=fault == CUT)

    do_HEAD = do_POST = do_GET

    def answer(self, address, body):
        server = self.server
        if address.path == API:
            return 200, server.landing
        if address.path.startswith("/api/sas/v1/token/") and server.token:
            return 200, {"token": server.token, "msft:expiry": server.expiry}
        if address.path == API + "/search":
            return 200, self.page(body or {key: value[0] for key, value in parse_qs(address.query).items()})
        if address.path not in server.files:
            return 404, b""
        if server.token and address.query != server.token:
            return 403, b""
        content = server.files[address.path]
        asked = re.fullmatch(r"bytes=(\d+)-(\d+)", self.headers.get("Range", ""))
        if not asked:
            return 200, content, {"Accept-Ranges": "bytes"}
        first = int(asked[1])
        part = content[int(asked[1]) : int(asked[2]) + 1]
        server.sent += len(part)
        return 206, part, {"Content-Range": f"bytes {first}-{first + len(part) - 1}/{len(content)}"}

    def page(self, terms):
        """Pages of three, each of which repeats the last item of the one before."""
        start, end = (text[:10] for text in terms["datetime"].split("/"))
        is_cover = "io-lulc" in str(terms.get("collections"))
        items = [item for item in self.server.items if ("start_datetime" in item["properties"]) == is_cover]
        key = "start_datetime" if is_cover else "datetime"
        found = [item for item in items if start <= item["properties"][key][:10] <= end]
        first = int(terms.get("first", 0))
        more = {"rel": "next", "method": "POST", "href": "search", "merge": True, "body": {"first": first + 2}}
        return {"features": found[first : first + 3], "links": [more] * (first + 3 < len(found))}

    def reply(self, status, body, headers=None, is_cut=False):
        content = body if isinstance(body, bytes) else json.dumps(body).encode()
        self.send_response(status)
        for name, value in {"Content-Length": len(content), **(headers or {})}.items():
            if value is not None:
                self.send_header(name, str(value))
        self.end_headers()
        if self.command != "HEAD":
            with suppress(OSError):
                self.wfile.write(content[: len(content) // 2] if is_cut else content)


@contextmanager
def serving(certificate=None):
    with Server(certificate) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        try:
            yield server
        finally:
            server.closing.set()
            server.shutdown()


def closed_port():
    with socket.socket() as holder:
        holder.bind(("127.0.0.1", 0))
        return holder.getsockname()[1]
