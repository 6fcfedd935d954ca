"""From an area to images.

`job` is `download`. A `downloader` searches for what is `wanted`, has `choosing` pick among the `candidates`, and
`copying` write them into a `store`.
"""
