"""Kulman's speed and memory as ratios from one run.

    python make.py bench

Each pair of contestants runs in turn, so that a machine whose speed drifts slows both alike.
"""

import math
import os
import platform
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import numpy as np
from pylinkage.actuators import Crank
from pylinkage.components import Ground
from pylinkage.dyads import RRRDyad
from pylinkage.simulation import Linkage

import kulman

EXAMPLES = Path(__file__).parent.parent / "examples"
ANGLES = 36_000
BARE_IMPORT = "import ezdxf, shapely, svgwrite, reportlab.pdfgen.canvas"
# A child's peak memory starts from its parent's, so a small process stands in between.
PEAK_OF_CHILD = (
    "import resource, subprocess, sys;"
    "subprocess.run(sys.argv[1:], capture_output=True, check=True);"
    "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
)


def seconds(action: Callable[[], object]) -> float:
    start = time.perf_counter()
    action()
    return time.perf_counter() - start


def race(
    first: Callable[[], object], second: Callable[[], object], rounds: int
) -> tuple[float, ...]:
    """The median time of each, and the median of their ratios, after one round to warm up."""
    times = [(seconds(first), seconds(second)) for _ in range(rounds + 1)][1:]
    return tuple(map(statistics.median, zip(*((a, b, a / b) for a, b in times), strict=True)))


def rival_four_bar(job: kulman.Job) -> Linkage:
    """The job's four-bar in pylinkage, a step short of crank angle 0."""
    linkage, step = job.linkage, math.tau / ANGLES
    left, right = (Ground(at.real, at.imag) for at in linkage.links[0].points.values())
    radius = linkage.length(1, "O", "A")
    crank = Crank(anchor=left, radius=radius, angular_velocity=step, initial_angle=-step)
    near = linkage.assembly.near["B"]
    lengths = linkage.length(2, "A", "B"), linkage.length(3, "C", "B")
    dyad = RRRDyad(crank.output, right, *lengths, x=near.real, y=near.imag)
    rival = Linkage([left, right, crank, dyad])
    rival.set_input_velocity(crank, omega=linkage.drive.speed)
    return rival


def solver() -> None:
    job = kulman.load(EXAMPLES / "four-bar.toml")
    angles = np.linspace(0, 360, ANGLES, endpoint=False)
    rival = rival_four_bar(job)
    ours = kulman.solve(job, angles).points["B"]
    theirs = rival.step_fast_with_kinematics(ANGLES)
    for mine, other in zip((ours.position, ours.velocity, ours.acceleration), theirs, strict=True):
        np.testing.assert_allclose(mine, other[:, -1], atol=1e-8)

    print(f"The four-bar at {ANGLES:,} angles; both give the same motion of B.")
    for name, step in (
        ("with velocities and accelerations", rival.step_fast_with_kinematics),
        ("positions only", rival.step_fast),
    ):
        other, mine, ratio = race(
            lambda step=step: step(ANGLES), lambda: kulman.solve(job, angles), 50
        )
        print(f"  pylinkage, {name}: {other * 1e3:.1f} ms; kulman.solve: {mine * 1e3:.1f} ms")
        print(f"    kulman.solve is {ratio:.1f} times as fast")


def build() -> None:
    with tempfile.TemporaryDirectory() as folder:
        ours = [
            sys.executable,
            "-m",
            "kulman",
            "build",
            str(EXAMPLES / "shaper.toml"),
            "-o",
            folder,
        ]
        bare = [sys.executable, "-c", BARE_IMPORT]
        mine, other, ratio = race(lambda: output_of(ours), lambda: output_of(bare), 9)
        print("The shaper's sheet in DXF, PDF and SVG, as a whole process.")
        print(f"  kulman build: {mine:.2f} s; {BARE_IMPORT}: {other:.2f} s")
        print(f"    the build takes {ratio:.1f} times the import")
        if os.name == "posix":
            unit = 1 if sys.platform == "darwin" else 1024
            peaks = (output_of([sys.executable, "-c", PEAK_OF_CHILD, *run]) for run in (ours, bare))
            mine, other = (int(peak) * unit / 1e6 for peak in peaks)
            print(f"    peak memory {mine:.0f} MB, {mine / other:.1f} times the import's")


def output_of(command: list[str]) -> bytes:
    return subprocess.run(command, capture_output=True, check=True).stdout


if __name__ == "__main__":
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores")
    solver()
    build()
