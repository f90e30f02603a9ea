"""Which line of an edited drawing stands for each measured segment of the sheet as it was drawn.

Handles are no guide, as a CAD program may give them out anew. A line is known by the name that it
carries; failing that, by where its ends lie among its neighbours, wherever those have been moved.
"""

from collections import Counter
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass

from drafting.paper.geometry import Point
from drafting.paper.pens import Pen
from drafting.paper.shapes import Line
from sheets.writers.dxf_entities import name_of

_SAME = 0.02  # mm; programs round what they save
_SNAP = 1.5  # mm by which a line drawn anew may miss the point that it starts from
_ASIDE = 0.25  # of its length, by which both ends of such a line may be off
_TELLING = 2.0  # mm; a shorter line is like too many others
_NEIGHBOURS = 10

Figures = Sequence[Sequence[Line]]


@dataclass(frozen=True, eq=False)
class Stroke:
    """A straight line of the file, with the `name` that Kulman gave it if it still has one."""

    start: Point
    end: Point
    layer: str
    name: tuple[str, ...] = ()


class _Index:
    """Strokes by their length and direction, which moving does not change."""

    def __init__(self, strokes: Sequence[Stroke]) -> None:
        self._cells: dict[tuple[int, int], list[Stroke]] = {}
        for stroke in strokes:
            self._cells.setdefault(_cell(stroke.end - stroke.start), []).append(stroke)

    def like(self, vector: Point) -> list[Stroke]:
        cells = {_cell(vector + _SAME * complex(x, y)) for x in (-1, 1) for y in (-1, 1)}
        near = (stroke for cell in sorted(cells) for stroke in self._cells.get(cell, ()))
        return [stroke for stroke in near if abs(stroke.end - stroke.start - vector) < _SAME]


def similarity(figures: Figures, strokes: Sequence[Stroke]) -> float:
    """The share of a sheet's lines that the file has. Tables and frames are alike on any sheet."""
    index = _Index(strokes)
    vectors = [line.end - line.start for lines in figures for line in lines]
    slanted = {v for v in vectors if min(abs(v.real), abs(v.imag)) > _SAME and abs(v) > 5}
    telling = slanted | {ln.end - ln.start for lines in figures for ln in lines if ln.tag}
    return sum(bool(index.like(vector)) for vector in telling) / max(len(telling), 1)


def trace(
    figures: Figures, strokes: Sequence[Stroke]
) -> dict[Hashable, tuple[Line, Stroke | None]]:
    """Each tagged line with its stroke, which runs the same way."""
    index = _Index(strokes)
    named: dict[tuple[str, ...], list[Stroke]] = {}
    for stroke in strokes:
        named.setdefault(stroke.name, []).append(stroke)
    tagged = {line.tag: (line, lines) for lines in figures for line in lines if line.tag}
    names = {name_of(tag) for tag in tagged}
    new = _new(figures, strokes, index)

    found: dict[Hashable, Stroke] = {}
    bids: list[tuple[tuple[int, float], Hashable, Stroke, Stroke]] = []
    for tag, (line, lines) in tagged.items():
        own = named.get(name_of(tag), [])
        if len(own) == 1:
            found[tag] = own[0]
            continue
        shift = _shift(line, lines, index)
        start, end = line.start + shift, line.end + shift
        if own:  # a copy has the name too
            found[tag] = min(own, key=lambda s: abs(s.start - start) + abs(s.end - end))
            continue
        unchanged = [s for s in index.like(end - start) if s.layer == line.pen.name]
        for stroke in {*unchanged, *new}:
            if stroke.name not in names:
                bids += [(cost, tag, stroke, laid) for cost, laid in _fits(stroke, start, end)]
    taken: set[Stroke] = set()
    for _, tag, stroke, laid in sorted(bids, key=lambda bid: bid[0]):
        if tag not in found and stroke not in taken:
            found[tag] = laid
            taken.add(stroke)
    return {tag: (line, found.get(tag)) for tag, (line, _) in tagged.items()}


def _new(figures: Figures, strokes: Sequence[Stroke], index: _Index) -> list[Stroke]:
    """The strokes that may be a vector drawn anew: all but the sheet's other lines."""
    layers_kept = bool({stroke.layer for stroke in strokes} & set(Pen.__members__))
    old = {
        stroke
        for lines in figures
        for line in lines
        if not line.tag
        for stroke in index.like(line.end - line.start)
        if stroke.layer == line.pen.name or not layers_kept
    }
    vectors = {
        stroke
        for lines in figures
        for line in lines
        if line.tag and not layers_kept
        for stroke in index.like(line.end - line.start)
    }
    return [s for s in strokes if (s in vectors or s not in old) and "FRAME" not in s.layer]


def _shift(line: Line, lines: Sequence[Line], index: _Index) -> Point:
    """How far most of the lines nearest to this one have been moved."""

    def distance(other: Line) -> float:
        return min(abs(a - b) for a in (other.start, other.end) for b in (line.start, line.end))

    telling = (other for other in lines if abs(other.end - other.start) > _TELLING)
    votes = Counter[Point]()
    for other in sorted(telling, key=distance)[:_NEIGHBOURS]:
        shifts = (stroke.start - other.start for stroke in index.like(other.end - other.start))
        votes.update({complex(round(s.real, 1), round(s.imag, 1)) for s in shifts})
    return max(votes, key=lambda shift: (votes[shift], -abs(shift)), default=0j)


def _fits(stroke: Stroke, start: Point, end: Point) -> Iterator[tuple[tuple[int, float], Stroke]]:
    """The stroke, either way round, with how badly it fits: an untouched line comes first."""
    for first, last in ((stroke.start, stroke.end), (stroke.end, stroke.start)):
        near, far = sorted((abs(first - start), abs(last - end)))
        length = abs(end - start)
        if far < _SNAP + _ASIDE * length or (near < _SNAP and length > _SAME):
            rank = 0 if far < 0.1 else 1 if near < _SNAP else 2
            yield (rank, near + far), Stroke(first, last, stroke.layer)


def _cell(vector: Point) -> tuple[int, int]:
    return round(vector.real), round(vector.imag)
