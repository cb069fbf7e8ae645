"""GeoPackage points in bulk, straight from SQLite: many times quicker than feature by feature."""
