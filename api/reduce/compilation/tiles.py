"""The steps of a tiled fit, from shelved readings to one set of sources."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial
from itertools import count

import numpy as np

from ....formats.compilation.folder import WorkFolder, fingerprint
from ....formats.compilation.shelf import Shelf, ShelvedPart, from_rows
from ....i18n import grouped, tr
from ....numerics.compilation.census import Census
from ....numerics.compilation.levels import FittedLayers, fit_deep
from ....numerics.compilation.planning import SurveyTile, TilePlan, plan_tiles
from ....numerics.compilation.recipe import Blocking, Recipe
from ....numerics.compilation.stitching import stitched_fit
from ....numerics.compilation.tile import Misfits, fit_tile
from ....numerics.equivalent.budget import too_large
from ....numerics.equivalent.fit import Fit, check_settings
from ....numerics.equivalent.search import Search, search
from ....numerics.equivalent.survey import ExaminedSurvey
from ....numerics.layered.layers import DEPTH_RATIO, layer_count
from ....numerics.memory import memory_limit
from ....numerics.progress import Progress, stages
from ...support.run import Run
from ..fitting import FitSettings
from .shelving import Workplace

# Of a survey that is not in memory, about so many readings are kept to show the misfit.
_MISFITS_KEPT = 100_000
# Tiles that disagree by more than this share of the misfit could show their borders on a map.
_MOST_SEAM = 0.5


@dataclass(frozen=True, eq=False)
class TiledJob:
    """`room` is the memory for each step, in bytes. `survey` may hold a sample of the shelf."""

    shelf: Shelf
    survey: ExaminedSurvey
    settings: FitSettings
    room: float
    workplace: Workplace
    run: Run

    def fit(self, every_misfit: bool, progress: Progress) -> tuple[Fit, np.ndarray]:
        """The fit, and the rows of the readings that its arrays are of."""
        settings, run = self.settings, self.run
        check_settings(self.survey, settings.depth, settings.damping, settings.background, None)
        planning, deepening, tiling, stitching = stages(progress, 0.08, 0.14, 0.95)
        chosen, census, plan = self._planned(planning)
        deep = self._deep(census, plan, deepening)
        del census
        keep_every = 1 if every_misfit else _prime_from(len(self.shelf) // _MISFITS_KEPT)
        names = self._fit_tiles(plan, deep, keep_every, tiling)

        run.listener.stage(tr("Joining the tiles"))
        folder = self.shelf.folder
        tiles = [FittedLayers(**folder.load(name)) for name in names]
        misfits = Misfits.together([Misfits(**folder.load(f"{name}-misfits")) for name in names])
        below = FittedLayers(**folder.load(deep)) if deep else None
        doubts = (doubt for each in (*tiles, below) if each for doubt in each.doubts)
        for doubt in dict.fromkeys(doubts):
            run.warn(str(doubt))
        fit, rows, seam = stitched_fit(tiles, below, misfits, plan, self.survey, chosen, stitching)
        if deep:
            self._tell_seam(seam, fit)
        return replace(fit, memory=memory_limit(run.memory_gb) - self.room + plan.memory), rows

    def _planned(self, progress: Progress) -> tuple[Search, Census, TilePlan]:
        """At the depth given or chosen; or deeper, if a chosen one has too many sources."""
        searching, counting = stages(progress, 0.4)
        chosen = self._search(self.settings.depth, searching)
        census, plan = self._plan(chosen, counting)
        wanted = plan
        while plan.memory > self.room:
            deeper, needed = DEPTH_RATIO * chosen.depth, plan.memory
            if deeper <= self.survey.pattern.size:
                chosen = self._search(deeper, self.run.pulse)
                census, plan = self._plan(chosen, self.run.pulse)
            if plan.memory >= needed:
                raise self._too_large(wanted, None)
        if plan is not wanted and self.settings.depth:
            raise self._too_large(wanted, chosen.depth)
        if plan is not wanted:
            self.run.warn(
                tr(
                    "The memory limit puts the sources at {depth:g} m, where {wanted:g} m would "
                    "show more detail. Raise the limit to use that.",
                    depth=chosen.depth,
                    wanted=wanted.recipe.depth,
                )
            )
        return chosen, census, plan

    def _too_large(self, plan: TilePlan, depth: float | None) -> Exception:
        limit = memory_limit(self.run.memory_gb)
        self.shelf.folder.remove()
        return too_large(limit - self.room + plan.memory, limit, depth)

    def _search(self, depth: float | None, progress: Progress) -> Search:
        """As for any large survey, no shallower than the spacing, and the deepest that is good."""
        readings, pattern = self.survey.readings, self.survey.pattern
        return search(readings, pattern, depth, pattern.spacing, lambda _: False, progress)

    def _plan(self, chosen: Search, progress: Progress) -> tuple[Census, TilePlan]:
        pattern, settings = self.survey.pattern, self.settings
        blocking = Blocking.for_depth(chosen.depth, pattern, self.shelf.box)
        census = self._census(blocking, progress)
        recipe = Recipe(
            pattern=pattern,
            blocking=blocking,
            depth=chosen.depth,
            damping=settings.damping,
            background=settings.background,
            robust=bool(settings.robust),
            surprise=chosen.surprise,
            validation_size=chosen.block_size,
            whole=census.as_a_whole(layer_count(chosen.depth, pattern.size)),
        )
        return census, plan_tiles(census, recipe, self.room)

    def _census(self, blocking: Blocking, progress: Progress) -> Census:
        folder, mark = self.shelf.folder, fingerprint(blocking)
        tasks = {
            f"{each.name}-{mark}": partial(_count, each, blocking) for each in self.shelf.parts
        }
        self.workplace.complete(folder, tasks, progress)
        # Added up whenever the new outweigh the total, so that memory follows the area.
        found: list[Census] = []
        for name in tasks:
            self.run.pulse()
            found.append(Census(**folder.load(name)))
            if sum(len(each.cubes) for each in found[1:]) >= len(found[0].cubes):
                found = [Census.together(found)]
        return Census.together(found)

    def _deep(self, census: Census, plan: TilePlan, progress: Progress) -> str:
        """The name that the deep layers are kept under. One tile needs none."""
        if len(plan.tiles) == 1:
            return ""
        name = f"deep-{fingerprint(plan.recipe)}"
        if not self.shelf.folder.has(name):
            self.run.listener.stage(tr("Fitting the deep layers"))
            self.shelf.folder.save(name, vars(fit_deep(census, plan.recipe, progress)))
        return name

    def _fit_tiles(
        self, plan: TilePlan, deep: str, keep_every: int, progress: Progress
    ) -> list[str]:
        recipe, tasks, run = plan.recipe, {}, self.run
        for tile in plan.tiles:
            own = self.shelf.around(tile.core.widened(recipe.margin + 1).bounds(recipe.blocking))
            name = f"tile-{fingerprint(recipe, tile, keep_every)}"
            tasks[name] = partial(_fit_tile, own, tile, recipe, deep, keep_every)
        run.tell(
            tr("Tiles"),
            tr(
                "{count:,}, with {layers} layers each, blended over {blend:,.0f} m",
                count=len(tasks),
                layers=recipe.shallow,
                blend=recipe.blend,
            )
            if deep
            else tr("one, its readings averaged a part at a time"),
        )
        if kept := sum(map(self.shelf.folder.has, tasks)):
            run.listener.fact(tr("Tiles kept from an earlier run"), grouped(kept))
        run.listener.stage(tr("Fitting the tiles"))
        self.workplace.complete(self.shelf.folder, tasks, progress)
        return list(tasks)

    def _tell_seam(self, seam: float, fit: Fit) -> None:
        self.run.tell(
            tr("RMS disagreement of the tiles, over the misfit"), f"{seam / fit.fit_rms:.2f}"
        )
        if seam > _MOST_SEAM * fit.fit_rms:
            self.run.warn(
                tr(
                    "The tiles disagree by {seam:.2g} where they meet, and the misfit is "
                    "{misfit:.2g}. Look at a derivative along their borders, or raise the memory "
                    "limit for fewer tiles.",
                    seam=seam,
                    misfit=fit.fit_rms,
                )
            )


def _prime_from(least: int) -> int:
    """A step that is prime falls in with no pattern in the rows' ids."""
    candidates = count(max(least, 1))
    return next(n for n in candidates if all(n % factor for factor in range(2, int(n**0.5) + 1)))


def _count(
    part: ShelvedPart, blocking: Blocking, folder: WorkFolder, name: str, _: Progress
) -> None:
    folder.save(name, vars(Census.of(from_rows(part.rows(folder))[0], blocking)))


def _fit_tile(
    shelf: Shelf,
    tile: SurveyTile,
    recipe: Recipe,
    deep: str,
    keep_every: int,
    folder: WorkFolder,
    name: str,
    progress: Progress,
) -> None:
    below = FittedLayers(**folder.load(deep)) if deep else None
    layers, misfits = fit_tile(shelf.read, tile, recipe, below, keep_every, progress)
    # The tile's own name goes last, since it marks the tile as done.
    folder.save(f"{name}-misfits", vars(misfits))
    folder.save(name, vars(layers))
