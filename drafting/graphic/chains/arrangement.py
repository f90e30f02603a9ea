"""Rough places for a chain's pairs, where the job sketches none: a link is about 1 long."""

from itertools import combinations

import numpy as np
from numpy.typing import NDArray

from drafting.model.chain import BareChain
from drafting.model.linkage import FRAME
from drafting.paper.geometry import Point, cross, dot, unit

_STARTS, _ROUNDS = 12, 120
_ROLLER = 0.2
_PINION = 0.4  # of the centre distance
_BASE = 1.5  # between neighbouring pairs of the frame
_BEND = 0.85  # two links in a row span this share of their lengths


def arrange(chain: BareChain) -> dict[str, Point]:
    if chain.places:
        return dict(chain.places)
    host = _blocks(chain)
    names = list(dict.fromkeys(host.get(joint.name, joint.name) for joint in chain.joints))
    carried = {
        link: list(dict.fromkeys(names.index(host.get(j.name, j.name)) for j in joints))
        for link in (FRAME, *chain.links)
        if (joints := chain.joints_of(link))
    }
    bars = [pair for link in chain.links for pair in combinations(carried[link], 2)]
    if len(bars) == len(names) - 1 == len(chain.links) - 1 and len(carried[FRAME]) == 1:
        points = _arm(len(names), bars, carried[FRAME][0])
    else:
        wanted, random = _distances(chain, carried, len(names)), np.random.default_rng(0)
        tries = (_relaxed(wanted, random.normal(size=(len(names), 2))) for _ in range(_STARTS))
        standing = (_upright(points, carried[FRAME]) for points in tries)
        points = min(standing, key=lambda points: _clutter(points, bars))
    places = {j.name: points[names.index(host.get(j.name, j.name))] for j in chain.joints}
    for joint in chain.joints:  # pitch circles touch on their line of centres
        hubs = [places[hub.name] for link in joint.links if (hub := chain.hub(link))]
        if joint.kind == "gear" and len(hubs) == 2 and hubs[0] != hubs[1]:
            places[joint.name] = hubs[0] + _PINION * (hubs[1] - hubs[0])
    return places


def _blocks(chain: BareChain) -> dict[str, str]:
    """A link with only a hinge and a slider of its own is a block on that hinge."""
    host = {}
    for link in () if chain.spatial else chain.links:
        joints = sorted(chain.joints_of(link), key=lambda joint: joint.kind)
        if [joint.kind for joint in joints] == ["prismatic", "revolute"]:
            slider, hinge = joints
            rolls = set(hinge.links) & set(chain.rollers)
            if not rolls and (slider.links[0] == link or FRAME in slider.links):
                host[slider.name] = hinge.name
    return host


def _arm(count: int, bars: list[tuple[int, int]], base: int) -> list[Point]:
    """An open chain rises from its base and reaches out in a zigzag."""
    points, steps = {base: 0j}, (1j, 0.8 + 0.6j, 0.9 - 0.45j)
    for _ in bars:
        for a, b in (*bars, *(bar[::-1] for bar in bars)):
            if a in points and b not in points:
                points[b] = points[a] + steps[0 if len(points) == 1 else 1 + len(points) % 2]
    return [points.get(index, complex(-index)) for index in range(count)]


def _distances(chain: BareChain, carried: dict[int, list[int]], count: int) -> NDArray[np.float64]:
    wanted = np.full((count, count), np.inf)
    for link, own in carried.items():
        for (i, a), (k, b) in combinations(enumerate(own), 2):
            length = _BASE * (k - i) ** 0.5 if link == FRAME else 1.0
            wanted[a, b] = wanted[b, a] = min(
                wanted[a, b], _ROLLER if link in chain.rollers else length
            )
    np.fill_diagonal(wanted, 0)
    for via in range(count):
        through = wanted[:, via, None] + wanted[via]
        wanted = np.where(through < wanted, through, wanted)
    return np.where(wanted > _BASE, _BEND * wanted, wanted)


def _relaxed(wanted: NDArray[np.float64], start: NDArray[np.float64]) -> list[Point]:
    """Each point moves to where its neighbours want it, the near ones counting most."""
    points = start[:, 0] + 1j * start[:, 1]
    weights = np.divide(1, wanted**2, out=np.zeros_like(wanted), where=wanted > 0)
    for _ in range(_ROUNDS if len(points) > 1 else 0):
        apart = points[:, None] - points
        asked = points + wanted * apart / np.maximum(np.abs(apart), 1e-9)
        points = (points + (weights * asked).sum(axis=1) / weights.sum(axis=1)) / 2
    return [complex(point) for point in points]


def _clutter(points: list[Point], bars: list[tuple[int, int]]) -> float:
    """Crossed links cost most, and then pairs that lie close to a link that is not theirs."""
    cost = 0.1 * sum(max(0.0, -point.imag) for point in points)  # below the frame
    for a, b in bars:
        start, along = points[a], points[b] - points[a]
        for c, d in (bar for bar in bars if not {a, b} & set(bar)):
            sides = cross(along, points[c] - start) * cross(along, points[d] - start)
            other = points[d] - points[c]
            cost += (
                sides < 0 > cross(other, start - points[c]) * cross(other, points[b] - points[c])
            )
        for point in (p for i, p in enumerate(points) if i not in (a, b)):
            share = min(1, max(0, dot(point - start, along) / max(abs(along) ** 2, 1e-9)))
            cost += max(0, 0.6 - abs(point - start - share * along))
    return round(cost, 2)


def _upright(points: list[Point], fixed: list[int]) -> list[Point]:
    """The frame's first pair at the left of its last, and the links above them."""
    first, last = points[fixed[0]], points[fixed[-1]]
    middle = sum(points) / len(points)
    along = last - first or (middle - first) / 1j or 1
    points = [(point - first) / unit(along) for point in points]
    return points if sum(points).imag >= 0 else [point.conjugate() for point in points]
