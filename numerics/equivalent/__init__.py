"""Equivalent sources: point sources under the terrain whose field matches the readings.

In the order of a job: `survey` checks the stations and `pattern` measures their spacing; `search`
chooses the depth and damping by `validation`; `layers` places the sources; `solvers` or
`iterative` finds their strengths; `prediction` gives their field. `fit` runs the middle steps.
"""
