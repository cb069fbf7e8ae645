"""Rasters, through GDAL's own bindings inside QGIS, and otherwise through rasterio."""
