"""The sections of a linkage: its links, its drive, its loads, and `[kinematics]`."""

from dataclasses import replace

from drafting.model.job import Job, Kinematics
from drafting.model.linkage import FRAME, Linkage
from drafting.model.messages import Message
from kulman.jobfile import limits
from kulman.jobfile.table import Table, Value
from kulman.jobfile.units import Kind
from kulman.topics.kinematics.keys.linkage import read_linkage
from kulman.topics.kinematics.keys.loads import idle_loads, read_loads

SECTIONS = ("links", "sliders", "drive", "assembly", "kinematics", "loads")
PLAN_SCALES = ("mu_l", "mu_v", "mu_a")
DIAGRAM_SCALES = ("mu_phi", "mu_s_diagram", "mu_v_diagram", "mu_a_diagram")
SCALES = PLAN_SCALES + DIAGRAM_SCALES
_MOST_AT_A_POLE = 150  # vectors
_KEYS = ("positions", "angles", "one_pole", "all_accelerations", "paths", "chords")


def read(sections: Table, job: Job) -> Job:
    linkage = read_linkage(sections)
    kinematics = _kinematics(sections.get("kinematics", {}), linkage)
    kinematics = replace(kinematics, first=job.drawing.habits.first_position)
    loads = read_loads(sections.get("loads", []), linkage)
    warnings = [*job.warnings, *idle_loads(loads, linkage)]
    if kinematics.one_pole and (vectors := _vectors(linkage, kinematics)) > _MOST_AT_A_POLE:
        kinematics = replace(kinematics, one_pole=False)
        warnings.append(
            Message(
                "kinematics.one_pole: {vectors} vectors from one pole would be a blot, so each "
                "plan has a pole of its own",
                vectors=vectors,
            )
        )
    if loads and "forces" not in sections and "flywheel" not in sections:
        warnings.append(Message("loads: not used without [forces] or [flywheel]"))
    return replace(
        job, linkage=linkage, kinematics=kinematics, loads=loads, warnings=tuple(warnings)
    )


def _vectors(linkage: Linkage, kinematics: Kinematics) -> int:
    """Those from the poles of all the velocity plans."""
    moving = sum(FRAME not in links for links in linkage.carriers.values())
    under_blocks = sum(slider.on != FRAME for slider in linkage.sliders)
    return kinematics.positions * (moving + under_blocks)


def _kinematics(value: Value, linkage: Linkage) -> Kinematics:
    table = value.table(_KEYS)
    positions = table.get("positions", Kinematics.positions).whole(1, limits.POSITIONS)
    angles = paths = chords = None
    if "angles" in table:
        items = table["angles"].series(limits.POSITIONS)
        angles = tuple(item.number(Kind.ANGLE) for item in items) or None
    if (moving := len(linkage.links) - 1) * (positions + len(angles or ())) > limits.LINK_POSITIONS:
        raise value.error(
            Message(
                "{moving} links can be drawn at {most} positions and angles at most",
                moving=moving,
                most=limits.LINK_POSITIONS // moving,
            )
        )
    if "paths" in table:
        paths = tuple(
            item.choice(linkage.carriers, Message("point")) for item in table["paths"].items()
        )
    if "chords" in table:
        chords = table["chords"].whole(4, limits.CHORDS)
        if chords % positions:
            raise table["chords"].error(
                Message("must be a multiple of the {positions} positions", positions=positions)
            )
    one_pole = table.get("one_pole", False).flag()
    everywhere = table.get("all_accelerations", False).flag()
    return Kinematics(positions, angles, one_pole, everywhere, paths, chords)
