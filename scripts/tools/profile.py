"""Runs the plugin through qgis_process, in a profile of its own."""

from __future__ import annotations

import json
import os
import re
import shutil
import subprocess
import sys
import time
from pathlib import Path
from typing import Any

from . import ROOT

# QGIS takes the first Python that it finds for its own, so both come from where this Python is installed.
_PROGRAMS = os.path.join(sys.base_prefix, "bin")
# Debian 12's qgis_process launcher fails on every command; the binary beside it works.
QGIS_PROCESS = shutil.which("qgis_process.bin", path=_PROGRAMS) or "qgis_process"


class RunFailed(Exception):
    pass


class Profile:
    def __init__(self, folder: Path, plugin: Path = ROOT) -> None:
        (folder / "plugins").mkdir(parents=True)
        (folder / "plugins" / "builtup").symlink_to(plugin)
        self.environment = {
            **os.environ,
            "PATH": f"{_PROGRAMS}:/usr/bin:/bin",
            "QT_QPA_PLATFORM": "offscreen",
            "XDG_RUNTIME_DIR": str(folder),
            "QGIS_PLUGINPATH": str(folder / "plugins"),
            "QGIS_CUSTOM_CONFIG_PATH": str(folder / "profile"),
        }
        self.call("plugins", "enable", "builtup")

    def call(self, *words: str) -> subprocess.CompletedProcess[str]:
        return subprocess.run(
            [QGIS_PROCESS, *words], env=self.environment, capture_output=True, text=True, errors="replace"
        )

    def run(self, algorithm: str, **parameters: Any) -> dict[str, Any]:
        """Return qgis_process's account of the run, with its "results" and its "log"."""
        done = self.call(*arguments(algorithm, parameters))
        if done.returncode:
            raise RunFailed("\n".join(line for line in done.stderr.splitlines() if line and "Warning" not in line))
        return dict(json.loads(done.stdout[done.stdout.index("{") :]))

    def seconds_and_peak_mb(self, algorithm: str, **parameters: Any) -> tuple[float, float]:
        """Run an algorithm, and return the time and the memory of the whole process, with QGIS itself."""
        command = [QGIS_PROCESS, *arguments(algorithm, parameters)]
        start = time.perf_counter()
        peak_kb = 0
        with subprocess.Popen(command, env=self.environment, stdout=subprocess.DEVNULL) as process:
            while process.poll() is None:
                if found := re.search(r"VmHWM:\s*(\d+)", Path(f"/proc/{process.pid}/status").read_text()):
                    peak_kb = int(found[1])
                time.sleep(0.1)
        if process.returncode:
            raise RunFailed(algorithm)
        return time.perf_counter() - start, peak_kb / 1024


def arguments(algorithm: str, parameters: dict[str, Any]) -> list[str]:
    pairs = [
        f"{key}={str(item).lower() if isinstance(item, bool) else item}"
        for key, value in parameters.items()
        for item in (value if isinstance(value, list) else [value])
    ]
    return ["run", f"builtup:{algorithm}", "--json", "--", *pairs]
