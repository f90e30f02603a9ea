"""The linkage's given quantities, as every chapter on it names them."""

import math
from collections.abc import Iterator

from drafting.model.linkage import Linkage
from drafting.notation.linkage import point_symbol
from drafting.paper.lettering import Symbol
from sheets.formula import Value
from sheets.note.author import Author


def crank_speed(author: Author, linkage: Linkage) -> Value:
    return author.value(Symbol("ω", str(linkage.drive.link)), linkage.drive.speed, "rad_s")


def rpm(author: Author, linkage: Linkage) -> Value:
    return author.given(
        Symbol("n", str(linkage.drive.link)), linkage.drive.speed * 30 / math.pi, "rpm"
    )


def crank_angle(author: Author, linkage: Linkage, degrees: float) -> Value:
    return author.given(Symbol("φ", str(linkage.drive.link)), round(degrees, 2), "deg")


def arms(author: Author, linkage: Linkage, link: int) -> Iterator[tuple[list[Symbol], Value]]:
    """The distances that fix a link's points: from its first and, off line, from its second."""
    points = linkage.links[link].points
    first, *others = points
    apart = [name for name in others if points[name] != points[first]]
    pairs = [(first, name) for name in apart]
    for name in apart[1:]:
        side, arm = (points[each] - points[first] for each in (apart[0], name))
        if abs((arm / side).imag) > 1e-9:
            pairs.append((apart[0], name))
    for start, end in pairs:
        length = author.given(Symbol("l", start + end), linkage.length(link, start, end), "m")
        yield [point_symbol(start), point_symbol(end)], length
