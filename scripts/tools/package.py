"""Builds the plugin's ZIP, with the same bytes from the same files."""

from __future__ import annotations

import sys
import zipfile
from pathlib import Path

import builtup

from . import ROOT

SHIPPED = (
    *("*.py", "metadata.txt", "py.typed", "LICENSE", "README.md", "CITATION.cff"),
    *(f"{folder}/**/*.py" for folder in ("_compat", "algorithms", "core", "geodata", "gui", "pipeline")),
    *("core/**/weights.npz", "icons/*.svg", "icons/*.png", "i18n/*.qm", "docs/*.md", "docs/images/*.png"),
)


def build(folder: Path) -> Path:
    folder.mkdir(parents=True, exist_ok=True)
    path = folder / f"builtup-{builtup.__version__}.zip"
    with zipfile.ZipFile(path, "w") as archive:
        for file in sorted(file for pattern in SHIPPED for file in ROOT.glob(pattern)):
            entry = zipfile.ZipInfo(f"builtup/{file.relative_to(ROOT).as_posix()}")
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, file.read_bytes(), zipfile.ZIP_DEFLATED)
    return path


if __name__ == "__main__":
    print(build(Path(sys.argv[1]) if sys.argv[1:] else ROOT / "dist"))
