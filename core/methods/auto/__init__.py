"""Our own method, a trained network.

`method` fits it to an image: `counts` and `view` show the image as the network knows the ground, `teaching` adapts it
to samples, and `doubts` warns. `weights` reads the trained file. The forward pass is `learning.network`.
"""

from .method import Auto

__all__ = ["Auto"]
