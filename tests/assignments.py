"""Demands for every method of synthesis, and chains with no dimensions."""

from tests.jobs import four_bar, slider_crank

SLIDER = {"mechanism": "slider-crank", "stroke": 0.4}
ROCKER = {"mechanism": "crank-rocker", "rocker": 0.3, "swing": 45}
LEVER = {"mechanism": "slotted-lever", "stroke": 0.4, "time_ratio": 1.6}
SHAPER = LEVER | {"mechanism": "shaper"}
COUPLER = {
    "mechanism": "four-bar",
    "coupler": 0.4,
    "pins": [[0.1, 0.05], [0.02, 0.12], [-0.09, 0.07]],
    "coupler_angles": [35, 27, 30],
}
FUNCTION = {
    "mechanism": "four-bar",
    "frame": 0.4,
    "crank": 0.12,
    "crank_angles": [45, 90, 150],
    "rocker_angles": [80, 94, 116],
}
DEMANDS = {
    "central": SLIDER | {"pressure_angle": 20},
    "mean speed": {"mechanism": "slider-crank", "mean_speed": 8, "speed": 200, "rod_ratio": 0.25},
    "offset and rod": SLIDER | {"offset": -0.1, "rod": 0.6},
    "offset and angle": SLIDER | {"offset": 0.05, "pressure_angle": 30},
    "K": SLIDER | {"time_ratio": 1.2},
    "K and offset": SLIDER | {"time_ratio": 1.2, "offset": 0.15},
    "K and ratio": SLIDER | {"time_ratio": 1.1, "rod_ratio": 0.33},
    "extremes": {"mechanism": "crank-rocker", "frame": 0.5, "rocker": 0.3, "extremes": [70, 130]},
    "swing": ROCKER | {"time_ratio": 1.2},
    "swing and frame": ROCKER | {"time_ratio": 1.15, "frame": 0.4},
    "swing and K = 1": ROCKER | {"time_ratio": 1, "pressure_angle": 30},
    "coupler": COUPLER,
    "function": FUNCTION,
    "lever": LEVER | {"crank": 0.1},
    "shaper": SHAPER | {"pressure_angle": 8},
}


def with_links(demands):
    """A job whose links take every size from its synthesis."""
    if demands["mechanism"] == "slider-crank":
        job = slider_crank("crank", "rod", (0, "offset"), near=("rod", "offset"))
    elif demands["mechanism"] in ("crank-rocker", "four-bar"):
        job = four_bar("frame", "crank", "coupler", "rocker")
    else:
        points = {
            "0": {"C": [0, 0], "O": [0, "frame"]},
            "1": {"O": 0, "A": "crank"},
            "2": {"A": 0},
            "3": {"C": 0, "B": "lever"},
        }
        sliders = [{"link": 2, "point": "A", "on": 3, "through": "C"}]
        near = {"B": [0, "lever"]}
        if demands["mechanism"] == "shaper":
            points |= {"4": {"B": 0, "D": "rod"}, "5": {"D": 0}}
            sliders.append({"link": 5, "point": "D", "on": 0, "through": [0, "height"]})
            near["D"] = ["rod", "height"]
        job = {
            "links": {number: {"points": own} for number, own in points.items()},
            "sliders": sliders,
            "drive": {"speed": 1},
            "assembly": {"crank_angle": 90, "near": near},
        }
    return job | {"synthesis": demands}


_KINDS = {
    "R": "revolute",
    "P": "prismatic",
    "K": "cam",
    "G": "gear",
    "S": "spherical",
    "C": "cylindrical",
    "U": "universal",
    "H": "screw",
}


def chain(pairs, **more):
    """From words such as "R01 P12": a kind of pair, and the links that it joins."""
    listed = {
        chr(ord("A") + index): {"kind": _KINDS[word[0]], "links": list(map(int, word[1:]))}
        for index, word in enumerate(pairs.split())
    }
    return {"structure": {"pairs": listed, **more}}


# Each with its mobility by the formula, its local mobilities, redundant constraints and true one.
CHAINS = {
    "four-bar": (chain("R01 R12 R23 R30"), (1, 0, 0, 1)),
    "shaper": (chain("R01 R12 P23 R30 R34 R45 P50"), (1, 0, 0, 1)),
    "compound hinge": (chain("R01 R12 R234 R30 R45 P50"), (1, 0, 0, 1)),
    "triad": (chain("R01 R12 R23 R34 R40 R35 R50"), (1, 0, 0, 1)),
    "roller": (chain("R01 K12 R23 P30", rollers=[2]), (2, 1, 0, 1)),
    "gears": (chain("R01 G12 R02 R23 R34 P40"), (1, 0, 0, 1)),
    "parallelogram": (chain("R01 R12 R23 R30 R14 R43", passive=[4]), (0, 0, 1, 1)),
    "wedges": (chain("P10 P12 P20"), (0, 0, 1, 1)),
    "four hinges in space": (chain("R01 R12 R23 R30", space="spatial", mobility=1), (-2, 0, 3, 1)),
    "ball-ended rod": (chain("R01 S12 S23 R30", space="spatial"), (2, 1, 0, 1)),
    "arm": (chain("R01 C12 U23 H34", space="spatial", gripper=4), (6, 0, 0, 6)),
}
