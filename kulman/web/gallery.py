"""The ready schemes as the page offers them: a title, a line about each, and a picture."""

from functools import cache

from drafting.analytic.assembly import assemble
from drafting.paper.page import Page
from drafting.paper.shapes import bounds, place
from kulman import schemes
from kulman.reader import read_text
from kulman.web.film import frame_angles
from kulman.web.model import Model
from sheets.writers import svg

_WIDTH, _HEIGHT = 108.0, 75.0  # mm; of a larger picture the hinges would not show on a card
_MARGIN = 2.0


def cards(language: str) -> list[dict[str, str]]:
    return [
        {"name": scheme.name, "title": scheme.title(language), "summary": scheme.summary(language)}
        for scheme in map(schemes.get, schemes.names())
    ]


@cache
def picture(name: str) -> bytes:
    linkage = read_text(schemes.get(name).job_text("en"), {}, folder=None).linkage
    assert linkage, "every scheme is a linkage"
    size = _WIDTH
    for _ in range(3):  # supports and blocks keep their size, so it is fitted by trial
        shapes = Model(assemble(linkage), frame_angles(linkage.drive), size).still()
        box = bounds(shapes).grown(_MARGIN)
        size *= min(_WIDTH / box.width, _HEIGHT / box.height)
    return svg.write(Page(name, box.width, box.height, tuple(place(shapes, -box.corners[0]))))
