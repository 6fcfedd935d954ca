"""Statistics that are fitted to pixels: thresholds, principal components, and classifiers. They know no method."""
