"""Points and boxes on paper. A point is the complex number x + iy: x right, y up, in mm."""

from collections.abc import Iterable
from typing import NamedTuple

Point = complex

# Points closer than this are one point: far below any pencil, far above rounding noise.
COINCIDENT = 1e-7


def dot(a: Point, b: Point) -> float:
    return a.real * b.real + a.imag * b.imag


def cross(a: Point, b: Point) -> float:
    """Positive where `b` lies counter-clockwise of `a`."""
    return a.real * b.imag - a.imag * b.real


def unit(vector: Point) -> Point:
    return vector / abs(vector)


def xy(point: Point) -> tuple[float, float]:
    return point.real, point.imag


class Box(NamedTuple):
    """A rectangle with its sides along the axes."""

    left: float
    bottom: float
    right: float
    top: float

    @staticmethod
    def around(points: Iterable[Point]) -> "Box":
        listed = list(points)
        xs, ys = [p.real for p in listed], [p.imag for p in listed]
        return Box(min(xs), min(ys), max(xs), max(ys))

    @staticmethod
    def union(boxes: Iterable["Box"]) -> "Box":
        lefts, bottoms, rights, tops = zip(*boxes, strict=True)
        return Box(min(lefts), min(bottoms), max(rights), max(tops))

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def area(self) -> float:
        return self.width * self.height

    @property
    def centre(self) -> Point:
        return complex(self.left + self.right, self.bottom + self.top) / 2

    @property
    def corners(self) -> tuple[Point, ...]:
        """Counter-clockwise from the lower left."""
        left, bottom, right, top = self
        return (
            complex(left, bottom),
            complex(right, bottom),
            complex(right, top),
            complex(left, top),
        )

    def grown(self, margin: float) -> "Box":
        return Box(self.left - margin, self.bottom - margin, self.right + margin, self.top + margin)

    def moved(self, by: Point) -> "Box":
        x, y = by.real, by.imag
        return Box(self.left + x, self.bottom + y, self.right + x, self.top + y)
