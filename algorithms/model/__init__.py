"""Make fields from known bodies."""
