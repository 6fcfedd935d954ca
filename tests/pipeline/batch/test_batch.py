import csv
import os
import pickle
import shutil
import sys
import time
from pathlib import Path

import pytest
from builtup.pipeline import BuiltupError, Cancelled, map_builtup, map_folder
from files import STEM, Listener, box, read, write_features, write_product
from landscape import reflectance


@pytest.fixture
def downloads(tmp_path):
    """Two good products, one of them in an archive, and three broken ones."""
    folder = tmp_path / "downloads"
    mtls = [
        write_product(folder / str(n), reflectance(seed=n), stem=STEM.replace("017035", f"00000{n}")) for n in range(4)
    ]
    shutil.make_archive(folder / "packed", "gztar", mtls[1].parent)
    shutil.rmtree(mtls[1].parent)
    next(mtls[2].parent.glob("*SR_B6.TIF")).unlink()
    mtls[3].write_text("GROUP = LANDSAT_METADATA_FILE")
    (folder / "torn.zip").write_bytes(b"PK")
    return folder


def test_broken_products_are_rows_and_the_rest_go_on(downloads, tmp_path):
    log = Listener()
    result = map_folder(downloads, tmp_path / "maps", monitor=log)
    assert log.warnings[-1].startswith("Mapped: 2. Finished earlier: 0. Failed: 3.")
    with open(result.table, newline="") as file:
        rows = list(csv.DictReader(file))
    assert [row["status"] for row in rows] == ["mapped", "failed", "failed", "mapped", "failed"]
    assert "SR_B6" in rows[1]["message"] and "cut short" in rows[2]["message"] and "torn.zip" in rows[4]["message"]
    alone = map_builtup(downloads / "0", tmp_path / "alone.tif")
    assert (read(tmp_path / "maps" / rows[0]["map"]) == read(alone)).all()
    assert (float(rows[0]["builtup_ha"]), rows[0]["date"]) == (pytest.approx(alone.builtup_ha), "2020-06-15")


def test_a_second_run_redoes_only_what_changed(downloads, tmp_path):
    area = write_features(tmp_path / "area.geojson", [(box(0, 100, 0, 100), 1)])

    def mapped(**options):
        return map_folder(downloads, downloads / "0", "xu", area=area, **options).mapped

    assert [mapped(), mapped(), mapped(median=3), mapped(median=3)] == [2, 0, 2, 0]
    os.utime(next(downloads.glob("0/*SR_B4.TIF")), (0, 0))
    assert mapped(median=3) == 1
    write_features(area, [(box(0, 90, 0, 100), 1)])
    assert mapped(median=3) == 2


def test_a_cancelled_run_resumes(downloads, tmp_path):
    with pytest.raises(Cancelled):
        map_folder(downloads, tmp_path / "maps", monitor=Listener(cancel_at=0.5))
    assert sorted(path.suffix for path in (tmp_path / "maps").iterdir()) == [".qml", ".tif"]
    result = map_folder(downloads, tmp_path / "maps")
    assert (result.skipped, result.mapped, result.failed) == (1, 1, 3)


def test_products_of_one_name_get_a_map_each(tmp_path):
    for name in "ab":
        write_product(tmp_path / "in" / name)
    rows = map_folder(tmp_path / "in", tmp_path / "maps", "zha").rows
    assert len({row["map"] for row in rows}) == 2
    assert {Path(row["source"]).parent for row in rows} == {tmp_path / "in" / name for name in "ab"}


def test_without_dask_the_message_says_how_to_install_it(downloads, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    with pytest.raises(BuiltupError, match=r"Dask.*install"):
        map_folder(downloads, tmp_path / "maps", scheduler="tcp://127.0.0.1:1")


def test_a_cluster_makes_the_same_maps_though_a_worker_is_killed(cluster, tmp_path):
    address, start_worker = cluster
    victim = start_worker()
    _ = start_worker()
    for number in range(8):
        write_product(
            tmp_path / "in",
            reflectance(seed=number).repeat(6, 1).repeat(6, 2),
            stem=f"{STEM[:10]}00000{number}{STEM[16:]}",
        )

    class Killer(Listener):
        def progress(self, share):
            if share and victim.poll() is None:
                for _ in range(500):
                    if len(list((tmp_path / "far").glob(".builtup-*"))) == 3:  # the table's draft, and each worker's
                        break
                    time.sleep(0.002)
                victim.kill()
                victim.wait()

    far = map_folder(tmp_path / "in", tmp_path / "far", scheduler=address, monitor=Killer())
    here = map_folder(tmp_path / "in", tmp_path / "here")
    assert victim.returncode == -9 and far.mapped == 8 and far.rows == here.rows
    assert all((read(tmp_path / "far" / row["map"]) == read(tmp_path / "here" / row["map"])).all() for row in far.rows)


def test_a_worker_without_the_package_is_named(cluster, downloads, tmp_path):
    address, start_worker = cluster
    start_worker(path=downloads)
    with pytest.raises(BuiltupError, match="A worker lacks builtup"):
        map_folder(downloads, tmp_path / "maps", scheduler=address)


def test_no_bytecode_is_sent_and_another_version_is_named(cluster, downloads, tmp_path, monkeypatch):
    import distributed

    address, start_worker = cluster
    start_worker()
    sent = []
    for name in ("run", "submit"):
        original = getattr(distributed.Client, name)
        monkeypatch.setattr(
            distributed.Client, name, lambda client, *a, send=original, **k: sent.append(a) or send(client, *a, **k)
        )
    monkeypatch.setattr(distributed, "__version__", "1999.1")
    map_folder(downloads, tmp_path / "maps", scheduler=address, monitor=(log := Listener()))
    assert log.warned("A worker has Dask") and log.warned("this machine 1999.1")
    assert len(sent) > 4 and pickle.dumps(sent)  # which takes functions by name alone
