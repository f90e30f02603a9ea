"""The cam's tables: its parameters, the coordinates of its profiles, and the errors."""

import math
from collections.abc import Iterator

import numpy as np

from drafting.analytic.cam.profile import Points
from drafting.checks.check import Check, worst
from drafting.model.cam import CamKind, Follower
from drafting.model.cam_laws import Values
from drafting.model.quantity import QuantityKind
from drafting.paper.lettering import Symbol, Words
from kulman.topics.cam.notation import (
    ACCELERATION,
    LEAST_CURVATURE,
    RADIUS,
    SYMBOLS,
    Notation,
    length_step,
)
from kulman.topics.cam.work import CamWork
from sheets.check_table import check_table, results_table
from sheets.language import Language
from sheets.layout.table import Row, Table


class Tables:
    def __init__(self, work: CamWork, language: Language) -> None:
        self.work = work
        self.design = work.design
        self.cam = work.design.cam
        self.language = language
        self.say = language.say
        self.notation = Notation(language)
        self.flat = self.cam.follower is Follower.FLAT

    def parameters(self) -> Table:
        say = self.say
        rows = [[say("cam.given")], *self._given(), [say("cam.found")], *self._found()]
        headings: list[list[Words]] = [[say("tables.quantity")], [say("cam.value")]]
        return Table(say("cam.parameters"), headings, rows, flush_left=True)

    def coordinates(self) -> Table:
        """Exact values, in millimetres and degrees."""
        design, language, (angles, s, v, a) = self.design, self.language, self.design.motion
        columns: list[tuple[Symbol, str, Values]] = [(Symbol("φ"), "deg", angles)]
        if self.cam.pivot:
            columns.append((Symbol("ψ"), "deg", s * math.degrees(1 / self.cam.arm)))
        columns += [
            (SYMBOLS[CamKind.DISPLACEMENT], "mm", 1000 * s),
            (SYMBOLS[CamKind.VELOCITY], "mm", 1000 * v),
            (ACCELERATION, "mm", 1000 * a),
        ]
        notes: list[Words] = [self.say("cam.polar_angles")]
        if self.flat:
            columns.append((Symbol("ρ"), "mm", 1000 * design.profile.curvature_radii))
        else:
            columns.append((Symbol("ϑ"), "deg", design.profile.pressure_angles))
        if self.cam.follower.has_roller:
            columns += self._polar("r", "β", design.profile.pitch)
            notes.insert(0, f"r, β — {self.say('cam.pitch_profile').lower()}")
        columns += self._polar("R", "γ", design.profile.working)
        notes.insert(-1, f"R, γ — {self.say('cam.working_profile').lower()}")
        headings: list[list[Words]] = [[self.say("tables.position")]]
        headings += [[[symbol, ","], language.unit(unit)] for symbol, unit, _ in columns]
        fine = length_step(self.cam)
        rows = [
            [
                position.name,
                *(language.number(y[i], fine if unit == "mm" else 0.01) for _, unit, y in columns),
            ]
            for i, position in enumerate(self.cam.positions)
        ]
        return Table(self.say("cam.coordinates"), headings, rows, notes)

    def errors(self) -> Table:
        sizes, worsts = self._named_checks()
        sections = {"": sizes, self.say("tables.worst"): worsts}
        return check_table(sections, self.language, self.work.drawing)

    def results(self) -> Table:
        sizes, worsts = self._named_checks()
        return results_table(sizes + worsts, self.language, self.work.drawing)

    def _named_checks(self) -> tuple[list[tuple[Words, Check]], list[tuple[Words, Check]]]:
        """The sizes, then the worst check of each quantity that is measured at the positions."""
        sizes: list[tuple[Words, Check]] = []
        series: dict[QuantityKind, list[Check]] = {}
        for check in self.work.checks:
            quantity, position = check.reading.tag
            if position == "min":
                sizes.append(([LEAST_CURVATURE], check))
            elif quantity.kind in (CamKind.LEAST_RADIUS, CamKind.CENTRE_DISTANCE):
                sizes.append(([SYMBOLS[quantity.kind]], check))
            else:
                series.setdefault(quantity.kind, []).append(check)
        worsts: list[tuple[Words, Check]] = []
        for kind, checks in series.items():
            check = worst(checks)
            where = self.say("tables.at_position", name=check.reading.tag.position)
            worsts.append(([SYMBOLS[kind], where], check))
        return sizes, worsts

    def _polar(self, radius: str, angle: str, points: Points) -> list[tuple[Symbol, str, Values]]:
        return [
            (Symbol(radius), "mm", 1000 * np.abs(points)),
            (Symbol(angle), "deg", self.design.polar_angles(points)),
        ]

    def _given(self) -> Iterator[Row]:
        cam, say, notation = self.cam, self.say, self.notation
        yield say("cam.follower"), say(f"cam_followers.{cam.follower.value}")
        if cam.pivot:
            yield self._length("arm", Symbol("l"), cam.arm)
            yield self._angle("swing", Symbol("ψ", "max"), math.degrees(cam.lift / cam.arm))
        yield self._length("arc" if cam.pivot else "lift", Symbol("h"), cam.lift)
        for name, (start, end) in cam.phases.items():
            yield self._angle(name, notation.phase(name), end - start)
        for stroke, name in zip(cam.strokes, ("rise", "return"), strict=True):
            yield say(f"cam.{name}_law"), notation.law(stroke)
        if self.flat:
            yield self._length(
                "allowed_curvature", self.notation.allowed_curvature, cam.least_curvature_radius
            )
        else:
            allowed = dict.fromkeys(stroke.pressure_angle for stroke in cam.strokes)
            yield self._angle("allowed_pressure", notation.allowed, *allowed)

    def _found(self) -> Iterator[Row]:
        design, sizes = self.design, self.design.sizes
        yield self._length("radius", RADIUS, sizes.radius)
        if self.cam.pivot:
            yield self._length("centre_distance", Symbol("a"), sizes.centre_distance)
            yield self._angle("start_angle", Symbol("ψ", "0"), sizes.start_angle)
        elif sizes.offset:
            yield self._length("offset", Symbol("e"), abs(sizes.offset))
        yield self._length("least_curvature", LEAST_CURVATURE, design.curvature_radius)
        if sizes.roller_radius:
            yield self._length("roller", self.notation.roller, sizes.roller_radius)
        if self.flat:
            yield self._length("face", Symbol("d", "min"), 2 * design.face_radius)
        else:
            greatest = (round(angle, 1) for angle in design.pressure_angles)
            yield self._angle("greatest_pressure", Symbol("ϑ", "max"), *greatest)

    def _length(self, name: str, symbol: Symbol, length: float) -> Row:
        unit = self.language.unit("mm")
        return [self.say(f"cam.{name}"), " ", symbol, f", {unit}"], self.notation.mm(length)

    def _angle(self, name: str, symbol: Symbol, *angles: float) -> Row:
        values = " / ".join(f"{self.language.exact(angle, 4)}°" for angle in angles)
        return [self.say(f"cam.{name}"), " ", symbol], values
