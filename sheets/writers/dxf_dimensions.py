"""DIMENSION entities. Each shows our own picture of it until it is edited in CAD."""

import cmath
import math
import re

from ezdxf.document import Drawing
from ezdxf.layouts.blocklayout import BlockLayout
from ezdxf.render.arrows import ARROWS

from drafting.paper.dimensions import ARROW, OVERSHOOT, TEXT_GAP, readable
from drafting.paper.geometry import Point, unit, xy
from drafting.paper.lettering import NORMAL
from drafting.paper.pens import Pen
from drafting.paper.shapes import Dimension
from sheets.writers.cad_font import with_look_alikes
from sheets.writers.dxf_entities import STYLE

DIMENSION_STYLE = "GOST_2.307"
_TYPES = {"linear": 0, "broken": 0, "diameter": 3, "radius": 4, "angular": 5}
_OWN_BLOCK, _TEXT_IS_PLACED = 32, 128
_MTEXT_CODE, _STACK_CODE = re.compile(r"[\\{}]"), re.compile(r"[\\{}/#;]")
# ezdxf gives an angle by three points the group 16, which only an angle by two lines may have.
_STRAY_POINT = re.compile(
    r"(\nAcDb3PointAngularDimension\n(?: [123][345]\n.*\n)+) 16\n.*\n 26\n.*\n 36\n.*\n"
)


def add_dimension(document: Drawing, dimension: Dimension, font_file: str) -> BlockLayout:
    """Adds the entity, and gives the empty block that is to hold its picture."""
    if DIMENSION_STYLE not in document.dimstyles:
        _add_style(document)
    picture = document.blocks.new_anonymous_block(type_char="D")
    attributes = {
        "layer": Pen.THIN.name,
        "dimstyle": DIMENSION_STYLE,
        "geometry": picture.name,
        "dimtype": _TYPES[dimension.kind] | _OWN_BLOCK | _TEXT_IS_PLACED,
        "text": with_look_alikes(_text(dimension), font_file),
        "text_midpoint": xy(dimension.text_middle),
        **_definition(dimension),
    }
    entity = document.modelspace().new_entity("DIMENSION", attributes)
    # With the figure's scale, a dimension whose text is reset in CAD reads true millimetres.
    override = entity.override()  # type: ignore[attr-defined]
    override.update({"dimlfac": dimension.factor, "dimtxt": dimension.height})
    if dimension.kind == "broken":
        override.update({"dimse1": 1, "dimse2": 1})  # no extension lines
        heads = ARROWS.none, ARROWS.closed_filled
        first, second = reversed(heads) if _runs_backwards(dimension) else heads
        override.set_arrows(blk1=first, blk2=second)
    override.commit()
    return picture


def without_stray_points(file: str) -> str:
    return _STRAY_POINT.sub(r"\1", file)


def _text(dimension: Dimension) -> str:
    """In MTEXT's codes: indices are a stack with no bar, whose ^ the DXF format writes as "^ "."""
    text = ""
    for base, *indices in dimension.text:
        text += _MTEXT_CODE.sub(r"\\\g<0>", base)
        if any(indices):
            lower, upper = (_STACK_CODE.sub(r"\\\g<0>", index) for index in indices)
            text += rf"{{\H0.7x;\S{upper}^ {lower};}}"
    return text


def _definition(dimension: Dimension) -> dict[str, object]:
    if dimension.kind in ("linear", "broken"):
        order = -1 if _runs_backwards(dimension) else 1
        (start, end), (first, second) = (
            dimension.points[:2][::order],
            dimension.points[-2:][::order],
        )
        angle = math.degrees(cmath.phase(second - first)) % 360
        return {**_points(defpoint=second, defpoint2=start, defpoint3=end), "angle": angle}
    if dimension.kind == "angular":
        vertex, first, second, on_arc = dimension.points
        return _points(defpoint=on_arc, defpoint2=first, defpoint3=second, defpoint4=vertex)
    centre, tip = dimension.points
    opposite = centre if dimension.kind == "radius" else 2 * centre - tip
    return _points(defpoint=opposite, defpoint4=tip)


def _runs_backwards(dimension: Dimension) -> bool:
    """Some programs turn the text as the line runs, though it be upside down."""
    along = unit(dimension.points[-1] - dimension.points[-2] or 1)
    return readable(along) != along


def _add_style(document: Drawing) -> None:
    attributes = {
        "dimtxsty": STYLE,
        "dimtxt": NORMAL,
        "dimasz": ARROW,
        "dimexe": OVERSHOOT,
        "dimexo": 0,
        "dimgap": TEXT_GAP,
        "dimlfac": 1,
        "dimtad": 1,  # the text stands over its line…
        "dimtih": 0,  # …and runs along it
        "dimtoh": 0,
        "dimtofl": 1,
        "dimdec": 2,
        "dimadec": 2,
        "dimdsep": ord(","),
    }
    document.dimstyles.add(DIMENSION_STYLE, dxfattribs=attributes)
    document.header["$DIMSTYLE"] = DIMENSION_STYLE


def _points(**points: Point) -> dict[str, object]:
    return {name: xy(point) for name, point in points.items()}
