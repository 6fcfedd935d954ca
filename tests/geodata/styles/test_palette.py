from itertools import combinations

import numpy as np
import pytest
from builtup.geodata.styles import palette
from builtup.geodata.styles.legends import form_legend
from skimage.color import rgb2lab

LEGENDS = {
    "map": [palette.BUILTUP],
    "density": [palette.SPARSE, palette.DENSE],
    "form": [entry.colour for entry in form_legend()],
    **{f"{count} years": [*palette.year_colours(count), palette.LOST] for count in (2, 3, 4, 5)},
    "heat": palette.ramp(7, palette.HEAT)[:-1],  # it covers all land, so its palest shade may be like open land
}
# On linear RGB, from Vienot, Brettel and Mollon (1999).
EYES = {
    "usual": np.eye(3),
    "protanopia": [[0.11238, 0.88762, 0], [0.11238, 0.88762, 0], [0.00401, -0.00401, 1]],
    "deuteranopia": [[0.29275, 0.70725, 0], [0.29275, 0.70725, 0], [-0.02234, 0.02234, 1]],
}


def as_seen(colours, eye="usual"):
    linear = (np.array([palette.OPEN_LAND, *colours]) / 255) ** 2.2 @ np.transpose(EYES[eye])
    return rgb2lab(linear.clip(0, 1)[None] ** (1 / 2.2))[0]


@pytest.mark.parametrize("legend", LEGENDS)
def test_the_classes_differ_in_grey(legend):
    assert np.diff(np.sort(as_seen(LEGENDS[legend])[:, 0])).min() > 5


@pytest.mark.parametrize("eye", EYES)
@pytest.mark.parametrize("legend", LEGENDS)
def test_the_classes_differ_for_the_colour_blind(legend, eye):
    assert min(np.linalg.norm(a - b) for a, b in combinations(as_seen(LEGENDS[legend], eye), 2)) > 9
