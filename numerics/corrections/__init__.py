"""From raw readings to anomalies."""
