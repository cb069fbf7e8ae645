"""Regional and residual."""
