"""Times the labelling panel from a key press to the next point on the screen. It prints a row of a table."""

from __future__ import annotations

import os
import sys
import time
from pathlib import Path

import numpy as np
from builtup.gui.panel import LabellingPanel
from builtup.gui.updating import Updater
from builtup.pipeline import prepare
from builtup.pipeline.labelling.session import Inputs
from osgeo import gdal
from qgis.core import QgsApplication
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtTest import QTest

from . import big_products, documents

_IMAGES = 60
_SIDE = 800
_POINTS = 20


def _inputs(folder: Path) -> Inputs:
    stack = prepare(big_products.product(folder, _SIDE, _SIDE), folder / "panel.tif")
    images = [folder / f"panel_{1990 + number // 10 * 6}-{number % 10 + 1:02}-15.tif" for number in range(_IMAGES)]
    for image in images:
        gdal.Translate(
            str(image),
            stack,
            creationOptions=["TILED=YES", "INTERLEAVE=BAND", "COMPRESS=DEFLATE", "ZLEVEL=1"],
            metadataOptions=[f"BUILTUP_DATE={image.stem[6:]}"],
        )
    years = gdal.Translate(
        str(folder / "panel_years.tif"), stack, bandList=[1], outputType=gdal.GDT_UInt16, noData=65535
    )
    years.SetMetadata({"BUILTUP_KIND": "growth", "BUILTUP_YEARS": "1990,1996,2002,2008,2014,2020"})
    years.GetRasterBand(1).WriteArray(np.resize([0, 1990, 2020], _SIDE)[None].repeat(_SIDE, 0))
    del years
    (folder / "panel_years_points.gpkg").unlink(missing_ok=True)
    return Inputs.of_map(folder / "panel_years.tif", images)


def main(folder: Path) -> None:
    application = QgsApplication([], True)
    application.initQgis()
    canvas = QgsMapCanvas()
    panel = LabellingPanel(canvas, Updater(None))
    rows = []
    panel.show()
    panel.start(_inputs(folder), 300)

    def until_shown() -> None:
        while not (panel.page and panel.page.chips.view):
            QTest.qWait(1)
        panel.grab()

    until_shown()
    for name, pause in (("After a look of one second", 1000), ("With no pause at all", 0)):
        seconds = []
        for _ in range(_POINTS):
            QTest.qWait(pause)
            start = time.perf_counter()
            QTest.keyClick(panel, "1")
            until_shown()
            seconds.append(time.perf_counter() - start)
        rows.append([name, f"{np.median(seconds):.2f}", f"{max(seconds):.2f}"])
    panel.stop()
    print(documents.table(["The key is pressed", "Median, s", "Longest, s"], rows), flush=True)
    os._exit(0)  # QGIS crashes when Python frees its objects in any order


if __name__ == "__main__":
    main(Path(sys.argv[1]))
