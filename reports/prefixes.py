"""The multiples of units that reports and map labels use, greatest first."""

MASS_UNITS = ((1e15, "Tt"), (1e12, "Gt"), (1e9, "Mt"), (1e6, "kt"), (1e3, "t"))  # from kg
MOMENT_UNITS = ((1e12, "TA·m²"), (1e9, "GA·m²"), (1e6, "MA·m²"), (1e3, "kA·m²"), (1.0, "A·m²"))
VOLUME_UNITS = ((1e9, "km³"), (1.0, "m³"))
LEAST_IN_KM3 = 1e7  # m³: "0.01 km³" reads more easily than eight digits
