"""Rasters, through rasterio or, where QGIS comes without it, GDAL's own bindings."""
