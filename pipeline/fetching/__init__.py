"""From an area to images, and on to growth.

`job` is `download`, and `city` the front door. In both a `downloader` searches for what is `wanted`, has `choosing`
pick among the `candidates`, and `copying` write them into a `store`.
"""
