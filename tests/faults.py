"""What finished sheets must not have, measured on their shapes and their checks.

A fault reads "kind: particulars".
"""

import math
import re
from itertools import combinations

import numpy as np
import shapely

from drafting.model.quantity import Kind
from drafting.paper.shapes import Line, Polyline, Solid, Text, bounds
from tests.composition import composition_faults
from title_blocks import reserved

PLANS = {Kind.VELOCITY: "mu_v", Kind.ACCELERATION: "mu_a"}
ROUND = (1, 2, 2.5, 4, 5, 10)
MOST_TABLES = 0.08
# The share of a square of paper, so many mm across, that ink may cover.
WINDOW, MOST_INK = 20, 0.6
# Other languages' letters and words, a decimal point, a hyphen for a minus, a program's numbers.
_PROGRAM = r"(?<!\w)-\d|\de[-+−]?\d|\b(nan|inf)\b"
FOREIGN = {
    "ru": rf"[іїєґІЇЄҐ]|\b(?!sin|cos|inv|max|min|ctg|arc)[a-z]{{4}}|\d\.\d|{_PROGRAM}",
    "uk": rf"[ыэъёЫЭЪЁ]|\b(?!sin|cos|inv|max|min|ctg|arc)[a-z]{{4}}|\d\.\d|{_PROGRAM}",
    "en": rf"[А-я]|{_PROGRAM}",
}


def _points(shape):
    return [(point.real, point.imag) for point in shape.outline()]


def faults_of(sheet, all_tables=False):
    """A list of messages; empty for a good sheet."""
    kinds = _lettering, _headings, _arrowheads, _labels, _density
    return [*_placing(sheet, all_tables), *(fault for kind in kinds for fault in kind(sheet))]


def album_faults(album, job):
    """All of a job's faults, each with the number of its sheet."""
    found = [
        (number, fault)
        for number, sheet in enumerate(album.sheets, 1)
        for fault in (
            *faults_of(sheet, job.drawing.tables == "all"),
            *_language(sheet, job.project.language),
        )
    ]
    return [*found, *_coefficients(album, job), *_readings(album), *composition_faults(album, job)]


def _runs(figures):
    return [shape for figure in figures for shape in figure.shapes if isinstance(shape, Text)]


def _placing(sheet, all_tables):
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
    tables = [box.area for index, box in boxes.items() if sheet.figures[index].kind == "table"]
    if (share := math.fsum(tables) / inner.area) > MOST_TABLES and not all_tables:
        yield f"tables: {share:.0%} of the paper"
    if len(tables) == len(boxes) and not all_tables:
        yield "tables: nothing else on the sheet"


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
        if not all(map(run.font.has, run.string)):
            yield f"missing glyph: '{run.string}'"


def _labels(sheet):
    """A label with no leader is nearest to its own point or vector, and leaders do not cross."""
    for figure in sheet.figures:
        leaders = [s for s in figure.shapes if isinstance(s, Polyline) and s.about]
        lines = [shapely.LineString(_points(leader)) for leader in leaders]
        if any(a.crosses(b) for a, b in combinations(lines, 2)):
            yield f"leaders: they cross in {figure.name}"
        labels = {}
        for run in _runs([figure]):
            labels.setdefault(run.about, []).append(run)
        points = [about for about in labels if len(about) == 1]
        vectors = [s.outline() for s in figure.shapes if isinstance(s, Line) and s.inset]
        for about in labels.keys() - {leader.about for leader in leaders}:
            rivals = points if about in points else vectors if vectors.count(about) == 1 else []
            box = shapely.box(*bounds(labels[about]))
            apart = shapely.distance(box if about in points else box.centroid, _marks(rivals))
            if rivals and apart.min() < apart[rivals.index(about)] - 0.3:
                name = "".join(run.string for run in labels[about])
                yield f"label: '{name}' in {figure.name} is nearer to another's place"


def _marks(places):
    ends = [[(end.real, end.imag) for end in place] for place in places]
    return [shapely.LineString(each) if each[1:] else shapely.Point(each[0]) for each in ends]


def _density(sheet):
    for figure in (figure for figure in sheet.figures if figure.kind != "table"):
        if (ink := densest(figure)) > MOST_INK:
            yield f"dense: ink covers {ink:.0%} of a part of {figure.name}"


def densest(figure, step=0.25):
    """The greatest share of a window that the figure's lines cover, on a grid of `step` mm."""
    box, side = bounds(figure.shapes).grown(WINDOW), int(WINDOW / step)
    ink = np.zeros((int(box.width / step) + 1, int(box.height / step) + 1), np.int32)
    for thick in (False, True):
        drawn = [s for s in figure.shapes if not isinstance(s, Text) and s.pen.is_thick == thick]
        lines = np.array([shapely.LineString(_points(shape)) for shape in drawn])
        lines = shapely.segmentize(lines[shapely.length(lines) > 0], step) if drawn else []
        x, y = ((shapely.get_coordinates(lines) - box[:2]) / step).astype(int).T
        for dx, dy in ((0, 0), (1, 0), (0, 1), (1, 1))[: 4 if thick else 1]:
            ink[x + dx, y + dy] = 1
    sums = ink.cumsum(0).cumsum(1)
    windows = sums[side:, side:] - sums[:-side, side:] - sums[side:, :-side] + sums[:-side, :-side]
    return windows.max() / side**2


def _headings(sheet):
    """A figure has a title, and one that is measured on has its coefficient."""
    for figure in sheet.figures:
        runs = _runs([figure])
        if not any(run.height >= 5 and len(run.string) > 3 for run in runs):
            yield f"no title: {figure.name}"
        measured = any(isinstance(s, Line) and s.tag is not None for s in figure.shapes)
        if measured and not any("μ" in run.string for run in runs):
            yield f"no coefficient: {figure.name}"


def _arrowheads(sheet):
    for figure in sheet.figures:
        for line in (s for s in figure.shapes if isinstance(s, Line) and s.inset):
            if line.inset >= abs(line.end - line.start):
                yield f"arrowhead: longer than its vector in {figure.name} at {line.end:.0f}"


def _language(sheet, code):
    for run in _runs(sheet.figures):
        # In an index a dot parts a point's own number from its link's.
        if re.search(FOREIGN[code], run.string.replace(".", " ") if run.height < 3 else run.string):
            yield f"language: '{run.string}'"


def _is_round(scale):
    mantissa = scale / 10 ** math.floor(math.log10(scale))
    return any(math.isclose(mantissa, usual) for usual in ROUND)


def _coefficients(album, job):
    """Round unless the job fixes them, in degrees or radians. Plans of a kind share one."""
    for key, scale in album.scales.items():
        forms = scale, math.radians(scale), math.degrees(scale)
        if key not in job.drawing.scales and not any(map(_is_round, forms)):
            yield 1, f"coefficient: {key} = {scale:g} is not round"
    for check, number in album.placed_checks():
        reading = check.reading
        on_plan = (kind := reading.tag.quantity.kind) in PLANS and reading.segment is not None
        key = PLANS.get(kind)
        stated = album.scales.get(f"{key}:{reading.tag.position}", album.scales.get(key))
        if on_plan and stated != reading.per_mm:
            yield number, f"coefficient: {reading.tag.quantity} is not at the stated one"


def _readings(album):
    """Each check holds, and a ruler on its line shows the segment that it states."""
    lengths = {}
    for number, sheet in enumerate(album.sheets, 1):
        for shape in (shape for figure in sheet.figures for shape in figure.shapes):
            if isinstance(shape, Line) and shape.tag is not None:
                lengths.setdefault((number, shape.tag), []).append(abs(shape.end - shape.start))
    for check, number in album.placed_checks():
        reading = check.reading
        name = f"{reading.tag.quantity} at {reading.tag.position}"
        if not check.ok:
            yield number, f"check: {name} misses by {check.miss_mm:.2f} mm"
        if reading.segment is not None:
            drawn = lengths.get((number, reading.tag), [math.inf])
            if max(abs(length - abs(reading.segment)) for length in drawn) > 0.5:
                yield number, f"segment: {name} is not drawn {reading.segment} mm long"
