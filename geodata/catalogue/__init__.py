"""Reads online images from a STAC catalogue and its cloud-optimised GeoTIFFs. Nothing else uses the network.

`search` finds `items` over an `outline`, and `remote_rasters` reads parts of their files, with `tokens` where they are
needed. Every request goes through `http_client` and one `transport`, so images use the same proxy and certificates as
the search. Requests run concurrently in a `loop`. A catalogue's links are not trusted: see `addresses`.
"""
