"""Images online: a STAC catalogue and its cloud-optimised GeoTIFFs. Nothing else uses the network.

`search` finds `items` over an `outline`, through `asking` and a `transport`. `fetcher` reads parts of their
`remote_rasters`, with `tokens` where they are needed. A catalogue is not trusted: see `addresses`.
"""
