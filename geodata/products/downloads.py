"""Finds a product's MTL and files, from an MTL, a band file, a folder or an archive. Nothing is unpacked."""

from __future__ import annotations

import os
import re
from dataclasses import dataclass

from osgeo import gdal

from ...core.support.errors import BuiltupError
from ...core.support.messages import tr
from ..rasters.gdal_calls import reading, shown
from . import mtl
from .archives import is_archive, list_archive

_MTL_NAME = re.compile(r"(.*?)_?MTL\.(txt|xml|json)", re.IGNORECASE)
_SEPARATOR = re.compile(r"[/\\:]")


@dataclass(frozen=True)
class Download:
    """An MTL and the folder, on disk or in an archive, that holds it."""

    folder: str
    names: dict[str, str]  # the folder's files, by their name in lower case
    metadata: mtl.Mtl

    @property
    def stem(self) -> str:
        return stem_of(self.metadata.name)

    def path_of(self, name: str) -> str | None:
        """Return the path of a file that the MTL names, or None if it is not there."""
        if _SEPARATOR.search(name):
            raise BuiltupError(
                tr(
                    "{mtl} names a file outside its product, {name}; download the product again.",
                    mtl=self.metadata.name,
                    name=name[:200],
                )
            )
        # Users rename a product's files together, and leave the names inside the MTL as they were.
        own_stem = stem_of(self.metadata.text("FILE_NAME_METADATA_ODL", "METADATA_FILE_NAME", "METADATA_L1_FILE_NAME"))
        renamed = self.stem + name[len(own_stem) :] if own_stem and name.startswith(own_stem) else name
        found = self.names.get(name.lower()) or self.names.get(renamed.lower())
        return f"{self.folder}/{found}" if found else None

    def paths(self) -> set[str]:
        """Return the paths of the MTL and of all that it names and is there."""
        named = [value for key, value in self.metadata.values.items() if "FILE_NAME" in key]
        found = (self.path_of(name) for name in [self.metadata.name, *named] if not _SEPARATOR.search(name))
        return {path for path in found if path}


def is_mtl(path: str) -> bool:
    return bool(_MTL_NAME.fullmatch(os.path.basename(path)))


def product_names(names: list[str]) -> list[str]:
    """Return one MTL for each product among `names`, the text form where there is one."""
    mtls = [name for name in names if is_mtl(name) and not os.path.basename(name).startswith("._")]
    by_preference = sorted(mtls, key=lambda name: (not name.lower().endswith("txt"), name), reverse=True)
    return sorted({(os.path.dirname(name), stem_of(name).lower()): name for name in by_preference}.values())


def find(path: str) -> Download | None:
    """Return the product that `path` stands for, or None if it is a raster of no product."""
    if is_archive(path) and not path.startswith("/vsi"):
        _check_exists(path)
        return _only_product(*list_archive(path))
    if os.path.isdir(path):
        names = _list(path)
        if not product_names(names):
            names = [f"{name}/{inner}" for name in names for inner in _list(os.path.join(path, name))]
        return _only_product(path, names)
    folder, name = os.path.split(path)
    folder = folder or "."
    if is_mtl(name) or name.lower().endswith((".txt", ".json")):
        _check_exists(path)
        return _open(folder, name)
    return _product_listing(folder, name)


def _product_listing(folder: str, band_name: str) -> Download | None:
    for name in product_names(_list(folder)):
        is_namesake = band_name.lower().startswith(stem_of(name).lower() + "_")
        # One legacy ETM+ product uses two prefixes, so the name alone does not tell.
        if is_namesake or band_name[3:20].lower() == name[3:20].lower() or len(stem_of(name)) < 20:
            try:
                download = _open(folder, name)
            except BuiltupError:
                if is_namesake:
                    raise
                continue
            if f"{folder}/{band_name}" in download.paths():
                return download
    return None


def _only_product(root: str, names: list[str]) -> Download:
    products = product_names(names)
    if not products:
        raise BuiltupError(
            tr(
                "{path} holds no Landsat _MTL file, or is cut short; download the product again with its metadata, "
                "or combine the bands with 'Stack band files'.",
                path=shown(root),
            )
        )
    if len(products) > 1:
        raise BuiltupError(
            tr(
                "{path} holds {count} products; choose the MTL or a band file of one, such as {name}.",
                path=shown(root),
                count=len(products),
                name=products[0],
            )
        )
    return _open(*f"{root}/{products[0]}".rsplit("/", 1))


def _open(folder: str, name: str) -> Download:
    path = f"{folder}/{name}"
    with reading(path):
        file = gdal.VSIFOpenExL(path, "rb", True)
        if file is None:
            raise RuntimeError(gdal.VSIGetLastErrorMsg())
        try:
            data = gdal.VSIFReadL(1, mtl.MAX_BYTES + 1, file)
        finally:
            gdal.VSIFCloseL(file)
    return Download(folder, {each.lower(): each for each in _list(folder)}, mtl.parse(bytes(data or b""), name))


def _list(folder: str) -> list[str]:
    if folder.startswith(("/vsitar/", "/vsizip/")):
        with reading(folder):
            return sorted(gdal.ReadDir(folder) or [])
    try:
        return sorted(os.listdir(folder))
    except OSError:
        return []


def stem_of(mtl_name: str) -> str:
    found = _MTL_NAME.fullmatch(os.path.basename(mtl_name))
    return found.group(1) if found else os.path.splitext(os.path.basename(mtl_name))[0]


def _check_exists(path: str) -> None:
    if not path.startswith("/vsi") and not os.path.exists(path):
        raise BuiltupError(tr("{path} does not exist; check the path.", path=path))
