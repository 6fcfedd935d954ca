"""A description of where an image's bands are and what their values mean. It holds no open file."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass, field, replace
from enum import IntEnum

from ...core.spectra.bands import BAND_NUMBERS, REFLECTIVE, Imagery, Scale
from ...core.spectra.calibration import RAW_COUNTS, Calibration
from ...core.spectra.quality import Coding
from ...core.support.errors import BuiltupError
from ...core.support.log import Log
from ...core.support.messages import tr

VITAL = ("red", "nir", "swir1")  # a product may lack other bands, but every method needs these


class Units(IntEnum):
    """What the stored values of an image mean: the choices of the UNITS parameter."""

    DETECT = 0
    REFLECTANCE = 1
    SCALED = 2
    LEVEL2 = 3
    LEVEL1 = 4
    STORED = 5
    SENTINEL2_OFFSET = 6
    TIMES_65535 = 7
    TIMES_255 = 8
    LEVEL2_WITHOUT_OFFSET = 9
    LEVEL2_OVER_10000 = 10

    @property
    def label(self) -> str:
        """The translated name that is shown to the user."""
        return (
            tr("Detect"),
            tr("Reflectance 0-1"),
            tr("Reflectance x 10,000"),
            tr("Collection 2 Level-2 counts"),
            tr("Level-1 counts"),
            tr("As stored"),
            tr("Sentinel-2 counts with the 1,000 offset"),
            tr("Reflectance x 65,535"),
            tr("Reflectance x 255"),
            tr("Level-2 counts scaled without their -0.2 offset"),
            tr("Level-2 counts divided by 10,000"),
        )[self]


@dataclass(frozen=True)
class Band:
    """Where one band is stored, and how its values are calibrated.

    `unit` is that of the calibrated values: "reflectance", "K", "counts", or empty if it is not known.

    `fill` is the stored value that means no data where the file has no tag. A quality band's calibration restores
    its codes, and its unit is "codes" if they are as the archive wrote them. `stored_unit` is that of a
    temperature in its file, if no metadata gave it.
    """

    path: str
    number: int = 1
    calibration: Calibration = field(default_factory=Calibration)
    unit: str = ""
    of_product: bool = False
    fill: float | None = None
    ignores_tag: bool = False
    stored_unit: str = field(default="", repr=False)


@dataclass(frozen=True)
class Source:
    """An image that is ready to be read: its bands by role, its sensor and date, and its quality band.

    `absent` holds, by role, the message for a band that should be there and is not.
    """

    name: str
    bands: dict[str, Band]
    imagery: Imagery = field(default_factory=Imagery)
    date: str = ""
    quality: tuple[Band, Coding] | None = None
    absent: dict[str, str] = field(default_factory=dict)
    files: tuple[str, ...] = ()
    has_counts: bool = False  # whether the files hold the 8-bit counts of TM or ETM+, which the bands calibrate

    def as_stored(self) -> Source:
        """Return the source without its calibration, so that it is read as raw counts."""
        bands = {role: replace(band, calibration=RAW_COUNTS, unit="counts") for role, band in self.bands.items()}
        scale = Scale.COUNTS if self.has_counts else Scale.UNKNOWN
        return replace(self, bands=bands, imagery=replace(self.imagery, scale=scale), has_counts=False)

    def require(self, roles: Iterable[str]) -> None:
        """Raise `BuiltupError` if the band of any of these roles is missing."""
        missing = [role for role in dict.fromkeys(roles) if role not in self.bands]
        for role in missing:
            if role in self.absent:
                raise BuiltupError(self.absent[role])
        if missing:
            raise BuiltupError(
                tr(
                    "{name} has no {roles} band, which is needed here; "
                    "use an image that has it, or set its band number.",
                    name=self.name,
                    roles=", ".join(missing).upper(),
                )
            )

    def usable(self, roles_among: Callable[[Collection[str]], Sequence[str]], log: Log) -> Sequence[str]:
        """Return the roles that `roles_among` picks from the available bands; warn if it wanted a missing one."""
        roles = roles_among(self.bands)
        wanted = roles_among([*self.bands, *self.absent])
        self.require([*roles, *(role for role in wanted if role in VITAL)])
        for role in wanted:
            if role not in roles:
                log.warn(tr("The {role} band is left out: {reason}", role=role, reason=self.absent[role]))
        return roles

    def role_of(self, number: int | None) -> str:
        """Return the role of a band number, or near infrared for None.

        The number is the band's position in a raster or, for a product, the sensor's own band number.
        """
        if not number:
            return "nir"
        by_landsat = BAND_NUMBERS.get(self.imagery.sensor, {})
        for role in REFLECTIVE:
            band = self.bands.get(role)
            if band and number == (int(by_landsat[role]) if band.of_product and by_landsat else band.number):
                return role
        raise BuiltupError(
            tr("Band {number} is not one of the bands from blue to SWIR2; choose one that is.", number=number)
        )
