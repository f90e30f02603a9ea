"""A job file as a whole: its text, `[given]`, and the sections that steer the drawing."""

import tomllib
from collections.abc import Iterator, Mapping
from dataclasses import fields
from pathlib import Path
from typing import Any

from drafting.model.errors import JobError
from drafting.model.job import LANGUAGES, Drawing, Job, Kinematics, Project
from drafting.model.linkage import Linkage
from kulman.jobfile.linkage import read_linkage
from kulman.jobfile.quantities import Given, nearest
from kulman.jobfile.table import Value
from kulman.jobfile.units import Kind

_SECTIONS = ("project", "given", "links", "sliders", "drive", "assembly", "kinematics", "drawing")
# Their keys are checked all the same, so that a slip is not stored unnoticed.
_NOT_DRAWN_YET = {
    "loads": "link point force moment resistance stroke bore pressure travel strokes delay",
    "forces": "gravity",
    "flywheel": "fluctuation method",
    "gears": "module teeth shifts pressure_angle",
    "planetary": "scheme ratio planets module tolerance teeth",
    "cam": "follower lift phases law pressure_angle offset least_curvature_radius",
}
_SIZES = ("A0", "A1", "A2", "A3", "A4")
_SCALES = ("mu_l", "mu_v", "mu_a", "mu_phi", "mu_s_diagram", "mu_v_diagram", "mu_a_diagram")
_MOST_POSITIONS = 360
_MOST_CHORDS = 1440


def read_file(path: Path, overrides: Mapping[str, float | str]) -> Job:
    try:
        document = tomllib.loads(path.read_text(encoding="utf-8-sig"))
    except OSError as error:
        raise JobError(str(path), f"cannot be read: {error.strerror}") from None
    except UnicodeDecodeError as error:
        line = error.object.count(b"\n", 0, error.start) + 1
        raise JobError(f"{path}, line {line}", "the text is not UTF-8; save it as UTF-8") from None
    except (ValueError, RecursionError) as error:
        raise JobError(str(path), f"is not valid TOML: {error}") from None
    return read_document(document, overrides, path.parent)


def read_document(
    document: dict[str, Any], overrides: Mapping[str, float | str], folder: Path
) -> Job:
    """`folder` is where the files that the job names are looked for."""
    if "scheme" in document:
        raise JobError("scheme", "ready schemes are not available yet; describe the links")
    entries = Value(document.get("given", {}), "given", Given({}, {})).table().value.raw
    for name in overrides:
        if name not in entries:
            raise JobError(f"--set {name}", f"'{name}' is not in [given]{nearest(name, entries)}")
    given = Given({**entries, **overrides}, {name: f"--set {name}" for name in overrides})
    job = Value(document, "", given).table((*_SECTIONS, *_NOT_DRAWN_YET))

    later = [section for section in _NOT_DRAWN_YET if section in job]
    for section in later:
        for entry in job[section].items() if section == "loads" else [job[section]]:
            entry.table(_NOT_DRAWN_YET[section].split())
    if later and "links" not in job:
        raise JobError(
            later[0], "this section is not drawn yet, and the job has no linkage to draw"
        )
    linkage = read_linkage(job)
    return Job(
        linkage,
        _project(job.get("project", {})),
        _kinematics(job.get("kinematics", {}), linkage),
        _drawing(job.get("drawing", {}), folder),
        (*_dropped_units(entries, overrides, given), *(f"{s}: not drawn yet" for s in later)),
    )


def _dropped_units(
    entries: Mapping[str, Any], overrides: Mapping[str, float | str], given: Given
) -> Iterator[str]:
    """`--set n=420` over `n = "500 rpm"` means 420 rad/s, which is seldom what was meant."""
    for name, new in overrides.items():
        try:
            had_unit = given.evaluate(entries[name], name).kind not in (None, Kind.NUMBER)
        except JobError:
            continue  # the value that was replaced need not make sense
        if had_unit and given.evaluate(new, name).kind in (None, Kind.NUMBER):
            yield (
                f"--set {name}: {new} has no unit, so it is read in SI (angles in degrees), "
                f"though the job has '{entries[name]}'"
            )


def _project(value: Value) -> Project:
    table = value.table([field.name for field in fields(Project)])
    table.get("language", Project.language).choice(LANGUAGES, "language")
    return Project(**{key: entry.text() for key, entry in table})


def _kinematics(value: Value, linkage: Linkage) -> Kinematics:
    table = value.table([field.name for field in fields(Kinematics)])
    positions = table.get("positions", Kinematics.positions).whole(2, _MOST_POSITIONS)
    angles = paths = chords = None
    if "angles" in table:
        angles = tuple(item.number(Kind.ANGLE) for item in table["angles"].items()) or None
        if angles and len(angles) > _MOST_POSITIONS:
            raise table["angles"].error(f"at most {_MOST_POSITIONS} angles can be drawn")
    if "paths" in table:
        paths = tuple(item.choice(linkage.carriers, "point") for item in table["paths"].items())
    if "chords" in table:
        chords = table["chords"].whole(4, _MOST_CHORDS)
        if chords % positions:
            raise table["chords"].error(f"must be a multiple of the {positions} positions")
    one_pole = table.get("one_pole", False).flag()
    everywhere = table.get("all_accelerations", False).flag()
    return Kinematics(positions, angles, one_pole, everywhere, paths, chords)


def _drawing(value: Value, folder: Path) -> Drawing:
    table = value.table(("ruler", "tolerance", "size", "font", "cad_font", *_SCALES))
    return Drawing(
        table.get("ruler", Drawing.ruler).without("mm", "мм").not_negative(),
        table.get("tolerance", Drawing.tolerance).without("%").not_negative(),
        table["size"].choice(_SIZES, "size") if "size" in table else None,
        {key: table[key].positive() for key in _SCALES if key in table},
        folder / table["font"].text() if "font" in table else None,
        table.get("cad_font", Drawing.cad_font).text(),
    )
