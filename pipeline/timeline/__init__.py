"""Growth from images. The `job` puts them in a `time_stack`, writes their `histories`, and has `growth` measure those.

`evidence` says how much the images showed, and `earlier_land` what they show of the land before it was built on.
"""
