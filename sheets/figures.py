"""A single figure under its heading: its size and its finishing."""

from drafting.paper.geometry import Box
from drafting.paper.shapes import Shape, bounds
from drafting.paper.sketch import Sketch
from sheets.labels import letter
from sheets.labels.clearing import break_for_text
from sheets.layout.grid import UNDER_HEADING
from sheets.layout.panel import Size
from sheets.style import Paragraph, Style


def size_under(heading: Paragraph, box: Box) -> Size:
    return Size(max(box.width, heading.width), box.height + heading.height + UNDER_HEADING)


def finish(heading: Paragraph, sketch: Sketch, margin: float, style: Style) -> list[Shape]:
    """With its labels, which may stand `margin` outside it, and under its heading."""
    shapes = break_for_text(letter(sketch, style, bounds(sketch.shapes).grown(margin)))
    box = bounds(shapes)
    top = complex(box.centre.real, box.top + UNDER_HEADING + heading.height)
    return heading.centred(top) + shapes
