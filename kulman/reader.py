"""Reads a job file: its text, `[given]`, the common sections, and then each topic's own."""

from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from drafting.model.errors import JobError
from drafting.model.job import Job
from drafting.model.messages import Message
from kulman import topics
from kulman.jobfile import limits
from kulman.jobfile.common import read_drawing, read_note, read_order, read_project, read_sharing
from kulman.jobfile.origin import doubt_warnings, traced
from kulman.jobfile.overrides import Inputs, Overrides, dropped_units, normalised
from kulman.jobfile.quantities import Given
from kulman.jobfile.source import require_small, text_of
from kulman.jobfile.syntax import parse
from kulman.jobfile.table import Table, Value
from kulman.schemes import read_over_scheme

_COMMON = ("scheme", "project", "given", "drawing", "note")


def read_file(path: Path, overrides: Overrides) -> Job:
    return read_text(text_of(path), overrides, path.parent, str(path))


def read_text(
    text: str,
    overrides: Overrides,
    folder: Path | None,
    name: str = Message("the job"),
) -> Job:
    """`name` is the place of the errors that belong to no key."""
    require_small(len(text), limits.FILE_SIZE, name)
    document, lines, *_ = parse(text, name)
    doubts: dict[str, Message] = {}
    with traced(lines, doubts):
        job = read_document(document, overrides, folder, doubts)
    warnings = (*doubt_warnings(lines, doubts), *job.warnings)
    return replace(job, warnings=warnings, lines=lines, doubts=doubts)


def read_document(
    document: dict[str, Any],
    overrides: Overrides,
    folder: Path | None,
    doubts: dict[str, Message] | None = None,
) -> Job:
    """`folder` is where the files that the job names are looked for; with None it may name none."""
    if "scheme" in document:
        return read_over_scheme(
            document, overrides, partial(read_document, folder=folder, doubts=doubts)
        )
    every = list(map(topics.named, topics.NAMES))
    entries = Value(document.get("given", {}), "given", Given({}, {}, doubts)).table().value.raw
    inputs = Inputs(document, entries, overrides)
    for topic in every:
        inputs = topic.supply(inputs) if topic.supply else inputs
    document, entries, overrides = inputs
    overrides = normalised(overrides, entries)
    given = Given({**entries, **overrides}, {name: f"--set {name}" for name in overrides}, doubts)
    known = [*_COMMON, *(name for topic in every for name in topic.sections)]
    sections = Value(document, "", given).table(known)

    scales = [key for topic in every for key in topic.scales]
    job = Job(
        project=read_project(sections.get("project", {})),
        drawing=read_drawing(sections.get("drawing", {}), scales, folder),
        note=read_note(sections.get("note", {})),
    )
    for topic in every:
        if any(name in sections for name in topic.sections):
            job = replace(topic.read(sections, job), topics=(*job.topics, topic.name))
    if not job.topics:
        raise JobError(
            "links", Message("the job has nothing to draw: no links, and no other topic")
        )
    return replace(
        job,
        topics=read_order(sections.get("drawing", {}), job.topics),
        drawing=replace(job.drawing, sheets=_shared_sheets(sections, job)),
        warnings=(*dropped_units(entries, overrides, given), *job.warnings),
    )


def _shared_sheets(sections: Table, job: Job) -> tuple[tuple[str, ...], ...]:
    groups = []
    for entry, group in read_sharing(sections.get("drawing", {}), job.topics):
        own = list(map(topics.named, group))
        if any(t.gives_motion(job) for t in own) and any(t.takes_motion for t in own):
            raise entry.error(
                Message(
                    "with true_motion the flywheel's sheet is finished before the linkage's are "
                    "begun, so they cannot be one"
                )
            )
        groups.append(group)
    return tuple(groups)
