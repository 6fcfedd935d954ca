"""Finds and downloads the satellite images of an area.

`job` is the algorithm `download`. The `downloader` searches a catalogue for a `query`. `choosing` picks among the
`candidates` by the clouds that their `scene_files` show, and `copying` writes the chosen ones into a `store`.
"""

from ...old_paths import keep_old_paths

keep_old_paths(__name__)
