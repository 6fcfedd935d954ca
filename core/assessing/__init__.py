"""Figures about finished maps: accuracy and area estimates, the design of a reference sample, and growth."""
