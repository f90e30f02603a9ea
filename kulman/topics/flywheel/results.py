"""What steady running puts in results.json and in the terminal."""

from collections.abc import Iterator

from drafting.model.dynamics import METHODS
from drafting.model.flywheel import Flywheel
from drafting.model.messages import Message
from kulman.topics.flywheel.work import FlywheelWork

_WORDS = {
    "wittenbauer": Message("Wittenbauer's method"),
    "mertsalov": Message("Mertsalov's method"),
    "gutyar": Message("Gutyar's method"),
    "cast-iron": Message("cast-iron"),
    "steel": Message("steel"),
    "rim": Message("rim"),
    "disc": Message("disc"),
}


def results(work: FlywheelWork) -> dict[str, object]:
    machine, exact = work.machine, work.machine.exact
    flywheel = exact.flywheel()
    motion = exact.motion(flywheel)
    return {
        "cycle_work": exact.reduced.cycle_work,
        "mean_moment": exact.reduced.mean_moment,
        "flywheel_inertia": max(flywheel, 0.0),
        "machine": "engine" if machine.engine else "working",
        "turns": machine.analysed.loading.turns,
        "indicated_work": machine.indicated_work,
        "constant_inertia": machine.regime.constant_inertia,
        "required_inertia": flywheel + machine.regime.constant_inertia,
        "fluctuation": motion.fluctuation,
        "omega_max": float(motion.speed.max()),
        "omega_min": float(motion.speed.min()),
        "method": machine.dynamics.method,
        "methods": {method: exact.flywheel(method) for method in METHODS},
        "methods_in_steps": {m: machine.flywheel_by(m) for m in METHODS}
        if machine.stepped
        else None,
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


def answers(work: FlywheelWork) -> Iterator[Message]:
    machine, exact, wheel = work.machine, work.machine.exact, work.flywheel
    yield Message(
        "Cycle work {cycle_work:.5g} J, mean moment {mean_moment:.5g} N·m.",
        cycle_work=exact.reduced.cycle_work,
        mean_moment=exact.reduced.mean_moment,
    )
    if wheel is None:
        actual = exact.motion(0).fluctuation
        yield Message(
            "No flywheel is needed: without one the fluctuation is {actual:.3g}.", actual=actual
        )
        return
    yield Message(
        "Flywheel {flywheel:.5g} kg·m² on the crank shaft ({drawn:.4g} by {method}): "
        "{material} {shape}, {diameter:g} × {width:g} mm, {mass:.4g} kg.",
        flywheel=exact.flywheel(),
        drawn=work.running.flywheel,
        method=_WORDS[machine.dynamics.method],
        material=_WORDS[wheel.material.name],
        shape=_WORDS[wheel.shape],
        diameter=wheel.diameter,
        width=wheel.width,
        mass=wheel.mass,
    )


def warnings(work: FlywheelWork) -> Iterator[Message]:
    machine, wheel = work.machine, work.flywheel
    if wheel and wheel.too_fast:
        yield Message(
            "flywheel: the rim runs at {rim_speed:.3g} m/s, over the {allowed:g} m/s allowed; "
            "take a smaller diameter or another material",
            rim_speed=wheel.rim_speed,
            allowed=wheel.material.rim_speed,
        )
    exact, own = (machine.exact.flywheel(method) for method in ("", machine.dynamics.method))
    if exact > 0 and (error := 100 * abs(own - exact) / exact) > machine.drawing.tolerance:
        yield Message(
            "flywheel.method: Mertsalov's method is itself {error:.1f} % off for this machine",
            error=error,
        )
    stepped = machine.flywheel_by(machine.dynamics.method)
    if own > 0 and (error := 100 * abs(stepped - own) / own) > machine.drawing.tolerance:
        yield Message(
            "flywheel.positions: {count} intervals are themselves {error:.1f} % off for this "
            "machine; leave the key out to have enough of them",
            count=machine.model.count,
            error=error,
        )
