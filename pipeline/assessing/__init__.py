"""Accuracy assessment: drawing reference points, scoring a map against them, and comparing all methods."""
