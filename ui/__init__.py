"""What the user sees in the QGIS desktop."""
