"""Every number that a training run depends on."""

from __future__ import annotations

from dataclasses import dataclass, field

VERSION = "1"


def _group_shares() -> dict[str, float]:
    return {
        "cities": 0.2,
        "mixed": 0.3,
        "europe_chips": 0.26,
        "landsat_towns": 0.07,
        "worldcover": 0.09,
        "countryside": 0.06,
        "bigearthnet": 0.02,
    }


@dataclass(frozen=True)
class Recipe:
    seed: int = 0
    steps: int = 4000
    batch: int = 32
    rate: float = 0.016
    decay: float = 0.02
    builtup_weight: float = 1.0
    widths: tuple[int, int, int, int] = (16, 24, 32, 12)
    # Shares of the patches: by group, and then those that get each change.
    groups: dict[str, float] = field(default_factory=_group_shares)
    other_group: float = 0.15
    pasted: float = 0.5
    dense: float = 0.2
    bright: float = 0.05
    dusty: float = 0.05
    dug: float = 0.0
    coarse: float = 0.05
    gaps: float = 0.15
    band_gain: float = 0.04
    light: float = 0.12
    low_sun: float = 0.12
    most_blur: float = 0.13
    rarity: float = 5.0
    muon: float = 0.0
