import numpy as np
import pytest
from builtup.core.growth import change as growth
from builtup.core.learning import svm
from builtup.core.spatial import cooccurrence
from builtup.core.spatial.pairs import Pairing
from builtup.core.support.cancelling import cancellable
from builtup.core.support.errors import Cancelled

LONG_LOOPS = {
    "entropy": lambda: cooccurrence.Windows(np.eye(9, dtype=np.int32), 2, Pairing(3, 0, 1)).entropy(),
    "svm": lambda: svm.Expansion(np.eye(3), np.ones(3), 1.0).values(np.ones((3, 5), np.float32)),
    "growth": lambda: growth.changes([np.eye(9, dtype=bool)] * 2, [np.ones((9, 9), bool)] * 2, 1, False),
}


def stop():
    raise Cancelled


@pytest.mark.parametrize("name", LONG_LOOPS)
def test_a_long_loop_stops_only_inside_the_block(name):
    with pytest.raises(Cancelled), cancellable(stop):
        LONG_LOOPS[name]()
    assert len(LONG_LOOPS[name]())
