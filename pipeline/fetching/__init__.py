"""From an area to images.

`job` is `download`. A `downloader` searches for what is `wanted`, has `choosing` pick among the `candidates`, by what
their `scene_files` show, and has `copying` write them into a `store`.
"""
