"""The assignment's data: what each chapter was given."""

from collections.abc import Sequence

from sheets.check_table import NONE
from sheets.formula import Result, Value
from sheets.note.author import Author
from sheets.note.document import Block, Chapter, Table, Text


def assignment(author: Author, chapters: Sequence[Chapter]) -> Chapter:
    job = author.job
    openings = [chapter.opening for chapter in chapters if chapter.opening]
    sections = {title: rows for opening in openings for title, rows in opening.given.items()}
    sections |= {chapter.title: chapter.given for chapter in chapters}
    rows: list[Sequence[Text]] = []
    for title, given in sections.items():
        rows += [[[title]]] * bool(given) + [_row(*each) for each in given]
    titles = "; ".join(chapter.title[0].lower() + chapter.title[1:] for chapter in chapters)
    blocks: list[Block] = [author.paragraph("note_assignment.parts", parts=titles)]
    if job.project.title:
        blocks.insert(0, author.paragraph("note_assignment.subject", title=job.project.title))
    if rows:
        headings = [author.text(f"note_assignment.{key}") for key in ("name", "symbol", "value")]
        table = Table(author.text("note_assignment.table"), headings, rows, flush_left=True)
        blocks += [author.paragraph("note_assignment.data", table=table), table]
    blocks += (block for opening in openings for block in opening.blocks)
    return Chapter(author.say("note_assignment.title"), blocks)


def _row(name: Text, value: Value | Text) -> list[Text]:
    return [name, [value], [Result(value)]] if isinstance(value, Value) else [name, [NONE], value]
