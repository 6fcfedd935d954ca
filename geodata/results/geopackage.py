"""Fills a GeoPackage layer of polygons that GDAL has made, whole batches at a time.

Through OGR each feature costs several calls from Python, and SQLite adds each to the spatial index on its own.
For the half million patches of a scene that takes far longer than mapping it.
"""

from __future__ import annotations

import math
import sqlite3
from collections.abc import Iterable, Sequence
from contextlib import closing
from itertools import chain, islice

import numpy as np

from ...core.support.arrays import Floats, Integers
from ...core.support.cancelling import checkpoint
from ..rasters.shapes import Polygons

# As SQLite's rtree.c stores a node's entry: an id, and least x, greatest x, least y and greatest y.
_CELL = np.dtype([("id", ">i8"), ("box", ">f4", 4)])
_VALUES_AT_ONCE = 998  # older SQLite takes no more


def fill(path: str, field: str, batches: Iterable[tuple[Polygons, Sequence[float | None]]]) -> None:
    """Add polygons, each with a value of `field`, to the file's one empty layer. Raises `sqlite3.Error`."""
    with closing(sqlite3.connect(path, isolation_level=None)) as database:
        run = database.execute
        for setting in ("journal_mode = OFF", "synchronous = OFF"):  # a draft is synced once it is complete
            run(f"PRAGMA {setting}")
        table, column, crs = run("SELECT table_name, column_name, srs_id FROM gpkg_geometry_columns").fetchone()
        triggers = run(
            "SELECT name, sql FROM sqlite_master WHERE type = 'trigger' AND tbl_name = ?", [table]
        ).fetchall()
        run("BEGIN")
        for name, _ in triggers:
            run(f"DROP TRIGGER {_quoted(name)}")
        pieces = [np.empty((0, 4), np.float32)]
        for polygons, values in batches:
            boxes = polygons.boxes()
            _insert(database, table, [column, field], polygons.geopackage_blobs(crs, boxes), values)
            pieces.append(_rounded_outwards(boxes))
        boxes = np.concatenate(pieces)
        if len(boxes):
            _pack_index(database, f"rtree_{table}_{column}", boxes)
            run("UPDATE gpkg_contents SET min_x = ?, max_x = ?, min_y = ?, max_y = ?", _around(boxes, [0])[0].tolist())
        run("UPDATE gpkg_ogr_contents SET feature_count = ?", [len(boxes)])
        for _, statement in triggers:
            run(statement)
        run("COMMIT")


def _quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def _insert(
    database: sqlite3.Connection, table: str, columns: Sequence[str], first: Iterable, second: Iterable
) -> None:
    """Insert rows of two values, many in each statement, because each statement must take Python's GIL again."""
    head = " ".join(["REPLACE INTO", _quoted(table), f"({', '.join(map(_quoted, columns))})", "VALUES "])
    values = chain.from_iterable(zip(first, second))
    while some := list(islice(values, _VALUES_AT_ONCE)):
        checkpoint()
        database.execute(head + ",".join(["(?,?)"] * (len(some) // 2)), some)


def _rounded_outwards(boxes: Floats) -> Floats:
    near, outwards = boxes.astype(np.float32), np.array([-np.inf, np.inf] * 2, np.float32)
    return np.where(np.sign(boxes - near) == np.sign(outwards), np.nextafter(near, outwards), near)


def _around(boxes: Floats, starts: Sequence[int] | Integers) -> Floats:
    """Return the box around each run of boxes."""
    return np.where([True, False] * 2, np.minimum.reduceat(boxes, starts), np.maximum.reduceat(boxes, starts))


def _pack_index(database: sqlite3.Connection, index: str, boxes: Floats) -> None:
    """Write the R-tree from its leaves up, by sort-tile-recursive packing (Leutenegger et al. 1997)."""
    (node_bytes,) = database.execute(" ".join(["SELECT length(data) FROM", _quoted(f"{index}_node")])).fetchone()
    capacity, ids, depth, free = (node_bytes - 4) // _CELL.itemsize, np.arange(1, len(boxes) + 1), 0, 2
    while True:
        count = math.ceil(len(ids) / capacity)
        by_x = np.argsort(boxes[:, 0])
        slabs = np.array_split(by_x, range(step := capacity * math.isqrt(count), len(ids), step))
        order = np.concatenate([slab[np.argsort(boxes[slab, 2])] for slab in slabs])
        cells, starts = np.empty(len(ids), _CELL), np.arange(count) * capacity
        cells["id"], cells["box"] = ids[order], boxes[order]
        nodes = np.arange(count) + (free if count > 1 else 1)  # the root is node 1, and only it stores the depth

        def content(part: np.ndarray, depth: int = depth * (count == 1)) -> bytes:
            return (np.array([depth, len(part)], ">u2").tobytes() + part.tobytes()).ljust(node_bytes, b"\0")

        _insert(
            database,
            f"{index}_node",
            ["nodeno", "data"],
            nodes.tolist(),
            map(content, np.split(cells, starts[1:])),
        )
        parents = np.empty_like(ids)
        parents[order] = nodes.repeat(capacity)[: len(ids)]
        table, columns = ("parent", ["nodeno", "parentnode"]) if depth else ("rowid", ["rowid", "nodeno"])
        _insert(database, f"{index}_{table}", columns, ids.data, parents.data)
        if count == 1:
            return
        ids, boxes, depth, free = nodes, _around(boxes[order], starts), depth + 1, free + count
