"""Lists the maps in some files, where a file may have a band for each year, as MapBiomas has."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ...core.support.errors import BuiltupError
from ...core.support.messages import tr
from ..rasters.band_dates import date_of_name
from ..rasters.header import Header
from . import provenance


class MapBand(NamedTuple):
    """One map in a file. `band` is None for a whole file, and `year` is empty if no metadata or name gives it."""

    header: Header
    band: int | None
    year: str

    @classmethod
    def whole(cls, header: Header) -> MapBand:
        """Return a whole file as one map, with the year from its metadata or its name."""
        recorded = provenance.date_of(header)[:4]
        return cls(header, None, recorded if recorded.isdigit() else date_of_name(header.name)[:4])

    @property
    def name(self) -> str:
        """The name of the file and, if the map is one band, of that band."""
        return (
            f"{self.header.name}, {self.header.band(self.band).label.name or self.band}"
            if self.band
            else self.header.name
        )


def maps_in(headers: Sequence[Header], years: Sequence[float]) -> list[MapBand]:
    """Return the map for each of `years`, in that order. Without years, return all maps."""
    each_file = [_bands_of(header) for header in headers]
    every = [each for bands in each_file for each in bands]
    if len(headers) > 1 and len(years) == len(headers):
        pairs = zip(each_file, years)
        return [
            next((b for b in bands if b.year == f"{year:g}"), MapBand.whole(bands[0].header)) for bands, year in pairs
        ]
    by_year = {each.year: each for each in every}
    if years and len(every) > len(headers) and len(by_year) == len(every) and "" not in by_year:
        for year in years:
            if f"{year:g}" not in by_year:
                listing = ", ".join(sorted(by_year))
                raise BuiltupError(
                    tr("There is no band for {year:g}; set YEARS to some of: {years}.", year=year, years=listing)
                )
        return [by_year[f"{year:g}"] for year in years]
    return every


def year_of_map(header: Header, band: int | None) -> int | None:
    """Return the year of a map from its band, its metadata or its name; None if it is unknown."""
    year = header.band(band or 1).year or MapBand.whole(header).year
    return int(year) if year.isdigit() else None


def _bands_of(header: Header) -> list[MapBand]:
    if len(header.data_bands) == 1:
        return [MapBand.whole(header)]
    return [MapBand(header, number, header.band(number).year) for number in header.data_bands]
