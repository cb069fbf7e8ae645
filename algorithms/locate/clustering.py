"""Bodies from a layer of poles."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...formats.coordinates import true_north
from ...i18n import tr
from ...numerics.errors import InputError
from ...numerics.locating.bodies import Located, body_of
from ...numerics.locating.clusters import USUAL_RADIUS, USUAL_SUPPORT, Cluster, find_clusters
from ...numerics.locating.refinement import Refined, refine, strongest
from ...numerics.locating.shapes import Form, solid_of, volume_of
from ...reports.bodies import add_bodies, add_fit
from ...reports.chart import Cloud, chart_report
from ..inputs.gravity import density_contrast, read_gravity
from ..inputs.planes import InputPlane
from ..job import Job
from ..outputs.located import write_located, write_solids
from ..outputs.look import Look
from .poles import KIND_NAMES, PoleLayer, read_poles

MOST_BODIES = 500


def deliver_bodies(job: Job) -> dict[str, Any]:
    contrast, form = density_contrast(job), Form(job.option("SHAPE"))
    plane = None
    if job.given("GRID"):
        plane = InputPlane(job, 30, job.step(0, 0.03, tr("Reading the grid")), name="GRID")
    layer = read_poles(
        job, plane.frame if plane else None, job.step(0.03, 0.15, tr("Reading the poles"))
    )
    clusters = _clusters(job, layer)
    bodies, refined = [], None
    for number, cluster in enumerate(clusters):
        job.progress(0.25)
        bodies.append(body_of(layer.poles, cluster, number))
    if not bodies:
        job.warn(tr("The poles form no cluster. Lower the least support, or use larger polygons."))
    elif plane and job.switch("REFINE"):
        refined = _refined(job, bodies, plane, layer.height)
        bodies = refined.bodies
    else:
        job.warn(
            tr(
                "Unrefined bodies are pulled towards their neighbours, and their masses may be a "
                "fifth out. Give the grid to refine them."
            )
        )
    bodies.sort(key=lambda body: -abs(body.mass))
    job.tell(tr("Bodies"), str(len(bodies)))

    shaping, solids = job.step(0.85, 0.92, tr("Writing the results")), []
    for done, body in enumerate(bodies):
        shaping(done / len(bodies))
        solids.append(solid_of(body, volume_of(body, contrast), form).faces + (0, 0, layer.height))
    if breaking := sum(faces[..., 2].max() > layer.height for faces in solids):
        job.warn(
            tr(
                "The shapes of {count} bodies rise above the grid. They must be denser or flatter.",
                count=breaking,
            )
        )
    columns = _columns(bodies, clusters, layer, contrast)
    centres = np.reshape([body.centre for body in bodies], (-1, 3)) + (0, 0, layer.height)
    name = plane.name if plane else layer.name
    title, shapes = tr("Bodies under {name}", name=name), tr("Shapes under {name}", name=name)
    write_located(
        job, centres, layer.frame, layer.crs, columns, title, Look.LOCATED, job.step(0.92, 0.93)
    )
    if job.outputs.wants("BODIES"):
        write_solids(job, solids, layer.frame, layer.crs, columns, shapes, job.step(0.93, 0.96))
    if job.outputs.wants("REPORT"):
        poles = layer.poles[layer.poles.focused]
        kinds = [kind for kind, faces in zip(columns["kind"], solids) for _ in faces]
        clouds = [
            Cloud.of_faces(tr("Bodies"), [face for faces in solids for face in faces], kinds),
            Cloud(tr("Poles"), poles.points + (0, 0, layer.height), KIND_NAMES[poles.kind]),
        ]
        sections = [lambda page: add_bodies(page, centres, columns)]
        if refined:
            sections.append(lambda page: add_fit(page, refined))
        story, grid = job.story(title, plane.unit if plane else ""), plane.grid if plane else None
        job.outputs.page("REPORT", chart_report(story, clouds, grid, layer.height, sections))
    return {"BODY_COUNT": len(bodies), "EXPLAINED": refined.explained if refined else None}


def _clusters(job: Job, layer: PoleLayer) -> list[Cluster]:
    radius = job.setting("RADIUS", USUAL_RADIUS)
    if not 0.01 <= radius <= 2:
        raise InputError(tr("Give a neighbourhood from 0.01 to 2 depths, or none."))
    support, weak = job.setting("MIN_SUPPORT", USUAL_SUPPORT), job.switch("WEAK")
    clusters = find_clusters(
        layer.poles, radius, support, weak, job.step(0.15, 0.25, tr("Clustering"))
    )
    job.tell(tr("Clusters"), str(len(clusters)))
    if len(clusters) > MOST_BODIES:
        job.warn(
            tr(
                "Only the {most} best supported clusters are kept. Work on parts of the grid for "
                "more.",
                most=MOST_BODIES,
            )
        )
    return clusters[:MOST_BODIES]


def _refined(job: Job, bodies: list[Located], plane: InputPlane, height: float) -> Refined:
    gravity = read_gravity(job, plane)
    if plane.raster.height is not None and abs(plane.raster.height - height) > 1:
        job.warn(
            tr(
                "The grid lies at {grid:g} m, but the poles came from one at {poles:g} m. Their "
                "depths are taken from this grid.",
                grid=plane.raster.height,
                poles=height,
            )
        )
    centres = np.array([body.centre for body in bodies])
    cells = plane.grid.cells_at(centres[:, 0], centres[:, 1]).T / plane.grid.values.shape
    near = [body for body, place in zip(bodies, cells) if np.abs(place - 0.5).max() < 0.75]
    if not near:
        raise InputError(
            tr("The poles are not under the grid. Choose the grid that they came from.")
        )
    chosen = strongest(near)
    if len(chosen) < len(bodies):
        job.warn(
            tr(
                "Only the {count} strongest clusters under the grid are refined and kept. Work on "
                "parts of the grid for more.",
                count=len(chosen),
            )
        )
    refined = refine(chosen, gravity.grid, gravity.background, job.step(0.25, 0.85, tr("Refining")))
    middle = plane.grid.places(*(np.array(plane.grid.values.shape) - 1) / 2)
    job.setting("BACKGROUND", float(refined.masses.background(*middle)) / gravity.mgal)
    job.tell(tr("Clusters that the field does not need"), str(refined.dropped))
    job.tell(tr("Share of the field explained"), f"{refined.explained:.2%}")
    job.tell(tr("RMS misfit"), f"{refined.rms / gravity.mgal:.3g} {gravity.unit}")
    if refined.explained < 0.8:
        job.warn(
            tr(
                "The bodies leave much of the field unexplained, so their masses are rough. "
                "Remove a regional first, or work on a part of the grid."
            )
        )
    return refined


def _columns(
    bodies: list[Located], clusters: list[Cluster], layer: PoleLayer, contrast: float | None
) -> dict[str, np.ndarray]:
    """The raw figures are the paper's: plain means of each body's poles."""
    own = [layer.poles[body.members] for body in bodies]
    mass = np.array([body.mass for body in bodies])
    volume = np.array([volume_of(body, contrast) for body in bodies])
    raw = np.reshape([poles.points.mean(axis=0) for poles in own], (-1, 3))
    raw_x, raw_y = layer.frame.leave(raw[:, 0], raw[:, 1], layer.crs)
    north = true_north(layer.frame, *raw[:, :2].mean(axis=0)) if bodies else 0
    return {
        "body": np.arange(1, len(bodies) + 1),
        "kind": KIND_NAMES[np.array([poles.kind[0] for poles in own], int)],
        "mass_kg": mass,
        "depth": np.array([-body.centre[2] for body in bodies]),
        "volume": volume,
        "density": mass / volume,
        "radius": np.cbrt(3 * volume / (4 * np.pi)),
        "length": np.array([body.length for body in bodies]),
        "azimuth": (np.array([body.azimuth for body in bodies]) - north) % 180,
        "poles": np.array([len(poles) for poles in own], int),
        "support": np.array([clusters[body.nodes[0].cluster].support for body in bodies]),
        "raw_x": raw_x,
        "raw_y": raw_y,
        "raw_depth": -raw[:, 2],
        "raw_mass_kg": np.array([poles.mass.mean() for poles in own]),
    }
