"""Locks as Windows has them: a file that GDAL holds can be opened for writing, but not renamed or deleted."""

import os

import pytest
from builtup.pipeline import BuiltupError, map_builtup
from files import Listener, write_scene


@pytest.fixture
def locked(monkeypatch):
    paths = set()

    def guarded(function):
        def call(*arguments, **options):
            if paths & {str(each) for each in arguments}:
                raise PermissionError(13, "The file is being used by another process")
            return function(*arguments, **options)

        return call

    for name in ("replace", "rename", "remove", "unlink"):
        monkeypatch.setattr(os, name, guarded(getattr(os, name)))
    return paths


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "out").mkdir()
    for name in ("map.tif", "report.html"):
        (tmp_path / "out" / name).write_text("old")
    return tmp_path / "out"


def run(folder, monitor):
    extras = {"score": folder / "score.tif", "report": folder / "report.html"}
    map_builtup(write_scene(folder.parent), folder / "map.tif", "xu", monitor=monitor, **extras)


def is_untouched(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()} == {"map.tif": b"old", "report.html": b"old"}


def test_a_lock_is_found_before_the_work(folder, locked):
    locked.add(str(folder / "report.html"))
    with pytest.raises(BuiltupError, match=r"report\.html is open in QGIS"):
        run(folder, monitor := Listener())
    assert monitor.shares == [0] and is_untouched(folder)


@pytest.mark.parametrize("has_links", [True, False])
def test_a_rename_that_fails_undoes_the_earlier_ones(folder, locked, monkeypatch, has_links):
    replace = os.replace

    def lock_once_the_map_is_in_place(source, target):
        replace(source, target)
        if source.endswith("map.tif.partial"):
            locked.add(str(folder / "report.html"))

    def no_link(*_):
        raise OSError("FAT has no links")

    monkeypatch.setattr(os, "replace", lock_once_the_map_is_in_place)
    if not has_links:
        monkeypatch.setattr(os, "link", no_link)
    with pytest.raises(BuiltupError, match=r"report\.html cannot be written"):
        run(folder, Listener())
    assert is_untouched(folder)
