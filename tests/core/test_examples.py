"""The examples in the core's docstrings and in the manual."""

import doctest
import importlib
import re

import pytest
from tools import ROOT

SOURCES = [*(ROOT / "core").rglob("*.py"), *(ROOT / "_compat").glob("*.py")]
WITH_EXAMPLES = [path for path in sorted(SOURCES) if ">>>" in path.read_text()]


@pytest.mark.parametrize("path", WITH_EXAMPLES, ids=lambda path: path.stem)
def test_docstring_examples(path):
    module = importlib.import_module(".".join(["builtup", *path.relative_to(ROOT).with_suffix("").parts]))
    failed, tried = doctest.testmod(module)
    assert tried and not failed


def test_the_manuals_example_of_arrays():
    (text,) = re.findall("```pycon\n(.*?)```", (ROOT / "docs/python.md").read_text(), re.DOTALL)
    failed, tried = doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest(text, {}, "python.md", None, 0))
    assert tried and not failed
