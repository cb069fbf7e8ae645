"""The dock of live tools. Widgets only: the computing is in `algorithms`."""
