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
    """Return the label of each band, by its parameter key."""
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
    """Return the parameter for one input image."""
    return raster(
        "INPUT",
        tr("Image, or any file of a download"),
        tr(
            "A multi-band raster, or a Landsat, Sentinel-2 or HLS download given as any of its files, its folder or "
            "its archive. A download is calibrated and cloud-masked as it is read."
        ),
    )


def images() -> list[Parameter]:
    """Return the parameters for several images, given as a list or as a folder."""
    return [
        rasters("IMAGES", tr("Images"), tr("Downloads or multi-band rasters, of any sensors and on any grids.")),
        folder(
            "FOLDER", tr("Or a folder of images"), tr("Every download and multi-band raster in it and its sub-folders.")
        ),
    ]


def dates() -> Parameter:
    """Return the parameter for the dates of several images."""
    return text(
        "DATES",
        tr("Dates of the images"),
        tr("One for each image, as YYYY-MM-DD or a year, separated by commas. If not set: from the images."),
    )


def area() -> Parameter:
    """Return the parameter for the polygons that the output is cropped to."""
    return features(
        "AREA",
        tr("Area of interest"),
        tr("Polygons in any CRS. The output is cropped to them, and has no data outside them."),
    )


def fit_area() -> Parameter:
    """Return the parameter for the polygons in which a method computes its statistics."""
    return features(
        "FIT_AREA",
        tr("Area for statistics"),
        tr(
            "Polygons in which thresholds and components are fitted. They should include built-up land, "
            "vegetation and water."
        ),
    )


def sensor_and_units() -> list[Parameter]:
    """Return the parameters that override the detected sensor and units."""
    return [
        choice(
            "SENSOR",
            tr("Sensor"),
            tr(
                "Set it for a raster whose band names do not identify the sensor. A product's own metadata is "
                "always followed."
            ),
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
    """Return the parameter that chooses which quality flags are masked."""
    flags = [tr("Cloud"), tr("Dilated cloud"), tr("Cirrus"), tr("Cloud shadow"), tr("Snow")]
    parameter = QgsProcessingParameterEnum(
        "CLOUD_FLAGS", tr("Quality flags to mask"), flags, True, list(map(int, default))
    )
    return explained(
        parameter,
        tr("Bright roofs are sometimes flagged as cloud; untick a flag if roofs are missing from the result."),
    )


def clouds_and_haze() -> list[Parameter]:
    """Return the parameters for cloud masking and haze removal."""
    return [
        flag(
            "MASK_CLOUDS", tr("Mask clouds"), tr("Set cloudy pixels to no data, if the image has a quality band."), True
        ),
        cloud_flags(),
        flag(
            "DARK_OBJECT",
            tr("Dark-object subtraction"),
            tr("Remove haze from a Level-1 image, so that each band's darkest pixels reflect 1%."),
        ),
    ]


def reading() -> list[Parameter]:
    """Return the advanced parameters that say how an image is read: sensor, units, bands, clouds and haze."""
    help = tr("A band number that overrides detection, in a multi-band raster.")
    # A list of bands would have QGIS complain of an MTL or an archive, which it cannot load.
    bands = [whole(key, tr("{role} band", role=label), help) for key, label in role_labels().items()]
    return advanced(*sensor_and_units(), *bands, *clouds_and_haze())


def samples(help: str, optional: bool = True) -> Parameter:
    """Return the parameter for training points or polygons."""
    return features("SAMPLES", tr("Samples"), help, (POINTS, POLYGONS), optional)


def classes(layer_key: str = "SAMPLES") -> list[Parameter]:
    """Return the parameters that say which features of the layer `layer_key` are built-up."""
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
    """Return the parameters that choose how a score is thresholded."""
    return [
        choice(
            "CUT",
            tr("Threshold"),
            tr(
                "How the threshold is chosen. Automatic uses the method's own rule. DFPS needs built-up polygons as "
                "samples, and the progressive search needs samples of built-up and of other land."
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
    """Return the switch that makes a method follow its paper exactly."""
    return flag(
        "AS_PUBLISHED",
        tr("As published"),
        tr("Follow the paper exactly. When off, the method is adapted to the image, and the log says how."),
    )


def pansharpen() -> Parameter:
    """Return the switch for pansharpening."""
    return flag(
        "PANSHARPEN",
        tr("Sharpen to 15 m"),
        tr("Add the detail of the panchromatic band, which ETM+ and OLI have at Level-1."),
    )


def title() -> Parameter:
    """Return the parameter for the title of a report or a print map."""
    return text("TITLE", tr("Name of the city"), tr("It is the title of the report or the map."))


def builtup_map(key: str = "INPUT") -> Parameter:
    """Return the parameter for an input map or raster of years."""
    return raster(
        key, tr("Built-up map"), tr("1 is built-up and 0 other land; or a raster of the year first built-up.")
    )


def band_of(key: str, label: str) -> Parameter:
    """Return a parameter that chooses one band of a raster with a band for each year."""
    return whole(key, label, tr("For a raster with a band for each year. If not set: the first."), least=1)


def references() -> list[Parameter]:
    """Return the parameters for reference data: features, or a raster and its band."""
    return [
        features("REFERENCE", tr("Reference"), tr("Points or polygons whose true class is known."), (POINTS, POLYGONS)),
        raster("REFERENCE_RASTER", tr("Reference raster"), tr("True classes on any grid, in place of features."), True),
        band_of("REFERENCE_BAND", tr("Band of the reference raster")),
    ]


def report(by_default: bool = True) -> Parameter:
    """Return the output for an HTML report."""
    return file_output(
        "REPORT", tr("Report"), tr("One HTML file with the pictures, figures and settings."), "html", by_default
    )


def table(help: str, by_default: bool = True) -> Parameter:
    """Return the output for a CSV table."""
    return file_output("TABLE", tr("Table"), help, "csv", by_default)


def product(key: str, label: str) -> Parameter:
    """Return a parameter for a download, given as any of its files, its folder or its archive."""
    endings = "*MTL.txt *MTL.xml *MTL.json MTD_MSI*.xml *.tar *.tar.gz *.tgz *.zip *.TIF *.tif *.jp2"
    files = f"Landsat, Sentinel-2, HLS ({endings});;{tr('All files')} (*.*)"
    help = tr("Its metadata, any band file, its folder, or a .tar, .tar.gz or .zip archive.")
    return explained(FileOrFolder(key, label, fileFilter=files), help)


def stack_output() -> Parameter:
    """Return the output for a prepared stack of bands."""
    return raster_output(
        "OUTPUT", tr("Prepared stack"), tr("Named bands: reflectance from blue to SWIR2, then temperature in kelvin.")
    )


def warn_if_temporary(folder: str, log: Log) -> None:
    """Warn if the results go into a temporary folder, which QGIS deletes."""
    if Path(folder).resolve().is_relative_to(Path(QgsProcessingUtils.tempFolder()).resolve()):
        log.warn(tr("The results go to a temporary folder, which QGIS deletes; move the folder to keep them."))


def scheduler() -> Parameter:
    """Return the parameter for the address of a Dask cluster."""
    return text(
        "SCHEDULER",
        tr("Dask scheduler"),
        tr(
            "The address of a cluster on a trusted network, whose workers see the same folders. If not "
            "set, the work runs on this computer."
        ),
    )
