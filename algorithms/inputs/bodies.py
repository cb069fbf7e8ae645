"""Bodies from a layer: polygons are prisms, points spheres, and lines rods or cylinders."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import QgsWkbTypes

from ...formats.coordinates import Frame, true_north, vertical_unit
from ...formats.numbers import NumberColumn
from ...i18n import grouped, tr
from ...numerics.errors import InputError
from ...numerics.forward.bodies import Body, direction, induced
from ...numerics.forward.shapes import Cylinder, Prism, Rod, Shape, Sphere
from ...numerics.progress import Progress
from ..job import Job, wkt_of
from ..parameters import BODY_FIELDS
from .drawings import kind_of, parts_of, straight_shapes
from .frames import working_frame
from .table import field_name, open_source

_POINT_MASS_RADIUS = 1e-3


@dataclass(frozen=True)
class MainField:
    inclination: float
    declination: float  # from true north
    intensity: float


@dataclass(frozen=True, eq=False)
class Model:
    bodies: list[Body]
    frame: Frame
    north: float  # true north, clockwise from the grid's


class _Attributes:
    """One feature's numbers, by parameter."""

    def __init__(self, job: Job, fid: int, numbers: dict[str, float]) -> None:
        self._job, self._fid, self._numbers = job, fid, numbers

    def has(self, parameter: str) -> bool:
        return bool(np.isfinite(self._numbers.get(parameter, np.nan)))

    def get(self, parameter: str) -> float:
        return self._numbers[parameter] if self.has(parameter) else 0.0

    def need(self, parameter: str) -> float:
        if not self.has(parameter):
            raise self.fault(
                tr(
                    "it has no number for “{what}”. Choose a field, or fill in one named {usual}",
                    what=self._job.label(parameter),
                    usual=BODY_FIELDS[parameter],
                )
            )
        return self._numbers[parameter]

    def fault(self, reason: str) -> InputError:
        return InputError(tr("Body {fid} cannot be used: {reason}.", fid=self._fid, reason=reason))


def read_model(job: Job, main: MainField | None, progress: Progress) -> Model:
    """For gravity, unless there is a `main` field."""
    source, pieces = open_source(job, "BODIES", points=False), []
    features: list[tuple[int, list[Any]]] = []
    names = _field_names(job, source)
    for feature, geometry in straight_shapes(job, "BODIES", source):
        progress(0.5 * len(features) / max(int(source.featureCount()), len(features) + 1))
        if geometry.isEmpty():
            raise _Attributes(job, feature.id(), {}).fault(
                tr("it has no geometry. Draw or delete it")
            )
        if (
            kind_of(geometry) == QgsWkbTypes.GeometryType.PolygonGeometry
            and not geometry.isGeosValid()
        ):
            reason = tr("its outline crosses itself or has no area. Run “Fix geometries”")
            raise _Attributes(job, feature.id(), {}).fault(reason)
        pieces += [(len(features), *part) for part in parts_of(geometry)]
        features.append((feature.id(), [feature[name] for name in names.values()]))
    if not features:
        raise InputError(tr("The layer has no bodies. Check its selection and filter."))

    columns = [NumberColumn(name) for name in names.values()]
    for index, column in enumerate(columns):
        column.extend([values[index] for _, values in features])
    numbers = {parameter: column.finish() for parameter, column in zip(names, columns)}
    xyz, crs = (
        np.vstack([ring for *_, rings in pieces for ring in rings]),
        wkt_of(source.sourceCrs()) or job.crs("CRS"),
    )
    frame = working_frame(job, xyz[:, 0], xyz[:, 1], source.sourceCrs())
    xyz = np.column_stack(
        [*frame.enter(xyz[:, 0], xyz[:, 1], crs), xyz[:, 2] * (vertical_unit(crs) or 1)]
    )
    north = true_north(frame, *xyz[:, :2].mean(axis=0))
    placed = iter(np.split(xyz, np.cumsum([len(ring) for *_, rings in pieces for ring in rings])))

    bodies, endless = [], job.choice("LINES") == 1
    for done, (row, kind, rings) in enumerate(pieces):
        progress(0.5 + 0.5 * done / len(pieces))
        own = _Attributes(job, features[row][0], {p: float(v[row]) for p, v in numbers.items()})
        by_mass = (
            kind == QgsWkbTypes.GeometryType.PointGeometry and not main and own.has("MASS_FIELD")
        )
        by_mass = by_mass and not (own.has("DENSITY_FIELD") and own.has("RADIUS_FIELD"))
        for shape in _shapes(kind, [next(placed) for _ in rings], own, endless, by_mass):
            if main:
                bodies.append(Body(shape, 0, _magnetisation(own, main, north)))
            else:
                density = (
                    own.get("MASS_FIELD") / shape.volume if by_mass else own.need("DENSITY_FIELD")
                )
                bodies.append(Body(shape, density))
    job.tell(tr("Bodies"), grouped(len(features)))
    job.tell(tr("Fields used"), ", ".join(names.values()))
    return Model(bodies, frame, north)


def _field_names(job: Job, source: Any) -> dict[str, str]:
    names = {}
    for parameter, usual in BODY_FIELDS.items():
        if job.given(parameter):
            names[parameter] = field_name(source, job.read("String", parameter))
        # Shapefiles cut names to ten letters.
        elif found := [n for n in (usual, usual[:10]) if source.fields().lookupField(n) >= 0]:
            names[parameter] = field_name(source, found[0])
    return names


def _shapes(
    kind: Any, rings: list[np.ndarray], own: _Attributes, endless: bool, by_mass: bool
) -> list[Shape]:
    if kind == QgsWkbTypes.GeometryType.PolygonGeometry:
        bottom, top = own.need("BOTTOM_FIELD"), own.need("TOP_FIELD")
        if top <= bottom:
            raise own.fault(tr("its top is not above its bottom. Give heights, not depths"))
        return [Prism.of_rings([ring[:, :2] for ring in rings], bottom, top)]
    points = rings[0].copy()
    if own.has("CENTRE_FIELD") or np.isnan(points[:, 2]).any():
        points[:, 2] = own.need("CENTRE_FIELD")
    radius = (
        (own.get("RADIUS_FIELD") or _POINT_MASS_RADIUS) if by_mass else own.need("RADIUS_FIELD")
    )
    if radius <= 0:
        raise own.fault(tr("its radius is not above zero. Give one in metres"))
    if kind == QgsWkbTypes.GeometryType.PointGeometry:
        return [Sphere(points[0], radius)]
    rods: list[Shape] = [Rod(a, b, radius) for a, b in zip(points, points[1:]) if (a != b).any()]
    if not rods:
        raise own.fault(tr("it has no length. Redraw it"))
    if not endless:
        return rods
    if (points[0] != points[-1]).any() and np.ptp(points[:, 2]) < 1e-6:
        cylinder = Cylinder(points[0], points[-1], radius)
        if np.abs(cylinder.offsets(points)[0]).max() <= radius:
            return [cylinder]
    raise own.fault(tr("an endless cylinder must be straight and level. Redraw it, or use rods"))


def _magnetisation(own: _Attributes, main: MainField, north: float) -> tuple[float, float, float]:
    if not own.has("REMANENCE_FIELD"):
        own.need("SUSCEPTIBILITY_FIELD")
    along = direction(main.inclination, main.declination + north)
    total = induced(own.get("SUSCEPTIBILITY_FIELD"), main.intensity) * along
    angles = ("REMANENCE_INCLINATION_FIELD", "REMANENCE_DECLINATION_FIELD")
    if own.get("REMANENCE_FIELD") and any(map(own.has, angles)):
        inclination, declination = map(own.need, angles)
        if abs(inclination) > 90:
            raise own.fault(
                tr("its inclination is beyond 90°. Check that the angles are not swapped")
            )
        along = direction(inclination, declination + north)
    east, northward, up = total + own.get("REMANENCE_FIELD") * along
    return east, northward, up
