"""The examples in the core's docstrings and in the manual, and the import paths of earlier releases."""

import doctest
import importlib
import json
import re
from pathlib import Path

import pytest
from tools import ROOT

WITH_EXAMPLES = [path for path in sorted((ROOT / "core").rglob("*.py")) if ">>>" in path.read_text()]
RELEASED = json.loads((Path(__file__).parent / "released.json").read_text())


@pytest.mark.parametrize("path", WITH_EXAMPLES, ids=lambda path: path.stem)
def test_docstring_examples(path):
    module = importlib.import_module(".".join(["builtup", *path.relative_to(ROOT).with_suffix("").parts]))
    failed, tried = doctest.testmod(module)
    assert tried and not failed


def test_the_manuals_example_of_arrays():
    (text,) = re.findall("```pycon\n(.*?)```", (ROOT / "docs/python.md").read_text(), re.DOTALL)
    failed, tried = doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest(text, {}, "python.md", None, 0))
    assert tried and not failed


@pytest.mark.parametrize("module", RELEASED)
def test_a_released_module_keeps_its_names(module):
    """Add to released.json at a release; never change what it has."""
    assert set(RELEASED[module].split()) <= set(vars(importlib.import_module(f"builtup.core.{module}")))


def test_an_old_path_gives_the_very_same_things():
    import builtup.core.searches
    from builtup.core import errors
    from builtup.core.learning.thresholds import dfps
    from builtup.core.support.errors import BuiltupError

    assert builtup.core.searches.dfps is dfps and errors.BuiltupError is BuiltupError
