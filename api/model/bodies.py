"""Bodies from a drawing: polygons are prisms, points spheres, and lines rods or cylinders."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ...formats.body_fields import BODY_FIELDS
from ...formats.compass import Compass
from ...formats.coordinates import Frame, vertical_unit
from ...i18n import grouped, tr
from ...numerics.errors import InputError
from ...numerics.forward.bodies import Body, direction, induced_magnetisation
from ...numerics.forward.shapes import Cylinder, Prism, Rod, Shape, Sphere
from ...numerics.outlines import crosses_itself
from ...numerics.progress import Progress
from ..data.features import POINT, POLYGON, Features
from ..data.tables import as_numbers, spelt
from ..support.drawings import checked
from ..support.run import Run

_POINT_MASS_RADIUS = 1e-3  # metres; outside a sphere, its radius does not matter
_LEVEL = 1e-6  # metres of height within which a line is level
_SHAPEFILE_LETTERS = 10


@dataclass(frozen=True)
class InducingField:
    inclination: float
    declination: float  # from true north
    intensity: float


@dataclass(frozen=True, eq=False)
class Model:
    bodies: list[Body]
    frame: Frame
    compass: Compass


@dataclass(frozen=True)
class _Attributes:
    """One feature's numbers, by parameter."""

    run: Run
    number: int
    values: Mapping[str, float]

    def has(self, parameter: str) -> bool:
        return bool(np.isfinite(self.values.get(parameter, np.nan)))

    def get(self, parameter: str) -> float:
        return self.values[parameter] if self.has(parameter) else 0.0

    def need(self, parameter: str) -> float:
        if not self.has(parameter):
            raise self.fault(
                tr(
                    "it has no number for “{what}”. Choose a field, or fill in one named {usual}",
                    what=self.run.label(parameter),
                    usual=BODY_FIELDS[parameter],
                )
            )
        return self.values[parameter]

    def fault(self, reason: str) -> InputError:
        return InputError(
            tr("Body {fid} cannot be used: {reason}.", fid=self.number, reason=reason)
        )


def build_model(
    features: Features,
    fields: Mapping[str, str | None],
    main: InducingField | None,
    endless: bool,
    run: Run,
    progress: Progress,
) -> Model:
    """For gravity, unless there is a `main` field. `fields` are columns, by parameter."""
    if not len(checked("bodies", features, run)):
        raise InputError(tr("The layer has no bodies. Check its selection and filter."))
    names = _column_names(features, fields)
    numbers = {key: as_numbers(name, features[name])[0] for key, name in names.items()}
    attributes = [
        _Attributes(run, number, {key: float(values[row]) for key, values in numbers.items()})
        for row, number in enumerate(features.ids or range(1, len(features) + 1))
    ]
    for own, parts in zip(attributes, features.shapes):
        if not parts:
            raise own.fault(tr("it has no geometry. Draw or delete it"))
    pieces = [(own, part) for own, parts in zip(attributes, features.shapes) for part in parts]
    rings = [ring for _, part in pieces for ring in part.rings]
    x, y, z = np.vstack(rings).T
    frame = run.frame_for(x, y, features.crs)
    xyz = np.column_stack(
        [*frame.enter(x, y, features.crs), z * (vertical_unit(features.crs) or 1)]
    )
    compass = frame.compass(*xyz[:, :2].mean(axis=0))
    placed, bodies = iter(np.split(xyz, np.cumsum(list(map(len, rings))))), []
    for done, (own, part) in enumerate(pieces):
        progress(done / len(pieces))
        sized = own.has("density_field") and own.has("radius_field")
        by_mass = part.kind == POINT and not main and own.has("mass_field") and not sized
        for shape in _shapes(part.kind, [next(placed) for _ in part.rings], own, endless, by_mass):
            if main:
                bodies.append(Body(shape, 0, _magnetisation(own, main, compass)))
            elif by_mass:
                bodies.append(Body(shape, own.get("mass_field") / shape.volume))
            else:
                bodies.append(Body(shape, own.need("density_field")))
    run.tell(tr("Bodies"), grouped(len(features)))
    run.tell(tr("Fields used"), ", ".join(names.values()))
    return Model(bodies, frame, compass)


def _column_names(features: Features, given: Mapping[str, str | None]) -> dict[str, str]:
    names, present = {}, {name.lower() for name in features.columns}
    for parameter, usual in BODY_FIELDS.items():
        likely = [name for name in (usual, usual[:_SHAPEFILE_LETTERS]) if name in present]
        if name := given.get(parameter) or next(iter(likely), None):
            names[parameter] = spelt(name, features.columns)
    return names


def _shapes(
    kind: str, rings: list[np.ndarray], own: _Attributes, endless: bool, by_mass: bool
) -> list[Shape]:
    if kind == POLYGON:
        if crosses_itself(rings, own.run.pulse):
            raise own.fault(tr("its outline crosses itself or has no area. Run “Fix geometries”"))
        bottom, top = own.need("bottom_field"), own.need("top_field")
        if top <= bottom:
            raise own.fault(tr("its top is not above its bottom. Give heights, not depths"))
        return [Prism.of_rings([ring[:, :2] for ring in rings], bottom, top)]
    points = rings[0].copy()
    if own.has("centre_field") or np.isnan(points[:, 2]).any():
        points[:, 2] = own.need("centre_field")
    radius = (
        (own.get("radius_field") or _POINT_MASS_RADIUS) if by_mass else own.need("radius_field")
    )
    if radius <= 0:
        raise own.fault(tr("its radius is not above zero. Give one in metres"))
    if kind == POINT:
        return [Sphere(points[0], radius)]
    rods: list[Shape] = [Rod(a, b, radius) for a, b in zip(points, points[1:]) if (a != b).any()]
    if not rods:
        raise own.fault(tr("it has no length. Redraw it"))
    if not endless:
        return rods
    if (points[0] != points[-1]).any() and np.ptp(points[:, 2]) < _LEVEL:
        cylinder = Cylinder(points[0], points[-1], radius)
        if np.abs(cylinder.offsets(points)[0]).max() <= radius:
            return [cylinder]
    raise own.fault(tr("an endless cylinder must be straight and level. Redraw it, or use rods"))


def _magnetisation(
    own: _Attributes, main: InducingField, compass: Compass
) -> tuple[float, float, float]:
    if not own.has("remanence_field"):
        own.need("susceptibility_field")
    along = direction(main.inclination, compass.bearing(main.declination))
    total = induced_magnetisation(own.get("susceptibility_field"), main.intensity) * along
    angles = ("remanence_inclination_field", "remanence_declination_field")
    if own.get("remanence_field") and any(map(own.has, angles)):
        inclination, declination = map(own.need, angles)
        if abs(inclination) > 90:
            raise own.fault(
                tr("its inclination is beyond 90°. Check that the angles are not swapped")
            )
        along = direction(inclination, compass.bearing(declination))
    x, y, up = total + own.get("remanence_field") * along
    return x, y, up
