"""The follower's law with its peak values, and its diagrams by graphic integration."""

import math
from collections.abc import Iterator

from drafting.analytic.cam.motion import peaks
from drafting.model.cam_laws import Law
from drafting.paper.lettering import Symbol
from kulman.topics.cam.chapter.values import CamValues
from sheets.formula import PI, Result, Value, call, name, relation, stated, worked
from sheets.note.author import Author, on_paper, prose
from sheets.note.document import Block, Equation, Inline

_K = Value(name("k"), math.nan)  # stands among symbols only
_F, _F1, _F2 = (call(name(f"f{primes}"), _K) for primes in ("", "′", "″"))
# f″ and f of the laws that one formula gives
SMOOTH_LAWS = {
    "linear": (6 * (1 - 2 * _K), 3 * _K**2 - 2 * _K**3),
    "cosine": (PI**2 / 2 * call("cos", PI * _K), (1 - call("cos", PI * _K)) / 2),
    "sine": (2 * PI * call("sin", 2 * PI * _K), _K - call("sin", 2 * PI * _K) / (2 * PI)),
    "polynomial": (60 * _K * (1 - _K) * (1 - 2 * _K), 10 * _K**3 - 15 * _K**4 + 6 * _K**5),
}
_MOST_KNOTS_LISTED = 12


def law_blocks(author: Author, v: CamValues) -> Iterator[Block]:
    cam, text = v.cam, author.text
    task = text(f"note_cam_tasks.{cam.follower.value}", lift=v.lift, arm=v.arm, swing=v.swing)
    sentences = [task, text("note_cam.ccw" if cam.sense > 0 else "note_cam.cw")]
    if cam.pivot:
        swing = author.value(v.swing.name, cam.lift / cam.arm, "rad")
        sentences.append(text("note_cam.arc", lift=worked(v.lift, v.arm * swing)))
    yield author.heading("note_cam.law")
    yield prose([*sentences, text("note_cam.analogues")])
    phase, h = name("Φ"), v.lift
    lines = [
        relation(name("s"), "=", h * _F, ";", name("s′"), "=", h * _F1 / phase).then(
            ";", name("s″"), "=", h * _F2 / phase**2
        )
    ]
    meanings = [
        (phase, text("note_cam.phase")),
        (_K, text("note_cam.share")),
        (_F, text("note_cam.unit_law")),
    ]
    yield Equation(lines, meanings)

    rise, back = cam.strokes
    for stroke, moving, key in zip(cam.strokes, v.design.strokes, ("rise", "return"), strict=True):
        if not stroke.rising and (rise.law, rise.angle) == (back.law, back.angle):
            yield author.paragraph("note_cam.symmetric")
            break
        degrees = v.phases[key]
        angle = author.value(degrees.name, math.radians(stroke.angle), "rad")
        delta, xi = (
            author.value(letter, x) for letter, x in zip("δξ", peaks(stroke.law), strict=True)
        )
        span = stated(degrees).then("=", Result(angle))
        sentences = [text(f"note_cam.on_{key}", angle=span, law=v.notation.law(stroke))]
        if stroke.rising or rise.law != back.law:
            sentences.append(_shape(author, stroke.law))
        yield prose([*sentences, text("note_cam.peaks", delta=delta, xi=xi)])
        fastest = v.length(Symbol("s′", "max"), abs(moving.v).max())
        hardest = v.length(Symbol("s″", "max"), abs(moving.a).max())
        yield Equation([worked(fastest, delta * h / angle), worked(hardest, xi * h / angle**2)])


def _shape(author: Author, law: Law) -> list[Inline]:
    if law.name in SMOOTH_LAWS:
        second, whole = SMOOTH_LAWS[law.name]
        return author.text(
            "note_cam.smooth", second=relation(_F2, "=", second), whole=relation(_F, "=", whole)
        )
    knots = dict.fromkeys((round(k, 9), round(a, 9)) for k, a in law.knots)
    if len(knots) > _MOST_KNOTS_LISTED:
        return author.text("note_cam.tabulated", second=_F2)
    points = (f"({'; '.join(author.language.exact(x, 4) for x in knot)})" for knot in knots)
    return author.text("note_cam.broken", second=_F2, points=", ".join(points))


def diagram_blocks(author: Author, v: CamValues) -> Iterator[Block]:
    diagrams, scales = v.work.diagrams, v.work.diagrams.scales
    mu_a, mu_v, mu_s = (
        author.coefficient(index, scale, "m")
        for index, scale in zip(("s″", "s′", "s"), scales[1:], strict=True)
    )
    mu_phi = author.coefficient("φ", math.radians(scales.phi), "rad")
    both = stated(author.coefficient("φ", scales.phi, "deg")).then("=", Result(mu_phi))
    first, second = (
        author.value(Symbol("H", str(number)), distance, "mm", 0.1)
        for number, distance in enumerate(scales.pole_distances, 1)
    )
    yield author.heading("cam.diagrams")
    yield author.paragraph(
        "note_cam.integration",
        sheet=author.sheet_number(v.topic, "cam diagrams"),
        divisions=v.cam.divisions,
        mu_phi=both,
        mu_a=mu_a,
        mu_v=mu_v,
        mu_s=mu_s,
    )
    yield Equation([worked(first, mu_v / (mu_a * mu_phi)), worked(second, mu_s / (mu_v * mu_phi))])
    yield author.paragraph("note_cam.ordinates", position=v.cam.positions[v.example].name)
    yield Equation(
        [
            author.measured(letter, on_paper(Symbol(letter)), readings[v.example], mu)
            for letter, readings, mu in (
                ("s′", diagrams.velocities, mu_v),
                ("s", diagrams.displacements, mu_s),
            )
        ]
    )
