"""The direction of an anomaly's total magnetisation, from positive dipoles that share it."""
