"""The jobs that tests share."""

import tomllib
from pathlib import Path

ROOT = Path(__file__).parent.parent
EXAMPLES = sorted((ROOT / "examples").glob("*.toml"))
CASES = sorted((ROOT / "tests" / "cases").glob("*.toml"))
SHAPER = ROOT / "examples" / "shaper.toml"


def name_of(path):
    return f"{path.parent.name}/{path.stem}"


def with_links(paths):
    return [path for path in paths if "links" in tomllib.loads(path.read_text(encoding="utf-8"))]


def case(name):
    """A reference case as a document, free to be changed."""
    return tomllib.loads((ROOT / "tests" / "cases" / f"{name}.toml").read_text(encoding="utf-8"))


def four_bar(frame, crank, coupler, rocker, **assembly):
    return {
        "links": {
            "0": {"points": {"O": [0, 0], "C": [frame, 0]}},
            "1": {"points": {"O": 0, "A": crank}},
            "2": {"points": {"A": 0, "B": coupler}},
            "3": {"points": {"C": 0, "B": rocker}},
        },
        "drive": {"speed": 1},
        "assembly": {"near": {"B": [frame, rocker]}, **assembly},
    }


def slider_crank(crank=0.1, rod=0.3, through=(0, 0), angle=0, near=(0.4, 0)):
    return {
        "links": {
            "0": {"points": {"O": [0, 0]}},
            "1": {"points": {"O": 0, "A": crank}},
            "2": {"points": {"A": 0, "B": rod}},
            "3": {"points": {"B": 0}},
        },
        "sliders": [{"link": 3, "point": "B", "on": 0, "through": list(through), "angle": angle}],
        "drive": {"speed": 10},
        "assembly": {"crank_angle": angle, "near": {"B": list(near)}},
    }
