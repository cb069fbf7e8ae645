"""One pipeline for every filter: level, fill, extend, transform, crop, mask."""
