"""A planetary gear or a train: stage after stage by formula, and then the whole on the board."""

from collections.abc import Iterator, Sequence
from functools import reduce
from operator import mul

from drafting.analytic.gears import willis
from drafting.model.gears import Gearing
from drafting.model.gears.arrangement import Arrangement
from drafting.model.gears.train import Stage
from drafting.notation.gears import ratio_symbol
from kulman.topics.gears.chapter.stage import StageValues, ratio_blocks, speed_blocks
from kulman.topics.gears.chapter.teeth import Teeth, wanted_ratio
from kulman.topics.gears.chapter.velocities import velocity_blocks
from kulman.topics.gears.train_tables import speeds_table
from kulman.topics.gears.work import GearWork
from sheets.formula import Value, worked
from sheets.note.author import Author, joined, prose, statements
from sheets.note.document import Block, Chapter, Equation, Given, Paragraph, Text
from sheets.topic import DrawnTopic


def train_part(author: Author, topic: DrawnTopic[GearWork], name: str) -> Chapter:
    work = topic.work
    solved, text = work.design.trains[name], author.text
    arrangement, speeds = solved.arrangement, willis.speeds(solved.arrangement)
    several = len(arrangement.sections) > 1
    stages = [
        StageValues(author, section, speeds, str(number) * several)
        for number, section in enumerate(arrangement.sections, 1)
    ]
    asked = next(train for train in author.job.task(Gearing).trains if train.name == name)
    teeth = [Teeth(author, v, stage) for v, stage in zip(stages, asked.stages, strict=True)]
    figure = author.figure(text(f"note_trains.{name}_figure"), topic, name)
    overall = ratio_symbol(arrangement.input, arrangement.output)
    ratio = author.precise(overall, willis.train_ratio(arrangement))
    efficiency = author.value("η", willis.train_efficiency(arrangement), step=0.001)

    blocks: list[Block] = [author.heading(f"trains.{name}")]
    if several:
        blocks += [author.paragraph("note_trains.stages", figure=figure), figure]
        for number, (own, sets) in enumerate(zip(teeth, solved.candidates, strict=True), 1):
            blocks.append(author.heading("note_trains.stage", 3, number=number))
            blocks += [Paragraph(_members(author, own.v)), *_stage(author, own, sets)]
        blocks += _whole(author, arrangement, stages, ratio, efficiency)
    else:
        sentences = [text("note_trains.scheme", figure=figure), _members(author, stages[0])]
        blocks += [prose(sentences), figure]
        blocks += _stage(author, teeth[0], solved.candidates[0])
    blocks += velocity_blocks(author, work.trains[name], figure)

    finding = text(
        f"note_trains.{name}_finding",
        teeth=statements([z for v in stages for z in v.teeth]),
        ratio=ratio,
        efficiency=efficiency,
    )
    if any(solved.warnings()):
        finding += [" ", *text("note_trains.faulty")]
    title = author.say(f"trains.{name}")
    given = _given(author, name, teeth, stages[0].omegas[arrangement.input])
    keywords = [title.lower(), author.say("note_trains.keyword")]
    return Chapter(title, blocks, list(given), [finding], keywords)


def _members(author: Author, v: StageValues) -> Text:
    if scheme := v.stage.scheme:
        sentences = [f"note_gear_schemes.{scheme.value}", "note_trains.roles"]
        return joined((author.text(key, **v.symbols()) for key in sentences), " ")
    wheels = v.section.wheels
    texts = [author.text("note_trains.fixed_axes", **v.symbols())]
    texts += [author.text("note_trains.ring", wheel=w.name) for w in wheels if w.ring]
    return joined(texts, " ")


def _stage(author: Author, teeth: Teeth, candidates: Sequence[Stage]) -> Iterator[Block]:
    yield from teeth.origin(candidates)
    yield from ratio_blocks(author, teeth.v)
    if teeth.stage.scheme:
        yield from teeth.conditions()
    yield from speed_blocks(author, teeth.v)


def _whole(
    author: Author, train: Arrangement, stages: Sequence[StageValues], ratio: Value, eta: Value
) -> Iterator[Block]:
    yield author.heading("note_trains.whole", 3)
    yield author.paragraph("note_trains.product")
    ratios, etas = [v.ratio for v in stages], [v.efficiency for v in stages]
    yield Equation([worked(ratio, reduce(mul, ratios)), worked(eta, reduce(mul, etas))])
    table = author.table(speeds_table(train, author.language), notes=False)
    yield from (author.paragraph("note_trains.table", table=table), table)


def _given(author: Author, name: str, stages: Sequence[Teeth], speed: Value) -> Iterator[Given]:
    title = author.say(f"trains.{name}")
    yield author.text("note_trains.given_speed", title=title), speed
    for number, teeth in enumerate(stages, 1):
        asked = teeth.asked
        if len(stages) > 1:
            title = author.say("note_trains.stage", number=number)
        if asked.ratio:
            wanted = wanted_ratio(author, teeth.v)
            yield author.text("note_trains.given_ratio", title=title), wanted
        if known := [z for z, given in zip(teeth.v.teeth, asked.teeth, strict=False) if given]:
            yield author.text("note_trains.given_counts", title=title), statements(known)
        if asked.planets:
            yield author.text("note_trains.given_planets", title=title), teeth.planets
        for module in teeth.modules[: len(set(asked.modules))]:
            yield author.text("note_trains.given_module", title=title), module
