import sys

import pytest
from builtup.core.support.installing import missing_package


@pytest.mark.parametrize(("python", "prefix"), [("MacOS/bin/python3", "MacOS"), ("MacOS/python", "Frameworks")])
def test_macos_is_given_the_interpreter_that_its_bundle_has(tmp_path, monkeypatch, python, prefix):
    contents = tmp_path / "QGIS.app/Contents"
    (contents / python).parent.mkdir(parents=True)
    (contents / python).touch()
    with monkeypatch.context() as patch:
        for name, value in {
            "platform": "darwin",
            "prefix": contents / prefix,
            "executable": contents / "MacOS/QGIS",
        }.items():
            patch.setattr(sys, name, str(value))
        message = str(missing_package("scipy", "scipy", "python3-scipy"))
    assert f'"{contents / python}" -m pip install' in message
