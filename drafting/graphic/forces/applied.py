"""What acts on the links before any reaction is known: loads, weights and inertia."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations

from drafting.graphic.forces.actions import Action, Couple, Force, Moment, PlannedPosition
from drafting.graphic.forces.load_diagram import LoadDiagram
from drafting.graphic.loads import ActingLoad, Loads
from drafting.graphic.record import Formula, Reading, Tag
from drafting.model.forces import ForceKind, MomentStyle
from drafting.model.linkage import FRAME
from drafting.model.loads import Gas, Load, Resistance
from drafting.model.quantity import Kind, Quantity, Spot
from drafting.paper.geometry import unit
from drafting.paper.lettering import Symbol


class ProcessLoads:
    """The job's loads, `turned` degrees from position 0. A load is numbered as in the job.

    Its value is given, not measured: the job's table has it for the travel that dividers find.
    """

    def __init__(
        self, planned: PlannedPosition, board_loads: Loads, loads: tuple[Load, ...], turned: float
    ) -> None:
        self.planned = planned
        self.actions: list[Action] = []
        self.diagrams: dict[object, LoadDiagram] = {}
        # Rounded, or a diagram that ends in nothing would leave a force of 10⁻¹³ N.
        self.shares = [round(board_loads.share(load, planned.scheme, turned), 13) for load in loads]
        for number, (load, share) in enumerate(zip(loads, self.shares, strict=True), 1):
            if load in board_loads.timings and isinstance(load, Gas | Resistance):
                travel = board_loads.phase(load, planned.scheme, turned).travel
                self._diagram(load, board_loads.stroke(load), number).mark(travel, share, load.link)
            for acting in board_loads.acting(load, planned.velocities):
                primes = "′" * sum(action.link == acting.link for action in self.actions)
                self.actions.append(self._action(acting, share, number, primes))

    def _action(self, acting: ActingLoad, share: float, number: int, primes: str) -> Action:
        planned, (link, spot, force, moment) = self.planned, acting
        at = planned.scheme.points[spot.point if spot else planned.linkage.links[link].centre]
        if spot is None:
            reading = Reading(planned.tag(ForceKind.LOAD_MOMENT, number), moment * share + 0.0)
            return Moment(Symbol("M", str(link), primes), link, at, reading)
        reading = _given(planned.tag(ForceKind.LOAD, number), force * share)
        return Force(Symbol("F", str(link), primes), link, at, reading)

    def _diagram(self, load: Gas | Resistance, stroke: float, number: int) -> LoadDiagram:
        peak = load.pressure if isinstance(load, Gas) else (load.value, load.point is None)
        key = load.travel, load.rows, peak, f"{stroke:.4g}"
        if key not in self.diagrams:
            self.diagrams[key] = LoadDiagram(self.planned, load, stroke, number)
        return self.diagrams[key]


def _given(tag: Tag, force: complex) -> Reading:
    return Reading(tag, abs(force), direction=unit(force) if force else 1)


def mass_actions(planned: PlannedPosition, gravity: float) -> Iterator[Action]:
    """G = m·g; F = −m·a and M = −J·ε, from the readings of the acceleration plan."""
    plan, symbols = planned.accelerations, planned.symbols
    for number, link in planned.linkage.links.items():
        if number == FRAME:
            continue
        at = planned.scheme.points[link.centre]
        if link.mass * gravity:
            weight = _given(planned.tag(ForceKind.WEIGHT, number), -1j * link.mass * gravity)
            yield Force(Symbol("G", str(number)), number, at, weight)
        acceleration = plan.readings.get(Quantity(Kind.ACCELERATION, spot=Spot(link.centre)))
        if link.mass and acceleration:
            reading = _times(planned.tag(ForceKind.INERTIA_FORCE, number), link.mass, acceleration)
            reading = replace(reading, direction=-acceleration.direction)
            yield Force(symbols.inertia_force(number), number, at, reading)
        if link.inertia and (epsilon := plan.rates.get(number)):
            reading = _times(planned.tag(ForceKind.INERTIA_MOMENT, number), -link.inertia, epsilon)
            yield Moment(symbols.inertia_moment(number), number, at, reading)


def _times(tag: Tag, factor: float, reading: Reading) -> Reading:
    formula = Formula("m·{}" if factor > 0 else "−J·{}", (reading,))
    return Reading(tag, factor * reading.value + 0.0, abs(factor) * reading.per_mm, formula=formula)


def restyled(planned: PlannedPosition, actions: list[Action], style: MomentStyle) -> list[Action]:
    """With each moment of inertia forces shown as the job asks, where it can be."""
    shown = list(actions)
    for moment in actions:
        if (
            not isinstance(moment, Moment)
            or moment.reading.tag.quantity.kind is not ForceKind.INERTIA_MOMENT
        ):
            continue
        index = shown.index(moment)
        if style == "couple":
            shown[index : index + 1] = as_couple(planned, moment)
        elif style == "offset" and index and (force := _offset(planned, shown[index - 1], moment)):
            shown[index - 1 : index + 1] = [force]
    return shown


def _offset(planned: PlannedPosition, force: Action, moment: Moment) -> Force | None:
    """A link's inertia force comes just before its moment, if it has one."""
    kind = force.reading.tag.quantity.kind
    if not isinstance(force, Force) or (kind, force.link) != (ForceKind.INERTIA_FORCE, moment.link):
        return None
    return force.taking_up(moment.reading, planned.linkage.size)


def as_couple(planned: PlannedPosition, moment: Moment) -> list[Action]:
    """Two forces M/l, square to the line between the link's hinges."""
    start, end = _couple_points(planned, moment.link)
    length, reading = abs(end - start), moment.reading
    direction = 1j * unit(end - start) * (1 if reading.value > 0 else -1)
    each = Reading(reading.tag, abs(reading.value) / length, reading.per_mm / length, direction)
    lower = moment.symbol.lower + moment.symbol.upper
    first = Force(
        Symbol("P", lower, "′"), moment.link, end, each, couple=Couple(moment.symbol, length)
    )
    second = replace(first.reversed(Symbol("P", lower, "″"), moment.link), at=start)
    return [first, second]


def _couple_points(planned: PlannedPosition, link: int) -> tuple[complex, complex]:
    """The link's two hinges that are furthest apart, or failing that any two points of it."""
    linkage, points = planned.linkage, planned.scheme.points
    names = list(linkage.links[link].points)
    for chosen in ([name for name in names if len(linkage.carriers[name]) > 1], names):
        pairs = [
            (points[a], points[b]) for a, b in combinations(chosen, 2) if linkage.length(link, a, b)
        ]
        if pairs:
            return max(pairs, key=lambda pair: abs(pair[1] - pair[0]))
    return points[names[0]], points[names[0]] + planned.scheme.poses[link].turn * linkage.size / 3
