"""A topic of a few constructions, each with a scale of its own, and the tables that follow them."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial

from drafting.checks.check import Check
from drafting.checks.named import check_named
from drafting.graphic.record import Reading
from drafting.graphic.worksheet import Worksheet
from drafting.model.errors import JobError
from drafting.model.job import Drawing
from drafting.paper.lettering import Words
from drafting.paper.shapes import Shape, bounds
from sheets.check_table import check_table
from sheets.gears.figures import finish, size_under
from sheets.layout.pages import lay_out
from sheets.layout.paging import DEFAULT_SIZE
from sheets.layout.panel import Option, Order, Panel, Size
from sheets.layout.room import Room
from sheets.layout.table import Table, table_pieces
from sheets.scales import round_scales
from sheets.style import Paragraph, Style
from sheets.topic import Topic
from title_blocks import SIZES

_LABEL_ROOM = 9.0  # mm round a construction
_SHORTEST, _TRIAL = 70.0, 200.0  # mm across a figure
_LEGIBLE = 15.0  # mm across a figure whose coefficient the job fixes
_LONGEST = {"A0": 1000.0, "A1": 720.0}

Readings = Mapping[str, Reading]


@dataclass(frozen=True)
class Step:
    """One figure. `construct` is given an empty worksheet and the readings of the earlier steps.

    `span` is about how wide the figure is, in its own unit. With no `unit` it is not to scale.
    """

    name: str
    title: str
    key: str
    span: float
    construct: Callable[[Worksheet, Readings], None]
    unit: str = "m"
    index: str = "l"
    notes: Sequence[Words] = ()
    longest: float = 520.0


@dataclass
class Work:
    boards: dict[str, Worksheet] = field(default_factory=dict)
    readings: dict[str, Reading] = field(default_factory=dict)


@dataclass(frozen=True)
class Exercise:
    """`exact` and `names` give each reading's analytic value and its name in the error table."""

    subject: str
    steps: Sequence[Step]
    tables: Mapping[str, Callable[[Work], Table]]
    exact: Mapping[str, float | complex]
    names: Callable[[str], Words]
    drawing: Drawing
    style: Style

    def topic(self) -> Topic:
        room = Room(SIZES[self.drawing.size or DEFAULT_SIZE])
        trial = self._work({s.key: self._fixed(s) or s.span / _TRIAL for s in self.steps})
        figures = [self._panel(step, trial, room) for step in self.steps]
        *tables, errors = (
            table_pieces(name, make, trial, self.style, room)
            for name, make in {**self.tables, "errors": self._errors}.items()
        )
        values = [piece for table in tables for piece in table]
        orders: list[Order[Work]] = [
            (*figures[:cut], *values, *figures[cut:], *errors)
            for cut in range(len(figures), -1, -1)
        ]
        orders.append((*figures[:-1], *values, *errors, figures[-1]))
        work, sheets = lay_out(orders, (), self.subject, self.drawing.size, self._work)
        scales = {step.key: work.boards[step.key].scale for step in self.steps if step.unit}
        return Topic(sheets, self._checks(work), scales)

    def _work(self, scales: Mapping[str, float]) -> Work:
        work = Work()
        for step in self.steps:
            work.boards[step.key] = board = self._board(step, scales[step.key], work)
            work.readings |= board.readings
        return work

    def _board(self, step: Step, scale: float, earlier: Work) -> Worksheet:
        board = Worksheet(scale, self.drawing.ruler)
        step.construct(board, earlier.readings)
        return board

    def _fixed(self, step: Step) -> float | None:
        scale = self.drawing.scales.get(step.key)
        if scale and not _LEGIBLE <= (length := step.span / scale) <= 2 * _LONGEST["A0"]:
            cause = f"at this coefficient the figure '{step.name}' takes {length:.3g} mm"
            raise JobError(f"drawing.{step.key}", cause)
        return scale

    def _scales(self, step: Step) -> list[float]:
        if fixed := self._fixed(step):
            return [fixed]
        longest = _LONGEST.get(self.drawing.size or "", step.longest)
        if step.unit:
            return round_scales(step.span, _SHORTEST, longest)
        count = int(math.log(longest / _SHORTEST, 1.15))
        return [step.span / longest * 1.15**n for n in range(count)]

    def _heading(self, step: Step, scale: float) -> Paragraph:
        coefficient = [self.style.coefficient(step.index, scale, step.unit)] if step.unit else []
        return self.style.heading(step.title, *coefficient, *step.notes)

    def _panel(self, step: Step, trial: Work, room: Room) -> Panel[Work]:
        options = []
        for scale in self._scales(step):
            box = bounds(self._board(step, scale, trial).sketch.shapes).grown(_LABEL_ROOM / 2)
            if room.holds(size := size_under(self._heading(step, scale), box)):
                merit = math.log(step.span / scale)
                draw = partial(self._draw, step)
                options.append(Option(size, size, merit, draw, {step.key: scale}))
        if not options:
            key = step.key if step.key in self.drawing.scales else "size"
            cause = f"the figure '{step.name}' does not fit on {room.size.name}"
            raise JobError(f"drawing.{key}", cause)
        return Panel(step.name, options)

    def _draw(self, step: Step, work: Work, room: Size) -> list[Shape]:
        board = work.boards[step.key]
        return finish(self._heading(step, board.scale), board.sketch, _LABEL_ROOM, self.style)

    def _checks(self, work: Work) -> list[Check]:
        return check_named(work.readings.values(), self.exact, self.drawing.tolerance)

    def _errors(self, work: Work) -> Table:
        named = [(self.names(c.reading.tag.quantity.of), c) for c in self._checks(work)]
        return check_table({"": named}, self.style.language, self.drawing)


def value_table(title: str, rows: Sequence[Sequence[Words]], style: Style, *notes: Words) -> Table:
    """Rows of a name, a unit and a value, under subheadings."""
    say = style.language.say
    headings = [[say("tables.quantity")], [say("tables.unit")], [say("exercise.value")]]
    return Table(title, headings, rows, notes, flush_left=True)
