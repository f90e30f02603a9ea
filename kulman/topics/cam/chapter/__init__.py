"""The chapter on the cam: its law, its least radius, its profile, and the exact formulas."""

from collections.abc import Iterator

from kulman.topics.cam.chapter.exact import exact_blocks
from kulman.topics.cam.chapter.least_radius import radius_blocks
from kulman.topics.cam.chapter.motion import diagram_blocks, law_blocks
from kulman.topics.cam.chapter.profile import profile_blocks
from kulman.topics.cam.chapter.values import CamValues
from kulman.topics.cam.tables import Tables
from kulman.topics.cam.work import CamWork
from sheets.note.author import Author
from sheets.note.document import Chapter, Given, Text


def chapters(author: Author) -> Iterator[Chapter]:
    topic = author.album.part("cam", CamWork)
    v, tables = CamValues(author, topic), Tables(topic.work, author.language)
    coordinates = author.table(tables.coordinates())
    errors = author.table(tables.errors(), author.text("note_cam.errors"))
    blocks = [
        *law_blocks(author, v),
        *diagram_blocks(author, v),
        *radius_blocks(author, v),
        *profile_blocks(author, v),
        *exact_blocks(author, v),
        author.paragraph("note_cam.tables", coordinates=coordinates, errors=errors),
        coordinates,
        errors,
    ]
    keywords = [author.say("note_cam.keyword"), author.say("cam.profile").lower()]
    yield Chapter(
        author.say("cam.subject"),
        blocks,
        list(_given(author, v)),
        [_finding(author, v)],
        keywords,
    )


def _given(author: Author, v: CamValues) -> Iterator[Given]:
    cam, text = v.cam, author.text
    yield text("cam.follower"), text(f"cam_followers.{cam.follower.value}")
    if cam.pivot:
        yield text("cam.arm"), v.arm
        yield text("cam.swing"), v.swing
    else:
        yield text("cam.lift"), v.lift
    yield from ((text(f"cam.{name}"), angle) for name, angle in v.phases.items())
    for stroke, name in zip(cam.strokes, ("rise", "return"), strict=True):
        yield text(f"cam.{name}_law"), [v.notation.law(stroke)]
    if v.flat:
        yield text("cam.allowed_curvature"), v.allowed_curvature
    elif len({stroke.pressure_angle for stroke in cam.strokes}) == 1:
        yield text("cam.allowed_pressure"), v.allowed(cam.strokes[0])
    else:
        for stroke, name in zip(cam.strokes, ("rise", "return"), strict=True):
            if stroke.pressure_angle < 90:
                yield text(f"note_cam.allowed_on_{name}"), v.allowed(stroke)
    if cam.offset:
        yield text("cam.offset"), v.offset(v.design.sizes)
    if cam.centre_distance:
        yield text("cam.centre_distance"), v.distance


def _finding(author: Author, v: CamValues) -> Text:
    return author.text(
        f"note_cam_findings.{v.cam.follower.value}",
        radius=v.radius,
        least=v.least_radius,
        roller=v.roller,
        distance=v.distance,
        curvature=v.least_curvature,
        pressure=v.angle(v.steepest[0].name, max(v.design.pressure_angles), 0.1),
    )
