"""Tasseled cap coefficients: rows are brightness, greenness and wetness; columns are blue to SWIR2."""

from __future__ import annotations

from ..support.log import Log
from ..support.messages import tr
from .bands import Imagery, Scale, Sensor

__all__ = ["TABLES"]

Coefficients = tuple[tuple[float, ...], ...]

TABLES: dict[str, Coefficients] = {
    "Crist and Cicone 1984": (
        (0.3037, 0.2793, 0.4743, 0.5585, 0.5082, 0.1863),
        (-0.2848, -0.2435, -0.5435, 0.7243, 0.0840, -0.1800),
        (0.1509, 0.1973, 0.3279, 0.3406, -0.7112, -0.4572),
    ),
    "Crist 1985": (
        (0.2043, 0.4158, 0.5524, 0.5741, 0.3124, 0.2303),
        (-0.1603, -0.2819, -0.4934, 0.7940, -0.0002, -0.1446),
        (0.0315, 0.2021, 0.3102, 0.1594, -0.6806, -0.6109),
    ),
    "Huang et al. 2002": (
        (0.3561, 0.3972, 0.3904, 0.6966, 0.2286, 0.1596),
        (-0.3344, -0.3544, -0.4556, 0.6966, -0.0242, -0.2630),
        (0.2626, 0.2141, 0.0926, 0.0656, -0.7629, -0.5388),
    ),
    "Baig et al. 2014": (
        (0.3029, 0.2786, 0.4733, 0.5599, 0.5080, 0.1872),
        (-0.2941, -0.2430, -0.5424, 0.7276, 0.0713, -0.1608),
        (0.1511, 0.1973, 0.3283, 0.3407, -0.7117, -0.4559),
    ),
    "Zhai et al. 2022": (
        (0.3690, 0.4271, 0.4689, 0.5073, 0.3824, 0.2406),
        (-0.2870, -0.2685, -0.4087, 0.8145, 0.0637, -0.1052),
        (0.0382, 0.2137, 0.3536, 0.2270, -0.6108, -0.6351),
    ),
    "Shi and Xu 2019": (
        (0.3510, 0.3813, 0.3437, 0.7196, 0.2396, 0.1949),
        (-0.3599, -0.3533, -0.4734, 0.6633, 0.0087, -0.2856),
        (0.2578, 0.2305, 0.0883, 0.1071, -0.7611, -0.5308),
    ),
}


def coefficients(imagery: Imagery, log: Log) -> Coefficients:
    """Return the table made for this sensor and kind of values, and log its source."""
    sensor = imagery.sensor
    if sensor is Sensor.DETECT:
        sensor = Sensor.TM if imagery.scale is Scale.COUNTS else Sensor.OLI
        log.warn(
            tr(
                "The sensor is unknown, so the tasseled cap of {sensor} is used; set the sensor (SENSOR) to be sure.",
                sensor=sensor.label,
            )
        )
    source = {
        Sensor.TM: "Crist 1985" if imagery.is_reflectance else "Crist and Cicone 1984",
        Sensor.ETM: "Huang et al. 2002",
        Sensor.OLI: "Zhai et al. 2022" if imagery.level == "surface" else "Baig et al. 2014",
        Sensor.SENTINEL2: "Shi and Xu 2019",
    }[sensor]
    log.note(tr("Tasseled cap: {source}.", source=source))
    return TABLES[source]
