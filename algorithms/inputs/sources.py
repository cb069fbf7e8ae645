"""A fitted model from the SOURCES parameter."""

from __future__ import annotations

from ...formats.sources import MODEL_COLUMN, NUMBER_COLUMNS, StoredSources, from_table, not_sources
from ...i18n import tr
from ...numerics.progress import Progress
from ..job import Job
from .table import open_source, read_table


def read_sources(job: Job, progress: Progress) -> StoredSources:
    source = open_source(job, "SOURCES")
    if not {*NUMBER_COLUMNS, MODEL_COLUMN} <= set(source.fields().names()):
        raise not_sources()
    table = read_table(job, "SOURCES", source, NUMBER_COLUMNS, progress, MODEL_COLUMN)
    stored = from_table(table.xyz, [table.numbers[name] for name in NUMBER_COLUMNS], table.labels)
    sources = stored.sources
    job.tell(tr("CRS"), stored.frame.name or tr("none"))
    job.tell(
        tr("Sources"),
        tr(
            "{count:,}, fitted to “{field}” at depth {depth:g} m with damping {damping:g}",
            count=len(sources),
            field=stored.field,
            depth=sources.depth,
            damping=sources.damping,
        ),
    )
    return stored
