"""Says how to install an optional package into the Python that QGIS uses."""

from __future__ import annotations

import os
import sys
from importlib import import_module

from .errors import BuiltupError
from .log import Log
from .messages import tr


def missing_package(name: str, pip_name: str, apt_name: str) -> BuiltupError:
    """Return the error for a missing package, with the command that installs it on this system."""
    how = _how_to_install(pip_name, apt_name)
    return BuiltupError(tr("This needs {name}, which is not installed; close QGIS, {how}", name=name, how=how))


def warn_of_missing(log: Log, *packages: str) -> None:
    """Warn of each of "scipy" and "matplotlib" that is missing, and say what a result lacks without it."""
    for name in packages:
        if is_installed(name):
            continue
        how = _how_to_install(name, f"python3-{name}")
        if name == "scipy":
            text = tr(
                "scipy is not installed, so the study gets no form and no polygons of new land. To install it, close "
                "QGIS, {how}",
                how=how,
            )
        else:
            text = tr(
                "matplotlib is not installed, so the report gets no pictures. To install it, close QGIS, {how}", how=how
            )
        log.warn(text)


def is_installed(name: str) -> bool:
    """Return whether the parts of "scipy" or "matplotlib" that we use can be imported."""
    try:
        import_module({"scipy": "scipy.ndimage", "matplotlib": "matplotlib.figure"}[name])
    except ImportError:
        return False
    return True


def _how_to_install(pip_name: str, apt_name: str) -> str:
    pip = f"-m pip install --user {pip_name}"
    if os.path.isdir(os.path.join(sys.prefix, "conda-meta")):
        how = tr("run: {command}", command=f"conda install -c conda-forge {pip_name}")
    elif sys.platform == "win32":
        how = tr("open the OSGeo4W Shell from QGIS's Start menu folder, and run: {command}", command=f"python {pip}")
    elif sys.platform == "darwin":
        how = tr("open Terminal, and run: {command}", command=f'"{_python_on_macos()}" {pip}')
    else:
        how = tr("run: {command}", command=f"sudo apt install {apt_name}  (Debian, Ubuntu)  |  python3 {pip}")
    return how


def require_scipy() -> None:
    """Raise `BuiltupError`, with installation instructions, if scipy cannot be imported."""
    if not is_installed("scipy"):
        raise missing_package("scipy", "scipy", "python3-scipy")


def _python_on_macos() -> str:
    """Return the path of the Python interpreter in QGIS's macOS bundle.

    In QGIS, `sys.executable` is QGIS itself. The bundle's interpreter moved in 3.44.
    """
    bundles = [path.partition(".app/")[0] + ".app" for path in (sys.executable, sys.prefix) if ".app/" in path]
    places = [f"{bundle}/Contents/MacOS/{name}" for bundle in bundles for name in ("python", "bin/python3")]
    return next(filter(os.path.isfile, places), os.path.join(sys.prefix, "bin", "python3"))
