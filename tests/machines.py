"""Seeded random mechanisms, as the documents that job files hold.

Joints are scattered in the frame's axes at one crank angle, and each link is given axes of its
own at random. A machine that cannot turn well clear of its dead points is thrown away.
"""

import cmath
import math
import random
from itertools import combinations, count
from pathlib import Path

import numpy as np

import kulman
from drafting.analytic.assembly import assemble
from drafting.graphic.loci import crank_pins
from drafting.model.dyad import DYAD_KINDS
from drafting.model.dynamics import METHODS
from drafting.model.errors import JobError
from drafting.model.job import LANGUAGES
from drafting.model.structure import analyse
from kulman.reader import read_document

LEAST_MARGIN = 0.15  # sin² of a dyad's transmission angle: 23°
_TRIAD_KINDS = ("RR-RR-RR", "RR-RR-PR", "RR-PR-PR", "RR-PR-RP", "RR-RR-RP")


def job_of(document):
    return read_document(document, {}, Path())


def machine(seed, kinds=None, swing=None):
    """Groups of the given kinds, such as "RRP" or "RR-PR-RP", or one to three of any dyads.

    With `swing` the input only rocks, through so many degrees.
    """
    rng = random.Random(seed)
    kinds = kinds or [rng.choice(DYAD_KINDS) for _ in range(rng.randint(1, 3))]
    draft = _Draft(rng, swing)
    for kind in kinds:
        if not (draft := _grown(draft, kind, _is_calm, tries=2000)):
            return machine(f"{seed}+", kinds, swing)
    return draft.document()


def unseen(seed):
    """A whole job: one to four groups of any kinds, links of 5 mm to 5 m, 1 to 10,000 rpm.

    Half the jobs have masses, loads and a force analysis, and most of those a flywheel. Whether a
    machine is kept depends on its motion alone, never on how it is drawn.
    """
    rng = random.Random(f"unseen {seed}")
    crank = 0.005 * 250 ** rng.random()  # the other links are up to four times as long
    speed = rng.choice((-1, 1)) * 10_000 ** rng.random() * math.pi / 30
    draft, groups = _Draft(rng, None, crank, speed), rng.randint(1, 4)
    while groups:  # not every kind can follow what is there: PRP never turns with a bare crank
        kind = rng.choice(_TRIAD_KINDS if rng.random() < 0.1 else DYAD_KINDS)
        if grown := _grown(draft, kind, _is_useful, tries=60):
            draft, groups = grown, groups - 1
    document = draft.document()
    if rng.random() < 0.5:
        document = _with_loads(document, rng)
        if rng.random() < 0.3:
            del document["kinematics"]["angles"]
        if rng.random() < 0.6:
            document["flywheel"] = {
                "fluctuation": 1 / rng.choice((10, 20, 50, 100)),
                "method": rng.choice(METHODS),
            }
    document.setdefault("kinematics", {}).update(
        positions=rng.choice((8, 12, 12, 12, 16)), one_pole=rng.random() < 0.1
    )
    return document | {"project": {"language": rng.choice(LANGUAGES)}}


def _grown(draft, kind, suits, tries):
    drafts = (draft.with_group(kind) for _ in range(tries))
    return next((new for new in drafts if _works(new, suits)), None)


def _works(draft, suits):
    """It turns well clear of its dead points, and its motion `suits`."""
    try:
        job = job_of(draft.document())
        angles = np.linspace(*job.linkage.ends, 61) if draft.swing else np.arange(0.0, 360, 2)
        motion = assemble(job.linkage).solve(angles)
    except JobError:
        return False
    return np.min(motion.margins[-1]) > LEAST_MARGIN and suits(motion, draft)


def _fastest(motion, draft):
    """In speeds of the point A."""
    speed = max(np.max(abs(track.velocity)) for track in motion.points.values())
    return speed / abs(draft.speed) / draft.size


def _stir(body, other, draft):
    """How much one link moves against another, in speeds of the point A."""
    arm = body.track.position - other.track.position
    slip = body.track.velocity - other.track.velocity - 1j * other.omega * arm
    turn = body.omega - other.omega
    return (np.max(abs(slip)) / draft.size + np.max(abs(turn))) / abs(draft.speed)


def _is_calm(motion, draft):
    last = motion.bodies[max(motion.bodies)]
    return _fastest(motion, draft) < 3.5 and _stir(last, motion.bodies[0], draft) > 0.1


def _is_useful(motion, draft):
    """No link is locked to another, and no point is eight times as fast as the crank's hinge."""
    pin = crank_pins(motion.linkage, analyse(motion.linkage))[0]
    limit = 8 * abs(draft.places[pin]) / draft.size
    pairs = combinations(reversed(motion.bodies.values()), 2)
    return _fastest(motion, draft) < limit and all(_stir(*pair, draft) > 0.1 for pair in pairs)


class _Draft:
    def __init__(self, rng, swing, size=None, speed=None):
        self.rng = rng
        self.swing = swing
        self.size = size or 10 ** rng.uniform(-2, 0)
        self.angle = rng.uniform(0, 360)
        self.speed = speed or rng.choice((-1, 1)) * 10 ** rng.uniform(0, 2.5)
        self.acceleration = rng.choice((0, 0, rng.uniform(-0.5, 0.5))) * self.speed**2
        turn = cmath.rect(1, math.radians(self.angle))
        self.places = {"O": 0j, "A": self.size * turn}
        self.poses = {0: (0j, 1), 1: (0j, turn)}
        self.points = {0: ["O"], 1: ["O", "A"]}
        self.sliders = []

    def with_group(self, kind):
        new = object.__new__(_Draft)
        new.__dict__ = {
            **vars(self),
            "places": dict(self.places),
            "poses": dict(self.poses),
            "points": {link: list(names) for link, names in self.points.items()},
            "sliders": list(self.sliders),
        }
        (new._add_triad if "-" in kind else new._add)(kind)
        return new

    def _add(self, kind):
        rng = self.rng
        known = list(self.poses)
        first, second = len(known), len(known) + 1
        for link in (first, second):
            self.points[link] = []
        mates = [rng.choice(known[-2:] if len(known) > 2 else [1]), rng.choice([0, 0, 0, *known])]
        if kind[0] == kind[2] or (kind == "RRP" and rng.random() < 0.2):
            rng.shuffle(mates)
        pairs = list(zip(kind, (first, first, second), (mates[0], second, mates[1]), strict=True))
        for _, link, other in (pair for pair in pairs if pair[0] == "R"):
            reused = other in known and other and rng.random() < 0.7
            name = self.points[other][-1] if reused else self._new_point(other)
            self.points[link].append(name)
        for _, link, other in (pair for pair in pairs if pair[0] == "P"):
            self._slide(
                *((other, link) if link in self.poses or rng.random() < 0.15 else (link, other))
            )
        for link in (first, second):
            if not self.points[link] or rng.random() < 0.2:
                self._new_point(link)
            self._pose(link)

    def _add_triad(self, kind):
        rng = self.rng
        known = list(self.poses)
        base, *leads = links = range(len(known), len(known) + 4)
        for link in links:
            self.points[link] = []
        mates = rng.sample([known[-1], 0, rng.choice([0, 0, *known])], 3)
        pairs = [
            (letter, lead, other)
            for lead, mate, letters in zip(leads, mates, kind.split("-"), strict=True)
            for letter, other in zip(letters, (mate, base), strict=True)
        ]
        for _, link, other in (pair for pair in pairs if pair[0] == "R"):
            reused = other in known and other and rng.random() < 0.7
            self.points[link].append(self.points[other][-1] if reused else self._new_point(other))
        for _, link, other in (pair for pair in pairs if pair[0] == "P"):
            self._slide(
                *((other, link) if link in self.poses or rng.random() < 0.15 else (link, other))
            )
        for link in links:
            if not self.points[link] or rng.random() < 0.2:
                self._new_point(link)
            self._pose(link)

    def _slide(self, link, on):
        if not self.points[link] or self.rng.random() < 0.15:
            self._new_point(link)
        self.sliders.append((link, self.points[link][-1], on, self._pose(link)[1]))

    def _pose(self, link):
        origin = self._somewhere(0j)
        return self.poses.setdefault(link, (origin, cmath.rect(1, self.rng.uniform(0, math.tau))))

    def _somewhere(self, near):
        return near + cmath.rect(self.size * self.rng.uniform(1, 4), self.rng.uniform(0, math.tau))

    def _new_point(self, link):
        names = (f"{letter}{i or ''}" for i in count() for letter in "BCDEFGKLMN")
        name = next(name for name in names if name not in self.places)
        near = self.places[self.points[link][-1] if self.points[link] else list(self.places)[-1]]
        self.places[name] = self._somewhere(near)
        self.points[link].append(name)
        return name

    def _local(self, link, name):
        origin, turn = self.poses[link]
        return _xy((self.places[name] - origin) / turn)

    def _range(self):
        turn = math.copysign(self.swing, self.speed)
        return [self.angle - turn / 3, self.angle + 2 * turn / 3]

    def document(self):
        return {
            "links": {
                str(link): {"points": {name: self._local(link, name) for name in names}}
                for link, names in self.points.items()
            },
            "sliders": [
                {
                    "link": link,
                    "point": name,
                    "on": on,
                    "through": self._local(on, name),
                    "angle": math.degrees(cmath.phase(direction / self.poses[on][1])),
                }
                for link, name, on, direction in self.sliders
            ],
            "drive": {"speed": self.speed, "acceleration": self.acceleration}
            | ({"range": self._range()} if self.swing else {}),
            "assembly": {
                "crank_angle": self.angle,
                "near": {name: _xy(place) for name, place in self.places.items()},
            },
        }


def _xy(point):
    return [point.real, point.imag]


def loaded(seed, kinds=None, swing=None):
    """A machine with masses off its hinges, loads of each plain kind, and a force analysis."""
    return _with_loads(machine(seed, kinds, swing), random.Random(f"loads {seed}"))


def _with_loads(document, rng):
    bare = kulman.solve(job_of(document), document["assembly"]["crank_angle"])
    size, speed = job_of(document).linkage.size / 4, document["drive"]["speed"]
    mass = 10 ** rng.uniform(-1, 2)
    force = mass * size * speed**2
    loads = []
    for key, link in list(document["links"].items())[1:]:
        points = list(link["points"])
        if rng.random() < 0.8:
            x, y = link["points"][points[0]]
            link["points"][f"S{key}"] = [
                x + rng.uniform(-1, 1) * size,
                y + rng.uniform(-1, 1) * size,
            ]
            link |= {"centre": f"S{key}", "mass": mass * rng.uniform(0.2, 1)}
            link["inertia"] = link["mass"] * size**2 * rng.uniform(0, 1)
        kinds_of_load = (
            {
                "force": [force * rng.uniform(-3, 3), force * rng.uniform(-3, 3)],
                "point": rng.choice(points),
            },
            {"moment": force * size * rng.uniform(-3, 3)},
            {"resistance": force * rng.uniform(0, 3), "point": rng.choice(points)},
            {"resistance": force * size * rng.uniform(0, 3)},
        )
        loads += [{"link": int(key), **rng.choice(kinds_of_load)}] * (rng.random() < 0.5)
    # A centre of mass on a slot that had no point tells its two assemblies apart.
    for key, link in document["links"].items():
        if "centre" in link:
            (name, first), *_, (centre, local) = link["points"].items()
            arm = (complex(*local) - complex(*first)) * complex(*bare.links[int(key)].direction[0])
            document["assembly"]["near"][centre] = _xy(
                complex(*bare.points[name].position[0]) + arm
            )
    forces = {"inertia_moment": rng.choice(["moment", "couple", "offset"])}
    if rng.random() < 0.5:
        forces["balancing"] = rng.choice(["A", {"radius": size, "angle": rng.uniform(0, 360)}])
    rocks = "range" in document["drive"]
    angles = [round(document["assembly"]["crank_angle"] if rocks else rng.uniform(0, 360))]
    return document | {"loads": loads, "forces": forces, "kinematics": {"angles": angles}}
