"""Points of a plan that are found by similar figures."""

from collections.abc import Iterator, Sequence

from drafting.graphic.plan import Plan
from drafting.graphic.stages import Similar
from drafting.model.quantity import Spot
from drafting.notation.linkage import point_symbol, spot_symbol
from drafting.paper.geometry import COINCIDENT, cross
from sheets.formula import Relation, Value, stated, worked
from sheets.note.author import Author, joined
from sheets.note.document import Block, Equation, Text


def similar_points(
    author: Author, plan: Plan, points: Sequence[Similar], again: bool
) -> Iterator[Block]:
    """They are found `again` on the acceleration plan, for the reasons that were given before."""
    if not points:
        return
    reasons = joined((_where(author, plan, point) for point in points), "; ")
    apart = [p for p in points if _manner(plan, p) not in ("translation", "coincident")]
    key = "plain" if not apart else "again" if again and apart == points else "proportion"
    yield author.paragraph(f"note_similar.{key}", reasons=reasons)
    if apart:
        yield Equation([_proportion(author, plan, point) for point in apart])


def _manner(plan: Plan, point: Similar) -> str:
    at = plan.scheme.points
    arm = at[point.spot.point] - at[point.anchor.point]
    if point.link not in plan.rates:
        return "translation"
    if abs(arm) < COINCIDENT:
        return "coincident"
    if point.side is None:
        return "turning"
    if point.side[0] != point.anchor:
        return "follower"
    side = at[point.side[1].point] - at[point.anchor.point]
    return "on_line" if abs(cross(side, arm)) < COINCIDENT * abs(side) else "triangle"


def _where(author: Author, plan: Plan, point: Similar) -> Text:
    side = point.side or ()
    return author.text(
        f"note_similar.{_manner(plan, point)}",
        link=point.link,
        spot=spot_symbol(point.spot),
        anchor=spot_symbol(point.anchor),
        image=plan.image_name(point.spot),
        anchor_image=plan.image_name(point.anchor),
        side=[spot_symbol(end) for end in side],
        side_image=[plan.image_name(end) for end in side],
    )


def _proportion(author: Author, plan: Plan, point: Similar) -> Relation:
    """as = ab·AS/AB, all in millimetres of paper."""

    def on_scheme(start: Spot, end: Spot) -> Value:
        length = abs(plan.scheme.points[end.point] - plan.scheme.points[start.point])
        return author.segment((point_symbol(start.point), point_symbol(end.point)), length)

    ends = plan.image_name(point.anchor), plan.image_name(point.spot)
    sought = author.segment(ends, point.length)
    if point.side is None:
        return stated(sought)
    start, end = point.side
    length = abs(plan.image(end) - plan.image(start))
    image = author.segment((plan.image_name(start), plan.image_name(end)), length)
    return worked(sought, image * (on_scheme(point.anchor, point.spot) / on_scheme(start, end)))
