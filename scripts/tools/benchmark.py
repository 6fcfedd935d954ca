"""Times the jobs, each in a process of its own, for docs/performance.md. Arguments choose among the tables."""

from __future__ import annotations

import json
import os
import platform
import subprocess
import sys
import tempfile
import time
from functools import partial
from pathlib import Path
from typing import Any, Callable, NamedTuple

import numpy as np
from builtup.pipeline.engine.tiles import Runner
from osgeo import gdal

from . import ROOT, big_products, city_benchmark, documents, fetch_benchmark, form_benchmark, peers
from .big_products import BANDS, ORIGIN, band_file
from .profile import Profile

TINY = (160, 160)
CITY = (1860, 1600)
TENTH = (2467, 2467)
FULL = (7800, 7800)
LAST_RELEASE = "790c100"  # 0.3.0
LOGIC: dict[str, Any] = {"variant": 0, "as_published": True}


class Run(NamedTuple):
    seconds: float
    peak_mb: float
    cancel_wait: float


def timed(name: str, *arguments: Any, repeats: int = 1, checkout: Path = ROOT, **options: Any) -> Run:
    command = [sys.executable, "-m", "tools.timed", json.dumps([name, arguments, options], default=str)]

    def once() -> Run:
        os.sync()  # or our flush to disk waits for what the job before has left unwritten
        environment = {**os.environ, "PYTHONPATH": str(checkout / "scripts")}
        return Run(*json.loads(subprocess.run(command, env=environment, check=True, stdout=subprocess.PIPE).stdout))

    return min(once() for _ in range(repeats))


class Bench:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.out = folder / "out.tif"
        self.svm = {"samples": self.box(20, 120), "as_published": True, "nu": 0.1, "gamma": 10}

    @property
    def full(self) -> Path:
        return self.product(FULL)

    def product(self, size: tuple[int, int]) -> Path:
        return big_products.product(self.folder, *size)

    def box(self, first: int, last: int) -> Path:
        corners = [(first, first), (last, first), (last, last), (first, last), (first, first)]
        ring = [(ORIGIN[0] + 30 * column, ORIGIN[1] - 30 * row) for column, row in corners]
        path = self.folder / f"box{first}.geojson"
        crs = {"type": "name", "properties": {"name": "EPSG:32617"}}
        path.write_text(json.dumps({"type": "Polygon", "crs": crs, "coordinates": [ring]}))
        return path

    def map_of(self, size: tuple[int, int], method: str) -> Path:
        path = self.folder / f"{method}{size[0]}.tif"
        if not path.exists():
            timed("map_builtup", self.product(size), path, method)
        return path

    def checkout(self, commit: str) -> Path:
        folder = self.folder / f"at_{commit}"
        folder.mkdir(exist_ok=True)
        source = subprocess.run(["git", "-C", ROOT, "archive", commit], check=True, stdout=subprocess.PIPE).stdout
        subprocess.run(["tar", "-xC", folder], input=source, check=True)
        return folder

    def city(self) -> str:
        return city_benchmark.table(self.folder, self.box, self.checkout(LAST_RELEASE), timed)

    def megacity(self) -> str:
        return city_benchmark.megacity_table(self.folder, self.box)

    def towns(self) -> str:
        return city_benchmark.towns_table(self.folder, timed)

    def fetching(self) -> str:
        return fetch_benchmark.table(self.folder, self.box(*fetch_benchmark.CITY), timed)

    def form(self) -> str:
        return form_benchmark.table(self.folder, timed)

    def panel(self) -> str:
        command = [sys.executable, "-m", "tools.panel_benchmark", str(self.folder)]
        return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout.strip()

    def peers(self) -> str:
        def row(job: str, ours: Run, product: Path, bands: list[str], peer: str, theirs: float | None) -> list[str]:
            files = [band_file(product, name) for name in (*bands, "QA_PIXEL")]
            floor = f"{timed('decode', files, repeats=3).seconds:.2f}" if bands else "-"
            against = ("missing", "-") if theirs is None else (f"{theirs:,.1f}", f"{theirs / ours.seconds:.1f}x")
            return [job, f"{ours.seconds:.2f}", floor, peer, *against]

        def mapped(method: str, **options: Any) -> Run:
            return timed("map_builtup", full, self.out, method, repeats=3, **options)

        full = self.full
        city = self.product(CITY)
        six = list(BANDS)
        pca = peers.otb_pca(full, self.out)
        decision = peers.scikit_learn_decision(city, FULL[0] * FULL[1])
        auto = mapped("auto")
        texture = timed("compute_texture", city, self.out, repeats=3)
        rows = [
            row(
                "`xu` logic, as published",
                mapped("xu", **LOGIC),
                full,
                six[1:5],
                "gdal_calc",
                peers.gdal_calc(full, self.out),
            ),
            row("`pc2`", mapped("pc2"), full, six, "OTB's PCA", pca),
            row("`auto`", auto, full, six, "OTB's PCA", pca),
            row(
                "`auto`'s network alone",
                Run(peers.numpy_pass(full), 0, 0),
                full,
                [],
                "PyTorch",
                peers.pytorch_pass(full),
            ),
            row(
                "Angle `texture`, 1,600 x 1,860",
                texture,
                city,
                six,
                "GRASS r.texture, one band",
                peers.grass_texture(city),
            ),
            row("`ocsvm`, 10,000 samples", mapped("ocsvm", **self.svm), full, six, "scikit-learn's decision", decision),
        ]
        return documents.table(["Job", "Ours, s", "Decoding, s", "Peer", "Peer, s", "Ratio"], rows)

    def scaling(self) -> str:
        out = self.out
        product = self.product
        report = self.folder / "out.html"

        def mapping(method: str, **options: Any) -> Callable[[tuple[int, int]], Run]:
            return lambda size: timed("map_builtup", product(size), out, method, **options)

        def halved(size: tuple[int, int]) -> dict[str, str]:
            return big_products.loose_bands(self.folder, size[0] // 2, size[1] // 2)

        jobs: dict[str, Callable[[tuple[int, int]], Run]] = {
            "`prepare`": lambda size: timed("prepare", product(size), out),
            "`stack`, sharpened to this size": lambda size: timed("stack", halved(size), out, pansharpen=True),
            "`indices`, three": lambda size: timed("compute_indices", product(size), out, "NDBI,SAVI,MNDWI"),
            "`texture`, contrast": lambda size: timed("compute_texture", product(size), out, measure="contrast"),
            "`texture`, entropy": lambda size: timed("compute_texture", product(size), out, measure="entropy"),
            "`threshold`": lambda size: timed("threshold_score", band_file(product(size), "SR_B7"), out),
            **{f"`{method}`": mapping(method) for method in ("zha", "xu", "baem", "pc2", "auto")},
            "`ocsvm`": mapping("ocsvm", **self.svm),
            "`xu` with polygons": mapping("xu", polygons=self.folder / "out.gpkg"),
            "`sample`": lambda size: timed("draw_sample", self.map_of(size, "xu"), self.folder / "out.gpkg"),
            "`accuracy`, full raster": lambda size: timed(
                "assess_accuracy", self.map_of(size, "xu"), report, reference_raster=self.map_of(size, "zha")
            ),
            "`compare`": lambda size: timed("compare_methods", product(size), out, None, report),
            "`growth`": lambda size: timed(
                "measure_growth", [self.map_of(size, m) for m in ("xu", "zha")], out, years="2000,2010"
            ),
        }
        rows = []
        for name, job in jobs.items():
            tiny, tenth, full = map(job, (TINY, TENTH, FULL))
            rows.append(
                [
                    name,
                    f"{tenth.seconds:.1f}",
                    "above" if name == "`auto`" else f"{full.seconds:.1f}",
                    *(f"{run.peak_mb - tiny.peak_mb:.0f}" for run in (tenth, full)),
                    f"{full.cancel_wait:.1f}",
                ]
            )
            print(rows[-1], file=sys.stderr)
        header = ["Job", "A tenth, s", "Full scene, s", "A tenth, MB", "Full scene, MB", "Cancel, s"]
        return documents.table(header, rows)

    def series(self) -> str:
        tiny = timed("map_builtup", self.product(TINY), self.out)
        rows = []
        for count, area in ((3, None), (30, None), (100, self.box(300, 1300))):
            images = big_products.dates(self.folder, *CITY, count)
            median = timed("make_composite", images, self.out, area=area, repeats=2)
            years = [2000 + number * 20 // count for number in range(count)]
            timeline = timed("map_timeline", images, self.out, area=area, dates=years)
            peer = None if area else peers.numpy_median(images, self.out)
            rows.append(
                [
                    f"{count}, in an `AREA` of 1,000 x 1,000" if area else str(count),
                    *(
                        cell
                        for run in (timeline, median)
                        for cell in (f"{run.seconds:.1f}", f"{run.peak_mb - tiny.peak_mb:.0f}")
                    ),
                    *((f"{peer:.1f}", f"{peer / median.seconds:.1f}x") if peer else "--"),
                ]
            )
        return documents.table(
            ["Images", "`timeline`, s", "MB", "`composite`, s", "MB", "numpy's median, s", "Ratio"], rows
        )

    def unpacking(self) -> list[list[str]]:
        """Return the rows for the time that a .tar.gz adds to a job, and for that of tar itself."""
        logic = partial(timed, "map_builtup", output=self.out, method="xu", repeats=2, **LOGIC)
        archive = big_products.as_tar_gz(self.full)
        with tempfile.TemporaryDirectory(dir=self.folder) as unpacked:
            plain = peers.seconds("tar", "-xzf", archive, "-C", unpacked)
            added = logic(archive).seconds - logic(unpacked).seconds
        return [
            ["What a .tar.gz of the full scene adds to a job", f"{added:.1f}", "-"],
            ["`tar -xzf` on the same file", f"{plain:.1f}", "-"],
        ]

    def cases(self) -> str:
        full = self.full
        out = self.out
        tiny = timed("map_builtup", self.product(TINY), out)
        cases = {
            "`auto` on an `AREA` of 1,000 x 1,000 in the full scene": timed(
                "map_builtup", full, out, area=self.box(3000, 4000)
            ),
            "`auto` on the full scene in compressed strips": timed("map_builtup", big_products.in_strips(full), out),
            "`xu` on ten full scenes in one mosaic": timed("map_builtup", big_products.ten_times(full), out, "xu"),
        }
        rows = [[name, f"{run.seconds:.1f}", f"{run.peak_mb - tiny.peak_mb:.0f}"] for name, run in cases.items()]
        waits = [timed("map_builtup", full, out, cancel_after=after).seconds for after in (0.3, 1.5, 2.5, 4, 7)]
        rows.append(["From a cancel of `auto` to its return, the worst of five moments", f"{max(waits):.2f}", "-"])
        start_up = self.in_qgis(self.product(TINY))
        rows.append(["Starting QGIS: `qgis_process` on a tiny scene", f"{start_up:.1f}", "-"])
        in_qgis = self.in_qgis(full) - start_up
        rows.append(["`auto` on the full scene in `qgis_process`, without that start", f"{in_qgis:.1f}", "-"])
        return documents.table(["Case", "Seconds", "MB"], [*rows, *self.unpacking()])

    def in_qgis(self, product: Path) -> float:
        with tempfile.TemporaryDirectory() as folder:
            profile = Profile(Path(folder))
            times = []
            for _ in range(3):
                start = time.perf_counter()
                profile.run("auto", INPUT=product, OUTPUT=self.out)
                times.append(time.perf_counter() - start)
        return min(times)


def machine() -> str:
    lines = Path("/proc/cpuinfo").read_text().splitlines()
    processor = next((line.split(":")[1].strip() for line in lines if "model name" in line), platform.machine())
    versions = f"Python {platform.python_version()}, numpy {np.__version__} and GDAL {gdal.__version__}"
    return f"Measured on {Runner().threads} cores of {processor}, under Linux, with {versions}."


def main(folder: Path, tables: list[str]) -> None:
    gdal.UseExceptions()
    folder.mkdir(parents=True, exist_ok=True)
    bench = Bench(folder)
    documents.fill("performance.md", "machine", machine())
    every = "peers", "series", "city", "megacity", "towns", "fetching", "panel", "form", "scaling", "cases"
    for name in tables or every:
        documents.fill("performance.md", name, getattr(bench, name)())


if __name__ == "__main__":
    main(Path(sys.argv[1]), sys.argv[2:])
