"""results.json and errors.csv."""

import re
from collections.abc import Hashable, Mapping
from typing import Any

from drafting.checks.check import Check
from kulman.tables.writing import Entry, csv_file
from sheets.album import Album
from sheets.language import Language
from sheets.layout.pages import Figure

FORMAT = 1
_COLUMNS = "quantity position sheet unit segment scale graphic analytic error miss verdict base"


def results(album: Album, handles: Mapping[Hashable, str]) -> dict[str, Any]:
    document: dict[str, Any] = {"format": FORMAT}
    # The linkage's own keys come first.
    for topic in [*[topic for topic in album.topics if topic.cycle][:1], *album.topics]:
        document |= topic.results
    document["scales"] = album.scales
    document["sheets"] = [
        {
            "number": number,
            "size": sheet.size.name,
            "figures": list(map(_figure, sheet.figures)),
        }
        for number, sheet in enumerate(album.sheets, 1)
    ]
    document["checks"] = [_check(check, sheet, handles) for check, sheet in album.placed_checks()]
    document["closing_checks"] = list(map(_closing, album.closing))
    return document


def _figure(figure: Figure) -> dict[str, Any]:
    """A coefficient is named as it is printed: the cam's `mu_l_cam` is its figure's `mu_l`.

    A second one of the same name keeps its whole key.
    """
    scales: dict[str, float] = {}
    for key, scale in figure.scales.items():
        if printed := re.match(r"mu_[^_:]+", key):
            scales[key if printed[0] in scales else printed[0]] = scale
    box = [round(x, 3) for x in figure.box]
    return {"name": figure.name, "kind": figure.kind, "box": box, "scales": scales}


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
