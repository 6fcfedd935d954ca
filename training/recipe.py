"""Every number that a training run depends on."""

from __future__ import annotations

from dataclasses import dataclass, field

VERSION = "1"


def _group_shares() -> dict[str, float]:
    return {
        "cities": 0.38,
        "mixed": 0.25,
        "europe_chips": 0.12,
        "landsat_towns": 0.08,
        "worldcover": 0.1,
        "countryside": 0.07,
        "bigearthnet": 0.02,
    }


@dataclass(frozen=True)
class Recipe:
    seed: int = 0
    steps: int = 10_000
    batch: int = 32
    rate: float = 0.016
    muon_rate: float = 0.03
    decay: float = 0.06
    builtup_weight: float = 0.75
    rarity: float = 3.5  # how much more a pixel weighs that is unlike its neighbourhood
    widths: tuple[int, int, int, int] = (24, 32, 32, 16)
    # Shares of the patches: by group, and then those that get each change.
    groups: dict[str, float] = field(default_factory=_group_shares)
    other_group: float = 0.15
    pasted: float = 0.15
    dense: float = 0.1
    bright: float = 0.05
    dusty: float = 0.15
    dug: float = 0.1
    coarse: float = 0.04
    gaps: float = 0.1
    band_gain: float = 0.025
    light: float = 0.12
    low_sun: float = 0.12
    most_blur: float = 0.1
