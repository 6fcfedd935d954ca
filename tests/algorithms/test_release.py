import configparser
import shutil
import subprocess
import sys
import zipfile

import pytest
from files import write_product
from offline import MACHINES_ENVIRONMENT
from tools import ROOT, package
from tools.profile import Profile


def test_the_zip_meets_the_repositorys_rules_and_maps_a_product(tmp_path):
    path = package.build(tmp_path)
    with zipfile.ZipFile(path) as archive:
        names = archive.namelist()
        archive.extractall(tmp_path / "unzipped")
    assert path.stat().st_size < 25e6 and "builtup/LICENSE" in names
    assert [name for name in names if not name.startswith("builtup/") or "/." in name or "/tests/" in name] == []
    metadata = configparser.ConfigParser()
    metadata.read(tmp_path / "unzipped/builtup/metadata.txt")
    required = {
        "name",
        "description",
        "about",
        "version",
        "qgisminimumversion",
        "author",
        "email",
        "repository",
        "tracker",
    }
    assert required <= dict(metadata["general"]).keys() and f"builtup/{metadata['general']['icon']}" in names
    profile = Profile(tmp_path / "profile", tmp_path / "unzipped/builtup")
    assert profile.run("auto", INPUT=write_product(tmp_path / "p"), OUTPUT=tmp_path / "m.tif")["results"][
        "BUILTUP_PIXELS"
    ] == pytest.approx(3500, rel=0.08)


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_pip_gives_the_python_api_without_qgis(tmp_path, source):
    def call(*command):
        return subprocess.run(
            [str(word) for word in command],
            cwd=tmp_path,
            env=MACHINES_ENVIRONMENT,
            check=True,
            stdout=subprocess.PIPE,
            text=True,
        ).stdout

    checkout = shutil.copytree(
        ROOT, tmp_path / "any name", ignore=shutil.ignore_patterns(".*", "build", "dist", "*.egg-info")
    )
    pip = (sys.executable, "-m", "pip", "-q")
    if source == "wheel":
        call(*pip, "wheel", "--no-deps", checkout)
        target = next(tmp_path.glob("builtup-*.whl"))
    else:
        for words in (
            ["init", "-q"],
            ["add", "."],
            ["-c", "user.name=test", "-c", "user.email=test@example.org", "commit", "-qm", "All"],
        ):
            call("git", "-C", checkout, *words)
        target = f"git+{checkout.as_uri()}"
    call(*pip, "install", "--no-deps", "--target", "site", target)
    program = (
        "import sys; sys.path.insert(0, 'site'); sys.modules['qgis'] = None; from builtup.pipeline import map_builtup; "
    )
    program += "print(map_builtup(sys.argv[1], 'm.tif', report='r.html').builtup_pixels)"
    assert int(call(sys.executable, "-c", program, write_product(tmp_path / "p"))) == pytest.approx(3500, rel=0.08)
