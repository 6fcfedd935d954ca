"""Statistics that are fitted to pixels, independent of any method: thresholds, principal components, classifiers."""
