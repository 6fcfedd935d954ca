import ntpath
import os

import pytest
from builtup.core.support.errors import BuiltupError
from builtup.geodata.files import file_names
from builtup.geodata.files.outputs import Outputs


@pytest.fixture
def windows(monkeypatch):
    monkeypatch.setattr(file_names, "IS_WINDOWS", True)


@pytest.mark.parametrize("name", ["K:2020.tif", "map:2020.tif", "a?.tif", "K:/map.tif", "nul.tif", "COM1/map.tif"])
def test_a_name_that_windows_misreads_is_refused(tmp_path, windows, name):
    with pytest.raises(BuiltupError, match="Windows allows no"), Outputs() as outputs:
        outputs.draft(f"{tmp_path}/{name}")
    with pytest.raises(BuiltupError, match="Windows allows no"):
        Outputs().check_folder(f"{tmp_path}/{name}")
    assert not list(tmp_path.iterdir())


def test_only_the_drive_may_have_a_colon(windows):
    for path in (r"C:\out\2020.tif", r"\\?\C:\out\a.tif", r"\\server\share\console.tif", "C:/out/null.tif"):
        file_names.check_name(path)
    with pytest.raises(BuiltupError, match="no ':' in a name"):
        file_names.check_name(r"C:\out\K:2020.tif")


@pytest.mark.skipif(os.name == "nt", reason="the name is refused there")
def test_a_name_that_looks_like_a_drive_cannot_lead_the_clean_up_astray(tmp_path, monkeypatch):
    def join_as_windows(folder, name):
        return f"{tmp_path}/{name.replace(':', '/')}" if ntpath.splitdrive(name)[0] else f"{folder}/{name}"

    (tmp_path / "K").mkdir()
    (tmp_path / "K/thesis.txt").write_text("mine")
    output = str(tmp_path / "out/K:2020.tif")  # pathlib itself joins with os.path from Python 3.12 on
    with monkeypatch.context() as patch:
        patch.setattr(os.path, "join", join_as_windows)
        Outputs().check(output)
    assert (tmp_path / "K/thesis.txt").exists() and not list((tmp_path / "out").iterdir())


def test_a_draft_of_another_run_stays_however_old(tmp_path):
    (other := tmp_path / ".builtup-0123abcd.partial").mkdir()
    os.utime(other, (0, 0))
    with Outputs() as outputs:
        outputs.write_text(tmp_path / "table.csv", "new")
    assert sorted(path.name for path in tmp_path.iterdir()) == [other.name, "table.csv"]


def test_side_files_go_with_the_replaced_file_unless_they_are_inputs(tmp_path):
    for name in ("map.tif", "map.tif.aux.xml", "map.tif.ovr"):
        (tmp_path / name).write_text("old")
    with Outputs([str(tmp_path / "map.tif.ovr")]) as outputs:
        outputs.write_text(tmp_path / "map.tif", "new")
    assert sorted(path.name for path in tmp_path.iterdir()) == ["map.tif", "map.tif.ovr"]
