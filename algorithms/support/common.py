"""The parameters that several algorithms have, defined once."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from qgis.core import QgsProcessingParameterEnum, QgsProcessingUtils

from ...core.methods.cut_method import Cut
from ...core.spectra.bands import Sensor
from ...core.spectra.quality import DEFAULT_FLAGS, Flag
from ...core.support.log import Log
from ...core.support.messages import tr
from ...geodata.rasters.source import Units
from .parameters import (
    POINTS,
    POLYGONS,
    FileOrFolder,
    Parameter,
    advanced,
    choice,
    explained,
    features,
    field,
    file_output,
    flag,
    folder,
    number,
    raster,
    raster_output,
    rasters,
    text,
    whole,
)


def role_labels() -> dict[str, str]:
    return {
        "BLUE": tr("Blue"),
        "GREEN": tr("Green"),
        "RED": tr("Red"),
        "NIR": tr("Near infrared"),
        "SWIR1": tr("Shortwave infrared 1"),
        "SWIR2": tr("Shortwave infrared 2"),
        "THERMAL": tr("Thermal"),
    }


def image() -> Parameter:
    return raster(
        "INPUT",
        tr("Image, or any file of a download"),
        tr(
            "A multi-band raster, or a Landsat, Sentinel-2 or HLS download given as any of its files, its folder or "
            "its archive. A download is calibrated and cloud-masked as it is read."
        ),
    )


def images() -> list[Parameter]:
    return [
        rasters("IMAGES", tr("Images"), tr("Downloads or multi-band rasters, of any sensors and on any grids.")),
        folder(
            "FOLDER", tr("Or a folder of images"), tr("Every download and multi-band raster in it and its sub-folders.")
        ),
    ]


def area() -> Parameter:
    return features(
        "AREA",
        tr("Area of interest"),
        tr("Polygons in any CRS. The output is cropped to them, and is no data outside."),
    )


def fit_area() -> Parameter:
    return features(
        "FIT_AREA",
        tr("Area for statistics"),
        tr("Polygons that thresholds and components are fitted in, best with town, vegetation and water alike."),
    )


def sensor_and_units() -> list[Parameter]:
    return [
        choice(
            "SENSOR",
            tr("Sensor"),
            tr("Set it for a raster whose band names do not tell. A product's own metadata is always followed."),
            [sensor.label if sensor else tr("Detect") for sensor in Sensor],
        ),
        choice(
            "UNITS",
            tr("Units"),
            tr("What the stored values are. The log says what was detected, and why."),
            [units.label for units in Units],
        ),
    ]


def cloud_flags(default: Sequence[Flag] = DEFAULT_FLAGS) -> Parameter:
    flags = [tr("Cloud"), tr("Dilated cloud"), tr("Cirrus"), tr("Cloud shadow"), tr("Snow")]
    return explained(
        QgsProcessingParameterEnum("CLOUD_FLAGS", tr("Quality flags to mask"), flags, True, list(map(int, default))),
        tr("Bright roofs are sometimes flagged as cloud; leave a flag out if they go missing."),
    )


def clouds_and_haze() -> list[Parameter]:
    return [
        flag("MASK_CLOUDS", tr("Mask clouds"), tr("Make cloud no data, where the image has a quality band."), True),
        cloud_flags(),
        flag(
            "DARK_OBJECT",
            tr("Dark-object subtraction"),
            tr("Take the haze off a Level-1 image, so that each band's darkest pixels reflect 1%."),
        ),
    ]


def reading() -> list[Parameter]:
    """Return the advanced parameters of an algorithm that has `image`."""
    help = tr("A band number that overrides detection, in a multi-band raster.")
    # A list of bands would have QGIS complain of an MTL or an archive, which it cannot load.
    bands = [whole(key, tr("{role} band", role=label), help) for key, label in role_labels().items()]
    return advanced(*sensor_and_units(), *bands, *clouds_and_haze())


def samples(help: str, optional: bool = True) -> Parameter:
    return features("SAMPLES", tr("Samples"), help, (POINTS, POLYGONS), optional)


def classes(layer_key: str = "SAMPLES") -> list[Parameter]:
    return [
        field(
            "CLASS_FIELD",
            tr("Class field"),
            tr("The field with each feature's class. Without it every feature is built-up."),
            layer_key,
        ),
        text(
            "BUILTUP_VALUES",
            tr("Built-up classes"),
            tr("The values that mean built-up, separated by commas. Letter case does not matter. If not set: 1."),
        ),
        *advanced(
            text(
                "IGNORE_VALUES", tr("Classes to ignore"), tr("Values to leave out, such as cloud, separated by commas.")
            )
        ),
    ]


def cutting() -> list[Parameter]:
    return [
        choice(
            "CUT",
            tr("Threshold"),
            tr(
                "How the score is cut. Automatic is the method's own way. DFPS needs built-up polygons as samples, "
                "and the progressive search samples of built-up and of other land."
            ),
            [cut.label for cut in Cut],
        ),
        number(
            "CUT_VALUE", tr("Fixed threshold"), tr("With a fixed threshold, built-up is where the score is above this.")
        ),
        *advanced(
            whole(
                "RING", tr("DFPS frame, pixels"), tr("The width of the frame that is made around each polygon."), 2, 1
            )
        ),
    ]


def as_published() -> Parameter:
    return flag(
        "AS_PUBLISHED",
        tr("As published"),
        tr("Follow the paper to the letter. When off, the method is adapted to the image, and the log says how."),
    )


def pansharpen() -> Parameter:
    return flag(
        "PANSHARPEN",
        tr("Sharpen to 15 m"),
        tr("Add the detail of the panchromatic band, which ETM+ and OLI have at Level-1."),
    )


def title() -> Parameter:
    return text("TITLE", tr("Name of the city"), tr("It heads the report or the map."))


def builtup_map(key: str = "INPUT") -> Parameter:
    return raster(
        key, tr("Built-up map"), tr("1 is built-up and 0 other land; or a raster of the year first built-up.")
    )


def band_of(key: str, label: str) -> Parameter:
    return whole(key, label, tr("For a raster with a band for each year. If not set: the first."), least=1)


def references() -> list[Parameter]:
    return [
        features("REFERENCE", tr("Reference"), tr("Points or polygons whose true class is known."), (POINTS, POLYGONS)),
        raster("REFERENCE_RASTER", tr("Reference raster"), tr("True classes on any grid, in place of features."), True),
        band_of("REFERENCE_BAND", tr("Band of the reference raster")),
    ]


def report(by_default: bool = True) -> Parameter:
    return file_output(
        "REPORT", tr("Report"), tr("One HTML file with the pictures, figures and settings."), "html", by_default
    )


def table(help: str, by_default: bool = True) -> Parameter:
    return file_output("TABLE", tr("Table"), help, "csv", by_default)


def product(key: str, label: str) -> Parameter:
    endings = "*MTL.txt *MTL.xml *MTL.json MTD_MSI*.xml *.tar *.tar.gz *.tgz *.zip *.TIF *.tif *.jp2"
    files = f"Landsat, Sentinel-2, HLS ({endings});;{tr('All files')} (*.*)"
    help = tr("Its metadata, any band file, its folder, or a .tar, .tar.gz or .zip archive.")
    return explained(FileOrFolder(key, label, fileFilter=files), help)


def stack_output() -> Parameter:
    return raster_output(
        "OUTPUT", tr("Prepared stack"), tr("Named bands: reflectance from blue to SWIR2, then temperature in kelvin.")
    )


def warn_if_temporary(folder: str, log: Log) -> None:
    if Path(folder).is_relative_to(QgsProcessingUtils.tempFolder()):
        log.warn(tr("The results go to a temporary folder, which QGIS deletes; set OUTPUT_FOLDER to keep them."))
