"""Shows a made past on many dates: in other seasons, through other air, and by older sensors."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy import ndimage, spatial

from ..augmenting import Random, as_seen, densified, dug_ground, dusty, tinted
from ..recipe import Recipe
from .pasts import SIDE, Past

# What a crop adds to the soil under it, as a factor from blue to SWIR2.
_GREENING = np.log(np.array([0.55, 0.7, 0.4, 1.45, 0.68, 0.48], np.float32))[:, None, None]
_SNOW = np.array([0.8, 0.78, 0.8, 0.76, 0.08, 0.08], np.float32)[:, None, None]
_WATER = np.array([0.06, 0.07, 0.05, 0.03, 0.015, 0.01], np.float32)[:, None, None]


def smooth_noise(random: Random, finest: float, coarsest: float) -> np.ndarray:
    """Return noise with a standard deviation of 1, whose grain is some pixels between these."""
    field = ndimage.gaussian_filter(random.standard_normal((SIDE, SIDE)), random.uniform(finest, coarsest), mode="wrap")
    return np.asarray(field / field.std(), np.float32)


class Seasons:
    """How much the dates of one series differ is drawn once: from hardly at all, to as much as any real ones."""

    def __init__(self, past: Past, years: int, random: Random) -> None:
        self._past = past
        self._random = random
        has_real_seasons = len(past.now.dates) > 1
        self._season = 0 if random.random() < (0.6 if has_real_seasons else 0.1) else random.uniform(0.1, 1)
        self._air = random.choice([0, 1, 2], p=[0.3, 0.45, 0.25])
        self._blur = max(random.uniform(-0.5, 0.65), 0)
        self._slip = random.uniform(0.1, 0.5)
        self._noise = random.uniform(0.001, 0.005)
        self._newer_from = random.integers(years + 1)
        self._older_gains = tinted(np.ones((6, 1, 1), np.float32), 0.03, random)
        self._older_offsets = random.normal(0, 0.005) * np.linspace(1.5, 0, 6, dtype=np.float32)[:, None, None]
        self._gaps, self._odd = (random.choice([0, share], p=[0.7, 0.3]) for share in (0.5, 0.25))
        self._snow = random.choice([0, 0.35], p=[0.85, 0.15])
        self._striped_year = random.choice([-1, 0, years - 1], p=[0.88, 0.08, 0.04])
        self._looks_seed, self._air_seed = random.integers(2**32, size=2)
        centres = random.random((int((SIDE / random.uniform(4, 16)) ** 2), 2)) * SIDE
        self._parcels = spatial.cKDTree(centres).query(np.indices((SIDE, SIDE)).reshape(2, -1).T)[1].reshape(SIDE, SIDE)
        self._dug_in = self._building_sites(years)
        self._dug = np.pad(dug_ground(random), ((0, 0), (0, SIDE), (0, SIDE)), "symmetric")[:, :SIDE, :SIDE]

    def dates(self, year: int, count: int) -> Iterator[tuple[int, np.ndarray]]:
        """Yield the real date that each of a year's images is made from, and its bands with NaN for no data."""
        first = self._random.integers(len(self._past.now.dates))
        for number in range(count):
            real = (first + number) % len(self._past.now.dates)
            yield real, self._seen(self._surface(year, real), year).astype(np.float32)

    def _building_sites(self, years: int) -> np.ndarray:
        """Return the year in which a pixel is bare dug ground, or -1: just before it is built, or for a quarry."""
        past = self._past
        random = self._random
        draws = random.random(self._parcels.max() + 1)[self._parcels]
        is_site = (past.year > 0) & past.then.open_land & (draws < random.uniform(-0.5, 0.4))
        is_quarry = (past.year == 0) & past.now.open_land & (draws > random.uniform(0.93, 1.15))
        return np.where(is_site, past.year - 1, np.where(is_quarry, years - 1, -1))

    def _surface(self, year: int, real: int) -> np.ndarray:
        past = self._past
        random = self._random
        looks = np.random.default_rng(self._looks_seed)
        is_then = year < past.year
        bands = np.where(is_then, past.then.dates[real], past.now.dates[real])
        shares = np.where(is_then, past.then.shares, past.now.shares)
        if looks.random() < 0.15:
            bands += shares * (densified(bands, looks) - bands)
        if self._season:
            bands = self._in_another_season(bands, shares)
        if looks.random() < 0.2:
            bands = dusty(bands, looks)
        is_cleared = (past.cleared > 0) & (past.cleared <= year) & is_then
        bands = np.where((self._dug_in == year) | is_cleared, self._dug, bands)
        if random.random() < self._snow:  # streets are cleared, and walls and trees stay dark
            depth = np.clip(random.uniform(0.3, 1.2) + 0.25 * smooth_noise(random, 1, 12), 0, 1)
            bands += depth * (1 - random.uniform(0.2, 0.7) * shares) * (_SNOW * random.uniform(0.6, 1) - bands)
        if random.random() < self._odd:  # cloud, its shadow or a flood that no mask caught
            cover = np.clip(2 * (smooth_noise(random, 3, 10) - random.uniform(0.7, 2)), 0, 1)
            odd = [np.full_like(bands, 0.4), 0.4 * bands, _WATER + shares * (bands - _WATER)][random.integers(3)]
            bands += cover * random.uniform(0.4, 1) * (odd - bands)
        return np.asarray(bands)

    def _in_another_season(self, bands: np.ndarray, shares: np.ndarray) -> np.ndarray:
        """Each field has its own crop. Gardens follow the season, and a low sun darkens the town."""
        random = self._random
        count = self._parcels.max() + 1
        on_land = np.clip((bands[4] - 0.03) / 0.05, 0, 1)
        greenness = np.clip((bands[3] - bands[2]) / np.maximum(bands[3] + bands[2], 0.02), 0.1, 0.85)
        crops = random.normal(0, 0.5, count)[self._parcels] * (1 - shares) ** 2 + 0.12 * smooth_noise(random, 0.6, 2)
        change = self._season * (crops + random.normal(0, 0.7) * greenness)
        change = np.clip(change, 0.15 - 1.3 * greenness, 1.2 - 1.3 * greenness) * on_land
        light = random.normal(0, 0.1, count)[self._parcels] * (1 - shares) + random.normal(0, 0.08) * shares
        light += 0.05 * smooth_noise(random, 0.4, 1) * (0.5 + shares)
        tint = np.stack([smooth_noise(random, 0.7, 4) for _ in range(6)]).cumsum(axis=0) * 0.015
        return np.asarray(bands * np.exp(change * _GREENING + self._season * (light + tint)))

    def _seen(self, bands: np.ndarray, year: int) -> np.ndarray:
        random = self._random
        is_older = year < self._newer_from
        # A shift in the waves keeps the sharpness, as a real one does.
        waves = ndimage.fourier_shift(np.fft.fft2(bands), (0, *random.uniform(-self._slip, self._slip, 2)))
        if is_older:
            waves = ndimage.fourier_gaussian(waves, (0, self._blur, self._blur))
        bands = np.fft.ifft2(waves).real.astype(np.float32)
        air = random if self._air == 2 else np.random.default_rng(self._air_seed)
        bands = as_seen(bands[None], Recipe(), air)[0]
        if self._air == 1:
            bands = tinted(bands, 0.02, random) * random.lognormal(0, 0.07)
            bands += (
                np.linspace(1, 0.1, 6)[:, None, None] * random.uniform(0, 0.008) * (1 + smooth_noise(random, 8, 25))
            )
        if is_older:
            bands = bands * self._older_gains + self._older_offsets
        bands = np.maximum(bands + random.normal(0, self._noise, bands.shape), 0.001)
        if random.random() < self._gaps:
            bands[:, self._gap()] = np.nan
        if year == self._striped_year:
            bands[:, self._stripes()] = np.nan
        return bands

    def _gap(self) -> np.ndarray:
        random = self._random
        if random.random() < 0.6:
            return np.asarray(smooth_noise(random, 3, 12) > random.uniform(0, 1.5))
        return self._stripes()

    def _stripes(self) -> np.ndarray:
        rows, columns = np.indices((SIDE, SIDE))
        return np.asarray((rows + 0.15 * columns + self._random.integers(32)) % 32 < self._random.uniform(1, 14))
