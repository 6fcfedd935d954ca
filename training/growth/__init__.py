"""Makes the weights of the model that judges growth: run `scripts/train growth`.

No real series over decades has labels. So `sites` picks real places, `pasts` gives each a past, `seasons` shows that
past on many dates, `examples` turns the dates into features, and `fitting` trains the model and writes its file.
"""
