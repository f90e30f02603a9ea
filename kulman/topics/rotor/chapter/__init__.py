"""The chapter on a rotor train: its reduced inertia, its run-up and its run-down."""

from collections.abc import Iterator

from kulman.topics.rotor.chapter.runs import RunDown, RunUp
from kulman.topics.rotor.chapter.train import Train
from kulman.topics.rotor.sheet import RotorWork
from kulman.topics.rotor.train import inertia_symbols
from sheets.formula import Expression, Value, name, total, worked
from sheets.note.author import Author
from sheets.note.document import Block, Chapter, Equation, Given


def chapters(author: Author) -> Iterator[Chapter]:
    topic = author.album.part("rotor", RotorWork)
    runs = topic.work
    train = Train(author, topic)
    inertias = [
        [
            author.given(s, inertia, "kg_m2")
            for s, inertia in zip(names, shaft.inertias, strict=True)
        ]
        for shaft, names in zip(runs.rotor.shafts, inertia_symbols(runs.rotor), strict=True)
    ]
    parts: list[RunUp | RunDown] = [RunUp(train, runs.up)] if runs.up else []
    parts += [RunDown(train, runs.down)] if runs.down else []
    errors = author.table(runs.errors(topic.scales))
    blocks = [
        *_reduction(train, inertias),
        *(block for part in parts for block in part.blocks()),
        author.paragraph("note_dynamics_rotor.compared", table=errors),
        errors,
    ]
    yield Chapter(
        author.say("rotor." + "_and_".join(figure.section for figure in runs.figures)),
        blocks,
        [*_given(train, inertias), *(row for part in parts for row in part.given())],
        [part.finding() for part in parts],
        author.keywords("note_dynamics_rotor"),
    )


def _reduction(train: Train, inertias: list[list[Value]]) -> Iterator[Block]:
    author = train.author
    picture = author.figure(author.text("rotor.scheme"), train.topic, "rotor train")
    yield author.heading("rotor_table.reduced")
    yield author.paragraph("note_dynamics_rotor.aim", figure=picture)
    parts: list[Expression] = list(inertias[0])
    for index, own in enumerate(inertias[1:], 1):
        parts.append(total(own) / train.ratio(index) ** 2)
    meaning = name("u", "1k"), author.text("note_dynamics_rotor.ratio")
    formula = total(parts)
    yield Equation([worked(train.inertia, formula)], [meaning] if inertias[1:] else [])
    yield picture


def _given(train: Train, inertias: list[list[Value]]) -> Iterator[Given]:
    text = train.author.text
    for index, own in enumerate(inertias):
        yield from ((text("rotor_table.inertia", shaft=index + 1), inertia) for inertia in own)
        if index:
            yield text("rotor_table.ratio"), train.ratio(index)
    if train.resistance:
        yield text("rotor_table.resistance"), train.resistance
