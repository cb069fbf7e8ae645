"""Level survey lines: one statistical model of the field and of the lines' errors together.

    reading = harmonic field + heading error + line's offset + line's drift + noise

`tracks` finds the lines, and `nodes` thins them. `field` predicts each node from its neighbours,
whatever their heights, and learns where the ground is quiet. What it cannot predict is the
evidence from which `line_errors` takes the errors, and `lag` the lag. `adjustment` runs them in
turn. Crossings need no special treatment, so `crossings` serves only to judge the result.
"""
