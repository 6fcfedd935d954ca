"""Figures about finished maps: accuracy and area estimates, and the design of a reference sample."""
