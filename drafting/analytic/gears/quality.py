"""A pair's faults: those that forbid it, and those that it is drawn with."""

import math
from collections.abc import Iterator
from typing import Literal, NamedTuple

import numpy as np

from drafting.analytic.gears.involute import Mesh
from drafting.analytic.gears.shifts import find_shifts
from drafting.model.errors import JobError
from drafting.model.gears.pair import Pair

_HARMLESS = 0.01  # of a shift: 17 unshifted teeth lack 0.006, and count as free of undercut
_NOISE = 1e-9


class Fault(NamedTuple):
    """`wheel` is 1 or 2, or 0 for the pair. The `message` says what to change."""

    kind: Literal["undercut", "thin_tip", "interference", "low_contact"]
    wheel: int
    message: str


def solve_pair(pair: Pair) -> Mesh:
    mesh = Mesh(pair, find_shifts(pair))
    if cause := next(_impossibilities(mesh), None):
        key = "shifts" if pair.shifts else "centre_distance" if pair.centre_distance else "teeth"
        raise JobError(f"gears.{key}", cause)
    return mesh


def _impossibilities(mesh: Mesh) -> Iterator[str]:
    if np.isnan(mesh.working_angle):
        yield "the teeth are too thin to mesh at any centre distance; raise the shifts"
    slopes = np.linspace(mesh.pair.rack.angle, math.pi / 2, 60)
    for wheel, number in enumerate("12"):
        if np.isnan(tip := mesh.tip_thicknesses[wheel]):
            yield f"wheel {number} has its tips inside its base circle; raise x{number}"
        if tip <= 0:
            yield (
                f"the teeth of wheel {number} are pointed: their flanks meet below the tip circle; "
                f"lower x{number} from {mesh.shifts[wheel]:.3g}, or give the wheel more teeth"
            )
        if mesh.root_diameters[wheel] <= 0 or mesh.fillet(wheel, slopes)[1].min() <= 0:
            yield f"undercut cuts the teeth of wheel {number} right off; raise x{number}"
    if mesh.active_length <= 0:
        yield "the involutes never touch: the contact ratio is 0; bring the shifts nearer to 0.5"


def faults(mesh: Mesh) -> Iterator[Fault]:
    pair = mesh.pair
    for wheel, n in enumerate((1, 2)):
        shift, least = mesh.shifts[wheel], mesh.least_shifts[wheel]
        if shift < least - _HARMLESS:
            advice = f"raise x{n} from {shift:.3g} to {math.ceil(1000 * least) / 1000:g} or more"
            yield Fault("undercut", n, f"wheel {n} is undercut; {advice}, or give it more teeth")
        if (tip := mesh.tip_thicknesses[wheel] / pair.module) < pair.least_tip_thickness - _NOISE:
            found = f"{tip:.2f} of a module thick at the tip, under {pair.least_tip_thickness:g}"
            advice = f"lower x{n}, or give it more teeth"
            yield Fault("thin_tip", n, f"wheel {n} has nearly pointed teeth, {found}; {advice}")
        if mesh.reached_curvatures[wheel] < mesh.active_curvatures[wheel] - _NOISE * pair.module:
            found = f"the tips of wheel {3 - n} reach below the involute of wheel {n}"
            yield Fault("interference", n, f"interference: {found}; {_cure(mesh, wheel)}")
    if (ratio := mesh.effective_contact_ratio) < pair.least_contact_ratio - _NOISE:
        found = f"the contact ratio is {ratio:.3f}, under {pair.least_contact_ratio:g}"
        found += ", so the drive is not continuous" * (ratio < 1)
        whole = ratio > mesh.contact_ratio - _NOISE
        advice = "lower the sum of the shifts" if whole else "remove the interference"
        yield Fault("low_contact", 0, f"{found}; {advice}, or use more teeth")


def _cure(mesh: Mesh, wheel: int) -> str:
    """A small shift lets the mate dig in at the root, and a large one lifts the fillet to it."""
    if mesh.shifts[wheel] < mesh.pair.rack.addendum:
        return f"raise x{wheel + 1}"
    return f"lower x{wheel + 1}"
