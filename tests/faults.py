"""What finished sheets must not have, measured on their shapes and their checks.

A fault reads "kind: particulars".
"""

import math
import re
from itertools import combinations

import shapely

from drafting.graphic.loci import crank_pins
from drafting.model.quantity import Kind, Quantity, Spot
from drafting.paper.shapes import Line, Solid, Text, bounds
from title_blocks import reserved

ROUND = (1, 2, 2.5, 4, 5, 10)
LEAST_PINS = {Kind.VELOCITY: 40, Kind.ACCELERATION: 70}  # mm
# Other languages' letters and words, a decimal point, a hyphen for a minus, a program's numbers.
_PROGRAM = r"(?<!\w)-\d|\de[-+−]?\d|\b(nan|inf)\b"
FOREIGN = {
    "ru": rf"[іїєґІЇЄҐ]|\b(?!sin|cos|inv|max|min|ctg|arc)[a-z]{{4}}|\d\.\d|{_PROGRAM}",
    "uk": rf"[ыэъёЫЭЪЁ]|\b(?!sin|cos|inv|max|min|ctg|arc)[a-z]{{4}}|\d\.\d|{_PROGRAM}",
    "en": rf"[А-я]|{_PROGRAM}",
}


def _points(shape):
    return [(point.real, point.imag) for point in shape.outline()]


def faults_of(sheet):
    """A list of messages; empty for a good sheet."""
    return [*_placing(sheet), *_lettering(sheet), *_headings(sheet), *_arrowheads(sheet)]


def album_faults(album, job):
    """All of a job's faults, each with the number of its sheet."""
    found = [
        (number, fault)
        for number, sheet in enumerate(album.sheets, 1)
        for fault in (*faults_of(sheet), *_language(sheet, job.project.language))
    ]
    return [*found, *_coefficients(album, job), *_readings(album), *_crank_pins(album, job)]


def _runs(figures):
    return [shape for figure in figures for shape in figure.shapes if isinstance(shape, Text)]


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
        if not all(map(run.font.has, run.string)):
            yield f"missing glyph: '{run.string}'"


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
    scales = {}
    for check, number in album.placed_checks():
        reading = check.reading
        on_plan = (kind := reading.tag.quantity.kind) in LEAST_PINS and reading.segment is not None
        if on_plan and scales.setdefault(kind, reading.per_mm) != reading.per_mm:
            yield number, f"coefficient: {reading.tag.quantity} has one of its own"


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


def _crank_pins(album, job):
    for topic in album.drawn.get("kinematics", ()):
        analysed = topic.work.analysed
        for pin in crank_pins(analysed.linkage, analysed.chain.structure)[:1]:
            for (kind, least), key in zip(LEAST_PINS.items(), ("mu_v", "mu_a"), strict=True):
                quantity = Quantity(kind, spot=Spot(pin))
                shortest = min(
                    c.reading.segment for c in topic.checks if c.reading.tag.quantity == quantity
                )
                if shortest < least and key not in job.drawing.scales:
                    yield (
                        album.number_of(topic.sheets[0]),
                        f"crank pin: {quantity} is {shortest} mm",
                    )
