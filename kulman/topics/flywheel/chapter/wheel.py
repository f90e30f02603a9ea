"""The dimensions of the wheel that has the inertia needed."""

from collections.abc import Iterator

from drafting.model.flywheel import SPOKES, Flywheel
from drafting.paper.lettering import Symbol
from kulman.topics.flywheel.chapter.steady import Steady
from sheets.formula import (
    PI,
    Expression,
    Value,
    evaluate,
    name,
    total,
    worked,
)
from sheets.note.author import Author, joined
from sheets.note.document import Block, Equation, Paragraph


def dimensions(steady: Steady) -> Iterator[Block]:
    author, wheel, design = steady.author, steady.work.flywheel, steady.machine.dynamics.design
    if not wheel:
        return
    yield author.heading("note_dynamics_wheel.heading")
    needed = steady.flywheel
    if ratio := steady.ratio:
        geared = steady.on_own_shaft(ratio)
        needed = geared.result
        yield author.paragraph("note_dynamics_wheel.geared", ratio=ratio)
        yield Equation([geared.worked()])

    picture = author.figure(author.text("flywheel.title"), steady.topic, "flywheel")
    sizes = _sizes(author, wheel)
    density = Value(name("ρ"), wheel.material.density, author.say("note_dynamics_wheel.density"))
    text = author.text(
        f"note_dynamics_wheel.{wheel.shape}",
        material=author.say(f"flywheel.{wheel.material.name}"),
        density=density,
        figure=picture,
        count=SPOKES,
    )
    chosen = author.text(f"note_dynamics_wheel.{'given' if design.diameter else 'chosen'}")
    listed = (author.text(f"note_dynamics_sizes.{key}", size=size) for key, size in sizes.items())
    sized = author.text("note_dynamics_wheel.sizes", needed=needed, sizes=joined(listed, "; "))
    yield Paragraph([*text, " ", *chosen, " ", *sized])
    parts = list(_parts(author, sizes, density))
    inertia = total([mass * gyration for mass, _, gyration in parts])
    yield Equation(
        [
            *(worked(mass, formula) for mass, formula, _ in parts),
            worked(author.value("m", wheel.mass, "kg"), total([mass for mass, *_ in parts])),
            worked(author.value("J", wheel.inertia, "kg_m2"), inertia),
            steady.rim_speed(wheel).worked(),
        ]
    )
    limit = author.given("v", wheel.material.rim_speed, "m_s")
    verdict = "too_fast" if wheel.too_fast else "strong"
    yield author.paragraph(f"note_dynamics_wheel.{verdict}", limit=limit)
    yield picture


def _sizes(author: Author, wheel: Flywheel) -> dict[str, Value]:
    symbols = {
        "diameter": Symbol("D"),
        "width": Symbol("b"),
        "hub_diameter": Symbol("d", "1"),
        "hub_length": Symbol("l"),
        "bore": Symbol("d"),
    }
    if wheel.shape == "rim":
        symbols |= {
            "inner_diameter": Symbol("D", "1"),
            "spoke_width": Symbol("a"),
            "spoke_thickness": Symbol("c"),
        }
    return {key: author.given(s, getattr(wheel, key) / 1000, "m") for key, s in symbols.items()}


def _parts(
    author: Author, sizes: dict[str, Value], density: Value
) -> Iterator[tuple[Value, Expression, Expression]]:
    """The rim or the disc, the hub, any spokes: a mass, its formula, and J over it."""
    hub = sizes["hub_diameter"]
    inner = sizes.get("inner_diameter", hub)
    rings = (sizes["diameter"], inner, sizes["width"]), (hub, sizes["bore"], sizes["hub_length"])
    parts = [
        (PI * density * width * (outside**2 - inside**2) / 4, (outside**2 + inside**2) / 8)
        for outside, inside, width in rings
    ]
    if inner is not hub:
        width = sizes["spoke_width"]
        mass = SPOKES * density * width * sizes["spoke_thickness"] * (inner - hub) / 2
        parts.append((mass, (inner**2 + inner * hub + hub**2 + width**2) / 12))
    names = "disc" if inner is hub else "rim", "hub", "spokes"
    for part, (mass, gyration) in zip(names, parts, strict=False):
        kilograms = evaluate(mass, lambda value: value.number)
        yield (
            author.value(Symbol("m", author.say(f"note_dynamics_parts.{part}")), kilograms, "kg"),
            mass,
            gyration,
        )
