"""Opens a report in headless Chromium, which can reach no host."""

import html
import json
import os
import re
import shutil
import subprocess

import numpy as np
import pytest
from builtup.pipeline import measure_growth
from files import box, write, write_features

ODD_NAME = "</script><img src=x onerror=document.title='run'> [% 1+1 %] 城"
TRIAL = """<script>
(async () => {
  const find = name => document.querySelector(name), view = find(".map svg").viewBox.baseVal, seen = {};
  const loaded = url => new Promise(done => Object.assign(new Image(), {onload() { done(this); }, src: url}));
  const painted = async () => {
    const image = await loaded(find(".classes").getAttribute("href"));
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
    context.drawImage(image, 0, 0);
    return context.getImageData(0, 0, image.width, image.height).data.filter((x, at) => at % 4 == 3 && x).length;
  };
  seen.last = await painted();
  find("[type=range]").value = 1;
  await find("[type=range]").oninput();
  [seen.first, seen.year, seen.scale] = [await painted(), find("output").textContent, find(".scale").textContent];
  find(".zoom button").click();
  [seen.zoomed, seen.zoomedScale] = [[view.x, view.width], find(".scale").textContent];
  find(".map svg").dispatchEvent(new PointerEvent("pointermove", {buttons: 1, movementX: 9999}));
  [seen.moved, seen.title, seen.zone] = [view.x, document.title, find(".names text").textContent];
  let saved;
  HTMLAnchorElement.prototype.click = function () { saved = this.href; };
  find("a.png").dispatchEvent(new MouseEvent("click", {cancelable: true}));
  seen.chartWidth = (await loaded(saved)).width;
  seen.table = await (await fetch(find("a.csv").href)).text();
  document.body.innerText = "SEEN" + JSON.stringify(seen) + "NEES";
})();
</script>"""


@pytest.fixture
def chromium(tmp_path):
    if not (program := shutil.which("chromium")):
        (pytest.fail if os.environ.get("BUILTUP_NEEDS_CHROMIUM") else pytest.skip)("needs Chromium")
    options = "--headless --no-sandbox --disable-gpu --disable-background-networking --virtual-time-budget=60000"
    command = [program, *options.split(), "--host-resolver-rules=MAP * ~NOTFOUND", f"--user-data-dir={tmp_path}/c"]
    return lambda *more: subprocess.run([*command, *more], capture_output=True, check=True, timeout=120).stdout.decode()


@pytest.fixture
def report(tmp_path):
    years = np.zeros((200, 200), np.uint16)
    years[:20] = 1990
    years[20:50] = 2005
    years[50:60] = 2020
    zones = write_features(tmp_path / "z.geojson", [(box(0, 200, 0, 100), ODD_NAME)])
    options = {"report": tmp_path / "r.html", "title": ODD_NAME, "zones": zones, "zone_field": "class"}
    measure_growth(write(tmp_path / "years.tif", years), tmp_path / "out.tif", **options)
    return tmp_path / "r.html"


def test_the_map_slides_zooms_and_moves_and_the_users_text_stays_text(chromium, report):
    report.write_text(report.read_text(encoding="utf-8").replace("</body>", TRIAL + "</body>"), encoding="utf-8")
    seen = json.loads(html.unescape(re.search(r"SEEN(\{.*\})NEES", chromium("--dump-dom", report.as_uri()))[1]))
    assert (seen["last"], seen["first"], seen["year"]) == (60 * 200, 20 * 200, "1990")
    assert (seen["scale"], seen["zoomedScale"], seen["zoomed"], seen["moved"]) == ("1 km", "500 m", [50, 100], 0)
    assert seen["title"] == seen["zone"] == ODD_NAME
    assert seen["chartWidth"] == 2000 and seen["table"].splitlines()[1].startswith("1990,360")


def test_it_prints(chromium, report):
    chromium(f"--print-to-pdf={report}.pdf", report.as_uri())
    assert 1 <= len(re.findall(rb"/Type\s*/Page\b", report.with_suffix(".html.pdf").read_bytes())) <= 3
