"""Fails a test that asks any host but this machine, and keeps the request from leaving it."""

import os
import socket
import socketserver
import sys
import threading

LOCAL = {"127.0.0.1", "localhost", "::1", "0.0.0.0", "", None, socket.gethostname()}
# pip is a tool of the tests, and reaches its packages as the machine has it set up.
MACHINES_ENVIRONMENT = dict(os.environ)
attempts = []


class _Trap(socketserver.StreamRequestHandler):
    def handle(self):
        attempts.append(self.rfile.readline(200))


def _audit(event, arguments):
    if event == "socket.getaddrinfo":
        host = arguments[0]
    elif event == "socket.connect" and arguments[0].type == socket.SOCK_STREAM and isinstance(arguments[1], tuple):
        host = arguments[1][0]
    else:
        return
    if host not in LOCAL:
        attempts.append(host)
        raise OSError(f"tests may not reach {host}")


def guard():
    """Python's sockets are watched. GDAL and child processes get a proxy on this machine that passes nothing on."""
    trap = socketserver.ThreadingTCPServer(("127.0.0.1", 0), _Trap)
    threading.Thread(target=trap.serve_forever, daemon=True).start()
    proxy = f"http://127.0.0.1:{trap.server_address[1]}"
    for name, value in {"http": proxy, "https": proxy, "all": proxy, "no": "127.0.0.1,localhost"}.items():
        os.environ[f"{name}_proxy"] = os.environ[f"{name.upper()}_PROXY"] = value
    os.environ["PROJ_NETWORK"] = "OFF"  # conda turns it on, and PROJ then fetches the grids of datums
    sys.addaudithook(_audit)


def guard_qgis(request):
    """A request preprocessor for QGIS's network manager."""
    if request.url().host() not in LOCAL:
        attempts.append(request.url().host())
        request.setUrl(type(request.url())())
