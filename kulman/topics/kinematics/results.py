"""What the kinematics puts in results.json and in a batch's summary."""

from collections.abc import Iterator, Sequence

from drafting.analytic.chain import Chain
from drafting.analytic.cycle import normal_angle
from drafting.checks.check import Check
from drafting.model.cycle import Cycle, Position
from drafting.model.messages import Message
from drafting.model.quantity import Kind
from drafting.model.structure import Structure
from kulman.motion import motion_of
from kulman.topics.kinematics.structure import structural_formula
from sheets.topic import KeyFigure


def results(chain: Chain, cycle: Cycle) -> dict[str, object]:
    return {
        "structure": _structure(chain.structure),
        "positions": _positions(chain, cycle, cycle.numbered + cycle.studied),
        "extremes": _positions(chain, cycle, cycle.extremes),
    }


def key_figures(checks: Sequence[Check]) -> Iterator[KeyFigure]:
    for kind, key, heading in (
        (Kind.STROKE, "stroke", Message("Stroke")),
        (Kind.DIAGRAM_V, "greatest_velocity", Message("Greatest velocity")),
        (Kind.DIAGRAM_A, "greatest_acceleration", Message("Greatest acceleration")),
    ):
        if check := next((c for c in checks if c.reading.tag.quantity.kind is kind), None):
            unit = check.reading.tag.quantity.unit
            yield KeyFigure(key, heading, unit, float(check.amplitude or check.analytic))


def _structure(structure: Structure) -> dict[str, object]:
    return {
        "moving_links": structure.moving_links,
        "lower_pairs": structure.lower_pairs,
        "higher_pairs": structure.higher_pairs,
        "mobility": structure.mobility,
        "class": structure.assur_class,
        "groups": [
            {"links": sorted(g.links), "kind": g.kind, "class": g.assur_class, "order": g.order}
            for g in structure.groups
        ],
        "compound_hinges": {
            point: list(links) for point, links in structure.compound_hinges.items()
        },
        "formula": " → ".join(structural_formula(structure)),
    }


def _positions(
    chain: Chain, cycle: Cycle, positions: tuple[Position, ...]
) -> list[dict[str, object]]:
    motion = motion_of(
        chain,
        [position.coordinate for position in positions],
        cycle.rates_at(positions, chain.linkage.drive),
    )

    def at(index: int, source: object, *keys: str) -> dict[str, object]:
        return {key: (getattr(source, key)[index] + 0.0).tolist() for key in keys}  # no −0.0

    return [
        {
            "name": name,
            "crank_angle": crank_angle if 0 <= crank_angle < 360 else normal_angle(crank_angle),
            "points": {
                n: at(i, p, "position", "velocity", "acceleration")
                for n, p in motion.points.items()
            },
            "links": {
                str(n): at(i, link, "angle", "omega", "epsilon") for n, link in motion.links.items()
            },
        }
        for i, (name, crank_angle) in enumerate(positions)
    ]
