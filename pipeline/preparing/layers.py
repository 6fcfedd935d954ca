"""Jobs that write layers of numbers computed from an image's bands."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Callable

import numpy as np

from ...core.methods.given_score import SCORE
from ...core.methods.texture import TEXTURE, Directions, Measure, Texture, spectral_roles
from ...core.spectra import indices, tasseled_cap
from ...core.spectra.bands import Sensor
from ...core.spectra.quality import Flag
from ...core.support.arrays import Bands, Floats
from ...core.support.errors import BuiltupError
from ...core.support.messages import tr
from ...geodata.files.outputs import PathLike
from ...geodata.imagery.opening import score_source
from ...geodata.products import downloads
from ...geodata.products.band_sets import ENDINGS
from ...geodata.rasters.grid import Window
from ...geodata.rasters.header import read_header
from ...geodata.rasters.source import Source, Units
from ...geodata.results import provenance
from ...geodata.results.raster_writer import Content
from ...geodata.vectors.features import Vector
from ..engine.coverage import Coverage
from ..engine.monitor import Monitor, monitored
from ..engine.record import as_plain
from ..engine.scene import Scene, open_scene
from ..engine.settings import ImageOptions, SampleOptions, options_of
from ..engine.survey import SceneSurvey
from ..engine.tiles import Runner, Tiling

Compute = Callable[[Bands], Sequence[Floats]]


@monitored
def compute_indices(
    image: PathLike,
    output: PathLike,
    names: str | Sequence[str] = ("NDBI",),
    *,
    sensor: Sensor | int | str = ImageOptions.sensor,
    units: Units | int | str = ImageOptions.units,
    blue: int | None = None,
    green: int | None = None,
    red: int | None = None,
    nir: int | None = None,
    swir1: int | None = None,
    swir2: int | None = None,
    thermal: int | None = None,
    mask_clouds: bool = ImageOptions.mask_clouds,
    cloud_flags: Sequence[Flag | int | str] = ImageOptions.cloud_flags,
    dark_object: bool = ImageOptions.dark_object,
    pansharpen: bool = ImageOptions.pansharpen,
    area: Vector | None = None,
    fit_area: Vector | None = None,
    monitor: Monitor | None = None,
    tiling: Tiling | None = None,
) -> str:
    """Compute spectral indices of an image.

    Writes one named Float32 band for each index to `output`, with NaN for no data, and returns its path.

    - `image`: a multi-band raster, or any file, the folder or the archive of a download.
    - `names`: the indices, as a list or separated by commas: NDVI, SAVI, NDWI, MNDWI, NDBI, BU, UI, BAI, IBI,
      IBI_RATIO, NBI, NBAI, EBBI (needs a thermal band), BRIGHTNESS, GREENNESS or WETNESS.

    The arguments from `sensor` to `fit_area` say how an image is read (its sensor, units, band numbers, clouds and
    haze) and which area is used. `monitor` receives messages and progress and can cancel the job, and `tiling` sets the
    tile size and threads.
    """
    listed = [name.strip().upper() for name in (names.split(",") if isinstance(names, str) else names)]
    listed = list(dict.fromkeys(listed))
    unique_roles = dict.fromkeys(role for name in listed for role in indices.roles_of(name))
    roles = list(unique_roles)
    if not listed:
        raise BuiltupError(tr("No index is chosen; choose at least one in INDICES."))
    reading = options_of(
        ImageOptions,
        sensor=sensor,
        units=units,
        blue=blue,
        green=green,
        red=red,
        nir=nir,
        swir1=swir1,
        swir2=swir2,
        thermal=thermal,
        mask_clouds=mask_clouds,
        cloud_flags=cloud_flags,
        dark_object=dark_object,
        pansharpen=pansharpen,
        area=area,
        fit_area=fit_area,
    )
    runner = Runner(monitor, tiling)
    source = reading.source(image, runner.monitor)
    with open_scene(source, roles, reading, runner) as scene:
        needs_cap = set(listed) & set(indices.TASSELED_CAP)
        cap = tasseled_cap.coefficients(source.imagery, runner.monitor) if needs_cap else ()
        metadata = scene.metadata("indices")
        return write_layers(
            scene,
            output,
            Content(listed, compressed=False),
            metadata,
            lambda bands: indices.compute(listed, bands, cap),
        )


@monitored
def compute_texture(
    image: PathLike,
    output: PathLike,
    *,
    measure: Measure | int | str = Texture.measure,
    window: int = Texture.window,
    lag: int = Texture.lag,
    directions: Directions | int | str = Texture.directions,
    band: int | None = None,
    levels: int = Texture.levels,
    sensor: Sensor | int | str = ImageOptions.sensor,
    units: Units | int | str = ImageOptions.units,
    blue: int | None = None,
    green: int | None = None,
    red: int | None = None,
    nir: int | None = None,
    swir1: int | None = None,
    swir2: int | None = None,
    thermal: int | None = None,
    mask_clouds: bool = ImageOptions.mask_clouds,
    cloud_flags: Sequence[Flag | int | str] = ImageOptions.cloud_flags,
    dark_object: bool = ImageOptions.dark_object,
    pansharpen: bool = ImageOptions.pansharpen,
    area: Vector | None = None,
    fit_area: Vector | None = None,
    monitor: Monitor | None = None,
    tiling: Tiling | None = None,
) -> str:
    """Compute the texture of an image: how much the pixels in a moving window differ.

    Writes one Float32 band to `output`, with NaN for no data, and returns its path.

    - `image`: a multi-band raster, or any file, the folder or the archive of a download.
    - `measure`: a variogram of all bands ("angle", "euclidean" or "mahalanobis"), or a co-occurrence measure of one
      band, such as "contrast" or "entropy".
    - `window`: the odd size of the window, in pixels.
    - `lag`: the distance between the pixels of a pair, in pixels; less than `window`.
    - `directions`: how the four directions are combined. The "minimum" ignores straight edges; the "mean" keeps them.
    - `band`: for co-occurrence, the band's number in the raster, or Landsat's band number in a product; by default near
      infrared.
    - `levels`: for co-occurrence, the number of grey levels.

    The arguments from `sensor` to `fit_area` say how an image is read (its sensor, units, band numbers, clouds and
    haze) and which area is used. `monitor` receives messages and progress and can cancel the job, and `tiling` sets the
    tile size and threads.
    """
    texture = options_of(
        Texture, measure=measure, window=window, lag=lag, directions=directions, band=band, levels=levels
    )
    reading = options_of(
        ImageOptions,
        sensor=sensor,
        units=units,
        blue=blue,
        green=green,
        red=red,
        nir=nir,
        swir1=swir1,
        swir2=swir2,
        thermal=thermal,
        mask_clouds=mask_clouds,
        cloud_flags=cloud_flags,
        dark_object=dark_object,
        pansharpen=pansharpen,
        area=area,
        fit_area=fit_area,
    )
    runner = Runner(monitor, tiling)
    if texture.measure is Measure.NONE:
        raise BuiltupError(tr("No texture measure is chosen; set MEASURE."))
    source = _texture_source(image, texture, reading, runner.monitor)
    roles = (
        [source.role_of(texture.band)]
        if texture.measure.is_cooccurrence
        else source.usable(spectral_roles, runner.monitor)
    )
    with open_scene(source, roles, reading, runner) as scene:
        layer = texture.fit_texture(SceneSurvey(scene, SampleOptions()), roles)
        metadata = {**scene.metadata("texture"), **provenance.of_method("texture", as_plain(texture), as_plain(layer))}
        content = Content([texture.measure.name.lower()], compressed=False)
        return write_layers(scene, output, content, metadata, lambda bands: [layer.layers(bands)[TEXTURE]], layer.halo)


def _texture_source(image: PathLike, texture: Texture, reading: ImageOptions, log: Monitor) -> Source:
    """Return the source to read. Co-occurrence works on any band, even if the bands' roles cannot be detected."""
    if not texture.measure.is_cooccurrence:
        return reading.source(image, log)
    found = downloads.find(os.fspath(image))
    is_loose_band = not isinstance(found, str) and not found.has_metadata and os.fspath(image).lower().endswith(ENDINGS)
    if not (is_loose_band and (texture.band or 1) == 1):
        try:
            source = reading.source(image, log)
            source.role_of(texture.band)
            return source
        except BuiltupError:
            if not isinstance(found, str) or (not texture.band and len(read_header(found).bands) > 1):
                raise
    plain = score_source(image, texture.band or 1)
    return replace(plain, bands={"nir": plain.bands[SCORE]})


def write_layers(
    scene: Scene, output: PathLike, content: Content, metadata: Mapping[str, str], compute: Compute, halo: int = 0
) -> str:
    """Write the layers that `compute` makes from each tile, and return the path.

    `compute` gets a tile with `halo` more pixels on each side, and must return its layers without them.
    """
    coverage = Coverage()

    def work(window: Window) -> tuple[Sequence[Floats], Coverage]:
        inside = scene.inside(window)
        if inside is not None and not inside.any():
            return [np.full(window.shape, np.nan, np.float32)] * len(content.names), Coverage()
        tile = scene.image.read(window.grown(halo))
        layers = compute(tile.bands)
        if inside is not None:
            layers = [np.where(inside, layer, np.float32("nan")) for layer in layers]
        return layers, Coverage.of(tile.middle(halo), inside)

    def take(window: Window, result: tuple[Sequence[Floats], Coverage]) -> None:
        writer.write(window, result[0])
        coverage.add(result[1])

    with scene.outputs() as outputs, scene.writer(outputs, output, content) as writer:
        writer.set_metadata(metadata)
        scene.runner.run(scene.windows(halo=0), work, take)  # texture's many small calls are faster in wide tiles
        coverage.tell(scene.runner.monitor, scene.area)
    return os.fspath(output)
