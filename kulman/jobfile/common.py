"""The sections that belong to no topic: `[project]`, `[drawing]` and `[note]`."""

from collections.abc import Iterator, Sequence
from dataclasses import fields
from pathlib import Path
from typing import Literal

from drafting.model.habits import Habits
from drafting.model.job import LANGUAGES, TABLES, Drawing, NoteOptions, Project
from drafting.model.messages import Message
from kulman.jobfile import limits
from kulman.jobfile.table import Table, Value
from kulman.messages import language_named

_SIZES = ("A0", "A1", "A2", "A3", "A4")
_DRAWING_KEYS = (
    *("ruler", "tolerance", "size", "font", "cad_font", "sheets", "order", "tables"),
    *("coefficients", "first_position", "inertia_force", "reaction", "reaction_indices"),
)
_LAYOUTS: dict[str, Literal["dstu", "gost"]] = {"dstu": "dstu", "gost": "gost"}


def read_project(value: Value) -> Project:
    table = value.table([field.name for field in fields(Project)])
    texts = {key: entry.text(limits.TITLE) for key, entry in table}
    language = table.get("language", Project.language)
    texts["language"] = language_named(language.text()) or language.choice(
        LANGUAGES, Message("language")
    )
    return Project(**texts)


def read_drawing(value: Value, scales: Sequence[str], folder: Path | None) -> Drawing:
    table = value.table((*_DRAWING_KEYS, *scales))
    return Drawing(
        table.get("ruler", Drawing.ruler).without("mm").not_negative(),
        table.get("tolerance", Drawing.tolerance).without("%").not_negative(),
        table["size"].choice(_SIZES, Message("size")) if "size" in table else None,
        {key: table[key].positive() for key in scales if key in table},
        table["font"].path(folder) if "font" in table else None,
        table.get("cad_font", Drawing.cad_font).text(limits.TITLE),
        tables=table.get("tables", Drawing.tables).choice(TABLES, Message("choice of tables")),
        habits=_habits(table),
    )


def _habits(table: Table) -> Habits:
    def one_of(key: str, *choices: str) -> str:
        return table.get(key, choices[0]).choice(choices, Message("way to write it"))

    inertia = one_of("inertia_force", "F", "P", "Phi", "Φ", "Ф")  # the last is Cyrillic
    return Habits(
        one_of("coefficients", "per_mm", "mm_per_unit") == "mm_per_unit",
        table.get("first_position", 0).whole(0, 1),
        inertia if inertia in ("F", "P") else "Φ",
        one_of("reaction", "R", "F"),
        one_of("reaction_indices", "on_from", "from_on") == "from_on",
    )


def read_order(drawing: Value, topics: Sequence[str]) -> tuple[str, ...]:
    """The job's `topics`: those that `order` names, and then the rest as usual."""
    items = drawing.table().get("order", []).items()
    named = [item.choice(topics, Message("part of this job")) for item in items]
    return tuple(dict.fromkeys([*named, *topics]))


def read_sharing(drawing: Value, topics: Sequence[str]) -> Iterator[tuple[Value, tuple[str, ...]]]:
    """Each entry of `sheets`, with those of the job's `topics` that it puts on one sheet."""
    taken: list[str] = []
    for entry in drawing.table().get("sheets", []).items():
        if not isinstance(entry.raw, list):
            raise entry.error(
                Message('each sheet is a list of its parts, as in [["kinematics", "forces"]]')
            )
        first = len(taken)
        for item in entry.items():
            name = item.choice(topics, Message("part of this job"))
            if name in taken:
                raise item.error(Message("'{name}' is given a sheet twice", name=name))
            taken.append(name)
        yield entry, tuple(taken[first:])


def read_note(value: Value) -> NoteOptions:
    table = value.table(("layout", "department", "city"))
    return NoteOptions(
        _LAYOUTS[table["layout"].choice(_LAYOUTS, Message("layout"))]
        if "layout" in table
        else None,
        table.get("department", "").text(),
        table.get("city", "").text(),
    )
