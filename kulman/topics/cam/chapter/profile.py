"""The profiles by inverted motion, with the roller's radius or the face's diameter."""

from collections.abc import Iterator

from drafting.analytic.cam.sizing import ROLLER_TO_CURVATURE, ROLLER_TO_RADIUS, roller_limits
from drafting.paper.lettering import Symbol
from kulman.topics.cam.chapter.values import CamValues
from kulman.topics.cam.notation import LEAST_CURVATURE
from sheets.formula import worked
from sheets.note.author import Author, on_paper, prose
from sheets.note.document import Block, Equation


def profile_blocks(author: Author, v: CamValues) -> Iterator[Block]:
    cam, design, text = v.cam, v.design, author.text
    figure = author.figure(text("cam.profile"), v.topic, "cam profile")
    mu = author.coefficient("l", v.work.profile.board.scale, "m")
    rays = "rocker" if cam.pivot else "offset" if design.sizes.offset and not v.flat else "central"
    sentences = [
        text("note_cam.inversion", figure=figure, mu=mu),
        text(f"note_cam.{rays}_rays", radius=v.radius.name),
        text(f"note_cam_profiles.{'roller' if cam.pivot else cam.follower.value}"),
    ]
    yield author.heading("note_cam.profile")
    yield prose(sentences)
    yield figure
    if not (curvature := v.work.curvature):
        face = v.length(Symbol("d", "min"), 2 * design.face_radius)
        sheet = author.sheet_number(v.topic, "cam curvature")
        yield author.paragraph("note_cam.face", face=face, sheet=sheet)
        return
    measured = author.measured(LEAST_CURVATURE, on_paper(LEAST_CURVATURE), curvature.reading, mu)
    sentences = [text("note_cam.curvature", measured=measured, exact=v.least_curvature)]
    if cam.follower.has_roller:
        limits = roller_limits(design.sizes, design.curvature_radius)
        first, second = (
            v.length(Symbol("r", f"{v.notation.roller.lower}{number}"), limit)
            for number, limit in enumerate(limits, 1)
        )
        yield prose([*sentences, text("note_cam.roller_limits")])
        yield Equation(
            [
                worked(first, ROLLER_TO_CURVATURE * v.least_curvature),
                worked(second, ROLLER_TO_RADIUS * v.radius),
            ]
        )
        roller = "given" if cam.roller_radius else "adopted"
        if design.sizes.roller_radius > min(limits) * (1 + 1e-9):
            roller = "large"
        sentences = [text(f"note_cam.{roller}_roller", roller=v.roller)]
    sheet, (rise, back) = author.sheet_number(v.topic, "cam pressure angle"), v.steepest
    sentences.append(text("note_cam.pressure", sheet=sheet, rise=rise, back=back))
    yield prose(sentences)
