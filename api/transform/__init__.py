"""Transform: Fourier filters of a level grid."""
