"""The style and the script of a report. They are constants: no text of the user's ever gets into them."""

STYLE = """
body { font: 15px/1.5 system-ui, sans-serif; color: #282c34; max-width: 60em; margin: 2em auto; padding: 0 1em; }
h1 { margin: 0; font-size: 1.9em; overflow-wrap: anywhere; } h2, h3, h4, .caption { break-after: avoid; }
h2 { margin: 1.2em 0 .4em; font-size: 1.4em; border-bottom: 1px solid #ddd; }
h3 { margin: 1.4em 0 .4em; font-size: 1.15em; } h4 { margin: 1em 0 0; } h4 + p { margin-top: .2em; }
nav { font-size: .9em; color: #5d6470; } nav a { color: #2860a8; text-decoration: none; } .level2 { font-weight: bold; }
.caption { margin: 1.4em 0 .3em; font-size: .9em; } .together { break-inside: avoid; }
.quiet, figcaption, footer { color: #5d6470; } footer { margin-top: 3em; font-size: .85em; }
.lead { font-size: 1.15em; } p, li { overflow-wrap: anywhere; }
.cards, .panels, .pair { display: grid; gap: 1em; } .cards { margin: 1.2em 0; }
.pair { grid-template-columns: 1fr 1fr; break-inside: avoid; } .panels { text-align: center; font-size: .9em; }
.cards { grid-template-columns: repeat(auto-fit, minmax(9em, 1fr)); break-inside: avoid; }
.cards div { background: #f5f4ef; padding: .7em 1em; border-radius: 6px; }
.cards b { display: block; font-size: 1.3em; } .cards small { display: block; color: #5d6470; }
figure { margin: 1.2em 0; break-inside: avoid; } figcaption { font-size: .9em; }
img { width: 100%; max-height: 26em; object-fit: contain; } img.pixels { image-rendering: pixelated; }
.legend { margin: .4em 0; } .legend span { white-space: nowrap; margin-right: 1.2em; }
.legend i { display: inline-block; width: .9em; height: .9em; margin-right: .35em; border: 1px solid #999; }
.ramp { display: flex; flex-wrap: wrap; justify-content: space-between; max-width: 26em; margin: .5em auto; }
.ramp i { width: 100%; height: 1em; }
.ranking { display: grid; grid-template-columns: fit-content(40%) max-content 1fr; gap: .15em .7em; font-size: .9em; }
.ranking i { display: block; height: 1.2em; background: #e1642d; } .ranking a, .gallery a { overflow-wrap: anywhere; }
.gallery { grid-template-columns: repeat(auto-fill, minmax(9em, 1fr)); } .gallery div { break-inside: avoid; }
.gallery img { display: block; border: 1px solid #ddd; } .sorted th { cursor: pointer; } .sorted { font-size: .9em; }
.warning { break-inside: avoid; background: #fff4d6; border-left: 4px solid #e0a100; padding: .5em 1em; }
.save { font-size: .8em; font-weight: normal; margin-left: .8em; color: #2860a8; }
table { border-collapse: collapse; } tr { break-inside: avoid; } td { font-variant-numeric: tabular-nums; }
th, td { padding: .3em .7em; border-bottom: 1px solid #ddd; text-align: right; }
th:first-child, td:first-child { text-align: left; padding-left: 0; min-width: 6em; }
th { border-bottom: 2px solid #999; }
.words th, .words td { text-align: left; vertical-align: top; } .words td { overflow-wrap: anywhere; }
pre { background: #f5f4ef; padding: 1em; white-space: pre-wrap; overflow-wrap: anywhere; }
details { margin: .8em 0; } summary { cursor: pointer; }
.frame { position: relative; margin: 1em auto 0; border: 1px solid #999; max-width: calc(var(--shape) * 42em); }
.frame svg { display: block; width: 100%; cursor: grab; touch-action: pan-y; user-select: none; }
.frame .images { opacity: .6; } .frame .classes { image-rendering: pixelated; }
.frame path { fill: none; vector-effect: non-scaling-stroke; }
.frame text { text-anchor: middle; paint-order: stroke; stroke: white; stroke-width: .25em; stroke-linejoin: round; }
.zoom { position: absolute; top: 8px; right: 8px; display: grid; gap: 3px; } .zoom button { width: 2em; height: 2em; }
.scale { position: absolute; left: 8px; bottom: 8px; background: #fffd; border: solid #000; border-width: 0 1px 3px;
  box-sizing: border-box; text-align: center; font-size: .8em; white-space: nowrap; }
.controls { display: flex; gap: 1em; align-items: center; margin: .5em 0; } .controls input[type=range] { flex: 1; }
* { print-color-adjust: exact; -webkit-print-color-adjust: exact; }
@media print { body { font-size: 10pt; margin: 0; } .frame { max-width: calc(var(--shape) * 30em); }
  .save, .zoom, .controls, details { display: none; } }
"""

SCRIPT = """
for (const heading of document.querySelectorAll(".sorted th")) heading.onclick = () => {
  const body = heading.closest("table").tBodies[0], column = heading.cellIndex;
  const sign = heading.dataset.sign = heading.dataset.sign == -1 || !column && !heading.dataset.sign ? 1 : -1;
  const text = row => row.cells[column].textContent, number = row => parseFloat(text(row).replace(/[^-0-9.]/g, ""));
  const name = row => text(row).replace(/^[0-9]+[.] /, "");
  body.append(...[...body.rows].sort((a, b) => !column ? sign * name(a).localeCompare(name(b))
    : isNaN(number(a)) - isNaN(number(b)) || sign * (number(a) - number(b)) || 0));
};
for (const link of document.querySelectorAll("a.png")) link.onclick = event => {
  event.preventDefault();
  const image = link.closest("figure").querySelector("img"), canvas = document.createElement("canvas");
  [canvas.width, canvas.height] = [image.naturalWidth, image.naturalHeight].map(side => side * 300 / 96);
  canvas.getContext("2d").drawImage(image, 0, 0, canvas.width, canvas.height);
  Object.assign(document.createElement("a"), {href: canvas.toDataURL(), download: link.download}).click();
};
for (const map of document.querySelectorAll(".map")) {
  const find = name => map.querySelector(name), svg = find("svg"), view = svg.viewBox.baseVal;
  const [width, height] = [view.width, view.height], metres = +map.dataset.metres, slider = find("[type=range]");
  const place = (x, y, zoom) => {
    zoom = Math.min(Math.max(zoom, 1), 64);
    [view.width, view.height] = [width / zoom, height / zoom];
    view.x = Math.min(Math.max(x - view.width / 2, 0), width - view.width);
    view.y = Math.min(Math.max(y - view.height / 2, 0), height - view.height);
    find(".names").style.fontSize = 12 * view.width / svg.clientWidth + "px";
    if (!metres) return;
    const most = view.width * metres / 4, power = 10 ** Math.floor(Math.log10(most));
    const length = power * [5, 2, 1].find(step => step * power <= most);
    find(".scale").style.width = 25 * length / most + "%";
    find(".scale").textContent = length < 1000 ? length + " m" : length / 1000 + " km";
  };
  const move = (right, down, by) =>
    place(view.x + view.width * (0.5 + right), view.y + view.height * (0.5 + down), by * width / view.width);
  for (const button of map.querySelectorAll("button")) button.onclick = () => move(0, 0, +button.value);
  svg.onpointerdown = event => svg.setPointerCapture(event.pointerId);
  svg.onpointermove = event =>
    event.buttons && move(-event.movementX / svg.clientWidth, -event.movementY / svg.clientHeight, 1);
  const toward = (event, by) => {
    const box = svg.getBoundingClientRect(), pull = 1 - 1 / by;
    move(((event.clientX - box.x) / box.width - 0.5) * pull, ((event.clientY - box.y) / box.height - 0.5) * pull, by);
  };
  svg.ondblclick = event => toward(event, 2);
  svg.onwheel = event => {
    if (event.ctrlKey) { event.preventDefault(); toward(event, event.deltaY < 0 ? 1.3 : 0.77); }
  };
  move(0, 0, 1);
  for (const box of map.querySelectorAll("[type=checkbox]"))
    box.onchange = () => find("." + box.value).style.display = box.checked ? "" : "none";
  if (!slider) continue;
  const numbers = new Image(), {years, colours} = JSON.parse(slider.dataset.series);
  numbers.src = slider.dataset.numbers;
  slider.oninput = async () => {
    await numbers.decode();
    const canvas = Object.assign(document.createElement("canvas"), {width: numbers.width, height: numbers.height});
    const context = canvas.getContext("2d"), now = +slider.value;
    context.drawImage(numbers, 0, 0);
    const picture = context.getImageData(0, 0, canvas.width, canvas.height), pixels = picture.data;
    for (let at = 0; at < pixels.length; at += 4) {
      const built = pixels[at], lost = pixels[at + 1];
      if (built && built <= now) pixels.set(colours[lost && lost <= now ? 0 : built], at); else pixels[at + 3] = 0;
    }
    context.putImageData(picture, 0, 0);
    find(".classes").setAttribute("href", canvas.toDataURL());
    find("output").textContent = years[now - 1];
    const images = [...map.querySelectorAll(".images image")];
    images.forEach((image, index) => image.style.display = index && 2 * now <= years.length + 1 ? "none" : "");
  };
}
"""
