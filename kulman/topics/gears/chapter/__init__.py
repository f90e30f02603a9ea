"""The chapter on gears: the pair, then each train, then graphic against analytic."""

from collections.abc import Iterator

from kulman.topics.gears.chapter.pair import pair_part
from kulman.topics.gears.chapter.train import train_part
from kulman.topics.gears.sheet import errors_table
from kulman.topics.gears.work import GearWork
from sheets.note.author import Author
from sheets.note.document import Block, Chapter


def chapters(author: Author) -> Iterator[Chapter]:
    topic = author.album.part("gears", GearWork)
    work = topic.work
    parts = [pair_part(author, topic)] if work.design.pair else []
    parts += [train_part(author, topic, name) for name in work.trains]
    errors = author.table(errors_table(author.language, work), author.text("note_gears.errors"))
    comparison: list[Block] = [
        author.heading("note_gears.comparison"),
        author.paragraph("note_gears.compared", table=errors),
        errors,
    ]
    yield Chapter(
        author.say("gears.subject"),
        [*(block for part in parts for block in part.blocks), *comparison],
        [row for part in parts for row in part.given],
        [finding for part in parts for finding in part.findings],
        list(dict.fromkeys(word for part in parts for word in part.keywords)),
    )
