"""A pair's faults: those that forbid it, and those that it is drawn with."""

import math
from collections.abc import Iterator
from typing import Literal, NamedTuple

import numpy as np

from drafting.analytic.gears.involute import Geometry, Mesh, Values
from drafting.analytic.gears.shifts import breach, find_shifts
from drafting.model.errors import JobError
from drafting.model.gears.pair import Pair
from drafting.model.messages import Message

_HARMLESS = 0.01  # of a shift: 17 unshifted teeth lack 0.006, and count as free of undercut
_NOISE = 1e-9
_SURVEYED = 0.6  # of a shift, to either side of the pair's own


class Fault(NamedTuple):
    """A way in which a pair falls short of the usual limits.

    `wheel` is 1 or 2, or 0 for the pair. The `message` says what to change.
    """

    kind: Literal["undercut", "thin_tip", "interference", "low_contact"]
    wheel: int
    message: Message


class Survey(NamedTuple):
    """A pair's quality at each of the pinion's `shifts`, with their sum kept.

    Slidings, without their sign, and tip thicknesses, in modules, have a row for each wheel.
    `allowed` is where the pair keeps all its limits.
    """

    shifts: Values
    contact_ratio: Values
    slidings: Values
    tip_thicknesses: Values
    allowed: Values


@np.errstate(invalid="ignore", divide="ignore")
def survey(mesh: Mesh) -> Survey:
    firsts = round(float(mesh.shifts[0]), 1) + np.linspace(-_SURVEYED, _SURVEYED, 241)
    pairs = Geometry(mesh.pair, [firsts, mesh.shifts.sum() - firsts])
    reached = np.where(pairs.reached_curvatures > 0, pairs.reached_curvatures, np.nan)
    tips = pairs.tip_thicknesses / mesh.pair.module
    return Survey(
        firsts, pairs.contact_ratio, abs(pairs.sliding(reached)), tips, breach(pairs) == 0
    )


def solve_pair(pair: Pair) -> Mesh:
    mesh = Mesh(pair, find_shifts(pair))
    if cause := next(_impossibilities(mesh), None):
        key = "shifts" if pair.shifts else "centre_distance" if pair.centre_distance else "teeth"
        raise JobError(f"gears.{key}", cause)
    return mesh


def _impossibilities(mesh: Mesh) -> Iterator[Message]:
    if np.isnan(mesh.working_angle):
        yield Message("the teeth are too thin to mesh at any centre distance; raise the shifts")
    slopes = np.linspace(mesh.pair.rack.angle, math.pi / 2, 60)
    for wheel, number in enumerate("12"):
        if np.isnan(tip := mesh.tip_thicknesses[wheel]):
            yield Message(
                "wheel {number} has its tips inside its base circle; raise x{number}", number=number
            )
        if tip <= 0:
            yield Message(
                "the teeth of wheel {number} are pointed: their flanks meet below the tip "
                "circle; lower x{number} from {shift:.3g}, or give the wheel more teeth",
                number=number,
                shift=mesh.shifts[wheel],
            )
        if mesh.root_diameters[wheel] <= 0 or mesh.fillet(wheel, slopes)[1].min() <= 0:
            yield Message(
                "undercut cuts the teeth of wheel {number} right off; raise x{number}",
                number=number,
            )
    if mesh.active_length <= 0:
        yield Message(
            "the involutes never touch: the contact ratio is 0; bring the shifts nearer to 0.5"
        )


def faults(mesh: Mesh) -> Iterator[Fault]:
    pair = mesh.pair
    for wheel, n in enumerate((1, 2)):
        shift, least = mesh.shifts[wheel], mesh.least_shifts[wheel]
        if shift < least - _HARMLESS:
            cause = Message(
                "wheel {n} is undercut; raise x{n} from {shift:.3g} to {least:g} or more, or "
                "give it more teeth",
                n=n,
                shift=shift,
                least=math.ceil(1000 * least) / 1000,
            )
            yield Fault("undercut", n, cause)
        if (tip := mesh.tip_thicknesses[wheel] / pair.module) < pair.least_tip_thickness - _NOISE:
            cause = Message(
                "wheel {n} has nearly pointed teeth, {tip:.2f} of a module thick at the tip, "
                "under {least:g}; lower x{n}, or give it more teeth",
                n=n,
                tip=tip,
                least=pair.least_tip_thickness,
            )
            yield Fault("thin_tip", n, cause)
        if mesh.reached_curvatures[wheel] < mesh.active_curvatures[wheel] - _NOISE * pair.module:
            cause = Message(
                "interference: the tips of wheel {mate} reach below the involute of wheel "
                "{n}; {cure}",
                mate=3 - n,
                n=n,
                cure=_cure(mesh, wheel),
            )
            yield Fault("interference", n, cause)
    if (ratio := mesh.effective_contact_ratio) < pair.least_contact_ratio - _NOISE:
        found = Message(
            "the contact ratio is {ratio:.3f}, under {least:g}",
            ratio=ratio,
            least=pair.least_contact_ratio,
        )
        if ratio < 1:
            found = Message("{found}, so the drive is not continuous", found=found)
        whole = ratio > mesh.contact_ratio - _NOISE
        advice = (
            Message("lower the sum of the shifts") if whole else Message("remove the interference")
        )
        cause = Message("{found}; {advice}, or use more teeth", found=found, advice=advice)
        yield Fault("low_contact", 0, cause)


def _cure(mesh: Mesh, wheel: int) -> Message:
    """A small shift lets the mate dig in at the root, and a large one lifts the fillet to it."""
    if mesh.shifts[wheel] < mesh.pair.rack.addendum:
        return Message("raise x{n}", n=wheel + 1)
    return Message("lower x{n}", n=wheel + 1)
