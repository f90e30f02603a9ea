"""DXF R2007 for editing in CAD: plain entities in model space, one unit to a paper millimetre."""

import re
from collections.abc import Hashable, Iterable, Iterator
from contextlib import contextmanager
from io import StringIO
from threading import Lock

from ezdxf import options  # type: ignore[attr-defined]
from ezdxf.document import Drawing
from ezdxf.filemanagement import new
from ezdxf.layouts.base import BaseLayout

from drafting.paper.geometry import xy
from drafting.paper.page import Page
from drafting.paper.pens import Pen
from drafting.paper.shapes import Dimension, Line, Shape, owner_of
from sheets.writers.dxf_dimensions import add_dimension, without_stray_points
from sheets.writers.dxf_entities import APPLICATION, STYLE, entities, extended_data

_MILLIMETRES = 4
_BLACK_OR_WHITE = 7  # whichever shows on the background
# By the length of the pattern. LibreCAD ignores a pattern and knows only the customary names.
_LINETYPES = {0: "Continuous", 2: "DASHED2", 4: "CENTER2", 6: "DIVIDE2"}
_PLACE_HOLDER = re.compile(r"^  0\nPOINT\n  5\n(\w+)\n.*?(?=^  0\n)", re.MULTILINE | re.DOTALL)
_LIMITS, _FULL_SIZE = 2, 16  # what is plotted, and at which of the standard scales
_STANDARD_SCALE, _LINE_WEIGHTS, _MODEL = 16, 128, 1024
_ISO_SIZES = {
    (841, 1189): "A0",
    (594, 841): "A1",
    (420, 594): "A2",
    (297, 420): "A3",
    (210, 297): "A4",
}
_OPTIONS = Lock()  # ezdxf has one set for the whole process


def write(page: Page, font_file: str = "gost_bu.ttf") -> tuple[bytes, dict[Hashable, str]]:
    """The file, and the handle of each tagged line by its tag."""
    pictures: dict[Dimension, list[Shape]] = {}
    for shape in page.shapes:
        if owner := owner_of(shape):
            pictures.setdefault(owner, []).append(shape)
    # A measured line is an entity of its own even where it is a dimension's line.
    loose = [shape for shape in page.shapes if not owner_of(shape) or _tag_of(shape) is not None]
    with _without_clock():
        document = _blank(font_file)
        _fit_view(document, page)
        _set_up_plot(document, page)
        contents = _Contents(document, font_file)
        contents.add(document.modelspace(), loose)
        for dimension, shapes in pictures.items():
            contents.add(add_dimension(document, dimension, font_file), shapes)
        return contents.file(), contents.handles


class _Contents:
    """ezdxf writes the document with a POINT in each layout, whose place the entities then take."""

    def __init__(self, document: Drawing, font_file: str) -> None:
        self.handles: dict[Hashable, str] = {}
        self._document = document
        self._font_file = font_file
        self._held: dict[str, str] = {}

    def add(self, layout: BaseLayout, shapes: Iterable[Shape]) -> None:
        holder, records = layout.add_point((0, 0)).dxf, []
        owner, in_model = holder.owner, layout.is_modelspace
        for shape in shapes:
            common = f"330\n{owner}\n100\nAcDbEntity\n  8\n{shape.pen.name}\n"
            for kind, groups in entities(shape, self._font_file):
                handle = self._document.entitydb.next_handle()
                records.append(f"  0\n{kind}\n  5\n{handle}\n{common}{groups}")
                if in_model and (tag := _tag_of(shape)) is not None:
                    records.append(extended_data(tag))
                    self.handles[tag] = handle
        self._held[holder.handle] = "".join(records)

    def file(self) -> bytes:
        document, stream = self._document, StringIO()
        # ezdxf would list these in the order of a set, which differs from run to run.
        for name in sorted(document.entitydb.dxf_types_in_use()):
            document.classes.add_class(name)
        document.write(stream)
        file = without_stray_points(stream.getvalue())
        return document.encode(_PLACE_HOLDER.sub(lambda m: self._held[m[1]], file))


def _tag_of(shape: Shape) -> Hashable | None:
    return shape.tag if isinstance(shape, Line) else None


@contextmanager
def _without_clock() -> Iterator[None]:
    """Fixed dates and GUIDs, so that the same page gives the same bytes."""
    with _OPTIONS:
        before = options.write_fixed_meta_data_for_testing
        options.write_fixed_meta_data_for_testing = True
        try:
            yield
        finally:
            options.write_fixed_meta_data_for_testing = before


def _blank(font_file: str) -> Drawing:
    document = new("R2007", units=_MILLIMETRES)
    document.encoding = "cp1251"  # R2007 is always UTF-8; this serves a later "save as R2000"
    document.header["$MEASUREMENT"] = 1
    document.header["$LWDISPLAY"] = 1
    document.header["$TEXTSTYLE"] = STYLE
    document.appids.add(APPLICATION)
    document.styles.add(STYLE, font=font_file)
    for pen in Pen:
        linetype = _LINETYPES[len(pen.dashes)]
        if linetype not in document.linetypes:
            steps = [-step if i % 2 else step for i, step in enumerate(pen.dashes)]
            document.linetypes.add(linetype, [sum(pen.dashes), *steps], description="GOST 2.303")
        document.layers.add(
            pen.name, color=_BLACK_OR_WHITE, linetype=linetype, lineweight=round(100 * pen.width)
        )
    return document


def _fit_view(document: Drawing, page: Page) -> None:
    """Makes the file open on the whole sheet."""
    size = complex(page.width, page.height)
    low, high = xy(page.corner), xy(page.corner + size)
    space = document.modelspace()
    space.reset_limits(low, high)
    space.reset_extents((*low, 0), (*high, 0))
    document.header["$EXTMIN"] = (*low, 0)  # ezdxf skips extents that start at the origin
    document.header["$EXTMAX"] = (*high, 0)
    view = document.set_modelspace_vport(1.05 * page.height, center=xy(page.corner + size / 2))
    view.dxf.aspect_ratio = page.width / page.height


def _set_up_plot(document: Drawing, page: Page) -> None:
    """The sheet on paper of its own size, which has no margins as the sheet has its own."""
    width, height = page.width, page.height
    size = _ISO_SIZES.get((round(min(width, height)), round(max(width, height))))
    name = f"ISO_full_bleed_{size}" if size else "User"
    for layout in document.layouts:
        layout.dxf_layout.update_dxf_attribs(
            {
                "paper_size": f"{name}_({width:.2f}_x_{height:.2f}_MM)",
                "paper_width": width,
                "paper_height": height,
                **{f"{side}_margin": 0 for side in ("left", "right", "top", "bottom")},
                "plot_paper_units": 1,  # mm
                "standard_scale_type": _FULL_SIZE,
                "plot_layout_flags": _STANDARD_SCALE
                | _LINE_WEIGHTS
                | _MODEL * layout.is_modelspace,
            }
        )
    document.modelspace().dxf_layout.dxf.plot_type = _LIMITS
