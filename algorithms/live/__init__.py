"""What the workbench computes as the user works. Safe in a worker thread; no widgets."""
