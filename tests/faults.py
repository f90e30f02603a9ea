"""What a finished sheet must not have, measured on its shapes alone."""

import math
from itertools import combinations

import shapely

from drafting.paper.shapes import Solid, Text, bounds
from title_blocks import reserved


def _points(shape):
    return [(point.real, point.imag) for point in shape.outline()]


def faults_of(sheet):
    """A list of messages; empty for a good sheet."""
    return [*_placing(sheet), *_lettering(sheet)]


def _placing(sheet):
    inner = shapely.box(*sheet.size.inner)
    boxes = {
        figure: shapely.box(*bounds(sheet.figures[figure].shapes))
        for figure in range(len(sheet.figures))
    }
    for index, box in boxes.items():
        name = sheet.figures[index].name
        if not inner.contains(box):
            yield f"frame: {name} crosses it"
        if any(box.intersects(shapely.box(*block)) for block in reserved(sheet.size)):
            yield f"title block: {name} runs into it"
    for first, second in combinations(boxes, 2):
        if boxes[first].intersects(boxes[second]):
            yield f"figures: {sheet.figures[first].name} overlaps {sheet.figures[second].name}"
    if (fill := math.fsum(box.area for box in boxes.values()) / inner.area) < 0.7:
        yield f"fill: {fill:.0%}"


def _lettering(sheet):
    shapes = [shape for figure in sheet.figures for shape in figure.shapes]
    runs = [shape for shape in shapes if isinstance(shape, Text)]
    # Neighbouring runs of one formula touch; anything deeper than a hairline is an overlap.
    boxes = shapely.buffer(
        [shapely.Polygon(_points(run)) for run in runs], -0.15, join_style="mitre"
    )
    tree = shapely.STRtree(boxes)
    for first, second in tree.query(boxes, predicate="intersects").T:
        if first < second:
            a, b = runs[first], runs[second]
            yield f"text on text: '{a.string}' and '{b.string}' at {a.at:.0f}"
    thick = [
        s for s in shapes if not isinstance(s, Text) and (s.pen.is_thick or isinstance(s, Solid))
    ]
    lines = [shapely.LineString(_points(shape)) for shape in thick]
    for run in sorted(set(tree.query(lines, predicate="dwithin", distance=0.3)[1])):
        yield f"text on a thick line: '{runs[run].string}' at {runs[run].at:.0f}"
    for run in runs:
        if run.height < 2.5:
            yield f"small text: '{run.string}'"
