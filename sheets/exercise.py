"""A topic of a few constructions, each with a scale of its own, and the tables that follow them."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial

from drafting.checks.check import Check
from drafting.checks.explained import explained, fine_drawing
from drafting.checks.named import check_named
from drafting.graphic.record import Reading
from drafting.graphic.worksheet import Worksheet
from drafting.model.errors import JobError
from drafting.model.job import Drawing
from drafting.model.messages import Message
from drafting.paper.lettering import Words
from drafting.paper.shapes import Shape, bounds, place
from sheets.check_table import check_table, results_table
from sheets.figures import finish, size_under
from sheets.layout.content import Content, Results
from sheets.layout.pages import Sheet
from sheets.layout.panel import Option, Panel, Size
from sheets.layout.room import Room
from sheets.layout.table import Table
from sheets.scales import scale_within
from sheets.style import Paragraph, Style
from sheets.topic import DrawnTopic, SheetDraft

_LABEL_ROOM = 9.0  # mm round a construction
_SHORTEST, _TRIAL = 50.0, 200.0  # mm across a figure
_MOST_RESULTS, _FEW_RESULTS = 8, 3  # rows, on a sheet of its own and on a shared one
_SHARES = 1.0, 0.75, 1.3  # how large the later steps of a figure may be beside its first
_GROWTH = 1.12
_GAPS = 10.0, 40.0  # mm between the steps of one figure: the least and the most
_LEGIBLE = 15.0  # mm across a figure whose coefficient the job fixes
_LONGEST = 2000.0

Readings = Mapping[str, Reading]
Construction = Callable[[Worksheet, Readings], None]


@dataclass(frozen=True, eq=False)
class Step:
    """One construction. `construct` is given an empty worksheet and the earlier steps' readings.

    `span` is about how wide the figure is, in its own unit. With no `unit` it is not to scale.
    It is drawn from `shortest` to `longest` mm across, where there is room.
    """

    name: str
    title: str
    key: str
    span: float
    construct: Construction
    unit: str = "m"
    index: str = "l"
    notes: Sequence[Words] = ()
    shortest: float = 160.0
    longest: float = 420.0


@dataclass
class ExerciseWork:
    exercise: "Exercise"
    scales: Mapping[str, float]
    boards: dict[str, Worksheet] = field(default_factory=dict)
    readings: dict[str, Reading] = field(default_factory=dict)


@dataclass(frozen=True)
class Exercise:
    """A topic of a few constructions, each done once.

    `exact` and `names` give each reading's analytic value and its name in the error table.

    The steps of one of the `figures` stand together. A table named "errors" replaces the usual one.
    """

    subject: str
    figures: Sequence[Sequence[Step]]
    tables: Mapping[str, Callable[[ExerciseWork], Table]]
    exact: Mapping[str, float | complex]
    names: Callable[[str], Words]
    drawing: Drawing
    style: Style
    finer: int = 1
    _sizes: dict[tuple[str, float], Size] = field(default_factory=dict, init=False)

    @property
    def steps(self) -> list[Step]:
        return [step for figure in self.figures for step in figure]

    def draft(
        self,
        results: Mapping[str, object],
        answers: Sequence[str],
        closing: Sequence[Check] = (),
    ) -> SheetDraft[ExerciseWork]:
        def drawn(work: ExerciseWork, sheets: list[Sheet]) -> DrawnTopic[ExerciseWork]:
            scales = {step.key: work.boards[step.key].scale for step in self.steps if step.unit}
            fine = fine_drawing(self.drawing)
            copies = (replace(self, drawing=fine, finer=n)._work(work.scales) for n in (4, 2))
            checks = explained(self._checks(work), *map(self._checks, copies))
            return DrawnTopic(work, sheets, checks, scales, (), results, answers, closing=closing)

        return SheetDraft(self._content(), drawn)

    def _content(self) -> Content[ExerciseWork]:
        room = Room.of(self.drawing, self.style)
        trial = self._work({s.key: self._fixed(s) or s.span / _TRIAL for s in self.steps})
        # The steps of a figure stand apart only where they do not fit together.
        groupings = dict.fromkeys((tuple(map(tuple, self.figures)), tuple(zip(self.steps))))
        orders = [tuple(self._panel(steps, trial, room) for steps in each) for each in groupings]
        return Content(
            self.subject,
            orders,
            self._work,
            Results(min(len(trial.readings), self._rows), self._results),
            {**self.tables, "errors": self.tables.get("errors", self.errors)},
            one_sheet=self.style.compact or bool(self.drawing.size),
            any_size=True,
        )

    def _work(self, scales: Mapping[str, float]) -> ExerciseWork:
        work = ExerciseWork(self, scales)
        for step in self.steps:
            work.boards[step.key] = board = self._board(step, scales[step.key], work)
            work.readings |= board.readings
        return work

    def _board(self, step: Step, scale: float, earlier: ExerciseWork) -> Worksheet:
        board = Worksheet(scale, self.drawing.ruler, self.finer)
        step.construct(board, earlier.readings)
        return board

    def _fixed(self, step: Step) -> float | None:
        scale = self.drawing.scales.get(step.key)
        if scale and not _LEGIBLE <= (length := step.span / scale) <= _LONGEST:
            cause = Message(
                "at this coefficient the figure '{name}' takes {length:.3g} mm",
                name=step.name,
                length=length,
            )
            raise JobError(f"drawing.{step.key}", cause)
        return scale

    def _choices(self, figure: Sequence[Step]) -> list[tuple[float, ...]]:
        """Scales at which the steps of one figure come out about as large as one another."""
        longest = figure[0].longest
        lengths = [longest / _GROWTH**n for n in range(int(math.log(longest / _SHORTEST, _GROWTH)))]

        def scale(step: Step, length: float) -> float:
            usual = scale_within(step.span, length) if step.unit else step.span / length
            return self._fixed(step) or usual

        first, *others = figure
        shares = _SHARES if first.unit else _SHARES[:1]
        mixed = (
            (scale(first, n), *(scale(s, x * n) for s in others)) for n in lengths for x in shares
        )
        return list(dict.fromkeys(mixed))

    def _heading(self, step: Step, scale: float) -> Paragraph:
        coefficient = [self.style.coefficient(step.index, scale, step.unit)] if step.unit else []
        return self.style.heading(step.title, *coefficient, *step.notes)

    def _panel(
        self, figure: Sequence[Step], trial: ExerciseWork, room: Room
    ) -> Panel[ExerciseWork]:
        options, first = [], figure[0]
        for scales in self._choices(figure):
            chosen = list(zip(figure, scales, strict=True))
            sizes = [self._size(step, scale, trial) for step, scale in chosen]
            merit = sum(math.log(step.span / scale) for step, scale in chosen) / len(self.steps)
            shortfall = room.shortfall(first.span / scales[0], first.shortest)
            keyed = {step.key: scale for step, scale in chosen}
            for across in (True, False)[: len(figure)]:
                least, most = (_together(sizes, across, gap) for gap in _GAPS)
                draw = partial(self._draw, figure, across)
                options.append(Option(least, most, merit, draw, keyed, shortfall))
        return room.panel(first.name, options, (step.key for step in figure))

    def _size(self, step: Step, scale: float, trial: ExerciseWork) -> Size:
        if (key := (step.key, scale)) not in self._sizes:
            box = bounds(self._board(step, scale, trial).sketch.shapes)
            self._sizes[key] = size_under(self._heading(step, scale), box.grown(_LABEL_ROOM / 3))
        return self._sizes[key]

    def _draw(
        self, figure: Sequence[Step], across: bool, work: ExerciseWork, room: Size
    ) -> list[Shape]:
        parts = []
        for step in figure:
            board = work.boards[step.key]
            heading = self._heading(step, board.scale)
            parts.append(finish(heading, board.sketch, _LABEL_ROOM, self.style))
        boxes = list(map(bounds, parts))
        lengths = [box.width if across else box.height for box in boxes]
        spare = (room.width if across else room.height) - sum(lengths)
        gap = min(max(spare / max(len(parts) - 1, 1), _GAPS[0] / 2), _GAPS[1])
        shapes, reached = [], 0.0
        for part, box, length in zip(parts, boxes, lengths, strict=True):
            x, y = (reached - box.left, 0.0) if across else (-box.centre.real, -reached)
            shapes += place(part, complex(x, y - box.top))
            reached += length + gap
        return shapes

    def _checks(self, work: ExerciseWork) -> list[Check]:
        return check_named(work.readings.values(), self.exact, self.drawing.tolerance)

    def errors(self, work: ExerciseWork) -> Table:
        return check_table({"": self._named_checks(work)}, self.style.language, self.drawing)

    @property
    def _rows(self) -> int:
        return _FEW_RESULTS if self.style.compact else _MOST_RESULTS

    def _results(self, work: ExerciseWork) -> Table:
        """The last readings are the answers, and the earlier ones a means to them."""
        if "errors" in self.tables:
            return self.tables["errors"](work)
        named = self._named_checks(work)[-self._rows :]
        return results_table(named, self.style.language, self.drawing)

    def _named_checks(self, work: ExerciseWork) -> list[tuple[Words, Check]]:
        return [(self.names(c.reading.tag.quantity.of), c) for c in self._checks(work)]


def _together(sizes: Sequence[Size], across: bool, gap: float) -> Size:
    widths, heights = zip(*sizes, strict=True)
    gaps = gap * (len(sizes) - 1)
    if across:
        return Size(sum(widths) + gaps, max(heights))
    return Size(max(widths), sum(heights) + gaps)


def value_table(title: str, rows: Sequence[Sequence[Words]], style: Style, *notes: Words) -> Table:
    """Rows of a name, a unit and a value, under subheadings."""
    say = style.language.say
    headings = [[say("tables.quantity")], [say("tables.unit")], [say("exercise.value")]]
    return Table(title, headings, rows, notes, flush_left=True)
