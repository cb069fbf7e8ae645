"""Where the sources are, and how heavy. Gravity is in mGal, and heights are from the grid."""
