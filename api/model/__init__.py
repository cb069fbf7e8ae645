"""Model: the anomaly of known bodies."""
