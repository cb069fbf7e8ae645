"""Import: files, and the corrections that turn readings into anomalies."""
