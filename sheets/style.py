"""How words look on a sheet: the language, the lettering, and blocks of lines."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from drafting.model.errors import JobError
from drafting.model.job import Drawing
from drafting.model.messages import Message
from drafting.paper.fonts import Font, FontError
from drafting.paper.geometry import Box, Point
from drafting.paper.lettering import LARGE, NORMAL, TITLE, Inscription, Lettering, Symbol, Words
from drafting.paper.shapes import Shape
from sheets.language import Language

_LINE_GAP = 0.45  # of the height, between the ink of one line and the next

Align = Literal["left", "centre"]


class Paragraph:
    """Lines of text one under another."""

    def __init__(self, lines: Sequence[tuple[Inscription, float]], align: Align) -> None:
        self._align = align
        self._lines: list[tuple[Inscription, float]] = []
        self.width = max((line.box.right for line, _ in lines), default=0.0)
        depth = gap = 0.0
        for line, height in lines:
            baseline = depth + gap + max(line.box.top, height)
            self._lines.append((line, baseline))
            depth, gap = baseline + max(-line.box.bottom, 0.3 * height), _LINE_GAP * height
        self.height = depth

    @property
    def ink(self) -> Box | None:
        """What `centred(0)` covers, if anything."""
        boxes = [line.box.moved(start) for line, start in self._starts() if line.shapes]
        return Box.union(boxes) if boxes else None

    def centred(self, top: Point, turn: Point = 1) -> list[Shape]:
        """With the middle of its upper edge at `top`, however its lines are aligned."""
        return [s for line, at in self._starts() for s in line.at(top + at * turn, turn=turn)]

    def _starts(self) -> Iterator[tuple[Inscription, Point]]:
        for line, depth in self._lines:
            yield line, complex(-(self.width if self._align == "left" else line.width) / 2, -depth)


@dataclass(frozen=True)
class Style:
    """Figures are `compact` on a shared sheet: they may be smaller than they otherwise get."""

    language: Language
    lettering: Lettering
    title_height: float
    compact: bool = False

    @property
    def caption_height(self) -> float:
        return LARGE if self.title_height > LARGE else NORMAL

    def paragraph(
        self, lines: Sequence[Words], height: float, align: Align = "centre"
    ) -> Paragraph:
        return Paragraph([(self.lettering.write(line, height), height) for line in lines], align)

    def heading(self, title: str, *notes: Words, continued: bool = False) -> Paragraph:
        if continued:
            title = self.language.say("titles.continued", title=title)
        return self.titled(title, self.title_height, notes, self.caption_height)

    def titled(self, title: str, height: float, notes: Sequence[Words], small: float) -> Paragraph:
        lines: list[tuple[Words, float]] = [(title, height), *((note, small) for note in notes)]
        return Paragraph([(self.lettering.write(line, h), h) for line, h in lines], "centre")

    def wrapped(self, chunks: Sequence[Words], width: float) -> list[Words]:
        """Lines of normal height that break only between the chunks."""
        lines: list[list[str | Symbol]] = []
        used = width
        for chunk in chunks:
            length = self.lettering.write(chunk, NORMAL).width
            if used + length > width:
                lines.append([])
                used = 0
            lines[-1] += [chunk] if isinstance(chunk, str) else chunk
            used += length
        return list(lines)

    def coefficient(self, index: str, scale: float, unit: str) -> Words:
        """μ_v = 0,02 (м/с)/мм"""
        number, written = self.language.coefficient(scale, unit)
        return Symbol("μ", index), f" = {self.language.exact(number)} {written}"


def style_of(drawing: Drawing, language: Language) -> Style:
    try:
        lettering = Lettering(Font(drawing.font) if drawing.font else None)
    except FontError as error:
        raise JobError(
            "drawing.font",
            Message(
                "cannot use '{font}' as a TrueType font: {cause}",
                font=drawing.font,
                cause=error.cause,
            ),
        ) from None
    title_height = LARGE if drawing.size in ("A3", "A4") else TITLE
    return Style(language.with_habits(drawing.habits), lettering, title_height)
