"""Counterweights from static moments, and the true motion of the centre of mass."""

import cmath
import math
from collections.abc import Mapping

import numpy as np

from drafting.analytic.chain import Chain
from drafting.analytic.rigid import Angles, Track
from drafting.model.balancing import Balancing, RotorBalancing
from drafting.model.linkage import FRAME, Linkage

_NOISE = 1e-12


def substitute_masses(task: Balancing, linkage: Linkage) -> tuple[float, float]:
    """At the crank pin and at the rod's other hinge."""

    def at_tip(index: int) -> float:
        bar = task.bars[index]
        return linkage.links[bar.link].mass * bar.centre_share(linkage).real

    last = at_tip(2) if task.slider is None else linkage.links[task.slider].mass
    return at_tip(0) + linkage.links[task.rod.link].mass - at_tip(1), at_tip(1) + last


def counterweights(task: Balancing, linkage: Linkage) -> dict[int, float]:
    """By link. A negative one stands ahead of the link's root, not behind it."""
    at_pin, at_end = substitute_masses(task, linkage)
    found = {}
    if bar := task.rocker or (task.rod if task.full else None):
        found[bar.link] = at_end * bar.length(linkage) / task.arms[bar.link]
    if task.rocker is None:
        at_pin += at_end + abs(found[task.rod.link]) if task.full else task.share * at_end
    crank = task.crank
    return {crank.link: at_pin * crank.length(linkage) / task.arms[crank.link], **found}


def centre_of_mass(
    task: Balancing, chain: Chain, weights: Mapping[int, float], angles: Angles
) -> tuple[float, Track]:
    """The moving mass, and the track of its centre at the crank's steady speed."""
    linkage = chain.linkage
    motion = chain.solve(angles, np.array([linkage.drive.speed, 0.0]))
    masses = [(n, x.mass, x.points[x.centre]) for n, x in linkage.links.items() if n != FRAME]
    for link, root, tip in (bar for bar in task.bars if bar.link in weights):
        start, end = linkage.local(link, root), linkage.local(link, tip)
        arm = math.copysign(task.arms[link], weights[link]) * (start - end) / abs(start - end)
        masses.append((link, abs(weights[link]), start + arm))
    total = sum(mass for _, mass, _ in masses)
    tracks = [(mass / total, motion.bodies[link].point(at)) for link, mass, at in masses]
    return total, Track(*(sum(w * track[i] for w, track in tracks) + 0 * angles for i in range(3)))


def linkage_values(task: Balancing, chain: Chain) -> dict[str, float]:
    """`path` is the widest span of the centre's path, and `force` the greatest shaking force."""
    linkage = chain.linkage
    weights = counterweights(task, linkage)
    values = dict(zip(("pin", "end"), substitute_masses(task, linkage), strict=True))
    values |= {f"counterweight_{link}": mass for link, mass in weights.items()}
    for bar in task.bars:
        values[f"length_{bar.link}"] = length = bar.length(linkage)
        values[f"centre_{bar.link}"] = length * abs(bar.centre_share(linkage))
    for state, fitted in ("before", {}), ("after", weights):
        mass, track = centre_of_mass(task, chain, fitted, np.arange(0, 360, 0.5))
        span = float(np.abs(track.position[:, None] - track.position).max())
        moves = span > _NOISE * linkage.size
        values[f"mass_{state}"], values[f"path_{state}"] = mass, span * moves
        values[f"force_{state}"] = mass * float(np.abs(track.acceleration).max()) * moves
    values["unbalanced"] = values["force_after"] / (values["force_before"] or 1)
    return values


def corrections(task: RotorBalancing) -> dict[str, complex]:
    """The unbalances m·r to be added: `static` in one plane, or `first` and `second` in two."""
    vectors = [cmath.rect(x.mass * x.radius, math.radians(x.angle)) for x in task.masses]
    found = {"static": -sum(vectors, 0j)}
    if task.planes:
        for name, (own, other) in ("first", task.planes), ("second", task.planes[::-1]):
            shares = ((x.place - other) / (own - other) for x in task.masses)
            found[name] = -sum((v * share for v, share in zip(vectors, shares, strict=True)), 0j)
    noise = _NOISE * max(map(abs, vectors))
    return {name: vector if abs(vector) > noise else 0j for name, vector in found.items()}
