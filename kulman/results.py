"""results.json and errors.csv."""

from collections.abc import Hashable, Mapping
from typing import Any

from drafting.analytic.assembly import assemble
from drafting.analytic.chain import Chain
from drafting.analytic.cycle import normal_angle
from drafting.checks.check import Check
from drafting.model.cycle import Cycle, Position
from drafting.model.job import Job
from drafting.model.structure import Structure
from kulman.motion import motion_of
from kulman.tables.writing import Entry, csv_file
from sheets.album import Album
from sheets.kinematics.structure import structural_formula
from sheets.language import Language

FORMAT = 1
_COLUMNS = "quantity position sheet unit segment scale graphic analytic error miss verdict base"


def results(job: Job, album: Album, handles: Mapping[Hashable, str]) -> dict[str, Any]:
    document: dict[str, Any] = {"format": FORMAT}
    if job.linkage and (cycle := album.cycle):
        chain = assemble(job.linkage)
        document["structure"] = _structure(chain.structure)
        document["positions"] = _positions(chain, cycle, cycle.numbered + cycle.studied)
        document["extremes"] = _positions(chain, cycle, cycle.extremes)
    for topic in album.topics:
        document |= topic.results
    document["scales"] = album.scales
    document["sheets"] = [
        {
            "number": number,
            "size": sheet.size.name,
            "figures": [
                {"name": f.name, "box": [round(x, 3) for x in f.box]} for f in sheet.figures
            ],
        }
        for number, sheet in enumerate(album.sheets, 1)
    ]
    document["checks"] = [_check(check, sheet, handles) for check, sheet in album.placed_checks()]
    document["closing_checks"] = list(map(_closing, album.closing))
    return document


def _structure(structure: Structure) -> dict[str, Any]:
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


def _positions(chain: Chain, cycle: Cycle, positions: tuple[Position, ...]) -> list[dict[str, Any]]:
    motion = motion_of(
        chain,
        [position.crank_angle for position in positions],
        cycle.rates_at(positions, chain.linkage.drive),
    )

    def at(index: int, source: object, *keys: str) -> dict[str, Any]:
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


def _check(check: Check, sheet: int, handles: Mapping[Hashable, str]) -> dict[str, Any]:
    reading = check.reading
    measured = reading.segment is not None
    entry = {
        "quantity": str(reading.tag.quantity),
        "position": reading.tag.position,
        "sheet": sheet,
        "handle": handles.get((sheet, reading.tag)),
        "segment_mm": reading.segment,
        "scale": reading.per_mm if measured else None,
        "graphic": reading.value,
        "analytic": check.analytic,
        "error_percent": check.error_percent,
        "miss_mm": check.miss_mm,
        "short": check.short,
        "direction_ok": check.points_right,
        "ok": check.ok,
        "verdict": check.verdict,
    }
    optional = {"amplitude": check.amplitude, "explained": check.explained}
    return entry | {key: value for key, value in optional.items() if value is not None}


def _closing(check: Check) -> dict[str, Any]:
    quantity = check.reading.tag.quantity
    return {
        "name": quantity.of,
        "found": check.reading.value,
        "asked": check.analytic,
        "ok": check.ok,
    }


def errors_csv(album: Album, language: Language) -> bytes:
    rows: list[list[Entry]] = [[language.say(f"csv.{column}") for column in _COLUMNS.split()]]
    for check, sheet in album.placed_checks():
        reading, percent = check.reading, check.error_percent
        quantity, position = reading.tag
        rows.append(
            [
                str(quantity),
                language.numeral(position),
                sheet,
                language.unit(quantity.unit),
                reading.segment,
                None if reading.segment is None else reading.per_mm,
                reading.value,
                0.0 if percent is None else check.analytic,
                None if percent is None else round(percent, 3),
                round(check.miss_mm, 3),
                language.say(f"csv.{check.verdict}"),
                "" if check.amplitude is None else language.say("csv.amplitude"),
            ]
        )
    return csv_file(rows, language)
