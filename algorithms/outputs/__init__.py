"""From arrays to files and layers."""
