"""The import paths of earlier releases."""

import importlib
import importlib.util
import json
import subprocess
import sys
from pathlib import Path

import pytest
from tools import ROOT

RELEASED = json.loads((Path(__file__).parent / "released.json").read_text())


def in_a_new_python(code):
    """Return what a script prints, and its warnings. Python shows only those that point at the script itself."""
    script = f"import sys; sys.path.insert(0, {str(ROOT / 'scripts')!r}); import tools; {code}"
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True)
    return done.stdout.strip(), done.stderr


@pytest.mark.filterwarnings("ignore:.* has moved to")
@pytest.mark.parametrize("path", RELEASED)
def test_a_released_module_keeps_its_names(path):
    """Add to released.json at a release; never change what it has."""
    assert importlib.util.find_spec(f"builtup.core.{path}")
    module = importlib.import_module(f"builtup.core.{path}")
    assert [name for name in RELEASED[path].split() if not hasattr(module, name)] == []


@pytest.mark.parametrize(
    ("code", "new_place"),
    [
        ("from builtup.core.searches import dfps as found", "learning.thresholds"),
        ("from builtup.core import searches; found = searches.dfps", "learning.thresholds"),
        ("import builtup.core; found = builtup.core.searches.dfps", "learning.thresholds"),
        ("from builtup.core.growth import annual_rate as found", "growth.rates"),
    ],
)
def test_an_old_path_gives_the_same_thing_and_names_its_new_place(code, new_place):
    printed, warned = in_a_new_python(f"{code}; print(found.__module__)")
    assert printed == f"builtup.core.{new_place}"
    assert "DeprecationWarning" in warned and f"has moved to builtup.core.{new_place}" in warned


def test_nothing_old_is_loaded_until_it_is_asked_for():
    code = "import builtup.core.growth.histories; print([name for name in sys.modules if '._compat' in name])"
    assert in_a_new_python(code) == ("[]", "")


def test_a_path_that_never_existed_is_not_found():
    assert importlib.util.find_spec("builtup.core.nothing") is None
    assert not hasattr(importlib.import_module("builtup.core.growth"), "nothing")


@pytest.mark.filterwarnings("ignore:.* has moved to")
def test_keep_old_paths_can_still_be_called():
    from builtup.core.support.moved import keep_old_paths

    finders = list(sys.meta_path)
    keep_old_paths("builtup.core")
    assert sys.meta_path == finders and importlib.import_module("builtup.core").xu.Xu.name == "xu"
