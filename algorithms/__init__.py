"""One Processing algorithm a file: parameters in, one pipeline call, results out."""

from .base import Algorithm
from .indices import Indices
from .pc2 import Pc2
from .prepare import Prepare
from .stack import Stack
from .threshold import Threshold
from .xu import Xu
from .zha import Zha

ALGORITHMS: tuple[type[Algorithm], ...] = (
    Prepare,
    Stack,
    Indices,
    Threshold,
    Zha,
    Xu,
    Pc2,
)
