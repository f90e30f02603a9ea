"""A fault put into the code on purpose must fail the build of an ordinary job."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
# The module under `drafting`, a piece of it, what replaces that, and the example that shows it.
FAULTS = {
    "centre distance": ("analytic.gears.involute", "2 * x.sum(0)", "x.sum(0)", "gear-drive"),
    "energy swing": ("model.dynamics", "return self.fluct", "return 2 * self.fluct", "compressor"),
    "reduced inertia": ("model.dynamics", "self.rate**2", "self.rate", "run-down"),
    "cam's law": ("model.cam_laws", "a / lift", "1.2 * a / lift", "cam-offset"),
    "ring's inertia": ("model.flywheel", "b * b) / 8", "b * b) / 4", "compressor"),
    "time step": ("model.starter", "time + 2 * step", "time + step", "engine-start"),
    "pressure angle": (
        "analytic.synthesis.solution",
        "pressure(worst)",
        "pressure(worst + 60)",
        "synthesis-crank-rocker",
    ),
    "dead centres": ("analytic.loads", "turned(first) +", "turned(first) + 10 +", "engine-start"),
    "gravity upward": ("graphic.dynamics.reduction", "-1j * link", "1j * link", "compressor"),
    "no weights": ("graphic.forces.applied", "if link.mass * gravity:", "if False:", "v-engine"),
    "friction": ("analytic.duty", "[contact.point] / 2", "[contact.point]", "shaper-forces"),
    "efficiency": ("analytic.duty", "(lost - given)", "(2 * lost - given)", "shaper-forces"),
    "train's losses": ("analytic.gears.willis", "basic * stopped", "basic", "gear-drive"),
}


@pytest.mark.parametrize(("module", "old", "new", "example"), FAULTS.values(), ids=FAULTS)
def test_the_build_fails(module, old, new, example, tmp_path):
    source = ROOT.joinpath("drafting", *module.split(".")).with_suffix(".py")
    assert source.read_text("utf-8").count(old) == 1
    job, runner = ROOT / "examples" / f"{example}.toml", Path(__file__).with_name("wrong_code.py")
    done = subprocess.run(
        [sys.executable, runner, f"drafting.{module}", old, new, job, tmp_path],
        env=os.environ | {"PYTHONPATH": str(ROOT), "PYTHONUTF8": "1"},
        capture_output=True,
        encoding="utf-8",
        check=False,
    )
    assert done.returncode == 1, done.stderr
    assert "That is a fault of Kulman" in done.stdout
    checks = json.loads((tmp_path / "results.json").read_bytes())["checks"]
    assert any(check["verdict"] == "unexplained" for check in checks)
