"""Files and coordinate systems. Units, row order and nodata are settled here."""
