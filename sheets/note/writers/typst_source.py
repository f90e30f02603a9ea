"""A set note as calls of the functions in note.typ. No text is ever read as markup."""

from collections.abc import Iterable, Iterator

from sheets.note.setting.blocks import Display, Drawing, Grid, Passage, SetBlock
from sheets.note.setting.frames import FIRST_BLOCK_EXCESS, Frame
from sheets.note.setting.galley import Galley
from sheets.note.setting.styles import (
    LEFT,
    LINE,
    NUMBER_WIDTH,
    PAGE_HEIGHT,
    PAGE_WIDTH,
    POINT,
    RIGHT,
    SIZE,
    WIDTH,
    Style,
)
from sheets.note.writers.typst_tables import table
from sheets.note.writers.typst_text import math, string, text, words

_COUNTERS = {"{sheet}": "context str(here().page())", "{sheets}": "page-count"}


def source(galley: Galley) -> str:
    return "#{\n" + "\n".join(_Source(galley).lines()) + "\n}\n"


class _Source:
    def __init__(self, galley: Galley) -> None:
        self._galley = galley
        self._styles = galley.layout.styles
        self._pictures = self._tables = 0

    def lines(self) -> Iterator[str]:
        galley, layout = self._galley, self._galley.layout
        author = string(galley.author) if galley.author else "()"
        yield f"set document(title: {string(galley.title)}, author: {author}, date: none)"
        yield f'set text({SIZE}pt, lang: "{galley.language}")'
        margin = f"left: {LEFT}mm, right: {RIGHT}mm, top: {layout.top}mm, bottom: {layout.bottom}mm"
        yield f'set page("a4", margin: ({margin}))'
        formula = self._styles["Formula"]
        gaps = f"(top: {formula.before}pt, bottom: {formula.after}pt)"
        yield f"let formula = formula.with(room: {NUMBER_WIDTH}mm, gaps: {gaps})"
        yield from (f"let {key} = {_style(style)}" for key, style in self._styles.items())
        if galley.frames:
            yield f"set page(background: {self._frame(galley.frames.plain)})"
        yield from map(self._passage, galley.title_page)
        if not galley.frames:
            yield f"set page(header: align(right, {_COUNTERS['{sheet}']}), header-ascent: 4mm)"
        yield from self._blocks(galley.front)
        yield from self._contents()
        yield from self._blocks(galley.body)
        yield "[#metadata(none)<end>]"

    def _frame(self, frame: Frame) -> str:
        assert self._galley.frames
        number = len(self._galley.drawings) + 1 + self._galley.frames.index(frame)
        return f"place(top + left, picture({number}, {PAGE_WIDTH}mm, {PAGE_HEIGHT}mm))" + "".join(
            f" + in-cell({box.left}mm, {box.bottom}mm, {box.width}mm, {box.height}mm, "
            f"[#{_COUNTERS[name]}])"
            for name, box in frame.cells.items()
        )

    def _contents(self) -> Iterator[str]:
        galley = self._galley
        if frames := galley.frames:
            yield (
                "set page(background: context if here().page() == locate(<contents>).page() "
                f"{{ {self._frame(frames.first)} }} else {{ {self._frame(frames.following)} }})"
            )
        yield self._passage(galley.contents_heading)
        if frames:
            yield f"place(bottom, float: true, clearance: 0pt, box(height: {FIRST_BLOCK_EXCESS}mm))"
        for heading in galley.listed:
            title = words(heading.outline, WIDTH / (SIZE * POINT))
            yield f"TOC{heading.level}(entry(<{heading.anchor}>, {title}))"

    def _blocks(self, blocks: Iterable[SetBlock]) -> Iterator[str]:
        for block in blocks:
            match block:
                case Passage():
                    yield self._passage(block)
                case Display():
                    yield from _display(block)
                case Grid():
                    yield self._grid(block)
                case Drawing():
                    yield self._drawing(block)

    def _drawing(self, drawing: Drawing) -> str:
        self._pictures += 1
        width, height = drawing.size
        figure = (
            f"block(breakable: false, above: {drawing.before or self._styles['Picture'].before}pt, "
            f"below: {self._styles['Caption'].after}pt, width: 100%, "
            f"align(center, picture({self._pictures}, {width:.3f}mm, {height:.3f}mm)) + "
            f"{self._passage(drawing.caption)})"
        )
        # The text runs on past a figure that has no room left on its page.
        return f"place(bottom, float: true, clearance: 12pt, {figure})"

    def _passage(self, passage: Passage) -> str:
        style = self._styles[passage.style]
        body = text(passage.pieces, (WIDTH - style.left - style.first) / (style.size * POINT))
        if style.first < 0:
            body = f"box(width: {-style.first}mm, {string(passage.label)}) + {body}"
        elif passage.label:
            body = f"{string(passage.label)} + h(0.25em) + {body}"
        arguments = [f"upper({body})" if style.capitals else body]
        if passage.level or passage.opens_page:
            heading = f"heading(level: {passage.level or 1}, {string(passage.outline)})"
            arguments.append(f"mark: [#{heading}<{passage.anchor or 'contents'}>]")
        if passage.opens_page and not passage.label:
            arguments.append("to: center, first: 0mm")
        if passage.keeps:
            arguments.append("keeps: true")
        if passage.before:
            arguments.append(f"before: {passage.before}pt")
        start = "pagebreak(weak: true); " if passage.opens_page else ""
        return f"{start}{passage.style}({', '.join(arguments)})"

    def _grid(self, grid: Grid) -> str:
        style, caption = self._styles["TableCaption"], self._passage(grid.caption)
        notes = "+".join(map(self._passage, grid.notes))
        ruled = table(grid, self._styles[grid.heading[0].style].size, notes)
        above = f"v({grid.caption.before or style.before}pt, weak: true); "
        if grid.whole:
            return f"{above}block(breakable: false, {caption} + {ruled})"
        self._tables += 1
        return (
            f"{above}long-table(<table-{self._tables}>, {caption}, "
            f"{self._passage(grid.continued)}, {style.size * LINE + style.after}pt, top => {ruled})"
        )


def _style(style: Style) -> str:
    justify = style.align == "justify"
    return (
        f"passage.with(to: {'left' if justify else style.align}, justify: {str(justify).lower()}, "
        f"size: {style.size}pt, spacing: {style.spacing}, before: {style.before}pt, "
        f"after: {style.after}pt, inset: {style.left}mm, first: {style.first}mm, "
        f"bold: {str(style.bold).lower()}, keeps: {str(style.keeps).lower()})"
    )


def _display(display: Display) -> Iterator[str]:
    for line in display.lines:
        number = string(f"({display.number.text})") if line is display.lines[-1] else "none"
        options = f"wide: {line.wide}, size: {line.size}pt, keeps: {line.keeps}".lower()
        yield f"formula($ {math(line.row)} $, {number}, {options})"
