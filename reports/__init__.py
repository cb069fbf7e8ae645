"""Figures and HTML pages made from the results of `numerics`."""
