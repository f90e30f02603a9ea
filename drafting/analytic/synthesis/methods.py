"""Which formula answers which demands."""

from drafting.analytic.synthesis import four_bars, sliders
from drafting.analytic.synthesis.solution import Solution
from drafting.model.synthesis import Method, Synthesis

_SOLVERS = {
    Method.CENTRAL: sliders.central,
    Method.TRIALS: sliders.with_offset,
    Method.SLIDER_TIME_RATIO: sliders.slider_by_time_ratio,
    Method.EXTREMES: four_bars.by_extremes,
    Method.ROCKER_TIME_RATIO: four_bars.rocker_by_time_ratio,
    Method.COUPLER_POSITIONS: four_bars.by_coupler_positions,
    Method.ROCKER_POSITIONS: four_bars.by_rocker_positions,
    Method.SLOTTED_LEVER: sliders.slotted_lever,
    Method.SHAPER: sliders.shaper,
}


def synthesise(task: Synthesis) -> Solution:
    return _SOLVERS[task.method](task)
