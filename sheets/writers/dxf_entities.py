"""Shapes as the group codes of DXF entities.

A sheet has thousands of them, and ezdxf's general entities would take seven times as long to write.
"""

import cmath
import math
import re
from collections.abc import Hashable, Iterator

from drafting.paper.geometry import Point
from drafting.paper.shapes import Arc, Circle, Line, Polyline, Shape, Solid, Text
from sheets.writers.cad_font import for_cad

# LibreCAD picks its font by the style's name; other programs go by the style's font file.
STYLE = "lc_opengost-br"
APPLICATION = "KULMAN"  # of the extended data that names a measured line

_CLOSED, _CONTINUOUS_PATTERN = 1, 128
# Readers disagree on how to escape %%d or \U+0041, but none sees a code split between entities.
# A piece starts at ink, as spaces differ from font to font, and fits TEXT's 255 characters.
_PIECE = re.compile(r"\S(?:(?!(?<=%)%|(?<=\\)[A-Zfklop~{}\\])[^\r\n]){0,120}")


def entities(shape: Shape, font_file: str) -> Iterator[tuple[str, str]]:
    """The type of each entity, and its groups after those that all entities have."""
    match shape:
        case Text():
            for piece in for_cad(shape, font_file):
                if isinstance(piece, Text):
                    yield from (("TEXT", groups) for groups in _texts(piece, font_file))
                else:
                    yield from entities(piece, font_file)
        case Line():
            yield "LINE", f"100\nAcDbLine\n{_point(shape.start)}{_point(shape.end, 1)}"
        case Polyline():
            flags = _CONTINUOUS_PATTERN | _CLOSED * shape.closed
            vertices = "".join(f" 10\n{p.real:.15g}\n 20\n{p.imag:.15g}\n" for p in shape.points)
            count = len(shape.points)
            yield "LWPOLYLINE", f"100\nAcDbPolyline\n 90\n{count}\n 70\n{flags}\n{vertices}"
        case Solid():
            corners = *shape.points, shape.points[-1]  # a triangle repeats its last
            yield "SOLID", "100\nAcDbTrace\n" + "".join(map(_point, corners, range(4)))
        case Arc() if shape.sweep < math.tau - 1e-9:
            start, end = _degrees(shape.start), _degrees(shape.start + shape.sweep)
            yield "ARC", f"{_circle(shape)}100\nAcDbArc\n 50\n{start}\n 51\n{end}\n"
        case _:
            yield "CIRCLE", _circle(shape)


def name_of(tag: Hashable) -> tuple[str, ...]:
    """What a measured line carries through editing: its quantity and its position."""
    return tuple(str(part)[:60] for part in (tag if isinstance(tag, tuple) else (tag,)))


def extended_data(tag: Hashable) -> str:
    parts = (" ".join(part.splitlines()) for part in name_of(tag))
    return f"1001\n{APPLICATION}\n" + "".join(f"1000\n{part}\n" for part in parts)


def _texts(run: Text, font_file: str) -> Iterator[str]:
    # Where CAD is to use the run's own font, the glyphs are slanted already.
    is_own_font = run.font.path.name.casefold() == font_file.casefold()
    oblique = 0 if is_own_font else math.atan(run.font.slant * run.narrowing)
    for piece in _PIECE.finditer(run.string):
        before = run.font.width(run.string[: piece.start()]) * run.height * run.narrowing
        text = piece[0].rstrip().replace("^", "^ ")  # DXF's own escape: ^J would be a line feed
        yield (
            f"100\nAcDbText\n{_point(run.at + before * run.direction)} 40\n{run.height:.15g}\n"
            f"  1\n{text}\n 50\n{_degrees(cmath.phase(run.direction))}\n"
            f" 51\n{math.degrees(oblique):.15g}\n  7\n{STYLE}\n 41\n{run.narrowing:.15g}\n"
            "100\nAcDbText\n"
        )


def _circle(curve: Circle | Arc) -> str:
    return f"100\nAcDbCircle\n{_point(curve.centre)} 40\n{curve.radius:.15g}\n"


def _point(at: Point, index: int = 0) -> str:
    return f" 1{index}\n{at.real:.15g}\n 2{index}\n{at.imag:.15g}\n 3{index}\n0.0\n"


def _degrees(angle: float) -> str:
    return f"{math.degrees(angle) % 360:.15g}"
