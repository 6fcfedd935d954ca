"""Growth: each pixel's history over many dates, the change between maps, and the rates."""

from ...old_paths import keep_old_paths

keep_old_paths(__name__)
