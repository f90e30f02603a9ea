"""The figures of one position: the mechanism, each body with its polygon, and the lever."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from itertools import product
from typing import NamedTuple

from drafting.graphic.forces.actions import Force, ScaleRequest
from drafting.graphic.forces.bodies import Crank, Group
from drafting.graphic.forces.diagram import BodyDiagram, Equation
from drafting.graphic.loci import crank_pins
from drafting.graphic.picture import Picture
from drafting.graphic.record import Reading
from drafting.paper.lettering import NORMAL, Symbol, Words
from drafting.paper.shapes import Shape
from drafting.paper.sketch import Sketch
from kulman.topics.forces.work import LEVELS, ForceWork
from sheets.check_table import finest_mm, step_of
from sheets.language import Language
from sheets.layout.grid import (
    Grid,
    Pattern,
    Tile,
    bare_tile,
    crowd_room,
    patterns,
    stacked,
    text_tile,
)
from sheets.layout.panel import Option, Panel, Size
from sheets.layout.room import Room
from sheets.style import Paragraph, Style

_LABEL_ROOM = 9.0
_ARMS_TO_A_SIZE = 5
_LEAST_TEXT_WIDTH, _MOST_TEXT_WIDTH = 115.0, 380.0
_LINES = 14  # a text is set wider than its figure rather than in more lines


class Drawn(NamedTuple):
    """A figure under its heading, and its coefficients by the keys that the board asked with."""

    heading: Paragraph
    tile: Tile
    scales: Mapping[str, float]

    @property
    def headed(self) -> Tile:
        title = text_tile(self.heading)
        return stacked(
            [
                title._replace(size=Size(title.size.width + _LABEL_ROOM, title.size.height)),
                self.tile,
            ]
        )


Maker = Callable[[ForceWork], Drawn]
Trials = Callable[[int], ForceWork]  # by level


def figure_panel(
    name: str,
    makers: Sequence[Maker],
    trials: Trials,
    room: Room,
    weight: float,
    levels: range = LEVELS[1:],
) -> Panel[ForceWork]:
    """One figure, or two that stay together, at each of the coefficients that the trials gave."""

    def draw(pattern: Pattern, work: ForceWork, space: Size) -> list[Shape]:
        figures = [make(work) for make in makers]
        if len(figures) == 1:
            return Grid.of_one(figures[0].heading, figures[0].tile, space)
        tiles = [figure.headed for figure in figures]
        return Grid(None, [tile.size for tile in tiles], pattern).draw(tiles, space)

    def options(tried: range) -> Iterator[Option[ForceWork]]:
        works = list(map(trials, tried))
        choices = (
            {tuple(d.scales.items()): d.headed.size for d in map(make, works)} for make in makers
        )
        for chosen in product(*(choice.items() for choice in choices)):
            scales, sizes = (
                dict(item for items, _ in chosen for item in items),
                [size for _, size in chosen],
            )
            merit = -weight * sum(map(math.log, scales.values())) / len(scales)
            for pattern in (pattern for pattern in patterns(sizes) if pattern.aligned):
                if room.holds((grid := Grid(None, sizes, pattern)).least):
                    yield Option(
                        grid.least, grid.most, merit, partial(draw, pattern), scales, grid.blank
                    )

    if found := list(options(levels)) or list(options(LEVELS)):
        return Panel(name, found)
    raise room.misfit(
        name, (key.split(":")[0] for make in makers for key in make(trials(1)).scales)
    )


def number_of(reading: Reading, ruler: float, language: Language) -> str:
    """With the digits that its readings support; a given value has four."""
    step = step_of(reading, ruler)
    return (
        language.number(reading.value, step)
        if step and reading.value
        else language.exact(reading.value, 4)
    )


class Figures:
    def __init__(self, style: Style, ruler: float) -> None:
        self.style = style
        self.say = style.language.say
        self.ruler = ruler

    def mechanism(self, work: ForceWork) -> Drawn:
        study, analysed, language = work.study, work.study.analysed, self.style.language
        request = ScaleRequest(
            "mu_l_position", "", max(analysed.extent.width, analysed.extent.height)
        )
        scale = work.choose(request)
        plans = study.plans_at(study.plans.scales._replace(length=scale))
        picture = Picture(
            analysed.sweep, plans, crank_pins(analysed.linkage, analysed.chain.structure)[:1]
        )
        title = self.say("forces.mechanism", name=language.numeral(study.position.name))
        heading = self.style.heading(
            title, self.style.coefficient("l", scale, "m"), self.say(f"forces.case_{study.case}")
        )
        return Drawn(heading, self._tile(picture.sketch, []), {request.key: scale})

    def body(self, index: int, work: ForceWork) -> Drawn:
        body = work.drawn.bodies[index]
        title = self._title(body, "forces.group", "forces.crank")
        heading = self.style.heading(title, self.style.coefficient("l", body.scale, "m"))
        text = [
            *map(self._equation, body.diagram.equations),
            self._arms(body.diagram, in_metres=True),
            *(self._offset(*offset, body.scale) for offset in body.diagram.offsets.items()),
        ]
        return Drawn(heading, self._tile(body.diagram.sketch, text), {body.request.key: body.scale})

    def polygon(self, index: int, work: ForceWork) -> Drawn:
        body = work.drawn.bodies[index]
        polygon = body.polygon
        title = self._title(body, "forces.group_polygon", "forces.crank_polygon")
        heading = self.style.heading(title, self.style.coefficient("F", polygon.board.scale, "n"))
        text: list[list[Words]] = [[self.say("forces.no_forces")]]
        if polygon.forces:
            vectors = [
                replace(s, bar=True) for s in (*(f.symbol for f in polygon.forces), *body.closing)
            ]
            *terms, last = _listed([[vector] for vector in vectors], " + ")
            text = [[*terms, [*last, " = 0"]]]
        if polygon.too_short:
            text.append(
                [self.say("forces.too_short"), *_listed([[s] for s in polygon.too_short], ", ")]
            )
        return Drawn(
            heading,
            self._tile(polygon.board.sketch, text),
            {polygon.request.key: polygon.board.scale},
        )

    def lever(self, work: ForceWork) -> Drawn:
        lever, language = work.drawn.lever, self.style.language
        scale, force = lever.diagram.board.scale, lever.force.symbol
        heading = self.style.heading(
            self.say("forces.lever"), self.style.coefficient("v", scale, "m_s")
        )
        sign = "−" if lever.moment.value < 0 else ""
        moment: Words = [
            Symbol("M", force.lower),
            f" = {sign}",
            force,
            f"·{language.exact(lever.radius, 4)} = {self._value(lever.moment)}",
        ]
        text = [
            *map(self._equation, lever.diagram.equations),
            self._arms(lever.diagram, in_metres=False),
            [moment],
        ]
        return Drawn(heading, self._tile(lever.diagram.sketch, text), {lever.request.key: scale})

    def panels(self, trials: Trials, room: Room) -> Iterator[Panel[ForceWork]]:
        """The bodies, each followed by its polygon, and then the lever."""
        # A sheet with one group has room to spare, and is thin unless its figures are large.
        alone = len(trials(1).drawn.groups) == 1 and not self.style.compact
        of_groups = LEVELS[3 if alone else 1 :]
        for index, body in enumerate(trials(1).drawn.bodies):
            makers = partial(self.body, index), partial(self.polygon, index)
            clutter = _clutter(body.diagram)
            if isinstance(body, Group):
                weight = 0.9 * len(body.links) + clutter
                yield figure_panel(f"group {body.name}", makers, trials, room, weight, of_groups)
            else:  # a crank with an arm or two would only be blown up to fill the sheet
                levels = LEVELS[1 : 3 + 2 * alone + len(body.diagram.arms) // 2]
                yield figure_panel("crank", makers, trials, room, 0.5 + clutter, levels)
        lever = trials(1).drawn.lever.diagram
        # Every few arms rule out one more of the small sizes, where the sheet has room for that.
        smallest = min(1 if self.style.compact else 4, max(1, len(lever.arms) // _ARMS_TO_A_SIZE))
        yield figure_panel(
            "lever", [self.lever], trials, room, 0.8 + _clutter(lever), LEVELS[smallest:]
        )

    def _title(self, body: Group | Crank, of_group: str, of_crank: str) -> str:
        return self.say(
            of_group if isinstance(body, Group) else of_crank, links=body.name.replace(",", ", ")
        )

    def _tile(self, sketch: Sketch, text: list[list[Words]]) -> Tile:
        """Each item of the text begins a line, and runs on over as many as it needs."""
        drawing = bare_tile(sketch, _LABEL_ROOM + crowd_room(sketch), self.style)
        length = sum(self.style.lettering.write(x, NORMAL).width for item in text for x in item)
        width = max(drawing.size.width, _LEAST_TEXT_WIDTH, min(length / _LINES, _MOST_TEXT_WIDTH))
        lines = [line for chunks in text for line in self.style.wrapped(chunks, width)]
        return (
            stacked([drawing, text_tile(self.style.paragraph(lines, NORMAL, "left"))])
            if lines
            else drawing
        )

    def _equation(self, equation: Equation) -> list[Words]:
        """ΣM_B(2) = 0:  R = (G·h₁ − M)/l = 12 N"""
        centre, links, symbol, terms, divisor, result = equation
        whose = f"({', '.join(map(str, sorted(links)))})" if links else ""
        summed = Symbol("M", centre.base + centre.lower) if centre else Symbol("F", "", "τ")
        chunks: list[Words] = [["Σ", summed, f"{whose} = 0:  ", symbol, " = "]]
        for index, (sign, name, arm) in enumerate(terms):
            joint = ("−" if sign < 0 else "") if index == 0 else (" − " if sign < 0 else " + ")
            opening = "(" if divisor and index == 0 else ""
            chunks.append([opening + joint, name, *(("·", arm) if arm else ())])
        if not terms:
            return [[*chunks[0], "0"]]
        if divisor:
            chunks[-1] = [*chunks[-1], ")/", divisor]
        return [*chunks, f" = {self._value(result)}"]

    def _arms(self, diagram: BodyDiagram, in_metres: bool) -> list[Words]:
        language, arms = self.style.language, []
        for name, arm in (diagram.arms | diagram.lengths).items():
            value = self._value(arm)
            if arm.segment is not None:
                paper = (
                    f"{language.number(arm.segment, finest_mm(self.ruler))} {language.unit('mm')}"
                )
                value = f"{value} ({paper})" if in_metres else paper
            arms.append((name, f" = {value}"))
        return _listed([*arms, *map(self._couple, diagram.couples)], ";  ")

    def _couple(self, force: Force) -> Words:
        """P′ = P″ = |M|/l"""
        assert force.couple is not None
        moment, length = force.couple
        language, reading = self.style.language, force.reading
        size = f"{number_of(reading, self.ruler, language)} {language.unit('n')}"
        both = replace(force.symbol, upper="′"), " = ", replace(force.symbol, upper="″")
        return *both, " = |", moment, f"|/{language.exact(length, 4)} = {size}"

    def _offset(self, force: Symbol, distance: float, scale: float) -> list[Words]:
        """e = M/F: how far from its point a force acts once it has taken up a moment."""
        language = self.style.language
        value = f"{language.number(distance, scale * finest_mm(self.ruler))} {language.unit('m')}"
        return [
            [replace(force, base="e"), " = ", replace(force, base="M"), "/", force, f" = {value}"]
        ]

    def _value(self, reading: Reading) -> str:
        language = self.style.language
        return (
            f"{number_of(reading, self.ruler, language)} {language.unit(reading.tag.quantity.unit)}"
        )


def _clutter(diagram: BodyDiagram) -> float:
    """The more arms a figure has, the more it gains from being large."""
    return 0.15 * len(diagram.arms)


def _listed(items: Sequence[Words], joint: str) -> list[Words]:
    return [*([*item, joint] for item in items[:-1]), *items[-1:]]
