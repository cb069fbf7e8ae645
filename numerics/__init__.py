"""The methods, on plain arrays: metres, heights up, NaN for no data."""
