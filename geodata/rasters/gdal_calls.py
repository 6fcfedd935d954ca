"""Calls GDAL so that it behaves the same whether or not another plugin has switched its exceptions on."""

from __future__ import annotations

import ctypes
import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, Callable

from osgeo import gdal, osr

from ...core.support.cancelling import checkpoint
from ...core.support.errors import BuiltupError, CannotWrite
from ...core.support.messages import tr

RASTER_ENDINGS = (".tif", ".tiff", ".gtif", ".jp2", ".img", ".vrt", ".dat", ".bsq", ".bil", ".bip")
CUBE_ENDINGS = (".nc", ".nc4")
_DRIVERS = {
    ".jp2": ["JP2OpenJPEG", "JP2KAK", "JP2ECW", "JP2MrSID"],
    **{ending: ["HFA", "ENVI"] for ending in (".img", ".dat", ".bsq", ".bil", ".bip")},
}
UNPACKED = ".unpacked"  # the ending of a temporary folder that holds an archive's files


@contextmanager
def option_set(name: str, value: str) -> Iterator[None]:
    """Set one of GDAL's options for this thread alone, since other plugins share the process."""
    get, put = _thread_options()
    earlier = get(name, None)
    put(name, value)
    try:
        yield
    finally:
        put(name, earlier)


def _thread_options() -> tuple[Callable[..., Any], Callable[..., Any]]:
    """The bindings of GDAL 3.3, which QGIS has on macOS, lack these two functions of its library."""
    if hasattr(gdal, "SetThreadLocalConfigOption"):
        return gdal.GetThreadLocalConfigOption, gdal.SetThreadLocalConfigOption

    def bound(name: str, result: Any) -> Callable[..., Any]:
        try:
            function = ctypes.CFUNCTYPE(result, ctypes.c_char_p, ctypes.c_char_p)(
                (name, ctypes.CDLL(gdal._gdal.__file__))
            )
        except (OSError, AttributeError):
            return lambda *_: None
        return lambda *texts: function(*(text.encode() if isinstance(text, str) else text for text in texts))

    return bound("CPLGetThreadLocalConfigOption", ctypes.c_char_p), bound("CPLSetThreadLocalConfigOption", None)


class Checked:
    """Raises a GDAL failure inside its `with` block as a `BuiltupError`, worded by `explain` from GDAL's reason.

    It guards every read of a tile, so it is a class, which costs less than a generator.
    """

    def __init__(self, explain: Callable[[str], str], kind: type[BuiltupError] = BuiltupError) -> None:
        self._kind = kind
        self._explain = explain
        self._failures: list[str] = []

    def __enter__(self) -> None:
        gdal.PushErrorHandler(self._collect)

    def __exit__(self, kind: type | None, error: BaseException | None, trace: object) -> None:
        gdal.PopErrorHandler()
        if isinstance(error, RuntimeError):
            self._failures.append(str(error))
        # After a failure, an AttributeError or a TypeError comes of using the None that GDAL returned.
        if self._failures and (error is None or isinstance(error, (RuntimeError, AttributeError, TypeError))):
            raise self._kind(self._explain(" ".join(str(self._failures[0]).split()).rstrip("."))) from None

    def _collect(self, level: int, _number: int, message: str) -> None:
        if level >= gdal.CE_Failure:
            self._failures.append(message)


def reading(path: str) -> Checked:
    """Return a context manager that reports a GDAL failure as "`path` cannot be read"."""

    def explain(reason: str) -> str:
        return tr(
            "{path} cannot be read, and may be damaged or cut short ({reason}); download or export it again.",
            path=shown(path),
            reason=reason,
        )

    return Checked(explain)


def writing(path: str) -> Checked:
    """Return a context manager that reports a GDAL failure as "`path` cannot be written"."""
    return Checked(lambda reason: cannot_write(path, reason), CannotWrite)


def cannot_write(path: str, reason: object) -> str:
    """Return the message for a file that cannot be written."""
    return tr(
        "{path} cannot be written ({reason}); check that the folder is writable, the disk has room "
        "and no program has the file open.",
        path=path,
        reason=reason,
    )


def no_such_band(path: str, number: int, count: int) -> BuiltupError:
    """Return the error for a band number that a raster of `count` bands does not have."""
    return BuiltupError(
        tr(
            "{path} has no band {number}; choose a band from 1 to {count}.",
            path=shown(path),
            number=number,
            count=count,
        )
    )


def shown(path: str) -> str:
    """Return a path as it is shown to the user: without GDAL's archive prefix or the temporary folder."""
    return path[len("/vsitar/") :] if path.startswith(("/vsitar/", "/vsizip/")) else path.rpartition(UNPACKED + "/")[2]


def no_such_file(path: str) -> BuiltupError:
    """Return the error for a path that does not exist."""
    return BuiltupError(tr("{path} does not exist; check the path.", path=path))


def open_raster(path: str, strict: bool = False) -> Any:
    """Open a raster as a new read-only dataset, which only one thread at a time may use.

    The files of a product or an archive are opened `strict`: only in the format that their extension names, and without
    sidecar files that refer to other files. A VRT disguised under such a name could point anywhere.
    """
    checkpoint()  # in a compressed archive, opening can take most of a second
    name = os.path.basename(path)
    (stem, ending) = os.path.splitext(name)
    drivers = []
    siblings = []
    if strict or shown(path) != path:
        drivers = _DRIVERS.get(ending.lower(), ["GTiff"])
        siblings = [name]
        sides = (f"{stem}.hdr", f"{name}.hdr", f"{stem}.tfw")
        siblings += [side for side in sides if gdal.VSIStatL(f"{os.path.dirname(path)}/{side}")]
    try:
        with reading(path):
            dataset = gdal.OpenEx(path, gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR, drivers, [], siblings)
            if dataset is None:
                raise RuntimeError(name)
    except BuiltupError as error:
        if "No such file" in str(error) and not os.path.exists(path):
            raise no_such_file(shown(path)) from None
        if "not recognized" in str(error) and ending.lower() not in RASTER_ENDINGS:
            raise BuiltupError(
                tr("{path} is neither a raster nor a file of a known product; choose an image.", path=shown(path))
            ) from None
        raise
    if dataset.RasterCount == 0:
        raise BuiltupError(tr("{path} holds several rasters or none; choose one of its layers.", path=shown(path)))
    return dataset


def variables_of(path: str) -> dict[str, str]:
    """Return GDAL's subdataset name for each variable in a NetCDF file that has several, by variable name."""
    if not (path.lower().endswith(CUBE_ENDINGS) and os.path.isfile(path)):
        return {}
    with reading(path):
        dataset = gdal.OpenEx(os.path.abspath(path), gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR, ["netCDF"])
        return {re.split("[:/]", subdataset)[-1]: subdataset for subdataset, _ in dataset.GetSubDatasets()}


def crs_from(definition: str) -> Any:
    """Return a spatial reference whose axes are x then y, as in geotransforms and in QGIS."""
    crs = osr.SpatialReference()
    with Checked(
        lambda reason: tr("A coordinate system is not understood ({reason}); assign a known one.", reason=reason)
    ):
        if crs.SetFromUserInput(definition):
            raise RuntimeError(definition[:40])
    crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return crs


def same_crs(first: str, second: str) -> bool:
    """Return whether two definitions agree. A missing one is taken to agree with anything."""
    return not first or not second or first == second or bool(crs_from(first).IsSame(crs_from(second)))


def class_names_of(path: str) -> dict[float, str]:
    """Return the names that a raster gives its classes, in its categories or its attribute table."""
    with reading(path):
        dataset = open_raster(path)
        dataset.GetGeoTransform()  # a GeoTIFF reads its .aux.xml only when something asks for it
        band = dataset.GetRasterBand(1)
        names = dict(enumerate(band.GetCategoryNames() or ()))
        table = band.GetDefaultRAT()
        if table and not names:
            columns = range(table.GetColumnCount())
            value_columns = (
                n
                for n in columns
                if table.GetUsageOfCol(n) == gdal.GFU_MinMax or table.GetNameOfCol(n).lower() == "value"
            )
            value = next(
                value_columns,
                None,
            )
            text = next((n for n in columns if table.GetTypeOfCol(n) == gdal.GFT_String), None)
            for row in range(table.GetRowCount()) if text is not None else ():
                names[row if value is None else table.GetValueAsInt(row, value)] = table.GetValueAsString(row, text)
        return {value: name for value, name in names.items() if name}
