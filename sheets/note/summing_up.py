"""The parts that speak of the project as a whole: abstract, introduction and conclusions."""

from collections.abc import Iterator, Sequence

from drafting.checks.check import Check
from sheets.check_table import NONE, OF_AMPLITUDE
from sheets.note.author import Author, prose
from sheets.note.document import Block, Chapter, Count, Paragraph, Table, Text


def abstract(author: Author, chapters: Sequence[Chapter]) -> Chapter:
    title = author.job.project.title
    keywords = dict.fromkeys(word.upper() for chapter in chapters for word in chapter.keywords)
    blocks = [
        author.paragraph(
            "note_abstract.volume",
            pages=Count("pages"),
            figures=Count("figures"),
            tables=Count("tables"),
            sources=Count("sources"),
            sheets=len(author.album.sheets),
        ),
        Paragraph([", ".join(keywords) + "."]),
        *[author.paragraph("note_assignment.subject", title=title)] * bool(title),
        author.paragraph("note_abstract.methods"),
        prose(chapter.findings[-1] for chapter in chapters if chapter.findings),
        prose(_verdict(author)),
    ]
    return Chapter(author.say("note_abstract.title"), blocks)


def introduction(author: Author) -> Chapter:
    drawing = author.job.drawing
    ruler = author.given("Δ", drawing.ruler, "mm")
    blocks = [
        author.paragraph("note_introduction.aim"),
        author.paragraph(
            "note_introduction.ruler" if drawing.ruler else "note_introduction.exact", ruler=ruler
        ),
        author.paragraph(
            "note_introduction.checks", tolerance=author.given("δ", drawing.tolerance, "%")
        ),
        author.paragraph("note_introduction.signs"),
    ]
    return Chapter(author.say("note_introduction.title"), blocks)


def conclusions(author: Author, chapters: Sequence[Chapter]) -> Chapter:
    blocks: list[Block] = [prose(c.findings) for c in chapters if c.findings]
    keys = "part", "count", "worst", "short", "failed"
    headings = [author.text(f"note_conclusions.{key}") for key in keys]
    rows = list(_errors(author))
    marked = any(str(row[2][0]).endswith(OF_AMPLITUDE) for row in rows)
    notes = [author.text("tables.of_amplitude")] * marked
    table = Table(author.text("note_conclusions.table"), headings, rows, notes, True)
    blocks += [
        prose([*_verdict(author), author.text("note_conclusions.errors", table=table)]),
        *_closing(author),
        table,
    ]
    return Chapter(author.say("note_conclusions.title"), blocks)


def _errors(author: Author) -> Iterator[list[Text]]:
    for name, parts in author.album.drawn.items():
        if not (checks := [check for part in parts for check in part.checks]):
            continue
        percent, of_amplitude = _worst_percent(checks)
        cells = (
            author.say(f"note_parts.{name}"),
            str(len(checks)),
            NONE
            if percent is None
            else author.language.number(percent, 0.01) + OF_AMPLITUDE * of_amplitude,
            str(sum(check.short for check in checks)),
            str(sum(not check.ok for check in checks)),
        )
        yield [[cell] for cell in cells]


def _worst_percent(checks: Sequence[Check]) -> tuple[float | None, bool]:
    """And whether it is a share of an amplitude. Short segments are judged in millimetres."""
    percents = (
        (check.error_percent, check.amplitude is not None)
        for check in checks
        if not check.short and check.error_percent is not None
    )
    return max(percents, default=(None, False))


def _verdict(author: Author) -> Iterator[Text]:
    checks = [check for topic in author.album.topics for check in topic.checks]
    failed = sum(not check.ok for check in checks)
    percent, of_amplitude = _worst_percent(checks)
    yield author.text(
        "note_conclusions.some_fail" if failed else "note_conclusions.all_hold",
        count=len(checks),
        failed=failed,
        worst=author.value("δ", percent or 0, "%", 0.01),
        tolerance=author.given("δ", author.job.drawing.tolerance, "%"),
    )
    if of_amplitude:
        yield author.text("note_conclusions.of_amplitude")


def _closing(author: Author) -> Iterator[Block]:
    """They check the program and not the student's work, so the note speaks of a failure only."""
    checks = author.album.closing
    if failed := sum(not check.ok for check in checks):
        yield prose([author.text("note_conclusions.closing", count=len(checks), failed=failed)])
