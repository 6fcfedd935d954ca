"""Our own method, a trained network.

`method` fits it to an image. `counts` and `view` convert the image to the units and pixel size that the network was
trained on, `teaching` adapts it to samples, and `doubts` warns of unreliable maps. `weights` reads the trained file.
The forward pass is `learning.network`.
"""

from .method import Auto

__all__ = ["Auto"]
