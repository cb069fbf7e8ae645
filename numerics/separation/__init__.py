"""Ways to tell the regional field from the residual."""
