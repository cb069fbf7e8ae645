"""Bodies from poles."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...formats.compass import Compass
from ...i18n import tr
from ...numerics.data import PlaneGrid
from ...numerics.errors import InputError
from ...numerics.locating.bodies import Located, body_of
from ...numerics.locating.clusters import USUAL_RADIUS, USUAL_SUPPORT, Cluster, find_clusters
from ...numerics.locating.estimates import UNDECIDED
from ...numerics.locating.poles import Kind
from ...numerics.locating.refinement import Refined, refine, under_survey
from ...numerics.locating.shapes import Form, solid_of, volume_of
from ...numerics.progress import Progress
from ...reports.bodies import add_bodies, add_fit
from ...reports.chart import Cloud, chart_report
from ...reports.page import Page
from ..data.features import Features
from ..data.grids import Grid
from ..data.results import Result
from ..data.tables import Table
from ..public import public
from ..support.gravity import as_gravity, checked_contrast, record_background
from ..support.ground import Ground
from ..support.lost_mass import warn_of_lost_mass
from ..support.notes import note
from ..support.planes import Plane
from ..support.run import Choice, Options, Run, Unpack
from .poles import PlacedPoles, grid_name, place_poles
from .underground import KIND_NAMES, in_crs, located_table, surfaces

MOST_BODIES = 500
_BYTES_PER_CELL = 30
_LEAST_RADIUS, _MOST_RADIUS = 0.01, 2
# With less of the field explained, the user should know that the rest was taken for country rock.
_LEAST_EXPLAINED = 0.8
# In grid widths. A body this far beyond the edge still pulls on the grid.
_MARGIN = 0.25


@public
@dataclass(frozen=True, eq=False)
class Bodies(Result):
    """Bodies, from the one that the data need most; or from the heaviest, if they are unrefined.

    Attributes
    ----------
    centres : Table
        3D points with body, kind, mass_kg, depth, volume, density, contrast_from, radius, length,
        azimuth, poles and support; error_kg, depth_error and significance, if they were refined;
        and raw_x, raw_y, raw_depth and raw_mass_kg, the plain means of the poles.
    shapes : Features
        Their 3D surfaces, with the same columns.
    body_count : int
        How many there are.
    explained : float or None
        The share of the field's variance that they explain, if they were refined.
    """

    centres: Table
    shapes: Features
    body_count: int
    explained: float | None


@public
def cluster_poles(
    poles: Table,
    grid: Grid | None = None,
    *,
    shape: Choice = "fitting",
    density_contrast: float | None = None,
    refine: bool = True,
    background: float | None = None,
    radius: float | None = None,
    min_support: float | None = None,
    weak: bool = False,
    dem: Grid | None = None,
    **options: Unpack[Options],
) -> Bodies:
    """Gather poles into bodies, and fit the bodies to the grid that the poles came from.

    Parameters
    ----------
    poles : Table
        From `polar_transform`.
    grid : Grid
        Without it, neighbours pull each other's bodies together.
    shape : {"sphere", "blocks", "star", "fitting"}
        Fitting is a sphere for a compact body, and blocks for a long one.
    density_contrast : float
        In kg/m³, for the volumes. By default it is fitted or assumed, and marked so.
    refine : bool
        If off, the grid is only drawn in the report.
    background : float
        As for `polar_transform`.
    radius : float
        The neighbourhood, as a share of the depth. By default 0.2.
    min_support : float
        A lone compact body has 1, and a rod 0.2. By default 0.04.
    weak : bool
        Cluster the weak poles too.
    dem : Grid
        Ground heights, in any CRS, for depths below the ground.
    """
    run = Run("clusterpoles", **options)
    contrast, form = checked_contrast(density_contrast, run), run.option("shape", Form, shape)
    plane = None
    if grid is not None:
        plane = Plane(grid, run, _BYTES_PER_CELL, run.step(0, 0.03, tr("Reading the grid")))
    placed = place_poles(poles, plane.frame if plane else None, run)
    warn_of_lost_mass(poles.steps, run)
    ground = Ground.over_poles(dem, placed.frame, placed.height, poles.steps, run)
    bodies, refined = [], None
    for cluster in _clusters(placed, radius, min_support, weak, run):
        run.pulse()
        bodies.append(body_of(placed.poles, cluster))
    if plane and run.switch("refine", refine):
        refined = _refined(bodies, plane, placed, background, run)
        # A least support that the user chose is asked of every body.
        bodies = [body for body in refined.bodies if body.support >= (min_support or 0)]
        _warn_of_doubts(bodies, run)
    else:
        bodies = _unrefined(bodies, plane, run)
    run.tell(tr("Bodies"), str(len(bodies)))
    solids = _solids(bodies, contrast, form, placed.height, run)
    centres = np.reshape([body.centre for body in bodies], (-1, 3)) + (0, 0, placed.height)
    columns = _columns(bodies, placed, poles.crs, contrast) | ground.columns(centres)
    if assumed := int(np.sum(columns["contrast_from"] == "assumed")):
        run.tell(tr("Bodies whose contrast and volume are assumed"), str(assumed))
    name, steps = plane.name if plane else grid_name(poles.name), (*poles.steps, run.record())
    title = tr("Bodies under {name}", name=name)
    table = located_table(
        title, in_crs(centres, placed.frame, poles.crs), columns, poles.crs, steps
    )
    title = tr("Shapes under {name}", name=name)
    shapes = Features(
        surfaces(solids, placed.frame, poles.crs), columns, poles.crs, title, table.units, steps
    )

    def draw(_: Progress) -> Page:
        sharp = placed.poles[placed.poles.focused]
        kinds = [kind for kind, faces in zip(columns["kind"], solids) for _ in faces]
        clouds = [
            Cloud.of_faces(tr("Bodies"), [face for faces in solids for face in faces], kinds),
            Cloud(tr("Poles"), sharp.points + (0, 0, placed.height), KIND_NAMES[sharp.kind]),
        ]
        sections = [lambda page: add_bodies(page, centres, columns)]
        if refined:
            sections.append(lambda page: add_fit(page, refined))
        story = run.story(table.name, plane.unit if plane else "")
        return chart_report(story, clouds, plane.grid if plane else None, placed.height, sections)

    explained = refined.explained if refined else None
    return Bodies(run.record(), draw, table, shapes, len(bodies), explained)


def near_grid(places: np.ndarray, grid: PlaneGrid) -> np.ndarray:
    shares = grid.cells_at(places[:, 0], places[:, 1]).T / grid.values.shape
    return np.abs(shares - 0.5).max(axis=1) < 0.5 + _MARGIN


def _clusters(
    placed: PlacedPoles, radius: float | None, support: float | None, weak: bool, run: Run
) -> list[Cluster]:
    radius = run.setting("radius", radius, USUAL_RADIUS)
    if not _LEAST_RADIUS <= radius <= _MOST_RADIUS:
        raise InputError(tr("Give a neighbourhood from 0.01 to 2 depths, or none."))
    support = run.setting("min_support", run.number("min_support", support, least=0), USUAL_SUPPORT)
    weak, progress = run.switch("weak", weak), run.step(0.05, 0.2, tr("Clustering"))
    clusters = find_clusters(placed.poles, radius, support, weak, progress)
    run.tell(tr("Clusters"), str(len(clusters)))
    if len(clusters) > MOST_BODIES:
        run.warn(
            tr(
                "Only the {most} best supported clusters are kept. Work on parts of the grid for "
                "more.",
                most=MOST_BODIES,
            )
        )
    return clusters[:MOST_BODIES]


def _unrefined(bodies: list[Located], plane: Plane | None, run: Run) -> list[Located]:
    if plane and bodies:
        under = under_survey(plane.grid, np.array([body.centre for body in bodies]))
        bodies = [body for body, kept in zip(bodies, under) if kept]
    if not bodies:
        run.warn(tr("The poles form no cluster. Lower the least support, or use larger polygons."))
        return []
    run.warn(
        tr(
            "Unrefined bodies are pulled towards their neighbours, and their masses may be a "
            "fifth out. Give the grid to refine them."
        )
    )
    return sorted(bodies, key=lambda body: -abs(body.mass))


def _refined(
    clusters: list[Located], plane: Plane, placed: PlacedPoles, background: float | None, run: Run
) -> Refined:
    gravity = as_gravity(plane, background, run)
    own, height = plane.source.height, placed.height
    if own is not None and abs(own - height) > 1:
        run.warn(
            tr(
                "The grid lies at {grid:g} m, but the poles came from one at {poles:g} m. Their "
                "depths are taken from this grid.",
                grid=own,
                poles=height,
            )
        )
    if len(placed.poles) and not near_grid(placed.poles.points, plane.grid).any():
        raise InputError(
            tr("The poles are not under the grid. Choose the grid that they came from.")
        )
    refining = run.step(0.2, 0.9, tr("Refining"))
    refined = refine(clusters, gravity.grid, gravity.background, refining)
    record_background(refined.background, gravity.unit, run, gravity.mgal)
    run.tell(tr("Clusters that the field does not need"), str(refined.dropped))
    run.tell(tr("Share of the field explained"), f"{refined.explained:.2%}")
    run.tell(tr("RMS misfit"), f"{refined.rms / gravity.mgal:.3g} {gravity.unit}")
    if refined.outside:
        run.tell(tr("Bodies beyond the survey, which are left out"), str(refined.outside))
    if refined.bodies and refined.explained < _LEAST_EXPLAINED:
        note(
            tr(
                "Much of the field is taken for country rock. For lesser bodies, work on a part of "
                "the grid, or click them for “Fit bodies to stations”."
            ),
            run,
        )
    return refined


def _warn_of_doubts(bodies: list[Located], run: Run) -> None:
    if not bodies:
        run.warn(
            tr(
                "No body stands out from the country rock with the least support asked of it. Work "
                "on a part of the grid, or click a body for “Fit bodies to stations”."
            )
        )
    unsure = [
        str(number)
        for number, body in enumerate(bodies, 1)
        if body.fitted and body.fitted.amount_error > UNDECIDED * abs(body.mass)
    ]
    if unsure:
        run.warn(
            tr(
                "The data cannot fix the mass of these bodies within a third: {numbers}. “Excess "
                "mass and tonnage” gives the least that they require.",
                numbers=", ".join(unsure),
            )
        )


def _solids(
    bodies: list[Located], contrast: float | None, form: Form, height: float, run: Run
) -> list[np.ndarray]:
    """Each is (faces, corners, 3)."""
    shaping, solids = run.step(0.9, 1), []
    for done, body in enumerate(bodies):
        shaping(done / len(bodies))
        solids.append(solid_of(body, volume_of(body, contrast)[0], form).faces + (0, 0, height))
    if breaking := sum(faces[..., 2].max() > height for faces in solids):
        run.warn(
            tr(
                "The shapes of {count} bodies rise above the grid. They must be denser or flatter.",
                count=breaking,
            )
        )
    return solids


def _columns(
    bodies: list[Located], placed: PlacedPoles, crs: str, contrast: float | None
) -> dict[str, np.ndarray]:
    """The raw figures are the paper's: plain means of each body's poles, if it has any."""
    own = [placed.poles[body.members] for body in bodies]
    mass = np.array([body.mass for body in bodies])
    volumes = [volume_of(body, contrast) for body in bodies]
    volume = np.array([each for each, _ in volumes])
    raw, errors = np.full((len(bodies), 4), np.nan), np.full((len(bodies), 3), np.nan)
    kind = np.where(mass > 0, Kind.POSITIVE, Kind.NEGATIVE)
    for row, (body, poles) in enumerate(zip(bodies, own)):
        if len(poles):
            raw[row], kind[row] = (*poles.points.mean(axis=0), poles.mass.mean()), poles.kind.min()
        if fitted := body.fitted:
            errors[row] = fitted.amount_error, fitted.centre_errors[2], fitted.significance
    placed_raw = np.isfinite(raw[:, 0])
    raw[placed_raw, :3] = in_crs(raw[placed_raw], placed.frame, crs)
    centres = [body.centre[:2] for body in bodies]
    compass = placed.frame.compass(*np.mean(centres, axis=0)) if bodies else Compass()
    return {
        "body": np.arange(1, len(bodies) + 1),
        "kind": KIND_NAMES[kind],
        "mass_kg": mass,
        "depth": np.array([-body.centre[2] for body in bodies]),
        "volume": volume,
        "density": mass / volume,
        "radius": np.cbrt(3 * volume / (4 * np.pi)),
        "length": np.array([body.length for body in bodies]),
        "azimuth": compass.azimuth(np.array([body.azimuth for body in bodies])) % 180,
        "poles": np.array([len(poles) for poles in own], int),
        "support": np.array([body.support for body in bodies]),
        "raw_x": raw[:, 0],
        "raw_y": raw[:, 1],
        "raw_depth": -raw[:, 2],
        "raw_mass_kg": raw[:, 3],
        "error_kg": errors[:, 0],
        "depth_error": errors[:, 1],
        "significance": errors[:, 2],
        "contrast_from": np.array([origin for _, origin in volumes], str),
    }
