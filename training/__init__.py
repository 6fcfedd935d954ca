"""Makes the weights of `auto`'s network, with PyTorch. It is in neither the ZIP nor the wheel: run `scripts/train`.

`corpus` reads the places, `patches` and `augmenting` draw batches, `fitting` trains `model` by the `recipe`, `export`
writes the plugin's file, and `figures` measures the result for the model card.
"""

import tools  # noqa: F401  (makes the checkout importable as `builtup`)
