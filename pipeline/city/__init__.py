"""A city's study, where most users start.

`job` and `updating` gather the `settings`. `making` then finds the `images`, keeps the `inputs` and the `corrections`,
runs the `steps` into a draft, and has `publication` replace the study in the `folder`, with its `record`.
"""
