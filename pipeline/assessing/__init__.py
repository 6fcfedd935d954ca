"""How good a map is: reference points to label, accuracy against them, and the comparison of all methods."""
