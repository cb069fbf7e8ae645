"""Equivalent sources: point sources under the terrain whose field matches the readings."""
