"""The figures of one position: the mechanism, each body with its polygon, and the lever."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial, reduce
from itertools import islice
from typing import NamedTuple

from drafting.graphic.board import Board
from drafting.graphic.forces.actions import ScaleRequest
from drafting.graphic.forces.bodies import Crank, Group
from drafting.graphic.forces.diagram import BodyDiagram
from drafting.graphic.loci import crank_pins
from drafting.graphic.picture import Picture
from drafting.model.errors import JobError
from drafting.paper.lettering import NORMAL, Symbol, Words
from drafting.paper.shapes import Shape
from drafting.paper.sketch import Sketch
from kulman.topics.forces.work import LEAST_SIZES, LENGTH_SCALE, LEVELS, ForceWork
from kulman.topics.forces.writing import Writing, closure, listed
from sheets.details import detail_letters, detailed, places_of
from sheets.equations import equations_tile
from sheets.layout.grid import (
    Grid,
    Pattern,
    Tile,
    bare_tile,
    crowd_room,
    patterns,
    side_by_side,
    stacked,
    text_tile,
)
from sheets.layout.panel import FigureKind, Option, Panel, Size
from sheets.layout.room import Room
from sheets.style import Paragraph, Style

_LABEL_ROOM = 9.0
_LEAST_TEXT_WIDTH, _MOST_TEXT_WIDTH = 115.0, 380.0
_LINES = 14  # a text is set wider than its figure rather than in more lines


class Drawn(NamedTuple):
    """A figure under its heading, with the coefficient that each of its requests was given."""

    heading: Paragraph
    tile: Tile
    requests: Mapping[ScaleRequest, float]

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
    kind: FigureKind = "drawing",
) -> Panel[ForceWork]:
    """One figure, or two that stay together, at each of the coefficients that the trials gave."""

    def draw(pattern: Pattern, work: ForceWork, space: Size) -> list[Shape]:
        figures = [make(work) for make in makers]
        if len(figures) == 1:
            return Grid.of_one(figures[0].heading, figures[0].tile, space)
        tiles = [figure.headed for figure in figures]
        return Grid(None, [tile.size for tile in tiles], pattern).draw(tiles, space)

    options: list[Option[ForceWork]] = []
    for figures in ([make(trials(level)) for make in makers] for level in LEVELS):
        given = {r: scale for figure in figures for r, scale in figure.requests.items()}
        free = {r: r.span / scale for r, scale in given.items() if r.kind in LEAST_SIZES and r.span}
        merit = weight * sum(map(math.log, free.values())) / max(len(free), 1)
        shortfall = sum(room.shortfall(size, LEAST_SIZES[r.kind]) for r, size in free.items())
        scales = {request.key: scale for request, scale in given.items()}
        sizes = [figure.headed.size for figure in figures]
        for pattern in (pattern for pattern in patterns(sizes) if pattern.aligned):
            grid, drawer = Grid(None, sizes, pattern), partial(draw, pattern)
            options.append(Option(grid.least, grid.most, merit, drawer, scales, shortfall))
    return room.panel(name, options, (request.kind for request in given), kind)


class Figures:
    def __init__(self, style: Style, ruler: float) -> None:
        self.style = style
        self.say = style.language.say
        self.ruler = ruler
        self._write = Writing(style.language, ruler)

    def mechanism(self, work: ForceWork) -> Drawn:
        """With all that acts on it from outside."""
        study, analysed, language = work.study, work.study.analysed, self.style.language
        request, drawn = ScaleRequest(LENGTH_SCALE, "", 0), work.drawn
        scale = work.choose(request)
        plans = study.plans_at(study.plans.scales._replace(length=scale))
        pins = crank_pins(analysed.linkage, analysed.chain.structure)[:1]
        board = Board(scale, self.ruler)
        picture = Picture(analysed.sweep, plans, pins, senses=False).sketch
        # In a crowd the loads keep their names, since the groups name the rest again.
        board.sketch.draw(*picture.shapes)
        board.sketch.label(*(replace(label, dispensable=True) for label in picture.labels))
        loads = BodyDiagram(drawn.planned, board, lambda link, at: at / scale)
        loads.show(*drawn.shown, drawn.crank.force or drawn.crank.moment)
        loads.finish()
        title = self.say("forces.mechanism", name=language.numeral(study.position.name))
        heading = self.style.heading(
            title, self.style.coefficient("l", scale, "m"), self.say(f"forces.case_{study.case}")
        )
        return Drawn(heading, self._tile(board.sketch, []), {request: scale})

    def body(self, index: int, work: ForceWork) -> Drawn:
        body = work.drawn.bodies[index]
        title = self._title(body, "forces.group", "forces.crank")
        heading = self.style.heading(title, self.style.coefficient("l", body.scale, "m"))
        text = [
            *map(self._write.equation, body.diagram.equations),
            self._write.arms(body.diagram, in_metres=True),
            *(self._write.offset(*offset, body.scale) for offset in body.diagram.offsets.items()),
        ]
        if isinstance(body, Crank) and body.opposed:
            own, other = (replace(x, bar=True) for x in (body.closing[0], body.opposed.symbol))
            text.append([[own, " = −", other]])
        return Drawn(heading, self._tile(body.diagram.sketch, text), {body.request: body.scale})

    def polygon(self, index: int, work: ForceWork) -> Drawn:
        body, style = work.drawn.bodies[index], self.style
        polygon = body.polygon
        assert polygon
        title = self._title(body, "forces.group_polygon", "forces.crank_polygon")
        heading = style.heading(title, style.coefficient("F", polygon.board.scale, "n"))
        sketch, details, unseen = detailed(polygon.board.sketch, self._letters(index, work), style)
        tiles = [bare_tile(sketch, _LABEL_ROOM, style)]
        if details:  # under a flat polygon, and beside an upright one
            flat = tiles[0].size.width > 1.5 * tiles[0].size.height
            beside = side_by_side(tiles[0], stacked(details))
            tiles = [*tiles, reduce(side_by_side, details)] if flat else [beside]
        width = max(tiles[0].size.width, _LEAST_TEXT_WIDTH)
        text: list[Words] = [self.say("forces.no_forces")]
        if polygon.forces:
            tiles.append(equations_tile([closure(body, polygon)], style, width))
            text = [self.say("forces.too_short"), *listed(unseen, ", ")] if unseen else []
        if text:
            tiles.append(text_tile(style.paragraph(style.wrapped(text, width), NORMAL, "left")))
        return Drawn(heading, stacked(tiles), {polygon.request: polygon.board.scale})

    def _letters(self, index: int, work: ForceWork) -> Iterator[str]:
        """For a polygon's details: those after the plan's and the earlier polygons'."""
        earlier = [body.polygon.board for body in work.drawn.bodies[:index] if body.polygon]
        boards = work.drawn.planned.accelerations.board, *earlier
        taken = sum(len(places_of(board.sketch)) for board in boards)
        return islice(detail_letters(work.drawn.planned.linkage.carriers, self.style), taken, None)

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
            f"·{language.exact(lever.radius, 4)} = {self._write.value(lever.moment)}",
        ]
        text = [
            *map(self._write.equation, lever.diagram.equations),
            self._write.arms(lever.diagram, in_metres=False),
            [moment],
        ]
        return Drawn(heading, self._tile(lever.diagram.sketch, text), {lever.request: scale})

    def bodies(self, trials: Trials, room: Room) -> Iterator[Panel[ForceWork]]:
        """Each beside its polygon, from the last group to the crank."""
        for index, body in enumerate(trials(0).drawn.bodies):
            makers = partial(self.body, index), partial(self.polygon, index)
            name = f"group {body.name}" if isinstance(body, Group) else "crank"
            weight = 0.4 * len(body.links)
            try:
                yield figure_panel(name, makers[: 1 + bool(body.polygon)], trials, room, weight)
            except JobError:  # on a small sheet they have to stand apart
                yield from (figure_panel(name, [make], trials, room, weight) for make in makers)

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
