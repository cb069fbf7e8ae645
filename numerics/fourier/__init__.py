"""One pipeline for every filter: detrend, fill, extend, transform, crop, mask."""
