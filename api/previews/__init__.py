"""Results fast enough to follow a slider. For the workbench; not public."""
