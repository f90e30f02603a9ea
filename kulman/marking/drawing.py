"""Measuring the vectors of one of Kulman's DXF sheets again, after it has been edited in CAD."""

import io
import logging
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

from ezdxf import recover

from drafting.graphic.board import Board
from drafting.model.errors import JobError
from drafting.model.job import LANGUAGES, Job
from drafting.model.messages import Message
from drafting.paper.geometry import unit
from drafting.paper.shapes import Line
from kulman.jobfile.source import read_bytes
from kulman.marking.steps import Answer, Step, Submission, steps_of
from kulman.marking.tracing import Stroke, similarity, trace
from kulman.topics.drafter import draw_album
from sheets.album import Album
from sheets.writers.dxf_entities import APPLICATION

LARGEST_DRAWING = 50_000_000  # bytes
_MOST_LINES = 200_000
_DEEPEST = 4  # blocks within blocks
_LEAST_SIMILARITY, _SURE_SIMILARITY = 0.3, 0.9
_SAVED = 1e-5  # mm
_INVISIBLE = 0.05  # mm; CAD programs purge a line that has no length

logging.getLogger("ezdxf").addHandler(logging.NullHandler())  # it logs each thing that it mends


class _Original(NamedTuple):
    """A sheet as Kulman draws it, and the share of its lines that the file has."""

    album: Album
    number: int
    figures: list[list[Line]]
    share: float


def measure(path: Path, job: Job) -> Submission:
    strokes = _strokes(path)
    album, number, figures, share = _original(job, strokes)
    if share < _LEAST_SIMILARITY:
        cause = Message("is not a sheet of this job; give the job and the --set that it came from")
        raise JobError(str(path), cause)
    steps, traced = steps_of(album), trace(figures, strokes)
    answers, lost = [], []
    for step in steps:
        own = step.check.reading
        if step.sheet != number or own.segment is None or own.tag not in traced:
            continue
        line, stroke = traced[own.tag]
        if stroke is None:
            lost += [step] * (own.segment > _INVISIBLE)
        else:
            answers.append(_answer(step, line, stroke, Board(own.per_mm, job.drawing.ruler)))
    if not answers and not lost:
        raise JobError(str(path), Message("this sheet has no measured segments"))
    doubt = Message(
        "{file}: only {share:.0f} % of the lines are as on this job's sheet; if it came from "
        "other data or another release, the verdicts mean nothing",
        file=path,
        share=100 * share,
    )
    return Submission(steps, answers, lost, [doubt] if share < _SURE_SIMILARITY else [])


def _original(job: Job, strokes: Sequence[Stroke]) -> _Original:
    """The words of another language take other room, and so may lead to other scales."""
    sheets = []
    for language in dict.fromkeys((job.project.language, *LANGUAGES)):
        album = draw_album(replace(job, project=replace(job.project, language=language)))
        for number, sheet in enumerate(album.sheets, 1):
            figures = [[s for s in each.shapes if isinstance(s, Line)] for each in sheet.figures]
            sheets.append(_Original(album, number, figures, similarity(figures, strokes)))
        best = max(sheets, key=lambda sheet: sheet.share)
        if best.share == 1:
            break
    return best


def _answer(step: Step, line: Line, stroke: Stroke, board: Board) -> Answer:
    before, now = line.end - line.start, stroke.end - stroke.start
    # A length halfway between two divisions must not read differently for being saved.
    untouched = abs(now - before) < _SAVED
    reading = step.check.reading if untouched else board.measure(step.check.reading.tag, 0, now)
    turn = unit(now / before) if min(abs(before), abs(now)) > _INVISIBLE else 1
    return Answer(step, reading.value, reading.per_mm, reading.segment, turn)


def _strokes(path: Path) -> list[Stroke]:
    content = read_bytes(path, LARGEST_DRAWING)
    try:
        document, _ = recover.read(io.BytesIO(content))
        entities = list(islice(_entities(document.modelspace(), _DEEPEST), _MOST_LINES + 1))
        strokes = [stroke for entity in entities for stroke in _straight(entity)]
    except Exception:  # ezdxf reports a damaged file by many kinds of error
        entities = []
    if not entities:  # it also takes some other files for empty drawings
        cause = Message("is damaged or is not a DXF drawing; save it as ASCII DXF")
        raise JobError(str(path), cause)
    if len(entities) > _MOST_LINES:
        raise JobError(str(path), Message("has more than {most} entities", most=_MOST_LINES))
    return [stroke for stroke in strokes if abs(stroke.start) + abs(stroke.end) < 1e9]


def _entities(entities: Iterable[Any], depth: int) -> Iterator[Any]:
    for entity in entities:
        yield entity
        if entity.dxftype() == "INSERT" and depth:
            yield from _entities(entity.virtual_entities(), depth - 1)


def _straight(entity: Any) -> Iterator[Stroke]:
    """A line, or a polyline of one piece, as some programs save a line."""
    match entity.dxftype():
        case "LINE":
            ends = [entity.dxf.start, entity.dxf.end]
        case "LWPOLYLINE" if len(entity) == 2:
            ends = list(entity.vertices_in_wcs())
        case "POLYLINE" if len(entity) == 2:
            ends = list(entity.points())
        case _:
            return
    start, end = (complex(point.x, point.y) for point in ends)
    marks = entity.get_xdata(APPLICATION) if entity.has_xdata(APPLICATION) else ()
    yield Stroke(start, end, entity.dxf.layer.upper(), tuple(str(mark.value) for mark in marks))
