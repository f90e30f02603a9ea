"""What steady running puts in results.json and in the terminal."""

from collections.abc import Iterator

from drafting.model.dynamics import METHODS
from drafting.model.flywheel import Flywheel
from sheets.dynamics.work import Work


def results(work: Work) -> dict[str, object]:
    machine, exact = work.machine, work.machine.exact
    flywheel = exact.flywheel()
    motion = exact.motion(flywheel)
    return {
        "cycle_work": exact.reduced.cycle_work,
        "mean_moment": exact.reduced.mean_moment,
        "flywheel_inertia": max(flywheel, 0.0),
        "machine": "engine" if machine.engine else "working",
        "turns": machine.subject.loading.turns,
        "indicated_work": machine.indicated_work,
        "constant_inertia": machine.regime.constant_inertia,
        "required_inertia": flywheel + machine.regime.constant_inertia,
        "fluctuation": motion.fluctuation,
        "omega_max": float(motion.speed.max()),
        "omega_min": float(motion.speed.min()),
        "method": machine.dynamics.method,
        "methods": {method: exact.flywheel(method) for method in METHODS},
        "plans": machine.model.count,
        "flywheel": _size(work.flywheel) if work.flywheel else None,
    }


def _size(wheel: Flywheel) -> dict[str, object]:
    lengths = ["diameter", "width", "hub_diameter", "hub_length", "bore"]
    if wheel.shape == "rim":
        lengths += ["inner_diameter", "spoke_width", "spoke_thickness"]
    return {
        "shape": wheel.shape,
        "material": wheel.material.name,
        **{name: getattr(wheel, name) / 1000 for name in lengths},
        "inertia": wheel.inertia,
        "mass": wheel.mass,
        "rim_speed": wheel.rim_speed,
        "rim_speed_limit": wheel.material.rim_speed,
    }


def answers(work: Work) -> Iterator[str]:
    machine, exact, wheel = work.machine, work.machine.exact, work.flywheel
    yield (
        f"Cycle work {exact.reduced.cycle_work:.5g} J, "
        f"mean moment {exact.reduced.mean_moment:.5g} N·m."
    )
    if wheel is None:
        actual = exact.motion(0).fluctuation
        yield f"No flywheel is needed: without one the fluctuation is {actual:.3g}."
        return
    yield (
        f"Flywheel {exact.flywheel():.5g} kg·m² on the crank shaft "
        f"({work.running.flywheel:.4g} by {machine.dynamics.method.capitalize()}'s method): "
        f"{wheel.material.name} {wheel.shape}, {wheel.diameter:g} × {wheel.width:g} mm, "
        f"{wheel.mass:.4g} kg."
    )


def warnings(work: Work) -> Iterator[str]:
    machine, wheel = work.machine, work.flywheel
    if wheel and wheel.too_fast:
        yield (
            f"flywheel: the rim runs at {wheel.rim_speed:.3g} m/s, over the "
            f"{wheel.material.rim_speed:g} m/s allowed; take a smaller diameter or another material"
        )
    exact, own = (machine.exact.flywheel(method) for method in ("", machine.dynamics.method))
    if exact > 0 and (error := 100 * abs(own - exact) / exact) > machine.drawing.tolerance:
        yield f"flywheel.method: Mertsalov's method is itself {error:.1f} % off for this machine"
