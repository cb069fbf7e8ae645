"""Floors that guard the arithmetic against rounding. They are not settings to tune."""

# Added to a divisor that may be zero. It is close to the least normal double.
TINY = 1e-300
# The same for a length, in metres: far below what any survey can measure.
TINY_LENGTH = 1e-9
# Stands in for the variance of constant data, and leaves room to divide by it without overflow.
TINY_VARIANCE = 1e-200
# What rounding may add to a long sum of doubles, over its size: some hundreds of machine epsilons.
# So much on the diagonal keeps a Gram matrix positive definite when there is no damping.
SUM_ROUNDING = 1e-13
# Eigenvalues below this share of the largest are rounding error: some tens of machine epsilons.
EIGENVALUE_ROUNDING = 1e-14
# Data that vary by less than this share of their level count as constant.
CONSTANT_DATA = 1e-12
