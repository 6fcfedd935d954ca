import importlib

import pytest
from builtup._compat.moved import MOVED


@pytest.mark.filterwarnings("ignore:.* has moved to")
@pytest.mark.parametrize("path", MOVED)
def test_every_listed_name_is_the_very_thing_in_its_new_place(path):
    old = importlib.import_module(f"builtup.{path}")
    for home, names in MOVED[path].items():
        new = importlib.import_module(f"builtup.{home}")
        assert [name for name in names.split() if getattr(old, name) is not getattr(new, name)] == []
