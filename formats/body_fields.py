"""The usual columns of a layer of bodies. Light to import: QGIS loads it at start."""

# The column that each parameter means when it is left empty.
BODY_FIELDS = {
    "top_field": "top",
    "bottom_field": "bottom",
    "centre_field": "height",
    "radius_field": "radius",
    "density_field": "density",
    "mass_field": "mass_kg",
    "susceptibility_field": "susceptibility",
    "remanence_field": "remanence",
    "remanence_inclination_field": "rem_inc",
    "remanence_declination_field": "rem_dec",
}
