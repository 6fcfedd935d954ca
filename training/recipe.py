"""Every number that a training run depends on."""

from __future__ import annotations

from dataclasses import dataclass, field

VERSION = "2"
# The channels of the first layer, of cells, of blocks and of the last layer, each with how many of them turn.
Widths = tuple[tuple[int, int], ...]


def _group_shares() -> dict[str, float]:
    return {
        "cities": 0.34,
        "mixed": 0.28,
        "europe_chips": 0.15,
        "landsat_towns": 0.08,
        "worldcover": 0.1,
        "countryside": 0.07,
        "bigearthnet": 0.02,
    }


@dataclass(frozen=True)
class Recipe:
    seed: int = 0
    steps: int = 40_000
    batch: int = 32
    rate: float = 0.016
    muon_rate: float = 0.03
    decay: float = 0.06
    builtup_weight: float = 0.85
    rarity: float = 3.5  # how much more a pixel weighs that is unlike its neighbourhood
    widths: Widths = ((64, 48), (32, 16), (48, 12), (24, 12))
    # Shares of the patches: by group, and then those that get each change.
    groups: dict[str, float] = field(default_factory=_group_shares)
    other_group: float = 0.15
    pasted: float = 0.15
    hamlets: float = 0.12
    dense: float = 0.1
    bright: float = 0.05
    dusty: float = 0.06
    dug: float = 0.15
    coarse: float = 0.03
    gaps: float = 0.1
    band_gain: float = 0.025
    light: float = 0.12
    low_sun: float = 0.08
    most_blur: float = 0.1
