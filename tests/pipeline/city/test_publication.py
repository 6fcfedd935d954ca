"""A study is replaced as one, and nothing of the user's is lost."""

import errno
import json
import os
import shutil

import pytest
from builtup.geodata.files import draft_folder
from builtup.pipeline import BuiltupError, Cancelled, Monitor, draw_sample, map_city, update_study
from builtup.pipeline.city.host import Host
from builtup.pipeline.form import step as form_step
from files import metadata, read
from town import hashes_in, polygons, years_in

YEARS = "2000,2010,2020"


class Stopper(Monitor):
    def __init__(self, last=float("inf")):
        super().__init__()
        self.calls = 0
        self.last = last

    def is_cancelled(self):
        self.calls += 1
        return self.calls > self.last


def is_as_recorded(folder):
    results = json.loads((folder / "study.json").read_text())["results"]
    return len(results) > 20 and results.items() <= hashes_in(folder).items()


def test_a_cancel_at_any_moment_leaves_the_old_study(study, tmp_path):
    before = hashes_in(study)
    asked = {"years": YEARS, "corrections": polygons(tmp_path / "c.json", ((0, 9, 0, 9), 1))}
    update_study(shutil.copytree(study, tmp_path / "whole"), **asked, monitor=(whole := Stopper()))
    for share in (0.05, 0.5, 0.7, 0.8, 0.9, 0.95):
        with pytest.raises(Cancelled):
            update_study(study, **asked, monitor=Stopper(share * whole.calls))
        assert hashes_in(study) == before, share


def test_a_full_disk_in_a_later_section_is_no_section_that_is_left_out(study, monkeypatch):
    def full(outputs, path, *_):
        with draft_folder.as_write_error(path):
            raise OSError(errno.ENOSPC, "No space left on device")

    before = hashes_in(study)
    monkeypatch.setattr(form_step, "write_csv", full)
    with pytest.raises(BuiltupError, match="No space left"):
        update_study(study, years=YEARS)
    assert hashes_in(study) == before


def test_an_error_in_the_hosts_files_leaves_the_old_study(study):
    class Failing(Host):
        def add_files(self, draft, main_map, title):
            raise BuiltupError("no project")

    before = hashes_in(study)
    with pytest.raises(BuiltupError, match="no project"):
        update_study(study, years=YEARS, host=Failing())
    assert hashes_in(study) == before


@pytest.mark.parametrize("moves", [0, 10, 40])
def test_a_move_that_fails_is_undone_and_a_killed_one_is_finished(study, tmp_path, monkeypatch, moves):
    """The copy is the folder as a kill at that moment leaves it."""
    before = hashes_in(study)
    done = []
    move = draft_folder._move

    def failing(old, new):
        if len(done) == moves:
            shutil.copytree(study, tmp_path / "killed", ignore=shutil.ignore_patterns(".builtup-lock"))
            raise PermissionError("locked")
        done.append(move(old, new))

    with monkeypatch.context() as patched, pytest.raises(BuiltupError, match="locked"):
        patched.setattr(draft_folder, "_move", failing)
        update_study(study, years=YEARS)
    assert hashes_in(study) == before
    killed = tmp_path / "killed"
    result = update_study(killed)
    assert is_as_recorded(killed) and not list(killed.glob(".*")) and not any("changed" in w for w in result.warnings)
    assert metadata(result.output)["BUILTUP_YEARS"] == YEARS


def test_the_draft_of_a_run_that_was_killed_early_goes_to_the_cache(study):
    (study / ".draft-0123abcd").mkdir()
    (study / ".draft-0123abcd/areas.csv").write_text("half")
    update_study(study)
    assert not list(study.glob(".*")) and (study / "cache/unfinished.draft-0123abcd/areas.csv").exists()


def test_an_edited_result_is_put_away_and_an_own_style_stays(study):
    (study / "areas.csv").write_text("my notes")
    (study / "first_built_up.qml").write_text("my style")
    (study / "notes.txt").write_text("mine")
    result = update_study(study)
    assert [path.name for path in study.glob("earlier/*/*")] == ["areas.csv"] and "areas.csv" in result.warnings[-1]
    assert next(study.glob("earlier/*/areas.csv")).read_text() == "my notes" and is_as_recorded(study)
    assert (study / "first_built_up.qml").read_text() == "my style" and (study / "notes.txt").exists()


def test_an_update_that_changes_nothing_puts_nothing_away(study):
    before = hashes_in(study)
    update_study(study)
    after = hashes_in(study)
    assert after.keys() == before.keys() and after["first_built_up.tif"] == before["first_built_up.tif"]


def edit_record(study, change):
    record = json.loads((study / "study.json").read_text())
    change(record)
    (study / "study.json").write_text(json.dumps(record))


@pytest.mark.parametrize(
    "name", ["../thesis.txt", "ABSOLUTE", "study/../../thesis.txt", "..\\thesis.txt", "up/thesis.txt"]
)
@pytest.mark.parametrize("place", ["results", "input", "moves"])
def test_a_record_cannot_touch_a_file_outside_the_folder(study, tmp_path, name, place):
    (tmp_path / "thesis.txt").write_text("mine")
    if name.startswith("up/"):
        if os.name == "nt":
            pytest.skip("links need a privilege on Windows")
        (study / "up").symlink_to(tmp_path)
    name = name.replace("ABSOLUTE", (tmp_path / "thesis.txt").as_posix())
    if place == "moves":
        (study / ".draft-0123abcd").mkdir()
        (study / ".draft-0123abcd/.moves.json").write_text(json.dumps([[name, "taken.txt"]]))
    elif place == "input":
        edit_record(study, lambda record: record["settings"].update(land_cover=name))
    else:
        edit_record(study, lambda record: record["results"].update({name: "0"}))
    with pytest.raises(BuiltupError, match="leads out of"):
        update_study(study)
    assert (tmp_path / "thesis.txt").read_text() == "mine"


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda record: record.update(format=2), "newer"),
        (lambda record: record.pop("results"), "lacks 'results'"),
        (lambda record: record.update(years=["then"]), "wrong kind"),
        (lambda record: record["settings"]["growth"].update(zone_field=5), "wrong kind"),
        (lambda record: record["settings"]["growth"].update(distance=1e9), "DISTANCE"),
        (lambda record: record["settings"]["reading"].update(area="/etc"), "is damaged"),
        (lambda record: record["settings"]["zones"].update(file="report.html"), "missing or damaged"),
    ],
)
def test_a_damaged_record_is_named(study, change, words):
    edit_record(study, change)
    before = hashes_in(study)
    with pytest.raises(BuiltupError, match=words):
        update_study(study)
    assert hashes_in(study) == before


def test_a_study_whose_record_was_moved_away_is_made_again(study, images):
    (study / "study.json").unlink()
    map_city(study, "2020", folder=images)
    assert len(list(study.glob("*.tif"))) == 1 and list(study.glob("earlier/*/first_built_up.tif"))


def test_copies_leave_the_folder_whole(study, tmp_path):
    result = update_study(study, tmp_path / "copy.gpkg", tmp_path / "copy.csv", study / "mine.html")
    assert (read(result) == years_in(study)).all() and (tmp_path / "copy.lost.tif").exists()
    assert (tmp_path / "copy.csv").read_bytes() == (study / "areas.csv").read_bytes() and is_as_recorded(study)
    update_study(study, years=YEARS)
    assert not (study / "mine.html").exists()


def test_two_runs_do_not_share_a_folder(study):
    class Meanwhile(Host):
        def add_files(self, draft, main_map, title):
            update_study(study)

    with pytest.raises(BuiltupError, match="Another run"):
        update_study(study, host=Meanwhile())


def test_a_result_is_not_written_over_the_points(study):
    draw_sample(study / "first_built_up.tif", study / "points.gpkg")
    with pytest.raises(BuiltupError, match="also an input"):
        update_study(study, study / "points.gpkg")
